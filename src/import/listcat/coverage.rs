//! What a listing covers, going by the commands that IDCAMS echoes and by how each of them ended.

use super::command::{self, ListcatCommand};
use crate::import::error::ReadError;
use crate::import::limits::Limit;
use crate::import::report::Report;
use crate::model::Dsname;
use crate::operands::Statements;

const FUNCTION_COMPLETED: &str = "IDC0001I";
const PROCESSING_COMPLETE: &str = "IDC0002I";
const NOT_FOUND: &str = "IDC3012I";
/// Far longer than a command with the most names that LISTCAT takes.
const LONGEST_COMMAND: usize = 16 * 1024;

#[derive(Default)]
pub struct Coverage {
    echo: Statements,
    echo_length: usize,
    /// The command whose output is being read.
    current: Option<Output>,
}

struct Output {
    command: ListcatCommand,
    has_entries: bool,
    /// Whether IDCAMS began by saying that it found nothing.
    found_nothing: bool,
    /// Whether an entry may have been left out, by IDCAMS or since.
    has_gaps: bool,
    has_ended: bool,
}

impl Coverage {
    /// Whether a line is the start or the rest of an echoed LISTCAT.
    pub fn is_echo(&self, text: &str) -> bool {
        let goes_on = self.echo.is_continued() && self.echo_length < LONGEST_COMMAND;
        goes_on || command::starts_command(text)
    }

    pub fn read_echo(&mut self, text: &str, report: &mut Report) -> Result<(), ReadError> {
        if command::starts_command(text) {
            self.finish_command(report)?;
        }
        self.echo_length += text.len();
        if let Some(statement) = self.echo.push(command::without_sequence_number(text)) {
            self.current = Some(Output {
                command: ListcatCommand::parse(&statement),
                has_entries: false,
                found_nothing: false,
                has_gaps: false,
                has_ended: false,
            });
        }
        Ok(())
    }

    pub fn read_message(&mut self, text: &str, report: &mut Report) -> Result<(), ReadError> {
        let Some(output) = &mut self.current else {
            return Ok(());
        };
        if text.starts_with(FUNCTION_COMPLETED) {
            // Without a trailer, this may be the message of a later command.
            output.has_ended |= output.found_nothing;
            // A search that finds nothing has a condition code too, but has left nothing out.
            let is_code_zero = text.ends_with(" 0");
            if !is_code_zero && !output.found_nothing {
                output.has_gaps = true;
            }
            return self.finish_command(report);
        }
        if text.starts_with(NOT_FOUND) && !output.has_entries {
            output.found_nothing = true;
        } else if !output.found_nothing && !text.starts_with(PROCESSING_COMPLETE) {
            // Any other message may stand for an entry that could not be listed.
            output.has_gaps = true;
        }
        Ok(())
    }

    pub fn note_entry(&mut self, name: &Dsname) {
        let Some(output) = &mut self.current else {
            return;
        };
        // In a pasted text, the output below a command need not be that command's.
        let is_first = !output.has_entries;
        let is_of_other_command = is_first && !output.command.selects(name);
        // An entry after "not found" shows that the message was of one entry, not of the search.
        if is_of_other_command || output.found_nothing {
            output.has_gaps = true;
        }
        output.has_entries = true;
    }

    /// Notes that an entry is lost, or may be.
    pub fn note_gap(&mut self) {
        if let Some(output) = &mut self.current {
            output.has_gaps = true;
        }
    }

    /// Notes the last line of a trailer.
    pub fn note_total(&mut self) {
        if let Some(output) = &mut self.current {
            output.has_ended = true;
        }
    }

    /// Enters in the report what the latest command asked for, and what it has shown in full.
    pub fn finish_command(&mut self, report: &mut Report) -> Result<(), ReadError> {
        self.echo = Statements::default();
        self.echo_length = 0;
        let Some(output) = self.current.take() else {
            return Ok(());
        };
        let command = output.command;
        if output.has_ended && !output.has_gaps && !command.is_restricted {
            report.whole_levels.extend_from_slice(&command.levels);
        }
        report.requested_levels.extend(command.levels);
        report.requested_levels.extend(command.entries);
        Limit::Definitions.check(report.requested_levels.len())?;
        Ok(())
    }
}
