//! The steps of defining a cluster or an alternate index, and its own catalog entry.

use super::checks::{check_authority, check_key_within, check_log, check_may_define};
use super::cluster_model::take_from_model;
use super::cluster_plan::ClusterPlan;
use super::components::{Defined, SphereBuilder};
use super::error::{DefinitionError, about};
use super::request::{ClusterRequest, ComponentRequest};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::lookup;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::migration;
use crate::engine::vsam::Key;
use crate::model::{
    Classes, Cluster, ClusterSettings, Dsname, EntryKind, Geometry, History, Sysplex, Volser,
    VsamKind, boxed_unless_blank,
};

pub fn define_cluster(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    request: &ClusterRequest,
) -> Result<Defined, DefinitionError> {
    let mut request = request.clone();
    let mut data = request.data.or(&request.whole);
    if let Some(model) = request.model {
        let defaults = take_from_model(&shared.sysplex, model, &mut request)?;
        data = data.or(&defaults);
    }
    check_log(request.log, request.log_stream)?;
    check_may_define(shared, actor, name)?;
    let geometry = geometry_for(&shared.sysplex, &data);
    let plan = ClusterPlan::new(&request, &data, geometry)?;
    let mut cluster = new_cluster(&shared.sysplex, &request, &plan);
    if let Some(base) = request.base {
        attach_to_base(shared, actor, name, base, &mut cluster)?;
    }

    let mut builder = SphereBuilder::new(shared, actor, name, cluster);
    let data_volume = builder.add(EntryKind::Data, request.data_name, plan.data, &data.volumes)?;
    if let Some(index_plan) = plan.index {
        let volumes = index_volumes(&request, data_volume);
        builder.add(EntryKind::Index, request.index_name, index_plan, &volumes)?;
    }
    builder.finish()
}

fn geometry_for(sysplex: &Sysplex, data: &ComponentRequest) -> Geometry {
    let first_volume = data.first_volume();
    let known = first_volume.and_then(|volser| sysplex.geometry(volser));
    known.unwrap_or(Geometry::D3390)
}

/// An index goes with its data, unless a volume is named for it.
fn index_volumes(request: &ClusterRequest, data_volume: Volser) -> Vec<Option<Volser>> {
    let index = request.index.or(&request.whole);
    if index.first_volume().is_some() {
        index.volumes
    } else {
        vec![Some(data_volume)]
    }
}

/// The cluster's own entry, without its components.
fn new_cluster(sysplex: &Sysplex, request: &ClusterRequest, plan: &ClusterPlan) -> Cluster {
    let is_alternate = request.base.is_some();
    let today = sysplex.site.today();
    let history = History {
        owner: request.owner.map(|owner| owner.to_string()),
        ..History::default()
    };
    let mut settings = ClusterSettings {
        eattr: request.eattr,
        ..ClusterSettings::default()
    };
    if is_alternate {
        settings.upgrade = Some(request.upgrade.unwrap_or(true));
    }
    Cluster {
        kind: Some(plan.kind),
        alternate_index: is_alternate,
        classes: request.classes,
        created: Some(today),
        expires: request.expiry.and_then(|expiry| expiry.date(today)),
        shape: plan.shape,
        records: Some(0),
        share_options: Some(plan.share_options),
        log: request.log,
        log_stream: request.log_stream,
        bwo: request.bwo.unwrap_or(false),
        replicate: request.replicate.unwrap_or(false),
        history: boxed_unless_blank(history),
        settings: boxed_unless_blank(settings),
        ..Cluster::default()
    }
}

/// Enters an alternate index in its base cluster, whose classes it takes.
fn attach_to_base(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    base_name: Dsname,
    index: &mut Cluster,
) -> Result<(), DefinitionError> {
    let base_error = about(base_name);
    let located = lookup::locate(&shared.sysplex, &base_name).map_err(base_error)?;
    let entry = located.clone();
    let base = match entry.cluster() {
        Some(base) if can_be_base(base) => base,
        _ => {
            let rule = "and RELATE needs a cluster that is INDEXED or NONINDEXED";
            return Err(base_error(StorageError::WrongKind(entry.kind(), rule)));
        }
    };
    if let Some(key) = Key::of(index)
        && let Some(maximum) = base.shape.maximum_record
    {
        check_key_within(key, maximum)?;
    }
    check_authority(shared, actor, entry.name).map_err(base_error)?;
    migration::recall(&mut shared.sysplex, &entry.name).map_err(base_error)?;
    index.base = Some(entry.name);
    index.classes = Classes {
        data: index.classes.data,
        ..base.classes
    };
    shared.sysplex.catalog.edit(entry.name, |entry| {
        if let Some(base) = entry.cluster_mut() {
            base.alternate_indexes.push(name);
        }
    });
    Ok(())
}

fn can_be_base(cluster: &Cluster) -> bool {
    let is_of_kind = matches!(cluster.kind, None | Some(VsamKind::Ksds | VsamKind::Esds));
    is_of_kind && !cluster.alternate_index
}
