//! The kinds of row that a list panel can show: those of the commands, and the tours on hand.

use crate::command::{Links, Row, RowKind, Table, blank, columns, row_kinds};
use crate::tour::TourFile;

/// The kind of row that opens in Browse instead of a list panel.
pub const RECORDS: &str = "records";

/// The kind of row that a panel file calls by a name.
pub fn row_kind(name: &str) -> Option<&'static RowKind> {
    let mut kinds = row_kinds().chain([TourRow::KIND]);
    kinds.find(|kind| kind.name == name)
}

struct TourRow {
    file: TourFile,
}

columns! {
    "tours" for TourRow as row, label: row.file.tour.title.as_str(), links: Links::default();
    /// What the tour is called.
    title "Tour" 40 => row.file.tour.title.as_str(),
    /// Its file's name, by which TOUR plays it.
    name "Name" 22 => tour_name(&row.file),
    /// How many steps it has.
    steps "Steps" -5 => row.file.tour.steps.len(),
    /// What it teaches.
    summary "Teaches" 60 => blank(row.file.tour.summary.as_deref()),
}

/// The name of a tour's file, without its ending.
pub fn tour_name(file: &TourFile) -> String {
    let stem = file.path.file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}

pub fn tour_table(files: Vec<TourFile>) -> Table {
    let rows = files.into_iter().map(|file| TourRow { file }).collect();
    Table::new("", rows)
}
