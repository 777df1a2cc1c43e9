//! From paths to a sysplex: descriptions, reports or both.

mod cache;
mod paths;
mod sources;
mod stamp;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use sources::{Loaded, Sources};
pub use stamp::{Stamp, stamp};

use crate::description::{self, Reports, SourceFile};
use crate::diagnostic::Diagnostic;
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
    if sources.paths.is_empty() {
        return read_description(&SourceFile::sample(), progress);
    }
    let found = paths::find(&sources.paths);
    if found.has_errors() {
        return Err(found.diagnostics);
    }

    let build = || read_found(&found, &sources.reports, progress);
    let result = cache::or_build(cache_folder, sources, &found.files(), progress, build);
    let mut loaded = match result {
        Ok(loaded) => loaded,
        Err(diagnostics) => return Err([found.diagnostics, diagnostics].concat()),
    };
    loaded.warnings = [found.diagnostics, loaded.warnings].concat();
    // The cache does not store the folders, so they are set on every load.
    let source_folders = sources.paths.iter().filter(|path| path.is_dir());
    Arc::make_mut(&mut loaded.sysplex.site).folders = source_folders.cloned().collect();
    Ok(loaded)
}

fn read_found(
    found: &paths::Found,
    options: &import::Options,
    progress: &Progress,
) -> Result<Loaded, Vec<Diagnostic>> {
    let paths = found.descriptions.iter().cloned();
    let files: Vec<SourceFile> = paths.map(SourceFile::at).collect();
    if found.reports.is_empty() {
        read_description(&files, progress)
    } else {
        read_with_reports(&files, &found.reports, options, progress)
    }
}

fn read_description(files: &[SourceFile], progress: &Progress) -> Result<Loaded, Vec<Diagnostic>> {
    let (parts, deferred) = description::read_parts(files, Reports::Absent, progress)?;
    let (sysplex, warnings) = deferred.finish(parts)?;
    Ok(Loaded {
        sysplex,
        warnings,
        summary: Vec::new(),
    })
}

fn read_with_reports(
    files: &[SourceFile],
    reports: &[PathBuf],
    options: &import::Options,
    progress: &Progress,
) -> Result<Loaded, Vec<Diagnostic>> {
    let (parts, deferred) = description::read_parts(files, Reports::ToFollow, progress)?;
    let imported = match import::read(reports, parts, options, progress) {
        Ok(imported) => imported,
        Err(errors) => return Err([deferred.abandon(), errors].concat()),
    };
    match deferred.finish(imported.parts) {
        Ok((sysplex, warnings)) => Ok(Loaded {
            sysplex,
            warnings: [warnings, imported.warnings].concat(),
            summary: imported.summary,
        }),
        Err(diagnostics) => Err([diagnostics, imported.warnings].concat()),
    }
}
