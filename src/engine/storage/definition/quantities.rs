//! From the space that is asked for a component, in any unit, to its tracks and control areas.

use super::checks::LARGEST_NUMBER;
use super::error::{DefinitionError, check_range};
use super::request::{RecordSize, VsamSpace, VsamUnit};
use crate::engine::vsam::Layout;
use crate::model::{Geometry, Space, SpaceUnit};

const KILOBYTE: u64 = 1024;
const MEGABYTE: u64 = 1024 * KILOBYTE;
/// More than any volume has, and far from overflowing when it is rounded up.
const MOST_TRACKS: u32 = 1 << 30;

/// A control area is the smallest of the primary quantity, the secondary and a cylinder, and space
/// is given in whole control areas.
pub fn lay_out_data(
    asked: VsamSpace,
    ci_size: u32,
    size: RecordSize,
    geometry: Geometry,
) -> Result<(Space, Layout), DefinitionError> {
    let cylinder = geometry.tracks_per_cylinder;
    let by_cylinder = Layout::new(ci_size, cylinder, geometry);
    let (primary, secondary) = in_tracks(asked, by_cylinder, size.average, geometry)?;
    let smallest = if secondary == 0 {
        primary
    } else {
        primary.min(secondary)
    };
    let tracks_per_ca = smallest.min(cylinder);
    let (unit, tracks_per_unit) = if tracks_per_ca == cylinder {
        (SpaceUnit::Cylinders, cylinder)
    } else {
        (SpaceUnit::Tracks, 1)
    };
    let in_units = |tracks: u32| tracks.next_multiple_of(tracks_per_ca) / tracks_per_unit;
    let space = Space {
        unit: Some(unit),
        primary: Some(in_units(primary)),
        secondary: Some(in_units(secondary)),
    };
    Ok((space, Layout::new(ci_size, tracks_per_ca, geometry)))
}

/// The primary and the secondary quantity.
pub fn in_tracks(
    asked: VsamSpace,
    layout: Layout,
    record_length: u32,
    geometry: Geometry,
) -> Result<(u32, u32), DefinitionError> {
    let VsamSpace {
        unit,
        primary,
        secondary,
    } = asked;
    check_range("the primary quantity", primary, 1..=LARGEST_NUMBER)?;
    check_range("the secondary quantity", secondary, 0..=LARGEST_NUMBER)?;
    let convert = |quantity: u32| {
        let tracks = match unit {
            VsamUnit::Tracks => quantity,
            VsamUnit::Cylinders => quantity * geometry.tracks_per_cylinder,
            VsamUnit::Records => tracks_for_records(layout, quantity, record_length),
            VsamUnit::Kilobytes => tracks_for_bytes(layout, u64::from(quantity) * KILOBYTE),
            VsamUnit::Megabytes => tracks_for_bytes(layout, u64::from(quantity) * MEGABYTE),
        };
        tracks.min(MOST_TRACKS)
    };
    Ok((convert(primary), convert(secondary)))
}

fn tracks_for_records(layout: Layout, count: u32, length: u32) -> u32 {
    let cis = layout.cis_for(count.into(), length);
    layout.tracks_for(cis).0
}

fn tracks_for_bytes(layout: Layout, bytes: u64) -> u32 {
    let cis = bytes.div_ceil(layout.ci_size.into());
    layout.tracks_for(cis).0
}

/// The index needs a record for each control area of the data, and a few above those.
pub fn index_tracks(index_layout: Layout, data_space: Space, data_layout: Layout) -> u32 {
    let mut areas = data_space.primary.unwrap_or(1);
    if data_space.unit == Some(SpaceUnit::Tracks) {
        areas /= data_layout.tracks_per_ca;
    }
    let higher_records = areas / data_layout.cis_per_ca();
    let records = u64::from(areas + higher_records);
    index_layout.tracks_for(records).0
}
