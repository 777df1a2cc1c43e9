//! What DEFINE and ALTER require of a name, and of each value that they are given.

use std::ops::RangeInclusive;

use super::error::{DefinitionError, about, check_range};
use super::request::{FreeSpacePercents, RecordSize};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::vsam::{CI_OVERHEAD, Key, LARGEST_CI};
use crate::engine::{availability, security};
use crate::model::{Access, Dsname, Log, LogStream};

/// The catalog has three bytes for a quantity, or for the length of a record.
pub const LARGEST_NUMBER: u32 = 0xFF_FFFF;
const LONGEST_KEY: u32 = 255;
const CROSS_REGION_OPTIONS: RangeInclusive<u32> = 1..=4;
const CROSS_SYSTEM_OPTIONS: RangeInclusive<u32> = 3..=4;
const MOST_GENERATIONS: u32 = 255;
const MOST_EXTENDED_GENERATIONS: u32 = 999;

/// Fails unless the actor may make a catalog entry of this name.
pub fn check_may_define(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
) -> Result<(), DefinitionError> {
    availability::check_catalog_has_room(&shared.sysplex, &name).map_err(about(name))?;
    if shared.sysplex.catalog.cataloged(&name).is_some() {
        return Err(DefinitionError::name_taken(name));
    }
    check_authority(shared, actor, name).map_err(about(name))
}

/// It takes ALTER authority to make an entry, or to attach another to it.
pub fn check_authority(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
) -> Result<(), StorageError> {
    security::check(shared, actor, &name, Access::Alter)?;
    Ok(())
}

pub fn check_limit(limit: u16, is_extended: bool) -> Result<(), DefinitionError> {
    if is_extended {
        check_range("LIMIT", limit, 1..=MOST_EXTENDED_GENERATIONS)
    } else {
        check_range("without EXTENDED, LIMIT", limit, 1..=MOST_GENERATIONS)
    }
}

pub fn check_log(log: Option<Log>, stream: Option<LogStream>) -> Result<(), DefinitionError> {
    if log == Some(Log::All) && stream.is_none() {
        return Err(DefinitionError::LogWithoutStream);
    }
    Ok(())
}

pub fn check_key(key: Key) -> Result<(), DefinitionError> {
    check_range("a key's length", key.length, 1..=LONGEST_KEY)
}

pub fn check_key_within(key: Key, maximum: u32) -> Result<(), DefinitionError> {
    let key_end = key.end();
    if key_end > maximum as usize {
        return Err(DefinitionError::KeyOutsideRecord { key_end, maximum });
    }
    Ok(())
}

pub fn check_record_size(size: RecordSize, is_spanned: bool) -> Result<(), DefinitionError> {
    check_range("a record's length", size.average, 1..=LARGEST_NUMBER)?;
    check_range("a record's length", size.maximum, 1..=LARGEST_NUMBER)?;
    if size.average > size.maximum {
        return Err(DefinitionError::AverageOverMaximum);
    }
    if !is_spanned && size.maximum + CI_OVERHEAD > LARGEST_CI {
        return Err(DefinitionError::RecordNeedsSpanning);
    }
    Ok(())
}

pub fn check_ci_size(size: u32) -> Result<(), DefinitionError> {
    check_range("the size of a control interval", size, 1..=LARGEST_CI)
}

pub fn check_share_options([region, system]: [u8; 2]) -> Result<(), DefinitionError> {
    check_range("the first share option", region, CROSS_REGION_OPTIONS)?;
    check_range("the second share option", system, CROSS_SYSTEM_OPTIONS)
}

pub fn check_free_space(free: FreeSpacePercents) -> Result<(), DefinitionError> {
    check_range("a percentage of free space", free.ci.max(free.ca), 0..=100)
}
