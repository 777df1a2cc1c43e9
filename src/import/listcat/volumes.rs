//! The volumes of one entry, and a component's extents on them.

use smallvec::SmallVec;

use super::labels::VolumeLabel;
use super::values::{ValueError, hexadecimal, parse};
use crate::import::dasd;
use crate::import::error::ReadError;
use crate::import::report::Report;
use crate::model::{
    CatalogVolser, Device, DeviceCode, Extent, Migration, Piece, Size, Unit, Volser, VolumePointer,
};

#[derive(Default)]
pub struct VolumeList {
    volumes: SmallVec<[ListedVolume; 1]>,
    /// The start of an extent whose end is still to come.
    low_address: Option<u32>,
    /// How many volumes are listed as `*`, to be chosen when they are needed.
    pub candidate_count: u8,
    /// The candidates that are listed by their serials.
    pub named_candidates: Vec<Volser>,
    /// How many volumes and extents there are, to check against the limit on an entry's size.
    pub item_count: usize,
}

/// A volume line of a non-VSAM entry, or a VOLUME block of a component.
#[derive(Default)]
struct ListedVolume {
    /// `None` for a candidate, or if it cannot be read.
    volser: Option<CatalogVolser>,
    device: Option<DeviceCode>,
    sequence: u16,
    extents: SmallVec<[Extent; 1]>,
}

impl ListedVolume {
    fn unit(&self) -> Option<Unit> {
        self.device?.unit()
    }

    fn is_migrat(&self) -> bool {
        self.volser
            .is_some_and(|volser| volser.as_ref() == b"MIGRAT")
    }
}

impl VolumeList {
    pub fn is_empty(&self) -> bool {
        self.volumes.is_empty()
    }

    /// Reads a field. A serial opens a volume, and the other fields are about the last one opened.
    pub fn set_field(&mut self, label: VolumeLabel, value: &str) -> Result<(), ValueError> {
        if label == VolumeLabel::Volser {
            // Even an unreadable serial opens one, or its extents would go to the volume before.
            self.volumes.push(ListedVolume::default());
            self.item_count += 1;
        }
        let Some(volume) = self.volumes.last_mut() else {
            return Ok(());
        };
        match label {
            VolumeLabel::Volser if value == "*" => {
                self.candidate_count = self.candidate_count.saturating_add(1);
            }
            VolumeLabel::Volser => volume.volser = Some(parse(value)?),
            VolumeLabel::Device => volume.device = Some(DeviceCode(hexadecimal(value)?)),
            VolumeLabel::FileSequence => volume.sequence = parse(value)?,
            VolumeLabel::VolumeFlag => {
                let is_candidate = value.starts_with("CAND");
                if is_candidate {
                    let named = volume.volser.take().and_then(CatalogVolser::direct);
                    self.named_candidates.extend(named);
                }
            }
            VolumeLabel::LowAddress => self.low_address = Some(hexadecimal(value)?),
            VolumeLabel::HighAddress => {
                if let Some(low) = self.low_address.take()
                    && let Some(geometry) = volume.unit().and_then(Unit::geometry)
                {
                    let high = hexadecimal(value)?;
                    let extent = dasd::extent(low, high, geometry).ok_or(ValueError)?;
                    volume.extents.push(extent);
                    self.item_count += 1;
                }
            }
        }
        Ok(())
    }

    /// The level of migration, if the list has MIGRAT. That is no real volume, so the list is
    /// emptied. Its device type tells the level: disk is the first and tape the second.
    pub fn take_migration(&mut self) -> Option<Migration> {
        let migrat = self.volumes.iter().find(|volume| volume.is_migrat())?;
        let level = match migrat.device {
            None | Some(DeviceCode(0)) => Migration::Unknown,
            Some(device) if device.is_tape() => Migration::Level2,
            Some(_) => Migration::Level1,
        };
        self.volumes.clear();
        Some(level)
    }

    /// Tells the report of the volumes that are named by their own serial.
    pub fn add_to(&self, report: &mut Report) -> Result<(), ReadError> {
        for volume in &self.volumes {
            if let Some(volser) = volume.volser.and_then(CatalogVolser::direct) {
                report.add_volume(volser, volume.unit().map(Device::from))?;
            }
        }
        Ok(())
    }

    /// The catalog's pointer to each volume, once, although a screen copy can repeat a line.
    pub fn pointers(&self) -> SmallVec<[VolumePointer; 1]> {
        let mut pointers: SmallVec<[VolumePointer; 1]> = SmallVec::new();
        for volume in &self.volumes {
            let Some(volser) = volume.volser else {
                continue;
            };
            if pointers.iter().any(|pointer| pointer.volser == volser) {
                continue;
            }
            pointers.push(VolumePointer {
                device: volume.device.unwrap_or(Unit::D3390.code()),
                volser,
                sequence: volume.sequence,
            });
        }
        pointers
    }

    /// The data set's space, volume by volume.
    pub fn pieces(&self) -> SmallVec<[Piece; 1]> {
        let mut pieces = SmallVec::new();
        for pointer in self.pointers() {
            if let Some(volser) = pointer.volser.direct() {
                self.add_pieces_on(volser, &mut pieces);
            }
        }
        pieces
    }

    /// Adds each extent on a volume once or, if none is listed, a piece of unknown size.
    fn add_pieces_on(&self, volser: Volser, pieces: &mut SmallVec<[Piece; 1]>) {
        let first = pieces.len();
        for volume in &self.volumes {
            if volume.volser != Some(volser.into()) {
                continue;
            }
            for &extent in &volume.extents {
                let piece = Piece::placed(volser, extent);
                if !pieces[first..].contains(&piece) {
                    pieces.push(piece);
                }
            }
        }
        if pieces.len() == first {
            pieces.push(Piece {
                volser,
                size: Size::Unknown,
            });
        }
    }
}
