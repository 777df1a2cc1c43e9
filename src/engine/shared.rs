//! What all actors have in common.

use std::sync::Arc;

use super::smf::{Event, Record};
use crate::model::{SharedList, Sysplex, SystemName, UserId};

/// The most SMF records that are kept.
const MOST_SMF_RECORDS: usize = 100_000;

/// The one system on which every actor works.
#[derive(Debug, Clone)]
pub struct SharedSystem {
    /// The state, which a failed command and UNDO put back.
    pub sysplex: Sysplex,
    /// The record of what happened, oldest first, which nothing puts back.
    pub smf: SharedList<Arc<Record>>,
}

impl SharedSystem {
    pub fn new(sysplex: Sysplex) -> Self {
        Self {
            sysplex,
            smf: SharedList::default(),
        }
    }

    /// Adds an SMF record, stamped with the clock.
    pub(super) fn write_smf(
        &mut self,
        system: SystemName,
        user: UserId,
        event: Event,
    ) -> Arc<Record> {
        let site = &self.sysplex.site;
        let record = Arc::new(Record {
            date: site.today(),
            time: site.time,
            system,
            user,
            event,
        });
        self.smf.push_within(MOST_SMF_RECORDS, Arc::clone(&record));
        record
    }
}
