//! Small Hercules images for the tests.

use std::collections::BTreeMap;
use std::io::Write;

use super::build_dcollect::{Record, described};
use crate::ebcdic::{encode, encode_padded};
use crate::model::{Geometry, Unit};

pub const CYLINDERS: u32 = 2;
/// The VTOC is this track and the next.
pub const VTOC: u32 = 1;

#[derive(Debug, Clone, Copy)]
pub enum Format {
    Plain,
    /// `method` is 0 for none, 1 for zlib and 2 for bzip2.
    Compressed {
        wide: bool,
        big_endian: bool,
        method: u8,
    },
}

pub const ZLIB: Format = Format::Compressed {
    wide: false,
    big_endian: false,
    method: 1,
};

/// A key and data.
type Block = (Vec<u8>, Vec<u8>);

pub struct Disk {
    geometry: Geometry,
    pub tracks: BTreeMap<u32, Vec<Block>>,
}

/// A format-1 DSCB, without extents, of a data set that was last written on its first track.
pub fn identifier(name: &str, dsorg: u16, recfm: u8, lrecl: u16) -> Record {
    let dscb = Record::zeros(140)
        .text(0, 44, name)
        .put(44, &[0xF1])
        .half(51, 1)
        .put(53, &[124, 0, 60])
        .half(82, dsorg);
    dscb.put(84, &[recfm])
        .half(86, 800)
        .half(88, lrecl)
        .word(94, 0x8000_0005)
        .put(98, &[0, 0, 1])
}

pub fn cards(lines: &[&str]) -> Vec<u8> {
    lines
        .iter()
        .flat_map(|line| encode_padded(line, 80))
        .collect()
}

impl Disk {
    pub fn new(unit: Unit, volser: &str) -> Self {
        let mut disk = Self {
            geometry: unit.geometry().unwrap(),
            tracks: BTreeMap::new(),
        };
        let label = Record::zeros(80)
            .text(0, 4, "VOL1")
            .text(4, 6, volser)
            .put(11, &disk.cchh(VTOC))
            .put(15, &[1]);
        disk.tracks.insert(
            0,
            vec![
                (encode("IPL1"), vec![0; 24]),
                (encode("IPL2"), vec![0; 144]),
                (encode("VOL1"), label.0),
            ],
        );
        let format_4 = Record::zeros(140)
            .put(0, &[4; 44])
            .put(44, &[0xF4])
            .half(62, CYLINDERS as u16);
        disk.add_dscb(format_4.put(105, &disk.extent((VTOC, 2))));
        disk
    }

    fn cchh(&self, track: u32) -> [u8; 4] {
        let heads = self.geometry.tracks_per_cylinder;
        (((track / heads) << 16) | (track % heads)).to_be_bytes()
    }

    fn extent(&self, (start, tracks): (u32, u32)) -> Vec<u8> {
        [
            &[1, 0][..],
            &self.cchh(start),
            &self.cchh(start + tracks - 1),
        ]
        .concat()
    }

    /// Gives the new DSCB's record number.
    fn add_dscb(&mut self, dscb: Record) -> u8 {
        let blocks = self.tracks.entry(VTOC).or_default();
        blocks.push((dscb.0[..44].to_vec(), dscb.0[44..].to_vec()));
        blocks.len() as u8
    }

    /// Enters a data set with up to 16 extents, each a start and a length, in the VTOC.
    pub fn allocate(&mut self, mut format_1: Record, extents: &[(u32, u32)]) {
        let mut format_3 = Record::zeros(140).put(0, &[3; 4]).put(44, &[0xF3]);
        for (position, &extent) in extents.iter().enumerate() {
            match position {
                0..3 => format_1 = format_1.put(105 + 10 * position, &self.extent(extent)),
                3..7 => format_3 = format_3.put(4 + 10 * (position - 3), &self.extent(extent)),
                _ => format_3 = format_3.put(45 + 10 * (position - 7), &self.extent(extent)),
            }
        }
        if extents.len() > 3 {
            format_1 = format_1
                .put(135, &self.cchh(VTOC))
                .put(139, &[self.add_dscb(format_3)]);
        }
        self.add_dscb(format_1.put(59, &[extents.len() as u8]));
    }

    /// Adds blocks to a track. An empty one marks the end of a file.
    pub fn write(&mut self, track: u32, blocks: &[&[u8]]) {
        self.tracks
            .entry(track)
            .or_default()
            .extend(blocks.iter().map(|data| (Vec::new(), data.to_vec())));
    }

    /// A volume with a library, fixed, spanned and binary records, a data set with no space, and a VTOC index.
    pub fn shop(unit: Unit) -> Self {
        let mut disk = Self::new(unit, "SHOP01");
        disk.allocate(
            identifier("SYS1.VTOCIX.SHOP01", 0x4000, 0x80, 2048),
            &[(3, 1)],
        );
        disk.allocate(
            identifier("SHOP.SOURCE", 0x0200, 0x90, 80).put(98, &[0, 1, 2]),
            &[(4, 1), (20, 2)],
        );
        let statistics = Record::zeros(30)
            .put(0, &[1, 4, 0, 0x59])
            .word(4, 0x0124_060F)
            .word(8, 0x0126_005F);
        let statistics = statistics
            .put(12, &[0x13, 0x45])
            .half(14, 3)
            .half(16, 2)
            .half(18, 1)
            .text(20, 10, "OPER1");
        let member = |name: &str, rest: &[u8]| [&encode_padded(name, 8), rest].concat();
        let entries = [
            member("NIGHT", &[0, 0, 4, 0x80]),
            member("NIGHTLY", &[0, 0, 4, 15]),
            statistics.0,
            member("VOID", &[0, 1, 3, 0]),
            vec![0xFF; 8],
            vec![0; 4],
        ]
        .concat();
        let directory = Record::zeros(256)
            .half(0, entries.len() as u16 + 2)
            .put(2, &entries);
        disk.write(
            4,
            &[&directory.0, &[0; 256], &[], &cards(&["//NIGHTLY JOB", ""])],
        );
        disk.write(20, &[&cards(&["  LAST [LINE]"]), &[], &[]]);

        disk.allocate(
            identifier("SHOP.SCRAPS", 0x4000, 0x90, 80),
            &[5, 6, 7, 8, 9, 10, 11, 12].map(|start| (start, 1)),
        );
        (5..=12).for_each(|track| disk.write(track, &[&cards(&[&format!("TRACK {track}")])]));
        disk.allocate(identifier("SHOP.SPANNED", 0x4000, 0x58, 255), &[(13, 1)]);
        let segment = |code: u8, text: &str| Record(described(&encode(text))).put(2, &[code]).0;
        disk.write(
            13,
            &[
                &described(&[segment(0, "WHOLE"), segment(1, "IN ")].concat()),
                &described(&segment(2, "PARTS")),
                &[],
            ],
        );
        disk.allocate(identifier("SHOP.BINARY", 0x4000, 0xC0, 0), &[(14, 1)]);
        disk.write(14, &[&[0, 1, 2], &[]]);
        disk.allocate(identifier("SHOP.MODEL-1", 0, 0, 0).half(86, 0), &[]);
        disk
    }

    /// A track's records, without its home address.
    fn records(&self, track: u32) -> Vec<u8> {
        let count = |number: u8, key: usize, data: usize| {
            [
                &self.cchh(track)[..],
                &[number, key as u8],
                &(data as u16).to_be_bytes(),
            ]
            .concat()
        };
        let mut bytes = [count(0, 0, 8), vec![0; 8]].concat();
        for (number, (key, data)) in (1..).zip(self.tracks.get(&track).into_iter().flatten()) {
            bytes.extend([&count(number, key.len(), data.len())[..], key, data].concat());
        }
        bytes.extend([0xFF; 8]);
        bytes
    }

    pub fn image(&self, format: Format) -> Vec<u8> {
        let (heads, track_size) = (
            self.geometry.tracks_per_cylinder,
            (self.geometry.largest_block + 29).next_multiple_of(512),
        );
        let digits = u16::from_str_radix(&self.geometry.unit.to_string(), 16).unwrap() as u8;
        let header = |id: &[u8]| {
            Record::zeros(512)
                .put(0, id)
                .put(8, &heads.to_le_bytes())
                .put(12, &track_size.to_le_bytes())
                .put(16, &[digits])
                .0
        };
        let Format::Compressed {
            wide,
            big_endian,
            method,
        } = format
        else {
            let track = |track| {
                Record::zeros(track_size as usize)
                    .put(1, &self.cchh(track))
                    .put(5, &self.records(track))
                    .0
            };
            return [header(b"CKD_P370")]
                .into_iter()
                .chain((0..CYLINDERS * heads).map(track))
                .collect::<Vec<_>>()
                .concat();
        };
        let width = if wide { 8 } else { 4 };
        let number = |value: usize, width: usize| {
            let mut bytes = (value as u64).to_le_bytes()[..width].to_vec();
            if big_endian {
                bytes.reverse();
            }
            bytes
        };
        let (level_2, first_track) = (1024 + width, 1024 + width + 256 * 2 * width);
        let (mut table, mut stored) = (Record::zeros(256 * 2 * width), Vec::new());
        for &track in self.tracks.keys() {
            let bytes = [
                &[method][..],
                &self.cchh(track),
                &compress(method, &self.records(track)),
            ]
            .concat();
            let entry = [
                number(first_track + stored.len(), width),
                number(bytes.len(), 2),
                number(bytes.len(), 2),
            ]
            .concat();
            table = table.put(track as usize * 2 * width, &entry);
            stored.extend(bytes);
        }
        let second = Record::zeros(512)
            .put(3, &[u8::from(big_endian) << 1])
            .put(4, &number(1, 4))
            .put(8, &number(256, 4));
        let second = second.put(
            if wide { 16 } else { 12 },
            &number(first_track + stored.len(), width),
        );
        let second = second.put(if wide { 12 } else { 40 }, &CYLINDERS.to_le_bytes());
        [
            header(if wide { b"CKD_C064" } else { b"CKD_C370" }),
            second.0,
            number(level_2, width),
            table.0,
            stored,
        ]
        .concat()
    }
}

fn compress(method: u8, bytes: &[u8]) -> Vec<u8> {
    let mut packed = Vec::new();
    let mut encoder: Box<dyn Write> = match method {
        1 => Box::new(flate2::write::ZlibEncoder::new(
            &mut packed,
            flate2::Compression::fast(),
        )),
        2 => Box::new(bzip2::write::BzEncoder::new(
            &mut packed,
            bzip2::Compression::fast(),
        )),
        _ => Box::new(&mut packed),
    };
    encoder.write_all(bytes).unwrap();
    drop(encoder);
    packed
}
