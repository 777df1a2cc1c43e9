//! Why there is nothing to look at. The caller words it, with the advice that suits its command.

use crate::model::{Dsname, Dsorg, EntryKind, MemberName, UserId, Volser, VolumeStatus};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum InspectError {
    NotCataloged(Dsname),
    NoGeneration {
        base: Dsname,
        relative: i16,
    },
    /// The volume that the caller named does not hold the data set.
    NotOnVolume(Dsname, Volser),
    /// The volume that the catalog names does not hold the data set.
    NotWhereCataloged(Dsname),
    /// The entry is of a type that has no space of its own.
    NotDataset(Dsname, EntryKind),
    Migrated(Dsname),

    NoReadAccess(Dsname, UserId),
    NotLibrary(Dsname, Dsorg),
    /// The source does not give the library's directory.
    MembersUnknown(Dsname),
    NoMember(Dsname, MemberName),
    /// The source does not give the text of the data set or member.
    RecordsUnknown(Dsname, Option<MemberName>),

    NoSuchVolume(Volser),
    NotOnline(Volser, VolumeStatus),
    /// A tape has no VTOC.
    Tape(Volser),
    /// The places of the volume's extents are not known. The word says how its space is known.
    Unmapped(Volser, &'static str),
}
