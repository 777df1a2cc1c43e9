//! What REPRO, PRINT, BLDINDEX and VERIFY do with records.

mod copy;
mod endpoint;
mod error;
mod indexing;
mod input;
mod load;
mod merge;
mod output;
mod range;
mod rejection;
mod verify;

pub use copy::{CopyRequest, copy, write_lines};
pub use endpoint::Endpoint;
pub use error::UtilityError;
pub use indexing::{Indexed, build_alternate_index};
pub use input::{Input, read_input};
pub use output::Copied;
pub use range::{Bound, RecordRange};
pub use rejection::{Rejection, RejectionReason};
pub use verify::verify;
