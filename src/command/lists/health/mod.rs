//! HEALTH: each finding in words, with what it will cause and the command that cures it.

mod commands;
mod identity;
mod list;
mod wording;

pub use list::{FindingRow, HEALTH};
