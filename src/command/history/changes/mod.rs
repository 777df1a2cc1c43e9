//! CHANGES: what now differs from the baseline, before and after.

mod describe;
mod facts;
mod list;
mod rows;

pub use list::CHANGES;
pub use rows::ChangeRow;
