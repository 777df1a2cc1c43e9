//! What REPRO, PRINT, BLDINDEX and VERIFY do with records.

mod copy;
mod endpoint;
mod error;
mod indexing;
mod input;
mod load;

pub use copy::{Copied, CopyRequest, copy, write_lines};
pub use endpoint::Endpoint;
pub use error::UtilityError;
pub use indexing::{Indexed, build_alternate_index, verify};
pub use input::{Bound, Input, RecordRange, read_input};
pub use load::{Rejection, RejectionReason};
