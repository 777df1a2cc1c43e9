//! The record of a library's member, and the records that a member or a data set holds.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Hex;
use crate::description::problem::Notes;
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
}

/// Builds one kind of statistics out of the other, which has the same fields.
macro_rules! restate {
    ($from:expr => $to:ident) => {
        restate!($from => $to: version, level, created, changed, time, lines, initial_lines, modified_lines, user)
    };
    ($from:expr => $to:ident: $($field:ident),+) => {
        $to { $($field: $from.$field),+ }
    };
}

/// What the keys `members`, `text` and `records` say.
pub fn contents(
    members: Option<Vec<MemberRecord>>,
    text: Option<String>,
    raw: Option<Vec<Hex>>,
    notes: &mut Notes,
) -> Contents {
    match (members, records(text, raw, notes)) {
        (Some(members), records) => {
            if records.is_some() {
                notes.error(
                    "members",
                    "a library has no records of its own",
                    "give `text` to a member",
                );
            }
            Contents::Members(directory(members, notes))
        }
        (None, records) => records.map_or(Contents::Unknown, Contents::Records),
    }
}

fn directory(members: Vec<MemberRecord>, notes: &mut Notes) -> SharedMap<Member> {
    let members = notes.distinct("members", members, |member| member.name);
    let member = |(position, record): (usize, MemberRecord)| Member {
        name: record.name,
        alias_of: record.alias_of,
        statistics: record
            .statistics
            .map(|statistics| restate!(statistics => Statistics)),
        records: records(
            record.text,
            record.records,
            &mut notes.item("members", position),
        ),
    };
    members.into_iter().map(member).collect()
}

fn records(
    text: Option<String>,
    records: Option<Vec<Hex>>,
    notes: &mut Notes,
) -> Option<Arc<Records>> {
    if text.is_some() && records.is_some() {
        notes.error(
            "records",
            "both `text` and `records` are given",
            "keep one of them",
        );
    }
    let raw = records
        .map(|records| Records::Ebcdic(records.into_iter().map(|record| record.0).collect()));
    text.map(Records::Text).or(raw).map(Arc::new)
}

/// The values of the keys `text` and `records`.
pub fn text_and_records(records: Option<&Records>) -> (Option<String>, Option<Vec<Hex>>) {
    match records {
        Some(Records::Text(text)) => (Some(text.clone()), None),
        Some(Records::Ebcdic(records)) => (None, Some(records.iter().cloned().map(Hex).collect())),
        None => (None, None),
    }
}

impl From<&Member> for MemberRecord {
    fn from(member: &Member) -> Self {
        let (text, records) = text_and_records(member.records.as_deref());
        let statistics = member
            .statistics
            .map(|statistics| restate!(statistics => StatisticsRecord));
        Self {
            name: member.name,
            alias_of: member.alias_of,
            statistics,
            text,
            records,
        }
    }
}
