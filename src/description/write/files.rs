//! Which files a sysplex is written as, what each is called, and what each holds.

use super::entries::EntryWriter;
use super::split::{self, ContentsChunk, RECORD_BYTES, runs, runs_with_breaks};
use crate::description::document::{
    Document, Format, LogonRecord, RegionRecord, implied_knowledge, unless_default,
};
use crate::model::{Dsname, Entry, Job, JobKind, Region, Site, Sysplex, Volume};

/// The number in a file's name is padded with zeros to at least this width.
const LEAST_DIGITS: usize = 3;

pub struct PlannedFile<'a> {
    /// Its path within the description's folder.
    pub name: String,
    pub content: FileContent<'a>,
}

/// What one file is to hold. It becomes YAML only when its turn comes.
pub enum FileContent<'a> {
    Site,
    Volumes(&'a [&'a Volume]),
    Entries(&'a [&'a Entry]),
    Contents(Dsname, ContentsChunk<'a>),
    Jobs(&'a [&'a Job]),
    Region(&'a Region),
}

/// All that gets a record in a top-level list, as slices that can be cut into files.
pub struct Listings<'a> {
    volumes: Vec<&'a Volume>,
    entries: Vec<&'a Entry>,
    jobs: Vec<&'a Job>,
    regions: Vec<&'a Region>,
}

impl<'a> Listings<'a> {
    pub fn new(sysplex: &'a Sysplex, entry_writer: &EntryWriter) -> Self {
        let entries = sysplex.catalog.entries().iter();
        let jobs = sysplex.jobs.iter();
        Self {
            volumes: sysplex.volumes.iter().collect(),
            entries: entries
                .filter(|entry| entry_writer.stands_alone(entry))
                .collect(),
            jobs: jobs.filter(|job| !is_implied(job, sysplex)).collect(),
            regions: sysplex.regions.iter().collect(),
        }
    }

    pub fn plan_files(&self) -> Vec<PlannedFile<'_>> {
        let mut files = vec![PlannedFile {
            name: "sysplex.yaml".to_owned(),
            content: FileContent::Site,
        }];
        files.extend(name_files("volumes", self.volume_files()));
        files.extend(name_files("datasets", self.entry_files()));
        files.extend(name_files("contents", self.contents_files()));
        files.extend(name_files("jobs", self.job_files()));
        files.extend(name_files("regions", self.region_files()));
        files
    }

    fn volume_files(&self) -> Vec<FileContent<'_>> {
        let runs = runs(&self.volumes, |_| RECORD_BYTES);
        runs.into_iter().map(FileContent::Volumes).collect()
    }

    /// A file ends, if it can, where the high-level qualifier changes.
    fn entry_files(&self) -> Vec<FileContent<'_>> {
        let runs = runs_with_breaks(
            &self.entries,
            |entry| split::entry_bytes(entry),
            |entry, next| entry.name.qualifiers().next() != next.name.qualifiers().next(),
        );
        runs.into_iter().map(FileContent::Entries).collect()
    }

    fn contents_files(&self) -> Vec<FileContent<'_>> {
        let mut files = Vec::new();
        for entry in &self.entries {
            for chunk in split::contents_chunks(entry) {
                files.push(FileContent::Contents(entry.name, chunk));
            }
        }
        files
    }

    fn job_files(&self) -> Vec<FileContent<'_>> {
        let job_bytes = |job: &&Job| RECORD_BYTES + job.dds.len() * RECORD_BYTES;
        let runs = runs(&self.jobs, job_bytes);
        runs.into_iter().map(FileContent::Jobs).collect()
    }

    fn region_files(&self) -> Vec<FileContent<'_>> {
        let regions = self.regions.iter().copied();
        regions.map(FileContent::Region).collect()
    }
}

/// Whether a job is just the one that the loader makes for a region.
fn is_implied(job: &Job, sysplex: &Sysplex) -> bool {
    let Some(region) = sysplex.regions.get(&job.name.into()) else {
        return false;
    };
    job.kind == JobKind::Started && job.system == region.system && job.dds.is_empty()
}

/// One file is `kind.yaml`. Several are numbered in a folder, each with a hint of what it starts
/// with.
fn name_files<'a>(kind: &str, contents: Vec<FileContent<'a>>) -> Vec<PlannedFile<'a>> {
    let count = contents.len();
    let digits = count.to_string().len().max(LEAST_DIGITS);
    let mut files = Vec::with_capacity(count);
    for (number, content) in (1..).zip(contents) {
        let name = if count == 1 {
            format!("{kind}.yaml")
        } else {
            let hint = safe_in_file_name(&content.name_hint());
            format!("{kind}/{number:0digits$}-{hint}.yaml")
        };
        files.push(PlannedFile { name, content });
    }
    files
}

/// In lower case, with `_` for the characters that shells and other systems treat specially.
fn safe_in_file_name(name: &str) -> String {
    name.to_lowercase().replace(['$', '#', '@', '{'], "_")
}

impl FileContent<'_> {
    /// The name of the first thing in the file; of an entry, just two qualifiers. No file's list is
    /// empty.
    fn name_hint(&self) -> String {
        match self {
            Self::Site => String::new(),
            Self::Volumes(volumes) => volumes[0].volser.to_string(),
            Self::Entries(entries) => {
                let qualifiers: Vec<&str> = entries[0].name.qualifiers().take(2).collect();
                qualifiers.join(".")
            }
            Self::Contents(name, _) => name.to_string(),
            Self::Jobs(jobs) => jobs[0].name.to_string(),
            Self::Region(region) => region.applid.to_string(),
        }
    }

    pub fn to_document(&self, sysplex: &Sysplex, entry_writer: &EntryWriter) -> Document {
        let mut document = Document::default();
        match self {
            Self::Site => write_site(sysplex, &mut document),
            Self::Volumes(volumes) => {
                document.volumes = volumes.iter().map(|&volume| volume.into()).collect();
            }
            Self::Entries(entries) => {
                for entry in *entries {
                    entry_writer.add(entry, &mut document);
                }
            }
            Self::Contents(name, chunk) => document.contents.push(chunk.to_record(*name)),
            Self::Jobs(jobs) => document.jobs = jobs.iter().map(|&job| job.into()).collect(),
            Self::Region(region) => document.regions.push(RegionRecord::new(region, sysplex)),
        }
        document
    }
}

fn write_site(sysplex: &Sysplex, document: &mut Document) {
    let site = &sysplex.site;
    let default = Site::default();
    document.format = Some(Format);
    document.name = unless_default(site.name, default.name);
    document.today = site.today;
    document.time = unless_default(site.time, default.time);
    document.master_catalog = site.master_catalog;
    document.ml1_volumes.clone_from(&site.ml1_volumes);
    let knowledge = &sysplex.catalog.knowledge;
    if *knowledge != implied_knowledge(sysplex.volumes.iter()) {
        document.known = Some(knowledge.into());
    }

    let has_own_systems = site.systems != default.systems;
    if has_own_systems {
        document.systems = site.systems.iter().map(Into::into).collect();
    }
    if has_own_systems || site.user != default.user || site.system != default.system {
        document.logon = Some(LogonRecord {
            user: Some(site.user),
            system: Some(site.system),
        });
    }
    document.users = site.users.iter().map(Into::into).collect();
    document.profiles = site.profiles.iter().map(Into::into).collect();
    document.faults = sysplex.faults.iter().map(Into::into).collect();
}
