//! Giving a job a DD, and taking it away again.
//!
//! Whatever its spelling, an allocation comes here as an [`AllocationRequest`] that holds just what
//! was asked. Every default, and every check of one parameter against another, is made here.

mod allocate;
mod cancel;
mod dataset_request;
mod disposition;
mod error;
mod free;
mod names;
mod parameters;
mod request;
mod vsam;

pub use allocate::{Allocated, allocate_dynamically};
pub use cancel::{CancelError, cancel};
pub use dataset_request::{DatasetRequest, Quantities, RequestedUnit};
pub use disposition::Disposal;
pub use error::{AllocationError, DdError, Parameter, RequestError};
pub use free::{FreeRequest, Freed, free};
pub use names::ddname_for;
pub use parameters::{ExpiryDate, SysoutClass};
pub use request::{AllocationRequest, Source};
