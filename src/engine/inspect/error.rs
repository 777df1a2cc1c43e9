//! Why there is nothing to look at. The caller words it, with the advice that suits its command.

use crate::engine::knowledge::UnknownError;
use crate::model::{Dsname, Dsorg, EntryKind, MemberName, UserId, Volser, VolumeStatus};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum InspectError {
    /// It may well exist, but the sources do not cover it.
    Unknown(UnknownError),
    NotCataloged(Dsname),
    /// The catalog does not have the name, but this volume does.
    OnlyOnVolume(Dsname, Volser),
    BrokenLink(BrokenLink),
    /// A relative generation was asked of an entry of this type.
    NotGroup(Dsname, EntryKind),
    NoGeneration {
        base: Dsname,
        relative: i16,
        /// How many generations the group has.
        active: usize,
    },
    /// The volume that the caller named does not hold the data set.
    NotOnVolume(Dsname, Volser),
    /// The volume that the catalog names does not hold the data set.
    NotWhereCataloged(Dsname),
    /// The source gives the entry, and no volume for it.
    VolumeUnknown(Dsname),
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

/// An alias or a path that leads to no entry of the catalog.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BrokenLink {
    pub name: Dsname,
    pub kind: EntryKind,
    /// The name that it relates to; `None` if the source does not say.
    pub target: Option<Dsname>,
    /// The sources do not cover that name, so the link may be sound after all.
    pub is_target_unknown: bool,
}
