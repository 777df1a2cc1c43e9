//! Device types, their models and what fits on their tracks.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Keyword, keywords};

keywords! {
    /// A generic device type, as LISTDSI and the catalog know it.
    Unit {
        D3390 = "3390", D3380 = "3380", D9345 = "9345", D3375 = "3375", D3350 = "3350", D3340 = "3340",
        D3330 = "3330", D2314 = "2314",
        T3400 = "3400-5", T3480 = "3480", T3490 = "3490", T3590 = "3590-1",
    }
}

keywords! {
    /// A device type, with its model where that is known.
    Device {
        D3390 = "3390", D3390M1 = "3390-1", D3390M2 = "3390-2", D3390M3 = "3390-3", D3390M9 = "3390-9",
        D3390M27 = "3390-27", D3390M54 = "3390-54", D3390A = "3390-A",
        D3380 = "3380", D3380A = "3380-A", D3380B = "3380-B", D3380D = "3380-D", D3380J = "3380-J",
        D3380E = "3380-E", D3380K = "3380-K",
        D9345 = "9345", D9345M1 = "9345-1", D9345M2 = "9345-2",
        D3375 = "3375", D3350 = "3350", D3340 = "3340", D3330 = "3330", D3330M11 = "3330-11", D2314 = "2314",
        T3420 = "3420", T3480 = "3480", T3490 = "3490", T3590 = "3590",
    }
}

impl Device {
    pub fn unit(self) -> Unit {
        self.facts().0
    }

    /// The size that a volume has unless its description says otherwise. Tape has none.
    pub fn cylinders(self) -> Option<u32> {
        Some(self.facts().1).filter(|&cylinders| cylinders > 0)
    }

    fn facts(self) -> (Unit, u32) {
        match self {
            Self::D3390M1 => (Unit::D3390, 1113),
            Self::D3390M2 => (Unit::D3390, 2226),
            Self::D3390 | Self::D3390M3 => (Unit::D3390, 3339),
            Self::D3390M9 => (Unit::D3390, 10_017),
            Self::D3390M27 => (Unit::D3390, 32_760),
            Self::D3390M54 => (Unit::D3390, 65_520),
            Self::D3390A => (Unit::D3390, 262_668),
            Self::D3380 | Self::D3380A | Self::D3380B | Self::D3380D | Self::D3380J => {
                (Unit::D3380, 885)
            }
            Self::D3380E => (Unit::D3380, 1770),
            Self::D3380K => (Unit::D3380, 2655),
            Self::D9345 | Self::D9345M1 => (Unit::D9345, 1440),
            Self::D9345M2 => (Unit::D9345, 2156),
            Self::D3375 => (Unit::D3375, 959),
            Self::D3350 => (Unit::D3350, 555),
            Self::D3340 => (Unit::D3340, 696),
            Self::D3330 => (Unit::D3330, 404),
            Self::D3330M11 => (Unit::D3330, 808),
            Self::D2314 => (Unit::D2314, 200),
            Self::T3420 => (Unit::T3400, 0),
            Self::T3480 => (Unit::T3480, 0),
            Self::T3490 => (Unit::T3490, 0),
            Self::T3590 => (Unit::T3590, 0),
        }
    }
}

impl From<Unit> for Device {
    /// The device with no model said.
    fn from(unit: Unit) -> Self {
        Self::ALL
            .iter()
            .copied()
            .find(|device| device.unit() == unit)
            .unwrap_or(Self::D3390)
    }
}

impl Unit {
    pub fn is_tape(self) -> bool {
        self.code().is_tape()
    }

    /// The code that a catalog entry holds for it.
    pub fn code(self) -> DeviceCode {
        DeviceCode(match self {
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
        })
    }

    /// The shape of a disk; tape has none.
    pub fn geometry(self) -> Option<Geometry> {
        let (tracks_per_cylinder, largest_block, track_length) = match self {
            Self::D3390 => return Some(Geometry::D3390),
            Self::D3380 => (15, 47_476, 47_968),
            Self::D9345 => (15, 46_456, 48_280),
            Self::D3375 => (12, 35_616, 36_000),
            Self::D3350 => (30, 19_069, 19_254),
            Self::D3340 => (12, 8368, 8535),
            Self::D3330 => (19, 13_030, 13_165),
            Self::D2314 => (20, 7294, 7294),
            Self::T3400 | Self::T3480 | Self::T3490 | Self::T3590 => return None,
        };
        Some(Geometry {
            unit: self,
            tracks_per_cylinder,
            largest_block,
            track_length,
        })
    }
}

/// The four bytes that name a device type in a catalog entry. Zero marks an indirect entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct DeviceCode(pub u32);

impl DeviceCode {
    pub fn is_tape(self) -> bool {
        self.0 & 0xFF00 == 0x8000
    }

    /// The type, told from the last two bytes; the first two hold features that vary.
    pub fn unit(self) -> Option<Unit> {
        match self.0 & 0xFFFF {
            0x200D => Some(Unit::D3330),
            class_and_type => Unit::ALL
                .iter()
                .copied()
                .find(|unit| unit.code().0 & 0xFFFF == class_and_type),
        }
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
        let number = u16::from_str_radix(text.trim(), 16).map(Self);
        number.map_err(|_| {
            format!("`{text}` is not a device number; write up to four hex digits, such as 0A80")
        })
    }
}

impl Serialize for DeviceNumber {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        super::as_text::serialize(self, self.0, serializer)
    }
}

impl<'de> Deserialize<'de> for DeviceNumber {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        super::as_text::deserialize(deserializer, |number| Some(Self(number)))
    }
}

super::as_text::scalar_schema!(DeviceNumber, "A device number of up to four hex digits.");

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

impl Geometry {
    pub const D3390: Self = Self {
        unit: Unit::D3390,
        tracks_per_cylinder: 15,
        largest_block: 56_664,
        track_length: 58_786,
    };

    /// How many blocks with a key and data of these lengths fit on a track.
    pub fn blocks_per_track(self, key: u8, data: u16) -> u32 {
        let (key, data) = (u32::from(key), u32::from(data));
        let if_keyed = |cost: u32| if key == 0 { 0 } else { cost };
        let cells = |bytes: u32| (bytes + 6 + 6 * (bytes + 6).div_ceil(232)).div_ceil(34);
        let cost = match self.unit {
            Unit::D9345 => 34 * (18 + cells(data) + if_keyed(7 + cells(key))),
            Unit::D3380 => {
                32 * (15 + (data + 12).div_ceil(32) + if_keyed(7 + (key + 12).div_ceil(32)))
            }
            Unit::D3375 => 32 * (12 + data.div_ceil(32) + if_keyed(5 + key.div_ceil(32))),
            Unit::D3350 => 185 + data + if_keyed(82 + key),
            Unit::D3340 => 167 + data + if_keyed(75 + key),
            Unit::D3330 => 135 + data + if_keyed(56 + key),
            Unit::D2314 => {
                // The last block of a 2314 track needs no gap after it.
                let (last, other) = (
                    data + if_keyed(45 + key),
                    101 + if_keyed(45) + (key + data) * 2137 / 2048,
                );
                return self
                    .track_length
                    .checked_sub(last)
                    .map_or(0, |rest| 1 + rest / other);
            }
            _ => 34 * (19 + cells(data) + if_keyed(9 + cells(key))),
        };
        self.track_length / cost
    }

    pub fn dscbs_per_track(self) -> u32 {
        self.blocks_per_track(44, 96)
    }

    pub fn directory_blocks_per_track(self) -> u32 {
        self.blocks_per_track(8, 256)
    }

    /// The 4 KiB pages of a PDSE on a track.
    pub fn pages_per_track(self) -> u32 {
        self.blocks_per_track(0, 4096)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tracks_hold_the_published_numbers_of_blocks() {
        let sizes = [1, 80, 800, 3120, 4096, 6160, 23_440, 27_920, 27_999, 32_760];
        let counts =
            |unit: Unit| sizes.map(|size| unit.geometry().unwrap().blocks_per_track(0, size));
        assert_eq!(counts(Unit::D3390), [86, 78, 39, 15, 12, 8, 2, 2, 1, 1]);
        assert_eq!(counts(Unit::D3380), [93, 83, 36, 13, 10, 7, 2, 1, 1, 1]);
    }

    #[test]
    fn tracks_hold_the_published_numbers_of_dscbs_and_directory_blocks() {
        use Unit::*;
        let expected = [
            (D3390, 50, 45),
            (D3380, 53, 46),
            (D9345, 45, 40),
            (D3375, 51, 43),
            (D3350, 47, 36),
        ];
        for (unit, dscbs, blocks) in
            expected
                .into_iter()
                .chain([(D3340, 22, 16), (D3330, 39, 28), (D2314, 25, 17)])
        {
            let geometry = unit.geometry().unwrap();
            assert_eq!(
                (
                    geometry.dscbs_per_track(),
                    geometry.directory_blocks_per_track()
                ),
                (dscbs, blocks),
                "{unit}"
            );
        }
    }

    #[test]
    fn a_code_from_a_ucb_names_the_same_type_as_the_catalogs() {
        assert_eq!(DeviceCode(0x3030_200F).unit(), Some(Unit::D3390));
        assert_eq!(DeviceCode(0).unit(), None);
    }
}
