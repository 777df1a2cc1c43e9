//! The columns of a data set list, written as ISPF writes them.

use compact_str::format_compact;

use crate::command::reply::{Cell, Links, blank, columns};
use crate::engine::inspect::{ListedDataset, Organization};
use crate::model::{EntryKind, Migration};

columns! {
    "datasets" for ListedDataset<'_> as row,
    label: row.entry.name.as_str(),
    links: Links { volser: row.vtoc, ..Links::dataset(row.entry.name) },
        geometry: ListedDataset::geometry(row);
    /// The data set name. Names sort in EBCDIC order: letters before digits.
    name "Data Set Name" 44 main => row.entry.name,
    /// The type of entry: NONVSAM, CLUSTER, DATA, INDEX, AIX, PATH, GDG or ALIAS.
    kind "Type" 7 => row.known_kind(),
    /// The first volume, with + if there are more. MIGRAT1 and MIGRAT2 mean migrated to disk and to
    /// tape, ?????? a GDG base, and ****** the IPL volume.
    volume "Volume" 7 main => volume(row),
    /// All the volumes in the catalog entry.
    volumes "Volumes" 20 => all_volumes(row),
    /// Whether DFSMShsm has migrated it. Its attributes stay blank until it is recalled.
    migrated "Migr" 4 => row.migration().is_some(),
    /// Whether the catalog leads to this data set.
    cataloged "Cat" 3 => row.is_cataloged(),
    /// The organization: PS sequential, PO library, PO-E PDSE, DA direct, VS VSAM, HFS file system.
    dsorg "Dsorg" 5 main => row.organization().derive(Organization::word),
    /// The record format: F fixed, V variable or U undefined; B blocked, S spanned, A or M printer
    /// control.
    recfm "Recfm" 5 main => row.recfm(),
    /// The record length.
    lrecl "Lrecl" -5 main => row.lrecl(),
    /// The block size.
    blksize "Blksz" -5 main => row.blksize(),
    /// The tracks allocated: on all its volumes, or in a list by volume on that one.
    tracks "Tracks" -9 main [Tracks] => row.tracks(),
    /// The share of its space that holds data.
    used_percent "%Used" -5 main => row.used_percent(),
    /// The extents allocated. A plain data set can have 16 on a volume, a PDSE or VSAM component
    /// 123.
    extents "XT" -3 main => row.extents(),
    /// The device type.
    device "Device" 6 => row.device(),
    /// The day it was made.
    created "Created" 10 [Date] => row.created(),
    /// The day it was last opened.
    referenced "Referred" 10 [Date] => row.referenced(),
    /// The day until which it is protected from deletion.
    expires "Expires" 10 [Date] => row.expires(),
    /// The SMS storage class. Only an SMS-managed data set has one.
    storage_class "Storclas" 8 => blank(row.classes().storage),
    /// The SMS management class.
    management_class "Mgmtclas" 8 => blank(row.classes().management),
    /// The SMS data class.
    data_class "Dataclas" 8 => blank(row.classes().data),
    /// The catalog that holds the entry, where a report names it.
    catalog "Catalog" 30 => row.catalog_name(),
    /// The capacity of its tracks, in bytes.
    bytes "Size" -8 [Bytes] => row.bytes(),
    /// The tracks that are allocated and hold no data.
    unused_tracks "Unused" -9 [Tracks] => row.unused_tracks(),
    /// The days since it was last opened or, if it never was, since it was made.
    idle_days "Idle" -5 => row.idle_days(),
    /// The storage group of its first volume.
    storage_group "Group" 8 => blank(row.storage_group()),
    /// NO if it has no secondary quantity, or as many extents as it may have.
    can_grow "Grows" 5 => row.can_grow(),
    /// Whether it is a generation that has left its group, and still takes space.
    rolled_off "Rolled" 6 => row.is_rolled_off(),
    /// What is unusual about it: that it has rolled off, or is not cataloged.
    note "Note" 11 => blank(note(row)),
    /// The tracks that hold data, which some reports give without the size.
    filled_tracks "In use" -9 [Tracks] => row.filled_tracks(),
}

fn note(row: &ListedDataset) -> Option<&'static str> {
    if row.is_rolled_off() {
        return Some("rolled off");
    }
    (!row.is_cataloged()).then_some("uncataloged")
}

fn volume(row: &ListedDataset) -> Cell {
    if let Some(word) = word_for_volume(row) {
        return word.into();
    }
    match row.volumes()[..] {
        [] => Cell::Unknown,
        [only] => only.into(),
        [first, ..] => format_compact!("{first}+").into(),
    }
}

/// What ISPF shows in place of a volume, for a migrated data set or an entry without space.
fn word_for_volume(row: &ListedDataset) -> Option<&'static str> {
    if let Some(level) = row.migration() {
        return Some(match level {
            Migration::Level1 => "MIGRAT1",
            Migration::Level2 => "MIGRAT2",
            Migration::Unknown => "MIGRAT",
        });
    }
    match row.kind() {
        EntryKind::Cluster => Some("*VSAM*"),
        EntryKind::AlternateIndex => Some("*AIX*"),
        EntryKind::Path => Some("*PATH*"),
        EntryKind::Alias => Some("*ALIAS"),
        EntryKind::Gdg => Some("??????"),
        EntryKind::NonVsam | EntryKind::Data | EntryKind::Index => None,
    }
}

fn all_volumes(row: &ListedDataset) -> Cell {
    let volumes = row.volumes();
    let serials = volumes.iter().map(|volser| volser.as_str().into());
    Cell::List(serials.collect())
}
