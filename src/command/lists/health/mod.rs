//! HEALTH: each finding in words, with what it will cause and the command that cures it.

mod commands;
mod identity;
mod list;
mod row;
mod wording;

pub use list::HEALTH;
pub use row::FindingRow;
