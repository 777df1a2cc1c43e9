//! The record of a library's member, and the records that a member or a data set holds.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::scalars::Hex;
use crate::description::problems::Reporter;
use crate::model::{
    Contents, Date, Dsname, Member, MemberName, Records, SharedMap, Statistics, Time, UserId,
};

/// A member of a library.
#[derive(Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Member")]
pub struct MemberRecord {
    /// Its name.
    name: MemberName,
    /// The member for which this is another name.
    alias_of: Option<MemberName>,
    /// What ISPF notes of it.
    statistics: Option<StatisticsRecord>,
    /// Its records, one a line.
    text: Option<String>,
    /// Its records in EBCDIC, each in hex, in place of `text`.
    records: Option<Vec<Hex>>,
}

/// A member's ISPF statistics.
#[derive(Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Statistics")]
struct StatisticsRecord {
    /// The VV of VV.MM.
    version: Option<u8>,
    /// The MM of VV.MM.
    level: Option<u8>,
    /// When it was created.
    created: Option<Date>,
    /// The day of the last change.
    changed: Option<Date>,
    /// The time of the last change.
    time: Option<Time>,
    /// How many lines it has.
    lines: Option<u32>,
    /// How many it had at first.
    initial_lines: Option<u32>,
    /// How many have been changed.
    modified_lines: Option<u32>,
    /// Who changed it last.
    user: Option<UserId>,
}

/// Contents to add to a data set's own. Several such records join, in the order of their files.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Contents")]
pub struct ContentsRecord {
    /// The data set; of twins, the first that is listed.
    pub name: Dsname,
    /// More members.
    pub members: Option<Vec<MemberRecord>>,
    /// More records, one a line.
    pub text: Option<String>,
    /// More records in EBCDIC, each in hex.
    pub records: Option<Vec<Hex>>,
    /// A folder whose text files are its members, from the folder of this YAML file.
    pub folder: Option<String>,
    /// A text file whose lines are its records, from the folder of this YAML file.
    pub file: Option<String>,
}

impl ContentsRecord {
    /// One that adds nothing as yet.
    pub fn named(name: Dsname) -> Self {
        Self {
            name,
            members: None,
            text: None,
            records: None,
            folder: None,
            file: None,
        }
    }

    pub fn into_contents(self, reporter: &mut Reporter) -> Contents {
        read_contents(self.members, self.text, self.records, reporter)
    }
}

/// What the keys `members`, `text` and `records` say.
pub fn read_contents(
    members: Option<Vec<MemberRecord>>,
    text: Option<String>,
    hex: Option<Vec<Hex>>,
    reporter: &mut Reporter,
) -> Contents {
    let records = read_records(text, hex, reporter);
    let Some(members) = members else {
        return records.map_or(Contents::Unknown, Contents::Records);
    };
    if records.is_some() {
        reporter.error(
            "members",
            "a library has no records of its own",
            "give `text` to a member",
        );
    }
    Contents::Members(read_directory(members, reporter))
}

fn read_directory(members: Vec<MemberRecord>, reporter: &mut Reporter) -> SharedMap<Member> {
    let distinct_members = reporter.distinct("members", members, |member| member.name);
    distinct_members
        .into_iter()
        .map(|(position, member)| member.into_member(&mut reporter.item("members", position)))
        .collect()
}

/// What the keys `text` and `records` say.
fn read_records(
    text: Option<String>,
    hex: Option<Vec<Hex>>,
    reporter: &mut Reporter,
) -> Option<Arc<Records>> {
    if text.is_some() && hex.is_some() {
        reporter.error(
            "records",
            "both `text` and `records` are given",
            "keep one of them",
        );
    }
    let records = match (text, hex) {
        (Some(text), _) => Records::Text(text),
        (None, Some(hex)) => Records::Ebcdic(hex.into_iter().map(|Hex(bytes)| bytes).collect()),
        (None, None) => return None,
    };
    Some(Arc::new(records))
}

/// The value of the key `text`.
pub fn text_of(records: &Records) -> Option<String> {
    match records {
        Records::Text(text) => Some(text.clone()),
        Records::Ebcdic(_) => None,
    }
}

/// The value of the key `records`.
pub fn hex_of(records: &Records) -> Option<Vec<Hex>> {
    match records {
        Records::Text(_) => None,
        Records::Ebcdic(records) => Some(records.iter().cloned().map(Hex).collect()),
    }
}

impl MemberRecord {
    fn into_member(self, reporter: &mut Reporter) -> Member {
        Member {
            name: self.name,
            alias_of: self.alias_of,
            statistics: self.statistics.map(Statistics::from),
            records: read_records(self.text, self.records, reporter),
        }
    }
}

impl From<&Member> for MemberRecord {
    fn from(member: &Member) -> Self {
        let records = member.records.as_deref();
        Self {
            name: member.name,
            alias_of: member.alias_of,
            statistics: member.statistics.map(StatisticsRecord::from),
            text: records.and_then(text_of),
            records: records.and_then(hex_of),
        }
    }
}

impl From<StatisticsRecord> for Statistics {
    fn from(record: StatisticsRecord) -> Self {
        Self {
            version: record.version,
            level: record.level,
            created: record.created,
            changed: record.changed,
            time: record.time,
            lines: record.lines,
            initial_lines: record.initial_lines,
            modified_lines: record.modified_lines,
            user: record.user,
        }
    }
}

impl From<Statistics> for StatisticsRecord {
    fn from(statistics: Statistics) -> Self {
        Self {
            version: statistics.version,
            level: statistics.level,
            created: statistics.created,
            changed: statistics.changed,
            time: statistics.time,
            lines: statistics.lines,
            initial_lines: statistics.initial_lines,
            modified_lines: statistics.modified_lines,
            user: statistics.user,
        }
    }
}
