//! From paths to a sysplex: descriptions, reports or both.

mod cache;
mod paths;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use crate::description::{self, SourceFile};
use crate::diagnostic::{Diagnostic, Severity};
use crate::model::Sysplex;
use crate::progress::Progress;
use crate::{folders, import};

/// What to load. With no paths it is the built-in sample.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Sources {
    pub paths: Vec<PathBuf>,
    pub reports: import::Options,
}

#[derive(Debug, Clone)]
pub struct Loaded {
    pub sysplex: Sysplex,
    pub warnings: Vec<Diagnostic>,
    /// What was read from each report, a line a report.
    pub summary: Vec<String>,
}

/// The names, sizes and times of the sources' files. It differs after an edit.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Stamp(Vec<(PathBuf, Option<(u64, SystemTime)>)>);

/// Loads the sources. A failure carries the warnings as well as the errors; after a cancel it may carry nothing.
pub fn load(sources: &Sources, progress: &Progress) -> Result<Loaded, Vec<Diagnostic>> {
    load_through(folders::cache().as_deref(), sources, progress)
}

/// The same, with the cache in a folder of the caller's choice, or with none.
pub fn load_through(
    cache: Option<&Path>,
    sources: &Sources,
    progress: &Progress,
) -> Result<Loaded, Vec<Diagnostic>> {
    if sources.paths.is_empty() {
        return read(&SourceFile::sample(), &[], &sources.reports, progress);
    }
    let found = paths::find(&sources.paths);
    if found
        .diagnostics
        .iter()
        .any(|diagnostic| diagnostic.severity == Severity::Error)
    {
        return Err(found.diagnostics);
    }
    let all = [found.descriptions.as_slice(), &found.reports].concat();
    let files: Vec<SourceFile> = found.descriptions.into_iter().map(SourceFile::at).collect();
    match cache::or_build(cache, sources, &all, progress, || {
        read(&files, &found.reports, &sources.reports, progress)
    }) {
        Ok(mut loaded) => {
            let loaded_folders = sources.paths.iter().filter(|path| path.is_dir());
            Arc::make_mut(&mut loaded.sysplex.site).folders = loaded_folders.cloned().collect();
            Ok(Loaded {
                warnings: [found.diagnostics, loaded.warnings].concat(),
                ..loaded
            })
        }
        Err(diagnostics) => Err([found.diagnostics, diagnostics].concat()),
    }
}

fn read(
    files: &[SourceFile],
    reports: &[PathBuf],
    options: &import::Options,
    progress: &Progress,
) -> Result<Loaded, Vec<Diagnostic>> {
    let (parts, rest) = description::read(files, reports.is_empty(), progress)?;
    let imported = if reports.is_empty() {
        import::Imported {
            parts,
            warnings: Vec::new(),
            summary: Vec::new(),
        }
    } else {
        import::read(reports, parts, options, progress)?
    };
    match rest.finish(imported.parts) {
        Ok((sysplex, warnings)) => Ok(Loaded {
            sysplex,
            warnings: [warnings, imported.warnings].concat(),
            summary: imported.summary,
        }),
        Err(diagnostics) => Err([diagnostics, imported.warnings].concat()),
    }
}

/// Cheap enough to poll: it lists the folders, and reads no more than the head of a file that is named by itself.
pub fn stamp(sources: &Sources) -> Stamp {
    let found = paths::find(&sources.paths);
    let facts = |path: PathBuf| {
        let facts = path
            .metadata()
            .and_then(|metadata| Ok((metadata.len(), metadata.modified()?)));
        (path, facts.ok())
    };
    Stamp(
        found
            .descriptions
            .into_iter()
            .chain(found.reports)
            .map(facts)
            .collect(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stamp_changes_with_the_description_and_with_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let sources = Sources {
            paths: vec![folder.path().to_owned()],
            ..Sources::default()
        };
        let after = |name: &str, text: &str| {
            std::fs::write(folder.path().join(name), text).unwrap();
            stamp(&sources)
        };
        let first = after("a.yaml", "format: 1");
        assert_eq!(after("notes.txt", "no part of it"), first);
        let edited = after("a.yaml", "format: 1\nname: PLEX");
        assert_ne!(edited, first);
        assert_ne!(after("b.yaml", ""), edited);
    }
}
