//! The D record: the part of a data set that is on one volume.

use smallvec::smallvec;

use super::fields::{classes, kilobytes_to_tracks};
use crate::import::binary::{Fields, Flag, TextField};
use crate::import::dasd::Dcb;
use crate::model::{
    AttributePool, Attributes, Contents, Dataset, Dsntype, Dsorg, Geometry, Piece, Size, SpaceUnit,
    Tracks, Used, Volser,
};

pub const NAME: TextField<44> = TextField::at(24);
pub const VOLSER: TextField<6> = TextField::at(78);
pub const VOLUME_SEQUENCE: usize = 122;

const DSORG: usize = 74;
const RECFM: usize = 76;
const EXTENT_COUNT: usize = 77;
const BLKSIZE: usize = 84;
const LRECL: usize = 86;
const CREATED: usize = 104;
const EXPIRES: usize = 108;
const REFERENCED: usize = 112;
const CLASSES: usize = 132;
const CREATING_JOB: TextField<8> = TextField::at(328);
const CREATING_STEP: TextField<8> = TextField::at(336);
const ENCRYPTION_TYPE: usize = 386;
const KEY_LABEL: TextField<64> = TextField::at(388);

const NO_SPACE_FIGURES: Flag = Flag::at(68, 0x20);
const IS_PDSE: Flag = Flag::at(69, 0x10);
const IS_CHANGED: Flag = Flag::at(69, 0x02);
const IS_HFS: Flag = Flag::at(71, 0x80);
const IS_EXTENDED_FORMAT: Flag = Flag::at(71, 0x40);
const IS_LARGE_FORMAT: Flag = Flag::at(71, 0x08);

/// The encryption type of a data set that is not encrypted.
const NOT_ENCRYPTED: u16 = 0xFFFF;

/// A size in kilobytes. It has a fullword and a doubleword, each with a flag for its validity.
struct SpaceField {
    narrow: usize,
    is_narrow_valid: Flag,
    wide: usize,
    is_wide_valid: Flag,
}

const ALLOCATED_SPACE: SpaceField = SpaceField {
    narrow: 88,
    is_narrow_valid: Flag::at(70, 0x08),
    wide: 352,
    is_wide_valid: Flag::at(320, 0x80),
};
const USED_SPACE: SpaceField = SpaceField {
    narrow: 92,
    is_narrow_valid: Flag::at(70, 0x04),
    wide: 360,
    is_wide_valid: Flag::at(320, 0x40),
};
const SECONDARY_SPACE: SpaceField = SpaceField {
    narrow: 96,
    is_narrow_valid: Flag::at(70, 0x02),
    wide: 368,
    is_wide_valid: Flag::at(320, 0x20),
};

impl SpaceField {
    fn tracks(&self, record: Fields<'_>, geometry: Geometry) -> Option<Tracks> {
        let kilobytes = self.kilobytes(record)?;
        Some(kilobytes_to_tracks(kilobytes, geometry))
    }

    fn kilobytes(&self, record: Fields<'_>) -> Option<u64> {
        if record.has(NO_SPACE_FIGURES) {
            return None;
        }
        if record.has(self.is_wide_valid)
            && let Some(kilobytes) = record.doubleword(self.wide)
        {
            return Some(kilobytes);
        }
        if record.has(self.is_narrow_valid) {
            return record.fullword(self.narrow).map(u64::from);
        }
        None
    }
}

pub fn parse(
    record: Fields<'_>,
    volser: Volser,
    geometry: Geometry,
    pool: &mut AttributePool,
) -> Dataset {
    let attributes = pool.share(attributes(record, geometry));
    let size = match ALLOCATED_SPACE.tracks(record, geometry) {
        Some(tracks) => Size::Unplaced {
            tracks,
            extents: record.byte(EXTENT_COUNT).map(u16::from),
        },
        None => Size::Unknown,
    };
    // How full a VSAM component is comes from its A record.
    let used = if attributes.is_vsam() {
        None
    } else {
        USED_SPACE.tracks(record, geometry).map(Used::Tracks)
    };
    Dataset {
        attributes,
        pieces: smallvec![Piece { volser, size }],
        used,
        migrated: None,
        created: record.packed_date(CREATED),
        referenced: record.packed_date(REFERENCED),
        expires: record.packed_date(EXPIRES),
        contents: Contents::Unknown,
    }
}

fn attributes(record: Fields<'_>, geometry: Geometry) -> Attributes {
    let dcb = Dcb {
        dsorg: record.halfword(DSORG),
        recfm: record.byte(RECFM),
        blksize: record.halfword(BLKSIZE).map(u32::from),
        lrecl: record.halfword(LRECL).map(u32::from),
    };
    let mut attributes = dcb.into_attributes();
    attributes.dsntype = dsntype(record, attributes.dsorg);
    if let Some(Tracks(secondary)) = SECONDARY_SPACE.tracks(record, geometry) {
        attributes.space.unit = Some(SpaceUnit::Tracks);
        attributes.space.secondary = Some(secondary);
    }
    attributes.classes = classes(record, CLASSES);
    attributes.changed = Some(record.has(IS_CHANGED));
    attributes.never_referenced = record.is_zero_date(REFERENCED);
    attributes.creator.job = record.name(CREATING_JOB);
    attributes.creator.step = record.name(CREATING_STEP);
    attributes.key_label = key_label(record);
    attributes
}

fn dsntype(record: Fields<'_>, dsorg: Option<Dsorg>) -> Option<Dsntype> {
    if record.has(IS_HFS) {
        Some(Dsntype::Hfs)
    } else if record.has(IS_PDSE) {
        Some(Dsntype::Library)
    } else if record.has(IS_EXTENDED_FORMAT) {
        Some(Dsntype::Extended)
    } else if dsorg == Some(Dsorg::Ps) && record.has(IS_LARGE_FORMAT) {
        Some(Dsntype::Large)
    } else {
        None
    }
}

fn key_label(record: Fields<'_>) -> Option<Box<str>> {
    if record.halfword(ENCRYPTION_TYPE) == Some(NOT_ENCRYPTED) {
        return None;
    }
    let label: String = record.name(KEY_LABEL)?;
    if !label.is_ascii() {
        return None;
    }
    Some(label.into_boxed_str())
}
