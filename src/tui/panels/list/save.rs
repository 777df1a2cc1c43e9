//! SAVE: a whole list to a file, as text, CSV or JSON.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::Serializer;

use super::arrangement::Arrangement;
use crate::command::{Origin, Table, check_outside_description};
use crate::folders::expand_home;
use crate::model::keywords;
use crate::output::{Existing, write_file};
use crate::progress::Progress;
use crate::tui::arguments::Arguments;
use crate::tui::error::PanelError;
use crate::tui::message::Message;
use crate::tui::shared::SharedState;
use crate::wording::{counted, io_reason};

keywords! {
    Format { Text = "TEXT", Csv = "CSV", Json = "JSON" }
}

impl Format {
    fn of_path(path: &Path) -> Option<Self> {
        let extension = path.extension()?.to_str()?;
        extension.parse().ok()
    }

    fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Csv => "csv",
            Self::Json => "json",
        }
    }
}

/// Where and how a list is to be written.
pub struct Save {
    path: PathBuf,
    format: Format,
    existing: Existing,
}

impl Save {
    /// Reads the operands of SAVE, and checks that the file may be written. If no file is named,
    /// the file gets the name of the panel.
    pub fn parse(
        arguments: &Arguments,
        panel_name: &str,
        shared: &SharedState,
    ) -> Result<Self, PanelError> {
        if shared.origin == Origin::Replay {
            let detail = "SAVE writes a file, which a tour may not do; TOUR END ends the tour";
            return Err(PanelError::new("Not in a tour", detail));
        }
        let default_name = if panel_name.is_empty() {
            "list"
        } else {
            panel_name
        };
        let mut save = Self::from_operands(arguments, default_name)?;
        save.path = expand_home(save.path).map_err(not_saved)?;
        check_outside_description(shared.session.sysplex(), &save.path).map_err(not_saved)?;
        Ok(save)
    }

    fn from_operands(arguments: &Arguments, default_name: &str) -> Result<Self, PanelError> {
        let mut path = None;
        let mut format = None;
        let mut existing = Existing::Keep;
        for word in arguments.words() {
            let keyword = word.keyword().unwrap_or_default();
            if let Ok(named) = keyword.parse::<Format>() {
                format = Some(named);
            } else if keyword == "REPLACE" {
                existing = Existing::Replace;
            } else if path.is_none() {
                path = Some(PathBuf::from(word.value().text));
            } else {
                let detail = format!(
                    "{} is not TEXT, CSV, JSON or REPLACE; quote a file name that has blanks",
                    word.text()
                );
                return Err(PanelError::new("Invalid operand", detail));
            }
        }
        let implied_format = path.as_deref().and_then(Format::of_path);
        let format = format.or(implied_format).unwrap_or(Format::Text);
        let default_path = Path::new(default_name).with_extension(format.extension());
        Ok(Self {
            path: path.unwrap_or(default_path),
            format,
            existing,
        })
    }

    /// Writes the file. Text has only the `columns` on show; CSV and JSON have them all.
    pub fn run(
        &self,
        list: &Arrangement,
        columns: &[usize],
        progress: &Progress,
    ) -> Result<Message, PanelError> {
        let count = list.row_count() - list.hidden_rows;
        progress.expect_more(count as u64);
        let written = write_file(&self.path, self.existing, |out| {
            self.write(out, list, columns, progress)
        });
        let path = self.path.display();
        match written {
            Ok(()) => {
                let detail = format!("{} written to {path}", counted(count, "row"));
                Ok(Message::info("List saved", &detail))
            }
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
                let detail = format!("{path} is left as it is; add REPLACE, or name another");
                Err(PanelError::new("File exists", detail))
            }
            Err(error) => Err(not_saved(format!("{path}: {}", io_reason(&error)))),
        }
    }

    fn write(
        &self,
        out: &mut dyn Write,
        list: &Arrangement,
        columns: &[usize],
        progress: &Progress,
    ) -> io::Result<()> {
        let shown_rows = (0..list.line_count()).filter_map(|line| list.row_on(line));
        let rows = shown_rows
            .take_while(|_| !progress.is_cancelled())
            .inspect(|_| progress.advance(1));
        match self.format {
            Format::Text => list.table.write_text(columns, rows, out)?,
            Format::Json => write_json(out, &list.table, rows)?,
            Format::Csv => list.table.write_csv(rows, out)?,
        }
        // An error keeps a file that was cut short from being put in place.
        if progress.is_cancelled() {
            return Err(io::ErrorKind::Interrupted.into());
        }
        Ok(())
    }
}

fn not_saved(reason: impl ToString) -> PanelError {
    PanelError::new("Not saved", reason.to_string())
}

fn write_json(
    out: &mut dyn Write,
    table: &Table,
    rows: impl Iterator<Item = usize>,
) -> io::Result<()> {
    let objects = rows.map(|row| table.object(row));
    serde_json::Serializer::new(&mut *out).collect_seq(objects)?;
    writeln!(out)
}
