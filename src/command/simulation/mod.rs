//! The commands that only a simulator has: failures on cue, and the passing of time.

mod advance;
mod fault;

pub use fault::words as fault_words;

use super::language::Spec;
use super::reply::{Row, RowKind};

pub const COMMANDS: &[Spec] = &[fault::FAULT, advance::ADVANCE];

pub const ROW_KINDS: &[&RowKind] = &[fault::FaultRow::KIND];
