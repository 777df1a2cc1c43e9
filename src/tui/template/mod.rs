//! Text with placeholders, as panel files write commands and titles:
//! `INFO '{dsname}'[ VOLUME({volser})]`.

mod command_text;
mod field_values;
mod text;
mod variables;

pub use command_text::CommandText;
pub use text::{MissingValueError, Template};
pub use variables::{LINK_NAMES, TYPED, Variable, Variables};
