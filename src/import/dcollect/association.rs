//! The A record: which cluster a VSAM component belongs to, and its statistics.

use crate::import::binary::{Fields, Flag, TextField};
use crate::model::{Cluster, ComponentDetails, Dsname, RecordShape, Used, VsamKind, percent};

pub const COMPONENT_NAME: TextField<44> = TextField::at(24);
/// The sphere's name: even for a component of an alternate index, that of the base cluster.
pub const CLUSTER_NAME: TextField<44> = TextField::at(68);

const HIGH_USED_RBA: usize = 116;
const HIGH_ALLOCATED_RBA: usize = 120;
const RECORD_COUNT: usize = 124;
const DELETED: usize = 128;
const INSERTED: usize = 132;
const UPDATED: usize = 136;
const RETRIEVED: usize = 140;
const CI_SPLITS: usize = 148;
const CA_SPLITS: usize = 152;
const EXCPS: usize = 156;
const KEY_OFFSET: usize = 160;
const KEY_LENGTH: usize = 162;
const WIDE_HIGH_USED_RBA: usize = 164;
const WIDE_HIGH_ALLOCATED_RBA: usize = 172;
const CI_SIZE: usize = 180;

const IS_ALTERNATE_INDEX: Flag = Flag::at(112, 0x04);
const IS_INDEX: Flag = Flag::at(112, 0x01);
const HAS_INVALID_STATISTICS: Flag = Flag::at(113, 0x10);

/// The first flag that is on decides, since a zFS is also linear and a VRRDS also numbered.
const KINDS: [(Flag, VsamKind); 7] = [
    (Flag::at(113, 0x02), VsamKind::Zfs),
    (Flag::at(113, 0x20), VsamKind::Vrrds),
    (Flag::at(112, 0x80), VsamKind::Ksds),
    (IS_ALTERNATE_INDEX, VsamKind::Ksds),
    (Flag::at(112, 0x40), VsamKind::Esds),
    (Flag::at(112, 0x20), VsamKind::Rrds),
    (Flag::at(112, 0x10), VsamKind::Lds),
];

/// What an A record tells.
pub struct Association {
    pub is_index: bool,
    pub is_of_alternate_index: bool,
    /// Whether the record has the flags for the type. Only that of the first volume does.
    pub tells_type: bool,
    pub details: ComponentDetails,
    /// As much of the cluster as this component shows.
    pub cluster: Cluster,
    /// How full the component is.
    pub used: Option<Used>,
}

pub fn parse(record: Fields<'_>, component: Dsname) -> Association {
    let is_index = record.has(IS_INDEX);
    let mut cluster = Cluster::unknown();
    if is_index {
        cluster.index = Some(component);
    } else {
        cluster.data = Some(component);
        cluster.kind = record.first_flagged(&KINDS);
        cluster.shape = record_shape(record);
        cluster.records = record_count(record);
    }
    Association {
        is_index,
        is_of_alternate_index: record.has(IS_ALTERNATE_INDEX),
        tells_type: record.first_flagged(&KINDS).is_some(),
        details: statistics(record),
        cluster,
        used: used_share(record),
    }
}

fn statistics(record: Fields<'_>) -> ComponentDetails {
    if record.has(HAS_INVALID_STATISTICS) {
        return ComponentDetails::default();
    }
    let count = |offset| record.fullword(offset).map(u64::from);
    ComponentDetails {
        deleted: count(DELETED),
        inserted: count(INSERTED),
        updated: count(UPDATED),
        retrieved: count(RETRIEVED),
        excps: count(EXCPS),
        ci_splits: record.fullword(CI_SPLITS),
        ca_splits: record.fullword(CA_SPLITS),
        ..ComponentDetails::default()
    }
}

fn record_shape(record: Fields<'_>) -> RecordShape {
    let mut shape = RecordShape {
        ci_size: record.fullword(CI_SIZE).filter(|&size| size > 0),
        ..RecordShape::default()
    };
    if let Some(key_length @ 1..) = record.halfword(KEY_LENGTH) {
        shape.key_length = Some(key_length);
        shape.key_offset = record.halfword(KEY_OFFSET);
    }
    shape
}

fn record_count(record: Fields<'_>) -> Option<u64> {
    if record.has(HAS_INVALID_STATISTICS) {
        return None;
    }
    record.fullword(RECORD_COUNT).map(u64::from)
}

/// The high-used RBA as a share of the high-allocated one. Older records have only fullwords.
fn used_share(record: Fields<'_>) -> Option<Used> {
    if record.has(HAS_INVALID_STATISTICS) {
        return None;
    }
    if let Some(allocated @ 1..) = record.doubleword(WIDE_HIGH_ALLOCATED_RBA) {
        let used = record.doubleword(WIDE_HIGH_USED_RBA)?;
        return percent_used(used, allocated);
    }
    let used = record.fullword(HIGH_USED_RBA)?;
    let allocated = record.fullword(HIGH_ALLOCATED_RBA)?;
    percent_used(used.into(), allocated.into())
}

/// As in ISPF, a component that holds anything is at least one percent full.
fn percent_used(used: u64, allocated: u64) -> Option<Used> {
    let mut share = percent(used, allocated)?;
    if used > 0 {
        share = share.max(1);
    }
    u8::try_from(share).ok().map(Used::Percent)
}
