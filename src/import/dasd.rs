//! The ways of writing things about disks that several reports share.

use crate::model::{Date, Dsname, Extent, Geometry};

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
        number.is_some_and(|number| number.len() == digits && number.bytes().all(|byte| byte.is_ascii_digit()))
    };
    name.as_ref().starts_with(b"SYS") && {
        let mut qualifiers = name.qualifiers();
        is_numbered(qualifiers.next(), "SYS", 5) && is_numbered(qualifiers.next(), "T", 6)
    }
}

/// Whether a VSAM component is named like an index, for reports that do not say which it is.
pub fn is_index_name(name: &Dsname) -> bool {
    matches!(name.qualifiers().next_back(), Some("INDEX" | "I" | "IDX" | "INDX" | "CATINDEX"))
}
