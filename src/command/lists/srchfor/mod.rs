//! SRCHFOR and MEMBER: a text or a member, looked for in many data sets.

mod commands;
mod hits;
mod places;

pub use commands::{MEMBER, SRCHFOR, can_search_rows, libraries_with_member, search_rows};
pub use hits::MatchRow;
