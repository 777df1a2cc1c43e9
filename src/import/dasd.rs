//! The ways of writing things about disks and data sets that several reports share.

use crate::model::{
    Attributes, CatalogVolser, Cataloged, Date, Device, Dsname, Dsntype, Dsorg, Extent, Geometry,
    Keyword, Recfm, TRACK_MANAGED_CYLINDERS, Unit, VolumePointer,
};

/// With this many heads, as on a 3390, a head's number needs only `EAV_HEAD_BITS` of its halfword.
/// An EAV has the high bits of the cylinder's number in the rest.
const EAV_HEADS: u32 = 15;
const EAV_HEAD_BITS: u32 = 4;

/// The organizations that stand for a DSNTYPE as well.
const TYPED_ORGANIZATIONS: [(&str, Dsorg, Dsntype); 5] = [
    ("PO-E", Dsorg::Po, Dsntype::Library),
    ("PS-E", Dsorg::Ps, Dsntype::Extended),
    ("PS-L", Dsorg::Ps, Dsntype::Large),
    ("VS-E", Dsorg::Vs, Dsntype::Extended),
    ("HFS", Dsorg::Po, Dsntype::Hfs),
];

/// What ISPF's word for an organization stands for, if that is a DSNTYPE as well.
pub fn typed_organization(word: &str) -> Option<(Dsorg, Dsntype)> {
    let &(_, dsorg, dsntype) = TYPED_ORGANIZATIONS
        .iter()
        .find(|(known, ..)| *known == word)?;
    Some((dsorg, dsntype))
}

/// The tracks from one CCHH address to another, both included.
pub fn extent(low: u32, high: u32, geometry: Geometry) -> Option<Extent> {
    let first = track(low, geometry)?;
    let last = track(high, geometry)?;
    if first > last {
        return None;
    }
    Some(Extent::between(first, last.saturating_add(1)))
}

/// The track that a CCHH address names.
pub fn track(cchh: u32, geometry: Geometry) -> Option<u32> {
    let heads = geometry.tracks_per_cylinder;
    let mut cylinder = cchh >> u16::BITS;
    let mut head = cchh & u32::from(u16::MAX);
    if heads == EAV_HEADS {
        let cylinder_high_bits = head >> EAV_HEAD_BITS;
        cylinder |= cylinder_high_bits << u16::BITS;
        head &= (1 << EAV_HEAD_BITS) - 1;
    }
    if head >= heads {
        return None;
    }
    cylinder.checked_mul(heads)?.checked_add(head)
}

/// A year and a day of that year. Zeros, and other impossible days, stand for no date.
pub fn date(year: u16, day: u16) -> Option<Date> {
    let is_never = matches!(year, 1999 | 9999) && day == 999;
    if is_never {
        return Some(Date::PERMANENT);
    }
    let full_year = match year {
        // A short year counts from 1900, except that none is earlier than 1970.
        0..70 => 2000 + year,
        70..256 => 1900 + year,
        _ => year,
    };
    Date::from_ordinal(full_year, day)
}

/// Whether the system made the name up for a temporary data set: `SYSyyddd.Thhmmss.` and more.
pub fn is_temporary(name: &Dsname) -> bool {
    // This rules out nearly every name at little cost.
    if !name.as_ref().starts_with(b"SYS") {
        return false;
    }
    let mut qualifiers = name.qualifiers();
    let date = qualifiers.next().unwrap_or_default();
    let time = qualifiers.next().unwrap_or_default();
    is_numbered(date, "SYS", 5) && is_numbered(time, "T", 6)
}

/// Whether a qualifier is a prefix followed by a number of exactly so many digits.
pub fn is_numbered(qualifier: &str, prefix: &str, digits: usize) -> bool {
    let Some(number) = qualifier.strip_prefix(prefix) else {
        return false;
    };
    number.len() == digits && number.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether a data set is named as the index of a VTOC must be.
pub fn is_vtoc_index(name: &Dsname) -> bool {
    name.as_str().starts_with("SYS1.VTOCIX.")
}

/// The catalog entry of a VSAM component, with a guess from its name at whether it is an index.
pub fn component_by_name(name: &Dsname) -> Cataloged {
    let last_qualifier = name.qualifiers().next_back().unwrap_or_default();
    let is_index = matches!(last_qualifier, "INDEX" | "I" | "IDX" | "INDX" | "CATINDEX");
    Cataloged::component(is_index, None)
}

/// A catalog's pointer to a volume, for reports that give no file number: on a tape it is 1.
pub fn volume_pointer(volser: CatalogVolser, unit: Unit) -> VolumePointer {
    VolumePointer {
        device: unit.code(),
        volser,
        sequence: if unit.is_tape() { 1 } else { 0 },
    }
}

/// A device by the name that a report gives it, which is that of a model or only of a type.
pub fn device(name: &str) -> Option<Device> {
    if let Ok(model) = name.parse() {
        return Some(model);
    }
    let unit: Unit = name.parse().ok()?;
    Some(Device::from(unit))
}

/// The model that a disk of some size is, where only one fits. Otherwise it is just its type.
pub fn model(unit: Unit, cylinders: u32) -> Device {
    let plain_type = Device::from(unit);
    let mut fitting = Vec::new();
    for &device in Device::ALL {
        let is_model_of_type = device.unit() == unit && device != plain_type;
        if is_model_of_type && device.cylinders() == Some(cylinders) {
            fitting.push(device);
        }
    }
    if let [only] = fitting[..] {
        only
    } else if unit == Unit::D3390 && cylinders > TRACK_MANAGED_CYLINDERS {
        Device::D3390A
    } else {
        plain_type
    }
}

/// The fields of a DCB, as DSCBs and DCOLLECT hold them.
pub struct Dcb {
    pub dsorg: Option<u16>,
    pub recfm: Option<u8>,
    pub blksize: Option<u32>,
    pub lrecl: Option<u32>,
}

impl Dcb {
    pub fn into_attributes(self) -> Attributes {
        let mut attributes = Attributes {
            dsorg: self.dsorg.and_then(dsorg),
            ..Attributes::default()
        };
        if attributes.dsorg == Some(Dsorg::Vs) {
            // What the other fields hold for VSAM says nothing of its records.
            return attributes;
        }
        attributes.recfm = self.recfm.and_then(Recfm::from_byte);
        if attributes.recfm.is_some() {
            attributes.blksize = self.blksize;
            attributes.lrecl = self.lrecl;
        } else {
            // Without a record format, a length of zero was never set.
            attributes.blksize = self.blksize.filter(|&length| length > 0);
            attributes.lrecl = self.lrecl.filter(|&length| length > 0);
        }
        attributes
    }
}

/// The organization in a DCB's two bytes.
fn dsorg(bits: u16) -> Option<Dsorg> {
    const VSAM: u16 = 0x0008;
    const UNMOVABLE: u16 = 0x0100;
    const ORGANIZATIONS: [(u16, Dsorg, Dsorg); 4] = [
        (0x8000, Dsorg::Is, Dsorg::Isu),
        (0x4000, Dsorg::Ps, Dsorg::Psu),
        (0x2000, Dsorg::Da, Dsorg::Dau),
        (0x0200, Dsorg::Po, Dsorg::Pou),
    ];

    if bits & VSAM != 0 {
        return Some(Dsorg::Vs);
    }
    let is_unmovable = bits & UNMOVABLE != 0;
    for (mask, movable, unmovable) in ORGANIZATIONS {
        if bits & mask != 0 {
            return Some(if is_unmovable { unmovable } else { movable });
        }
    }
    None
}
