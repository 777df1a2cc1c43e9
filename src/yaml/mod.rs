//! YAML in and out. The only user of serde_yaml.
//!
//! Reading goes through three stages: `plan` refuses text that would cost too much to parse,
//! `checked` mends what serde_yaml would silently misread, and `explain` turns its errors into a
//! line and a remedy. `parse` runs the three in turn.

mod checked;
mod emit;
mod error;
mod explain;
mod limits;
mod lines;
mod node;
mod parse;
mod plan;
mod quoting;
mod scan;
mod slices;
#[cfg(test)]
mod tests;
mod words;

pub use checked::boolean;
pub use emit::to_string;
pub use limits::{LARGEST_FILE, SPLIT_THE_FILE};
pub use lines::lines_of;
pub use parse::{parse, parse_in_parts, read};
