//! Writing a cluster's records. Its used space, its extents and its statistics follow from them.

use std::sync::Arc;

use super::error::{UtilityError, about};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::lookup::DatasetId;
use crate::engine::storage::extension::{self, Extension};
use crate::engine::storage::records::check_size;
use crate::engine::vsam::{self, Addresses, Layout, PREFERRED_DATA_CI};
use crate::model::{
    Cluster, ComponentDetails, Contents, Dataset, Dsname, Entry, Geometry, Records, Sysplex,
    Tracks, Used,
};

/// An index has one record for each control area, and one level above them if there are several.
const MOST_INDEX_LEVELS: u64 = 2;

/// The data component of a cluster that is open for output.
pub struct ClusterOutput<'a> {
    pub sysplex: &'a mut Sysplex,
    pub actor: Actor,
    pub name: Dsname,
    pub cluster: &'a Cluster,
    pub data: DatasetId,
}

impl ClusterOutput<'_> {
    pub fn forget_records(&mut self) {
        let today = self.sysplex.site.today();
        self.data.edit(self.sysplex, |dataset| {
            dataset.note_write(today);
            dataset.contents = Contents::Unknown;
            dataset.used = None;
        });
        self.set_record_count(None);
        self.sysplex.catalog.edit(self.data.name, |entry| {
            if let Some(details) = entry.component_details_mut() {
                details.high_used_rba = None;
                details.free_bytes = None;
            }
        });
    }

    /// Puts records in the place of all that it has. A description may give a large cluster a few
    /// records as a sample, so `keeps_use` says not to count less than was in use.
    pub fn store(&mut self, records: Vec<Vec<u8>>, keeps_use: bool) -> Result<(), UtilityError> {
        let error = about(self.name);
        let dataset = self.data.get(self.sysplex).map_err(error)?;
        let least_used = if keeps_use {
            dataset.used_tracks(None).unwrap_or_default()
        } else {
            Tracks(0)
        };
        let filling = self.filling(&records).map_err(error)?;
        self.grow_to(filling.tracks)?;

        let count = records.len() as u64;
        let stored = Records::Ebcdic(records);
        check_size(&stored).map_err(error)?;
        let used = filling.tracks.max(least_used);
        let today = self.sysplex.site.today();
        self.data.edit(self.sysplex, |dataset| {
            dataset.note_write(today);
            dataset.contents = Contents::Records(Arc::new(stored));
            dataset.used = Some(Used::Tracks(used));
        });
        if filling.tracks >= least_used {
            self.set_record_count(Some(count));
            self.note_filling(filling);
        }
        Ok(())
    }

    /// Counts what was done to a cluster that already had records.
    pub fn count_changes(&mut self, inserted: u64, updated: u64) {
        self.sysplex.catalog.edit(self.data.name, |entry| {
            if let Some(details) = entry.component_details_mut() {
                details.inserted = details.inserted.map(|count| count.saturating_add(inserted));
                details.updated = details.updated.map(|count| count.saturating_add(updated));
            }
        });
    }

    fn set_record_count(&mut self, count: Option<u64>) {
        self.sysplex.catalog.edit(self.name, |entry| {
            if let Some(cluster) = entry.cluster_mut() {
                cluster.records = count;
            }
        });
    }

    /// A keyed cluster is in use by whole control areas, and any other by control intervals.
    fn filling(&self, records: &[Vec<u8>]) -> Result<Filling, StorageError> {
        let dataset = self.data.get(self.sysplex)?;
        let entry = self.sysplex.catalog.get(&self.data.name);
        let known_details = entry.and_then(Entry::component_details);
        let details = known_details.cloned().unwrap_or_default();
        let layout = self.layout(dataset, &details)?;
        let ci_free_percent = details.ci_free_percent.unwrap_or(0);
        let ca_free_percent = details.ca_free_percent.unwrap_or(0);

        let (_, filled_cis) = layout.pack(records, ci_free_percent);
        let cis_per_ca = u64::from(layout.cis_per_ca());
        let free_cis_per_ca = cis_per_ca * u64::from(ca_free_percent) / 100;
        let filled_cis_per_ca = cis_per_ca.saturating_sub(free_cis_per_ca).max(1);
        let areas = filled_cis.div_ceil(filled_cis_per_ca);
        let used_cis = if self.cluster.index.is_some() {
            areas * cis_per_ca
        } else {
            filled_cis
        };
        let ci_size = u64::from(layout.ci_size);
        Ok(Filling {
            tracks: layout.tracks_for(used_cis),
            high_used: used_cis * ci_size,
            filled_bytes: filled_cis * ci_size,
            areas,
        })
    }

    /// A control area is no larger than a cylinder, or than the whole data set.
    fn layout(
        &self,
        dataset: &Dataset,
        details: &ComponentDetails,
    ) -> Result<Layout, StorageError> {
        let volser = extension::last_volume(dataset)?;
        let geometry = self.sysplex.geometry(volser).unwrap_or(Geometry::D3390);
        let mut tracks_per_ca = geometry.tracks_per_cylinder;
        if let Some(Tracks(allocated)) = dataset.tracks(None) {
            tracks_per_ca = tracks_per_ca.min(allocated);
        }
        if let Some(stated) = details.tracks_per_ca {
            tracks_per_ca = tracks_per_ca.min(stated.into());
        }
        let stated_ci_size = self.cluster.shape.ci_size.unwrap_or(PREFERRED_DATA_CI);
        let ci_size = vsam::valid_ci_size(stated_ci_size);
        Ok(Layout::new(ci_size, tracks_per_ca, geometry))
    }

    fn grow_to(&mut self, needed: Tracks) -> Result<(), UtilityError> {
        let error = about(self.name);
        while self.has_less_than(needed).map_err(error)? {
            let extension = extension::take_secondary(self.sysplex, self.actor, self.data, None);
            if let Extension::Abended(abend) = extension.map_err(error)? {
                return Err(UtilityError::OutOfSpace(Box::new(abend)));
            }
        }
        Ok(())
    }

    /// A data set whose size is not known is taken to be large enough.
    fn has_less_than(&self, needed: Tracks) -> Result<bool, StorageError> {
        let allocated = self.data.get(self.sysplex)?.tracks(None);
        Ok(allocated.is_some_and(|allocated| allocated < needed))
    }

    fn note_filling(&mut self, filling: Filling) {
        let data_ci = self.cluster.shape.ci_size;
        let catalog = &mut self.sysplex.catalog;
        catalog.edit(self.data.name, |entry| {
            set_high_used(entry, data_ci, filling.high_used, filling.filled_bytes);
        });
        if let Some(index) = self.cluster.index {
            catalog.edit(index, |entry| note_index_filling(entry, filling.areas));
        }
    }
}

/// What some records take of a data component.
#[derive(Clone, Copy)]
struct Filling {
    tracks: Tracks,
    high_used: u64,
    /// The bytes of the control intervals that have a record.
    filled_bytes: u64,
    areas: u64,
}

fn note_index_filling(index: &mut Entry, data_areas: u64) {
    let details = index.component_details();
    let Some(ci_size) = details.and_then(|details| details.ci_size) else {
        return;
    };
    let levels = data_areas.min(MOST_INDEX_LEVELS);
    let records = data_areas + levels.saturating_sub(1);
    let bytes = records * u64::from(ci_size);
    set_high_used(index, Some(ci_size), bytes, bytes);
    if let Some(details) = index.component_details_mut() {
        details.record_count = u32::try_from(records).ok();
        details.levels = u16::try_from(levels).ok();
    }
}

/// A component whose addresses are not known is left as it is.
fn set_high_used(entry: &mut Entry, ci_size: Option<u32>, high_used: u64, filled_bytes: u64) {
    let Some(dataset) = entry.dataset(None, None) else {
        return;
    };
    let Some(details) = entry.component_details() else {
        return;
    };
    let Some(high_allocated) = Addresses::of(dataset, details, ci_size).high_allocated else {
        return;
    };
    if let Some(details) = entry.component_details_mut() {
        details.high_used_rba = Some(high_used.min(high_allocated));
        details.free_bytes = Some(high_allocated.saturating_sub(filled_bytes));
    }
}
