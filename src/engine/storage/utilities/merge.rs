//! Which new records a cluster takes, and where they go among its old ones.

use std::collections::BTreeMap;

use super::rejection::{Rejection, RejectionReason};
use crate::engine::vsam::{self, Order};
use crate::model::{Cluster, VsamKind};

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
        if !self.fits(&record) {
            return Err(Rejection::of_length(&record));
        }
        let Some(key) = self.key_of(&record) else {
            return Err(Rejection::of_length(&record));
        };
        let is_present = self.records.contains_key(&key);
        if is_present && !self.replaces {
            let reason = RejectionReason::Duplicate;
            return Err(Rejection { reason, key });
        }
        if let Some(previous) = &self.previous_key
            && key < *previous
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
