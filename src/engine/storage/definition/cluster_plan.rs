//! IDCAMS's defaults: from what is asked of a cluster to what its components will be.

use super::checks::{
    check_ci_size, check_free_space, check_key, check_key_within, check_record_size,
    check_share_options,
};
use super::error::DefinitionError;
use super::quantities::{in_tracks, index_tracks, lay_out_data};
use super::request::{ClusterRequest, ComponentRequest, FreeSpacePercents, RecordSize};
use crate::engine::vsam::{
    CI_OVERHEAD, Key, Layout, PREFERRED_DATA_CI, index_ci_size, valid_ci_size,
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
const LEAST_DATA_BUFFERS: u32 = 2;
const DEFAULT_INDEX_SECONDARY: u32 = 1;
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
        check_record_size(size, is_spanned)?;
        // The key of an alternate index lies in the records of its base.
        if !is_alternate && let Some(key) = key {
            check_key_within(key, size.maximum)?;
        }
        let share_options = data.share_options.unwrap_or(DEFAULT_SHARE_OPTIONS);
        check_share_options(share_options)?;

        let ci_size = data_ci_size(kind, data.ci_size, size, is_spanned)?;
        let asked_space = data.space.ok_or(DefinitionError::SpaceMissing)?;
        let (space, layout) = lay_out_data(asked_space, ci_size, size, geometry)?;
        let index = match kind {
            VsamKind::Ksds | VsamKind::Vrrds => {
                Some(plan_index(request, key, space, layout, geometry)?)
            }
            _ => None,
        };
        let free = free_space_of(data, index.is_some())?;
        let details = ComponentDetails {
            options: Some(data_options(data, is_alternate, is_spanned)),
            buffer_space: Some(buffer_space_of(data, ci_size, index.as_ref())),
            ci_free_percent: Some(free.ci),
            ca_free_percent: Some(free.ca),
            ..unused_details(layout)
        };
        Ok(Self {
            kind,
            shape: shape_of(kind, key, size, ci_size),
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

fn shape_of(kind: VsamKind, key: Option<Key>, size: RecordSize, ci_size: u32) -> RecordShape {
    let has_records = kind != VsamKind::Lds;
    RecordShape {
        key_length: key.map(|key| key.length),
        key_offset: key.map(|key| key.offset),
        average_record: Some(if has_records { size.average } else { 0 }),
        maximum_record: Some(if has_records { size.maximum } else { 0 }),
        ci_size: Some(ci_size),
    }
}

/// Only a cluster with an index keeps space free.
fn free_space_of(
    data: &ComponentRequest,
    has_index: bool,
) -> Result<FreeSpacePercents, DefinitionError> {
    if !has_index {
        return Ok(FreeSpacePercents::default());
    }
    let free = data.free_space.unwrap_or_default();
    check_free_space(free)?;
    Ok(free)
}

fn buffer_space_of(data: &ComponentRequest, ci_size: u32, index: Option<&ComponentPlan>) -> u32 {
    let index_buffer = index.and_then(|index| index.details.ci_size).unwrap_or(0);
    let least = LEAST_DATA_BUFFERS * ci_size + index_buffer;
    data.buffer_space.unwrap_or(0).max(least)
}

fn data_ci_size(
    kind: VsamKind,
    given: Option<u32>,
    size: RecordSize,
    is_spanned: bool,
) -> Result<u32, DefinitionError> {
    if let Some(given) = given {
        check_ci_size(given)?;
    }
    if kind == VsamKind::Lds {
        let wanted = given.unwrap_or(LINEAR_CI_STEP);
        return Ok(wanted.next_multiple_of(LINEAR_CI_STEP));
    }
    let mut wanted = given.unwrap_or(PREFERRED_DATA_CI);
    if !is_spanned {
        wanted = wanted.max(size.maximum + CI_OVERHEAD);
    }
    Ok(valid_ci_size(wanted))
}

fn plan_index(
    request: &ClusterRequest,
    key: Option<Key>,
    data_space: Space,
    data_layout: Layout,
    geometry: Geometry,
) -> Result<ComponentPlan, DefinitionError> {
    let ci_size = choose_index_ci_size(request, key, data_layout)?;
    let record_length = ci_size - CI_OVERHEAD;
    let layout = Layout::new(ci_size, 1, geometry);
    let (primary, secondary) = match request.index.space {
        Some(space) => in_tracks(space, layout, record_length, geometry)?,
        None => {
            let primary = index_tracks(layout, data_space, data_layout);
            (primary, DEFAULT_INDEX_SECONDARY)
        }
    };
    let space = Space {
        unit: Some(SpaceUnit::Tracks),
        primary: Some(primary),
        secondary: Some(secondary),
    };
    let entries_per_section = data_layout.cis_per_ca().isqrt();
    let details = ComponentDetails {
        options: Some(index_options(request)),
        ci_size: Some(ci_size),
        maximum_record: Some(record_length),
        record_count: Some(0),
        buffer_space: Some(0),
        ci_free_percent: Some(0),
        ca_free_percent: Some(0),
        levels: Some(0),
        entries_per_section: u16::try_from(entries_per_section).ok(),
        sequence_set_rba: Some(0),
        high_level_rba: Some(0),
        ..unused_details(layout)
    };
    Ok(ComponentPlan { space, details })
}

fn choose_index_ci_size(
    request: &ClusterRequest,
    key: Option<Key>,
    data_layout: Layout,
) -> Result<u32, DefinitionError> {
    let given = request.index.ci_size.or(request.whole.ci_size);
    if let Some(given) = given {
        check_ci_size(given)?;
    }
    let key_length = key.map_or(RECORD_NUMBER_LENGTH, |key| key.length);
    let least = index_ci_size(key_length, data_layout.cis_per_ca());
    let wanted = given.unwrap_or(0).max(least);
    Ok(valid_ci_size(wanted))
}

fn index_options(request: &ClusterRequest) -> Vec<VsamOption> {
    let own_and_shared = request.index.or(&request.whole).or(&request.data);
    vec![
        own_and_shared.either([Recovery, Speed]),
        Unique,
        NoErase,
        own_and_shared.either([NoWriteCheck, WriteCheck]),
        Unordered,
        own_and_shared.either([NoReuse, Reuse]),
    ]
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
