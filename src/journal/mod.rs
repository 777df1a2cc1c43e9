//! Staged work that outlives a crash or a reload: the commands, each with how it ended.

mod entry;
mod file;
mod replay;
#[cfg(test)]
mod tests;
mod writer;

pub use entry::{Entry, entries_of, staged_changes};
pub use file::{AbandonedJournal, Journal};
pub use replay::{Divergence, replay};
pub use writer::JournalWriter;
