//! The components of a new cluster: their names, their data sets and their catalog entries.

use std::sync::Arc;

use super::checks::check_may_define;
use super::cluster_plan::ComponentPlan;
use super::error::{DefinitionError, about};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::creation::{self, Cataloging, Created, NewDataset};
use crate::engine::vsam::Addresses;
use crate::model::{
    Attributes, Cataloged, Classes, Cluster, Component, ComponentDetails, Contents, Dsname, Dsorg,
    EntryKind, Records, Sysplex, Volser,
};

/// How many of a long name's qualifiers its components keep.
const KEPT_QUALIFIERS: usize = 3;
/// A qualifier has room for seven digits after its initial.
const LARGEST_NAME_NUMBER: u32 = 9_999_999;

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

/// A cluster while its components are being made.
pub struct SphereBuilder<'a> {
    shared: &'a mut SharedSystem,
    actor: Actor,
    name: Dsname,
    cluster: Cluster,
    components: Vec<DefinedComponent>,
}

impl<'a> SphereBuilder<'a> {
    pub fn new(shared: &'a mut SharedSystem, actor: Actor, name: Dsname, cluster: Cluster) -> Self {
        Self {
            shared,
            actor,
            name,
            cluster,
            components: Vec::new(),
        }
    }

    /// Makes and catalogs a component, and returns the volume that it is on.
    pub fn add(
        &mut self,
        kind: EntryKind,
        given_name: Option<Dsname>,
        plan: ComponentPlan,
        volumes: &[Option<Volser>],
    ) -> Result<Volser, DefinitionError> {
        let name = match given_name {
            Some(name) => name,
            None => {
                component_name(&self.shared.sysplex, self.name, kind).map_err(about(self.name))?
            }
        };
        check_may_define(self.shared, self.actor, name)?;
        let named = self.named_volumes(volumes);
        let new = new_component(&self.cluster, &plan, volumes.len());
        let sysplex = &mut self.shared.sysplex;
        let created = creation::create(sysplex, self.actor, name, &new, &named, Cataloging::Never)
            .map_err(about(name))?;

        let is_index = kind == EntryKind::Index;
        let was_managed = self.is_managed();
        self.cluster.classes = self.catalog_component(name, is_index, plan.details, &named);
        if is_index && self.is_managed() != was_managed {
            let rule =
                "SMS manages both components of a cluster or neither; name volumes of one kind";
            return Err(DefinitionError::forbidden(name, rule));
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

    fn is_managed(&self) -> bool {
        self.cluster.classes.storage.is_some()
    }

    fn named_volumes(&self, volumes: &[Option<Volser>]) -> Vec<Volser> {
        let mut named: Vec<Volser> = volumes.iter().copied().flatten().collect();
        // SMS takes VOLUMES for no more than a wish, so a deck may name those of another site.
        if self.is_managed() {
            named.retain(|volser| self.shared.sysplex.volumes.get(volser).is_some());
        }
        named
    }

    /// Catalogs a component whose data set has just been made, and returns the classes that it got.
    fn catalog_component(
        &mut self,
        name: Dsname,
        is_index: bool,
        mut details: ComponentDetails,
        volumes: &[Volser],
    ) -> Classes {
        let ci_size = details.ci_size.or(self.cluster.shape.ci_size);
        self.shared.sysplex.catalog.edit(name, |entry| {
            // The catalog leads to the first data set of a component's name, and the new one is last.
            entry.datasets.rotate_right(1);
            let dataset = &mut entry.datasets[0];
            if !is_index {
                let no_records = Records::Text(String::new());
                dataset.contents = Contents::Records(Arc::new(no_records));
            }
            if !dataset.attributes.is_sms_managed() && volumes.len() > 1 {
                details.candidate_volumes = Some(volumes[1..].to_vec());
            }
            details.free_bytes = Addresses::of(dataset, &details, ci_size).high_allocated;
            let component = Component {
                is_index,
                cluster: Some(self.name),
                details: Some(Box::new(details)),
            };
            entry.catalog = Some(Cataloged::Component(Box::new(component)));
            dataset.attributes.classes
        })
    }

    pub fn finish(mut self) -> Result<Defined, DefinitionError> {
        // A component may have been given the cluster's own name.
        if self.shared.sysplex.catalog.cataloged(&self.name).is_some() {
            return Err(DefinitionError::name_taken(self.name));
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
    let candidates = volume_count.saturating_sub(1);
    let settings = cluster.settings.as_ref();
    NewDataset {
        attributes: Attributes {
            dsorg: Some(Dsorg::Vs),
            space: plan.space,
            classes: cluster.classes,
            candidate_count: u8::try_from(candidates).unwrap_or(u8::MAX),
            eattr: settings.and_then(|settings| settings.eattr),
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
    let stem = without_cluster_qualifier(cluster);
    // Both components are named alike, so the longer word decides for both.
    let has_room_for_words = stem.join("INDEX").is_ok();
    let last_qualifier = if has_room_for_words { &word } else { initial };
    match stem.join(last_qualifier) {
        Ok(name) => Ok(name),
        Err(_) => numbered_name(sysplex, cluster, initial),
    }
}

fn without_cluster_qualifier(name: Dsname) -> Dsname {
    let count = name.qualifier_count();
    if count > 1 && name.qualifiers().next_back() == Some("CLUSTER") {
        name.leading(count - 1)
    } else {
        name
    }
}

fn numbered_name(
    sysplex: &Sysplex,
    cluster: Dsname,
    initial: &str,
) -> Result<Dsname, StorageError> {
    let stem = cluster.leading(KEPT_QUALIFIERS);
    for number in 1..=LARGEST_NAME_NUMBER {
        let qualifier = format!("{initial}{number:07}");
        if let Ok(name) = stem.join(&qualifier)
            && sysplex.catalog.get(&name).is_none()
        {
            return Ok(name);
        }
    }
    let rule = "no name is left for a component; give it a NAME";
    Err(StorageError::Forbidden(rule))
}
