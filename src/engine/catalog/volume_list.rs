//! The volume list of CAMLST: building one, and turning it into bytes and back.

use thiserror::Error;

use crate::ebcdic;
use crate::engine::area::Area;
use crate::engine::lookup;
use crate::model::{CatalogVolser, Device, DeviceCode, Keyword, Sysplex, Unit, VolumePointer};

const COUNT_BYTES: usize = 2;
const DEVICE_BYTES: usize = 4;
const VOLSER_BYTES: usize = 6;
const SEQUENCE_BYTES: usize = 2;
const ITEM_BYTES: usize = DEVICE_BYTES + VOLSER_BYTES + SEQUENCE_BYTES;
const MOST_ITEMS: usize = 255;

/// Unit names that share a device type with another, and differ in their features.
pub const DEVICE_VARIANTS: [(&str, DeviceCode); 6] = [
    ("3330-1", DeviceCode(0x3050_200D)),
    ("3400-2", DeviceCode(0x30C0_8003)),
    ("3400-3", DeviceCode(0x3400_8003)),
    ("3400-6", DeviceCode(0x3210_8003)),
    ("3400-9", DeviceCode(0x3300_8003)),
    ("3480X", DeviceCode(0x7804_8080)),
];

#[derive(Debug, Clone, PartialEq, Eq, Error)]
pub enum VolumeListError {
    #[error("the list's count is {0}, and must be 1 to {MOST_ITEMS}")]
    Count(usize),
    #[error("a list with a count of {count} has {} bytes, not {length}", length_for(*count))]
    Length { count: usize, length: usize },
    #[error("item {0} of the list has no valid volume serial in EBCDIC")]
    Volser(usize),
    #[error("the sequence number of {0} must be zero, since it is a direct access volume")]
    Sequence(CatalogVolser),
}

/// The code of a unit name or a device model.
pub fn device_code(name: &str) -> Option<DeviceCode> {
    if let Ok(unit) = name.parse::<Unit>() {
        return Some(unit.code());
    }
    if let Ok(device) = name.parse::<Device>() {
        return Some(device.unit().code());
    }
    let mut variants = DEVICE_VARIANTS.into_iter();
    let (_, code) = variants.find(|(variant, _)| variant.eq_ignore_ascii_case(name))?;
    Some(code)
}

/// A pointer for each volume. If `devices` or `sequences` is too short, its last item is repeated.
/// If it is empty, each volume gets its own device code or its usual sequence number.
pub fn pointers(
    sysplex: &Sysplex,
    volsers: &[CatalogVolser],
    devices: &[DeviceCode],
    sequences: &[u16],
) -> Vec<VolumePointer> {
    let mut pointers = Vec::new();
    for (index, &volser) in volsers.iter().enumerate() {
        let mut pointer = match devices.get(index).or(devices.last()) {
            Some(&device) => lookup::pointer_on_device(device, volser),
            None => lookup::volume_pointer(sysplex, volser),
        };
        if let Some(&sequence) = sequences.get(index).or(sequences.last()) {
            pointer.sequence = sequence;
        }
        pointers.push(pointer);
    }
    pointers
}

pub fn encode(pointers: &[VolumePointer]) -> Area {
    let mut area = Area::default();
    let count = u32::try_from(pointers.len()).ok();
    area.field("Count", "Items in the list")
        .number(COUNT_BYTES, count);
    for pointer in pointers {
        area.field("Device code", device_name(pointer.device))
            .bytes(&pointer.device.0.to_be_bytes());
        area.field("Volume serial", "")
            .text(VOLSER_BYTES, pointer.volser.as_str());
        area.field("Sequence", "The file's number on a tape; zero on a disk")
            .number(SEQUENCE_BYTES, u32::from(pointer.sequence));
    }
    area
}

pub fn decode(bytes: &[u8]) -> Result<Vec<VolumePointer>, VolumeListError> {
    let Some((count, rest)) = bytes.split_first_chunk() else {
        return Err(VolumeListError::Count(0));
    };
    let count = usize::from(u16::from_be_bytes(*count));
    if !(1..=MOST_ITEMS).contains(&count) {
        return Err(VolumeListError::Count(count));
    }
    let length = bytes.len();
    if length != length_for(count) {
        return Err(VolumeListError::Length { count, length });
    }
    let (items, _) = rest.as_chunks();
    let mut pointers = Vec::new();
    for (index, item) in items.iter().enumerate() {
        let pointer = decode_item(item).ok_or(VolumeListError::Volser(index + 1))?;
        if pointer.sequence != 0 && !pointer.device.is_tape() {
            return Err(VolumeListError::Sequence(pointer.volser));
        }
        pointers.push(pointer);
    }
    Ok(pointers)
}

/// `None` if its volume serial is not valid.
fn decode_item(item: &[u8; ITEM_BYTES]) -> Option<VolumePointer> {
    let (device, rest) = item.split_first_chunk()?;
    let (serial, sequence) = rest.split_last_chunk()?;
    let volser: CatalogVolser = ebcdic::decode(serial).parse().ok()?;
    // Parsing forgives lower case and leading blanks, which the catalog does not.
    if ebcdic::encode_padded(volser.as_str(), serial.len()) != serial {
        return None;
    }
    Some(VolumePointer {
        device: DeviceCode(u32::from_be_bytes(*device)),
        volser,
        sequence: u16::from_be_bytes(*sequence),
    })
}

fn length_for(count: usize) -> usize {
    COUNT_BYTES + ITEM_BYTES * count
}

fn device_name(device: DeviceCode) -> &'static str {
    match device.unit() {
        Some(unit) => unit.word(),
        None if device == DeviceCode::INDIRECT => "The system residence volume's",
        None => "Not a known device type",
    }
}
