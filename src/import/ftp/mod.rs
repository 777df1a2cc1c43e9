//! What a z/OS FTP server answers to `dir`, bare or within the transcript of a session.
//!
//! `listing` goes through the lines and follows the working directory, `row` takes a line apart,
//! and `entry` says what that means.

mod entry;
mod listing;
mod row;

pub use self::listing::{evidence, read};
