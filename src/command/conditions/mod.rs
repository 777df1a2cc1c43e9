//! The terms of WHERE and of a list's filter, such as `tracks>1000 OR NOT dsorg=PO*`.

mod comparison;
mod condition;
mod error;
mod parse;
#[cfg(test)]
mod tests;
mod tokens;

pub use condition::Condition;
pub use parse::Filter;
