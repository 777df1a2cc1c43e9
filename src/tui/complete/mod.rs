//! Completing the word at the end of the command line.

mod candidates;
mod line;
mod values;

pub use line::complete;
