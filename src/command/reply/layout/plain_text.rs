//! A reply and its rows as plain text.

use std::fmt::Write as _;
use std::io::{self, Write};

use super::line::text_of;
use crate::command::reply::cell::Cell;
use crate::command::reply::content::Reply;
use crate::command::reply::table::Table;
use crate::sanitize::printable;
use crate::wording::counted;

/// The width at which messages and sections are wrapped. Rows may be wider.
const WIDTH: usize = 118;

impl Reply {
    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        for line in self.layout(WIDTH) {
            write_line(out, &text_of(&line))?;
        }
        if let Some(table) = &self.table {
            let columns = table.kind.columns;
            let main_columns: Vec<usize> = (0..columns.len())
                .filter(|&index| columns[index].main)
                .collect();
            table.write_text(&main_columns, 0..table.len(), out)?;
            writeln!(out, "{}", counted(table.len(), "row"))?;
        }
        Ok(())
    }
}

impl Table {
    /// Writes some columns of some rows under their headings. No value is cut.
    pub fn write_text(
        &self,
        columns: &[usize],
        rows: impl Iterator<Item = usize>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let headings = self.text_line(columns, |index| self.kind.columns[index].heading.into());
        write_line(out, &headings)?;
        for row in rows {
            write_line(out, &self.text_line(columns, |index| self.cell(row, index)))?;
        }
        Ok(())
    }

    fn text_line(&self, columns: &[usize], cell_in: impl Fn(usize) -> Cell) -> String {
        let mut line = String::with_capacity(WIDTH);
        for &index in columns {
            let Some(column) = self.kind.columns.get(index) else {
                continue;
            };
            let cell = cell_in(index);
            let width = column.width().max(column.heading.len());
            // Writing to a string cannot fail.
            let _ = if column.is_number() {
                write!(line, "{cell:>width$}  ")
            } else {
                write!(line, "{cell:width$}  ")
            };
        }
        line
    }
}

fn write_line(out: &mut dyn Write, line: &str) -> io::Result<()> {
    writeln!(out, "{}", printable(line.trim_end()))
}
