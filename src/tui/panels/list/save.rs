//! SAVE: a whole list to a file, as text, CSV or JSON.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Arc;

use serde::Serializer;

use super::arrangement::Arrangement;
use crate::command::{Cell, Origin};
use crate::model::{Keyword, keywords};
use crate::operands::{self, Value};
use crate::output::{Existing, write_file};
use crate::progress::Progress;
use crate::text::printable;
use crate::tui::panel::World;
use crate::wording::{counted, io_reason};

keywords! {
    Format { Text = "TEXT", Csv = "CSV", Json = "JSON" }
}

pub struct Save {
    path: PathBuf,
    format: Format,
    existing: Existing,
    list: Arc<Arrangement>,
    /// The columns on show, which text has; CSV and JSON have them all.
    columns: Vec<usize>,
}

pub fn plan(
    operands: &str,
    panel: &str,
    list: Arc<Arrangement>,
    columns: Vec<usize>,
    world: &World,
) -> Result<Save, String> {
    if world.origin == Origin::Replay {
        return Err(
            "Not in a tour: SAVE writes a file, which a tour may not do; TOUR END ends the tour"
                .to_owned(),
        );
    }
    let (mut path, mut format, mut existing) = (None, None, Existing::Keep);
    for word in operands::split(operands, ' ')
        .into_iter()
        .filter(|word| !word.is_empty())
    {
        match word.parse::<Format>() {
            Ok(named) => format = Some(named),
            Err(_) if word.eq_ignore_ascii_case("REPLACE") => existing = Existing::Replace,
            Err(_) if path.is_none() => path = Some(PathBuf::from(Value::read(word).text)),
            Err(_) => {
                return Err(format!(
                    "Invalid operand: {word} is not TEXT, CSV, JSON or REPLACE; quote a file name that has blanks"
                ));
            }
        }
    }
    let format = format
        .or_else(|| path.as_ref()?.extension()?.to_str()?.parse().ok())
        .unwrap_or(Format::Text);
    let ending = if format == Format::Text {
        "txt".to_owned()
    } else {
        format.word().to_lowercase()
    };
    let path = path.unwrap_or_else(|| {
        PathBuf::from(if panel.is_empty() { "list" } else { panel }).with_extension(ending)
    });
    let path = crate::folders::expand_home(path).map_err(|error| format!("Not saved: {error}"))?;
    crate::command::check_outside_description(world.session.sysplex(), &path)
        .map_err(|reason| format!("Not saved: {reason}"))?;
    Ok(Save {
        path,
        format,
        existing,
        list,
        columns,
    })
}

impl Save {
    /// Writes the file, and gives the message for either outcome.
    pub fn carry_out(self, progress: &Progress) -> Result<String, String> {
        let (path, count) = (self.path.display(), self.list.rows() - self.list.hidden);
        progress.expect_more(count as u64);
        let cancelled = || {
            if progress.is_cancelled() {
                Err(io::ErrorKind::Interrupted.into())
            } else {
                Ok(())
            }
        };
        match write_file(&self.path, self.existing, |out| {
            self.write(out, progress).and_then(|()| cancelled())
        }) {
            Ok(()) => Ok(format!(
                "List saved: {} written to {path}",
                counted(count, "row")
            )),
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Err(format!(
                "File exists: {path} is left as it is; add REPLACE, or name another"
            )),
            Err(error) => Err(format!("Not saved: {path}: {}", io_reason(&error))),
        }
    }

    fn write(&self, out: &mut dyn Write, progress: &Progress) -> io::Result<()> {
        let table = &self.list.table;
        let rows = (0..self.list.lines()).filter_map(|line| self.list.row_on(line));
        let rows = rows
            .take_while(|_| !progress.is_cancelled())
            .inspect(|_| progress.advance(1));
        match self.format {
            Format::Text => table.write_text(&self.columns, rows, out),
            Format::Json => {
                serde_json::Serializer::new(&mut *out)
                    .collect_seq(rows.map(|row| table.object(row)))?;
                writeln!(out)
            }
            Format::Csv => {
                let mut writer = csv::Writer::from_writer(out);
                writer.write_record(table.kind.columns.iter().map(|column| column.key))?;
                for row in rows {
                    writer.write_record(
                        (0..table.kind.columns.len())
                            .map(|column| csv_text(&table.cell(row, column))),
                    )?;
                }
                writer.flush()
            }
        }
    }
}

/// An apostrophe keeps a spreadsheet from taking text, such as the member `@README`, for a formula.
fn csv_text(cell: &Cell) -> String {
    match cell {
        Cell::Unknown | Cell::Blank => String::new(),
        Cell::Number(number) => number.to_string(),
        Cell::Date(date) => date.to_string(),
        other => {
            let text = printable(&other.to_string()).into_owned();
            if text.trim_start().starts_with(['=', '+', '-', '@']) {
                format!("'{text}")
            } else {
                text
            }
        }
    }
}
