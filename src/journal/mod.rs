//! Staged work that outlives a crash or a reload: the commands, each with how it ended.

mod entry;
mod file;
mod replay;
#[cfg(test)]
mod tests;

pub use entry::{Entry, entries_of};
pub use file::Journal;
pub use replay::{Divergence, replay};
