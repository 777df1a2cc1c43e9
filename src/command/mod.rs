//! The command language. Panels, `zplex run`, tours and journals all come through [`run`].

mod args;
mod changes;
mod cics;
pub mod layout;
mod lists;
mod logon;
mod order;
mod parse;
#[cfg(test)]
pub mod reference;
mod reply;
mod rows;
mod services;
mod spec;
mod staging;
#[cfg(test)]
pub mod testing;
pub mod words;

use std::sync::Arc;

pub use args::{Args, TypedName};
pub use logon::known_system;
pub use order::SortKey;
pub use parse::{find_spec, quote};
pub use reply::{Field, Refusal, Reply, Section};
pub(crate) use rows::columns;
pub use rows::{Cell, Column, Links, Row, RowKind, Table, blank};
pub use spec::{Group, Kind, Operand, Shape, Spec, abbreviates, in_full};
pub use staging::{check_outside_description, play};

use crate::engine::{Logged, Session};
use crate::progress::Progress;

/// Every command. Parsing, completion, forms, help and the docs all derive from this table.
pub fn specs() -> impl Iterator<Item = &'static Spec> + Clone {
    [
        services::COMMANDS,
        cics::COMMANDS,
        lists::COMMANDS,
        changes::COMMANDS,
        logon::COMMANDS,
        staging::COMMANDS,
    ]
    .into_iter()
    .flatten()
}

/// Every kind of row that a list can have.
pub fn row_kinds() -> impl Iterator<Item = &'static RowKind> {
    [
        lists::ROW_KINDS,
        services::ROW_KINDS,
        cics::ROW_KINDS,
        changes::ROW_KINDS,
        staging::ROW_KINDS,
    ]
    .into_iter()
    .flatten()
    .copied()
}

/// Who gave a command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    User,
    /// A tour, a journal or a panel file, none of which may write files.
    Replay,
}

/// Runs one command as the user typed it.
pub fn run(session: &mut Session, line: &str) -> Reply {
    run_as(Origin::User, session, line, &Progress::default())
}

/// The reply to a command, with the session left as it is.
pub fn look(session: &Session, line: &str, progress: &Progress) -> Reply {
    run_as(Origin::Replay, &mut session.clone(), line, progress)
}

pub fn run_as(origin: Origin, session: &mut Session, line: &str, progress: &Progress) -> Reply {
    let line = line.trim();
    let spec = find_spec(line).ok();
    let (mut reply, changed) = session.transact(
        line,
        |session| answer(origin, session, line, progress),
        |reply| reply.ok,
    );
    (reply.command, reply.changed) = (line.to_owned(), changed);
    let acts = spec.is_some_and(|spec| !spec.writes_files && spec.group != Group::Lists);
    let staged = acts && reply.table.is_none();
    let logged = Logged {
        command: line.to_owned(),
        rc: reply.rc,
        ok: reply.ok,
        changed,
        staged,
        summary: reply.summary(),
    };
    session.log.push(Arc::new(logged));
    reply
}

fn answer(origin: Origin, session: &mut Session, line: &str, progress: &Progress) -> Reply {
    let spec = match find_spec(line) {
        Ok(spec) => spec,
        Err(refusal) => return refusal.into(),
    };
    if spec.writes_files && origin == Origin::Replay {
        return Refusal::failed(
            12,
            format!(
                "{} writes files, which a tour or replay may not do; type it yourself",
                spec.title()
            ),
        )
        .into();
    }
    let result = parse::parse(spec, line, progress).and_then(|args| (spec.run)(session, &args));
    result.unwrap_or_else(|refusal| match (refusal, spec.on_syntax_error) {
        (Refusal::Syntax(message), Some(answer)) => Reply {
            syntax_error: true,
            ..answer(session, message)
        },
        (refusal, _) => refusal.into(),
    })
}
