//! The list panel, which shows the rows of any list command as its file in `panels/` says.

mod areas;
mod arrangement;
mod changed;
mod columns;
mod commands;
mod criteria;
mod default_definition;
mod draw;
mod draw_rows;
mod entries;
mod find;
mod layout;
mod line_commands;
mod panel;
mod pivot;
mod queue;
mod row_command;
mod row_text;
mod save;
mod slash;
mod state;
mod totals;
mod view_operands;

pub use default_definition::default_definition;
pub use state::ListPanel;
