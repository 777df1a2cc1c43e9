//! The panels. The only user of ratatui and crossterm.
//!
//! Input becomes commands, commands become replies, and a reply opens the panel that its file in `panels/` describes.
//! [`app`] holds that loop; [`terminal`] feeds it from a keyboard and [`Driver`] from a string.

mod actions;
mod app;
mod canvas;
mod capabilities;
mod complete;
mod definition;
mod driver;
mod help;
mod input;
mod library;
mod message;
mod panel;
mod panels;
mod settings;
mod svg;
mod task;
mod template;
mod terminal;
#[cfg(test)]
mod tests;
mod text_field;
mod theme;
mod tours;
mod viewport;

pub use app::Options;
pub use driver::Driver;
pub use terminal::run;

pub fn panel_schema() -> schemars::Schema {
    schemars::schema_for!(definition::Definition)
}

pub fn theme_schema() -> schemars::Schema {
    schemars::schema_for!(theme::ThemeFile)
}

pub fn settings_schema() -> schemars::Schema {
    schemars::schema_for!(settings::Settings)
}
