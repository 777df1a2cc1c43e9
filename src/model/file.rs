//! A CICS file: its definition, and whether it is open and enabled.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::{
    Allocation, Ddname, Disposition, Dsname, Job, Keyed, Keyword, Status, SystemName, Target,
    Volser, keywords,
};

/// The numbers that a forward recovery journal can have.
pub const JOURNALS: RangeInclusive<u8> = 1..=99;

keywords! {
    /// The RECOVERY attribute of a file definition.
    Recovery { None = "NONE", BackoutOnly = "BACKOUTONLY", All = "ALL" }
}

keywords! {
    /// The BACKUPTYPE attribute of a file definition.
    Backup { Static = "STATIC", Dynamic = "DYNAMIC" }
}

keywords! {
    /// The kind of data table that a file is.
    DataTable {
        /// Maintained by CICS, in step with its data set.
        Cics = "CICS",
        /// Maintained by the user, and only loaded from its data set.
        User = "USER",
        /// In the coupling facility, and only loaded from its data set.
        CouplingFacility = "CF",
    }
}

keywords! {
    /// Whether programs may use a file.
    Enablement {
        /// Programs may use it.
        Enabled = "ENABLED",
        /// An operator has disabled it.
        Disabled = "DISABLED",
        /// It was closed, and stays unusable until it is opened or enabled.
        Unenabled = "UNENABLED",
    }
}

keywords! {
    /// A kind of request that a file allows.
    Service { Read = "READ", Update = "UPDATE", Add = "ADD", Browse = "BROWSE", Delete = "DELETE" }
}

impl Service {
    fn writes(self) -> bool {
        matches!(self, Self::Update | Self::Add | Self::Delete)
    }
}

/// The recovery that a file definition asks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct FileRecovery {
    pub recovery: Recovery,
    /// The journal, 1 to 99.
    pub forward_log: Option<u8>,
    pub backup: Backup,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct File {
    pub name: Ddname,
    /// The definition's DSNAME. A DD of the file's name wins: see
    /// [`Sysplex::file_dsname`](super::Sysplex::file_dsname).
    pub dsname: Option<Dsname>,
    /// The CSD group.
    pub group: Option<String>,
    pub remote_system: Option<SystemName>,
    pub rls: bool,
    pub recovery: FileRecovery,
    pub table: Option<DataTable>,
    pub services: Vec<Service>,
    /// DISPOSITION(OLD) rather than SHARE.
    pub exclusive: bool,
    pub enablement: Enablement,
    /// While it is open, its place in the order of opening.
    pub open: Option<u32>,
    /// While it has a BDAM data set open, the volume on which it found that.
    pub volume: Option<Volser>,
    /// A quiesce closed it, so an unquiesce enables it again.
    pub closed_by_quiesce: bool,
}

impl FileRecovery {
    /// Forward recovery includes backout.
    pub fn backs_out(self) -> bool {
        self.recovery != Recovery::None
    }

    /// The journal, if it is used for forward recovery.
    pub fn journal(self) -> Option<u8> {
        match self.recovery {
            Recovery::All => self.forward_log,
            Recovery::None | Recovery::BackoutOnly => None,
        }
    }

    /// Whether two files may update one data set. How it is backed up does not count.
    pub fn agrees_with(self, other: Self) -> bool {
        self.recovery == other.recovery && self.journal() == other.journal()
    }
}

impl File {
    /// A closed, enabled file that allows every request and asks for no recovery.
    pub fn new(name: Ddname, dsname: Option<Dsname>) -> Self {
        Self {
            name,
            dsname,
            group: None,
            remote_system: None,
            rls: false,
            recovery: FileRecovery {
                recovery: Recovery::None,
                forward_log: None,
                backup: Backup::Static,
            },
            table: None,
            services: Service::ALL.to_vec(),
            exclusive: false,
            enablement: Enablement::Enabled,
            open: None,
            volume: None,
            closed_by_quiesce: false,
        }
    }

    /// A table whose recovery has nothing to do with its data set's.
    pub fn is_detached_table(&self) -> bool {
        matches!(
            self.table,
            Some(DataTable::User | DataTable::CouplingFacility)
        )
    }

    /// Its data set: that of a DD of its name in its region's job, else that of its definition.
    pub fn dsname_in(&self, job: Option<&Job>) -> Option<Dsname> {
        match job.and_then(|job| job.dd(self.name)) {
            Some(dd) => dd.allocations.first()?.dsname().copied(),
            None => self.dsname,
        }
    }

    /// The allocation that CICS makes when it opens the file against a data set.
    pub(super) fn allocation(&self, name: Dsname) -> Allocation {
        let status = if self.exclusive {
            Status::Old
        } else {
            Status::Shr
        };
        Allocation {
            target: Target::Dataset {
                name,
                member: None,
                volume: self.volume,
            },
            status: Some(status),
            normal: Some(Disposition::Keep),
            conditional: Some(Disposition::Keep),
        }
    }

    /// Whether it opens its data set for output.
    pub fn writes(&self) -> bool {
        !self.is_detached_table() && self.services.iter().any(|service| service.writes())
    }

    /// Opens it, with a place in the order of opening. That undoes what a close did.
    pub fn open_as(&mut self, place: u32) {
        self.open = Some(place);
        self.closed_by_quiesce = false;
        if self.enablement == Enablement::Unenabled {
            self.enablement = Enablement::Enabled;
        }
    }

    /// Closes it. If it is enabled now, an unquiesce will enable it again.
    pub fn close_for_quiesce(&mut self) {
        self.closed_by_quiesce = self.enablement == Enablement::Enabled;
        self.close();
    }

    /// Closes it, and keeps the next request from opening it again. A closed file stays as it is.
    pub fn close(&mut self) {
        if self.open.is_none() {
            return;
        }
        self.open = None;
        self.volume = None;
        if self.enablement == Enablement::Enabled {
            self.enablement = Enablement::Unenabled;
        }
    }

    /// Sets whether it may be used, after which an unquiesce leaves it alone.
    pub fn set_enablement(&mut self, enablement: Enablement) {
        self.enablement = enablement;
        self.closed_by_quiesce = false;
    }
}

impl Keyed for File {
    type Key = Ddname;

    fn key(&self) -> &Ddname {
        &self.name
    }
}
