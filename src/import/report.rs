//! What one report says, in the model's terms.

use std::path::Path;

use foldhash::HashMap;

use super::kind::Kind;
use super::limits::{Limit, Refusal, Spent};
use super::notes::{Notes, counted};
use crate::model::{
    AttributePool, Cataloged, Dd, Device, Dsname, Entry, EntryKind, File, Keyword, Level, Volser,
    Volume, VolumeSpace,
};

pub struct Report {
    pub kind: Kind,
    /// A name may come more than once. A data set that was seen only in a VTOC has no catalog entry yet.
    pub entries: Vec<Entry>,
    pub volumes: HashMap<Volser, Volume>,
    /// The volume sequence number of each part of a data set but its first.
    pub later_parts: HashMap<(Dsname, Volser), u16>,
    /// The levels that a catalog listing was asked for, where it says.
    pub levels: Vec<Level>,
    pub files: Vec<File>,
    pub dds: Vec<Dd>,
    /// Phrases for the summary, on what the lists above do not show.
    pub remarks: Vec<String>,
    pub pool: AttributePool,
    pub notes: Notes,
    pub spent: Spent,
}

impl Report {
    pub fn new(path: &Path, kind: Kind, spent: Spent) -> Self {
        let (entries, volumes, later_parts, levels, files, dds, remarks, pool) = Default::default();
        let notes = Notes::new(path);
        Self {
            kind,
            entries,
            volumes,
            later_parts,
            levels,
            files,
            dds,
            remarks,
            pool,
            notes,
            spent,
        }
    }

    pub fn add(&mut self, entry: Entry) -> Result<(), Refusal> {
        self.spent.vsam_entries += usize::from(matches!(
            entry.catalog,
            Some(Cataloged::Cluster(_) | Cataloged::Component(_))
        ));
        self.entries.push(entry);
        self.spent.entries += 1;
        Limit::VsamEntries.check(self.spent.vsam_entries)?;
        Limit::Entries.check(self.spent.entries)
    }

    /// Notes that a volume exists.
    pub fn name_volume(&mut self, volser: Volser, device: Option<Device>) -> Result<(), Refusal> {
        let volume = self
            .volumes
            .entry(volser)
            .or_insert_with(|| Volume::named(volser, device));
        volume.device = volume.device.or(device);
        Limit::Volumes.check(self.volumes.len())
    }

    /// What was read, in one line.
    pub fn summary(&self) -> String {
        let mut phrases = match self.kind {
            Kind::Csd => vec![counted(self.files.len(), "file", "files")],
            Kind::Listalc => {
                let allocations = self.dds.iter().map(|dd| dd.allocations.len()).sum();
                vec![
                    counted(self.dds.len(), "ddname", "ddnames"),
                    counted(allocations, "allocation", "allocations"),
                ]
            }
            Kind::Listcat | Kind::Zosmf => vec![self.entry_counts(), self.volume_counts()],
            Kind::Dcollect | Kind::Image => vec![self.volume_counts()],
        };
        phrases.extend(self.remarks.iter().cloned());
        phrases.extend((self.notes.skipped > 0).then(|| format!("{} skipped", self.notes.skipped)));
        phrases.extend(self.notes.is_cut_off.then(|| "cut off".to_owned()));
        format!(
            "{}: {}: {}",
            self.notes.path().display(),
            self.kind.title(),
            phrases.join(", ")
        )
    }

    fn entry_counts(&self) -> String {
        let mut counts = [0; EntryKind::ALL.len()];
        self.entries
            .iter()
            .for_each(|entry| counts[entry.kind() as usize] += 1);
        let present = counts
            .iter()
            .zip(EntryKind::ALL)
            .filter(|&(&count, _)| count > 0);
        let kinds: Vec<String> = present
            .map(|(count, kind)| format!("{count} {kind}"))
            .collect();
        let total = counted(self.entries.len(), "entry", "entries");
        if kinds.is_empty() {
            total
        } else {
            format!("{total} ({})", kinds.join(", "))
        }
    }

    fn volume_counts(&self) -> String {
        let total = counted(self.volumes.len(), "volume", "volumes");
        let known = self
            .volumes
            .values()
            .filter(|volume| volume.space != VolumeSpace::Unknown);
        match (known.clone().next(), known.count()) {
            (Some(volume), count) => format!("{total} ({count} {})", volume.space.word()),
            _ => total,
        }
    }
}
