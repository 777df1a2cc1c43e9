//! The panel for a kind of row that no file describes.

use crate::command::RowKind;
use crate::tui::definition::{ColumnEntry, Definition, PanelKind, View};

/// A list with one view, which has the columns that `zplex run` prints.
pub fn default_definition(kind: &RowKind) -> Definition {
    let main_columns = kind.columns.iter().filter(|column| column.main);
    let entries = main_columns.map(|column| ColumnEntry::Key(column.key.to_owned()));
    let view = View {
        name: "All".to_owned(),
        columns: entries.collect(),
        ..View::default()
    };
    let title = format!("{} {{subject}}", kind.name.to_uppercase());
    Definition {
        rows: Some(kind.name.to_owned()),
        views: vec![view],
        ..Definition::new(PanelKind::List, title.parse().unwrap_or_default())
    }
}
