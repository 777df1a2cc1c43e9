//! The variables that LISTDSI sets.

mod table;
mod values;

pub use table::{Assignment, Names, describing, of_outcome};
