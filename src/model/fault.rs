//! Failures staged on purpose.

use serde::{Deserialize, Serialize};

use super::{Dsname, Volser, keywords};

keywords! {
    /// What can be wrong with a volume.
    VolumeFault {
        /// Its label and VTOC cannot be read.
        IoError = "IOERROR",
        /// It does not answer in time.
        Timeout = "TIMEOUT",
        /// Its free-space records are marked as not valid.
        NonStandard = "NONSTANDARD",
    }
}

keywords! {
    /// What can be wrong with the catalog.
    CatalogFault {
        /// It cannot be read or written.
        IoError = "IOERROR",
        /// It cannot be opened.
        Unavailable = "UNAVAILABLE",
        /// It has no room for another entry.
        Full = "FULL",
    }
}

keywords! {
    /// A part of the system that can be down.
    Subsystem {
        /// The RLS server: RLS files close, and no RLS open or quiesce succeeds.
        SmsVsam = "SMSVSAM",
        /// The storage management subsystem: classes cannot be had.
        Sms = "SMS",
        /// DFSMShsm: nothing is migrated or recalled.
        Hsm = "HSM",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fault {
    Volume(Volser, VolumeFault),
    Catalog(CatalogFault),
    /// Dynamic allocation fails. LISTA gets this many records first.
    Dynalloc {
        after: u16,
    },
    /// The data set cannot be opened.
    Open(Dsname),
    /// The RLS locks of this base cluster are lost.
    LostLocks(Dsname),
    Down(Subsystem),
}
