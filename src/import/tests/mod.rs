//! Reports in, sysplexes and warnings out.
//!
//! The text reports are those in `tests/reports/`, and `build` makes the binary ones.

mod build;
mod coverage;
mod csd;
mod dcollect;
mod ftp;
mod hercules;
mod limits;
mod listalc;
mod listcat;
mod merging;
mod mutation;
mod partial;
mod recognition;
mod reference_dates;
mod support;
mod text_formats;
mod wrappings;
mod zosmf;
