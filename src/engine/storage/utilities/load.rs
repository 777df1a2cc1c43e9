//! Writing a cluster's records. Its used space, its extents and its statistics follow from them.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::error::{UtilityError, about};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::lookup::DatasetId;
use crate::engine::storage::extension::{self, Extension};
use crate::engine::storage::records::check_size;
use crate::engine::vsam::{self, Addresses, Layout, Order, PREFERRED_DATA_CI};
use crate::model::{
    Cluster, Contents, Dsname, Entry, Geometry, Records, Sysplex, Tracks, Used, VsamKind,
};

/// A record that was not written.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rejection {
    pub reason: RejectionReason,
    /// Its key, or else its first bytes.
    pub key: Vec<u8>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RejectionReason {
    Duplicate,
    OutOfSequence,
    Length,
}

impl Rejection {
    pub(super) fn of_length(record: &[u8]) -> Self {
        const SHOWN_BYTES: usize = 5;
        Self {
            reason: RejectionReason::Length,
            key: record.iter().take(SHOWN_BYTES).copied().collect(),
        }
    }
}

/// A cluster's records, while new ones join them.
pub struct Merge<'a> {
    cluster: &'a Cluster,
    /// Whether a new record takes the place of an old one with its key.
    replaces: bool,
    /// By key or, in a cluster without keys, by position.
    records: BTreeMap<Vec<u8>, Vec<u8>>,
    previous_key: Option<Vec<u8>>,
    pub inserted: u64,
    pub updated: u64,
}

impl<'a> Merge<'a> {
    pub fn new(cluster: &'a Cluster, old: Vec<Vec<u8>>, replaces: bool) -> Self {
        let mut merge = Self {
            cluster,
            replaces,
            records: BTreeMap::new(),
            previous_key: None,
            inserted: 0,
            updated: 0,
        };
        for record in old {
            let key = merge.key_of(&record).unwrap_or_default();
            merge.records.insert(key, record);
        }
        merge
    }

    /// `None` if the record is too short to have its key.
    fn key_of(&self, record: &[u8]) -> Option<Vec<u8>> {
        match vsam::order_of(self.cluster) {
            Order::Key(key) => key.in_record(record).map(<[u8]>::to_vec),
            _ => Some(self.records.len().to_be_bytes().to_vec()),
        }
    }

    /// The slots of a fixed RRDS and the pages of a linear data set take records of one length.
    fn fits(&self, record: &[u8]) -> bool {
        let shape = self.cluster.shape;
        let maximum = shape.maximum_record.filter(|&maximum| maximum > 0);
        let only_length = match self.cluster.kind {
            Some(VsamKind::Rrds) if shape.average_record == maximum => maximum,
            Some(VsamKind::Lds) => shape.ci_size,
            _ => None,
        };
        !record.is_empty()
            && maximum.is_none_or(|maximum| record.len() <= maximum as usize)
            && only_length.is_none_or(|length| record.len() == length as usize)
    }

    /// New records must come in ascending order of their keys.
    pub fn add(&mut self, record: Vec<u8>) -> Result<(), Rejection> {
        let Some(key) = self.key_of(&record).filter(|_| self.fits(&record)) else {
            return Err(Rejection::of_length(&record));
        };
        let is_present = self.records.contains_key(&key);
        if is_present && !self.replaces {
            let reason = RejectionReason::Duplicate;
            return Err(Rejection { reason, key });
        }
        if self
            .previous_key
            .as_ref()
            .is_some_and(|previous| key < *previous)
        {
            let reason = RejectionReason::OutOfSequence;
            return Err(Rejection { reason, key });
        }
        if is_present {
            self.updated += 1;
        } else {
            self.inserted += 1;
        }
        self.previous_key = Some(key.clone());
        self.records.insert(key, record);
        Ok(())
    }

    pub fn into_records(self) -> Vec<Vec<u8>> {
        self.records.into_values().collect()
    }
}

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
        let used_before = dataset
            .used_tracks(None)
            .filter(|_| keeps_use)
            .unwrap_or_default();
        let filling = self.filling(&records).map_err(error)?;
        self.grow_to(filling.tracks)?;

        let count = records.len() as u64;
        let stored = Records::Ebcdic(records);
        check_size(&stored).map_err(error)?;
        let today = self.sysplex.site.today();
        self.data.edit(self.sysplex, |dataset| {
            dataset.note_write(today);
            dataset.contents = Contents::Records(Arc::new(stored));
            dataset.used = Some(Used::Tracks(filling.tracks.max(used_before)));
        });
        if filling.tracks >= used_before {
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
        let details = entry
            .and_then(Entry::component_details)
            .cloned()
            .unwrap_or_default();
        let geometry = self
            .sysplex
            .geometry(extension::last_volume(dataset)?)
            .unwrap_or(Geometry::D3390);
        let largest_area = dataset
            .tracks(None)
            .map_or(u32::MAX, |tracks| tracks.0)
            .min(geometry.tracks_per_cylinder);
        let tracks_per_ca = details
            .tracks_per_ca
            .map_or(largest_area, u32::from)
            .min(largest_area);
        let ci_size = vsam::valid_ci_size(self.cluster.shape.ci_size.unwrap_or(PREFERRED_DATA_CI));
        let layout = Layout::new(ci_size, tracks_per_ca, geometry);

        let (_, filled_cis) = layout.pack(records, details.ci_free_percent.unwrap_or(0));
        let cis_per_ca = u64::from(layout.cis_per_ca());
        let free_cis_per_ca = cis_per_ca * u64::from(details.ca_free_percent.unwrap_or(0)) / 100;
        let areas = filled_cis.div_ceil(cis_per_ca.saturating_sub(free_cis_per_ca).max(1));
        let used_cis = if self.cluster.index.is_some() {
            areas * cis_per_ca
        } else {
            filled_cis
        };
        Ok(Filling {
            tracks: layout.tracks_for(used_cis),
            high_used: used_cis * u64::from(ci_size),
            filled_bytes: filled_cis * u64::from(ci_size),
            areas,
        })
    }

    fn grow_to(&mut self, needed: Tracks) -> Result<(), UtilityError> {
        let error = about(self.name);
        while let Some(allocated) = self.data.get(self.sysplex).map_err(error)?.tracks(None)
            && allocated < needed
        {
            let extension = extension::take_secondary(self.sysplex, self.actor, self.data, None);
            if let Extension::Abended(abend) = extension.map_err(error)? {
                return Err(UtilityError::OutOfSpace(Box::new(abend)));
            }
        }
        Ok(())
    }

    fn note_filling(&mut self, filling: Filling) {
        let data_ci = self.cluster.shape.ci_size;
        self.sysplex.catalog.edit(self.data.name, |entry| {
            set_high_used(entry, data_ci, filling.high_used, filling.filled_bytes);
        });
        let Some(index) = self.cluster.index else {
            return;
        };
        // One index record for each control area, and one above them if there are several.
        let levels = filling.areas.min(2);
        let records = filling.areas + levels.saturating_sub(1);
        self.sysplex.catalog.edit(index, |entry| {
            let Some(ci_size) = entry
                .component_details()
                .and_then(|details| details.ci_size)
            else {
                return;
            };
            let bytes = records * u64::from(ci_size);
            set_high_used(entry, Some(ci_size), bytes, bytes);
            if let Some(details) = entry.component_details_mut() {
                details.record_count = u32::try_from(records).ok();
                details.levels = u16::try_from(levels).ok();
            }
        });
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

/// A component whose addresses are not known is left as it is.
fn set_high_used(entry: &mut Entry, ci_size: Option<u32>, high_used: u64, filled_bytes: u64) {
    let (Some(dataset), Some(details)) = (entry.dataset(None, None), entry.component_details())
    else {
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
