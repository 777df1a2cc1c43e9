//! The data set control blocks (DSCBs) of a VTOC, and what those of a data set say.
//!
//! A data set has one of format 1, or of format 8 on an EAV. If it has more than three extents,
//! that leads to a chain of format-3 DSCBs, in which one of format 2 or 9 may come first.

use super::track::BlockAddress;
use crate::import::binary::{Fields, Flag, TextField};
use crate::import::dasd::{self, Dcb};
use crate::model::{
    Attributes, Date, Dsname, Dsntype, Dsorg, Eattr, Extent, Geometry, NameError, Password, Space,
    SpaceUnit, Tracks,
};

/// A DSCB's key and data. Offsets count from the start of the key.
pub type Dscb = [u8; 140];

/// Where every DSCB has its format number, as an EBCDIC digit.
pub const FORMAT: usize = 44;
pub const FORMAT_1: u8 = 0xF1;
pub const FORMAT_2: u8 = 0xF2;
pub const FORMAT_3: u8 = 0xF3;
pub const FORMAT_4: u8 = 0xF4;
pub const FORMAT_8: u8 = 0xF8;
pub const FORMAT_9: u8 = 0xF9;
/// Where each DSCB of a data set has the address of the next.
pub const NEXT_DSCB: usize = 135;

// The fields of a format-1 or format-8 DSCB.
const NAME: TextField<44> = TextField::at(0);
const VOLUME_SEQUENCE: usize = 51;
const CREATED: usize = 53;
const EXPIRES: usize = 56;
const EXTENT_COUNT: usize = 59;
const EATTR: usize = 61;
const REFERENCED: usize = 75;
const SMS_INDICATORS: usize = 78;
const DSORG: usize = 82;
const RECFM: usize = 84;
const BLKSIZE: usize = 86;
const LRECL: usize = 88;
const KEY_LENGTH: usize = 90;
/// A byte with the unit, and three with the secondary quantity.
const SPACE_REQUEST: usize = 94;
/// The TTR of the last block written.
const LAST_BLOCK: usize = 98;
/// A third, high byte for that block's track number, in a large format data set.
const LAST_TRACK_HIGH_BYTE: usize = 104;

const IS_LARGE_FORMAT: Flag = Flag::at(61, 0x08);
const HAS_PASSWORD: Flag = Flag::at(93, 0x10);
const IS_PASSWORD_FOR_WRITING_ONLY: Flag = Flag::at(93, 0x04);
const IS_CHANGED: Flag = Flag::at(93, 0x02);

// The bits of the byte at `SMS_INDICATORS`. An HFS data set is marked as a PDSE too.
const PDSE_BIT: u8 = 0x08;
const EXTENDED_FORMAT_BIT: u8 = 0x04;
const HFS_BIT: u8 = 0x02;
const HFS_AND_PDSE_BITS: u8 = HFS_BIT | PDSE_BIT;
const DSNTYPE_MASK: u8 = PDSE_BIT | EXTENDED_FORMAT_BIT | HFS_BIT;

const SPACE_UNIT_MASK: u8 = 0xC0;
const SECONDARY_QUANTITY_MASK: u32 = 0x00FF_FFFF;
const EATTR_MASK: u8 = 0x03;

/// Where a CCHHR address has its record number.
const ADDRESS_RECORD: usize = 4;
// Where an extent descriptor has the CCHH addresses of its tracks.
const EXTENT_FIRST_TRACK: usize = 2;
const EXTENT_LAST_TRACK: usize = 6;

/// Reads a CCHHR address.
pub fn block_address(
    fields: Fields<'_>,
    offset: usize,
    geometry: Geometry,
) -> Option<BlockAddress> {
    let cchh = fields.fullword(offset)?;
    Some(BlockAddress {
        track: dasd::track(cchh, geometry)?,
        record: fields.byte(offset + ADDRESS_RECORD)?,
    })
}

/// Reads an extent descriptor: a type, a sequence number, and the first and last track.
pub fn extent(fields: Fields<'_>, offset: usize, geometry: Geometry) -> Option<Extent> {
    let first = fields.fullword(offset + EXTENT_FIRST_TRACK)?;
    let last = fields.fullword(offset + EXTENT_LAST_TRACK)?;
    dasd::extent(first, last, geometry)
}

/// Where a DSCB has room for a data set's extent descriptors.
pub fn extent_offsets(dscb: &Dscb) -> &'static [usize] {
    match dscb[FORMAT] {
        FORMAT_1 | FORMAT_8 => &[105, 115, 125],
        FORMAT_3 => &[4, 14, 24, 34, 45, 55, 65, 75, 85, 95, 105, 115, 125],
        _ => &[],
    }
}

/// A data set's format-1 or format-8 DSCB.
pub struct DatasetDscb {
    pub address: BlockAddress,
    pub bytes: Dscb,
}

impl DatasetDscb {
    pub fn name(&self) -> Result<Dsname, NameError> {
        if self.fields().has_lower_case(NAME) {
            return Err(NameError {
                found: self.fields().name(NAME).unwrap_or_default(),
                kind: "data set name",
                rule: "it has letters in lower case",
            });
        }
        // A blank name gets the error of an empty one.
        self.fields().parse(NAME).unwrap_or_else(|| "".parse())
    }

    /// Which of the data set's volumes this is, counted from 1.
    pub fn volume_sequence(&self) -> u16 {
        self.fields().halfword(VOLUME_SEQUENCE).unwrap_or(1)
    }

    /// How many extents it says the data set has on this volume, without that of user labels.
    pub fn extent_count(&self) -> u8 {
        self.bytes[EXTENT_COUNT]
    }

    pub fn created(&self) -> Option<Date> {
        self.date(CREATED)
    }

    pub fn referenced(&self) -> Option<Date> {
        self.date(REFERENCED)
    }

    pub fn expires(&self) -> Option<Date> {
        self.date(EXPIRES)
    }

    /// The tracks up to the last block written.
    pub fn used_tracks(&self) -> Option<Tracks> {
        let [middle, low, record] = self.fields().array(LAST_BLOCK)?;
        let high = if self.fields().has(IS_LARGE_FORMAT) {
            self.bytes[LAST_TRACK_HIGH_BYTE]
        } else {
            0
        };
        let last_track = u32::from_be_bytes([0, high, middle, low]);
        let is_never_written = last_track == 0 && record == 0;
        if is_never_written {
            return Some(Tracks(0));
        }
        Some(Tracks(last_track + 1))
    }

    pub fn attributes(&self) -> Attributes {
        let fields = self.fields();
        let dcb = Dcb {
            dsorg: fields.halfword(DSORG),
            recfm: fields.byte(RECFM),
            blksize: fields.halfword(BLKSIZE).map(u32::from),
            lrecl: fields.halfword(LRECL).map(u32::from),
        };
        let from_dcb = dcb.into_attributes();
        Attributes {
            dsntype: self.dsntype(from_dcb.dsorg),
            key_length: fields.byte(KEY_LENGTH).filter(|&length| length > 0),
            space: self.space(),
            eattr: self.eattr(),
            password: self.password(),
            changed: Some(fields.has(IS_CHANGED)),
            never_referenced: fields.array(REFERENCED) == Some([0; 3]),
            ..from_dcb
        }
    }

    fn fields(&self) -> Fields<'_> {
        Fields(&self.bytes)
    }

    /// Reads a byte with the year, and a halfword with the day.
    fn date(&self, offset: usize) -> Option<Date> {
        let year = self.fields().byte(offset)?;
        let day = self.fields().halfword(offset + 1)?;
        dasd::date(year.into(), day)
    }

    fn dsntype(&self, dsorg: Option<Dsorg>) -> Option<Dsntype> {
        let is_large = dsorg == Some(Dsorg::Ps) && self.fields().has(IS_LARGE_FORMAT);
        match self.fields().bits(SMS_INDICATORS, DSNTYPE_MASK) {
            HFS_AND_PDSE_BITS => Some(Dsntype::Hfs),
            PDSE_BIT => Some(Dsntype::Library),
            EXTENDED_FORMAT_BIT => Some(Dsntype::Extended),
            _ => is_large.then_some(Dsntype::Large),
        }
    }

    /// The unit and the secondary quantity. A DSCB does not keep the primary one.
    fn space(&self) -> Space {
        let unit = match self.fields().bits(SPACE_REQUEST, SPACE_UNIT_MASK) {
            0xC0 => SpaceUnit::Cylinders,
            0x80 => SpaceUnit::Tracks,
            0x40 => SpaceUnit::Blocks,
            _ => return Space::default(),
        };
        let request = self.fields().fullword(SPACE_REQUEST);
        Space {
            unit: Some(unit),
            primary: None,
            secondary: request.map(|word| word & SECONDARY_QUANTITY_MASK),
        }
    }

    fn eattr(&self) -> Option<Eattr> {
        match self.fields().bits(EATTR, EATTR_MASK) {
            0x01 => Some(Eattr::No),
            0x02 => Some(Eattr::Opt),
            _ => None,
        }
    }

    fn password(&self) -> Option<Password> {
        if !self.fields().has(HAS_PASSWORD) {
            None
        } else if self.fields().has(IS_PASSWORD_FOR_WRITING_ONLY) {
            Some(Password::Write)
        } else {
            Some(Password::Read)
        }
    }
}
