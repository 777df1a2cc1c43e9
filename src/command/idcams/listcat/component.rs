//! The sections that only a data or index component has: its attributes, statistics and space.

use super::page::*;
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
        let base = self
            .cluster
            .base
            .and_then(|base| self.sysplex.catalog.get(&base)?.cluster());
        !self.is_index && base.unwrap_or(&self.cluster).classes.storage.is_some()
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
        Some(self.sysplex.volumes.get(&volser)?.device?.unit().code())
    }

    fn attributes(&self, page: &mut Page) {
        let shape = self.cluster.shape;
        let details = &self.details;
        // A cluster without keys is listed with zeros.
        let has_no_keys = self
            .cluster
            .kind
            .is_some_and(|kind| !matches!(kind, VsamKind::Ksds | VsamKind::UserCatalog));
        let key_length = shape.key_length.or(has_no_keys.then_some(0));
        let key_offset = shape.key_offset.or(key_length.map(|_| 0));
        let is_alternate = self.cluster.alternate_index;
        let (average, maximum) = if self.is_index {
            (details.maximum_record.map(|_| 0), details.maximum_record)
        } else {
            (shape.average_record, shape.maximum_record)
        };
        page.section("ATTRIBUTES");
        page.fields([
            if_known("KEYLEN", key_length),
            if_known("AVGLRECL", average),
            if_known("BUFSPACE", details.buffer_space),
            if_known("CISIZE", self.ci_size()),
        ]);
        page.fields([
            if_known(
                "RKP",
                if is_alternate {
                    key_offset.map(|_| ALTERNATE_KEY_POSITION)
                } else {
                    key_offset
                },
            ),
            if_known("MAXLRECL", maximum),
            if_known("EXCPEXIT", details.cis_per_ca.map(|_| "(NULL)")),
            if_known("CI/CA", details.cis_per_ca),
        ]);
        page.fields([if_known(
            "AXRKP",
            key_offset.filter(|_| is_alternate && !self.is_index),
        )]);
        page.words(&self.words());
    }

    fn words(&self) -> Vec<String> {
        let mut words: Vec<String> = self
            .details
            .options
            .iter()
            .flatten()
            .map(ToString::to_string)
            .collect();
        if let Some(kind) = self.cluster.kind.filter(|_| !self.is_index) {
            let word = match kind {
                VsamKind::Ksds | VsamKind::UserCatalog => "INDEXED",
                VsamKind::Esds | VsamKind::PageSpace => "NONINDEXED",
                VsamKind::Rrds | VsamKind::Vrrds => "NUMBERED",
                VsamKind::Lds | VsamKind::Zfs => "LINEAR",
            };
            words.insert(words.len().min(OPTIONS_BEFORE_KIND), word.to_owned());
            words.extend((kind == VsamKind::Zfs).then(|| "ZFS".to_owned()));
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
        let stored = || {
            vsam::stored_records(&self.sysplex.catalog, &self.cluster)
                .map(|records| records.len() as u64)
        };
        self.cluster.records.or_else(stored)
    }

    fn statistics(&self, page: &mut Page) {
        let details = &self.details;
        // A source that counts the EXCPs gives the timestamp too, unless that is zero.
        let timestamp = details.timestamp.or(details.excps.map(|_| 0));
        page.section("STATISTICS");
        page.fields([
            if_known("REC-TOTAL", self.record_count()),
            if_known("SPLITS-CI", details.ci_splits),
            if_known("EXCPS", details.excps),
            details.levels.map(|_| "INDEX:".to_owned()),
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
            timestamp.map(|_| "SYSTEM-TIMESTAMP:".to_owned()),
            if_known("ENTRIES/SECT", details.entries_per_section),
        ]);
        let updates = in_columns([
            if_known("REC-UPDATED", details.updated),
            if_known("FREESPACE-%CA", details.ca_free_percent),
            timestamp.map(|clock| format!("     X'{clock:016X}'")),
        ]);
        page.fields([with_wide_field(
            updates,
            "SEQ-SET-RBA",
            details.sequence_set_rba,
        )]);
        let retrievals = in_columns([
            if_known("REC-RETRIEVED", details.retrieved),
            if_known("FREESPC", details.free_bytes),
        ]);
        page.fields([with_wide_field(
            retrievals,
            "HI-LEVEL-RBA",
            details.high_level_rba,
        )]);
    }

    fn allocation(&self, page: &mut Page) {
        let space = self.dataset.attributes.space;
        let addresses = Addresses::of(&self.dataset, &self.details, self.ci_size());
        let unit = space.unit.and_then(|unit| match unit {
            SpaceUnit::Cylinders => Some("CYLINDER"),
            SpaceUnit::Tracks => Some("TRACK"),
            SpaceUnit::Blocks => None,
        });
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
        let named = self
            .details
            .candidate_volumes
            .iter()
            .flatten()
            .filter(|&&volser| !self.dataset.is_on(volser));
        let unnamed = (0..self.dataset.attributes.candidate_count).map(|_| "*".to_owned());
        for candidate in named.map(Volser::to_string).chain(unnamed) {
            page.section("VOLUME");
            page.fields([always("VOLSER", candidate)]);
            page.fields([always("VOLFLAG", "CANDIDATE")]);
        }
    }

    fn volume(&self, page: &mut Page, volume: &AddressedVolume) {
        let details = &self.details;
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
            if_known(
                "EXTENT-TYPE",
                volume
                    .high_used
                    .map(|used| if used == 0 { "X'40'" } else { "X'00'" }),
            ),
        ]);
        page.fields([
            always("VOLFLAG", "PRIME"),
            if_known("TRACKS/CA", details.tracks_per_ca),
        ]);
        if !volume.extents.is_empty() {
            page.line("EXTENTS:");
        }
        let geometry = self
            .sysplex
            .geometry(volume.volser)
            .unwrap_or(Geometry::D3390);
        for placed in &volume.extents {
            let extent = placed.extent;
            let addresses = placed.addresses.as_ref();
            page.fields([
                always("LOW-CCHH", in_hex(geometry.cchh(extent.start))),
                if_known("LOW-RBA", addresses.map(|range| range.start)),
                always("TRACKS", extent.tracks),
            ]);
            page.fields([
                always(
                    "HIGH-CCHH",
                    in_hex(geometry.cchh(extent.end().saturating_sub(1))),
                ),
                if_known(
                    "HIGH-RBA",
                    addresses.map(|range| range.end.saturating_sub(1)),
                ),
            ]);
        }
    }
}

fn with_wide_field(start: String, label: &str, value: Option<u32>) -> Slot {
    let Some(value) = value else {
        return Some(start);
    };
    Some(format!(
        "{start:WIDE_FIELD_COLUMN$}{}",
        field_of_width(label, value, WIDE_FIELD)
    ))
}
