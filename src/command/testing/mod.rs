//! Ways to test commands: tables of cases, the examples in the docs, and random commands.

mod cases;
pub mod pages;
pub mod random;
mod sessions;

pub use cases::{check, check_scripts};
pub use sessions::{
    answer, column, last_reply, output, sample, workshop, workshop_after, workshop_with_records,
};
