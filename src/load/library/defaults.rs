//! The attributes and the place of a data set of which the sources have only the contents.

use std::sync::Arc;

use smallvec::smallvec;

use crate::model::{
    Attributes, Contents, Dataset, Device, Dsorg, Geometry, Piece, Size, Space, SpaceUnit, Tracks,
    Used, Volser, Volume,
};

const CARD_LENGTH: u32 = 80;

/// The largest block of which two fit on a track.
const HALF_TRACK: u32 = 27_998;
const LONGEST_BLOCK: u32 = 32_760;
const DESCRIPTOR_LENGTH: u32 = 4;
const LEAST_VARIABLE_LENGTH: u32 = 255;

/// The room that is left for what commands write.
const SPARE_TRACKS: u32 = 15;
const SPARE_DIRECTORY_BLOCKS: u32 = 20;

/// The volume of such data sets. Nothing is known of its space.
pub fn volume() -> Volume {
    Volume::named(Volser::FOLDER, Some(Device::D3390))
}

/// Gives a data set an organization and a record format, where it has none. `noted` are zigi's.
pub fn complete_attributes(dataset: &mut Dataset, noted: Option<Attributes>) {
    if dataset.attributes.dsorg.is_some() {
        return;
    }
    let format = noted.unwrap_or_else(|| format_that_fits(&dataset.contents));
    let is_library = dataset.contents.members().is_some();
    let attributes = Arc::make_mut(&mut dataset.attributes);
    attributes.dsorg = Some(if is_library { Dsorg::Po } else { Dsorg::Ps });
    attributes.recfm = attributes.recfm.or(format.recfm);
    attributes.lrecl = attributes.lrecl.or(format.lrecl);
    attributes.blksize = attributes
        .blksize
        .or(format.blksize)
        .or(usual_block_size(attributes));
}

/// FB 80 if every line fits, and otherwise VB.
fn format_that_fits(contents: &Contents) -> Attributes {
    let longest = contents
        .all_records()
        .iter()
        .map(|records| records.longest())
        .max();
    let longest = u32::try_from(longest.unwrap_or(0)).unwrap_or(u32::MAX);
    let variable_length = longest.saturating_add(DESCRIPTOR_LENGTH);
    let (recfm, lrecl) = if longest <= CARD_LENGTH {
        ("FB", CARD_LENGTH)
    } else {
        (
            "VB",
            variable_length.clamp(LEAST_VARIABLE_LENGTH, LONGEST_BLOCK - DESCRIPTOR_LENGTH),
        )
    };
    Attributes {
        recfm: recfm.parse().ok(),
        lrecl: Some(lrecl),
        ..Attributes::default()
    }
}

fn usual_block_size(attributes: &Attributes) -> Option<u32> {
    let lrecl = attributes.lrecl?;
    if attributes.recfm?.is_fixed() {
        Some(HALF_TRACK.checked_div(lrecl)?.max(1) * lrecl)
    } else {
        Some(HALF_TRACK.max(lrecl.saturating_add(DESCRIPTOR_LENGTH)))
    }
}

/// Puts a data set on the [`volume`], with about the space that its contents would take.
pub fn place(dataset: &mut Dataset) {
    let directory_blocks = dataset.contents.used_directory_blocks();
    let directory_blocks = directory_blocks.map(|used| used + SPARE_DIRECTORY_BLOCKS);
    let directory_tracks = directory_blocks
        .unwrap_or(0)
        .div_ceil(Geometry::D3390.directory_blocks_per_track());
    let used = Tracks(directory_tracks) + data_tracks(dataset);
    let tracks = used + Tracks(SPARE_TRACKS);

    let attributes = Arc::make_mut(&mut dataset.attributes);
    attributes.directory_blocks = attributes.directory_blocks.or(directory_blocks);
    attributes.space = Space {
        unit: Some(SpaceUnit::Tracks),
        primary: Some(tracks.0),
        secondary: Some(SPARE_TRACKS),
    };
    dataset.used = Some(Used::Tracks(used));
    dataset.pieces = smallvec![Piece {
        volser: Volser::FOLDER,
        size: Size::Unplaced {
            tracks,
            extents: Some(1)
        }
    }];
}

/// About the tracks that the records fill.
pub fn data_tracks(dataset: &Dataset) -> Tracks {
    let fixed_length = dataset.attributes.fixed_length();
    let mut bytes = 0;
    for records in dataset.contents.all_records() {
        bytes += match fixed_length {
            Some(length) => records.count() * length as usize,
            None => records.bytes() + records.count() * DESCRIPTOR_LENGTH as usize,
        };
    }
    let tracks = bytes.div_ceil(2 * HALF_TRACK as usize);
    Tracks(tracks.try_into().unwrap_or(u32::MAX))
}
