//! BROWSE: the records of a data set or member.

use super::failure::with_member;
use super::members::member_list;
use super::operands::{NAME, ON_VOLUME, library_query};
use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Links, Notice, Reply, Table, columns};
use crate::ebcdic;
use crate::engine::inspect::{self, DatasetQuery, InspectError};
use crate::model::{Records, Wildcard};
use crate::session::Session;

pub const BROWSE: Spec = Spec::new(
    Group::Lists,
    "BROwse",
    "Show the records of a data set, member, cluster or path, or the members of a library; LIB(A*) picks some.",
    browse,
)
.operands(&[NAME, ON_VOLUME, WHERE, SORT, LIMIT])
.example("BROWSE 'SYS1.PARMLIB(IEASYS00)'");

fn browse(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let (query, members) = library_query(session, args)?;
    let contents = contents(session, query, members.as_ref());
    Ok(contents.unwrap_or_else(|error| refusal(query, error)))
}

fn contents(
    session: &Session,
    query: DatasetQuery,
    members: Option<&Wildcard>,
) -> Result<Reply, InspectError> {
    let actor = session.logon.actor();
    if let Some(records) = inspect::cluster_records(session.sysplex(), actor, query)? {
        let name = query.name.dsname;
        let reply = records_reply(name.to_string(), &records, 0);
        return Ok(reply.about(Links::dataset(name)));
    }
    let dataset = inspect::readable(session.sysplex(), actor, query)?;
    let member = query.name.member;
    if members.is_some() || (member.is_none() && dataset.is_read_by_member()) {
        return member_list(dataset, members);
    }
    let records = dataset.records(member)?;
    // Records of varying length are not padded.
    let padded_length = dataset.fixed_record_length().unwrap_or(0);
    let name = with_member(dataset.name, member);
    let reply = records_reply(name, records, padded_length as usize);
    Ok(reply.about(Links {
        member,
        volser: dataset.volume,
        ..Links::dataset(dataset.name)
    }))
}

fn records_reply(name: String, records: &Records, padded_length: usize) -> Reply {
    let table = Table::records(name.clone(), records, padded_length);
    Reply::of_list(table, || {
        Notice::new("No records", format!("'{name}' is empty"))
    })
}

/// The refusal of an entry that is there, and only lacks contents to show, has links to that entry.
fn refusal(query: DatasetQuery, error: InspectError) -> Reply {
    let links = match error {
        InspectError::NotDataset(name, _)
        | InspectError::MembersUnknown(name)
        | InspectError::RecordsUnknown(name, None) => Links {
            volser: query.volume,
            ..Links::dataset(name)
        },
        _ => Links::default(),
    };
    Reply::from(CommandError::from(error)).about(links)
}

impl Table {
    /// Records to browse. In hex, a shorter one is padded with blanks to `padded_length`.
    pub fn records(subject: String, records: &Records, padded_length: usize) -> Self {
        let mut rows = Vec::new();
        for (number, text) in (1..).zip(records.lines()) {
            rows.push(RecordRow {
                number,
                text,
                padded_length,
            });
        }
        Self::new(subject, rows)
    }
}

pub struct RecordRow {
    number: u32,
    text: String,
    padded_length: usize,
}

impl RecordRow {
    fn hex(&self) -> String {
        let length = self.padded_length.max(self.text.chars().count());
        hex::encode_upper(ebcdic::encode_padded(&self.text, length))
    }
}

columns! {
    "records" for RecordRow as row,
    label: row.text.as_str(),
    links: Links { serial: row.number, ..Links::default() };
    /// The record's number, from 1.
    line "Line" -6 main => row.number,
    /// The record as text.
    text "Text" 80 main => row.text.as_str(),
    /// The record's bytes in EBCDIC, as hex.
    hex "Hex" 160 => row.hex(),
}
