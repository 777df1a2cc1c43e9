//! How much of the catalog the listings cover, and the entries that no source gives: a VTOC does
//! not say which data sets are cataloged.

use foldhash::{HashMap, HashSet};

use super::sources::Sources;
use crate::import::dasd;
use crate::import::kind::ReportKind;
use crate::model::{
    Cataloged, Dataset, Dsname, Entry, Knowledge, Level, NonVsam, Parts, Unit, Volser, Volume,
};

pub fn add_whole_levels(parts: &mut Parts, sources: &Sources) {
    for report in &sources.reports {
        for level in &report.whole_levels {
            parts.knowledge.add_level(level.clone());
        }
    }
}

/// Catalogs each reported data set that is not known to be uncataloged. A non-VSAM catalog entry
/// that names no volume gets the volumes of its data set.
pub fn complete(parts: &mut Parts, sources: &Sources) {
    let listings = Listings::new(parts, sources);
    let units = units_by_volser(&parts.volumes);
    for entry in &mut parts.entries {
        // The description says for itself what is cataloged.
        let Some(kind) = sources.kind(entry.source) else {
            continue;
        };
        let Some(dataset) = dataset_to_catalog(&entry.datasets) else {
            continue;
        };
        // A source that gives the organization shows what a bare name stands for.
        if entry.is_type_unknown() && dataset.attributes.dsorg.is_some() {
            entry.catalog = Some(new_catalog_entry(&entry.name, dataset));
        }
        if entry.catalog.is_none() && listings.presume_cataloged(&entry.name, dataset, kind) {
            entry.catalog = Some(new_catalog_entry(&entry.name, dataset));
        }
        if let Some(Cataloged::NonVsam(non_vsam)) = &mut entry.catalog
            && non_vsam.volumes.is_empty()
        {
            for volser in dataset.volumes() {
                let unit = units.get(&volser).copied().unwrap_or(Unit::D3390);
                let pointer = dasd::volume_pointer(volser.into(), unit);
                non_vsam.volumes.push(pointer);
            }
        }
    }
}

fn units_by_volser(volumes: &[Volume]) -> HashMap<Volser, Unit> {
    let mut units = HashMap::default();
    for volume in volumes {
        if let Some(device) = volume.device {
            units.insert(volume.volser, device.unit());
        }
    }
    units
}

/// Of the data sets of one name, a migrated one, since that must be cataloged, or else the first.
fn dataset_to_catalog(twins: &[Dataset]) -> Option<&Dataset> {
    let migrated = twins.iter().find(|dataset| dataset.migrated.is_some());
    migrated.or(twins.first())
}

fn new_catalog_entry(name: &Dsname, dataset: &Dataset) -> Cataloged {
    if dataset.attributes.is_vsam() {
        dasd::component_by_name(name)
    } else {
        Cataloged::NonVsam(NonVsam::default())
    }
}

/// What the catalog listings among the reports would have shown. Most listings are of a few
/// levels, whereas a VTOC has data sets of any.
#[derive(Default)]
struct Listings {
    knowledge: Knowledge,
    /// The first qualifiers of the data sets that they list.
    high_levels: HashSet<String>,
    /// What they were asked for. Empty if one of them does not say.
    levels: Vec<Level>,
}

impl Listings {
    fn new(parts: &Parts, sources: &Sources) -> Self {
        let mut listings = Self {
            knowledge: parts.knowledge.clone(),
            ..Self::default()
        };
        let reports = &sources.reports;
        let has_vtocs = reports
            .iter()
            .any(|report| matches!(report.kind, ReportKind::Dcollect | ReportKind::Image));
        let has_listings = reports
            .iter()
            .any(|report| report.kind.is_catalog_listing());
        // This takes a pass over every entry, and only the data sets of a VTOC are judged by it.
        if has_vtocs && has_listings {
            listings.high_levels = listed_high_levels(&parts.entries, sources);
            listings.levels = requested_levels(sources);
        }
        listings
    }

    /// Whether a data set without a catalog entry, from a report of this `kind`, is to get one.
    fn presume_cataloged(&self, name: &Dsname, dataset: &Dataset, kind: ReportKind) -> bool {
        if kind == ReportKind::Image {
            return !self.would_have_shown(name);
        }
        if dasd::is_temporary(name) {
            return false;
        }
        let attributes = &dataset.attributes;
        let must_be_cataloged =
            dataset.migrated.is_some() || attributes.is_vsam() || attributes.is_sms_managed();
        must_be_cataloged || !self.would_have_shown(name)
    }

    /// Whether the listings would show a name if it were cataloged.
    fn would_have_shown(&self, name: &Dsname) -> bool {
        if self.knowledge.covers_name(name) {
            return true;
        }
        let high_level = name.qualifiers().next().unwrap_or_default();
        if !self.high_levels.contains(high_level) {
            return false;
        }
        self.levels.is_empty() || self.levels.iter().any(|level| level.matches(name))
    }
}

fn listed_high_levels(entries: &[Entry], sources: &Sources) -> HashSet<String> {
    let mut high_levels: HashSet<&str> = HashSet::default();
    for entry in entries {
        // An entry without a data set does not count. A master catalog has an alias for a high
        // level, and leaves its data sets to another catalog.
        if sources.is_catalog_listing(entry.source)
            && !entry.datasets.is_empty()
            && let Some(high_level) = entry.name.qualifiers().next()
        {
            high_levels.insert(high_level);
        }
    }
    high_levels.into_iter().map(str::to_owned).collect()
}

/// The levels that the listings were asked for, or none if one of them does not say.
fn requested_levels(sources: &Sources) -> Vec<Level> {
    let mut levels = Vec::new();
    for report in &sources.reports {
        let says_nothing = !report.has_had_entries && report.requested_levels.is_empty();
        if !report.kind.is_catalog_listing() || says_nothing {
            continue;
        }
        if report.requested_levels.is_empty() {
            return Vec::new();
        }
        for level in &report.requested_levels {
            levels.push(level.clone().with_more_qualifiers());
        }
    }
    levels
}
