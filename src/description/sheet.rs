//! One file, parsed and at once made compact, so that only a few files' worth of YAML is ever in memory.

use super::contents::Supplement;
use super::document::{Document, VolumeRecord, contents};
use super::draft::Draft;
use super::opening::Opens;
use super::problem::{List, Origin, Problems};
use crate::model::{AttributePool, Cataloged, Fault, Job, Region};

#[derive(Default)]
pub struct Sheet {
    pub file: u16,
    /// What is left of the document: the facts of the site.
    pub site: Document,
    pub volumes: Vec<(Origin, VolumeRecord)>,
    pub drafts: Vec<Draft>,
    pub supplements: Vec<Supplement>,
    pub jobs: Vec<(Origin, Job)>,
    pub regions: Vec<(Origin, (Region, Opens))>,
    pub faults: Vec<Fault>,
    pub problems: Problems,
}

/// Takes a list out of a document, with the origin of each record.
pub fn take<T>(file: u16, list: List, records: &mut Vec<T>) -> impl Iterator<Item = (Origin, T)> + use<T> {
    std::mem::take(records).into_iter().enumerate().map(move |(at, record)| (Origin::new(file, list, at), record))
}

impl Sheet {
    pub fn new(file: u16, mut document: Document, pool: &mut AttributePool) -> Self {
        let mut problems = Problems::default();
        let drafts = drafts(file, &mut document, pool, &mut problems);
        Self {
            file,
            drafts,
            volumes: take(file, List::Volumes, &mut document.volumes).collect(),
            supplements: take(file, List::Contents, &mut document.contents)
                .map(|(origin, record)| {
                    let contents = contents(record.members, record.text, record.records, &mut problems.at(origin));
                    Supplement { origin, name: record.name, contents }
                })
                .collect(),
            jobs: take(file, List::Jobs, &mut document.jobs)
                .map(|(origin, record)| (origin, record.job(&mut problems.at(origin))))
                .collect(),
            regions: take(file, List::Regions, &mut document.regions)
                .map(|(origin, record)| (origin, record.region(&mut problems.at(origin))))
                .collect(),
            faults: take(file, List::Faults, &mut document.faults)
                .filter_map(|(origin, record)| record.fault(&mut problems.at(origin)))
                .collect(),
            site: document,
            problems,
        }
    }
}

fn drafts(file: u16, document: &mut Document, pool: &mut AttributePool, problems: &mut Problems) -> Vec<Draft> {
    let mut drafts = Vec::with_capacity(document.datasets.len() + 3 * document.clusters.len());
    for (origin, record) in take(file, List::Datasets, &mut document.datasets) {
        match record.name {
            Some(name) => drafts.push(record.draft(name, pool, &mut problems.at(origin))),
            None => problems.at(origin).error("", "the key `name` is missing", "give the data set a name"),
        }
    }
    for (origin, record) in take(file, List::Clusters, &mut document.clusters) {
        record.draft(None, pool, &mut drafts, &mut problems.at(origin));
    }
    for (origin, record) in take(file, List::Gdgs, &mut document.gdgs) {
        drafts.push(Draft::bare(record.name, origin, Cataloged::Gdg(record.gdg())));
    }
    for (origin, record) in take(file, List::Aliases, &mut document.aliases) {
        drafts.push(Draft::bare(record.name, origin, Cataloged::Alias(record.relates_to.map(Box::new))));
    }
    for (origin, record) in take(file, List::Paths, &mut document.paths) {
        drafts.push(Draft::bare(record.name, origin, Cataloged::Path(record.relates_to.map(Box::new))));
    }
    drafts
}
