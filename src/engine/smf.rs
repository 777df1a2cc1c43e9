//! The records that SMF keeps.

use crate::model::{Access, Date, Dsname, SystemName, Time, Usage, UserId, Volser, Volume};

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

/// An access that RACF refused: what ICH408I and the SMF 80 record say.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Violation {
    pub user: UserId,
    pub group: Option<UserId>,
    pub dsname: Dsname,
    pub volser: Option<Volser>,
    /// The profile's name, if it is a generic one.
    pub generic_profile: Option<String>,
    pub intent: Access,
    pub allowed: Access,
}

impl Record {
    pub fn record_type(&self) -> u8 {
        match self.event {
            Event::Volume(..) => 19,
            Event::Violation(_) => 80,
        }
    }
}
