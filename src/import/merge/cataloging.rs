//! The catalog entries that no source gives: a VTOC does not say whether its data sets are cataloged.

use foldhash::HashSet;

use super::Sources;
use crate::import::dasd;
use crate::import::kind::Kind;
use crate::model::{
    Cataloged, Component, Dsname, Entry, Level, NonVsam, Parts, Unit, VolumePointer,
};

/// Catalogs what is not known to be uncataloged, and points each entry that names no volume at its data set.
pub fn complete(parts: &mut Parts, sources: &Sources) {
    let has_catalog = sources
        .reports
        .iter()
        .any(|report| report.kind.is_catalog());
    let has_inventory = sources
        .reports
        .iter()
        .any(|report| report.kind == Kind::Dcollect);
    let coverage = Coverage::of(
        if has_catalog && has_inventory {
            &parts.entries
        } else {
            &[]
        },
        sources,
    );
    let units: foldhash::HashMap<_, _> = parts
        .volumes
        .iter()
        .filter_map(|volume| Some((volume.volser, volume.device?.unit())))
        .collect();
    for Entry {
        name,
        catalog,
        datasets,
        source,
    } in &mut parts.entries
    {
        let (Some(kind), Some(first)) = (sources.kind(*source), datasets.first()) else {
            continue;
        };
        let dataset = datasets
            .iter()
            .find(|dataset| dataset.migrated.is_some())
            .unwrap_or(first);
        let attributes = &dataset.attributes;
        let is_cataloged = || match kind {
            Kind::Image => !has_catalog,
            _ if dasd::is_temporary(name) => false,
            _ => {
                dataset.migrated.is_some()
                    || attributes.is_vsam()
                    || attributes.is_sms_managed()
                    || !coverage.has(name)
            }
        };
        if catalog.is_none() && is_cataloged() {
            *catalog = Some(if attributes.is_vsam() {
                Cataloged::Component(Box::new(Component {
                    is_index: dasd::is_index_name(name),
                    cluster: None,
                }))
            } else {
                Cataloged::NonVsam(NonVsam::default())
            });
        }
        if let Some(Cataloged::NonVsam(NonVsam { volumes, .. })) = catalog
            && volumes.is_empty()
        {
            volumes.extend(dataset.volumes().into_iter().map(|volser| {
                let unit = units.get(&volser).copied().unwrap_or(Unit::D3390);
                VolumePointer {
                    device: unit.code(),
                    volser: volser.into(),
                    sequence: unit.is_tape().into(),
                }
            }));
        }
    }
}

/// The names that the catalog listings would have shown. Most listings are of a few levels, and DCOLLECT of everything.
struct Coverage {
    high_levels: HashSet<String>,
    /// Empty if some listing does not say what it was asked for.
    levels: Vec<Level>,
}

impl Coverage {
    fn of(entries: &[Entry], sources: &Sources) -> Self {
        let listed = entries
            .iter()
            .filter(|entry| sources.kind(entry.source).is_some_and(Kind::is_catalog));
        // A master catalog has an alias for a high level, and leaves its data sets to another catalog.
        let listed = listed.filter(|entry| !entry.datasets.is_empty());
        let high_levels: HashSet<&str> = listed
            .filter_map(|entry| entry.name.qualifiers().next())
            .collect();
        let listings = sources
            .reports
            .iter()
            .filter(|report| report.kind.is_catalog());
        let all_say = listings.clone().all(|report| !report.levels.is_empty());
        let levels = listings
            .filter(|_| all_say)
            .flat_map(|report| &report.levels);
        Self {
            high_levels: high_levels.into_iter().map(str::to_owned).collect(),
            levels: levels.cloned().map(Level::with_more_qualifiers).collect(),
        }
    }

    fn has(&self, name: &Dsname) -> bool {
        !self.high_levels.is_empty()
            && name
                .qualifiers()
                .next()
                .is_some_and(|first| self.high_levels.contains(first))
            && (self.levels.is_empty() || self.levels.iter().any(|level| level.matches(name)))
    }
}
