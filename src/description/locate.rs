//! Finding the record that describes a name, so that the panels can show it.

use std::path::PathBuf;

use super::files::SourceFile;
use super::sheet::Sheet;
use crate::model::{AttributePool, Dsname, Sysplex};
use crate::yaml;

/// The file that describes a name, its whole text, and the record's line, counted from 1.
///
/// `None` if the name came from a report or a command, or its file no longer holds it.
pub fn locate(sysplex: &Sysplex, name: &Dsname) -> Option<(PathBuf, String, usize)> {
    let source = sysplex.catalog.get(name)?.source?;
    let path = sysplex.site.sources.get(usize::from(source.0))?;
    let file = SourceFile::at(path.clone());
    let text = file.text().ok()?;
    let sheet = Sheet::parse(source.0, &file, &text, &mut AttributePool::default()).ok()?;
    let namesakes = sheet.drafts.iter().filter(|draft| draft.name == *name);
    let draft = namesakes.min_by_key(|draft| draft.catalog.is_none())?;
    let line = *yaml::lines_of(&text, &[&draft.origin.path()]).first()?;
    Some((path.clone(), text, line))
}
