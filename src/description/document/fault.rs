//! The record of a staged failure.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::description::problems::Reporter;
use crate::model::{CatalogFault, Dsname, Fault, Subsystem, Volser, VolumeFault};

/// A failure as FAULT stages it, with one of `volume`, `catalog`, `dynalloc_after`, `open`,
/// `lost_locks` and `down`.
#[derive(Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Fault")]
pub struct FaultRecord {
    /// A volume that fails.
    volume: Option<Volser>,
    /// How that volume fails. Default: IOERROR.
    error: Option<VolumeFault>,
    /// How the catalog fails.
    catalog: Option<CatalogFault>,
    /// Dynamic allocation fails, after LISTA has had this many records.
    dynalloc_after: Option<u16>,
    /// A data set that cannot be opened.
    open: Option<Dsname>,
    /// A base cluster whose RLS locks are lost.
    lost_locks: Option<Dsname>,
    /// A part of the system that is down.
    down: Option<Subsystem>,
}

impl FaultRecord {
    pub fn into_fault(self, reporter: &mut Reporter) -> Option<Fault> {
        let volume_error = self.error.unwrap_or(VolumeFault::IoError);
        let alternatives = [
            self.volume
                .map(|volser| Fault::Volume(volser, volume_error)),
            self.catalog.map(Fault::Catalog),
            self.dynalloc_after.map(|after| Fault::Dynalloc { after }),
            self.open.map(Fault::Open),
            self.lost_locks.map(Fault::LostLocks),
            self.down.map(Fault::Down),
        ];
        let remedy =
            "give one of `volume`, `catalog`, `dynalloc_after`, `open`, `lost_locks` and `down`";
        reporter.exactly_one(alternatives, "the fault", remedy)
    }
}

impl From<&Fault> for FaultRecord {
    fn from(fault: &Fault) -> Self {
        let mut record = Self::default();
        match *fault {
            Fault::Volume(volser, error) => {
                record.volume = Some(volser);
                record.error = Some(error);
            }
            Fault::Catalog(error) => record.catalog = Some(error),
            Fault::Dynalloc { after } => record.dynalloc_after = Some(after),
            Fault::Open(name) => record.open = Some(name),
            Fault::LostLocks(name) => record.lost_locks = Some(name),
            Fault::Down(subsystem) => record.down = Some(subsystem),
        }
        record
    }
}
