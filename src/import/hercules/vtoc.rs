//! The volume label, and the DSCBs that describe a volume and its data sets.

use foldhash::HashMap;

use super::image::Image;
use crate::ebcdic;
use crate::import::binary::Fields;
use crate::import::dasd;
use crate::import::limits::{Limit, Refusal};
use crate::model::{
    Attributes, Date, Dsname, Dsntype, Dsorg, Eattr, Extent, Geometry, NameError, Password, Space,
    SpaceUnit, Tracks, Volser,
};

const KEY: usize = 44;
const DSCB: usize = 140;
const NEXT_DSCB: usize = 135;
/// The most extents that a data set has on a volume need ten format-3s; there may be a format-9 or format-2 as well.
const LONGEST_CHAIN: usize = 24;

/// A track, and a record on it.
type Address = (u32, u8);

fn address(fields: Fields<'_>, offset: usize, geometry: Geometry) -> Option<Address> {
    Some((
        dasd::track(fields.fullword(offset)?, geometry)?,
        fields.byte(offset + 4)?,
    ))
}

pub struct Label {
    pub volser: Volser,
    vtoc: Option<Address>,
}

pub fn label(image: &mut Image<'_, '_>) -> Result<Option<Label>, Refusal> {
    let Some(track) = image.track(0)? else {
        return Ok(None);
    };
    let label = track
        .blocks()
        .map(|block| Fields(block.data))
        .find(|data| data.0.starts_with(&ebcdic::encode("VOL1")));
    Ok(label.and_then(|label| {
        Some(Label {
            volser: label.name::<_, 6>(4)?,
            vtoc: address(label, 11, image.geometry),
        })
    }))
}

impl Label {
    /// Whether the track that it points to is unreadable, rather than empty.
    pub fn is_vtoc_damaged(&self, image: &mut Image<'_, '_>) -> Result<bool, Refusal> {
        self.vtoc
            .map_or(Ok(false), |(track, _)| Ok(image.track(track)?.is_none()))
    }
}

pub struct Vtoc {
    pub extent: Extent,
    /// Without the alternate cylinders.
    pub cylinders: u32,
    /// The tracks that could not be read.
    pub damaged: Vec<u32>,
    geometry: Geometry,
    /// The format-1s and format-8s, and then the DSCBs that they lead to.
    identifiers: Vec<(Address, [u8; DSCB])>,
    chained: HashMap<Address, [u8; DSCB]>,
}

impl Vtoc {
    /// `None` if the label does not lead to a format-4 DSCB.
    pub fn read(image: &mut Image<'_, '_>, label: &Label) -> Result<Option<Self>, Refusal> {
        let Some((first, record)) = label.vtoc else {
            return Ok(None);
        };
        let track = image.track(first)?;
        let format_4 = track
            .iter()
            .flat_map(|track| track.blocks())
            .find(|block| block.number == record);
        let Some(mut vtoc) =
            format_4.and_then(|block| Self::described_by(Fields(block.whole), image.geometry))
        else {
            return Ok(None);
        };
        for number in vtoc.extent.start..vtoc.extent.end() {
            let Some(track) = image.track(number)? else {
                vtoc.damaged.push(number);
                continue;
            };
            for (address, dscb) in track.blocks().filter_map(|block| {
                Some((
                    (number, block.number),
                    <[u8; DSCB]>::try_from(block.whole).ok()?,
                ))
            }) {
                match dscb[KEY] {
                    0xF1 | 0xF8 => vtoc.identifiers.push((address, dscb)),
                    0xF2 | 0xF3 | 0xF9 => drop(vtoc.chained.insert(address, dscb)),
                    _ => {}
                }
            }
            Limit::Unpacked.check(image.unpacked)?;
        }
        Ok(Some(vtoc))
    }

    fn described_by(format_4: Fields<'_>, geometry: Geometry) -> Option<Self> {
        let data = Fields(
            format_4
                .0
                .get(KEY..)
                .filter(|data| data.first() == Some(&0xF4))?,
        );
        let cylinders = match data.halfword(18)? {
            0xFFFE => data.fullword(88)?,
            cylinders => cylinders.into(),
        };
        let counted_alternates = data.byte(17).filter(|_| data.flag(27, 0x10)).unwrap_or(0);
        let alternates = (u32::from(data.halfword(12)?) / geometry.tracks_per_cylinder)
            .max(counted_alternates.into());
        let extent = extent(data, 61, geometry)
            .filter(|extent| extent.start > 0 && extent.tracks.0 <= 0xFFFF)?;
        let (damaged, identifiers, chained) = Default::default();
        Some(Self {
            extent,
            cylinders: cylinders.saturating_sub(alternates),
            damaged,
            geometry,
            identifiers,
            chained,
        })
    }

    pub fn datasets(&self) -> impl Iterator<Item = Identifier<'_>> {
        self.identifiers.iter().map(|(address, dscb)| Identifier {
            vtoc: self,
            address: *address,
            fields: Fields(dscb),
        })
    }
}

/// An extent descriptor: a type, a sequence number, and the first and last track.
fn extent(fields: Fields<'_>, offset: usize, geometry: Geometry) -> Option<Extent> {
    dasd::extent(
        fields.fullword(offset + 2)?,
        fields.fullword(offset + 6)?,
        geometry,
    )
}

/// A data set's format-1 or format-8 DSCB.
pub struct Identifier<'a> {
    vtoc: &'a Vtoc,
    pub address: Address,
    fields: Fields<'a>,
}

/// One of a data set's extents.
pub struct Held {
    pub extent: Extent,
    /// A track of user labels, which is not among the tracks that hold its data.
    pub is_label: bool,
}

impl Identifier<'_> {
    pub fn name(&self) -> Result<Dsname, NameError> {
        self.fields.parse::<_, KEY>(0).unwrap_or_else(|| "".parse())
    }

    pub fn volume_sequence(&self) -> u16 {
        self.fields.halfword(51).unwrap_or(1)
    }

    /// When it was created, when it was last referenced, and when it expires.
    pub fn dates(&self) -> [Option<Date>; 3] {
        [53, 75, 56].map(|offset| {
            // Systems from before 2000 write only two digits of the year.
            dasd::date(
                self.fields.byte(offset)?.into(),
                self.fields.halfword(offset + 1)?,
            )
        })
    }

    /// The tracks up to the last block written.
    pub fn used(&self) -> Option<Tracks> {
        let high = if self.fields.flag(61, 0x08) {
            self.fields.byte(104)?
        } else {
            0
        };
        let [middle, low, record] = self.fields.array(98)?;
        let track = u32::from_be_bytes([0, high, middle, low]);
        Some(Tracks(if (track, record) == (0, 0) {
            0
        } else {
            track + 1
        }))
    }

    pub fn attributes(&self) -> Attributes {
        let fields = self.fields;
        let length = |offset| fields.halfword(offset).map(u32::from);
        let dcb = dasd::dcb(fields.halfword(82), fields.byte(84), length(86), length(88));
        let bits = |offset, mask: u8| fields.byte(offset).unwrap_or(0) & mask;
        let dsntype = match bits(78, 0x0E) {
            0x0A => Some(Dsntype::Hfs),
            0x08 => Some(Dsntype::Library),
            0x04 => Some(Dsntype::Extended),
            _ => (dcb.dsorg == Some(Dsorg::Ps) && fields.flag(61, 0x08)).then_some(Dsntype::Large),
        };
        let unit = match bits(94, 0xC0) {
            0xC0 => Some(SpaceUnit::Cylinders),
            0x80 => Some(SpaceUnit::Tracks),
            0x40 => Some(SpaceUnit::Blocks),
            _ => None,
        };
        Attributes {
            dsntype,
            key_length: fields.byte(90).filter(|&length| length > 0),
            space: Space {
                unit,
                primary: None,
                secondary: unit.and(fields.fullword(94)).map(|word| word & 0xFF_FFFF),
            },
            eattr: match bits(61, 0x03) {
                1 => Some(Eattr::No),
                2 => Some(Eattr::Opt),
                _ => None,
            },
            password: fields.flag(93, 0x10).then(|| {
                if fields.flag(93, 0x04) {
                    Password::Write
                } else {
                    Password::Read
                }
            }),
            changed: Some(fields.flag(93, 0x02)),
            ..dcb
        }
    }

    /// Its extents in order, and whether they are all that it says it has.
    pub fn extents(&self) -> (Vec<Held>, bool) {
        let geometry = self.vtoc.geometry;
        let next = |dscb: &Fields<'_>| {
            Some(Fields(
                self.vtoc
                    .chained
                    .get(&address(*dscb, NEXT_DSCB, geometry)?)?,
            ))
        };
        let descriptors = std::iter::successors(Some(self.fields), next)
            .take(LONGEST_CHAIN)
            .flat_map(|dscb| {
                let (in_key, in_data) = match dscb.byte(KEY) {
                    Some(0xF1 | 0xF8) => (0..0, 105..NEXT_DSCB),
                    Some(0xF3) => (4..KEY, 45..NEXT_DSCB),
                    _ => (0..0, 0..0),
                };
                in_key
                    .step_by(10)
                    .chain(in_data.step_by(10))
                    .map(move |offset| (dscb, offset))
            });
        let (mut held, mut wanted) = (Vec::new(), self.fields.byte(59).unwrap_or(0));
        for (dscb, offset) in descriptors.filter(|(dscb, offset)| dscb.flag(*offset, 0xFF)) {
            let Some(extent) = extent(dscb, offset, geometry).filter(|_| wanted > 0) else {
                break;
            };
            let is_label = dscb.byte(offset) == Some(0x40);
            wanted -= u8::from(!is_label);
            held.push(Held { extent, is_label });
        }
        (held, wanted == 0)
    }
}
