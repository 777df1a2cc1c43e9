//! What is asked of a new cluster or alternate index. A field that is `None` was not given.

use crate::engine::storage::expiry::Expiry;
use crate::engine::vsam::Key;
use crate::model::{Classes, Dsname, Eattr, Log, LogStream, UserId, Volser, VsamKind, VsamOption};

#[derive(Debug, Clone, Default)]
pub struct ClusterRequest {
    /// Set for an alternate index.
    pub base: Option<Dsname>,
    /// A cluster whose attributes and space are the defaults.
    pub model: Option<Dsname>,
    pub kind: Option<VsamKind>,
    /// What is given for the cluster as a whole, which its components take unless they have their
    /// own.
    pub whole: ComponentRequest,
    pub data: ComponentRequest,
    pub index: ComponentRequest,
    pub data_name: Option<Dsname>,
    pub index_name: Option<Dsname>,
    pub classes: Classes,
    pub log: Option<Log>,
    pub log_stream: Option<LogStream>,
    pub bwo: Option<bool>,
    pub replicate: Option<bool>,
    pub upgrade: Option<bool>,
    pub eattr: Option<Eattr>,
    pub expiry: Option<Expiry>,
    pub owner: Option<UserId>,
}

#[derive(Debug, Clone, Default)]
pub struct ComponentRequest {
    pub space: Option<VsamSpace>,
    /// `None` stands for a volume that SMS is to choose.
    pub volumes: Vec<Option<Volser>>,
    pub ci_size: Option<u32>,
    pub key: Option<Key>,
    pub record_size: Option<RecordSize>,
    pub free_space: Option<FreeSpacePercents>,
    pub share_options: Option<[u8; 2]>,
    pub buffer_space: Option<u32>,
    /// Of an option and its opposite, the first counts.
    pub options: Vec<VsamOption>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct VsamSpace {
    pub unit: VsamUnit,
    pub primary: u32,
    pub secondary: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VsamUnit {
    Cylinders,
    Tracks,
    Records,
    Kilobytes,
    Megabytes,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RecordSize {
    pub average: u32,
    pub maximum: u32,
}

/// What a load leaves free of each control interval, and of each control area.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct FreeSpacePercents {
    pub ci: u8,
    pub ca: u8,
}

impl ComponentRequest {
    /// This request, with whatever it leaves out taken from another.
    pub(super) fn or(&self, defaults: &Self) -> Self {
        let volumes = if self.volumes.is_empty() {
            &defaults.volumes
        } else {
            &self.volumes
        };
        Self {
            space: self.space.or(defaults.space),
            volumes: volumes.clone(),
            ci_size: self.ci_size.or(defaults.ci_size),
            key: self.key.or(defaults.key),
            record_size: self.record_size.or(defaults.record_size),
            free_space: self.free_space.or(defaults.free_space),
            share_options: self.share_options.or(defaults.share_options),
            buffer_space: self.buffer_space.or(defaults.buffer_space),
            options: [self.options.as_slice(), &defaults.options].concat(),
        }
    }

    /// Which of an option and its opposite it has; the first of the two by default.
    pub(super) fn either(&self, pair: [VsamOption; 2]) -> VsamOption {
        let given = self.options.iter().find(|option| pair.contains(option));
        given.copied().unwrap_or(pair[0])
    }

    /// `None` if it has no volumes, or leaves the first to SMS.
    pub(super) fn first_volume(&self) -> Option<Volser> {
        *self.volumes.first()?
    }
}
