//! The panels. This is the only module that uses ratatui and crossterm.
//!
//! Input becomes commands, commands become replies, and a reply opens the panel that its file in
//! `panels/` describes. [`app`] holds that loop; [`terminal`] feeds it from a keyboard, and
//! [`Driver`] from a string.

mod actions;
mod app;
mod arguments;
mod calls;
mod choices;
mod choose;
mod complete;
mod definition;
mod display;
mod driver;
mod error;
mod help;
mod input;
mod library;
mod message;
mod panel;
mod panels;
mod request;
mod rows;
mod schema;
mod scroll;
mod settings;
mod shared;
mod task;
mod template;
mod terminal;
#[cfg(test)]
mod tests;
mod viewport;
mod width;

pub use app::Options;
pub use driver::Driver;
pub use schema::{panel_schema, settings_schema, theme_schema};
pub use terminal::run;
