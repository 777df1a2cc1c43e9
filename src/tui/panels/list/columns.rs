//! Fitting a view's columns to the width of the terminal.

use crate::command::RowKind;
use crate::tui::definition::{ColumnDefinition, ColumnEntry, Definition, PanelKind, View};

/// Where the first column starts, after the line command field and the change mark.
pub const LEFT: usize = 5;
/// Columns that fit this width may grow before any further column is added.
const NARROWEST: usize = 80;
const MESSAGE_WIDTH: usize = 14;

#[derive(Debug, Clone)]
pub struct Placed {
    pub definition: ColumnDefinition,
    /// Its position in the kind of row; `None` for the message column.
    pub index: Option<usize>,
    pub heading: String,
    pub x: usize,
    pub width: usize,
    pub right_aligned: bool,
    /// 0 or 1: the line of the row that it is on.
    pub line: usize,
}

pub fn place(view: &View, kind: &RowKind, width: usize) -> Vec<Placed> {
    [&view.columns, &view.second_line]
        .into_iter()
        .enumerate()
        .flat_map(|(line, entries)| place_line(entries, kind, line, width))
        .collect()
}

fn place_line(entries: &[ColumnEntry], kind: &RowKind, line: usize, width: usize) -> Vec<Placed> {
    let mut all: Vec<Placed> = entries.iter().map(|entry| unplaced(entry.definition(), kind, line)).collect();
    let used = |columns: &[Placed]| LEFT + columns.iter().map(|column| column.width + 1).sum::<usize>();
    let fitting = |all: &[Placed], width| {
        (0..=all.len()).rfind(|&count| used(&all[..count]) <= width).unwrap_or(0).max(1).min(all.len())
    };
    for limit in [NARROWEST.min(width), width] {
        let count = fitting(&all, limit);
        let mut spare = width.saturating_sub(used(&all[..count]));
        for column in &mut all[..count] {
            let more = usize::from(column.definition.grow.unwrap_or(0)).saturating_sub(column.width).min(spare);
            (column.width, spare) = (column.width + more, spare - more);
        }
    }
    all.truncate(fitting(&all, width));
    let gap = if width.saturating_sub(used(&all)) >= all.len().saturating_sub(1) && line == 0 { 2 } else { 1 };
    all.iter_mut().fold(LEFT, |x, column| {
        column.x = x;
        x + column.width + gap
    });
    all
}

fn unplaced(definition: ColumnDefinition, kind: &RowKind, line: usize) -> Placed {
    let index = kind.position(&definition.key);
    let column = index.and_then(|index| kind.columns.get(index));
    let heading =
        definition.heading.clone().unwrap_or_else(|| column.map_or("Message", |column| column.heading).to_owned());
    let usual =
        column.map_or(MESSAGE_WIDTH, |column| column.width()) + definition.before.len() + definition.after.len();
    let width = definition.width.map_or(usual.max(heading.len()), usize::from);
    let right_aligned = column.is_some_and(|column| column.is_number()) && !definition.gauge;
    Placed { definition, index, heading, x: 0, width, right_aligned, line }
}

/// The panel for a kind of row that no file describes.
pub fn plain(kind: &RowKind) -> Definition {
    let columns = kind
        .columns
        .iter()
        .filter(|column| column.main)
        .map(|column| ColumnEntry::Key(column.key.to_owned()))
        .collect();
    let title = format!("{} {{subject}}", kind.name.to_uppercase()).parse().unwrap_or_default();
    let views = vec![View { name: "All".to_owned(), columns, ..View::default() }];
    Definition { rows: Some(kind.name.to_owned()), views, ..Definition::new(PanelKind::List, title) }
}
