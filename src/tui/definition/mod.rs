//! The format of a file in `panels/`. The comments on the fields are also the descriptions in the
//! JSON Schema, and the tables in docs/customising.md.

mod choice;
mod field;
mod panel;
mod tile;
mod view;

pub use choice::Choice;
pub use field::FieldDefinition;
pub use panel::{Definition, PanelKind};
pub use tile::Tile;
pub use view::{ColumnDefinition, ColumnEntry, MESSAGE_COLUMN, View};
