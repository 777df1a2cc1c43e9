//! The tours on hand, as a list.

use crate::command::{Links, Row, RowKind, Table, blank, columns};
use crate::tour::{Tour, TourFile};

pub const KIND: &RowKind = TourRow::KIND;

struct TourRow(TourFile);

fn name_of(file: &TourFile) -> String {
    file.path
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

columns! {
    "tours" for TourRow as row, label: row.0.tour.title.as_str(), links: Links::default();
    /// What the tour is called.
    title "Tour" 40 => row.0.tour.title.as_str(),
    /// Its file's name, by which TOUR plays it.
    name "Name" 22 => name_of(&row.0),
    /// How many steps it has.
    steps "Steps" -5 => row.0.tour.steps.len(),
    /// What it teaches.
    summary "Teaches" 60 => blank(row.0.tour.summary.as_deref()),
}

pub fn table(files: Vec<TourFile>) -> Table {
    Table::new("", files.into_iter().map(TourRow).collect())
}

/// The tour of a name, or else the first whose name holds it.
pub fn named(mut files: Vec<TourFile>, name: &str) -> Option<Tour> {
    let name = name.to_lowercase();
    let position = |fits: &dyn Fn(&str) -> bool| {
        files
            .iter()
            .position(|file| fits(&name_of(file).to_lowercase()))
    };
    let position =
        position(&|known| known == name).or_else(|| position(&|known| known.contains(&name)))?;
    Some(files.swap_remove(position).tour)
}
