//! Joining reports, and a description, by name and volume.
//!
//! Each source fills in what the others leave unknown. Where two disagree, the one with more
//! authority stands, and the other gets a warning. Authority follows from a report's kind and path,
//! never from the order of the arguments.

mod cataloging;
mod datasets;
mod differences;
mod entries;
mod jobs;
mod maps;
mod namesakes;
mod regions;
mod sources;
mod spheres;
mod volumes;

use self::sources::Sources;
use super::report::Report;
use crate::diagnostic::Diagnostic;
use crate::model::Parts;

#[derive(Debug)]
pub struct Imported {
    pub parts: Parts,
    pub warnings: Vec<Diagnostic>,
    /// What was read, a line a report.
    pub summary: Vec<String>,
}

pub fn merge(mut parts: Parts, reports: Vec<Report>) -> Imported {
    let summary = reports.iter().map(Report::summary).collect();
    let mut sources = Sources::new(&parts.site.sources, reports);
    parts.site.sources = sources.paths().to_vec();

    let described_maps = maps::settle(&mut parts, &mut sources);
    volumes::merge(&mut parts.volumes, &mut sources);
    entries::merge(&mut parts.entries, &described_maps, &mut sources);
    cataloging::add_whole_levels(&mut parts, &sources);
    cataloging::complete(&mut parts, &sources);
    spheres::link(&mut parts.entries, &mut sources);
    regions::merge(&mut parts, &mut sources);
    jobs::merge(&mut parts, &mut sources);
    Imported {
        parts,
        warnings: sources.into_warnings(),
        summary,
    }
}
