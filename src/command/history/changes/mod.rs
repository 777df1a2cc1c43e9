//! CHANGES: what now differs from the baseline, before and after.

mod describe;
mod facts;
mod list;

pub use list::{CHANGES, ChangeRow};
