//! What a command answers: its codes, messages and rows, as JSON and laid out for a person.

mod cell;
mod content;
mod json;
pub mod layout;
mod notice;
mod order;
mod rank;
mod rows;
mod table;
mod values;

pub use cell::{Cell, blank};
pub use content::{Field, PlacedField, Reply, Section};
pub use notice::Notice;
pub use order::SortKey;
pub(crate) use rows::columns;
pub use rows::{Column, Links, Row, RowKind};
pub use table::{Source, Table};
pub use values::ReplyValues;
