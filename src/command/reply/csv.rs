//! A list as CSV, with every column under its key.

use std::io::{self, Write};

use super::cell::Cell;
use super::table::Table;
use crate::sanitize::printable;

impl Table {
    pub fn write_csv(
        &self,
        rows: impl Iterator<Item = usize>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let columns = self.kind.columns;
        let mut writer = csv::Writer::from_writer(out);
        let keys = columns.iter().map(|column| column.key);
        writer.write_record(keys).map_err(io_error)?;
        for row in rows {
            let cells = (0..columns.len()).map(|column| self.cell(row, column));
            writer.write_record(cells.map(csv_text)).map_err(io_error)?;
        }
        writer.flush()
    }
}

/// The writer's own conversion would hide the kind of the error, such as a closed pipe.
fn io_error(error: csv::Error) -> io::Error {
    match error.kind() {
        csv::ErrorKind::Io(cause) => io::Error::new(cause.kind(), cause.to_string()),
        _ => error.into(),
    }
}

fn csv_text(cell: Cell) -> String {
    match cell {
        Cell::Unknown | Cell::Blank => String::new(),
        Cell::Number(number) => number.to_string(),
        Cell::Date(date) => date.to_string(),
        other => not_a_formula(printable(&other.to_string()).into_owned()),
    }
}

/// An apostrophe keeps a spreadsheet from taking text, such as the member `@README`, for a formula.
fn not_a_formula(text: String) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{text}")
    } else {
        text
    }
}
