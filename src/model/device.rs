//! Device types, their models and what fits on their tracks.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::as_text::{self, scalar_schema};
use super::{Keyword, Tracks, keywords};

keywords! {
    /// A generic device type, as LISTDSI and the catalog know it.
    Unit {
        D3390 = "3390",
        D3380 = "3380",
        D9345 = "9345",
        D3375 = "3375",
        D3350 = "3350",
        D3340 = "3340",
        D3330 = "3330",
        D2314 = "2314",
        T3400 = "3400-5",
        T3480 = "3480",
        T3490 = "3490",
        T3590 = "3590-1",
    }
}

keywords! {
    /// A device type, with its model where that is known.
    Device {
        D3390 = "3390",
        D3390M1 = "3390-1",
        D3390M2 = "3390-2",
        D3390M3 = "3390-3",
        D3390M9 = "3390-9",
        D3390M27 = "3390-27",
        D3390M54 = "3390-54",
        D3390A = "3390-A",
        D3380 = "3380",
        D3380A = "3380-A",
        D3380B = "3380-B",
        D3380D = "3380-D",
        D3380J = "3380-J",
        D3380E = "3380-E",
        D3380K = "3380-K",
        D9345 = "9345",
        D9345M1 = "9345-1",
        D9345M2 = "9345-2",
        D3375 = "3375",
        D3350 = "3350",
        D3340 = "3340",
        D3330 = "3330",
        D3330M11 = "3330-11",
        D2314 = "2314",
        T3420 = "3420",
        T3480 = "3480",
        T3490 = "3490",
        T3590 = "3590",
    }
}

impl Device {
    pub fn unit(self) -> Unit {
        match self {
            Self::D3390
            | Self::D3390M1
            | Self::D3390M2
            | Self::D3390M3
            | Self::D3390M9
            | Self::D3390M27
            | Self::D3390M54
            | Self::D3390A => Unit::D3390,
            Self::D3380
            | Self::D3380A
            | Self::D3380B
            | Self::D3380D
            | Self::D3380J
            | Self::D3380E
            | Self::D3380K => Unit::D3380,
            Self::D9345 | Self::D9345M1 | Self::D9345M2 => Unit::D9345,
            Self::D3375 => Unit::D3375,
            Self::D3350 => Unit::D3350,
            Self::D3340 => Unit::D3340,
            Self::D3330 | Self::D3330M11 => Unit::D3330,
            Self::D2314 => Unit::D2314,
            Self::T3420 => Unit::T3400,
            Self::T3480 => Unit::T3480,
            Self::T3490 => Unit::T3490,
            Self::T3590 => Unit::T3590,
        }
    }

    /// The size that a volume has unless its description says otherwise. Tape has none.
    pub fn cylinders(self) -> Option<u32> {
        match self {
            Self::D3390M1 => Some(1113),
            Self::D3390M2 => Some(2226),
            Self::D3390 | Self::D3390M3 => Some(3339),
            Self::D3390M9 => Some(10_017),
            Self::D3390M27 => Some(32_760),
            Self::D3390M54 => Some(65_520),
            Self::D3390A => Some(262_668),
            Self::D3380 | Self::D3380A | Self::D3380B | Self::D3380D | Self::D3380J => Some(885),
            Self::D3380E => Some(1770),
            Self::D3380K => Some(2655),
            Self::D9345 | Self::D9345M1 => Some(1440),
            Self::D9345M2 => Some(2156),
            Self::D3375 => Some(959),
            Self::D3350 => Some(555),
            Self::D3340 => Some(696),
            Self::D3330 => Some(404),
            Self::D3330M11 => Some(808),
            Self::D2314 => Some(200),
            Self::T3420 | Self::T3480 | Self::T3490 | Self::T3590 => None,
        }
    }
}

impl From<Unit> for Device {
    /// The type without a model, such as plain 3390. `Device` declares it before its models.
    fn from(unit: Unit) -> Self {
        let first = Self::ALL.iter().find(|device| device.unit() == unit);
        first.copied().unwrap_or(Self::D3390)
    }
}

impl Unit {
    pub fn is_tape(self) -> bool {
        self.code().is_tape()
    }

    /// The code that a catalog entry holds for it.
    pub fn code(self) -> DeviceCode {
        let code = match self {
            Self::D3390 => 0x3010_200F,
            Self::D3380 => 0x3010_200E,
            Self::D9345 => 0x3010_2004,
            Self::D3375 => 0x3010_200C,
            Self::D3350 => 0x3050_200B,
            Self::D3340 => 0x3050_200A,
            Self::D3330 => 0x3050_2009,
            Self::D2314 => 0x30C0_2008,
            Self::T3400 => 0x3200_8003,
            Self::T3480 => 0x7800_8080,
            Self::T3490 => 0x7804_8081,
            Self::T3590 => 0x7804_8083,
        };
        DeviceCode(code)
    }

    /// The shape of a disk; tape has none.
    pub fn geometry(self) -> Option<Geometry> {
        DISKS.into_iter().find(|disk| disk.unit == self)
    }
}

/// The four bytes that name a device type in a catalog entry. Zero marks an indirect entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct DeviceCode(pub u32);

impl DeviceCode {
    /// What a catalog entry has beside an indirect serial, whose volume is not fixed.
    pub const INDIRECT: Self = Self(0);

    const CLASS_MASK: u16 = 0xFF00;
    const TAPE_CLASS: u16 = 0x8000;
    /// The 3330-11 has a type of its own, but the system lists it as a 3330.
    const CLASS_AND_TYPE_OF_3330_11: u16 = 0x200D;

    /// The last two bytes. The first two hold features that vary.
    fn class_and_type(self) -> u16 {
        (self.0 & 0xFFFF) as u16
    }

    pub fn is_tape(self) -> bool {
        self.class_and_type() & Self::CLASS_MASK == Self::TAPE_CLASS
    }

    /// The device type that it names, whatever its features.
    pub fn unit(self) -> Option<Unit> {
        let wanted = self.class_and_type();
        if wanted == Self::CLASS_AND_TYPE_OF_3330_11 {
            return Some(Unit::D3330);
        }
        let mut units = Unit::ALL.iter().copied();
        units.find(|unit| unit.code().class_and_type() == wanted)
    }
}

/// A device's address, written as up to four hex digits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DeviceNumber(pub u16);

impl fmt::Display for DeviceNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04X}", self.0)
    }
}

impl FromStr for DeviceNumber {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match u16::from_str_radix(text.trim(), 16) {
            Ok(number) => Ok(Self(number)),
            Err(_) => Err(format!(
                "`{text}` is not a device number; write up to four hex digits, such as 0A80"
            )),
        }
    }
}

impl Serialize for DeviceNumber {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        as_text::serialize(self, self.0, serializer)
    }
}

impl<'de> Deserialize<'de> for DeviceNumber {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        as_text::deserialize(deserializer, |number| Some(Self(number)))
    }
}

scalar_schema!(DeviceNumber, "A device number of up to four hex digits.");

/// The shape of a disk.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Geometry {
    pub unit: Unit,
    pub tracks_per_cylinder: u32,
    /// The longest unkeyed block, which is also the figure for bytes a track.
    pub largest_block: u32,
    /// The length of a track with its gaps, as the format-4 DSCB gives it.
    pub track_length: u32,
}

/// Every type of disk, the most usual first.
const DISKS: [Geometry; 8] = [
    Geometry::D3390,
    Geometry {
        unit: Unit::D3380,
        tracks_per_cylinder: 15,
        largest_block: 47_476,
        track_length: 47_968,
    },
    Geometry {
        unit: Unit::D9345,
        tracks_per_cylinder: 15,
        largest_block: 46_456,
        track_length: 48_280,
    },
    Geometry {
        unit: Unit::D3375,
        tracks_per_cylinder: 12,
        largest_block: 35_616,
        track_length: 36_000,
    },
    Geometry {
        unit: Unit::D3350,
        tracks_per_cylinder: 30,
        largest_block: 19_069,
        track_length: 19_254,
    },
    Geometry {
        unit: Unit::D3340,
        tracks_per_cylinder: 12,
        largest_block: 8368,
        track_length: 8535,
    },
    Geometry {
        unit: Unit::D3330,
        tracks_per_cylinder: 19,
        largest_block: 13_030,
        track_length: 13_165,
    },
    Geometry {
        unit: Unit::D2314,
        tracks_per_cylinder: 20,
        largest_block: 7294,
        track_length: 7294,
    },
];

impl Geometry {
    pub const D3390: Self = Self {
        unit: Unit::D3390,
        tracks_per_cylinder: 15,
        largest_block: 56_664,
        track_length: 58_786,
    };

    /// The capacity of some tracks.
    pub fn bytes(self, tracks: Tracks) -> u64 {
        u64::from(tracks.0) * u64::from(self.largest_block)
    }

    /// A track's address, in hex digits CCCCcccH: the low 16 bits of its cylinder, the high 12 bits
    /// of its cylinder, and its head.
    pub fn cchh(self, track: u32) -> u32 {
        let cylinder = track / self.tracks_per_cylinder;
        let head = track % self.tracks_per_cylinder;
        let low_bits = cylinder & 0xFFFF;
        let high_bits = cylinder >> 16;
        (low_bits << 16) | (high_bits << 4) | head
    }

    /// How many blocks with a key and data of these lengths fit on a track.
    pub fn blocks_per_track(self, key_length: u8, data_length: u16) -> u32 {
        let key_length = u32::from(key_length);
        let data_length = u32::from(data_length);
        if self.unit == Unit::D2314 {
            return self.blocks_per_2314_track(key_length, data_length);
        }
        self.track_length / (self.data_space(data_length) + self.key_space(key_length))
    }

    /// The bytes of a track that a block without a key takes, gaps included, by the device's
    /// published formula. The 2314 does not come here, so the last arm is the 3390's.
    fn data_space(self, length: u32) -> u32 {
        match self.unit {
            Unit::D9345 => CELL_BYTES * (18 + cells(length)),
            Unit::D3380 => 32 * (15 + (length + 12).div_ceil(32)),
            Unit::D3375 => 32 * (12 + length.div_ceil(32)),
            Unit::D3350 => 185 + length,
            Unit::D3340 => 167 + length,
            Unit::D3330 => 135 + length,
            _ => CELL_BYTES * (19 + cells(length)),
        }
    }

    /// The bytes that a key adds to [`Self::data_space`], by the same formulas.
    fn key_space(self, length: u32) -> u32 {
        if length == 0 {
            return 0;
        }
        match self.unit {
            Unit::D9345 => CELL_BYTES * (7 + cells(length)),
            Unit::D3380 => 32 * (7 + (length + 12).div_ceil(32)),
            Unit::D3375 => 32 * (5 + length.div_ceil(32)),
            Unit::D3350 => 82 + length,
            Unit::D3340 => 75 + length,
            Unit::D3330 => 56 + length,
            _ => CELL_BYTES * (9 + cells(length)),
        }
    }

    /// The 2314 has a formula of its own, since the last block of a track needs no gap after it.
    fn blocks_per_2314_track(self, key_length: u32, data_length: u32) -> u32 {
        const KEY_GAP: u32 = 45;
        const BLOCK_GAP: u32 = 101;
        let key_gap = if key_length == 0 { 0 } else { KEY_GAP };
        let length = key_length + data_length;
        let last_block = key_gap + length;
        // The gap after a block grows with the block, by the device's tolerance factor.
        let length_with_tolerance = length * 2137 / 2048;
        let other_block = BLOCK_GAP + key_gap + length_with_tolerance;
        match self.track_length.checked_sub(last_block) {
            Some(rest) => 1 + rest / other_block,
            None => 0,
        }
    }

    pub fn dscbs_per_track(self) -> u32 {
        const KEY_LENGTH: u8 = 44;
        const DATA_LENGTH: u16 = 96;
        self.blocks_per_track(KEY_LENGTH, DATA_LENGTH)
    }

    pub fn directory_blocks_per_track(self) -> u32 {
        const KEY_LENGTH: u8 = 8;
        const DATA_LENGTH: u16 = 256;
        self.blocks_per_track(KEY_LENGTH, DATA_LENGTH)
    }

    /// The 4 KiB pages of a PDSE on a track.
    pub fn pages_per_track(self) -> u32 {
        const KEY_LENGTH: u8 = 0;
        const DATA_LENGTH: u16 = 4096;
        self.blocks_per_track(KEY_LENGTH, DATA_LENGTH)
    }
}

/// The unit in which a 3390 or a 9345 divides a track.
const CELL_BYTES: u32 = 34;

/// The cells that a key or data field takes. It has check bytes once as a whole, and again for
/// each segment.
fn cells(length: u32) -> u32 {
    const CHECK_BYTES: u32 = 6;
    const SEGMENT_BYTES: u32 = 232;
    let field_bytes = length + CHECK_BYTES;
    let segments = field_bytes.div_ceil(SEGMENT_BYTES);
    (field_bytes + CHECK_BYTES * segments).div_ceil(CELL_BYTES)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tracks_hold_the_published_numbers_of_blocks() {
        let sizes = [1, 80, 800, 3120, 4096, 6160, 23_440, 27_920, 27_999, 32_760];
        let cases = [
            (Unit::D3390, [86, 78, 39, 15, 12, 8, 2, 2, 1, 1]),
            (Unit::D3380, [93, 83, 36, 13, 10, 7, 2, 1, 1, 1]),
        ];
        for (unit, published) in cases {
            let geometry = unit.geometry().unwrap();
            let blocks = sizes.map(|size| geometry.blocks_per_track(0, size));
            assert_eq!(blocks, published, "{unit}");
        }
    }

    #[test]
    fn tracks_hold_the_published_numbers_of_dscbs_and_directory_blocks() {
        let cases = [
            (Unit::D3390, 50, 45),
            (Unit::D3380, 53, 46),
            (Unit::D9345, 45, 40),
            (Unit::D3375, 51, 43),
            (Unit::D3350, 47, 36),
            (Unit::D3340, 22, 16),
            (Unit::D3330, 39, 28),
            (Unit::D2314, 25, 17),
        ];
        for (unit, dscbs, blocks) in cases {
            let geometry = unit.geometry().unwrap();
            assert_eq!(geometry.dscbs_per_track(), dscbs, "{unit}");
            assert_eq!(geometry.directory_blocks_per_track(), blocks, "{unit}");
        }
    }

    #[test]
    fn a_code_from_a_ucb_names_the_same_type_as_the_catalogs() {
        assert_eq!(DeviceCode(0x3030_200F).unit(), Some(Unit::D3390));
        assert_eq!(DeviceCode(0).unit(), None);
    }
}
