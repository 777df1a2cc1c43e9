//! The commands that only a simulator has: staged failures, and the passing of time.

mod advance;
mod fault;
mod fault_list;
mod refusals;
#[cfg(test)]
mod tests;

pub use fault_list::fault_words;

use super::language::Spec;
use super::reply::{Row, RowKind};

pub const COMMANDS: &[Spec] = &[fault::FAULT, advance::ADVANCE];

pub const ROW_KINDS: &[&RowKind] = &[fault_list::FaultRow::KIND];
