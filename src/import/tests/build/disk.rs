//! A small disk with a label and a VTOC, as the blocks on its tracks.

use std::collections::BTreeMap;

use super::record::{Record, dsorg, recfm};
use crate::ebcdic::{encode, encode_padded};
use crate::model::{Extent, Geometry, Unit};

pub const CYLINDERS: u32 = 2;
pub const LABEL_TRACK: u32 = 0;
/// The VTOC is this track and the next.
pub const VTOC_TRACK: u32 = 1;
/// The data of the block that marks the end of a file.
pub const END_OF_FILE: &[u8] = &[];

const DSCB_LENGTH: usize = 140;
const DSCB_KEY_LENGTH: usize = 44;

/// The offsets in the volume label.
mod label {
    pub const VOLSER: usize = 4;
    pub const VTOC_TRACK: usize = 11;
    pub const VTOC_RECORD: usize = 15;
}

/// The offsets in a DSCB, which is of format 1 unless the name says otherwise.
pub mod dscb {
    pub const FORMAT: usize = 44;
    pub const VOLUME_SEQUENCE: usize = 51;
    pub const CREATED: usize = 53;
    pub const EXTENT_COUNT: usize = 59;
    pub const REFERENCED: usize = 75;
    pub const DSORG: usize = 82;
    pub const RECFM: usize = 84;
    pub const BLKSIZE: usize = 86;
    pub const LRECL: usize = 88;
    pub const SPACE_REQUEST: usize = 94;
    pub const LAST_BLOCK: usize = 98;
    pub const EXTENTS: [usize; 3] = [105, 115, 125];
    pub const NEXT_TRACK: usize = 135;
    pub const NEXT_RECORD: usize = 139;
    pub const FORMAT_3_EXTENTS: [usize; 13] =
        [4, 14, 24, 34, 45, 55, 65, 75, 85, 95, 105, 115, 125];
    pub const FORMAT_4_CYLINDERS: usize = 62;
    pub const FORMAT_4_VTOC_EXTENT: usize = 105;
}

pub struct Block {
    key: Vec<u8>,
    data: Vec<u8>,
}

pub struct Disk {
    pub geometry: Geometry,
    /// Only those that have been written.
    pub tracks: BTreeMap<u32, Vec<Block>>,
}

/// A format-1 DSCB, without extents, of a data set that was last written on its first track.
pub fn format_1(name: &str, dsorg: u16, recfm: u8, lrecl: u16) -> Record {
    const DAY_60_OF_2024: [u8; 3] = [124, 0, 60];
    const FIVE_TRACKS: u32 = 0x8000_0005;
    Record::zeros(DSCB_LENGTH)
        .text(0, DSCB_KEY_LENGTH, name)
        .byte(dscb::FORMAT, 0xF1)
        .halfword(dscb::VOLUME_SEQUENCE, 1)
        .put(dscb::CREATED, &DAY_60_OF_2024)
        .halfword(dscb::DSORG, dsorg)
        .byte(dscb::RECFM, recfm)
        .halfword(dscb::BLKSIZE, 800)
        .halfword(dscb::LRECL, lrecl)
        .fullword(dscb::SPACE_REQUEST, FIVE_TRACKS)
        .put(dscb::LAST_BLOCK, &[0, 0, 1])
}

/// The format-1 DSCB of a sequential data set, FB 80.
pub fn sequential(name: &str) -> Record {
    format_1(name, dsorg::PS, recfm::FB, 80)
}

/// A block of records of 80 bytes.
pub fn cards(lines: &[&str]) -> Vec<u8> {
    let records = lines.iter().flat_map(|line| encode_padded(line, 80));
    records.collect()
}

impl Disk {
    pub fn new(unit: Unit, volser: &str) -> Self {
        let mut disk = Self {
            geometry: unit.geometry().unwrap(),
            tracks: BTreeMap::new(),
        };
        let label = Record::zeros(80)
            .text(0, 4, "VOL1")
            .text(label::VOLSER, 6, volser)
            .put(label::VTOC_TRACK, &disk.cchh(VTOC_TRACK))
            .byte(label::VTOC_RECORD, 1);
        disk.add_block(LABEL_TRACK, &encode("IPL1"), &[0; 24]);
        disk.add_block(LABEL_TRACK, &encode("IPL2"), &[0; 144]);
        disk.add_block(LABEL_TRACK, &encode("VOL1"), &label.bytes);

        let vtoc = disk.extent_descriptor(Extent::between(VTOC_TRACK, VTOC_TRACK + 2));
        let format_4 = Record::zeros(DSCB_LENGTH)
            .put(0, &[4; DSCB_KEY_LENGTH])
            .byte(dscb::FORMAT, 0xF4)
            .halfword(dscb::FORMAT_4_CYLINDERS, CYLINDERS as u16)
            .put(dscb::FORMAT_4_VTOC_EXTENT, &vtoc);
        disk.add_dscb(&format_4);
        disk
    }

    /// Enters a data set with up to 16 extents in the VTOC.
    pub fn allocate(&mut self, mut format_1: Record, extents: &[Extent]) {
        let (first_extents, more_extents) = extents.split_at(extents.len().min(3));
        format_1 = self.with_extents(format_1, &dscb::EXTENTS, first_extents);
        if !more_extents.is_empty() {
            let empty = Record::zeros(DSCB_LENGTH)
                .put(0, &[3; 4])
                .byte(dscb::FORMAT, 0xF3);
            let format_3 = self.with_extents(empty, &dscb::FORMAT_3_EXTENTS, more_extents);
            let record_number = self.add_dscb(&format_3);
            format_1 = format_1
                .put(dscb::NEXT_TRACK, &self.cchh(VTOC_TRACK))
                .byte(dscb::NEXT_RECORD, record_number);
        }
        self.add_dscb(&format_1.byte(dscb::EXTENT_COUNT, extents.len() as u8));
    }

    /// Adds blocks without keys to a track.
    pub fn write(&mut self, track: u32, blocks: &[&[u8]]) {
        for data in blocks {
            self.add_block(track, &[], data);
        }
    }

    /// A track's address.
    pub fn cchh(&self, track: u32) -> [u8; 4] {
        let cylinder = track / self.geometry.tracks_per_cylinder;
        let head = track % self.geometry.tracks_per_cylinder;
        ((cylinder << 16) | head).to_be_bytes()
    }

    /// What a track holds after its home address: record 0, its blocks, and the end mark.
    pub fn track_bytes(&self, track: u32) -> Vec<u8> {
        let record_0 = Block {
            key: Vec::new(),
            data: vec![0; 8],
        };
        let mut blocks = vec![&record_0];
        if let Some(written) = self.tracks.get(&track) {
            blocks.extend(written);
        }

        let mut bytes = Vec::new();
        for (number, block) in blocks.into_iter().enumerate() {
            bytes.extend(self.cchh(track));
            bytes.push(number as u8);
            bytes.push(block.key.len() as u8);
            bytes.extend((block.data.len() as u16).to_be_bytes());
            bytes.extend(&block.key);
            bytes.extend(&block.data);
        }
        bytes.extend([0xFF; 8]);
        bytes
    }

    /// Returns the new block's record number.
    fn add_block(&mut self, track: u32, key: &[u8], data: &[u8]) -> u8 {
        let blocks = self.tracks.entry(track).or_default();
        blocks.push(Block {
            key: key.to_vec(),
            data: data.to_vec(),
        });
        blocks.len() as u8
    }

    /// Returns the new DSCB's record number.
    fn add_dscb(&mut self, dscb: &Record) -> u8 {
        let (key, data) = dscb.bytes.split_at(DSCB_KEY_LENGTH);
        self.add_block(VTOC_TRACK, key, data)
    }

    fn with_extents(&self, mut dscb: Record, offsets: &[usize], extents: &[Extent]) -> Record {
        for (&offset, &extent) in offsets.iter().zip(extents) {
            dscb = dscb.put(offset, &self.extent_descriptor(extent));
        }
        dscb
    }

    fn extent_descriptor(&self, extent: Extent) -> Vec<u8> {
        const DATA_EXTENT: u8 = 1;
        let mut descriptor = vec![DATA_EXTENT, 0];
        descriptor.extend(self.cchh(extent.start));
        descriptor.extend(self.cchh(extent.end() - 1));
        descriptor
    }
}

/// The extent of just one track.
pub fn one_track(track: u32) -> Extent {
    Extent::between(track, track + 1)
}
