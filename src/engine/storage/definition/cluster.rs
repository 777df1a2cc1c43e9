//! A new cluster or alternate index: its components on their volumes, and its catalog entries.

use std::sync::Arc;

use super::cluster_plan::{ClusterPlan, ComponentPlan, check_key_within};
use super::error::{DefinitionError, about};
use super::other_entries::check_may_define;
use super::request::{
    ClusterRequest, ComponentRequest, FreeSpacePercents, RecordSize, VsamSpace, VsamUnit,
};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::creation::{self, Cataloging, Created, NewDataset};
use crate::engine::storage::migration;
use crate::engine::vsam::{Addresses, Key};
use crate::engine::{lookup, security};
use crate::model::{
    Access, Attributes, Cataloged, Classes, Cluster, ClusterSettings, Component, Contents, Dataset,
    Dsname, Dsorg, Entry, EntryKind, Geometry, History, Log, Records, SpaceUnit, Sysplex, Volser,
    VsamKind, boxed_unless_blank,
};

/// How many of a long name's qualifiers its components keep.
const KEPT_QUALIFIERS: usize = 3;

#[derive(Debug, Clone, PartialEq)]
pub struct Defined {
    /// The data, and then the index if there is one.
    pub components: Vec<DefinedComponent>,
    pub classes: Classes,
}

#[derive(Debug, Clone, PartialEq)]
pub struct DefinedComponent {
    pub name: Dsname,
    pub kind: EntryKind,
    /// Whether the system made up its name.
    pub is_name_generated: bool,
    pub created: Created,
}

pub fn define_cluster(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    request: &ClusterRequest,
) -> Result<Defined, DefinitionError> {
    let mut request = request.clone();
    let mut data = request.data.or(&request.whole);
    if let Some(model) = request.model {
        data = data.or(&take_from_model(&shared.sysplex, model, &mut request)?);
    }
    if request.log == Some(Log::All) && request.log_stream.is_none() {
        return Err(DefinitionError::LogWithoutStream);
    }
    check_may_define(shared, actor, name)?;
    let first_volume = data.volumes.first().copied().flatten();
    let geometry = first_volume.and_then(|volser| shared.sysplex.geometry(volser));
    let plan = ClusterPlan::new(&request, &data, geometry.unwrap_or(Geometry::D3390))?;
    let mut cluster = new_cluster(&shared.sysplex, &request, &plan);
    if let Some(base) = request.base {
        attach_to_base(shared, actor, name, base, &mut cluster)?;
    }

    let mut builder = SphereBuilder {
        shared,
        actor,
        name,
        cluster,
        components: Vec::new(),
    };
    let data_volume = builder.add(EntryKind::Data, request.data_name, plan.data, &data.volumes)?;
    if let Some(index_plan) = plan.index {
        let mut volumes = request.index.or(&request.whole).volumes;
        if volumes.first().copied().flatten().is_none() {
            volumes = vec![Some(data_volume)];
        }
        builder.add(EntryKind::Index, request.index_name, index_plan, &volumes)?;
    }
    builder.finish()
}

/// Fills in what a request leaves to its model, and returns the defaults for the data component.
fn take_from_model(
    sysplex: &Sysplex,
    name: Dsname,
    request: &mut ClusterRequest,
) -> Result<ComponentRequest, DefinitionError> {
    let entry = lookup::locate(sysplex, &name).map_err(about(name))?;
    let is_alternate = request.base.is_some();
    let Some(model) = entry
        .cluster()
        .filter(|model| model.alternate_index == is_alternate)
    else {
        return Err(DefinitionError::WrongModel);
    };
    request.kind = request.kind.or(model.kind);
    request.classes = request.classes.or(model.classes);
    request.log = request.log.or(model.log);
    request.log_stream = request.log_stream.or(model.log_stream);
    request.bwo = request.bwo.or(Some(model.bwo));

    let data = model.data.and_then(|data| sysplex.catalog.get(&data));
    let dataset = data.and_then(|data| data.dataset(None, None));
    let details = data
        .and_then(Entry::component_details)
        .cloned()
        .unwrap_or_default();
    let volumes = dataset.map(Dataset::volumes).unwrap_or_default();
    let shape = model.shape;
    Ok(ComponentRequest {
        space: dataset.and_then(space_of),
        volumes: volumes.into_iter().map(Some).collect(),
        ci_size: shape.ci_size,
        key: Key::of(model).filter(|_| request.kind == model.kind),
        record_size: shape
            .maximum_record
            .filter(|&maximum| maximum > 0)
            .map(|maximum| RecordSize {
                average: shape.average_record.unwrap_or(maximum),
                maximum,
            }),
        free_space: Some(FreeSpacePercents {
            ci: details.ci_free_percent.unwrap_or(0),
            ca: details.ca_free_percent.unwrap_or(0),
        }),
        share_options: model.share_options,
        buffer_space: details.buffer_space,
        options: details.options.unwrap_or_default(),
    })
}

fn space_of(dataset: &Dataset) -> Option<VsamSpace> {
    let space = dataset.attributes.space;
    let unit = match space.unit? {
        SpaceUnit::Cylinders => VsamUnit::Cylinders,
        SpaceUnit::Tracks => VsamUnit::Tracks,
        SpaceUnit::Blocks => return None,
    };
    Some(VsamSpace {
        unit,
        primary: space.primary?,
        secondary: space.secondary.unwrap_or(0),
    })
}

/// The cluster's own entry, without its components.
fn new_cluster(sysplex: &Sysplex, request: &ClusterRequest, plan: &ClusterPlan) -> Cluster {
    let is_alternate = request.base.is_some();
    let today = sysplex.site.today();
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
        history: boxed_unless_blank(History {
            owner: request.owner.map(|owner| owner.to_string()),
            ..History::default()
        }),
        settings: boxed_unless_blank(ClusterSettings {
            eattr: request.eattr,
            upgrade: is_alternate.then_some(request.upgrade.unwrap_or(true)),
            ..ClusterSettings::default()
        }),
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
    let entry = lookup::locate(&shared.sysplex, &base_name)
        .map_err(base_error)?
        .clone();
    let can_be_base = |base: &&Cluster| {
        !base.alternate_index && matches!(base.kind, None | Some(VsamKind::Ksds | VsamKind::Esds))
    };
    let Some(base) = entry.cluster().filter(can_be_base) else {
        let rule = "and RELATE needs a cluster that is INDEXED or NONINDEXED";
        return Err(base_error(StorageError::WrongKind(entry.kind(), rule)));
    };
    if let Some(key) = Key::of(index)
        && let Some(maximum) = base.shape.maximum_record
    {
        check_key_within(key, maximum)?;
    }
    security::check(shared, actor, &entry.name, Access::Alter)
        .map_err(|denied| base_error(denied.into()))?;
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

/// A cluster while its components are being made.
struct SphereBuilder<'a> {
    shared: &'a mut SharedSystem,
    actor: Actor,
    name: Dsname,
    cluster: Cluster,
    components: Vec<DefinedComponent>,
}

impl SphereBuilder<'_> {
    /// Makes and catalogs a component, and returns the volume that it is on.
    fn add(
        &mut self,
        kind: EntryKind,
        given_name: Option<Dsname>,
        mut plan: ComponentPlan,
        volumes: &[Option<Volser>],
    ) -> Result<Volser, DefinitionError> {
        let name = match given_name {
            Some(name) => name,
            None => {
                component_name(&self.shared.sysplex, self.name, kind).map_err(about(self.name))?
            }
        };
        check_may_define(self.shared, self.actor, name)?;
        let mut named: Vec<Volser> = volumes.iter().copied().flatten().collect();
        // SMS takes VOLUMES for no more than a wish, so a deck may name those of another site.
        let is_managed = self.cluster.classes.storage.is_some();
        named.retain(|volser| !is_managed || self.shared.sysplex.volumes.get(volser).is_some());
        let new = new_component(&self.cluster, &plan, volumes.len());
        let sysplex = &mut self.shared.sysplex;
        let created = creation::create(sysplex, self.actor, name, &new, &named, Cataloging::Never)
            .map_err(about(name))?;

        let is_index = kind == EntryKind::Index;
        let ci_size = plan.details.ci_size.or(self.cluster.shape.ci_size);
        sysplex.catalog.edit(name, |entry| {
            // The catalog leads to the first data set of a component's name, and the new one is last.
            entry.datasets.rotate_right(1);
            let dataset = &mut entry.datasets[0];
            if !is_index {
                dataset.contents = Contents::Records(Arc::new(Records::Text(String::new())));
            }
            if !dataset.attributes.is_sms_managed() && named.len() > 1 {
                plan.details.candidate_volumes = Some(named[1..].to_vec());
            }
            plan.details.free_bytes = Addresses::of(dataset, &plan.details, ci_size).high_allocated;
            self.cluster.classes = dataset.attributes.classes;
            entry.catalog = Some(Cataloged::Component(Box::new(Component {
                is_index,
                cluster: Some(self.name),
                details: Some(Box::new(plan.details)),
            })));
        });
        if is_index && is_managed != self.cluster.classes.storage.is_some() {
            let rule =
                "SMS manages both components of a cluster or neither; name volumes of one kind";
            return Err(DefinitionError::Storage(
                name,
                StorageError::Forbidden(rule),
            ));
        }
        let volser = created.volser;
        self.components.push(DefinedComponent {
            name,
            kind,
            is_name_generated: given_name.is_none(),
            created,
        });
        Ok(volser)
    }

    fn finish(mut self) -> Result<Defined, DefinitionError> {
        // A component may have been given the cluster's own name.
        if self.shared.sysplex.catalog.cataloged(&self.name).is_some() {
            return Err(DefinitionError::Storage(
                self.name,
                StorageError::NameTaken(self.name),
            ));
        }
        let mut names = self.components.iter().map(|component| component.name);
        self.cluster.data = names.next();
        self.cluster.index = names.next();
        let classes = self.cluster.classes;
        self.shared.sysplex.catalog.edit(self.name, |entry| {
            entry.catalog = Some(Cataloged::Cluster(Box::new(self.cluster)));
        });
        Ok(Defined {
            components: self.components,
            classes,
        })
    }
}

fn new_component(cluster: &Cluster, plan: &ComponentPlan, volume_count: usize) -> NewDataset {
    NewDataset {
        attributes: Attributes {
            dsorg: Some(Dsorg::Vs),
            space: plan.space,
            classes: cluster.classes,
            candidate_count: u8::try_from(volume_count.saturating_sub(1)).unwrap_or(u8::MAX),
            eattr: cluster
                .settings
                .as_ref()
                .and_then(|settings| settings.eattr),
            ..Attributes::default()
        },
        expires: cluster.expires,
        unit: None,
    }
}

/// The name that IDCAMS gives a component: the cluster's with DATA or INDEX, or else with D or I,
/// or else its first qualifiers and a number.
fn component_name(
    sysplex: &Sysplex,
    cluster: Dsname,
    kind: EntryKind,
) -> Result<Dsname, StorageError> {
    let word = kind.to_string();
    let initial = &word[..1];
    let count = cluster.qualifier_count();
    let ends_in_cluster = count > 1 && cluster.qualifiers().next_back() == Some("CLUSTER");
    let stem = if ends_in_cluster {
        cluster.leading(count - 1)
    } else {
        cluster
    };
    // Both components are named alike, so the longer word decides for both.
    let has_room_for_words = stem.join("INDEX").is_ok();
    if let Ok(name) = stem.join(if has_room_for_words { &word } else { initial }) {
        return Ok(name);
    }
    let stem = cluster.leading(KEPT_QUALIFIERS);
    let numbered =
        (1..10_000_000).filter_map(|number| stem.join(&format!("{initial}{number:07}")).ok());
    let mut unused = numbered.filter(|name| sysplex.catalog.get(name).is_none());
    unused.next().ok_or(StorageError::Forbidden(
        "no name is left for a component; give it a NAME",
    ))
}
