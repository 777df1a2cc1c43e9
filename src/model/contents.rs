//! What a data set holds: members, or records.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Date, Keyed, MemberName, SharedMap, Time, UserId};
use crate::ebcdic;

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
    pub fn count(&self) -> usize {
        match self {
            Self::Text(text) => text.lines().count(),
            Self::Ebcdic(records) => records.len(),
        }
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
    pub fn members(&self) -> Option<&SharedMap<Member>> {
        match self {
            Self::Members(members) => Some(members),
            _ => None,
        }
    }

    /// The PDS directory blocks that the members' entries, and the end mark after them, fill.
    pub fn used_directory_blocks(&self) -> Option<u32> {
        const BLOCK: u32 = 254;
        const ENTRY: u32 = 12;
        const WITH_STATISTICS: u32 = 42;
        let entries = self
            .members()?
            .iter()
            .map(|member| member.statistics.map_or(ENTRY, |_| WITH_STATISTICS));
        let add = |(blocks, filled), entry| {
            if filled + entry > BLOCK {
                (blocks + 1, entry)
            } else {
                (blocks, filled + entry)
            }
        };
        Some(entries.chain([ENTRY]).fold((1, 0), add).0)
    }
}

impl Keyed for Member {
    type Key = MemberName;

    fn key(&self) -> &MemberName {
        &self.name
    }
}
