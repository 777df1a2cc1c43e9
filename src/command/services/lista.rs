//! LISTA: the function's value, and a record for each DD on the stack or in a stem.

use super::variables::json_object;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec, SyntaxError};
use crate::command::reply::{Field, Links, Reply};
use crate::command::tso::{is_listalc_keyword, is_status_keyword, listalc_status};
use crate::engine::lista::{self, Listing};
use crate::engine::variables::Stem;
use crate::model::Wildcard;
use crate::session::Session;

const LONGEST_PATTERN: usize = 8;

const PATTERN: Operand = Operand::positional(
    "pattern",
    Kind::Pattern,
    "The ddnames, in 1 to 8 characters: * is any run of characters, % or ? is one. All by default.",
);
const STEM: Operand = Operand::keyword(
    "STEM",
    Kind::Other,
    "Put the records in variables, such as DD.1 and DD.2 for DD., and not on the stack. The stem \
     is dropped first.",
);

pub const LISTA: Spec = Spec::new(
    Group::Services,
    "LISTA",
    "List a job's allocations, one record for each ddname.",
    run,
)
.operands(&[PATTERN, STEM, Operand::JOB])
.example("LISTA SYS* STEM(DD.)")
.on_syntax_error(syntax_error);

const LISTALC_HINT: &str =
    "This LISTA is the REXXTOOLS function; for TSO's command, type LISTALC or LISTA STATUS";

fn syntax_error(_: &mut Session, error: &SyntaxError) -> Reply {
    let reply = Reply::from(CommandError::Syntax(error.clone()));
    match error {
        SyntaxError::UnknownKeyword { typed, .. } if is_listalc_keyword(typed) => {
            reply.message(LISTALC_HINT)
        }
        _ => reply,
    }
}

fn pattern(args: &Args) -> Result<Option<Wildcard>, CommandError> {
    let text = args.value(&PATTERN)?.map_or("", |value| value.text.trim());
    if text.is_empty() {
        return Ok(None);
    }
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || "$#@*%?".contains(c);
    if text.len() > LONGEST_PATTERN || !text.chars().all(is_allowed) {
        let reason = format!("`{text}`; write 1 to 8 characters of a ddname, with *, % or ?");
        return Err(CommandError::invalid(&PATTERN, reason));
    }
    Ok(Some(Wildcard::new(text)))
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let pattern = pattern(args)?;
    let stem = args.get::<Stem>(&STEM)?;
    let job = args.job(session)?;
    // In TSO, LISTA is short for LISTALC.
    let typed = pattern
        .as_ref()
        .map(Wildcard::to_string)
        .unwrap_or_default();
    let is_ddname = session
        .sysplex()
        .dds(&job)
        .iter()
        .any(|dd| dd.ddname.as_str() == typed);
    if is_status_keyword(&typed) && !is_ddname && stem.is_none() {
        return Ok(listalc_status(session.sysplex(), args.actor(session)?));
    }
    let listing = lista::list(session.sysplex(), &job, pattern.as_ref(), session.sysres());

    let mut reply = reply_with_result(&listing).about(Links {
        job: Some(job.name),
        ..Links::default()
    });
    let records = listing.records;
    if records.is_empty() && is_listalc_keyword(&typed) {
        reply = reply.message(LISTALC_HINT);
    }
    let variables = &mut session.logon.variables;
    let Some(stem) = stem else {
        variables.queue(&records);
        reply = reply.key("stack", &records[..]);
        return Ok(reply.lines("Queued on the stack", records));
    };
    let names = variables.fill_stem(&stem, &records);
    let mut elements = Vec::new();
    for (name, record) in names.into_iter().zip(records) {
        elements.push(Field::new(name, record));
    }
    Ok(reply
        .key("vars", json_object(&elements))
        .fields("Variables", elements))
}

/// A reply that holds the value of the REXX function.
fn reply_with_result(listing: &Listing) -> Reply {
    let result = listing.result();
    let reply = Reply::new(listing.return_code()).key("result", result.as_str());
    if listing.failed {
        let meaning = "DYNALLOC's return code and reason, and a message";
        let explanation = "Dynamic allocation has a staged fault, so the records are incomplete; \
                           FAULT CLEAR lifts it";
        reply.code("Result", result, meaning).message(explanation)
    } else {
        let meaning = "The return code, and the number of records";
        reply.code("Result", result, meaning)
    }
}
