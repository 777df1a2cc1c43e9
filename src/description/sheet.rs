//! One file, parsed and at once made compact, a part at a time, so that little YAML is ever in memory.

use std::collections::BTreeMap;

use super::contents::Supplement;
use super::document::{Document, SystemRecord, UserRecord, VolumeRecord, contents};
use super::draft::Draft;
use super::files::SourceFile;
use super::opening::Opens;
use super::problem::{List, Origin, Problems};
use crate::diagnostic::Diagnostic;
use crate::model::{AttributePool, Cataloged, Fault, Job, Region};
use crate::yaml;

#[derive(Default)]
pub struct Sheet {
    pub file: u16,
    /// The keys that are not lists, and the profiles.
    pub site: Document,
    pub systems: Vec<(Origin, SystemRecord)>,
    pub users: Vec<(Origin, UserRecord)>,
    pub volumes: Vec<(Origin, VolumeRecord)>,
    pub drafts: Vec<Draft>,
    pub supplements: Vec<Supplement>,
    pub jobs: Vec<(Origin, Job)>,
    pub regions: Vec<(Origin, (Region, Opens))>,
    pub faults: Vec<Fault>,
    pub problems: Problems,
    /// How many records of each list the parts so far have held.
    counts: BTreeMap<List, usize>,
}

impl Sheet {
    /// `id` is the file's position among the description's files.
    pub fn parse(
        id: u16,
        file: &SourceFile,
        text: &str,
        pool: &mut AttributePool,
    ) -> Result<Self, Diagnostic> {
        let mut sheet = Self {
            file: id,
            ..Self::default()
        };
        yaml::parse_in_parts(file.path(), text, |part| sheet.add(part, pool))?;
        Ok(sheet)
    }

    /// Gives each record of a list its origin.
    fn number<T>(
        &mut self,
        list: List,
        records: Vec<T>,
    ) -> impl Iterator<Item = (Origin, T)> + use<T> {
        let (file, count) = (self.file, self.counts.entry(list).or_default());
        let first = std::mem::replace(count, *count + records.len());
        (first..)
            .map(move |position| Origin::new(file, list, position))
            .zip(records)
    }

    fn add(&mut self, part: Document, pool: &mut AttributePool) {
        let site = &mut self.site;
        (site.format, site.name) = (site.format.or(part.format), site.name.or(part.name));
        (site.today, site.time) = (site.today.or(part.today), site.time.or(part.time));
        site.logon = site.logon.take().or(part.logon);
        site.profiles.extend(part.profiles);
        let (systems, users) = (
            self.number(List::Systems, part.systems),
            self.number(List::Users, part.users),
        );
        let volumes = self.number(List::Volumes, part.volumes);
        self.systems.extend(systems);
        self.users.extend(users);
        self.volumes.extend(volumes);
        for (origin, record) in self.number(List::Datasets, part.datasets) {
            let mut notes = self.problems.at(origin);
            match record.name {
                Some(name) => self.drafts.push(record.draft(name, pool, &mut notes)),
                None => notes.error("", "the key `name` is missing", "give the data set a name"),
            }
        }
        for (origin, record) in self.number(List::Contents, part.contents) {
            let contents = contents(
                record.members,
                record.text,
                record.records,
                &mut self.problems.at(origin),
            );
            self.supplements.push(Supplement {
                origin,
                name: record.name,
                contents,
            });
        }
        for (origin, record) in self.number(List::Clusters, part.clusters) {
            record.draft(None, pool, &mut self.drafts, &mut self.problems.at(origin));
        }
        for (origin, record) in self.number(List::Gdgs, part.gdgs) {
            self.drafts.push(Draft::bare(
                record.name,
                origin,
                Cataloged::Gdg(record.gdg()),
            ));
        }
        for (origin, record) in self.number(List::Aliases, part.aliases) {
            self.drafts.push(Draft::bare(
                record.name,
                origin,
                Cataloged::Alias(record.relates_to.map(Box::new)),
            ));
        }
        for (origin, record) in self.number(List::Paths, part.paths) {
            self.drafts.push(Draft::bare(
                record.name,
                origin,
                Cataloged::Path(record.relates_to.map(Box::new)),
            ));
        }
        for (origin, record) in self.number(List::Jobs, part.jobs) {
            self.jobs
                .push((origin, record.job(&mut self.problems.at(origin))));
        }
        for (origin, record) in self.number(List::Regions, part.regions) {
            self.regions
                .push((origin, record.region(&mut self.problems.at(origin))));
        }
        for (origin, record) in self.number(List::Faults, part.faults) {
            self.faults
                .extend(record.fault(&mut self.problems.at(origin)));
        }
    }
}
