//! Readers for the reports that a site can export, and their merge.
//!
//! `recognise` tells what a file holds, a reader turns it into a `Report`, and `merge` joins the
//! reports by name and volume. Text readers see clean lines, however the file was saved.

mod binary;
mod csd;
mod dasd;
mod dcollect;
mod error;
mod files;
mod hercules;
mod input;
mod kind;
mod limits;
mod line;
mod listalc;
mod listcat;
mod merge;
mod options;
mod recognise;
mod report;
#[cfg(test)]
mod tests;
mod text;
mod warnings;
mod zosmf;

#[cfg(any(test, feature = "internals"))]
pub use self::files::read_bytes;
pub use self::files::{is_report, read};
pub use self::options::Options;
