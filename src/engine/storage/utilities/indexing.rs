//! Building an alternate index, and keeping those of the upgrade set in step with their base.

use super::endpoint::Endpoint;
use super::error::{UtilityError, about};
use super::input::{RecordRange, read_input};
use super::load::ClusterOutput;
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
    let entry = catalog
        .get(&index_name)
        .and_then(|entry| vsam::readable_cluster(&catalog, entry));
    let Some((name, cluster)) = entry.and_then(as_alternate_index) else {
        return Err(UtilityError::NotAlternateIndex(index_name));
    };
    let base_entry = catalog
        .resolve(&base_name)
        .and_then(|entry| vsam::readable_cluster(&catalog, entry));
    if cluster.base.is_none() || cluster.base != base_entry.map(|entry| entry.name) {
        return Err(UtilityError::NotRelated {
            index: name,
            base: base_name,
        });
    }
    let has_records =
        vsam::stored_records(&catalog, cluster).is_some_and(|records| !records.is_empty());
    if has_records && !vsam::data_has(&catalog, cluster, VsamOption::Reuse) {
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

fn as_alternate_index(entry: &Entry) -> Option<(Dsname, &Cluster)> {
    let cluster = entry.cluster().filter(|cluster| cluster.alternate_index)?;
    Some((entry.name, cluster))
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
    Ok(vsam::build_index(
        base_records,
        base_order,
        key,
        is_unique,
        longest,
    ))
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
    let names = base
        .cluster()
        .into_iter()
        .flat_map(|base| &base.alternate_indexes);
    for (name, cluster) in names.filter_map(|name| as_alternate_index(catalog.get(name)?)) {
        let upgrades = cluster
            .settings
            .as_ref()
            .and_then(|settings| settings.upgrade)
            != Some(false);
        let is_built =
            vsam::stored_records(&catalog, cluster).is_some_and(|records| !records.is_empty());
        let Some(data_name) = cluster.data.filter(|_| upgrades && is_built) else {
            continue;
        };
        let data = DatasetId {
            name: data_name,
            position: 0,
        };
        let mut output = ClusterOutput {
            sysplex,
            actor,
            name,
            cluster,
            data,
        };
        let Some((order, records)) = vsam::placed_records(&catalog, base) else {
            output.forget_records();
            continue;
        };
        let built = index_of(&catalog, cluster, &records, order).map_err(about(name))?;
        let is_repeat =
            |problem: &IndexProblem| matches!(problem, IndexProblem::KeyNotUnique { .. });
        if built.problems.iter().any(is_repeat) {
            let rule =
                "this alternate index has UNIQUEKEY, and two records would have the same key";
            return Err(UtilityError::Open(name, StorageError::Forbidden(rule)));
        }
        output.store(built.records, false)?;
    }
    Ok(())
}

/// Opens a cluster for update and closes it. No cluster here is ever left open by a failure, so
/// there is nothing to mend.
pub fn verify(
    shared: &mut SharedSystem,
    actor: Actor,
    cluster: Endpoint,
) -> Result<Dsname, UtilityError> {
    let located = cluster.dataset(&shared.sysplex, actor)?;
    let name = located.dsname();
    opening::open(shared, actor, name, located.volume, Access::Update).map_err(about(name))?;
    if located.vsam_entry(&shared.sysplex).is_none() {
        return Err(UtilityError::Open(
            name,
            StorageError::Forbidden("VERIFY is for VSAM data sets"),
        ));
    }
    Ok(name)
}
