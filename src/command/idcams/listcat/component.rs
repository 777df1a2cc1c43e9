//! The sections that only a data or index component has: its attributes, statistics and space.

use super::page::{
    Detail, NULL, Page, Slot, always, device_type, field_of_width, if_known, in_columns, in_hex,
};
use crate::engine::lookup;
use crate::engine::vsam::{self, AddressedVolume, Addresses};
use crate::model::{
    Cluster, ComponentDetails, Dataset, DeviceCode, Dsntype, Entry, EntryKind, Geometry, SpaceUnit,
    Sysplex, Volser, VsamKind,
};

/// The fourth column of an index's last two lines of statistics is wider, and starts further left.
const WIDE_FIELD: usize = 28;
const WIDE_FIELD_COLUMN: usize = 83;
/// How many of a component's options are listed before its organization.
const OPTIONS_BEFORE_KIND: usize = 3;
/// Where the key lies in the records of an alternate index.
const ALTERNATE_KEY_POSITION: u16 = 5;

/// A component, with a blank in the place of whatever the sources lack.
pub struct ListedComponent<'a> {
    sysplex: &'a Sysplex,
    is_index: bool,
    pub dataset: Dataset,
    details: ComponentDetails,
    cluster: Cluster,
}

impl<'a> ListedComponent<'a> {
    pub fn of(sysplex: &'a Sysplex, entry: &Entry) -> Self {
        let owner = lookup::parent(entry).and_then(|name| sysplex.catalog.get(&name));
        Self {
            sysplex,
            is_index: entry.kind() == EntryKind::Index,
            dataset: entry.dataset(None, None).cloned().unwrap_or_default(),
            details: entry.component_details().cloned().unwrap_or_default(),
            cluster: owner.and_then(Entry::cluster).cloned().unwrap_or_default(),
        }
    }

    pub fn is_managed_data(&self) -> bool {
        let catalog = &self.sysplex.catalog;
        let base_entry = self.cluster.base.and_then(|name| catalog.get(&name));
        let base = base_entry.and_then(Entry::cluster).unwrap_or(&self.cluster);
        !self.is_index && base.classes.storage.is_some()
    }

    pub fn add_sections(&self, page: &mut Page, detail: Detail) {
        if detail == Detail::All {
            self.attributes(page);
            self.statistics(page);
        }
        if detail >= Detail::Allocation {
            self.allocation(page);
        } else if detail == Detail::Volume {
            page.section("VOLUMES");
            for volser in self.dataset.volumes() {
                page.fields([
                    always("VOLSER", volser),
                    device_type(self.device_of(volser)),
                ]);
            }
        }
    }

    fn ci_size(&self) -> Option<u32> {
        if self.is_index {
            self.details.ci_size
        } else {
            self.cluster.shape.ci_size
        }
    }

    fn device_of(&self, volser: Volser) -> Option<DeviceCode> {
        let volume = self.sysplex.volumes.get(&volser)?;
        Some(volume.device?.unit().code())
    }

    /// A cluster without keys is listed with zeros.
    fn key_length(&self) -> Option<u16> {
        if let Some(length) = self.cluster.shape.key_length {
            return Some(length);
        }
        match self.cluster.kind? {
            VsamKind::Ksds | VsamKind::UserCatalog => None,
            _ => Some(0),
        }
    }

    fn key_offset(&self) -> Option<u16> {
        match self.cluster.shape.key_offset {
            None if self.key_length().is_some() => Some(0),
            offset => offset,
        }
    }

    fn attributes(&self, page: &mut Page) {
        let shape = self.cluster.shape;
        let details = &self.details;
        let is_alternate = self.cluster.alternate_index;
        let key_offset = self.key_offset();
        let key_position = if is_alternate && key_offset.is_some() {
            Some(ALTERNATE_KEY_POSITION)
        } else {
            key_offset
        };
        let (average, maximum) = match (self.is_index, details.maximum_record) {
            (true, Some(maximum)) => (Some(0), Some(maximum)),
            (true, None) => (None, None),
            (false, _) => (shape.average_record, shape.maximum_record),
        };
        let exception_exit = if details.cis_per_ca.is_some() {
            always("EXCPEXIT", NULL)
        } else {
            None
        };
        page.section("ATTRIBUTES");
        page.fields([
            if_known("KEYLEN", self.key_length()),
            if_known("AVGLRECL", average),
            if_known("BUFSPACE", details.buffer_space),
            if_known("CISIZE", self.ci_size()),
        ]);
        page.fields([
            if_known("RKP", key_position),
            if_known("MAXLRECL", maximum),
            exception_exit,
            if_known("CI/CA", details.cis_per_ca),
        ]);
        if is_alternate && !self.is_index {
            page.fields([if_known("AXRKP", key_offset)]);
        }
        page.words(&self.words());
    }

    fn words(&self) -> Vec<String> {
        let options = self.details.options.iter().flatten();
        let mut words: Vec<String> = options.map(ToString::to_string).collect();
        if !self.is_index
            && let Some(kind) = self.cluster.kind
        {
            let word = match kind {
                VsamKind::Ksds | VsamKind::UserCatalog => "INDEXED",
                VsamKind::Esds | VsamKind::PageSpace => "NONINDEXED",
                VsamKind::Rrds | VsamKind::Vrrds => "NUMBERED",
                VsamKind::Lds | VsamKind::Zfs => "LINEAR",
            };
            words.insert(words.len().min(OPTIONS_BEFORE_KIND), word.to_owned());
            if kind == VsamKind::Zfs {
                words.push("ZFS".to_owned());
            }
        }
        if self.dataset.attributes.dsntype == Some(Dsntype::Extended) {
            words.push("EXTENDED".to_owned());
        }
        if let Some([region, system]) = self.cluster.share_options {
            words.insert(0, format!("SHROPTNS({region},{system})"));
        }
        words
    }

    fn record_count(&self) -> Option<u64> {
        if self.is_index {
            return self.details.record_count.map(u64::from);
        }
        if let Some(count) = self.cluster.records {
            return Some(count);
        }
        let stored = vsam::stored_records(&self.sysplex.catalog, &self.cluster)?;
        Some(stored.len() as u64)
    }

    fn statistics(&self, page: &mut Page) {
        let details = &self.details;
        // A source that counts the EXCPs gives the timestamp too, unless that is zero.
        let timestamp = match details.timestamp {
            None if details.excps.is_some() => Some(0),
            given => given,
        };
        page.section("STATISTICS");
        page.fields([
            if_known("REC-TOTAL", self.record_count()),
            if_known("SPLITS-CI", details.ci_splits),
            if_known("EXCPS", details.excps),
            caption("INDEX:", details.levels.is_some()),
        ]);
        page.fields([
            if_known("REC-DELETED", details.deleted),
            if_known("SPLITS-CA", details.ca_splits),
            if_known("EXTENTS", self.dataset.extent_count(None)),
            if_known("LEVELS", details.levels),
        ]);
        page.fields([
            if_known("REC-INSERTED", details.inserted),
            if_known("FREESPACE-%CI", details.ci_free_percent),
            caption("SYSTEM-TIMESTAMP:", timestamp.is_some()),
            if_known("ENTRIES/SECT", details.entries_per_section),
        ]);
        let updates = in_columns([
            if_known("REC-UPDATED", details.updated),
            if_known("FREESPACE-%CA", details.ca_free_percent),
            timestamp.map(|clock| format!("     X'{clock:016X}'")),
        ]);
        let line = with_wide_field(updates, "SEQ-SET-RBA", details.sequence_set_rba);
        page.fields([line]);
        let retrievals = in_columns([
            if_known("REC-RETRIEVED", details.retrieved),
            if_known("FREESPC", details.free_bytes),
        ]);
        let line = with_wide_field(retrievals, "HI-LEVEL-RBA", details.high_level_rba);
        page.fields([line]);
    }

    fn allocation(&self, page: &mut Page) {
        let space = self.dataset.attributes.space;
        let addresses = Addresses::of(&self.dataset, &self.details, self.ci_size());
        let unit = match space.unit {
            Some(SpaceUnit::Cylinders) => Some("CYLINDER"),
            Some(SpaceUnit::Tracks) => Some("TRACK"),
            Some(SpaceUnit::Blocks) | None => None,
        };
        page.section("ALLOCATION");
        page.fields([
            if_known("SPACE-TYPE", unit),
            if_known("HI-A-RBA", addresses.high_allocated),
        ]);
        page.fields([
            if_known("SPACE-PRI", space.primary),
            if_known("HI-U-RBA", addresses.high_used),
        ]);
        page.fields([if_known("SPACE-SEC", space.secondary)]);
        for volume in &addresses.volumes {
            self.volume(page, volume);
        }
        for candidate in self.candidates() {
            page.section("VOLUME");
            page.fields([always("VOLSER", candidate)]);
            page.fields([always("VOLFLAG", "CANDIDATE")]);
        }
    }

    /// The volumes that it may grow onto, with a * for each that SMS has yet to choose.
    fn candidates(&self) -> Vec<String> {
        let mut candidates = Vec::new();
        for &volser in self.details.candidate_volumes.iter().flatten() {
            if !self.dataset.is_on(volser) {
                candidates.push(volser.to_string());
            }
        }
        for _ in 0..self.dataset.attributes.candidate_count {
            candidates.push("*".to_owned());
        }
        candidates
    }

    fn volume(&self, page: &mut Page, volume: &AddressedVolume) {
        let details = &self.details;
        let extent_type = match volume.high_used {
            Some(0) => Some("X'40'"),
            Some(_) => Some("X'00'"),
            None => None,
        };
        page.section("VOLUME");
        page.fields([
            always("VOLSER", volume.volser),
            if_known("PHYREC-SIZE", details.physical_record),
            if_known("HI-A-RBA", volume.high_allocated),
            if_known("EXTENT-NUMBER", volume.extent_count),
        ]);
        page.fields([
            device_type(self.device_of(volume.volser)),
            if_known("PHYRECS/TRK", details.physical_records_per_track),
            if_known("HI-U-RBA", volume.high_used),
            if_known("EXTENT-TYPE", extent_type),
        ]);
        page.fields([
            always("VOLFLAG", "PRIME"),
            if_known("TRACKS/CA", details.tracks_per_ca),
        ]);
        self.extents(page, volume);
    }

    fn extents(&self, page: &mut Page, volume: &AddressedVolume) {
        if volume.extents.is_empty() {
            return;
        }
        page.line("EXTENTS:");
        let known_geometry = self.sysplex.geometry(volume.volser);
        let geometry = known_geometry.unwrap_or(Geometry::D3390);
        for placed in &volume.extents {
            let extent = placed.extent;
            let low_cchh = geometry.cchh(extent.start);
            let high_cchh = geometry.cchh(extent.end().saturating_sub(1));
            let addresses = placed.addresses.as_ref();
            let low_rba = addresses.map(|range| range.start);
            let high_rba = addresses.map(|range| range.end.saturating_sub(1));
            page.fields([
                always("LOW-CCHH", in_hex(low_cchh)),
                if_known("LOW-RBA", low_rba),
                always("TRACKS", extent.tracks),
            ]);
            page.fields([
                always("HIGH-CCHH", in_hex(high_cchh)),
                if_known("HIGH-RBA", high_rba),
            ]);
        }
    }
}

/// A text over the fields of the next lines, which is left out when they are.
fn caption(text: &str, is_shown: bool) -> Slot {
    if is_shown {
        Some(text.to_owned())
    } else {
        None
    }
}

fn with_wide_field(start: String, label: &str, value: Option<u32>) -> Slot {
    let Some(value) = value else {
        return Some(start);
    };
    let wide = field_of_width(label, value, WIDE_FIELD);
    Some(format!("{start:WIDE_FIELD_COLUMN$}{wide}"))
}
