//! Building an alternate index, and keeping those of the upgrade set in step with their base.

use super::endpoint::Endpoint;
use super::error::{UtilityError, about};
use super::input::read_input;
use super::load::ClusterOutput;
use super::range::RecordRange;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::lookup::DatasetId;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::opening;
use crate::engine::vsam::{self, BuiltIndex, IndexProblem, Key, Order, PlacedRecord};
use crate::model::{Access, Catalog, Cluster, Dsname, Entry, Sysplex, VsamOption};

#[derive(Debug, Clone, PartialEq)]
pub struct Indexed {
    pub name: Dsname,
    pub problems: Vec<IndexProblem>,
    /// Whether its pointers are the base's keys, and not addresses.
    pub points_by_key: bool,
    /// The base cluster, if its records are not known. Nor then are the index's.
    pub assumed: Option<Dsname>,
}

pub fn build_alternate_index(
    shared: &mut SharedSystem,
    actor: Actor,
    base: Endpoint,
    index: Endpoint,
) -> Result<Indexed, UtilityError> {
    let base_name = base.dataset(&shared.sysplex, actor)?.dsname();
    let index_name = index.dataset(&shared.sysplex, actor)?.dsname();
    let input = read_input(shared, actor, base, &RecordRange::default())?;
    let data = opening::open(shared, actor, index_name, None, Access::Update)
        .map_err(about(index_name))?;

    let catalog = shared.sysplex.catalog.clone();
    let Some((name, cluster)) = index_opened_as(&catalog, index_name) else {
        return Err(UtilityError::NotAlternateIndex(index_name));
    };
    if !is_index_of(&catalog, cluster, base_name) {
        return Err(UtilityError::NotRelated {
            index: name,
            base: base_name,
        });
    }
    if has_records(&catalog, cluster) && !vsam::data_has(&catalog, cluster, VsamOption::Reuse) {
        return Err(UtilityError::NotReusable(name));
    }

    let mut indexed = Indexed {
        name,
        problems: Vec::new(),
        points_by_key: matches!(input.order, Order::Key(_)),
        assumed: input.unknown.first().copied(),
    };
    let mut output = ClusterOutput {
        sysplex: &mut shared.sysplex,
        actor,
        name,
        cluster,
        data,
    };
    if indexed.assumed.is_some() {
        output.forget_records();
        return Ok(indexed);
    }
    let built = index_of(&catalog, cluster, &input.records, input.order).map_err(about(name))?;
    output.store(built.records, false)?;
    indexed.problems = built.problems;
    Ok(indexed)
}

/// The alternate index that is opened through a name, with its own name.
fn index_opened_as(catalog: &Catalog, name: Dsname) -> Option<(Dsname, &Cluster)> {
    let entry = catalog.get(&name)?;
    let opened = vsam::readable_cluster(catalog, entry)?;
    let index = as_alternate_index(opened)?;
    Some((opened.name, index))
}

fn as_alternate_index(entry: &Entry) -> Option<&Cluster> {
    entry.cluster().filter(|cluster| cluster.alternate_index)
}

fn is_index_of(catalog: &Catalog, index: &Cluster, base_name: Dsname) -> bool {
    let Some(entry) = catalog.resolve(&base_name) else {
        return false;
    };
    let base = vsam::readable_cluster(catalog, entry);
    base.is_some_and(|base| index.base == Some(base.name))
}

fn has_records(catalog: &Catalog, cluster: &Cluster) -> bool {
    vsam::stored_records(catalog, cluster).is_some_and(|records| !records.is_empty())
}

fn index_of(
    catalog: &Catalog,
    index: &Cluster,
    base_records: &[PlacedRecord],
    base_order: Order,
) -> Result<BuiltIndex, StorageError> {
    let key = Key::of(index).ok_or(StorageError::Unknown("key length"))?;
    let is_unique = vsam::data_has(catalog, index, VsamOption::UniqueKey);
    let longest = index.shape.maximum_record.unwrap_or(u32::MAX);
    let built = vsam::build_index(base_records, base_order, key, is_unique, longest);
    Ok(built)
}

/// Brings up to date each alternate index of a base that has UPGRADE, and has been built.
pub(super) fn upgrade(
    sysplex: &mut Sysplex,
    actor: Actor,
    base_name: Dsname,
) -> Result<(), UtilityError> {
    let catalog = sysplex.catalog.clone();
    let Some(base) = catalog.get(&base_name) else {
        return Ok(());
    };
    let Some(base_cluster) = base.cluster() else {
        return Ok(());
    };
    for &name in &base_cluster.alternate_indexes {
        if let Some(entry) = catalog.get(&name)
            && let Some(cluster) = as_alternate_index(entry)
            && let Some(data_name) = cluster.data
            && has_upgrade(cluster)
            && has_records(&catalog, cluster)
        {
            let data = DatasetId {
                name: data_name,
                position: 0,
            };
            let output = ClusterOutput {
                sysplex,
                actor,
                name,
                cluster,
                data,
            };
            rebuild(output, &catalog, base)?;
        }
    }
    Ok(())
}

/// UPGRADE is the default.
fn has_upgrade(index: &Cluster) -> bool {
    match &index.settings {
        Some(settings) => settings.upgrade.unwrap_or(true),
        None => true,
    }
}

fn rebuild(mut index: ClusterOutput, catalog: &Catalog, base: &Entry) -> Result<(), UtilityError> {
    let Some((order, records)) = vsam::placed_records(catalog, base) else {
        index.forget_records();
        return Ok(());
    };
    let built = index_of(catalog, index.cluster, &records, order).map_err(about(index.name))?;
    let is_repeat = |problem: &IndexProblem| matches!(problem, IndexProblem::KeyNotUnique { .. });
    if built.problems.iter().any(is_repeat) {
        let rule = "this alternate index has UNIQUEKEY, and two records would have the same key";
        return Err(UtilityError::forbidden(index.name, rule));
    }
    index.store(built.records, false)
}
