//! The volume list of CAMLST, from pointers to bytes and back.

use thiserror::Error;

use crate::ebcdic;
use crate::engine::area::Area;
use crate::model::{CatalogVolser, DeviceCode, Keyword, VolumePointer};

const ITEM_BYTES: usize = 12;
const MOST_ITEMS: usize = 255;

#[derive(Debug, Clone, PartialEq, Eq, Error)]
pub enum ListError {
    #[error("the list's count is {0}, and must be 1 to {MOST_ITEMS}")]
    Count(usize),
    #[error("a list with a count of {count} has {} bytes, not {length}", 2 + ITEM_BYTES * count)]
    Length { count: usize, length: usize },
    #[error("item {0} of the list has no valid volume serial in EBCDIC")]
    Volser(usize),
    #[error("the sequence number of {0} must be zero, since it is a direct access volume")]
    Sequence(CatalogVolser),
}

pub fn encode(pointers: &[VolumePointer]) -> Area {
    let count = Area::default().number(
        "Count",
        2,
        pointers.len().try_into().ok(),
        "Items in the list",
    );
    pointers.iter().fold(count, |area, pointer| {
        area.raw(
            "Device code",
            &pointer.device.0.to_be_bytes(),
            type_name(pointer.device),
        )
        .text("Volume serial", 6, pointer.volser.as_str(), "")
        .number(
            "Sequence",
            2,
            Some(pointer.sequence.into()),
            "The file's number on a tape; zero on a disk",
        )
    })
}

fn type_name(device: DeviceCode) -> &'static str {
    let unknown = if device.0 == 0 {
        "The system residence volume's"
    } else {
        "Not a known device type"
    };
    device.unit().map_or(unknown, Keyword::word)
}

pub fn decode(bytes: &[u8]) -> Result<Vec<VolumePointer>, ListError> {
    let length = bytes.len();
    let (count, items) = bytes.split_first_chunk().ok_or(ListError::Count(0))?;
    let count = usize::from(u16::from_be_bytes(*count));
    if !(1..=MOST_ITEMS).contains(&count) {
        return Err(ListError::Count(count));
    }
    if items.len() != count * ITEM_BYTES {
        return Err(ListError::Length { count, length });
    }
    let read = |(index, &[a, b, c, d, ref volser @ .., high, low]): (usize, &[u8; ITEM_BYTES])| {
        // Parsing would forgive lower case and leading blanks, which the catalog does not.
        let parsed = ebcdic::decode(volser).parse::<CatalogVolser>().ok();
        let exact =
            parsed.filter(|parsed| ebcdic::encode_padded(parsed.as_str(), volser.len()) == volser);
        let pointer = VolumePointer {
            device: DeviceCode(u32::from_be_bytes([a, b, c, d])),
            volser: exact.ok_or(ListError::Volser(index + 1))?,
            sequence: u16::from_be_bytes([high, low]),
        };
        let is_valid = pointer.device.is_tape() || pointer.sequence == 0;
        if is_valid {
            Ok(pointer)
        } else {
            Err(ListError::Sequence(pointer.volser))
        }
    };
    items.as_chunks().0.iter().enumerate().map(read).collect()
}
