//! Whether an entry may take an alteration, and whether it is sound after all of them.

use super::kinds::Alteration;
use crate::engine::error::StorageError;
use crate::engine::lookup;
use crate::engine::storage::definition::checks::{
    check_free_space, check_key, check_key_within, check_limit, check_log, check_record_size,
    check_share_options,
};
use crate::engine::storage::definition::error::{DefinitionError, check_range};
use crate::engine::storage::definition::request::RecordSize;
use crate::engine::storage::extension::MOST_VOLUMES;
use crate::engine::vsam::{self, CI_OVERHEAD, Key};
use crate::model::{
    Catalog, Cataloged, Cluster, Dataset, Dsname, Entry, Sysplex, Volser, VsamOption,
};

pub fn check_alteration(
    sysplex: &Sysplex,
    name: Dsname,
    alteration: &Alteration,
) -> Result<(), DefinitionError> {
    let Some(entry) = sysplex.catalog.get(&name) else {
        return Ok(());
    };
    let dataset = first_dataset(sysplex, entry);
    let is_managed = dataset.is_some_and(|dataset| dataset.attributes.is_sms_managed());
    let is_non_vsam = entry.non_vsam().is_some();
    let is_rolled_off = entry.non_vsam().is_some_and(|non_vsam| non_vsam.rolled_off);
    match alteration {
        Alteration::ShareOptions(options) => check_share_options(*options),
        Alteration::FreeSpace(free) => check_free_space(*free),
        Alteration::Key(key) => check_key(*key),
        Alteration::Limit(limit) => check_limit(*limit, is_extended_group(entry)),
        Alteration::Expiry(_) | Alteration::Owner(_) if is_non_vsam && dataset.is_none() => {
            let rule = "these are kept with the data set, which no volume is known to have";
            Err(DefinitionError::forbidden(name, rule))
        }
        Alteration::ManagementClass(_) | Alteration::StorageClass(_) if !is_managed => {
            let rule = "only a data set that SMS manages has classes";
            Err(DefinitionError::forbidden(name, rule))
        }
        Alteration::RollIn if !is_rolled_off => {
            let rule = "ROLLIN is for a generation that is cataloged but not in its group";
            Err(DefinitionError::forbidden(name, rule))
        }
        Alteration::AddVolumes(volumes) | Alteration::RemoveVolumes(volumes) if !is_managed => {
            check_volumes_outside_sms(sysplex, entry, dataset, volumes)
        }
        Alteration::AddVolumes(volumes) => {
            let count = dataset.map_or(0, volume_count) + volumes.len();
            check_range("the number of volumes", count as u32, 1..=MOST_VOLUMES)
        }
        _ => Ok(()),
    }
}

/// The first of the data sets that hold an entry's space.
fn first_dataset<'a>(sysplex: &'a Sysplex, entry: &'a Entry) -> Option<&'a Dataset> {
    let holders = lookup::space_holders(sysplex, entry);
    holders.first()?.dataset(None, None)
}

fn is_extended_group(entry: &Entry) -> bool {
    match &entry.catalog {
        Some(Cataloged::Gdg(group)) => group.extended == Some(true),
        _ => false,
    }
}

fn volume_count(dataset: &Dataset) -> usize {
    dataset.volumes().len() + usize::from(dataset.attributes.candidate_count)
}

fn check_volumes_outside_sms(
    sysplex: &Sysplex,
    entry: &Entry,
    dataset: Option<&Dataset>,
    volumes: &[Option<Volser>],
) -> Result<(), DefinitionError> {
    if entry.non_vsam().is_some() {
        let rule = "outside SMS, CATALOG RECAT gives a non-VSAM data set more volumes";
        return Err(DefinitionError::forbidden(entry.name, rule));
    }
    if volumes.contains(&None) {
        let rule = "outside SMS a volume must be named, and cannot be *";
        return Err(DefinitionError::forbidden(entry.name, rule));
    }
    for &volser in volumes.iter().flatten() {
        if sysplex.volumes.get(&volser).is_none() {
            let error = StorageError::no_such_volume(sysplex, volser);
            return Err(DefinitionError::Storage(entry.name, error));
        }
    }
    if let Some(dataset) = dataset
        && volumes
            .iter()
            .flatten()
            .any(|&volser| dataset.is_on(volser))
    {
        let rule = "a volume on which it has space cannot be added or removed";
        return Err(DefinitionError::forbidden(entry.name, rule));
    }
    Ok(())
}

/// Checks a cluster whose log or log stream has been altered.
pub fn check_logging(catalog: &Catalog, name: Dsname) -> Result<(), DefinitionError> {
    match cluster_named(catalog, name) {
        Some(cluster) => check_log(cluster.log, cluster.log_stream),
        None => Ok(()),
    }
}

/// Checks a cluster whose keys or record size have been altered.
pub fn check_shape(catalog: &Catalog, name: Dsname) -> Result<(), DefinitionError> {
    let Some(cluster) = empty_cluster(catalog, name) else {
        return Err(DefinitionError::NotEmpty);
    };
    check_own_key(catalog, cluster)?;
    if let Some(maximum) = cluster.shape.maximum_record {
        check_alternate_keys(catalog, cluster, maximum)?;
        check_record_length(catalog, cluster, maximum)?;
    }
    Ok(())
}

fn cluster_named(catalog: &Catalog, name: Dsname) -> Option<&Cluster> {
    catalog.get(&name)?.cluster()
}

/// The cluster that is opened through a name, if it is known to have no records.
fn empty_cluster(catalog: &Catalog, name: Dsname) -> Option<&Cluster> {
    let entry = catalog.get(&name)?;
    let cluster = vsam::readable_cluster(catalog, entry)?.cluster()?;
    let records = vsam::stored_records(catalog, cluster)?;
    if records.is_empty() {
        Some(cluster)
    } else {
        None
    }
}

fn check_own_key(catalog: &Catalog, cluster: &Cluster) -> Result<(), DefinitionError> {
    let Some(key) = Key::of(cluster) else {
        return Ok(());
    };
    if cluster.index.is_none() {
        return Err(DefinitionError::KeysWithoutIndex);
    }
    // The key of an alternate index lies in the records of its base.
    let base = cluster.base.and_then(|base| cluster_named(catalog, base));
    match base.unwrap_or(cluster).shape.maximum_record {
        Some(maximum) => check_key_within(key, maximum),
        None => Ok(()),
    }
}

fn check_alternate_keys(
    catalog: &Catalog,
    base: &Cluster,
    maximum: u32,
) -> Result<(), DefinitionError> {
    for &name in &base.alternate_indexes {
        if let Some(index) = cluster_named(catalog, name)
            && let Some(key) = Key::of(index)
        {
            check_key_within(key, maximum)?;
        }
    }
    Ok(())
}

fn check_record_length(
    catalog: &Catalog,
    cluster: &Cluster,
    maximum: u32,
) -> Result<(), DefinitionError> {
    let average = cluster.shape.average_record.unwrap_or(maximum);
    let is_spanned = vsam::data_has(catalog, cluster, VsamOption::Spanned);
    check_record_size(RecordSize { average, maximum }, is_spanned)?;
    if !is_spanned && let Some(ci_size) = cluster.shape.ci_size {
        let room = ci_size.saturating_sub(CI_OVERHEAD);
        let what = "in its control intervals, a record's length";
        check_range(what, maximum, 1..=room)?;
    }
    Ok(())
}
