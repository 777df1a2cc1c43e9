//! From text files to records and members.

use std::fs::{File, Metadata};
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;

use super::folder::{Listing, MemberFile};
use super::zigi::Notes;
use crate::diagnostic::Diagnostic;
use crate::import::{Options, decode_whole};
use crate::model::{Contents, Date, Member, MemberName, Records, Statistics, Time};
use crate::text;
use crate::wording::io_reason;

const MIB: u64 = 1 << 20;
const MOST_BYTES: u64 = 512 * MIB;
const TAB_WIDTH: usize = 8;

/// Of one folder, only so many files that are left out are named.
const MOST_NAMED: usize = 20;

/// Reads all the attachments of one load, which share a limit.
pub struct Reader<'a> {
    options: &'a Options,
    bytes_read: u64,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Reader<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self {
            options,
            bytes_read: 0,
            warnings: Vec::new(),
        }
    }

    pub fn read_file(&mut self, path: &Path, lrecl: Option<u32>) -> Result<Contents, Diagnostic> {
        let metadata = path
            .metadata()
            .map_err(|error| Diagnostic::unreadable(path, &error))?;
        self.count(path, metadata.len())?;
        match read_text(path, &metadata, self.options, lrecl) {
            Ok(Text { records, doubts }) => {
                self.warnings.extend(doubts);
                Ok(Contents::Records(Arc::new(records)))
            }
            Err(reason) => Err(Diagnostic::error(
                path,
                format!("cannot be a data set: {reason}"),
            )),
        }
    }

    pub fn read_folder(
        &mut self,
        folder: &Path,
        notes: &Notes,
        lrecl: Option<u32>,
    ) -> Result<Contents, Diagnostic> {
        let Listing {
            files,
            mut left_out,
        } = Listing::of(folder)?;
        self.count(folder, files.values().map(|file| file.metadata.len()).sum())?;

        let read = |(&name, file): (&MemberName, &MemberFile)| {
            let text = read_text(&file.path, &file.metadata, self.options, lrecl)
                .map_err(|reason| (file.path.clone(), reason))?;
            Ok((member_of(name, file, notes, text.records), text.doubts))
        };
        let results: Vec<_> = files.par_iter().map(read).collect();
        let mut members = Vec::new();
        // The members of a library were saved alike, so the first doubts stand for all.
        let mut first_doubts = Vec::new();
        for result in results {
            match result {
                Ok((member, doubts)) => {
                    members.push(member);
                    if first_doubts.is_empty() {
                        first_doubts = doubts;
                    }
                }
                Err(path_and_reason) => left_out.push(path_and_reason),
            }
        }
        self.warnings.extend(first_doubts);

        for (path, reason) in left_out.iter().take(MOST_NAMED) {
            self.warnings
                .push(Diagnostic::warning(path, format!("is no member: {reason}")));
        }
        if left_out.len() > MOST_NAMED {
            let message = format!(
                "has {} more files that are no members",
                left_out.len() - MOST_NAMED
            );
            self.warnings.push(Diagnostic::warning(folder, message));
        }
        Ok(Contents::Members(members.into_iter().collect()))
    }

    /// Sizes are added up before anything is read, so that too much is refused at once.
    fn count(&mut self, path: &Path, bytes: u64) -> Result<(), Diagnostic> {
        self.bytes_read = self.bytes_read.saturating_add(bytes);
        if self.bytes_read > MOST_BYTES {
            let message = format!(
                "is past the limit of {} MiB in all libraries together",
                MOST_BYTES / MIB
            );
            return Err(
                Diagnostic::error(path, message).remedy("name a folder that holds only source")
            );
        }
        Ok(())
    }
}

fn member_of(name: MemberName, file: &MemberFile, notes: &Notes, records: Records) -> Member {
    let saved = last_change(&file.metadata).unwrap_or_default();
    let mut statistics = notes.statistics.get(&name).copied().unwrap_or(saved);
    let lines = u32::try_from(records.count()).ok();
    // With another number of lines than zigi noted, the file has been edited since.
    if statistics.lines != lines {
        statistics.lines = lines;
        statistics.changed = saved.changed;
        statistics.time = saved.time;
    }
    Member {
        name,
        alias_of: None,
        statistics: Some(statistics),
        records: Some(Arc::new(records)),
    }
}

/// Statistics that have only the time at which a file was last saved.
fn last_change(metadata: &Metadata) -> Option<Statistics> {
    let saved = jiff::ZonedDateTime::try_from(metadata.modified().ok()?).ok()?;
    let since_midnight = saved.time().duration_since(jiff::civil::Time::midnight());
    Some(Statistics {
        changed: Date::from_civil(saved.date()),
        time: Time::from_seconds(since_midnight.as_secs().try_into().ok()?),
        ..Statistics::default()
    })
}

struct Text {
    records: Records,
    /// Warnings of what had to be guessed about its encoding.
    doubts: Vec<Diagnostic>,
}

/// `lrecl` is the fixed record length of the data set, if the sources give one. The error is the
/// reason why a file has no records.
fn read_text(
    path: &Path,
    metadata: &Metadata,
    options: &Options,
    lrecl: Option<u32>,
) -> Result<Text, String> {
    if !metadata.is_file() {
        return Err("it is not a plain file".to_owned());
    }
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes));
    read.map_err(|error| io_reason(&error))?;

    let lrecl = lrecl.map(|length| length as usize);
    let fitting_lrecl = lrecl.filter(|&length| bytes.len().is_multiple_of(length));
    let options = Options {
        record_length: options.record_length.or(fitting_lrecl),
        ..options.clone()
    };
    let (decoded, doubts) = decode_whole(path, &bytes, &options);
    let text = text::tidy(decoded.into());
    if text.contains('\0') {
        return Err("it is not text".to_owned());
    }
    let mut records = String::with_capacity(text.len() + 1);
    for line in text.lines() {
        append_without_tabs(line, &mut records);
        records.push('\n');
    }
    Ok(Text {
        records: Records::Text(records),
        doubts,
    })
}

/// A record has no tabs, so each becomes the blanks that an editor shows for it.
fn append_without_tabs(line: &str, records: &mut String) {
    let mut parts = line.split('\t');
    let mut previous = parts.next().unwrap_or_default();
    records.push_str(previous);
    for part in parts {
        let blanks = TAB_WIDTH - previous.chars().count() % TAB_WIDTH;
        records.extend(std::iter::repeat_n(' ', blanks));
        records.push_str(part);
        previous = part;
    }
}
