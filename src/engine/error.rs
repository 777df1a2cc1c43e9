//! Why a request about a data set, a volume or a DD failed.
//!
//! Each error says why in plain words. The caller adds the system's own message, which differs
//! between TSO, IDCAMS and JCL.

use thiserror::Error;

use super::knowledge::{self, Subject, UnknownError};
use super::smf::Violation;
use crate::model::{
    Applid, CatalogFault, Date, Ddname, Dsname, EntryKind, Hold, Level, MemberName, Subsystem,
    Sysplex, Tracks, Volser,
};

#[derive(Debug, Clone, PartialEq, Error)]
pub enum StorageError {
    #[error(transparent)]
    Catalog(#[from] CatalogOutage),
    #[error("DFSMShsm cannot use its migration level 1, since {0}")]
    NoMl1Volume(Box<StorageError>),
    #[error("{0} is down by a staged fault; FAULT CLEAR lifts it")]
    Down(Subsystem),
    #[error("dynamic allocation has a staged fault; FAULT CLEAR lifts it")]
    Dynalloc,
    #[error("it cannot be opened, by a staged fault; FAULT CLEAR lifts it")]
    OpenFault,
    #[error("{} has {} access to {} and needs {}", .0.user, .0.allowed, .0.dsname, .0.intent)]
    Denied(Box<Violation>),
    #[error("job {} has {} allocated as {}{}", .1.job, .0, .1.ddname, and_open(.1))]
    InUse(Dsname, Hold),
    #[error(transparent)]
    Vsam(#[from] VsamOpenError),
    #[error("{}; the command DELETE overrides that with PURGE", expiry_of(*.0))]
    Unexpired(Date),

    #[error(transparent)]
    NotCataloged(NotCatalogedError),
    #[error("no entry of the catalog matches")]
    NoMatch,
    #[error("{0} is already in the catalog")]
    NameTaken(Dsname),
    #[error("it is an entry of type {0}, {1}")]
    WrongKind(EntryKind, &'static str),
    #[error("the VTOC of {0} does not list it")]
    NotOnVolume(Volser),
    #[error("{}", UnknownError(Subject::Vtoc(*.0)))]
    UnknownVtoc(Volser),
    #[error("the VTOC of {0} does not list it; DELETE with NOSCRATCH removes the catalog entry")]
    NothingToScratch(Volser),
    #[error("the VTOC of {0} already lists that name")]
    DuplicateOnVolume(Volser),
    #[error("it is not a library, so it has no members")]
    NotALibrary,
    #[error("the library has no member {0}")]
    NoMember(MemberName),
    #[error("the library already has a member {0}")]
    MemberTaken(MemberName),
    #[error("it is migrated; HRECALL brings it back")]
    Migrated,
    #[error("it is unmovable, so DFSMShsm leaves it where it is")]
    Unmovable,
    #[error("it is not migrated")]
    NotMigrated,
    #[error("its source does not give its {0}; a description that is loaded beside it can")]
    Unknown(&'static str),
    /// What the sources leave out decides what is to be done. The remedy follows.
    #[error("{0}, or {1}")]
    Undecided(Box<UnknownError>, &'static str),
    /// A rule of the system, in words.
    #[error("{0}")]
    Forbidden(&'static str),

    #[error("the sysplex has no volume {0}; VOLUMES lists those that it has")]
    NoSuchVolume(Volser),
    #[error("{}", UnknownError(Subject::Volume(*.0)))]
    UnknownVolume(Volser),
    #[error("volume {0} is offline; VARY {0} ONLINE brings it back")]
    Offline(Volser),
    #[error("SMS has volume {0} disabled; V SMS,VOL({0}),ENABLE lifts that")]
    SmsDisabled(Volser),
    #[error(
        "volume {0} takes no new data set, since it is pending offline or disabled; D U and D SMS show which"
    )]
    NoNewSpace(Volser),
    #[error("volume {0} is not mounted; VARY {0} ONLINE mounts it")]
    Unmounted(Volser),
    #[error("volume {0} cannot be read, by a staged fault; FAULT CLEAR lifts it")]
    IoError(Volser),
    #[error("volume {0} is a tape")]
    Tape(Volser),
    #[error("the space on volume {0} is {1}, not mapped, so it is not known which tracks are free")]
    Unmapped(Volser, &'static str),
    #[error("no volume that could take it is online")]
    NoVolume,
    #[error("no source names a volume that could take it; load a DCOLLECT, or describe a volume")]
    NoKnownVolume,
    #[error(
        "volume {volser} cannot give {wanted} tracks in {most_pieces} extents or fewer; \
         its {free} free tracks are in {holes} pieces"
    )]
    NoSpace {
        volser: Volser,
        wanted: Tracks,
        most_pieces: usize,
        free: Tracks,
        holes: usize,
    },
    #[error("volume {volser} cannot give {wanted} tracks; by its report it has room for {room}")]
    NoReportedSpace {
        volser: Volser,
        wanted: Tracks,
        room: Tracks,
    },
    #[error("the VTOC of {0} has no free DSCB")]
    VtocFull(Volser),
    #[error("that would pass its limit of {0} {1}")]
    Limit(u32, &'static str),
    #[error("its secondary quantity is zero")]
    NoSecondary,
    #[error("its directory does not fit in its primary quantity")]
    DirectoryTooLarge,
    #[error("all {0} blocks of its directory are full")]
    DirectoryFull(u32),
    #[error("record {number} has {length} bytes, and the data set takes at most {limit}")]
    RecordTooLong {
        number: usize,
        length: usize,
        limit: u32,
    },

    #[error("the job already has a DD named {0}; REUSE replaces it")]
    DdnameTaken(Ddname),
    #[error("only JCL can allocate or free {0}")]
    DdnameReserved(Ddname),
    #[error("the job already has &&{0}; give OLD or MOD to use it, or FREE it")]
    TemporaryTaken(Ddname),
    #[error("{0} is open")]
    DdOpen(Ddname),
    #[error("the job has no such allocation; LISTA shows those that it has")]
    NotAllocated,
    #[error("DELETE needs the data set to be allocated exclusively, and it is SHR")]
    SharedDelete,
}

/// Why VSAM refuses to open a cluster without RLS.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
pub enum VsamOpenError {
    #[error("its RLS locks are lost, and recovery has not finished")]
    LostLocks,
    #[error("{0} retains RLS locks on it")]
    RetainedLocks(Applid),
    #[error("{0} has file {1} open in RLS mode; a quiesce closes it")]
    OpenWithRls(Applid, Ddname),
    #[error("its SHAREOPTIONS do not allow that while {0} has file {1} open")]
    ShareOptions(Applid, Ddname),
}

/// Why a catalog cannot be used.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
pub enum CatalogOutage {
    #[error("the catalog has a staged {0} fault; FAULT CLEAR lifts it")]
    Staged(CatalogFault),
    #[error("its catalog, {0}, is on offline volume {1}; VARY {1} ONLINE brings it back")]
    Offline(Dsname, Volser),
    #[error("its catalog, {0}, is on volume {1}, which has a staged fault; FAULT CLEAR lifts it")]
    Unreadable(Dsname, Volser),
}

impl CatalogOutage {
    /// How it looks to a caller of the catalog.
    pub fn fault(self) -> CatalogFault {
        match self {
            Self::Staged(fault) => fault,
            Self::Offline(..) => CatalogFault::Unavailable,
            Self::Unreadable(..) => CatalogFault::IoError,
        }
    }
}

/// What the catalog lacks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
pub enum NotCatalogedError {
    #[error("the catalog has no entry {0}")]
    Name(Dsname),
    #[error("{alias} is an alias for {target}, which is not in the catalog")]
    AliasTarget { alias: Dsname, target: Dsname },
    #[error("{base} has no generation ({relative}); RELATIVES lists those that it has")]
    Generation { base: Dsname, relative: i16 },
    #[error("{}", UnknownError(Subject::Name(*.0)))]
    UnknownName(Dsname),
    /// A generation was not found, but the group with this base may have more.
    #[error("{}", UnknownError(Subject::Level(Level::under(*.0))))]
    UnknownGenerations(Dsname),
}

impl NotCatalogedError {
    /// The same error, unless it would claim more than the sources tell.
    pub fn or_unknown(self, sysplex: &Sysplex) -> Self {
        let is_unknown = |subject| knowledge::is_unknown(sysplex, subject);
        match self {
            Self::Name(name) | Self::AliasTarget { target: name, .. }
                if is_unknown(Subject::Name(name)) =>
            {
                Self::UnknownName(name)
            }
            Self::Generation { base, .. } if is_unknown(Subject::Level(Level::under(base))) => {
                Self::UnknownGenerations(base)
            }
            _ => self,
        }
    }
}

impl From<Box<Violation>> for StorageError {
    fn from(violation: Box<Violation>) -> Self {
        Self::Denied(violation)
    }
}

fn and_open(hold: &Hold) -> &'static str {
    if hold.open { ", and open" } else { "" }
}

impl StorageError {
    pub fn not_cataloged(sysplex: &Sysplex, name: Dsname) -> Self {
        Self::NotCataloged(NotCatalogedError::Name(name).or_unknown(sysplex))
    }

    pub(super) fn not_on_volume(sysplex: &Sysplex, volser: Volser) -> Self {
        if knowledge::is_unknown(sysplex, Subject::Vtoc(volser)) {
            Self::UnknownVtoc(volser)
        } else {
            Self::NotOnVolume(volser)
        }
    }

    pub(super) fn no_volume(sysplex: &Sysplex) -> Self {
        let has_disk = sysplex.volumes.iter().any(|volume| !volume.is_tape());
        if has_disk || sysplex.catalog.knowledge.has_all_volumes {
            Self::NoVolume
        } else {
            Self::NoKnownVolume
        }
    }

    pub(super) fn no_such_volume(sysplex: &Sysplex, volser: Volser) -> Self {
        if knowledge::is_unknown(sysplex, Subject::Volume(volser)) {
            Self::UnknownVolume(volser)
        } else {
            Self::NoSuchVolume(volser)
        }
    }

    /// The error for a name that was looked for on a volume or, without one, in the catalog.
    pub(super) fn not_found(sysplex: &Sysplex, name: Dsname, volume: Option<Volser>) -> Self {
        match volume {
            Some(volser) => Self::not_on_volume(sysplex, volser),
            None => Self::not_cataloged(sysplex, name),
        }
    }
}

fn expiry_of(date: Date) -> String {
    if date == Date::PERMANENT {
        return "it never expires".to_owned();
    }
    format!("it does not expire until {date}")
}
