//! Writing an alteration into the entries and data sets that keep its attribute.

use std::sync::Arc;

use super::kinds::Alteration;
use crate::engine::lookup;
use crate::engine::storage::entries;
use crate::model::{
    Catalog, Cataloged, Classes, Cluster, ComponentDetails, Dataset, Date, Dsname, Entry, History,
    Sysplex, UserId, Volser, VsamOption, boxed_unless_blank,
};

impl Alteration {
    pub(super) fn apply(&self, sysplex: &mut Sysplex, name: Dsname) {
        let today = sysplex.site.today();
        let catalog = &mut sysplex.catalog;
        for name in self.affected_names(catalog, name) {
            catalog.edit(name, |entry| self.apply_to_entry(entry, today));
        }
    }

    /// A cluster and its components are altered together, in what each of them keeps.
    fn affected_names(&self, catalog: &Catalog, name: Dsname) -> Vec<Dsname> {
        let mut names = vec![name];
        let Some(entry) = catalog.get(&name) else {
            return names;
        };
        let is_kept_by_cluster = self.is_of_shape() || matches!(self, Self::ShareOptions(_));
        if let Some(cluster) = entry.cluster() {
            names.extend(cluster.components());
        } else if is_kept_by_cluster {
            names.extend(lookup::parent(entry));
        }
        names
    }

    fn apply_to_entry(&self, entry: &mut Entry, today: Date) {
        let mut is_managed = false;
        if let Some(position) = entry.cataloged_position(None) {
            let dataset = &mut entry.datasets[position];
            is_managed = dataset.attributes.is_sms_managed();
            self.apply_to_dataset(dataset, today);
        }
        match (&mut entry.catalog, self) {
            (Some(Cataloged::Cluster(cluster)), _) => self.apply_to_cluster(cluster, today),
            (Some(Cataloged::Component(component)), _) => {
                let mut details = component.details.take().unwrap_or_default();
                self.apply_to_component(&mut details, is_managed);
                component.details = boxed_unless_blank(*details);
            }
            (Some(Cataloged::Gdg(gdg)), Self::Limit(limit)) => gdg.limit = Some(*limit),
            (Some(Cataloged::Gdg(gdg)), Self::Scratch(scratch)) => gdg.scratch = Some(*scratch),
            (Some(Cataloged::Gdg(gdg)), Self::Empty(empty)) => gdg.empty = Some(*empty),
            (Some(Cataloged::Path(_, link)), Self::PathUpdate(update)) => {
                link.update = Some(*update)
            }
            (Some(Cataloged::NonVsam(non_vsam)), Self::RollIn) => non_vsam.rolled_off = false,
            _ => {}
        }
    }

    fn apply_to_dataset(&self, dataset: &mut Dataset, today: Date) {
        if let Self::Expiry(expiry) = self {
            dataset.expires = expiry.and_then(|expiry| expiry.date(today));
        }
        let attributes = Arc::make_mut(&mut dataset.attributes);
        self.apply_to_classes(&mut attributes.classes);
        match self {
            Self::Owner(owner) => set_owner(&mut attributes.history, *owner),
            Self::AddVolumes(volumes) if attributes.is_sms_managed() => {
                let added = volumes.len() as u8;
                attributes.candidate_count = attributes.candidate_count.saturating_add(added);
            }
            // One asterisk stands for all the candidates.
            Self::RemoveVolumes(volumes) if volumes.contains(&None) => {
                attributes.candidate_count = 0
            }
            _ => {}
        }
    }

    fn apply_to_classes(&self, classes: &mut Classes) {
        match self {
            Self::ManagementClass(class) => classes.management = *class,
            Self::StorageClass(class) => classes.storage = Some(*class),
            _ => {}
        }
    }

    fn apply_to_cluster(&self, cluster: &mut Cluster, today: Date) {
        self.apply_to_classes(&mut cluster.classes);
        match self {
            Self::Expiry(expiry) => cluster.expires = expiry.and_then(|expiry| expiry.date(today)),
            Self::Owner(owner) => set_owner(&mut cluster.history, *owner),
            Self::Log(log) => {
                cluster.log = *log;
                cluster.is_recovery_unknown = false;
            }
            Self::LogStream(stream) => cluster.log_stream = *stream,
            Self::Bwo(bwo) => cluster.bwo = *bwo,
            Self::Replicate(replicate) => cluster.replicate = *replicate,
            Self::Upgrade(upgrade) => {
                cluster.settings.get_or_insert_default().upgrade = Some(*upgrade)
            }
            Self::ShareOptions(options) => cluster.share_options = Some(*options),
            Self::Key(key) => {
                cluster.shape.key_length = Some(key.length);
                cluster.shape.key_offset = Some(key.offset);
            }
            Self::RecordSize(size) => {
                cluster.shape.average_record = Some(size.average);
                cluster.shape.maximum_record = Some(size.maximum);
            }
            _ => {}
        }
    }

    fn apply_to_component(&self, details: &mut ComponentDetails, is_managed: bool) {
        match self {
            Self::FreeSpace(free) => {
                details.ci_free_percent = Some(free.ci);
                details.ca_free_percent = Some(free.ca);
            }
            Self::BufferSpace(bytes) => details.buffer_space = Some(*bytes),
            Self::Option { on, off } => replace_option(details, *on, *off),
            Self::AddVolumes(volumes) if !is_managed => add_candidates(details, volumes),
            Self::RemoveVolumes(volumes) if !is_managed => remove_candidates(details, volumes),
            _ => {}
        }
    }

    /// A lower limit, or one more generation, may push the oldest out of a group.
    pub(super) fn roll_off(&self, sysplex: &mut Sysplex, name: Dsname) -> Vec<Dsname> {
        let base = match (self, name.generation()) {
            (Self::Limit(_), _) => name,
            (Self::RollIn, Some((base, _))) => base,
            _ => return Vec::new(),
        };
        let Some(newest) = lookup::existing_generation(&sysplex.catalog, &base, 0) else {
            return Vec::new();
        };
        let newest_name = newest.name;
        entries::roll_off(sysplex, &newest_name)
    }
}

fn set_owner(history: &mut Option<Box<History>>, owner: Option<UserId>) {
    let mut changed = history.take().unwrap_or_default();
    changed.owner = owner.map(|owner| owner.to_string());
    *history = boxed_unless_blank(*changed);
}

fn replace_option(details: &mut ComponentDetails, on: Option<VsamOption>, off: Option<VsamOption>) {
    let mut options = details.options.take().unwrap_or_default();
    options.retain(|&option| Some(option) != on && Some(option) != off);
    options.extend(on);
    details.options = unless_empty(options);
}

/// A volume that is a candidate already moves to the end.
fn add_candidates(details: &mut ComponentDetails, volumes: &[Option<Volser>]) {
    remove_candidates(details, volumes);
    let mut candidates = details.candidate_volumes.take().unwrap_or_default();
    for volser in volumes.iter().flatten() {
        if !candidates.contains(volser) {
            candidates.push(*volser);
        }
    }
    details.candidate_volumes = unless_empty(candidates);
}

fn remove_candidates(details: &mut ComponentDetails, volumes: &[Option<Volser>]) {
    let mut candidates = details.candidate_volumes.take().unwrap_or_default();
    candidates.retain(|&volser| !volumes.contains(&Some(volser)));
    details.candidate_volumes = unless_empty(candidates);
}

fn unless_empty<T>(items: Vec<T>) -> Option<Vec<T>> {
    if items.is_empty() { None } else { Some(items) }
}
