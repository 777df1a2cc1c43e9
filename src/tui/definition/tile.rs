//! The tiles beside a menu on a large screen.

use schemars::JsonSchema;
use serde::Deserialize;

use super::view::ColumnEntry;
use crate::tui::template::Template;

/// The first rows of a list, in a box.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Tile {
    /// Its title.
    pub title: String,
    /// The option of the menu that opens the whole list.
    pub option: Option<String>,
    /// The list command that feeds it. Without rows, the tile is left out.
    pub command: Template,
    /// Its columns. Those that do not fit are left off at the right.
    pub columns: Vec<ColumnEntry>,
    /// What Enter or a click on a row runs.
    pub run: Template,
}
