//! The directory of a partitioned data set, with the statistics that ISPF keeps in it.

use super::track::BlockAddress;
use crate::import::binary::{Fields, Flag, TextField};
use crate::model::{MemberName, Statistics, Time};

pub const BLOCK_LENGTH: usize = 256;
/// A block starts with a halfword that says how much of it is used.
const USED_LENGTH: usize = 0;
const USED_LENGTH_MASK: u16 = 0x7FFF;
const FIRST_ENTRY: usize = 2;
/// The name of the entry that ends a directory.
const END_MARK: [u8; 8] = [0xFF; 8];

// The fields of an entry.
const NAME: TextField<8> = TextField::at(0);
const START_TRACK: usize = 8;
const START_RECORD: usize = 10;
const USER_HALFWORDS: usize = 11;
const USER_HALFWORDS_MASK: u8 = 0x1F;
const IS_ALIAS: Flag = Flag::at(11, 0x80);
/// The user data of a load module starts with pointers, which these bits count.
const HAS_POINTERS: Flag = Flag::at(11, 0x60);
const USER_DATA: usize = 12;

// The fields of ISPF's statistics, within the user data.
const VERSION: usize = 0;
const LEVEL: usize = 1;
const IS_EXTENDED: Flag = Flag::at(2, 0x20);
const SECONDS: usize = 3;
const CREATED: usize = 4;
const CHANGED: usize = 8;
const HOURS: usize = 12;
const MINUTES: usize = 13;
const USER: TextField<8> = TextField::at(20);
/// The present, initial and modified lines, as halfwords.
const LINE_COUNTS: [usize; 3] = [14, 16, 18];
/// The same as fullwords, in extended statistics.
const EXTENDED_LINE_COUNTS: [usize; 3] = [28, 32, 36];

const STATISTICS_LENGTH: usize = 30;
const EXTENDED_STATISTICS_LENGTH: usize = 40;

/// A directory, as far as it has been read.
#[derive(Default)]
pub struct Directory {
    pub entries: Vec<DirectoryEntry>,
    /// How many entries were left out, because their names are not valid.
    pub invalid_entries: usize,
    /// Its blocks, with the unused ones after the end mark.
    pub blocks: usize,
    pub has_end_mark: bool,
}

pub struct DirectoryEntry {
    pub name: MemberName,
    /// Where the member starts within the data set.
    pub start: BlockAddress,
    pub is_alias: bool,
    pub statistics: Option<Statistics>,
}

impl Directory {
    /// What it counts for against the limit on members.
    pub fn cost(&self) -> usize {
        self.entries.len() + self.invalid_entries + self.blocks
    }

    pub fn add_block(&mut self, block: &[u8]) {
        self.blocks += 1;
        if self.has_end_mark {
            return;
        }
        let used = Fields(block).halfword(USED_LENGTH).unwrap_or(0) & USED_LENGTH_MASK;
        let mut rest = block.get(FIRST_ENTRY..used.into()).unwrap_or_default();
        while !rest.starts_with(&END_MARK) {
            let Some((bytes, after)) = rest.split_at_checked(entry_length(rest)) else {
                // This block has no more entries, so the directory goes on in the next.
                return;
            };
            match DirectoryEntry::parse(bytes) {
                Some(entry) => self.entries.push(entry),
                None => self.invalid_entries += 1,
            }
            rest = after;
        }
        self.has_end_mark = true;
    }
}

/// The length of the entry that some bytes start with.
fn entry_length(bytes: &[u8]) -> usize {
    let halfwords = Fields(bytes).bits(USER_HALFWORDS, USER_HALFWORDS_MASK);
    USER_DATA + size_of::<u16>() * usize::from(halfwords)
}

impl DirectoryEntry {
    fn parse(bytes: &[u8]) -> Option<Self> {
        let entry = Fields(bytes);
        // A directory tells `good` from `GOOD`, but a member name here is always in upper case.
        if entry.has_lower_case(NAME) {
            return None;
        }
        let start = BlockAddress {
            track: entry.halfword(START_TRACK)?.into(),
            record: entry.byte(START_RECORD)?,
        };
        let statistics = if entry.has(HAS_POINTERS) {
            None
        } else {
            statistics(bytes.get(USER_DATA..)?)
        };
        Some(Self {
            name: entry.name(NAME)?,
            start,
            is_alias: entry.has(IS_ALIAS),
            statistics,
        })
    }
}

/// ISPF's statistics, if the user data has their length and at least one of their dates.
fn statistics(user_data: &[u8]) -> Option<Statistics> {
    let length = user_data.len();
    if length != STATISTICS_LENGTH && length != EXTENDED_STATISTICS_LENGTH {
        return None;
    }
    let fields = Fields(user_data);
    let created = fields.packed_date(CREATED);
    let changed = fields.packed_date(CHANGED);
    if created.is_none() && changed.is_none() {
        return None;
    }

    let is_extended = length == EXTENDED_STATISTICS_LENGTH && fields.has(IS_EXTENDED);
    let [lines, initial_lines, modified_lines] = if is_extended {
        EXTENDED_LINE_COUNTS.map(|offset| fields.fullword(offset))
    } else {
        LINE_COUNTS.map(|offset| fields.halfword(offset).map(u32::from))
    };
    Some(Statistics {
        version: fields.byte(VERSION),
        level: fields.byte(LEVEL),
        created,
        changed,
        time: time_of_change(fields),
        lines,
        initial_lines,
        modified_lines,
        user: fields.name(USER),
    })
}

fn time_of_change(statistics: Fields<'_>) -> Option<Time> {
    let hours = u32::from(statistics.two_digits(HOURS)?);
    let minutes = u32::from(statistics.two_digits(MINUTES)?);
    let seconds = u32::from(statistics.two_digits(SECONDS).unwrap_or(0));
    Time::from_seconds(hours * 3600 + minutes * 60 + seconds)
}
