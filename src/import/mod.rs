//! Readers for the reports that a site can export, and their merge.
//!
//! `recognise` tells what a file holds, a reader turns it into a `Report`, and `merge` joins the
//! reports by name and volume. Text readers see clean lines, however the file was saved
//! and whatever `wrapping` finds around the report.

mod binary;
mod csd;
mod dasd;
mod dcollect;
mod error;
mod files;
mod ftp;
mod gzip;
mod hercules;
mod input;
mod kind;
mod limits;
mod line;
mod listalc;
mod listcat;
mod merge;
mod names;
mod near_miss;
mod options;
mod recognise;
mod report;
mod report_file;
#[cfg(test)]
mod tests;
mod text;
mod warnings;
mod wrapping;
mod zosmf;

#[cfg(any(test, feature = "internals"))]
pub use self::files::read_bytes;
pub use self::files::{is_report, read};
pub use self::options::Options;
pub use self::report_file::ReportFile;
pub use self::text::{decode_whole, national_character};
