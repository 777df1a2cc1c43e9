//! Where output may go: anywhere but into what is loaded.

use std::path::{Component, Path, PathBuf};

use crate::command::language::{Args, CommandError, FAILED_RC, Operand};
use crate::folders;
use crate::model::Sysplex;

/// The path that an operand must give.
pub fn output_path(args: &Args, operand: &Operand) -> Result<PathBuf, CommandError> {
    let path: PathBuf = args.require(operand)?;
    if path.as_os_str().is_empty() {
        return Err(CommandError::missing(operand));
    }
    folders::expand_home(path).map_err(|error| CommandError::invalid(operand, error))
}

/// Refuses output that would land in a loaded folder, or on a loaded file.
pub fn check_outside_description(sysplex: &Sysplex, output: &Path) -> Result<(), CommandError> {
    match find_in_description(sysplex, output) {
        Some(inside) => Err(inside.error("name a place outside it")),
        None => Ok(()),
    }
}

/// A place within what is loaded.
pub struct InDescription<'a> {
    /// The loaded folder or file.
    pub loaded: &'a Path,
    /// The rest of the way from there.
    pub relative: PathBuf,
}

impl InDescription<'_> {
    pub fn error(&self, remedy: &str) -> CommandError {
        let loaded = self.loaded.display();
        let message = format!("{loaded} is loaded, and zplex only reads it; {remedy}");
        CommandError::failed(FAILED_RC, message)
    }
}

/// Where a path lies within a loaded folder or file; `None` if it is outside them all.
pub fn find_in_description<'a>(sysplex: &'a Sysplex, path: &Path) -> Option<InDescription<'a>> {
    let path = real_path(path)?;
    let site = &sysplex.site;
    for loaded in site.folders.iter().chain(&site.sources) {
        if let Ok(real) = loaded.canonicalize()
            && let Ok(relative) = path.strip_prefix(real)
        {
            let relative = relative.to_owned();
            return Some(InDescription { loaded, relative });
        }
    }
    None
}

/// Where a path leads through links and `..`, though its end may not exist yet.
fn real_path(path: &Path) -> Option<PathBuf> {
    let absolute = std::path::absolute(path).ok()?;
    let mut real = PathBuf::new();
    for part in absolute.components() {
        if part == Component::ParentDir {
            real.pop();
        } else {
            real.push(part);
            // A part that does not exist yet is no link, and stays as it is written.
            real = real.canonicalize().unwrap_or(real);
        }
    }
    Some(real)
}
