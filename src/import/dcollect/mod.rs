//! The output of IDCAMS DCOLLECT: its D, A, V and M records.
//!
//! `framing` finds the records, and `reader` gathers what they say into a report. Each type of
//! record has a file that knows its layout.

mod association;
mod dataset;
mod fields;
mod framing;
mod migrated;
mod reader;
mod spheres;
mod volume;

pub use self::framing::is_dcollect;
pub use self::reader::read;
