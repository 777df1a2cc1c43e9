//! What a command answers: its codes, messages and rows, as JSON and laid out for a person.

mod cell;
mod column_names;
mod content;
mod csv;
mod json;
pub mod layout;
mod measure;
mod message;
mod notice;
mod order;
mod output;
mod rank;
mod rows;
mod table;
mod totals;
mod values;

pub use cell::{Cell, blank};
pub use column_names::{ColumnError, ColumnNames};
pub use content::{Field, PlacedField, Reply, Section};
pub use measure::{Measure, SizeUnit};
pub use message::Message;
pub use notice::Notice;
pub use order::SortKey;
pub use output::{LinePlace, Output};
pub(crate) use rows::columns;
pub use rows::{Column, Links, Row, RowKind};
pub use table::{Source, Table};
pub use totals::Totals;
pub use values::ReplyValues;
