//! What one report says, in the model's terms.

use std::path::Path;

use foldhash::HashMap;
use rayon::slice::ParallelSliceMut;

use super::error::ReadError;
use super::kind::ReportKind;
use super::limits::{Limit, LimitUsage};
use super::warnings::Warnings;
use crate::model::{
    AttributePool, Attributes, Cataloged, Dataset, Dd, Ddname, Device, Dsname, Entry, EntryKind,
    File, Keyword, Level, Volser, Volume, VolumeSpace,
};

pub struct Report {
    pub kind: ReportKind,
    /// A name may come more than once. A data set seen only in a VTOC has no catalog entry yet.
    pub entries: Vec<Entry>,
    /// This stays set once the merge has taken the entries.
    pub has_had_entries: bool,
    pub volumes: HashMap<Volser, Volume>,
    /// The volume sequence number of each part of a data set but its first.
    pub later_parts: HashMap<(Dsname, Volser), u16>,
    /// The levels that a catalog listing was asked for, where it says.
    pub requested_levels: Vec<Level>,
    /// The levels of which it lists every entry.
    pub whole_levels: Vec<Level>,
    pub files: Vec<File>,
    pub dds: Vec<Dd>,
    /// Phrases for the summary, on what the lists above do not show.
    pub remarks: Vec<String>,
    pub pool: AttributePool,
    pub warnings: Warnings,
    /// What this report and those before it have used of the limits that they share.
    pub usage: LimitUsage,
}

impl Report {
    pub fn new(path: &Path, kind: ReportKind, usage: LimitUsage) -> Self {
        Self {
            kind,
            entries: Vec::new(),
            has_had_entries: false,
            volumes: HashMap::default(),
            later_parts: HashMap::default(),
            requested_levels: Vec::new(),
            whole_levels: Vec::new(),
            files: Vec::new(),
            dds: Vec::new(),
            remarks: Vec::new(),
            pool: AttributePool::default(),
            warnings: Warnings::new(path),
            usage,
        }
    }

    pub fn path(&self) -> &Path {
        self.warnings.path()
    }

    pub fn add_entry(&mut self, entry: Entry) -> Result<(), ReadError> {
        if let Some(Cataloged::Cluster(_) | Cataloged::Component(_)) = entry.catalog {
            self.usage.vsam_entries += 1;
        }
        self.usage.entries += 1;
        self.has_had_entries = true;
        self.entries.push(entry);
        Limit::VsamEntries.check(self.usage.vsam_entries)?;
        Limit::Entries.check(self.usage.entries)?;
        Ok(())
    }

    /// Adds an entry of which nothing is known but its name, and perhaps its catalog.
    pub fn add_name(&mut self, name: Dsname, catalog: Option<Dsname>) -> Result<(), ReadError> {
        let attributes = Attributes {
            catalog: catalog.map(Box::new),
            ..Attributes::default()
        };
        let dataset = Dataset {
            attributes: self.pool.share(attributes),
            ..Dataset::default()
        };
        self.add_entry(Entry::new(
            name,
            Some(Cataloged::of_unknown_type()),
            Some(dataset),
        ))
    }

    /// Drops what a text says twice, as it does if it holds a report twice or screens that overlap.
    /// Two entries of one name that differ are both kept, for the merge.
    pub fn drop_repeats(&mut self) {
        if !self.entries.is_sorted_by(|one, next| one.name <= next.name) {
            self.entries.par_sort_by_cached_key(|entry| entry.name);
        }
        self.entries.dedup();

        let mut first_dds: HashMap<Ddname, Dd> = HashMap::default();
        self.dds.retain(|dd| {
            let is_repeat = first_dds.get(&dd.ddname) == Some(dd);
            first_dds.entry(dd.ddname).or_insert_with(|| dd.clone());
            !is_repeat
        });
    }

    /// Notes that a volume exists, and its device unless that is known already.
    pub fn add_volume(&mut self, volser: Volser, device: Option<Device>) -> Result<(), ReadError> {
        let volume = self
            .volumes
            .entry(volser)
            .or_insert_with(|| Volume::named(volser, device));
        volume.device = volume.device.or(device);
        Limit::Volumes.check(self.volumes.len())?;
        Ok(())
    }

    /// Notes the place of `volser` among a data set's volumes, counted from 1. Only places after
    /// the first are kept.
    pub fn set_volume_sequence(&mut self, name: Dsname, volser: Volser, sequence: u16) {
        if sequence > 1 {
            self.later_parts.insert((name, volser), sequence);
        }
    }

    /// What was read, in one line.
    pub fn summary(&self) -> String {
        let mut phrases = match self.kind {
            ReportKind::Csd => vec![counted(self.files.len(), "file", "files")],
            ReportKind::Listalc => vec![self.dd_counts()],
            ReportKind::Names => vec![self.entry_counts()],
            ReportKind::Listcat | ReportKind::Zosmf | ReportKind::Ftp => {
                vec![self.entry_counts(), self.volume_counts()]
            }
            ReportKind::Dcollect | ReportKind::Image => vec![self.volume_counts()],
        };
        phrases.extend_from_slice(&self.remarks);
        let skipped = self.warnings.skipped_records();
        if skipped > 0 {
            phrases.push(format!("{skipped} skipped"));
        }
        if self.warnings.is_cut_off() {
            phrases.push("cut off".to_owned());
        }

        let path = self.path().display();
        let title = self.kind.title();
        format!("{path}: {title}: {}", phrases.join(", "))
    }

    /// Such as `5 ddnames, 7 allocations`.
    fn dd_counts(&self) -> String {
        let allocation_count = self.dds.iter().map(|dd| dd.allocations.len()).sum();
        let ddnames = counted(self.dds.len(), "ddname", "ddnames");
        let allocations = counted(allocation_count, "allocation", "allocations");
        format!("{ddnames}, {allocations}")
    }

    /// Such as `3 entries (2 NONVSAM, 1 GDG)`.
    fn entry_counts(&self) -> String {
        let total = counted(self.entries.len(), "entry", "entries");
        if self.entries.is_empty() {
            return total;
        }
        let mut counts = [0; EntryKind::ALL.len()];
        let mut of_unknown_type = 0;
        for entry in &self.entries {
            if entry.is_type_unknown() {
                of_unknown_type += 1;
            } else {
                counts[entry.kind() as usize] += 1;
            }
        }
        let mut by_kind = Vec::new();
        for (kind, count) in EntryKind::ALL.iter().zip(counts) {
            if count > 0 {
                by_kind.push(format!("{count} {kind}"));
            }
        }
        if of_unknown_type > 0 {
            by_kind.push(format!("{of_unknown_type} of unknown type"));
        }
        format!("{total} ({})", by_kind.join(", "))
    }

    /// Such as `3 volumes (2 reported)`.
    fn volume_counts(&self) -> String {
        let total = counted(self.volumes.len(), "volume", "volumes");
        let spaces = self.volumes.values().map(|volume| &volume.space);
        let known: Vec<&VolumeSpace> = spaces
            .filter(|&space| *space != VolumeSpace::Unknown)
            .collect();
        // Within one report all known space is of one kind, so the first gives the word for all.
        match known.first() {
            Some(space) => format!("{total} ({} {})", known.len(), space.word()),
            None => total,
        }
    }
}

/// A count with its noun: `1 file`, `2 files`.
pub fn counted(count: usize, singular: &str, plural: &str) -> String {
    let noun = if count == 1 { singular } else { plural };
    format!("{count} {noun}")
}
