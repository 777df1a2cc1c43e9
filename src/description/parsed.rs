//! One parsed file. It is parsed a part at a time, and each part is made compact before the next
//! is parsed, so that little YAML is ever in memory.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::document::{
    ContentsRecord, DatasetRecord, Document, Format, KnownRecord, LogonRecord, ProfileRecord,
    RegionDraft, SystemRecord, UserRecord, VolumeRecord,
};
use super::draft::Draft;
use super::origin::{List, Located, Origin, WHOLE_RECORD};
use super::problems::Problems;
use crate::diagnostic::Diagnostic;
use crate::model::{
    Attachment, AttributePool, CatalogVolser, Cataloged, Contents, Date, Dsname, Fault, Job,
    SystemName, Time, Volser,
};
use crate::yaml;

/// The most that one file may describe, by [`ParsedFile::weight`], which keeps its load under
/// 1 GiB. The limits on its text do not, since one line can make a cluster and all its components.
const MOST_WEIGHT: usize = 1_600_000;

#[derive(Default)]
pub struct ParsedFile {
    /// The file's position among the description's files.
    pub id: u16,
    path: PathBuf,
    pub format: Option<Format>,
    pub name: Option<SystemName>,
    pub today: Option<Date>,
    pub time: Option<Time>,
    pub logon: Option<LogonRecord>,
    pub known: Option<KnownRecord>,
    pub master_catalog: Option<Dsname>,
    pub ml1_volumes: Vec<Volser>,
    pub systems: Vec<Located<SystemRecord>>,
    pub users: Vec<Located<UserRecord>>,
    pub profiles: Vec<ProfileRecord>,
    pub volumes: Vec<Located<VolumeRecord>>,
    /// The data sets and the catalog entries of every kind.
    pub drafts: Vec<Draft>,
    pub extra_contents: Vec<ExtraContents>,
    pub attachments: Vec<Attachment>,
    pub jobs: Vec<Located<Job>>,
    pub regions: Vec<Located<RegionDraft>>,
    pub faults: Vec<Fault>,
    pub problems: Problems,
    /// How many of the drafts are of clusters and alternate indexes.
    cluster_count: usize,
    /// How many records of each list the parts so far have held.
    records_seen: BTreeMap<List, usize>,
}

/// One record of the list `contents`.
pub struct ExtraContents {
    pub origin: Origin,
    pub name: Dsname,
    pub contents: Contents,
}

struct AttachmentKeys {
    folder: Option<String>,
    file: Option<String>,
}

impl ParsedFile {
    pub fn parse(
        id: u16,
        path: &Path,
        text: &str,
        pool: &mut AttributePool,
    ) -> Result<Self, Diagnostic> {
        let mut file = Self {
            id,
            path: path.to_owned(),
            ..Self::default()
        };
        yaml::parse_in_parts(path, text, |mut part: Document| {
            // The parse cannot be stopped from here, so the remaining parts are dropped.
            if file.is_too_large() {
                return;
            }
            file.take_site(&mut part);
            file.take_catalog(&mut part, pool);
            file.take_activity(&mut part);
        })?;
        if file.is_too_large() {
            return Err(too_large(path));
        }
        Ok(file)
    }

    fn is_too_large(&self) -> bool {
        self.weight() > MOST_WEIGHT
    }

    /// How many names it describes. A cluster, a profile or a known level takes twice the memory of
    /// the others, and so counts twice.
    fn weight(&self) -> usize {
        let known_levels = self.known.as_ref().map_or(0, |known| known.levels.len());
        let profiles_and_levels = self.profiles.len() + known_levels;
        // Each cluster is among the drafts too, which is its first count.
        let catalog_weight = self.drafts.len() + self.cluster_count;
        catalog_weight + self.volumes.len() + self.regions.len() + 2 * profiles_and_levels
    }

    /// Takes the records out of one part of a list, and gives each its origin.
    fn take_list<T>(
        &mut self,
        list: List,
        records: &mut Vec<T>,
    ) -> impl Iterator<Item = Located<T>> + use<T> {
        let file = self.id;
        let count = self.records_seen.entry(list).or_default();
        let first_position = *count;
        *count += records.len();
        let numbered = std::mem::take(records).into_iter().zip(first_position..);
        numbered.map(move |(value, position)| Located {
            origin: Origin::new(file, list, position),
            value,
        })
    }

    /// Takes the keys that are not lists, and the systems, users, profiles and volumes.
    fn take_site(&mut self, part: &mut Document) {
        self.format = self.format.or(part.format);
        self.name = self.name.or(part.name);
        self.today = self.today.or(part.today);
        self.time = self.time.or(part.time);
        self.logon = self.logon.or(part.logon);
        self.known = self.known.take().or(part.known.take());
        self.master_catalog = self.master_catalog.or(part.master_catalog);
        self.ml1_volumes.append(&mut part.ml1_volumes);
        self.profiles.append(&mut part.profiles);

        let systems = self.take_list(List::Systems, &mut part.systems);
        self.systems.extend(systems);
        let users = self.take_list(List::Users, &mut part.users);
        self.users.extend(users);
        let volumes = self.take_list(List::Volumes, &mut part.volumes);
        self.volumes.extend(volumes);
    }

    /// Takes the data sets, their contents, and the catalog entries.
    fn take_catalog(&mut self, part: &mut Document, pool: &mut AttributePool) {
        for Located { origin, value } in self.take_list(List::Datasets, &mut part.datasets) {
            self.add_dataset(origin, value, pool);
        }
        for Located { origin, value } in self.take_list(List::Contents, &mut part.contents) {
            self.add_contents(origin, value);
        }
        for Located { origin, value } in self.take_list(List::Clusters, &mut part.clusters) {
            // Each cluster makes many drafts, so the limit cannot wait for the end of the part.
            if self.is_too_large() {
                return;
            }
            self.cluster_count += 1 + value.alternate_indexes.len();
            value.add_drafts(None, pool, &mut self.drafts, &mut self.problems.at(origin));
        }
        for Located { origin, value } in self.take_list(List::Gdgs, &mut part.gdgs) {
            let gdg = Cataloged::Gdg(value.to_gdg());
            self.drafts.push(Draft::entry_only(value.name, origin, gdg));
        }
        for Located { origin, value } in self.take_list(List::Aliases, &mut part.aliases) {
            let alias = Cataloged::Alias(value.relates_to.map(Box::new), value.details());
            self.drafts
                .push(Draft::entry_only(value.name, origin, alias));
        }
        for Located { origin, value } in self.take_list(List::Paths, &mut part.paths) {
            let path = Cataloged::Path(value.relates_to.map(Box::new), value.details());
            self.drafts
                .push(Draft::entry_only(value.name, origin, path));
        }
    }

    fn add_dataset(&mut self, origin: Origin, mut record: DatasetRecord, pool: &mut AttributePool) {
        let mut reporter = self.problems.at(origin);
        let Some(name) = record.name else {
            reporter.error(
                WHOLE_RECORD,
                "the key `name` is missing",
                "give the data set a name",
            );
            return;
        };
        let volume = record.volume.and_then(CatalogVolser::direct);
        let keys = AttachmentKeys {
            folder: record.folder.take(),
            file: record.file.take(),
        };
        let draft = record.into_draft(name, pool, &mut reporter);
        self.drafts.push(draft);
        self.add_attachment(origin, name, volume, keys);
    }

    fn add_attachment(
        &mut self,
        origin: Origin,
        dsname: Dsname,
        volume: Option<Volser>,
        keys: AttachmentKeys,
    ) {
        let is_folder = keys.folder.is_some();
        if is_folder && keys.file.is_some() {
            self.problems.at(origin).error(
                "file",
                "both `folder` and `file` are given",
                "keep one of them",
            );
        }
        if let Some(relative) = keys.folder.or(keys.file) {
            let own_folder = self.path.parent().unwrap_or(Path::new(""));
            self.attachments.push(Attachment {
                dsname,
                volume,
                path: own_folder.join(relative),
                is_folder,
                described_in: Some(self.path.clone()),
            });
        }
    }

    fn add_contents(&mut self, origin: Origin, mut record: ContentsRecord) {
        let name = record.name;
        let keys = AttachmentKeys {
            folder: record.folder.take(),
            file: record.file.take(),
        };
        self.add_attachment(origin, name, None, keys);
        let contents = record.into_contents(&mut self.problems.at(origin));
        self.extra_contents.push(ExtraContents {
            origin,
            name,
            contents,
        });
    }

    /// Takes the jobs, the regions and the faults.
    fn take_activity(&mut self, part: &mut Document) {
        for Located { origin, value } in self.take_list(List::Jobs, &mut part.jobs) {
            let job = value.into_job(&mut self.problems.at(origin));
            self.jobs.push(Located { origin, value: job });
        }
        for Located { origin, value } in self.take_list(List::Regions, &mut part.regions) {
            let region = value.into_draft(&mut self.problems.at(origin));
            self.regions.push(Located {
                origin,
                value: region,
            });
        }
        for Located { origin, value } in self.take_list(List::Faults, &mut part.faults) {
            if let Some(fault) = value.into_fault(&mut self.problems.at(origin)) {
                self.faults.push(fault);
            }
        }
    }
}

fn too_large(path: &Path) -> Diagnostic {
    let millions = MOST_WEIGHT as f64 / 1e6;
    let message = format!(
        "the file passes the limit of {millions} million names, \
         of which a cluster counts twice and each component once"
    );
    Diagnostic::error(path, message).remedy(yaml::SPLIT_THE_FILE)
}
