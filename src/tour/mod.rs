//! Tours: narrated steps with expectations, as YAML. A recording is a tour too.
//!
//! This module knows the format and the checks, and nothing of how a step is run.

mod expect;
mod files;
mod format;

pub use expect::{Mismatch, pick};
pub use files::{TourFile, any_in, find, in_folder, read_all};
pub use format::{Step, Tour, schema};
