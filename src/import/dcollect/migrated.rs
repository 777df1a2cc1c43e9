//! The M record: a data set or a cluster that DFSMShsm has migrated.

use super::fields::{classes, kilobytes_to_tracks};
use crate::import::binary::{Fields, Flag, TextField};
use crate::import::dasd::Dcb;
use crate::model::{
    AttributePool, Attributes, Cataloged, Cluster, Dataset, Dsname, Dsntype, Entry, Geometry,
    Migration, Piece, Size, Tracks, Used, Volser, VsamKind,
};

pub const NAME: TextField<44> = TextField::at(24);

const LEVEL: usize = 68;
const DSORG: usize = 70;
const CLASSES: usize = 84;
const RECFM: usize = 180;
const BLKSIZE: usize = 182;
const CREATED: usize = 200;
const EXPIRES: usize = 204;
const REFERENCED: usize = 216;
const ORIGINAL_VOLSER: TextField<6> = TextField::at(228);
const LRECL: usize = 234;

// The bits of the byte at `LEVEL`.
const LEVEL_MASK: u8 = 0xC0;
const LEVEL_1: u8 = 0x40;
const LEVEL_2: u8 = 0x80;

/// The first flag that is on decides, since a zFS is also linear.
const VSAM_KINDS: [(Flag, VsamKind); 5] = [
    (Flag::at(238, 0x20), VsamKind::Zfs),
    (Flag::at(181, 0x80), VsamKind::Esds),
    (Flag::at(181, 0x40), VsamKind::Ksds),
    (Flag::at(181, 0x20), VsamKind::Lds),
    (Flag::at(181, 0x10), VsamKind::Rrds),
];
const DSNTYPES: [(Flag, Dsntype); 2] = [
    (Flag::at(184, 0x10), Dsntype::Library),
    (Flag::at(184, 0x02), Dsntype::Large),
];

/// A size before migration, which is in kilobytes unless a flag says otherwise.
struct SpaceField {
    offset: usize,
    is_in_megabytes: Flag,
}

const ALLOCATED_SPACE: SpaceField = SpaceField {
    offset: 188,
    is_in_megabytes: Flag::at(239, 0x80),
};
const USED_SPACE: SpaceField = SpaceField {
    offset: 192,
    is_in_megabytes: Flag::at(239, 0x40),
};

impl SpaceField {
    fn tracks(&self, record: Fields<'_>, geometry: Geometry) -> Option<Tracks> {
        let mut kilobytes = u64::from(record.fullword(self.offset)?);
        if record.has(self.is_in_megabytes) {
            kilobytes *= 1024;
        }
        Some(kilobytes_to_tracks(kilobytes, geometry))
    }
}

/// The volume that a data set was migrated from.
pub struct Origin {
    pub volser: Volser,
    pub geometry: Geometry,
}

pub fn original_volser(record: Fields<'_>) -> Option<Volser> {
    let volser: Volser = record.name(ORIGINAL_VOLSER)?;
    // This is what a catalog says of any migrated data set, and no real volume.
    if volser.as_str() == "MIGRAT" {
        return None;
    }
    Some(volser)
}

pub fn parse(
    record: Fields<'_>,
    name: Dsname,
    origin: Option<Origin>,
    pool: &mut AttributePool,
) -> Entry {
    let attributes = attributes(record);
    if attributes.is_vsam() {
        let cluster = Cluster {
            kind: record.first_flagged(&VSAM_KINDS),
            classes: attributes.classes,
            migrated: Some(level(record)),
            created: record.packed_date(CREATED),
            expires: record.packed_date(EXPIRES),
            ..Cluster::unknown()
        };
        return Entry::new(name, Some(Cataloged::Cluster(Box::new(cluster))), None);
    }

    let mut dataset = Dataset {
        attributes: pool.share(attributes),
        migrated: Some(level(record)),
        created: record.packed_date(CREATED),
        referenced: record.packed_date(REFERENCED),
        expires: record.packed_date(EXPIRES),
        ..Dataset::default()
    };
    if let Some(origin) = origin {
        add_original_space(&mut dataset, record, &origin);
    }
    Entry::new(name, None, Some(dataset))
}

fn level(record: Fields<'_>) -> Migration {
    match record.bits(LEVEL, LEVEL_MASK) {
        LEVEL_1 => Migration::Level1,
        LEVEL_2 => Migration::Level2,
        _ => Migration::Unknown,
    }
}

fn attributes(record: Fields<'_>) -> Attributes {
    let dcb = Dcb {
        dsorg: record.halfword(DSORG),
        recfm: record.byte(RECFM),
        blksize: record.halfword(BLKSIZE).map(u32::from),
        lrecl: record.fullword(LRECL),
    };
    Attributes {
        dsntype: record.first_flagged(&DSNTYPES),
        classes: classes(record, CLASSES),
        never_referenced: record.is_zero_date(REFERENCED),
        ..dcb.into_attributes()
    }
}

/// Notes where a recall would put the data set, and how large it would be.
fn add_original_space(dataset: &mut Dataset, record: Fields<'_>, origin: &Origin) {
    let mut piece = Piece {
        volser: origin.volser,
        size: Size::Unknown,
    };
    // Data sets that were migrated long ago have zeros for their sizes.
    if let Some(tracks) = ALLOCATED_SPACE.tracks(record, origin.geometry)
        && tracks > Tracks(0)
    {
        piece.size = Size::Unplaced {
            tracks,
            extents: None,
        };
        dataset.used = USED_SPACE.tracks(record, origin.geometry).map(Used::Tracks);
    }
    dataset.pieces.push(piece);
}
