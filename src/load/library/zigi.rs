//! What zigi, which keeps z/OS data sets in git, notes of them in the folder `.zigi` beside them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::model::{Attributes, Date, MemberName, Statistics};
use crate::text;

const FOLDER: &str = ".zigi";

/// The file with a line of attributes for each data set.
const ATTRIBUTES_FILE: &str = "dsn";

/// The name of the line for the data sets that have none.
const ANY_NAME: &str = "*";

/// As in ISPF, a two-digit year from this one on is of the last century.
const FIRST_YEAR_OF_1900S: u16 = 65;

#[derive(Default)]
pub struct Notes {
    /// Its record format, record length and block size.
    pub attributes: Option<Attributes>,
    pub statistics: BTreeMap<MemberName, Statistics>,
}

/// The file of attributes and that of statistics for a folder or a file, whether or not they exist.
pub fn files_for(path: &Path) -> Vec<PathBuf> {
    let Ok(real_path) = path.canonicalize() else {
        return Vec::new();
    };
    let (Some(repository), Some(name)) = (real_path.parent(), real_path.file_name()) else {
        return Vec::new();
    };
    let folder = repository.join(FOLDER);
    vec![folder.join(ATTRIBUTES_FILE), folder.join(name)]
}

impl Notes {
    /// A line that cannot be read is passed over, since the members are whole without it.
    pub fn read(path: &Path, may_read: impl Fn(&Path) -> bool) -> Self {
        let [attributes_file, statistics_file] = &files_for(path)[..] else {
            return Self::default();
        };
        let text_of = |file: &PathBuf| {
            if !file.is_file() || !may_read(file) {
                return String::new();
            }
            text::read(file).unwrap_or_default()
        };
        let name = statistics_file
            .file_name()
            .unwrap_or_default()
            .to_string_lossy();
        let lines = text_of(attributes_file);
        Self {
            attributes: attributes_of(&name, &lines).or_else(|| attributes_of(ANY_NAME, &lines)),
            statistics: text_of(statistics_file)
                .lines()
                .filter_map(statistics_on)
                .collect(),
        }
    }
}

fn attributes_of(wanted: &str, text: &str) -> Option<Attributes> {
    text.lines().find_map(|line| {
        let words: Vec<&str> = line.split_whitespace().collect();
        let [name, _dsorg, recfm, lrecl, blksize, ..] = words[..] else {
            return None;
        };
        name.eq_ignore_ascii_case(wanted).then_some(Attributes {
            recfm: Some(recfm.parse().ok()?),
            lrecl: Some(lrecl.parse().ok()?),
            // Zero leaves it to the system.
            blksize: blksize.parse().ok().filter(|&size| size > 0),
            ..Attributes::default()
        })
    })
}

fn statistics_on(line: &str) -> Option<(MemberName, Statistics)> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let [
        name,
        created,
        changed,
        version,
        level,
        time,
        lines,
        initial,
        modified,
        ref rest @ ..,
    ] = words[..]
    else {
        return None;
    };
    let statistics = Statistics {
        version: version.parse().ok(),
        level: level.parse().ok(),
        created: date(created),
        changed: date(changed),
        time: time.parse().ok(),
        lines: lines.parse().ok(),
        initial_lines: initial.parse().ok(),
        modified_lines: modified.parse().ok(),
        user: rest.first().and_then(|user| user.parse().ok()),
    };
    Some((name.parse().ok()?, statistics))
}

/// Reads `yy/mm/dd`, or the same with four digits for the year.
fn date(text: &str) -> Option<Date> {
    let (year, month_and_day) = text.split_once('/')?;
    let year = match year.parse().ok()? {
        short @ 0..FIRST_YEAR_OF_1900S => 2000 + short,
        short @ FIRST_YEAR_OF_1900S..100 => 1900 + short,
        full => full,
    };
    format!("{year}/{month_and_day}").parse().ok()
}
