//! Telling the files of a description from reports, and from the other files of a folder.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::paths::Found;
use super::sources::Sources;
use crate::description::{SourceFile, has_yaml_name, looks_like_description};
use crate::diagnostic::Diagnostic;
use crate::import::{self, ReportFile};
use crate::model::Attachment;
use crate::{text, yaml};

/// How much of a file is looked at to tell a description from a report.
const HEAD_BYTES: u64 = 64 * 1024;

/// So many of the folders' other files are looked into for reports.
const MOST_EXAMINED: usize = 2000;

#[derive(Default)]
pub struct Sorted {
    pub descriptions: Vec<SourceFile>,
    pub reports: Vec<ReportFile>,
}

/// Sorts the files that must load.
pub fn sort_wanted(found: &Found, sources: &Sources) -> Result<Sorted, Diagnostic> {
    let mut sorted = Sorted::default();
    for path in &found.wanted {
        let pipe = sources.pipe(path);
        let file = pipe
            .cloned()
            .unwrap_or_else(|| ReportFile::at(path.clone()));
        if !is_description(&file, sources) {
            sorted.reports.push(file);
        } else if pipe.is_some() {
            sorted.descriptions.push(piped_description(&file)?);
        } else {
            sorted.descriptions.push(SourceFile::at(path.clone()));
        }
    }
    Ok(sorted)
}

/// The content decides first: a report is read as one even under a YAML name.
fn is_description(file: &ReportFile, sources: &Sources) -> bool {
    looks_like_description(&text::decode(&file.start(HEAD_BYTES)))
        || (has_yaml_name(file.path()) && !import::is_report(file, &sources.reports))
}

fn piped_description(pipe: &ReportFile) -> Result<SourceFile, Diagnostic> {
    let bytes = pipe.start(yaml::LARGEST_FILE + 1);
    if bytes.len() as u64 > yaml::LARGEST_FILE {
        let error = Diagnostic::error(pipe.path(), "is too large for one file of a description");
        return Err(error.remedy(yaml::SPLIT_THE_FILE));
    }
    Ok(SourceFile::holding(pipe.path(), bytes))
}

/// The reports among the folders' other files. What a description attaches is none.
pub fn reports_among_others(
    found: &Found,
    attachments: &[&Attachment],
    sources: &Sources,
    warnings: &mut Vec<Diagnostic>,
) -> Vec<ReportFile> {
    if found.others.is_empty() {
        return Vec::new();
    }
    let attached = attachments.iter().map(|attachment| &attachment.path);
    let mut taken: HashSet<PathBuf> = attached
        .chain(&found.wanted)
        .map(|path| real(path))
        .collect();
    let mut candidates = Vec::new();
    for path in &found.others {
        let real_path = real(path);
        let is_attached = real_path.ancestors().any(|above| taken.contains(above));
        if !is_attached && taken.insert(real_path) {
            candidates.push(ReportFile::at(path.clone()));
        }
    }
    if let Some(first_left_out) = candidates.get(MOST_EXAMINED) {
        let message = format!(
            "and later files are not looked into, since only {MOST_EXAMINED} are searched for reports"
        );
        warnings.push(
            Diagnostic::warning(first_left_out.path(), message)
                .remedy("name each report by itself"),
        );
    }
    candidates.truncate(MOST_EXAMINED);
    let reports = candidates
        .into_par_iter()
        .filter(|file| import::is_report(file, &sources.reports));
    reports.collect()
}

fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}
