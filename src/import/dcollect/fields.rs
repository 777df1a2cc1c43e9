//! The kinds of field that several types of record have.

use crate::import::binary::{Fields, TextField};
use crate::model::{Classes, Geometry, SmsName, Tracks};

/// The room that a record has for the name of a class, with its length.
const CLASS_FIELD_LENGTH: usize = 32;
/// Where the name starts within such a field.
const NAME_IN_FIELD: usize = 2;
const LONGEST_SMS_NAME: usize = 8;

/// A size is a number of whole tracks, rounded to kilobytes. This gives that number back.
pub fn kilobytes_to_tracks(kilobytes: u64, geometry: Geometry) -> Tracks {
    let track_bytes = u64::from(geometry.largest_block);
    let bytes = kilobytes.saturating_mul(1024);
    let nearest = bytes.saturating_add(track_bytes / 2) / track_bytes;
    Tracks(u32::try_from(nearest).unwrap_or(u32::MAX))
}

/// A class or a storage group: a halfword with its length, and then its name.
pub fn sms_name(record: Fields<'_>, offset: usize) -> Option<SmsName> {
    let length = usize::from(record.halfword(offset)?);
    let mut name: [u8; LONGEST_SMS_NAME] = record.array(offset + NAME_IN_FIELD)?;
    // Whatever lies past the stated length is no part of the name.
    if let Some(padding) = name.get_mut(length..) {
        padding.fill(0);
    }
    Fields(&name).name(TextField::<LONGEST_SMS_NAME>::at(0))
}

/// The data, storage and management class, which follow one another.
pub fn classes(record: Fields<'_>, offset: usize) -> Classes {
    Classes {
        data: sms_name(record, offset),
        storage: sms_name(record, offset + CLASS_FIELD_LENGTH),
        management: sms_name(record, offset + 2 * CLASS_FIELD_LENGTH),
    }
}
