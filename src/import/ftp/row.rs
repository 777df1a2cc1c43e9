//! One line of a listing. It is read by its words, since a copy seldom keeps its columns.

use crate::import::dasd;
use crate::model::{Date, Device, Volser};

/// The width of the columns Used and BlkSz, whose figures touch those before them when they fill it.
const FIGURE_WIDTH: usize = 5;

const DATE_WIDTH: usize = "2026/03/31".len();
const OLD_DATE_WIDTH: usize = "03/31/96".len();
const NEVER_REFERENCED: &str = "**NONE**";

pub struct Row<'a> {
    /// As it stands, which is in apostrophes if it is in full.
    pub name: &'a str,
    pub volser: Option<Volser>,
    pub device: Option<Device>,
    pub state: State<'a>,
}

/// What stands between the volume and the name.
pub enum State<'a> {
    OnDisk(Figures<'a>),
    Vsam,
    Gdg,
    Path,
    Migrated,
    Tape,
    /// A qualifier under which there are more names.
    Level,
    /// The server could not read the DSCB.
    Unreadable,
}

/// A figure that is `None` was too large for its column, or was not known.
pub struct Figures<'a> {
    /// `None` if it has never been opened.
    pub referenced: Option<Date>,
    pub extents: Option<u16>,
    /// Only Co:Z's SFTP server has this column.
    pub tracks: Option<u32>,
    pub used_tracks: Option<u32>,
    pub recfm: &'a str,
    pub lrecl: Option<u32>,
    pub blksize: Option<u32>,
    pub dsorg: &'a str,
}

impl<'a> Row<'a> {
    /// `None` if a line, which is in upper case, is not a row.
    pub fn parse(line: &'a str) -> Option<Self> {
        // Some servers put a remark in angle brackets.
        let words: Vec<&str> = line
            .split_ascii_whitespace()
            .filter(|word| !matches!(*word, "<" | ">"))
            .collect();
        let (&name, before_name) = words.split_last()?;
        if let Some(state) = State::parse(before_name) {
            return Some(Self {
                name,
                volser: None,
                device: None,
                state,
            });
        }
        let (volser, after_volser) = before_name.split_first()?;
        let volser: Volser = volser.parse().ok()?;
        let device = after_volser.first().and_then(|unit| device_of(unit));
        let rest = &after_volser[usize::from(device.is_some())..];
        // ARCIVE is to CA Disk what MIGRAT is to DFSMShsm.
        if matches!(volser.as_str(), "ARCIVE" | "MIGRAT") {
            return Some(Self {
                name,
                volser: None,
                device: None,
                state: State::Migrated,
            });
        }
        let state = match device {
            Some(device) if device.unit().is_tape() => State::Tape,
            _ => State::parse(rest).or_else(|| Figures::parse(rest).map(State::OnDisk))?,
        };
        Some(Self {
            name,
            volser: Some(volser),
            device,
            state,
        })
    }
}

impl State<'_> {
    /// Reads the words that stand in the place of figures.
    fn parse(words: &[&str]) -> Option<Self> {
        match words {
            ["VSAM"] => Some(Self::Vsam),
            ["GDG"] => Some(Self::Gdg),
            ["PATH"] => Some(Self::Path),
            ["MIGRATED"] => Some(Self::Migrated),
            ["TAPE"] | ["NOT", "DIRECT", "ACCESS", "DEVICE"] | ["NOT", "A", "DASD", "DEVICE"] => {
                Some(Self::Tape)
            }
            ["PSEUDO", "DIRECTORY"] => Some(Self::Level),
            ["ERROR", "DETERMINING", "ATTRIBUTES"]
            | ["NOT", "MOUNTED"]
            | ["FILE", "NOT", "ON", "VOLUME"]
            | ["USER", "CATALOG", "CONNECTOR"] => Some(Self::Unreadable),
            _ => None,
        }
    }
}

impl<'a> Figures<'a> {
    fn parse(words: &[&'a str]) -> Option<Self> {
        let (&first, rest) = words.split_first()?;
        let (&dsorg, rest) = rest.split_last()?;
        let (referenced, after_date) = match first.strip_prefix(NEVER_REFERENCED) {
            Some(after) => (None, after),
            None if first.len() == OLD_DATE_WIDTH => (Some(old_date(first)?), ""),
            None => {
                let (date, after) = first.split_at_checked(DATE_WIDTH)?;
                (Some(date.parse().ok()?), after)
            }
        };
        let mut middle = rest.to_vec();
        if !after_date.is_empty() {
            middle.insert(0, after_date);
        }
        let recfm_position = recfm_position(&middle)?;
        let (extents, tracks, used_tracks) = match middle[..recfm_position] {
            [extents, tracks, used] => (extents, tracks.parse().ok(), used),
            ref words => {
                let (extents, used) = pair(words)?;
                (extents, None, used)
            }
        };
        let (lrecl, blksize) = pair(&middle[recfm_position + 1..])?;
        Some(Self {
            referenced,
            extents: extents.parse().ok(),
            tracks,
            used_tracks: used_tracks.parse().ok(),
            recfm: middle[recfm_position],
            lrecl: lrecl.parse().ok(),
            blksize: blksize.parse().ok(),
            dsorg,
        })
    }
}

/// The record format is the last word that is no figure, but for an LRECL of X or `?`.
fn recfm_position(words: &[&str]) -> Option<usize> {
    let before_blksize = words.len().checked_sub(2)?;
    let has_own_lrecl =
        is_figure(words[before_blksize]) || matches!(words[before_blksize], "X" | "?");
    before_blksize.checked_sub(usize::from(has_own_lrecl))
}

/// Reads a unit, which old servers give with its model, as in `3380K`.
fn device_of(unit: &str) -> Option<Device> {
    let without_model = unit.trim_end_matches(|last: char| last.is_ascii_uppercase());
    dasd::device(unit).or_else(|| dasd::device(without_model))
}

/// Reads the `mm/dd/yy` of servers before z/OS.
fn old_date(text: &str) -> Option<Date> {
    const FIRST_YEAR: u16 = 70;
    let (month_and_day, year) = text.rsplit_once('/')?;
    let year: u16 = year.parse().ok()?;
    let century = if year < FIRST_YEAR { 2000 } else { 1900 };
    format!("{}/{month_and_day}", century + year).parse().ok()
}

/// Plus signs stand for a figure that is too large.
fn is_figure(word: &str) -> bool {
    word.bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b'+')
}

/// Two figures, of which the second may have run into the first.
fn pair<'a>(words: &[&'a str]) -> Option<(&'a str, &'a str)> {
    match *words {
        [first, second] => Some((first, second)),
        [both] if both.len() > FIGURE_WIDTH => both.split_at_checked(both.len() - FIGURE_WIDTH),
        _ => None,
    }
}
