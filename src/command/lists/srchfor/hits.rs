//! The rows that a search gives, and what it says of the data sets that it could not search.

use std::sync::Arc;

use crate::command::lists::failure::with_member;
use crate::command::reply::{Links, Notice, Reply, Table, blank, columns};
use crate::engine::inspect::{self, MemberHit, RecordHit, SearchResult, Skipped};
use crate::model::Wildcard;
use crate::wording::{counted, grouped};

pub fn records_reply(text: &str, result: SearchResult<RecordHit>) -> Reply {
    let notices = notices(&result, &format!("record holds `{text}`"));
    let sought: Arc<str> = text.into();
    let rows = result.hits.into_iter().map(|hit| MatchRow {
        hit,
        sought: Arc::clone(&sought),
    });
    let table = Table::new(format!("`{text}`"), rows.collect());
    Reply::from(table).notices(notices)
}

pub fn members_reply(pattern: &Wildcard, result: SearchResult<MemberHit>) -> Reply {
    let notices = member_notices(pattern, &result);
    let table = Table::new(pattern.to_string(), result.hits);
    Reply::from(table).notices(notices)
}

pub fn member_notices(pattern: &Wildcard, result: &SearchResult<MemberHit>) -> Vec<Notice> {
    notices(result, &format!("member is like {pattern}"))
}

/// `what_is_missed` completes a sentence that starts with "no".
fn notices<Hit>(result: &SearchResult<Hit>, what_is_missed: &str) -> Vec<Notice> {
    let mut notices = Vec::new();
    if result.hits.is_empty() {
        let searched = counted(result.searched, "data set");
        notices.push(Notice::new(
            "Nothing found",
            format!("no {what_is_missed}, in {searched} searched."),
        ));
    }
    if result.is_cut_short {
        let count = grouped(result.hits.len() as i64);
        let detail = format!("these are the first {count} hits; search fewer data sets");
        notices.push(Notice::new("There are more", detail));
    }
    notices.extend(not_searched(result.skipped));
    notices
}

fn not_searched(skipped: Skipped) -> Option<Notice> {
    let reasons = [
        (
            skipped.unknown_datasets,
            "data set",
            "whose contents are not known",
        ),
        (
            skipped.unknown_members,
            "member",
            "whose records are not known",
        ),
        (skipped.migrated, "data set", "migrated"),
        (skipped.protected, "data set", "that you may not read"),
        (
            skipped.unreachable,
            "data set",
            "not on a volume that is online",
        ),
    ];
    let mut parts = Vec::new();
    for (count, noun, reason) in reasons {
        if count > 0 {
            parts.push(format!("{} {reason}", counted(count, noun)));
        }
    }
    if parts.is_empty() {
        return None;
    }
    Some(Notice::new(
        "Not all searched",
        format!("left out: {}", parts.join("; ")),
    ))
}

pub struct MatchRow {
    hit: RecordHit,
    sought: Arc<str>,
}

impl MatchRow {
    fn leads_to(&self) -> Links {
        Links {
            member: self.hit.member,
            volser: self.hit.volume,
            serial: self.hit.line,
            ..Links::dataset(self.hit.dsname)
        }
    }
}

columns! {
    "matches" for MatchRow as row,
        label: with_member(row.hit.dsname, row.hit.member), links: row.leads_to();
    /// The data set.
    name "Data Set Name" 30 main => row.hit.dsname,
    /// The member, in a library.
    member "Member" 8 main => blank(row.hit.member),
    /// The record's number, from 1.
    line "Line" -5 main => row.hit.line,
    /// The record.
    text "Text" 80 main => row.hit.text.as_str(),
    /// The text that was looked for.
    sought "Sought" 20 => &*row.sought,
}

columns! {
    "copies" for MemberHit as row, label: with_member(row.library, Some(row.member.name)),
        links: Links { member: Some(row.member.name), volser: row.volume, ..Links::dataset(row.library) };
    /// The library.
    name "Data Set Name" 44 main => row.library,
    /// The member.
    member "Member" 8 main => row.member.name,
    /// The number of lines.
    size "Size" -7 main [Count] => blank(inspect::line_count(&row.member)),
    /// The day it was last changed, if it has ISPF statistics.
    changed "Changed" 10 main [Date] => blank(row.member.statistics.and_then(|own| own.changed)),
    /// Who made that change.
    user "ID" 8 main => blank(row.member.statistics.and_then(|own| own.user)),
}
