//! What a data set holds: members, or records.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Date, Keyed, MemberName, SharedMap, Time, UserId};
use crate::ebcdic;

/// The bytes that a PDS directory block has for entries.
const DIRECTORY_BLOCK_BYTES: u32 = 254;
/// The bytes of a directory entry without user data, and of the mark that ends a directory.
const BARE_ENTRY_BYTES: u32 = 12;
const ENTRY_WITH_STATISTICS_BYTES: u32 = 42;

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub enum Contents {
    /// The source does not say.
    #[default]
    Unknown,
    Members(SharedMap<Member>),
    Records(Arc<Records>),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Member {
    pub name: MemberName,
    pub alias_of: Option<MemberName>,
    pub statistics: Option<Statistics>,
    pub records: Option<Arc<Records>>,
}

/// What ISPF notes in a member's directory entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
pub struct Statistics {
    pub version: Option<u8>,
    pub level: Option<u8>,
    pub created: Option<Date>,
    pub changed: Option<Date>,
    pub time: Option<Time>,
    pub lines: Option<u32>,
    pub initial_lines: Option<u32>,
    pub modified_lines: Option<u32>,
    pub user: Option<UserId>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Records {
    /// A record a line, without trailing blanks.
    Text(String),
    /// Records as a volume holds them.
    Ebcdic(Vec<Vec<u8>>),
}

impl Records {
    /// Keeps the records as text, unless one has trailing blanks or control characters, which text
    /// would lose.
    pub fn from_lines(lines: &[String]) -> Self {
        let is_plain = |line: &String| !line.ends_with(' ') && !line.contains(char::is_control);
        if !lines.iter().all(is_plain) {
            return Self::Ebcdic(lines.iter().map(|line| ebcdic::encode(line)).collect());
        }
        let mut text = String::new();
        for line in lines {
            text.push_str(line);
            text.push('\n');
        }
        Self::Text(text)
    }

    /// How much memory the records take.
    pub fn bytes(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Ebcdic(records) => records.iter().map(Vec::len).sum(),
        }
    }

    pub fn count(&self) -> usize {
        match self {
            Self::Text(text) => text.lines().count(),
            Self::Ebcdic(records) => records.len(),
        }
    }

    /// The length of the longest record.
    pub fn longest(&self) -> usize {
        let longest = match self {
            Self::Text(text) => text.lines().map(|line| line.chars().count()).max(),
            Self::Ebcdic(records) => records.iter().map(Vec::len).max(),
        };
        longest.unwrap_or(0)
    }

    /// The records as characters. They may hold control characters.
    pub fn lines(&self) -> Vec<String> {
        match self {
            Self::Text(text) => text.lines().map(str::to_owned).collect(),
            Self::Ebcdic(records) => records
                .iter()
                .map(|record| ebcdic::decode(record))
                .collect(),
        }
    }
}

impl Contents {
    /// The records of a data set, or of each member that has any.
    pub fn all_records(&self) -> Vec<&Records> {
        match self {
            Self::Unknown => Vec::new(),
            Self::Members(members) => members
                .iter()
                .filter_map(|member| member.records.as_deref())
                .collect(),
            Self::Records(records) => vec![records],
        }
    }

    pub fn members(&self) -> Option<&SharedMap<Member>> {
        match self {
            Self::Members(members) => Some(members),
            _ => None,
        }
    }

    /// The PDS directory blocks that the members' entries, and the end mark after them, fill.
    pub fn used_directory_blocks(&self) -> Option<u32> {
        let entry_sizes = self.members()?.iter().map(Member::directory_entry_bytes);
        let end_mark = [BARE_ENTRY_BYTES];
        let mut blocks = 1;
        let mut bytes_in_block = 0;
        for size in entry_sizes.chain(end_mark) {
            if bytes_in_block + size > DIRECTORY_BLOCK_BYTES {
                blocks += 1;
                bytes_in_block = 0;
            }
            bytes_in_block += size;
        }
        Some(blocks)
    }
}

impl Member {
    fn directory_entry_bytes(&self) -> u32 {
        match self.statistics {
            Some(_) => ENTRY_WITH_STATISTICS_BYTES,
            None => BARE_ENTRY_BYTES,
        }
    }
}

impl Keyed for Member {
    type Key = MemberName;

    fn key(&self) -> &MemberName {
        &self.name
    }
}
