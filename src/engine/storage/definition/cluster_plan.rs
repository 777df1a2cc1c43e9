//! IDCAMS's defaults and checks: from what is asked of a cluster to what its components will be.

use super::error::{DefinitionError, check_range};
use super::request::{
    ClusterRequest, ComponentRequest, FreeSpacePercents, RecordSize, VsamSpace, VsamUnit,
};
use crate::engine::vsam::{
    CI_OVERHEAD, Key, LARGEST_CI, Layout, PREFERRED_DATA_CI, index_ci_size, valid_ci_size,
};
use crate::model::VsamOption::{self, *};
use crate::model::{ComponentDetails, Geometry, RecordShape, Space, SpaceUnit, VsamKind};

const DEFAULT_KEY: Key = Key {
    length: 64,
    offset: 0,
};
const DEFAULT_RECORD_SIZE: RecordSize = RecordSize {
    average: 4089,
    maximum: 4089,
};
/// That of spanned records, which an alternate index always has.
const DEFAULT_SPANNED_SIZE: RecordSize = RecordSize {
    average: 4086,
    maximum: 32_600,
};
const DEFAULT_SHARE_OPTIONS: [u8; 2] = [1, 3];
const LINEAR_CI_STEP: u32 = 4096;
/// The catalog has three bytes for a quantity, or for the length of a record.
const LARGEST_NUMBER: u32 = 0xFF_FFFF;
/// The key length of the index of a variable-length RRDS, which holds record numbers.
const RECORD_NUMBER_LENGTH: u16 = 4;

pub struct ClusterPlan {
    pub kind: VsamKind,
    pub shape: RecordShape,
    pub share_options: [u8; 2],
    pub data: ComponentPlan,
    pub index: Option<ComponentPlan>,
}

pub struct ComponentPlan {
    pub space: Space,
    pub details: ComponentDetails,
}

impl ClusterPlan {
    /// `data` is all that is asked of the data component, with what it takes from the cluster.
    pub fn new(
        request: &ClusterRequest,
        data: &ComponentRequest,
        geometry: Geometry,
    ) -> Result<Self, DefinitionError> {
        let is_alternate = request.base.is_some();
        let is_spanned = is_alternate || data.either([NonSpanned, Spanned]) == Spanned;
        let default_size = if is_spanned {
            DEFAULT_SPANNED_SIZE
        } else {
            DEFAULT_RECORD_SIZE
        };
        let size = data.record_size.unwrap_or(default_size);
        let kind = kind_of(request, size, is_spanned)?;
        let key = key_of(kind, data)?;
        // The key of an alternate index lies in the records of its base.
        check_records(size, key.filter(|_| !is_alternate), is_spanned)?;
        let share_options = data.share_options.unwrap_or(DEFAULT_SHARE_OPTIONS);
        check_share_options(share_options)?;

        let ci_size = data_ci_size(kind, data.ci_size, size, is_spanned)?;
        let space = data.space.ok_or(DefinitionError::SpaceMissing)?;
        let (space, layout) = lay_out_data(space, ci_size, size, geometry)?;
        let index = match kind {
            VsamKind::Ksds | VsamKind::Vrrds => {
                Some(plan_index(request, key, space, layout, geometry)?)
            }
            _ => None,
        };
        let index_ci = index.as_ref().and_then(|index| index.details.ci_size);
        let least_buffers = 2 * ci_size + index_ci.unwrap_or(0);
        let free = data
            .free_space
            .filter(|_| index.is_some())
            .unwrap_or_default();
        check_free_space(free)?;
        let details = ComponentDetails {
            options: Some(data_options(data, is_alternate, is_spanned)),
            buffer_space: Some(data.buffer_space.unwrap_or(0).max(least_buffers)),
            ci_free_percent: Some(free.ci),
            ca_free_percent: Some(free.ca),
            ..unused_details(layout)
        };
        let has_records = kind != VsamKind::Lds;
        Ok(Self {
            kind,
            shape: RecordShape {
                key_length: key.map(|key| key.length),
                key_offset: key.map(|key| key.offset),
                average_record: Some(if has_records { size.average } else { 0 }),
                maximum_record: Some(if has_records { size.maximum } else { 0 }),
                ci_size: Some(ci_size),
            },
            share_options,
            data: ComponentPlan { space, details },
            index,
        })
    }
}

fn kind_of(
    request: &ClusterRequest,
    size: RecordSize,
    is_spanned: bool,
) -> Result<VsamKind, DefinitionError> {
    match request.kind.unwrap_or(VsamKind::Ksds) {
        VsamKind::Rrds | VsamKind::Vrrds if is_spanned => {
            Err(DefinitionError::SpannedRelativeRecords)
        }
        VsamKind::Rrds | VsamKind::Vrrds if size.average == size.maximum => Ok(VsamKind::Rrds),
        VsamKind::Rrds | VsamKind::Vrrds => Ok(VsamKind::Vrrds),
        VsamKind::Lds | VsamKind::Zfs | VsamKind::PageSpace => Ok(VsamKind::Lds),
        VsamKind::Ksds | VsamKind::UserCatalog => Ok(VsamKind::Ksds),
        VsamKind::Esds => Ok(VsamKind::Esds),
    }
}

fn key_of(kind: VsamKind, data: &ComponentRequest) -> Result<Option<Key>, DefinitionError> {
    if kind != VsamKind::Ksds {
        return match data.key {
            Some(_) => Err(DefinitionError::KeysWithoutIndex),
            None => Ok(None),
        };
    }
    let key = data.key.unwrap_or(DEFAULT_KEY);
    check_key(key)?;
    Ok(Some(key))
}

pub fn check_key(key: Key) -> Result<(), DefinitionError> {
    check_range("a key's length", key.length, 1..=255)
}

pub fn check_records(
    size: RecordSize,
    key: Option<Key>,
    is_spanned: bool,
) -> Result<(), DefinitionError> {
    check_range("a record's length", size.average, 1..=LARGEST_NUMBER)?;
    check_range("a record's length", size.maximum, 1..=LARGEST_NUMBER)?;
    if size.average > size.maximum {
        return Err(DefinitionError::AverageOverMaximum);
    }
    if !is_spanned && size.maximum + CI_OVERHEAD > LARGEST_CI {
        return Err(DefinitionError::RecordNeedsSpanning);
    }
    match key {
        Some(key) => check_key_within(key, size.maximum),
        None => Ok(()),
    }
}

pub fn check_key_within(key: Key, maximum: u32) -> Result<(), DefinitionError> {
    let key_end = key.end();
    if key_end > maximum as usize {
        return Err(DefinitionError::KeyOutsideRecord { key_end, maximum });
    }
    Ok(())
}

pub fn check_share_options([region, system]: [u8; 2]) -> Result<(), DefinitionError> {
    check_range("the first share option", region, 1..=4)?;
    check_range("the second share option", system, 3..=4)
}

pub fn check_free_space(free: FreeSpacePercents) -> Result<(), DefinitionError> {
    check_range("a percentage of free space", free.ci.max(free.ca), 0..=100)
}

fn data_ci_size(
    kind: VsamKind,
    given: Option<u32>,
    size: RecordSize,
    is_spanned: bool,
) -> Result<u32, DefinitionError> {
    if let Some(given) = given {
        check_range("the size of a control interval", given, 1..=LARGEST_CI)?;
    }
    if kind == VsamKind::Lds {
        return Ok(given
            .unwrap_or(LINEAR_CI_STEP)
            .next_multiple_of(LINEAR_CI_STEP));
    }
    let least = if is_spanned {
        0
    } else {
        size.maximum + CI_OVERHEAD
    };
    Ok(valid_ci_size(given.unwrap_or(PREFERRED_DATA_CI).max(least)))
}

/// A control area is the smallest of the primary quantity, the secondary and a cylinder, and space
/// is given in whole control areas.
fn lay_out_data(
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
fn in_tracks(
    asked: VsamSpace,
    layout: Layout,
    record_length: u32,
    geometry: Geometry,
) -> Result<(u32, u32), DefinitionError> {
    const KILOBYTE: u64 = 1024;
    /// More than any volume has, and far from overflowing when it is rounded up.
    const MOST_TRACKS: u32 = 1 << 30;
    check_range("the primary quantity", asked.primary, 1..=LARGEST_NUMBER)?;
    check_range(
        "the secondary quantity",
        asked.secondary,
        0..=LARGEST_NUMBER,
    )?;
    let for_bytes = |bytes: u64| layout.tracks_for(bytes.div_ceil(layout.ci_size.into())).0;
    let convert = |quantity: u32| match asked.unit {
        VsamUnit::Tracks => quantity,
        VsamUnit::Cylinders => quantity * geometry.tracks_per_cylinder,
        VsamUnit::Records => {
            layout
                .tracks_for(layout.cis_for(quantity.into(), record_length))
                .0
        }
        VsamUnit::Kilobytes => for_bytes(u64::from(quantity) * KILOBYTE),
        VsamUnit::Megabytes => for_bytes(u64::from(quantity) * KILOBYTE * KILOBYTE),
    };
    Ok((
        convert(asked.primary).min(MOST_TRACKS),
        convert(asked.secondary).min(MOST_TRACKS),
    ))
}

/// The index needs a record for each control area of the data, and a few above those.
fn plan_index(
    request: &ClusterRequest,
    key: Option<Key>,
    data_space: Space,
    data_layout: Layout,
    geometry: Geometry,
) -> Result<ComponentPlan, DefinitionError> {
    let given_size = request.index.ci_size.or(request.whole.ci_size);
    if let Some(given) = given_size {
        check_range("the size of a control interval", given, 1..=LARGEST_CI)?;
    }
    let key_length = key.map_or(RECORD_NUMBER_LENGTH, |key| key.length);
    let least_size = index_ci_size(key_length, data_layout.cis_per_ca());
    let ci_size = valid_ci_size(given_size.unwrap_or(0).max(least_size));
    let layout = Layout::new(ci_size, 1, geometry);

    let (primary, secondary) = match request.index.space {
        Some(space) => in_tracks(space, layout, ci_size - CI_OVERHEAD, geometry)?,
        None => {
            let mut areas = data_space.primary.unwrap_or(1);
            if data_space.unit == Some(SpaceUnit::Tracks) {
                areas /= data_layout.tracks_per_ca;
            }
            let higher_records = areas / data_layout.cis_per_ca();
            (layout.tracks_for(u64::from(areas + higher_records)).0, 1)
        }
    };
    let own_and_shared = request.index.or(&request.whole).or(&request.data);
    let options = vec![
        own_and_shared.either([Recovery, Speed]),
        Unique,
        NoErase,
        own_and_shared.either([NoWriteCheck, WriteCheck]),
        Unordered,
        own_and_shared.either([NoReuse, Reuse]),
    ];
    Ok(ComponentPlan {
        space: Space {
            unit: Some(SpaceUnit::Tracks),
            primary: Some(primary),
            secondary: Some(secondary),
        },
        details: ComponentDetails {
            options: Some(options),
            ci_size: Some(ci_size),
            maximum_record: Some(ci_size - CI_OVERHEAD),
            record_count: Some(0),
            buffer_space: Some(0),
            ci_free_percent: Some(0),
            ca_free_percent: Some(0),
            levels: Some(0),
            entries_per_section: u16::try_from(data_layout.cis_per_ca().isqrt()).ok(),
            sequence_set_rba: Some(0),
            high_level_rba: Some(0),
            ..unused_details(layout)
        },
    })
}

fn data_options(data: &ComponentRequest, is_alternate: bool, is_spanned: bool) -> Vec<VsamOption> {
    let mut options = vec![
        data.either([Recovery, Speed]),
        Unique,
        data.either([NoErase, Erase]),
        data.either([NoWriteCheck, WriteCheck]),
        Unordered,
        data.either([NoReuse, Reuse]),
        if is_spanned { Spanned } else { NonSpanned },
    ];
    if is_alternate {
        options.push(data.either([NonUniqueKey, UniqueKey]));
    }
    options
}

/// The layout and the statistics of a component that has never been opened.
fn unused_details(layout: Layout) -> ComponentDetails {
    ComponentDetails {
        cis_per_ca: Some(layout.cis_per_ca()),
        physical_record: Some(layout.physical_record),
        physical_records_per_track: u16::try_from(layout.records_per_track).ok(),
        tracks_per_ca: u16::try_from(layout.tracks_per_ca).ok(),
        ci_splits: Some(0),
        ca_splits: Some(0),
        inserted: Some(0),
        updated: Some(0),
        deleted: Some(0),
        retrieved: Some(0),
        excps: Some(0),
        high_used_rba: Some(0),
        ..ComponentDetails::default()
    }
}
