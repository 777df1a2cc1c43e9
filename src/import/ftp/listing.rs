//! Going through the lines of a transcript: its changes of directory, and its listings.

use super::entry;
use super::row::{Row, State};
use crate::import::error::ReadError;
use crate::import::kind::Evidence;
use crate::import::limits::Limit;
use crate::import::line::Line;
use crate::import::options::Options;
use crate::import::report::{Report, counted};
use crate::import::text::Text;
use crate::model::{Dsname, NameError};

/// The message prefixes of z/OS's own client.
const CLIENT_MESSAGES: [&str; 2] = ["EZA", "EZY"];
const MESSAGE_ID_LENGTH: usize = "EZA2284I".len();

pub fn evidence(line: &str) -> Evidence {
    let text = without_message_id(line);
    // For speed, most lines are ruled out before they are taken apart.
    let may_have_date = text.contains('/') || text.contains("**NONE**");
    if is_heading(text) || (may_have_date && has_figures(text)) {
        Evidence::Proof
    } else if text.contains(" TAPE ") && Row::parse(text).is_some_and(|row| row.volser.is_some()) {
        // This keeps the serials of tapes from being taken for line numbers.
        Evidence::Hint
    } else {
        Evidence::None
    }
}

fn is_heading(text: &str) -> bool {
    text.starts_with("VOLUME")
        && text.ends_with("DSNAME")
        && text.contains("RECFM")
        && text.contains("BLKSZ")
}

fn has_figures(text: &str) -> bool {
    Row::parse(text)
        .is_some_and(|row| row.volser.is_some() && matches!(row.state, State::OnDisk(_)))
}

fn without_message_id(line: &str) -> &str {
    // In a job's output the id may follow carriage control.
    let text = line.trim();
    let from_id = text.trim_start_matches(['0', '1', '-', '\x0C']);
    match from_id.split_at_checked(MESSAGE_ID_LENGTH) {
        Some((id, rest))
            if CLIENT_MESSAGES.iter().any(|prefix| id.starts_with(prefix)) && id.ends_with('I') =>
        {
            rest.trim()
        }
        _ => text,
    }
}

pub fn read(
    text: &mut Text<'_, '_>,
    options: &Options,
    report: &mut Report,
) -> Result<(), ReadError> {
    let mut transcript = Transcript {
        directory: options
            .ftp_directory
            .map_or(Directory::Unknown, Directory::Level),
        ..Transcript::default()
    };
    text.each_line(|line| transcript.read_line(line, report))?;
    transcript.finish(report);
    Ok(())
}

/// What the server puts before a name without apostrophes.
#[derive(Clone, Copy, PartialEq, Default)]
enum Directory {
    #[default]
    Unknown,
    Level(Dsname),
    /// Nothing, as after `cd ''`.
    Root,
}

#[derive(Default)]
struct Transcript {
    directory: Directory,
    /// Set on the line after a `cd`, which the server may yet refuse.
    directory_before_change: Option<Directory>,
    /// Whether every line should be a row.
    is_in_listing: bool,
    /// The line on which the server began a listing that it has not ended.
    unfinished_since: Option<usize>,
    has_names_without_directory: bool,
    levels: usize,
}

impl Transcript {
    fn read_line(&mut self, line: Line<'_>, report: &mut Report) -> Result<(), ReadError> {
        let upper = line.text.to_ascii_uppercase();
        let text = without_message_id(&upper);
        if is_heading(text) {
            self.is_in_listing = true;
        } else if let Some(row) = Row::parse(text) {
            self.add_row(&row, line, report)?;
        } else if self.is_in_listing && may_be_damaged_row(line.text, text) {
            report
                .warnings
                .skip_line(line, "this row has a form that is not known");
        } else if !text.is_empty() {
            self.is_in_listing = false;
            self.read_dialogue(text, line);
        }
        Ok(())
    }

    fn read_dialogue(&mut self, text: &str, line: Line<'_>) {
        if text.contains("LIST STARTED") {
            self.unfinished_since = Some(line.number);
        } else if text.contains("LIST COMPLETED") {
            self.unfinished_since = None;
        } else if let Some(directory) = directory_in(text) {
            self.directory = directory;
        } else if let Some(operand) = directory_change(text) {
            self.directory_before_change = Some(self.directory);
            self.directory = changed_directory(self.directory, operand);
            return;
        } else if text.starts_with("221") {
            // The session is over.
            self.directory = Directory::Unknown;
        } else if text.starts_with(['4', '5'])
            && let Some(earlier) = self.directory_before_change
        {
            self.directory = earlier;
        }
        self.directory_before_change = None;
    }

    fn add_row(
        &mut self,
        row: &Row<'_>,
        line: Line<'_>,
        report: &mut Report,
    ) -> Result<(), ReadError> {
        if matches!(row.state, State::Level) {
            self.levels += 1;
            return Ok(());
        }
        // Half a name would pass for a whole one.
        if !line.is_complete && self.unfinished_since.is_some() {
            return Ok(());
        }
        match self.full_name(row.name, report) {
            Ok(name) => entry::add(name, row, report)?,
            Err(error) => report.warnings.skip_line(line, error),
        }
        Ok(Limit::Definitions.check(report.requested_levels.len())?)
    }

    fn full_name(&mut self, name: &str, report: &mut Report) -> Result<Dsname, NameError> {
        if name.starts_with('\'') {
            return name.trim_matches('\'').parse();
        }
        let Directory::Level(directory) = self.directory else {
            self.has_names_without_directory |= self.directory == Directory::Unknown;
            return name.parse();
        };
        if let Ok(level) = directory.as_str().parse()
            && report.requested_levels.last() != Some(&level)
        {
            report.requested_levels.push(level);
        }
        directory.join(name)
    }

    fn finish(self, report: &mut Report) {
        if let Some(number) = self.unfinished_since {
            report.warnings.cut_off(format_args!(
                "the list that starts at line {number} is not completed"
            ));
        }
        if self.has_names_without_directory {
            report.warnings.warn_of_file(
                "does not show its working directory, so its names may lack their first qualifiers",
                "give those with --ftp-directory, or keep the reply to `cd` or `pwd` above the listing",
            );
        }
        if self.levels > 0 {
            let levels = counted(self.levels, "pseudo directory", "pseudo directories");
            report.remarks.push(format!("{levels} passed over"));
        }
    }
}

/// Whether a line reaches the column of the names and ends with one, and is no reply or prompt.
/// `text` is the line in upper case, without what stands before it.
fn may_be_damaged_row(line: &str, text: &str) -> bool {
    const NAME_COLUMN: usize = 50;
    const REPLY_CODE_LENGTH: usize = 3;
    let mut words = text.split_ascii_whitespace();
    let first = words.next().unwrap_or_default();
    let last = words.next_back().unwrap_or(first);
    let is_reply = first.len() == REPLY_CODE_LENGTH && first.parse::<u16>().is_ok();
    let is_name = last.trim_matches('\'').parse::<Dsname>().is_ok() || last.contains('.');
    line.len() > NAME_COLUMN
        && is_name
        && !is_reply
        && !first.ends_with('>')
        && !text.contains("BYTES")
}

/// The directory in a reply such as `257 "'PAY.'" is working directory`, or in a client's words.
fn directory_in(text: &str) -> Option<Directory> {
    let speaks_of_it = ["WORKING DIRECTORY", "REMOTE DIRECTORY"]
        .iter()
        .any(|words| text.contains(words));
    if !speaks_of_it {
        return None;
    }
    let quoted = text.split('"').nth(1).or_else(|| text.split('\'').nth(1))?;
    let level = quoted.trim_matches(['\'', '.']);
    if level.is_empty() {
        return Some(Directory::Root);
    }
    level.parse().ok().map(Directory::Level)
}

/// The operand of a `cd` that was typed at a prompt, or that a client shows as CWD.
fn directory_change(text: &str) -> Option<&str> {
    let command = text
        .rsplit_once('>')
        .map_or(text, |(_, after_prompt)| after_prompt);
    match command.split_ascii_whitespace().collect::<Vec<_>>()[..] {
        ["CD" | "CWD", operand] => Some(operand),
        ["CDUP"] => Some(".."),
        _ => None,
    }
}

fn changed_directory(present: Directory, operand: &str) -> Directory {
    let level = operand.trim_matches(['"', '\'', '.']);
    let name = match present {
        _ if operand.contains('\'') => level.parse().ok(),
        Directory::Level(directory) => directory.join(level).ok(),
        Directory::Root => level.parse().ok(),
        Directory::Unknown => None,
    };
    name.map_or(Directory::Unknown, Directory::Level)
}
