//! Entry panels: options, fields to fill in, and the command that they come to.

mod draw;
mod field;
mod for_command;
mod panel;
mod state;

pub use for_command::form_for;
pub use state::FormPanel;
