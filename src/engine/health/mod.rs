//! What is wrong with a sysplex, and what cures it.
//!
//! Nothing is found in what the sources leave unknown. A name is missing only if `knowledge` says
//! so, and a data set is missing from a volume only if that volume is mapped or does not exist.

mod allocations;
mod check;
mod cics;
mod cure;
mod entries;
mod finding;
mod volumes;
mod waste;

pub use check::check;
pub use cure::Cure;
pub use finding::{Finding, Severity};
pub use waste::{Remedy, Waste, WasteKind, WasteList};
