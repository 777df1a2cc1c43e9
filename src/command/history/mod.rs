//! The commands on what has been done: undoing it, listing the changes, and the log.

mod changes;
mod log;
mod undo;

use super::language::Spec;
use super::reply::{Row, RowKind};

pub const COMMANDS: &[Spec] = &[
    undo::UNDO,
    undo::REDO,
    undo::RESTART,
    changes::CHANGES,
    log::LOG,
];

pub const ROW_KINDS: &[&RowKind] = &[changes::ChangeRow::KIND, log::LogRow::KIND];
