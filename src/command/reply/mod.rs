//! What a command answers: its codes, messages and rows, as JSON and laid out for a person.

mod content;
pub mod layout;
mod order;
mod rows;
mod values;

pub use content::{Field, Reply, Section};
pub use order::SortKey;
pub(crate) use rows::columns;
pub use rows::{Cell, Column, Links, Row, RowKind, Source, Table, blank};
pub use values::ReplyValues;
