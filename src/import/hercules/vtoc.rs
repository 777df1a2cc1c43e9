//! The volume label, and the volume table of contents (VTOC) that it points to.

use foldhash::HashMap;

use super::dscb::{
    self, DatasetDscb, Dscb, FORMAT, FORMAT_1, FORMAT_2, FORMAT_3, FORMAT_4, FORMAT_8, FORMAT_9,
    NEXT_DSCB,
};
use super::image::Image;
use super::track::{BlockAddress, Track};
use crate::ebcdic;
use crate::import::binary::{Fields, Flag, TextField};
use crate::import::error::ReadError;
use crate::import::limits::Limit;
use crate::model::{Extent, Geometry, Tracks, Volser};

// The fields of the volume label.
const VOLSER: TextField<6> = TextField::at(4);
const VTOC_ADDRESS: usize = 11;

// The fields of the format-4 DSCB, which describes the volume and the VTOC itself.
const ALTERNATE_TRACKS: usize = 56;
const ALTERNATE_CYLINDERS: usize = 61;
const CYLINDERS: usize = 62;
const COUNTS_ALTERNATE_CYLINDERS: Flag = Flag::at(71, 0x10);
const VTOC_EXTENT: usize = 105;
const EAV_CYLINDERS: usize = 132;

/// Stands for the number of cylinders where that needs more than a halfword.
const SEE_EAV_CYLINDERS: u16 = 0xFFFE;
const LARGEST_VTOC: Tracks = Tracks(0xFFFF);
/// The most extents that a data set has on a volume need ten format-3 DSCBs, and there may be a
/// few of other formats. A longer chain is a loop.
const LONGEST_CHAIN: usize = 24;

// The types of extent descriptor that are not those of data.
const UNUSED_EXTENT: u8 = 0x00;
const USER_LABEL_EXTENT: u8 = 0x40;

pub struct Label {
    pub volser: Volser,
    vtoc_address: Option<BlockAddress>,
}

impl Label {
    /// `None` if the first track has no label with a valid serial.
    pub fn read(image: &mut Image<'_, '_>) -> Result<Option<Self>, ReadError> {
        let Some(track) = image.track(0)? else {
            return Ok(None);
        };
        Ok(Self::find(&track, image.geometry()))
    }

    fn find(track: &Track, geometry: Geometry) -> Option<Self> {
        let identifier = ebcdic::encode("VOL1");
        let mut blocks = track.blocks();
        let block = blocks.find(|block| block.data.starts_with(&identifier))?;
        let label = Fields(block.data);
        Some(Self {
            volser: label.name(VOLSER)?,
            vtoc_address: dscb::block_address(label, VTOC_ADDRESS, geometry),
        })
    }

    /// Whether the track that it points to is unreadable, rather than empty.
    pub fn points_to_damage(&self, image: &mut Image<'_, '_>) -> Result<bool, ReadError> {
        let Some(address) = self.vtoc_address else {
            return Ok(false);
        };
        Ok(image.track(address.track)?.is_none())
    }
}

pub struct Vtoc {
    pub extent: Extent,
    /// The size of the volume, without its alternate cylinders.
    pub cylinders: u32,
    /// The tracks of the VTOC that could not be read.
    pub damaged_tracks: Vec<u32>,
    pub datasets: Vec<DatasetDscb>,
    /// The DSCBs that those of data sets can lead to.
    chained: HashMap<BlockAddress, Dscb>,
    geometry: Geometry,
}

/// The extents of a data set, as far as the VTOC has them.
pub struct DatasetExtents {
    /// All of them, in order.
    pub all: Vec<Extent>,
    /// Those that hold its data, and not a track of user labels.
    pub data: Vec<Extent>,
    /// Whether those that hold its data are as many as its DSCB says.
    pub is_complete: bool,
}

impl Vtoc {
    /// `None` if the label does not lead to a format-4 DSCB.
    pub fn read(image: &mut Image<'_, '_>, label: &Label) -> Result<Option<Self>, ReadError> {
        let Some(address) = label.vtoc_address else {
            return Ok(None);
        };
        let Some(first_track) = image.track(address.track)? else {
            return Ok(None);
        };
        let Some(mut vtoc) = Self::from_format_4(&first_track, address, image.geometry()) else {
            return Ok(None);
        };
        for number in vtoc.extent.start..vtoc.extent.end() {
            let Some(track) = image.track(number)? else {
                vtoc.damaged_tracks.push(number);
                continue;
            };
            vtoc.add_track(number, &track);
            Limit::Unpacked.check(image.unpacked_bytes)?;
        }
        Ok(Some(vtoc))
    }

    /// A VTOC that knows its own place and the volume's size, but no data sets yet.
    fn from_format_4(track: &Track, address: BlockAddress, geometry: Geometry) -> Option<Self> {
        let block = track
            .blocks()
            .find(|block| block.number == address.record)?;
        let format_4 = Fields(block.key_and_data);
        if format_4.byte(FORMAT)? != FORMAT_4 {
            return None;
        }
        let extent = dscb::extent(format_4, VTOC_EXTENT, geometry)?;
        if extent.start == Extent::LABEL.start || extent.tracks > LARGEST_VTOC {
            return None;
        }
        Some(Self {
            extent,
            cylinders: primary_cylinders(format_4, geometry)?,
            damaged_tracks: Vec::new(),
            datasets: Vec::new(),
            chained: HashMap::default(),
            geometry,
        })
    }

    fn add_track(&mut self, number: u32, track: &Track) {
        for block in track.blocks() {
            let Ok(bytes) = Dscb::try_from(block.key_and_data) else {
                continue;
            };
            let address = BlockAddress {
                track: number,
                record: block.number,
            };
            match bytes[FORMAT] {
                FORMAT_1 | FORMAT_8 => self.datasets.push(DatasetDscb { address, bytes }),
                FORMAT_2 | FORMAT_3 | FORMAT_9 => {
                    self.chained.insert(address, bytes);
                }
                _ => {}
            }
        }
    }

    /// Follows a data set's DSCBs until it has all its extents, or meets one that is damaged.
    pub fn extents_of(&self, dataset: &DatasetDscb) -> DatasetExtents {
        let expected = usize::from(dataset.extent_count());
        let mut all = Vec::new();
        let mut data = Vec::new();
        'chain: for dscb in self.chain(&dataset.bytes) {
            for &offset in dscb::extent_offsets(dscb) {
                if data.len() == expected {
                    break 'chain;
                }
                let extent_type = dscb[offset];
                if extent_type == UNUSED_EXTENT {
                    continue;
                }
                let Some(extent) = dscb::extent(Fields(dscb), offset, self.geometry) else {
                    break 'chain;
                };
                all.push(extent);
                if extent_type != USER_LABEL_EXTENT {
                    data.push(extent);
                }
            }
        }
        DatasetExtents {
            is_complete: data.len() == expected,
            all,
            data,
        }
    }

    /// A DSCB, and those that it leads to.
    fn chain<'a>(&'a self, first: &'a Dscb) -> impl Iterator<Item = &'a Dscb> {
        std::iter::successors(Some(first), |dscb| self.next_dscb(dscb)).take(LONGEST_CHAIN)
    }

    fn next_dscb(&self, dscb: &Dscb) -> Option<&Dscb> {
        let address = dscb::block_address(Fields(dscb), NEXT_DSCB, self.geometry)?;
        self.chained.get(&address)
    }
}

/// The cylinders of a volume, without the alternate ones. The DSCB counts those in tracks and may
/// count them in cylinders too; the greater count is taken.
fn primary_cylinders(format_4: Fields<'_>, geometry: Geometry) -> Option<u32> {
    let total = match format_4.halfword(CYLINDERS)? {
        SEE_EAV_CYLINDERS => format_4.fullword(EAV_CYLINDERS)?,
        cylinders => u32::from(cylinders),
    };
    let alternate_tracks = u32::from(format_4.halfword(ALTERNATE_TRACKS)?);
    let mut alternates = alternate_tracks / geometry.tracks_per_cylinder;
    if format_4.has(COUNTS_ALTERNATE_CYLINDERS) {
        let counted = u32::from(format_4.byte(ALTERNATE_CYLINDERS)?);
        alternates = alternates.max(counted);
    }
    Some(total.saturating_sub(alternates))
}
