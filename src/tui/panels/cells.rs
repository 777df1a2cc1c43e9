//! How a cell is shown: its units, its colour, and its text fitted to the width of its column.

use crate::command::{Cell, Column, Measure, Table};
use crate::model::Dsname;
use crate::tui::display::canvas::truncate;
use crate::tui::display::theme::Role;
use crate::tui::shared::Units;
use crate::tui::width::cells;
use crate::wording::{grouped, in_bytes};

/// A narrower column has no room for an ellipsis.
const MIN_WIDTH_FOR_ELLIPSIS: usize = 3;
/// The same limit for an alert, whose mark takes some of the room.
const MIN_ALERT_WIDTH_FOR_ELLIPSIS: usize = 6;
/// In a narrower column a data set name is cut at its end like any other text.
const MIN_WIDTH_FOR_BOTH_ENDS: usize = 13;
/// How many characters are kept from the start of a data set name that is too long.
const NAME_START_LENGTH: usize = 4;
const ELLIPSIS_WIDTH: usize = 1;
/// What follows a value that needs attention.
const ALERT_MARK: &str = "!";
/// The length of CEMT's values, such as `Ope` and `Ena`.
const CEMT_VALUE_LENGTH: usize = 3;

/// Numbers in a column that is declared no wider than this go without commas.
const MAX_UNGROUPED_WIDTH: usize = 5;

/// Whether a number gets commas between its thousands where they fit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Digits {
    Plain,
    Grouped,
}

impl Digits {
    pub fn of(column: &Column) -> Self {
        if column.width() > MAX_UNGROUPED_WIDTH {
            Self::Grouped
        } else {
            Self::Plain
        }
    }
}

/// A cell as a panel shows it, with a size in the units that the user has chosen.
pub fn shown_cell(table: &Table, row: usize, index: usize, units: Units) -> Cell {
    let column = &table.kind.columns[index];
    match table.cell(row, index) {
        Cell::Number(tracks) if shows_tracks_as_bytes(column, units) => {
            let track_bytes = table.geometry(row).largest_block;
            in_bytes(tracks.saturating_mul(track_bytes.into())).into()
        }
        cell => column.readable(cell),
    }
}

pub fn shows_tracks_as_bytes(column: &Column, units: Units) -> bool {
    units == Units::Bytes && column.measure == Measure::Tracks
}

/// A column's heading, which must not speak of tracks while it shows bytes.
pub fn heading_in(units: Units, column: &Column, heading: &str) -> String {
    if !shows_tracks_as_bytes(column, units) {
        return heading.to_owned();
    }
    heading.replace("Tracks", "Size").replace(" trk", "")
}

pub fn role_of(cell: &Cell) -> Role {
    match cell {
        Cell::Unknown => Role::Dim,
        Cell::Alert(_) => Role::Error,
        _ => Role::Value,
    }
}

/// The width at which a cell is shown whole.
pub fn natural_width(cell: &Cell, digits: Digits) -> usize {
    cells(&fitted(cell, usize::MAX, digits))
}

pub fn fitted(cell: &Cell, width: usize, digits: Digits) -> String {
    let text = cell.to_string();
    match cell {
        Cell::Unknown => text,
        Cell::Alert(_) => fitted_alert(&text, width),
        Cell::Number(number) if digits == Digits::Grouped => {
            let with_commas = grouped(*number);
            if with_commas.len() <= width {
                with_commas
            } else {
                fitted_text(&text, width)
            }
        }
        Cell::Text(_) => fitted_name(&text, width),
        _ => fitted_text(&text, width),
    }
}

fn fitted_text(text: &str, width: usize) -> String {
    if width < MIN_WIDTH_FOR_ELLIPSIS {
        text.chars().take(width).collect()
    } else {
        truncate(text, width)
    }
}

/// Cuts a data set name in the middle, since such names differ at the end. Other text is cut at its
/// end.
fn fitted_name(text: &str, width: usize) -> String {
    let fits = text.len() <= width;
    if fits || width < MIN_WIDTH_FOR_BOTH_ENDS || text.parse::<Dsname>().is_err() {
        return fitted_text(text, width);
    }
    let end_length = width - NAME_START_LENGTH - ELLIPSIS_WIDTH;
    let start: String = text.chars().take(NAME_START_LENGTH).collect();
    let end: String = text.chars().skip(text.len() - end_length).collect();
    format!("{start}…{end}")
}

/// An alert keeps its mark however narrow it gets, except that one of CEMT's three-letter values
/// stands out by its capitals.
fn fitted_alert(text: &str, width: usize) -> String {
    if width == CEMT_VALUE_LENGTH && text.len() == CEMT_VALUE_LENGTH {
        return text.to_uppercase();
    }
    let room = width.saturating_sub(ALERT_MARK.len());
    let kept = if width < MIN_ALERT_WIDTH_FOR_ELLIPSIS {
        text.chars().take(room).collect()
    } else {
        truncate(text, room)
    };
    kept + ALERT_MARK
}
