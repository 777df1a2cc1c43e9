//! A reply and its rows as plain text.

use std::fmt::Write as _;
use std::io::{self, Write};

use super::line::text_of;
use crate::command::reply::cell::Cell;
use crate::command::reply::content::Reply;
use crate::command::reply::table::Table;
use crate::command::reply::totals::Totals;
use crate::sanitize::printable;
use crate::wording::{counted, grouped};

/// The width at which messages and sections are wrapped. Rows may be wider.
const WIDTH: usize = 118;

impl Reply {
    pub fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.output.is_report() {
            for line in self.output.lines().chain(self.explanations.iter().cloned()) {
                write_line(out, &line)?;
            }
            return Ok(());
        }
        for line in self.layout(WIDTH) {
            write_line(out, &text_of(&line))?;
        }
        if let Some(table) = &self.table {
            let columns = table.columns_to_print();
            table.write_text(&columns, 0..table.len(), out)?;
            writeln!(out, "{}", table.last_line(&columns))?;
        }
        Ok(())
    }
}

impl Table {
    /// The main columns, and then any others that have decided on the rows or their order.
    fn columns_to_print(&self) -> Vec<usize> {
        let mut columns: Vec<usize> = (0..self.kind.columns.len()).collect();
        columns.retain(|index| {
            self.kind.columns[*index].main || self.deciding_columns.contains(index)
        });
        columns
    }

    /// `2 of 59 rows; Tracks 1,500; 3 of unknown size`
    fn last_line(&self, columns: &[usize]) -> String {
        let totals = Totals::of(self);
        let mut parts = vec![counted(totals.count, "row")];
        if totals.count > self.len() {
            parts[0] = format!("{} of {}", grouped(self.len() as i64), parts[0]);
        }
        for sum in &totals.sums {
            let column = &self.kind.columns[sum.column];
            let is_size = column.measure.size_unit().is_some();
            if is_size && columns.contains(&sum.column) && totals.count > 1 {
                let total = match column.readable(sum.total()) {
                    Cell::Number(number) => grouped(number),
                    other => other.to_string(),
                };
                parts.push(format!("{} {total}", column.heading));
            }
        }
        if let Some(unknown @ 1..) = totals.unknown_sizes() {
            parts.push(format!("{} of unknown size", grouped(unknown as i64)));
        }
        parts.join("; ")
    }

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
            let cell = column.readable(cell_in(index));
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
