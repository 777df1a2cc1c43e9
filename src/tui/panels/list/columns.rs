//! Fitting a view's columns to the width of the terminal.

use super::arrangement::Arrangement;
use crate::command::{Cell, RowKind, Table};
use crate::tui::definition::{ColumnDefinition, ColumnEntry, Definition, PanelKind, View};

/// Where the first column starts, after the line command field and the change mark.
pub const LEFT: usize = 5;
/// Columns that fit this width may grow before any further column is added.
const NARROWEST: usize = 80;
/// A longer list keeps the usual widths, so that a frame never costs the length of the list.
const MOST_MEASURED: usize = 500;
const SPREAD_CELLS: usize = 3;
/// From this width on, columns stand two blanks apart even if that leaves one off.
const WIDE: usize = 120;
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

pub fn place(view: &View, list: &Arrangement, width: usize) -> Vec<Placed> {
    // A column that is spread across needs a few cells for each heading, which the others must leave it.
    let spread = list.pivot.as_ref().map_or(0, |pivot| {
        SPREAD_CELLS * pivot.headings.len().saturating_sub(3)
    });
    let (table, width) = (&list.table, width.saturating_sub(spread).max(NARROWEST / 2));
    let of_line = |(line, entries): (usize, &Vec<ColumnEntry>)| {
        let mut columns: Vec<Placed> = entries
            .iter()
            .map(|entry| unplaced(entry.definition(), table.kind, line))
            .collect();
        if view.fit && table.len() <= MOST_MEASURED {
            fit_to_values(&mut columns, table, width);
        }
        place_line(columns, line, width)
    };
    [&view.columns, &view.second_line]
        .into_iter()
        .enumerate()
        .flat_map(of_line)
        .collect()
}

fn used(columns: &[Placed]) -> usize {
    LEFT + columns.iter().map(|column| column.width + 1).sum::<usize>()
}

/// Makes each column as wide as its longest value. Where a name would then be cut, blank columns make way.
fn fit_to_values(columns: &mut Vec<Placed>, table: &Table, width: usize) {
    let is_varied =
        |index| (1..table.len()).any(|row| table.cell(row, index) != table.cell(0, index));
    columns.retain(|column| !column.definition.if_varied || column.index.is_some_and(is_varied));
    let longest = |column: &Placed| {
        let length = |cell: Cell| {
            cell.to_string().chars().count() + usize::from(matches!(cell, Cell::Alert(_)))
        };
        column.index.map(|index| {
            (0..table.len())
                .map(|row| length(table.cell(row, index)))
                .max()
                .unwrap_or(0)
        })
    };
    let lengths: Vec<Option<usize>> = columns.iter().map(longest).collect();
    let mut growth = 0;
    for (column, length) in columns
        .iter_mut()
        .zip(&lengths)
        .filter(|(column, _)| !column.definition.gauge)
    {
        let Some(wanted) = length.map(|length| length.max(column.heading.chars().count())) else {
            continue;
        };
        column.width = if column.definition.grow.is_some() {
            column.width.min(wanted)
        } else {
            wanted
        };
        column.definition.grow = column
            .definition
            .grow
            .map(|most| most.min(wanted.try_into().unwrap_or(u8::MAX)));
        growth += usize::from(column.definition.grow.unwrap_or(0)).saturating_sub(column.width);
    }
    let in_sight = fitting(columns, NARROWEST.min(width));
    if growth > 0 && used(&columns[..in_sight]) + growth > width {
        let mut is_wanted = lengths
            .iter()
            .enumerate()
            .map(|(position, length)| position < in_sight && *length != Some(0));
        columns.retain(|_| is_wanted.next().unwrap_or(false));
    }
}

/// How many columns fit a width; the first always does.
fn fitting(columns: &[Placed], width: usize) -> usize {
    (0..=columns.len())
        .rfind(|&count| used(&columns[..count]) <= width)
        .unwrap_or(0)
        .max(1)
        .min(columns.len())
}

fn place_line(mut all: Vec<Placed>, line: usize, width: usize) -> Vec<Placed> {
    let full_width = width;
    let width = if width >= WIDE && line == 0 {
        width - all.len().min(width / 10)
    } else {
        width
    };
    for limit in [NARROWEST.min(width), width] {
        let count = fitting(&all, limit);
        let mut spare = width.saturating_sub(used(&all[..count]));
        for column in &mut all[..count] {
            let more = usize::from(column.definition.grow.unwrap_or(0))
                .saturating_sub(column.width)
                .min(spare);
            (column.width, spare) = (column.width + more, spare - more);
        }
    }
    all.truncate(fitting(&all, width));
    let gap = if full_width.saturating_sub(used(&all)) >= all.len().saturating_sub(1) && line == 0 {
        2
    } else {
        1
    };
    all.iter_mut().fold(LEFT, |x, column| {
        column.x = x;
        x + column.width + gap
    });
    all
}

fn unplaced(definition: ColumnDefinition, kind: &RowKind, line: usize) -> Placed {
    let index = kind.position(&definition.key);
    let column = index.and_then(|index| kind.columns.get(index));
    let heading = definition
        .heading
        .clone()
        .unwrap_or_else(|| column.map_or("Message", |column| column.heading).to_owned());
    let usual = column.map_or(MESSAGE_WIDTH, |column| column.width())
        + definition.before.len()
        + definition.after.len();
    let width = definition
        .width
        .map_or(usual.max(heading.len()), usize::from);
    let right_aligned = column.is_some_and(|column| column.is_number()) && !definition.gauge;
    Placed {
        definition,
        index,
        heading,
        x: 0,
        width,
        right_aligned,
        line,
    }
}

/// The panel for a kind of row that no file describes.
pub fn plain(kind: &RowKind) -> Definition {
    let columns = kind
        .columns
        .iter()
        .filter(|column| column.main)
        .map(|column| ColumnEntry::Key(column.key.to_owned()))
        .collect();
    let title = format!("{} {{subject}}", kind.name.to_uppercase())
        .parse()
        .unwrap_or_default();
    let views = vec![View {
        name: "All".to_owned(),
        columns,
        ..View::default()
    }];
    Definition {
        rows: Some(kind.name.to_owned()),
        views,
        ..Definition::new(PanelKind::List, title)
    }
}
