//! USAGE: who uses the space, and what has grown.

mod list;
mod steps;

pub use list::{USAGE, UsageRow};
