//! The headers that start an image: which device it is of, and how it keeps its tracks.
//!
//! A plain image (CKD) has one header, and then every track in order. A compressed one (CCKD) has
//! a second header, and then two levels of lookup tables with offsets of 32 or 64 bits.

use crate::import::error::ReadError;
use crate::import::input::Input;
use crate::model::{Geometry, Unit};

/// Where the first track of a plain image starts.
pub const DEVICE_HEADER_LENGTH: u64 = 512;
/// Where the level-1 table of a compressed image starts.
pub const BOTH_HEADERS_LENGTH: usize = 1024;

// The device header starts with an identifier such as `CKD_C370`. Its numbers are little-endian.
const STORAGE_LETTER: usize = 4;
const HEADS: usize = 8;
const TRACK_SIZE: usize = 12;
const DEVICE_DIGITS: usize = 16;
const FILE_SEQUENCE: usize = 17;

// The letters that say how the tracks are stored.
const PLAIN: u8 = b'P';
const COMPRESSED: u8 = b'C';
const SHADOW: u8 = b'S';

// Both forms of the second header have these.
const OPTIONS: usize = 515;
const BIG_ENDIAN_OPTION: u8 = 0x02;
const LEVEL_1_ENTRIES: usize = 516;

const WORD_WIDTH: usize = 4;

/// What differs between the 32-bit and the 64-bit form of a compressed image.
struct CompressedForm {
    offset_width: usize,
    file_size_field: usize,
    cylinders_field: usize,
}

const CCKD32: CompressedForm = CompressedForm {
    offset_width: 4,
    file_size_field: 524,
    cylinders_field: 552,
};
const CCKD64: CompressedForm = CompressedForm {
    offset_width: 8,
    file_size_field: 528,
    cylinders_field: 524,
};

/// A stored track's length is a halfword, and no device has longer ones.
const LONGEST_TRACK: u32 = 0x1_0000;
const TRANSFER_AGAIN: &str = "transfer it again, as binary";

type HeaderBytes = [u8; BOTH_HEADERS_LENGTH];

/// Whether a file starts with one of Hercules's identifiers, even one that cannot be read.
pub fn is_image(head: &[u8]) -> bool {
    // An identifier is like `CKD_C370` or, for 64-bit offsets, `CKD_C064`.
    let Some(&[_, _, _, b'_', storage, version, _, _]) = head.first_chunk() else {
        return false;
    };
    let is_disk = head.starts_with(b"CKD") || head.starts_with(b"FBA");
    let is_known_version = matches!(version, b'3' | b'0');
    is_disk && matches!(storage, PLAIN | COMPRESSED | SHADOW) && is_known_version
}

pub struct Header {
    pub geometry: Geometry,
    /// The most bytes that a track takes, unpacked.
    pub track_size: u32,
    /// As many as the file has room for.
    pub cylinders: u32,
    pub is_cut_off: bool,
    /// `None` for a plain image.
    pub tables: Option<Tables>,
}

/// How a compressed image's lookup tables are written.
#[derive(Clone, Copy)]
pub struct Tables {
    pub byte_order: ByteOrder,
    /// The bytes of a file offset: 4 or 8.
    pub offset_width: usize,
    pub level_1_entries: u64,
}

/// The byte order of the machine that wrote the image.
#[derive(Clone, Copy)]
pub enum ByteOrder {
    BigEndian,
    LittleEndian,
}

impl ByteOrder {
    /// The unsigned number of `width` bytes, at most 8, that is at an offset.
    pub fn number(self, bytes: &[u8], offset: usize, width: usize) -> Option<u64> {
        let field = bytes.get(offset..offset + width)?;
        let mut padded = [0; 8];
        match self {
            Self::BigEndian => {
                padded[8 - width..].copy_from_slice(field);
                Some(u64::from_be_bytes(padded))
            }
            Self::LittleEndian => {
                padded[..width].copy_from_slice(field);
                Some(u64::from_le_bytes(padded))
            }
        }
    }
}

impl Header {
    pub fn read(input: &mut Input<'_>) -> Result<Self, ReadError> {
        let start = input.read_at(0, BOTH_HEADERS_LENGTH)?;
        let Some(bytes) = start.first_chunk() else {
            let problem = "is cut off: it ends within its header";
            return Err(ReadError::unusable(problem, TRANSFER_AGAIN));
        };
        check_is_whole_ckd_disk(bytes)?;
        let geometry = checked_geometry(bytes)?;
        if bytes[STORAGE_LETTER] == COMPRESSED {
            Ok(Self::compressed(bytes, geometry, input.size()))
        } else {
            Ok(Self::plain(bytes, geometry, input.size()))
        }
    }

    fn plain(bytes: &HeaderBytes, geometry: Geometry, file_size: u64) -> Self {
        let track_size = little_endian_word(bytes, TRACK_SIZE);
        let cylinder_size = u64::from(geometry.tracks_per_cylinder * track_size);
        let size_of_tracks = file_size - DEVICE_HEADER_LENGTH;
        Self {
            geometry,
            track_size,
            cylinders: (size_of_tracks / cylinder_size) as u32,
            // One byte more than whole cylinders is an end-of-file mark.
            is_cut_off: size_of_tracks % cylinder_size > 1,
            tables: None,
        }
    }

    fn compressed(bytes: &HeaderBytes, geometry: Geometry, file_size: u64) -> Self {
        let is_64_bit = bytes.starts_with(b"CKD_C064");
        let form = if is_64_bit { CCKD64 } else { CCKD32 };
        let byte_order = if bytes[OPTIONS] & BIG_ENDIAN_OPTION == 0 {
            ByteOrder::LittleEndian
        } else {
            ByteOrder::BigEndian
        };
        let stated_size = byte_order.number(bytes, form.file_size_field, form.offset_width);
        let tables = Tables {
            byte_order,
            offset_width: form.offset_width,
            level_1_entries: byte_order
                .number(bytes, LEVEL_1_ENTRIES, WORD_WIDTH)
                .unwrap_or(0),
        };
        Self {
            geometry,
            track_size: little_endian_word(bytes, TRACK_SIZE),
            cylinders: little_endian_word(bytes, form.cylinders_field),
            is_cut_off: file_size < stated_size.unwrap_or(0),
            tables: Some(tables),
        }
    }
}

fn little_endian_word(bytes: &HeaderBytes, offset: usize) -> u32 {
    let number = ByteOrder::LittleEndian.number(bytes, offset, WORD_WIDTH);
    number.unwrap_or(0) as u32
}

fn check_is_whole_ckd_disk(bytes: &HeaderBytes) -> Result<(), ReadError> {
    if bytes.starts_with(b"FBA") {
        return Err(ReadError::unusable(
            "is an image of an FBA disk, which z/OS does not use",
            "name images of CKD disks",
        ));
    }
    if bytes[STORAGE_LETTER] == SHADOW {
        return Err(ReadError::unusable(
            "is a shadow file, which holds only changes",
            "make a whole image with dasdcopy and sf=",
        ));
    }
    if bytes[STORAGE_LETTER] == PLAIN && bytes[FILE_SEQUENCE] > 0 {
        return Err(ReadError::unusable(
            "is one of several files of a large image",
            "make one compressed file with dasdcopy",
        ));
    }
    Ok(())
}

/// The geometry of the device, if it is a known one and the header's own figures agree with it.
fn checked_geometry(bytes: &HeaderBytes) -> Result<Geometry, ReadError> {
    let digits = bytes[DEVICE_DIGITS];
    let Some(geometry) = unit(digits).and_then(Unit::geometry) else {
        return Err(ReadError::unusable(
            format!("is an image of a device whose type ends in {digits:02X}"),
            "zplex reads 2314, 3330, 3340, 3350, 3375, 3380, 3390 and 9345",
        ));
    };
    let heads = little_endian_word(bytes, HEADS);
    let track_size = little_endian_word(bytes, TRACK_SIZE);
    let possible_sizes = geometry.largest_block..=LONGEST_TRACK;
    if heads != geometry.tracks_per_cylinder || !possible_sizes.contains(&track_size) {
        let unit = geometry.unit;
        let problem = format!(
            "has a damaged header: a {unit} has no {heads} heads and tracks of {track_size} bytes"
        );
        return Err(ReadError::unusable(problem, TRANSFER_AGAIN));
    }
    Ok(geometry)
}

/// Hercules names a device by the last two digits of its type.
fn unit(digits: u8) -> Option<Unit> {
    match digits {
        0x14 => Some(Unit::D2314),
        0x30 => Some(Unit::D3330),
        0x40 => Some(Unit::D3340),
        0x50 => Some(Unit::D3350),
        0x75 => Some(Unit::D3375),
        0x80 => Some(Unit::D3380),
        0x90 => Some(Unit::D3390),
        0x45 => Some(Unit::D9345),
        _ => None,
    }
}
