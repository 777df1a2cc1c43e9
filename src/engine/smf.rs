//! The SMF log. It records what happened, so UNDO leaves it alone.

use std::sync::Arc;

use super::Session;
use super::security::Violation;
use crate::model::{Date, SystemName, Time, Usage, UserId, Volume};

/// The records written, oldest first.
pub type SmfLog = Vec<Arc<Record>>;

#[derive(Debug, Clone, PartialEq)]
pub struct Record {
    pub date: Date,
    pub time: Time,
    pub system: SystemName,
    pub user: UserId,
    pub event: Event,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Event {
    /// Type 19: a volume's free space.
    Volume(Volume, Usage),
    /// Type 80, event 2, qualifier 1: insufficient authority.
    Violation(Violation),
}

impl Record {
    pub fn record_type(&self) -> u8 {
        match self.event {
            Event::Volume(..) => 19,
            Event::Violation(_) => 80,
        }
    }
}

/// Adds a record, stamped with the clock and the logon.
pub fn write(session: &mut Session, event: Event) -> Arc<Record> {
    let (site, logon) = (&session.sysplex.site, &session.logon);
    let record = Arc::new(Record {
        date: site.today(),
        time: site.time,
        system: logon.system,
        user: logon.user,
        event,
    });
    session.smf.push(Arc::clone(&record));
    record
}
