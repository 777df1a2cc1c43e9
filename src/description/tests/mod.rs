//! Descriptions in, sysplexes and diagnostics out.

mod diagnostics;
mod manual;
mod mutation;
mod reading;
mod support;
mod writing;

pub use support::{assert_loads_back, assert_same_but_for_sources, from_text, printed};
