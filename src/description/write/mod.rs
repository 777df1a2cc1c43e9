//! Writing a sysplex as a description that loads back equal. The same sysplex always gives the same bytes.

mod entries;
mod split;

use std::io;
use std::path::Path;

use rayon::prelude::*;

use self::entries::Scribe;
use self::split::{Excerpt, runs};
use super::document::{Document, Format, LogonRecord, RegionRecord, unless};
use crate::model::{Dsname, Entry, Job, JobKind, Region, Site, Sysplex, Volume};
use crate::progress::Progress;
use crate::{output, yaml};

/// What one file is to hold. It becomes YAML only when its turn comes.
enum Subject<'a> {
    Site,
    Volumes(&'a [&'a Volume]),
    Entries(&'a [&'a Entry]),
    Contents(&'a Dsname, Excerpt<'a>),
    Jobs(&'a [&'a Job]),
    Region(&'a Region),
}

/// Writes into a new or empty folder, all or nothing, and returns the number of files.
pub fn write(sysplex: &Sysplex, folder: &Path, progress: &Progress) -> io::Result<usize> {
    output::write_folder(folder, |staging| {
        render(sysplex, progress, |name, text| {
            output::add_file(staging, name, text)
        })
    })
}

/// Hands the name and text of each file to `keep`, from several threads, and returns the number of files.
pub(super) fn render(
    sysplex: &Sysplex,
    progress: &Progress,
    keep: impl Fn(&str, &str) -> io::Result<()> + Sync,
) -> io::Result<usize> {
    let scribe = Scribe::new(sysplex);
    let volumes: Vec<&Volume> = sysplex.volumes.iter().collect();
    let entries: Vec<&Entry> = sysplex
        .catalog
        .entries()
        .iter()
        .filter(|entry| scribe.stands_alone(entry))
        .collect();
    let jobs: Vec<&Job> = sysplex
        .jobs
        .iter()
        .filter(|job| !is_implied(job, sysplex))
        .collect();

    let mut files = vec![("sysplex.yaml".to_owned(), Subject::Site)];
    let volume_runs = runs(&volumes, |_| split::RECORD, |_, _| false);
    files.extend(named(
        "volumes",
        volume_runs.map(|run| (run[0].volser.to_string(), Subject::Volumes(run))),
    ));
    let entry_runs = runs(
        &entries,
        |entry| split::weight(entry),
        |a, b| leading(a, 1) != leading(b, 1),
    );
    files.extend(named(
        "datasets",
        entry_runs.map(|run| (leading(run[0], 2), Subject::Entries(run))),
    ));
    let excerpts = entries.iter().flat_map(|entry| {
        split::excerpts(entry)
            .into_iter()
            .map(|it| (entry.name.to_string(), Subject::Contents(&entry.name, it)))
    });
    files.extend(named("contents", excerpts));
    let job_runs = runs(
        &jobs,
        |job| (1 + job.dds.len()) * split::RECORD,
        |_, _| false,
    );
    files.extend(named(
        "jobs",
        job_runs.map(|run| (run[0].name.to_string(), Subject::Jobs(run))),
    ));
    files.extend(named(
        "regions",
        sysplex
            .regions
            .iter()
            .map(|it| (it.applid.to_string(), Subject::Region(it))),
    ));

    progress.expect_more(files.len() as u64);
    files.par_iter().try_for_each(|(name, subject)| {
        if progress.is_cancelled() {
            return Err(io::Error::new(io::ErrorKind::Interrupted, "cancelled"));
        }
        let text = yaml::to_string(&subject.document(sysplex, &scribe))?;
        if text.len() as u64 > yaml::LARGEST_FILE {
            return Err(io::Error::other(format!(
                "{name} would be too large for zplex to read back"
            )));
        }
        progress.advance(1);
        keep(name, &text)
    })?;
    Ok(files.len())
}

/// One file is `kind.yaml`; several are numbered in a folder, each with a hint of what it starts with.
fn named<'a>(
    kind: &str,
    subjects: impl Iterator<Item = (String, Subject<'a>)>,
) -> Vec<(String, Subject<'a>)> {
    let subjects: Vec<_> = subjects.collect();
    let (count, digits) = (subjects.len(), subjects.len().to_string().len().max(3));
    let name = |number: usize, hint: String| match count {
        1 => format!("{kind}.yaml"),
        // The hint leaves out the national characters, which shells and other systems treat specially.
        _ => format!(
            "{kind}/{number:0digits$}-{}.yaml",
            hint.to_lowercase().replace(['$', '#', '@', '{'], "_")
        ),
    };
    (1..)
        .zip(subjects)
        .map(|(number, (hint, subject))| (name(number, hint), subject))
        .collect()
}

fn leading(entry: &Entry, qualifiers: usize) -> String {
    entry
        .name
        .qualifiers()
        .take(qualifiers)
        .collect::<Vec<_>>()
        .join(".")
}

/// Whether a job is just the one that the loader makes for a region.
fn is_implied(job: &Job, sysplex: &Sysplex) -> bool {
    let region = sysplex.regions.get(&job.name.into());
    region.is_some_and(|region| {
        job.kind == JobKind::Started && job.system == region.system && job.dds.is_empty()
    })
}

impl Subject<'_> {
    fn document(&self, sysplex: &Sysplex, scribe: &Scribe) -> Document {
        let mut document = Document::default();
        match self {
            Self::Site => return site_document(sysplex),
            Self::Volumes(volumes) => {
                document.volumes = volumes.iter().map(|&volume| volume.into()).collect()
            }
            Self::Entries(entries) => entries
                .iter()
                .for_each(|entry| scribe.add(entry, &mut document)),
            Self::Contents(name, excerpt) => document.contents.push(excerpt.record(**name)),
            Self::Jobs(jobs) => document.jobs = jobs.iter().map(|&job| job.into()).collect(),
            Self::Region(region) => document.regions.push(RegionRecord::new(region, sysplex)),
        }
        document
    }
}

fn site_document(sysplex: &Sysplex) -> Document {
    let (site, default) = (&sysplex.site, Site::default());
    Document {
        format: Some(Format),
        name: unless(site.name, default.name),
        today: site.today,
        time: unless(site.time, default.time),
        logon: unless(
            (site.user, site.system, &site.systems),
            (default.user, default.system, &default.systems),
        )
        .map(|(user, system, _)| LogonRecord {
            user: Some(user),
            system: Some(system),
        }),
        systems: unless(&site.systems, &default.systems)
            .into_iter()
            .flatten()
            .map(Into::into)
            .collect(),
        users: site.users.iter().map(Into::into).collect(),
        profiles: site.profiles.iter().map(Into::into).collect(),
        faults: sysplex.faults.iter().map(Into::into).collect(),
        ..Document::default()
    }
}
