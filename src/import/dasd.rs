//! The ways of writing things about disks that several reports share.

use crate::model::{
    Attributes, Date, Device, Dsname, Dsorg, Extent, Geometry, Keyword, Recfm,
    TRACK_MANAGED_CYLINDERS, Unit,
};

/// How the name of a VTOC index starts.
pub const VTOC_INDEX: &str = "SYS1.VTOCIX.";

/// The tracks from one CCHH address to another, both included.
pub fn extent(low: u32, high: u32, geometry: Geometry) -> Option<Extent> {
    let (first, last) = (track(low, geometry)?, track(high, geometry)?);
    (first <= last).then(|| Extent::between(first, last.saturating_add(1)))
}

/// The track that a CCHH address names.
pub fn track(cchh: u32, geometry: Geometry) -> Option<u32> {
    let (cylinder, head) = match geometry.tracks_per_cylinder {
        // Fifteen heads need four bits, and an EAV puts the high bits of the cylinder in the other twelve.
        15 => ((cchh >> 16) | ((cchh & 0xFFF0) << 12), cchh & 0xF),
        _ => (cchh >> 16, cchh & 0xFFFF),
    };
    cylinder
        .checked_mul(geometry.tracks_per_cylinder)?
        .checked_add(head)
        .filter(|_| head < geometry.tracks_per_cylinder)
}

/// A year and a day of that year; `None` for the zeros, and other impossible days, that stand for no date.
pub fn date(year: u16, day: u16) -> Option<Date> {
    match (year, day) {
        (1999 | 9999, 999) => Some(Date::PERMANENT),
        (0..70, _) => Date::from_ordinal(2000 + year, day),
        // Two digits, or three counted from 1900.
        (70..256, _) => Date::from_ordinal(1900 + year, day),
        _ => Date::from_ordinal(year, day),
    }
}

/// Whether the system made the name up for a temporary data set: `SYSyyddd.Thhmmss.` and more.
pub fn is_temporary(name: &Dsname) -> bool {
    let is_numbered = |qualifier: Option<&str>, prefix: &str, digits: usize| {
        let number = qualifier.and_then(|qualifier| qualifier.strip_prefix(prefix));
        number.is_some_and(|number| {
            number.len() == digits && number.bytes().all(|byte| byte.is_ascii_digit())
        })
    };
    name.as_ref().starts_with(b"SYS") && {
        let mut qualifiers = name.qualifiers();
        is_numbered(qualifiers.next(), "SYS", 5) && is_numbered(qualifiers.next(), "T", 6)
    }
}

/// Whether a VSAM component is named like an index, for reports that do not say which it is.
pub fn is_index_name(name: &Dsname) -> bool {
    matches!(
        name.qualifiers().next_back(),
        Some("INDEX" | "I" | "IDX" | "INDX" | "CATINDEX")
    )
}

/// A device by the name that a report gives it.
pub fn device(name: &str) -> Option<Device> {
    name.parse()
        .ok()
        .or_else(|| name.parse::<Unit>().ok().map(Device::from))
}

/// The model that a disk of some size is, where only one fits.
pub fn model(unit: Unit, cylinders: u32) -> Device {
    let is_it = |device: &&Device| {
        device.unit() == unit && **device != unit.into() && device.cylinders() == Some(cylinders)
    };
    match Device::ALL.iter().filter(is_it).collect::<Vec<_>>()[..] {
        [&only] => only,
        _ if unit == Unit::D3390 && cylinders > TRACK_MANAGED_CYLINDERS => Device::D3390A,
        _ => unit.into(),
    }
}

/// The organization in a DSCB's two bytes.
fn dsorg(bits: u16) -> Option<Dsorg> {
    let or_unmovable = |movable, unmovable| {
        if bits & 0x0100 == 0 {
            movable
        } else {
            unmovable
        }
    };
    Some(match bits {
        _ if bits & 0x0008 != 0 => Dsorg::Vs,
        _ if bits & 0x8000 != 0 => or_unmovable(Dsorg::Is, Dsorg::Isu),
        _ if bits & 0x4000 != 0 => or_unmovable(Dsorg::Ps, Dsorg::Psu),
        _ if bits & 0x2000 != 0 => or_unmovable(Dsorg::Da, Dsorg::Dau),
        _ if bits & 0x0200 != 0 => or_unmovable(Dsorg::Po, Dsorg::Pou),
        _ => return None,
    })
}

/// The attributes in a DCB, as DSCBs and DCOLLECT hold them. Without a record format, a length of zero is not set.
pub fn dcb(
    dsorg_bits: Option<u16>,
    recfm: Option<u8>,
    blksize: Option<u32>,
    lrecl: Option<u32>,
) -> Attributes {
    let dsorg = dsorg_bits.and_then(dsorg);
    if dsorg == Some(Dsorg::Vs) {
        // What these fields hold for VSAM says nothing of its records.
        return Attributes {
            dsorg,
            ..Attributes::default()
        };
    }
    let recfm = recfm.and_then(Recfm::from_byte);
    let is_set = |length: &u32| *length > 0 || recfm.is_some();
    Attributes {
        dsorg,
        recfm,
        blksize: blksize.filter(is_set),
        lrecl: lrecl.filter(is_set),
        ..Attributes::default()
    }
}
