//! From paths to a sysplex: descriptions, reports or both.

mod cache;
mod library;
mod paths;
mod sorting;
mod sources;
mod stamp;
#[cfg(test)]
mod tests;

use std::path::Path;
use std::sync::Arc;

pub use library::file_of;
pub use sources::{Loaded, Sources};
pub use stamp::{AttachmentStamp, Stamp, stamp};

use self::paths::Found;
use self::sorting::Sorted;
use crate::description::{self, Reports, SourceFile};
use crate::diagnostic::Diagnostic;
use crate::model::Attachment;
use crate::progress::Progress;
use crate::{folders, import};

/// Loads the sources. A failure carries the warnings as well as the errors; after a cancel it may
/// carry nothing.
pub fn load(sources: &Sources, progress: &Progress) -> Result<Loaded, Vec<Diagnostic>> {
    load_through(folders::cache().as_deref(), sources, progress)
}

/// Like [`load`], with the cache in a folder of the caller's choice, or with none.
pub fn load_through(
    cache_folder: Option<&Path>,
    sources: &Sources,
    progress: &Progress,
) -> Result<Loaded, Vec<Diagnostic>> {
    let found = paths::find(sources);
    if found.has_errors() {
        return Err(found.diagnostics);
    }
    let build = || read_found(&found, sources, progress);
    let mut loaded = match cache::or_build(cache_folder, sources, &found, progress, build) {
        Ok(loaded) => loaded,
        Err(diagnostics) => return Err([found.diagnostics, diagnostics].concat()),
    };
    loaded.warnings = [found.diagnostics, loaded.warnings].concat();

    // The cache stores neither the folders nor what is attached, so these come with every load.
    let source_folders = sources.paths.iter().filter(|path| path.is_dir());
    Arc::make_mut(&mut loaded.sysplex.site).folders = source_folders.cloned().collect();
    library::attach_all(&mut loaded, sources)?;
    Ok(loaded)
}

fn read_found(
    found: &Found,
    sources: &Sources,
    progress: &Progress,
) -> Result<Loaded, Vec<Diagnostic>> {
    let Sorted {
        mut descriptions,
        mut reports,
    } = sorting::sort_wanted(found, sources).map_err(|error| vec![error])?;
    if sources.paths.is_empty() {
        descriptions = SourceFile::sample();
    }
    let mut warnings = Vec::new();
    let find_reports = |attachments: &[&Attachment]| {
        reports.extend(sorting::reports_among_others(
            found,
            attachments,
            sources,
            &mut warnings,
        ));
        if reports.is_empty() {
            Reports::Absent
        } else {
            Reports::ToFollow
        }
    };
    let (mut parts, deferred) = description::read_parts(&descriptions, find_reports, progress)?;

    let read = descriptions
        .iter()
        .map(SourceFile::path)
        .chain(reports.iter().map(import::ReportFile::path));
    check_folders_gave_something(sources, read.collect())?;

    let mut summary = Vec::new();
    if !reports.is_empty() {
        let imported = match import::read(&reports, parts, &sources.reports, progress) {
            Ok(imported) => imported,
            Err(errors) => return Err([deferred.abandon(), errors].concat()),
        };
        parts = imported.parts;
        summary = imported.summary;
        warnings.extend(imported.warnings);
    }
    match deferred.finish(parts) {
        Ok((sysplex, own_warnings)) => Ok(Loaded {
            sysplex,
            warnings: [own_warnings, warnings].concat(),
            summary,
        }),
        Err(diagnostics) => Err([diagnostics, warnings].concat()),
    }
}

fn check_folders_gave_something(
    sources: &Sources,
    read: Vec<&Path>,
) -> Result<(), Vec<Diagnostic>> {
    let real_paths: Vec<_> = read
        .iter()
        .filter_map(|path| path.canonicalize().ok())
        .collect();
    for folder in sources.paths.iter().filter(|path| path.is_dir()) {
        let real_folder = folder.canonicalize().unwrap_or_default();
        if !real_paths.iter().any(|path| path.starts_with(&real_folder)) {
            let error = Diagnostic::error(
                folder,
                "the folder holds no .yaml or .yml file, and no report",
            );
            let remedy = "give a folder of source with --library NAME=FOLDER, or start a description with `zplex init`";
            return Err(vec![error.remedy(remedy)]);
        }
    }
    Ok(())
}
