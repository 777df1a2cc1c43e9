//! Runs a command: all or nothing, as one step of the history, and with a line in the log.

use super::call::{Call, LeadIn, find_spec, split_lead_in};
use super::language::{Args, CommandError, Dialect, FAILED_RC, Group, Nature, Spec};
use super::reply::{Links, Reply};
use super::{console, lists, quotes_hint, refine};
use crate::engine::storage;
use crate::operands::statements_of;
use crate::progress::Progress;
use crate::session::{Effect, Logged, Session};

/// Who gave a command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    User,
    /// A tour, a journal or a panel file, none of which may write files.
    Replay,
}

/// Runs one line as the user typed it.
pub fn run(session: &mut Session, line: &str) -> Reply {
    run_as(Origin::User, session, line, &Progress::default())
}

/// Runs one command, which may be continued over several lines. One that does not parse gets a
/// reply too.
pub fn run_as(origin: Origin, session: &mut Session, line: &str, progress: &Progress) -> Reply {
    let joined = joined_lines(line);
    let line = joined.trim();
    let spec = match find_spec(line) {
        Ok(spec) => spec,
        Err(error) => {
            let reply = Reply::from(error);
            if let (Some(LeadIn::Console), command) = split_lead_in(line) {
                console::log_command(session, command, &reply);
            }
            return log_reply(session, line, reply);
        }
    };
    match Call::parse_operands(spec, line) {
        Ok(call) => run_call(origin, session, &call, progress),
        Err(error) => {
            // It fails as the command's own work would, since a command may have its own reply to
            // a syntax error.
            let reply = transact(origin, session, spec, line, |_| Err(error));
            log_reply(session, line, reply)
        }
    }
}

/// A single line stays as it is, whatever it ends in.
fn joined_lines(text: &str) -> String {
    if text.trim().contains('\n') {
        statements_of(text).join(" ")
    } else {
        text.to_owned()
    }
}

/// Runs a command whose operands are already values.
pub fn run_call(origin: Origin, session: &mut Session, call: &Call, progress: &Progress) -> Reply {
    let text = call.to_string();
    // Resolved first, since the command may change what a relative generation stands for.
    let named_dataset = call.first_dataset(session);
    let mut reply = transact(origin, session, call.spec, &text, |session| {
        call.check()?;
        let args = Args::new(call.operands(), progress, replay);
        let reply = (call.spec.run)(session, &args)?;
        refine::apply(call.spec, &args, reply)
    });
    if reply.changed {
        reply.changed_dataset = named_dataset;
    }
    let is_empty_list = reply.table.as_ref().is_some_and(|table| table.len() == 0);
    // A failure without messages gets no hint either, since the user has turned messages off.
    let is_reported_failure = !reply.ok && !reply.messages.is_empty();
    if is_empty_list || is_reported_failure {
        reply = reply.messages(quotes_hint::hints(session, call));
    }
    log_reply(session, &text, reply)
}

/// The reply to a command, with the session left as it is.
pub fn look(session: &Session, call: &Call, progress: &Progress) -> Reply {
    run_call(Origin::Replay, &mut session.clone(), call, progress)
}

/// Whether a call is a search that names no data sets, and so may go over those of a list.
pub fn is_search_of_rows(call: &Call) -> bool {
    lists::can_search_rows(call.spec, |operand| !call.values_of(operand).is_empty())
}

/// The reply to such a search, over the data sets and members for which some rows stand.
pub fn search_rows(session: &Session, call: &Call, rows: Vec<Links>, progress: &Progress) -> Reply {
    let args = Args::new(call.operands(), progress, replay);
    let result = call
        .check()
        .and_then(|()| lists::search_rows(session, call.spec, &args, rows));
    result.unwrap_or_else(Reply::from)
}

/// Runs a line for a command that runs others.
fn replay(session: &mut Session, line: &str, progress: &Progress) -> Reply {
    run_as(Origin::Replay, session, line, progress)
}

/// Does a command's work. Work that fails leaves the sysplex as it was, and a change by an ordinary
/// command becomes a step that UNDO can take back.
fn transact(
    origin: Origin,
    session: &mut Session,
    spec: &Spec,
    text: &str,
    work: impl FnOnce(&mut Session) -> Result<Reply, CommandError>,
) -> Reply {
    let before = session.sysplex().clone();
    let result = check_allowed(origin, spec).and_then(|()| work(session));
    let mut reply = result.unwrap_or_else(|error| reply_to_error(session, spec, error));
    reply.changed = reply.ok && *session.sysplex() != before;
    reply.effect = effect(spec, &reply);
    if spec.dialect == Dialect::Console {
        let (_, command) = split_lead_in(text);
        console::log_command(session, command, &reply);
    }
    console::log_messages(session, &reply);
    if reply.changed {
        if spec.nature == Nature::Ordinary {
            let gone_offline = storage::finish_pending_varies(&mut session.shared.sysplex);
            console::log_changes(session, &before, &gone_offline);
            session
                .history
                .record(text, &before, &session.shared.sysplex);
        }
        session.history.set_previous(before);
    } else {
        session.shared.sysplex = before;
    }
    reply
}

fn check_allowed(origin: Origin, spec: &Spec) -> Result<(), CommandError> {
    if spec.nature == Nature::WritesFiles && origin == Origin::Replay {
        let message = format!(
            "{} writes files, which a tour or replay may not do; type it yourself",
            spec.title()
        );
        return Err(CommandError::failed(FAILED_RC, message));
    }
    Ok(())
}

fn reply_to_error(session: &mut Session, spec: &Spec, error: CommandError) -> Reply {
    if let CommandError::Syntax(syntax_error) = &error
        && let Some(own_reply) = spec.on_syntax_error
    {
        let mut reply = own_reply(session, syntax_error);
        reply.syntax_error = true;
        return reply;
    }
    error.into()
}

fn effect(spec: &Spec, reply: &Reply) -> Effect {
    let is_mere_report = spec.group == Group::Reports && !reply.changed;
    let only_looked = spec.group == Group::Lists || reply.table.is_some() || is_mere_report;
    match spec.nature {
        Nature::WritesFiles => Effect::WroteFiles,
        Nature::Restarts if reply.ok => Effect::Restarted,
        _ if only_looked => Effect::Looked,
        _ => Effect::Staged,
    }
}

/// Puts the command's text in its reply, and adds both to the log.
fn log_reply(session: &mut Session, text: &str, mut reply: Reply) -> Reply {
    reply.command = text.to_owned();
    session.log.push(Logged {
        command: text.to_owned(),
        rc: reply.rc,
        reason: reply.reason,
        ok: reply.ok,
        changed: reply.changed,
        dataset: reply.changed_dataset,
        effect: reply.effect,
        summary: reply.summary(),
    });
    reply
}
