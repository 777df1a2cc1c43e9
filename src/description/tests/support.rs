//! Loading and writing descriptions in memory, for the tests here and in other modules.

use std::collections::BTreeMap;
use std::sync::Mutex;

use crate::description::files::SourceFile;
use crate::description::read::{Reports, read_parts};
use crate::description::write::render;
use crate::diagnostic::Diagnostic;
use crate::model::{Entry, Site, Sysplex};
use crate::progress::Progress;

/// A description that uses every key of the format.
pub const EVERY_KEY: &str = include_str!("every-key.yaml");

/// The text of each file, by its name.
pub type Files = BTreeMap<String, String>;

/// The sysplex and the warnings of a description, or its errors.
pub fn load(files: &[SourceFile]) -> Result<(Sysplex, Vec<Diagnostic>), Vec<Diagnostic>> {
    let (parts, deferred) = read_parts(files, |_| Reports::Absent, &Progress::default())?;
    deferred.finish(parts)
}

/// The sysplex of a description that must load without a warning.
pub fn load_cleanly(files: &[SourceFile]) -> Sysplex {
    match load(files) {
        Ok((sysplex, warnings)) if warnings.is_empty() => sysplex,
        Ok((_, diagnostics)) | Err(diagnostics) => panic!("{}", printed(&diagnostics)),
    }
}

/// The sysplex that a test describes. `format: 1` may be left out, and warnings are ignored.
pub fn from_text(yaml: &str) -> Sysplex {
    let files = [
        SourceFile::holding("test.yaml", yaml),
        SourceFile::holding("format.yaml", "format: 1"),
    ];
    match load(&files) {
        Ok((sysplex, _)) => sysplex,
        Err(errors) => panic!("{}", printed(&errors)),
    }
}

/// The sysplex of [`EVERY_KEY`].
pub fn every_key() -> Sysplex {
    load_cleanly(&[SourceFile::holding("every-key.yaml", EVERY_KEY)])
}

/// Diagnostics as the user sees them.
pub fn printed(diagnostics: &[Diagnostic]) -> String {
    diagnostics
        .iter()
        .map(|diagnostic| format!("{diagnostic}\n"))
        .collect()
}

/// The files that a sysplex is written as.
pub fn written(sysplex: &Sysplex) -> Files {
    let files = Mutex::new(Files::new());
    let save = |name: &str, text: &str| {
        let mut files = files.lock().unwrap();
        let earlier = files.insert(name.to_owned(), text.to_owned());
        assert_eq!(earlier, None, "{name} is written twice");
        Ok(())
    };
    render(sysplex, &Progress::default(), save).unwrap();
    files.into_inner().unwrap()
}

pub fn as_sources(files: &Files) -> Vec<SourceFile> {
    files
        .iter()
        .map(|(name, text)| SourceFile::holding(name, text.as_str()))
        .collect()
}

/// Checks that a sysplex, once written, loads equal and without a warning. Returns the files.
pub fn assert_loads_back(sysplex: &Sysplex) -> Files {
    let files = written(sysplex);
    let reloaded = load_cleanly(&as_sources(&files));
    assert_same_but_for_sources(&reloaded, sysplex);
    files
}

/// Compares part by part, so that a failure shows the one thing that differs.
pub fn assert_same_but_for_sources(actual: &Sysplex, expected: &Sysplex) {
    assert_eq!(site_without_sources(actual), site_without_sources(expected));

    let actual_entries = actual.catalog.entries();
    let expected_entries = expected.catalog.entries();
    for (actual, expected) in actual_entries.iter().zip(expected_entries.iter()) {
        assert_eq!(without_source(actual), without_source(expected));
    }
    assert_eq!(actual_entries.len(), expected_entries.len());

    assert_eq!(actual.catalog.knowledge, expected.catalog.knowledge);
    assert_eq!(actual.volumes, expected.volumes);
    assert_eq!(actual.jobs, expected.jobs);
    assert_eq!(actual.regions, expected.regions);
    assert_eq!(actual.faults, expected.faults);
}

fn site_without_sources(sysplex: &Sysplex) -> Site {
    Site {
        sources: Vec::new(),
        attachments: Vec::new(),
        folders: Vec::new(),
        ..Site::clone(&sysplex.site)
    }
}

fn without_source(entry: &Entry) -> Entry {
    Entry {
        source: None,
        ..entry.clone()
    }
}
