//! Writing a disk in each of Hercules's file formats.

use std::io::Write;

use bzip2::write::BzEncoder;
use flate2::write::ZlibEncoder;

use super::disk::{CYLINDERS, Disk};
use super::record::Record;

const HEADER_LENGTH: usize = 512;
const LEVEL_2_ENTRIES: usize = 256;
/// Where the first track starts in an image with 32-bit offsets: after the two headers, a level-1
/// table of one entry, and one level-2 table.
pub const FIRST_TRACK_OFFSET: usize = 2 * HEADER_LENGTH + 4 + LEVEL_2_ENTRIES * 8;

/// The offsets in the first header.
pub mod device_header {
    pub const IDENTIFIER: usize = 0;
    pub const HEADS: usize = 8;
    pub const TRACK_SIZE: usize = 12;
    pub const DEVICE_DIGITS: usize = 16;
}

/// How a compressed image is written.
#[derive(Debug, Clone, Copy)]
pub struct Format {
    pub offsets: Offsets,
    pub byte_order: ByteOrder,
    pub compression: Compression,
}

#[derive(Debug, Clone, Copy)]
pub enum Offsets {
    Bits32,
    Bits64,
}

#[derive(Debug, Clone, Copy)]
pub enum ByteOrder {
    LittleEndian,
    BigEndian,
}

/// Each has the number that stands for it in a track's first byte.
#[derive(Debug, Clone, Copy)]
pub enum Compression {
    None = 0,
    Zlib = 1,
    Bzip2 = 2,
}

/// The usual format.
pub const ZLIB: Format = Format {
    offsets: Offsets::Bits32,
    byte_order: ByteOrder::LittleEndian,
    compression: Compression::Zlib,
};

impl Format {
    pub fn all() -> Vec<Self> {
        let mut formats = Vec::new();
        for compression in [Compression::None, Compression::Zlib, Compression::Bzip2] {
            for byte_order in [ByteOrder::LittleEndian, ByteOrder::BigEndian] {
                for offsets in [Offsets::Bits32, Offsets::Bits64] {
                    formats.push(Self {
                        offsets,
                        byte_order,
                        compression,
                    });
                }
            }
        }
        formats
    }

    fn identifier(self) -> &'static [u8] {
        match self.offsets {
            Offsets::Bits32 => b"CKD_C370",
            Offsets::Bits64 => b"CKD_C064",
        }
    }

    fn offset_width(self) -> usize {
        match self.offsets {
            Offsets::Bits32 => 4,
            Offsets::Bits64 => 8,
        }
    }

    fn number(self, value: usize, width: usize) -> Vec<u8> {
        let mut bytes = (value as u64).to_le_bytes()[..width].to_vec();
        if let ByteOrder::BigEndian = self.byte_order {
            bytes.reverse();
        }
        bytes
    }

    fn offset(self, value: usize) -> Vec<u8> {
        self.number(value, self.offset_width())
    }
}

/// An image that has every track, in order and at its full size.
pub fn plain_image(disk: &Disk) -> Vec<u8> {
    let mut file = first_header(disk, b"CKD_P370");
    for track in 0..CYLINDERS * disk.geometry.tracks_per_cylinder {
        let stored = Record::zeros(track_size(disk) as usize)
            .put(1, &disk.cchh(track))
            .put(5, &disk.track_bytes(track));
        file.extend(stored.bytes);
    }
    file
}

/// A compressed image.
pub fn image(disk: &Disk, format: Format) -> Vec<u8> {
    let entry_length = 2 * format.offset_width();
    let level_2_offset = 2 * HEADER_LENGTH + format.offset_width();
    let mut level_2_table = Record::zeros(LEVEL_2_ENTRIES * entry_length);
    let tracks_offset = level_2_offset + level_2_table.bytes.len();

    let mut tracks = Vec::new();
    for &track in disk.tracks.keys() {
        let stored = stored_track(disk, track, format.compression);
        let offset = format.offset(tracks_offset + tracks.len());
        // An entry gives the length of the track, and then that of the space which it has.
        let length = format.number(stored.len(), 2);
        let entry = [offset, length.clone(), length].concat();
        level_2_table = level_2_table.put(track as usize * entry_length, &entry);
        tracks.extend(stored);
    }

    let mut file = first_header(disk, format.identifier());
    file.extend(second_header(format, tracks_offset + tracks.len()));
    file.extend(format.offset(level_2_offset));
    file.extend(level_2_table.bytes);
    file.extend(tracks);
    file
}

/// The largest block, with room for the home address, record 0, a count and the end mark.
fn track_size(disk: &Disk) -> u32 {
    (disk.geometry.largest_block + 29).next_multiple_of(512)
}

fn first_header(disk: &Disk, identifier: &[u8]) -> Vec<u8> {
    let device_type = disk.geometry.unit.to_string();
    let last_digits = u8::from_str_radix(&device_type[2..], 16).unwrap();
    let heads = disk.geometry.tracks_per_cylinder;
    let header = Record::zeros(HEADER_LENGTH)
        .put(device_header::IDENTIFIER, identifier)
        .put(device_header::HEADS, &heads.to_le_bytes())
        .put(device_header::TRACK_SIZE, &track_size(disk).to_le_bytes())
        .byte(device_header::DEVICE_DIGITS, last_digits);
    header.bytes
}

fn second_header(format: Format, file_size: usize) -> Vec<u8> {
    let options = match format.byte_order {
        ByteOrder::LittleEndian => 0x00,
        ByteOrder::BigEndian => 0x02,
    };
    let level_1_entries = format.number(1, 4);
    let level_2_entries = format.number(LEVEL_2_ENTRIES, 4);
    let size = format.offset(file_size);
    let cylinders = CYLINDERS.to_le_bytes();

    let header = Record::zeros(HEADER_LENGTH)
        .byte(3, options)
        .put(4, &level_1_entries)
        .put(8, &level_2_entries);
    match format.offsets {
        Offsets::Bits32 => header.put(12, &size).put(40, &cylinders).bytes,
        Offsets::Bits64 => header.put(12, &cylinders).put(16, &size).bytes,
    }
}

fn stored_track(disk: &Disk, track: u32, compression: Compression) -> Vec<u8> {
    let mut stored = vec![compression as u8];
    stored.extend(disk.cchh(track));
    stored.extend(compress(disk.track_bytes(track), compression));
    stored
}

fn compress(bytes: Vec<u8>, compression: Compression) -> Vec<u8> {
    match compression {
        Compression::None => bytes,
        Compression::Zlib => {
            let mut encoder = ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
            encoder.write_all(&bytes).unwrap();
            encoder.finish().unwrap()
        }
        Compression::Bzip2 => {
            let mut encoder = BzEncoder::new(Vec::new(), bzip2::Compression::fast());
            encoder.write_all(&bytes).unwrap();
            encoder.finish().unwrap()
        }
    }
}
