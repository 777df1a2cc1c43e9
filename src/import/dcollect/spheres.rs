//! Making clusters and components of the A records.

use foldhash::{HashMap, HashSet};

use super::association::Association;
use crate::import::error::ReadError;
use crate::import::limits::Limit;
use crate::import::report::Report;
use crate::model::{Cataloged, Cluster, Component, Dsname, Entry, boxed_unless_blank};

/// An A record, with the two names that it gives.
pub struct NamedAssociation {
    pub component: Dsname,
    pub sphere: Dsname,
    pub association: Association,
}

#[derive(Default)]
pub struct Spheres {
    /// Where each cluster is among the report's entries.
    cluster_positions: HashMap<Dsname, usize>,
    /// The components whose type is known.
    typed: HashSet<Dsname>,
    /// The records that do not tell whether their component is the base cluster's.
    waiting: Vec<NamedAssociation>,
}

impl Spheres {
    pub fn add(&mut self, record: NamedAssociation, report: &mut Report) -> Result<(), ReadError> {
        // An A record follows its D record as a rule.
        if let Some(entry) = report.entries.last_mut()
            && entry.name == record.component
        {
            for dataset in &mut entry.datasets {
                dataset.used = record.association.used;
            }
        }
        if record.association.tells_type {
            self.typed.insert(record.component);
            return self.catalog(record, report);
        }
        self.waiting.push(record);
        Limit::VsamEntries.check(report.usage.vsam_entries + self.waiting.len())?;
        Ok(())
    }

    /// Catalogs the components whose first volume was not collected.
    pub fn finish(&mut self, report: &mut Report) -> Result<(), ReadError> {
        for record in std::mem::take(&mut self.waiting) {
            if self.typed.insert(record.component) {
                self.catalog(record, report)?;
            }
        }
        Ok(())
    }

    fn catalog(&mut self, record: NamedAssociation, report: &mut Report) -> Result<(), ReadError> {
        let NamedAssociation {
            component,
            sphere,
            association,
        } = record;
        let mut details = association.details;
        let mut owner = Some(sphere);
        let mut told = association.cluster;
        if association.is_of_alternate_index {
            // The record does not name the alternate index, and says nothing more of the base.
            details.base_cluster = Some(Box::new(sphere));
            owner = None;
            told = Cluster::unknown();
        }
        let entry = Component {
            is_index: association.is_index,
            cluster: owner,
            details: boxed_unless_blank(details),
        };
        add_component(component, entry, report)?;
        self.add_cluster(sphere, told, report)
    }

    /// Makes a cluster's entry, or adds to it what a further component tells.
    fn add_cluster(
        &mut self,
        name: Dsname,
        told: Cluster,
        report: &mut Report,
    ) -> Result<(), ReadError> {
        let Some(&position) = self.cluster_positions.get(&name) else {
            self.cluster_positions.insert(name, report.entries.len());
            let catalog = Cataloged::Cluster(Box::new(told));
            return report.add_entry(Entry::new(name, Some(catalog), None));
        };
        let Some(cluster) = report
            .entries
            .get_mut(position)
            .and_then(Entry::cluster_mut)
        else {
            return Ok(());
        };
        let index = cluster.index.or(told.index);
        // Only the data tells more than its own name.
        if cluster.data.is_none() {
            *cluster = told;
        }
        cluster.index = index;
        Ok(())
    }
}

/// Catalogs a component. Unless its D record came last, it gets an entry of its own, and the merge
/// brings the two together.
fn add_component(name: Dsname, component: Component, report: &mut Report) -> Result<(), ReadError> {
    let catalog = Some(Cataloged::Component(Box::new(component)));
    match report.entries.last_mut() {
        Some(entry) if entry.name == name => {
            entry.catalog = catalog;
            Ok(())
        }
        _ => report.add_entry(Entry::new(name, catalog, None)),
    }
}
