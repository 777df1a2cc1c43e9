//! Finding the record that describes a name, so that the panels can show it.

use std::path::PathBuf;

use super::files::SourceFile;
use super::origin::Origin;
use super::parsed::ParsedFile;
use crate::model::{AttributePool, Dsname, Sysplex};
use crate::yaml;

/// A line of a source file.
#[derive(Debug, PartialEq, Eq)]
pub struct SourceLocation {
    pub path: PathBuf,
    /// The text of the whole file.
    pub text: String,
    /// Counted from 1.
    pub line: usize,
}

/// Where the record that describes a name starts.
///
/// `None` if the name came from a report or a command, or its file no longer holds it.
pub fn locate(sysplex: &Sysplex, name: &Dsname) -> Option<SourceLocation> {
    let file_id = sysplex.catalog.get(name)?.source?.0;
    let path = sysplex.site.sources.get(usize::from(file_id))?;
    // An entry remembers only its file, so that is parsed again to find the record.
    let text = SourceFile::at(path.clone()).text().ok()?;
    let parsed = ParsedFile::parse(file_id, path, &text, &mut AttributePool::default()).ok()?;

    let place = origin_of(name, &parsed)?.place();
    let lines = yaml::lines_of(&text, &[&place.path]);
    let line = *lines.first()?;
    Some(SourceLocation {
        path: path.clone(),
        text,
        line,
    })
}

/// Of several records of one name, the one with the catalog entry is preferred.
fn origin_of(name: &Dsname, file: &ParsedFile) -> Option<Origin> {
    let records = || file.drafts.iter().filter(|draft| draft.name == *name);
    let cataloged = records().find(|draft| draft.catalog.is_some());
    let draft = cataloged.or_else(|| records().next())?;
    Some(draft.origin)
}
