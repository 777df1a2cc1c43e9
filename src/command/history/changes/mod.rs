//! CHANGES: what now differs from the description, before and after.

mod describe;
mod facts;
mod list;

pub use list::{CHANGES, ChangeRow};
