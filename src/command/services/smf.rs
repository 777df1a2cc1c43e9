//! SMF: the records written since the start.

use std::sync::Arc;

use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Reply, Table, blank, columns};
use crate::engine::area::Area;
use crate::engine::lspace::volume_record;
use crate::engine::smf::{Event, Record, Violation};
use crate::model::Volser;
use crate::session::Session;

pub const SMF: Spec = Spec::new(
    Group::Lists,
    "SMF",
    "List the SMF records that commands have written.",
    smf,
)
.operands(&[WHERE, SORT, LIMIT])
.example("SMF");

pub struct SmfRow {
    number: u32,
    record: Arc<Record>,
}

columns! {
    "smf" for SmfRow as row, label: row.subject(), links: row.leads_to();
    /// The data set or volume that the record is about.
    name "Subject" 30 main => row.subject(),
    /// The record type: 19 for a volume's free space, 80 for an access that RACF refused.
    type "Type" -4 main => row.record.record_type(),
    /// The day on which it was written.
    date "Date" 10 [Date] => row.record.date,
    /// The time at which it was written.
    time "Time" 8 main => row.record.time,
    /// The system that wrote it.
    system "System" 8 main => row.record.system,
    /// Who gave the command.
    user "User" 8 main => row.record.user,
    /// The gist of the record.
    detail "Detail" 48 main => row.detail(),
    /// The volume, or the data set's first volume.
    volume "Volume" 6 => row.volser(),
    /// Type 80: the access that was asked for.
    intent "Intent" 7 => blank(row.violation().map(|violation| violation.intent)),
    /// Type 80: the access that the user has.
    allowed "Allowed" 7 => blank(row.violation().map(|violation| violation.allowed)),
    /// Type 80: the generic profile that decided.
    profile "Profile" 30 => blank(row.generic_profile()),
    /// Type 19: the whole record in hex.
    record "Record" 64 => blank(row.in_hex()),
}

/// A type 19 record as it lies in storage; `None` for any other type.
pub fn type19_record(record: &Record) -> Option<Area> {
    match &record.event {
        Event::Volume(volume, usage) => Some(volume_record(record, volume, usage)),
        Event::Violation(_) => None,
    }
}

impl SmfRow {
    fn violation(&self) -> Option<&Violation> {
        match &self.record.event {
            Event::Violation(violation) => Some(violation),
            Event::Volume(..) => None,
        }
    }

    fn generic_profile(&self) -> Option<&str> {
        self.violation()?.generic_profile.as_deref()
    }

    fn in_hex(&self) -> Option<String> {
        let area = type19_record(&self.record)?;
        Some(hex::encode_upper(area.bytes))
    }

    fn subject(&self) -> &str {
        match &self.record.event {
            Event::Volume(volume, _) => volume.volser.as_str(),
            Event::Violation(violation) => violation.dsname.as_str(),
        }
    }

    fn volser(&self) -> Option<Volser> {
        match &self.record.event {
            Event::Volume(volume, _) => Some(volume.volser),
            Event::Violation(violation) => violation.volser,
        }
    }

    fn leads_to(&self) -> Links {
        let dsname = self.violation().map(|violation| violation.dsname);
        Links {
            dsname,
            volser: self.volser(),
            serial: self.number,
            ..Links::default()
        }
    }

    fn detail(&self) -> String {
        match &self.record.event {
            Event::Volume(_, usage) => format!(
                "Free: tracks {}, extents {}, DSCBs {}",
                Cell::from(usage.free.tracks),
                Cell::from(usage.free.extents),
                Cell::from(usage.free_dscbs)
            ),
            Event::Violation(violation) => format!(
                "Insufficient authority: asked {}, has {}",
                violation.intent, violation.allowed
            ),
        }
    }
}

fn smf(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let mut rows = Vec::new();
    for (number, record) in (1..).zip(session.shared.smf.iter()) {
        let record = Arc::clone(record);
        rows.push(SmfRow { number, record });
    }
    Ok(Table::new("", rows).into())
}
