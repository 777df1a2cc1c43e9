//! SNAPSHOT: the present state as a description.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::command::layout::counted;
use crate::command::{Args, Group, Kind, Operand, Refusal, Reply, Spec};
use crate::description;
use crate::engine::Session;
use crate::model::Sysplex;

const FOLDER: Operand =
    Operand::positional("folder", Kind::Path, "A new or empty folder.").required();

pub const SNAPSHOT: Spec = Spec::new(
    Group::Staging,
    "SNAPshot",
    "Write the present state as a description that loads to the same answers.",
    snapshot,
)
.operands(&[FOLDER])
.example("SNAPSHOT after-the-quiesce")
.writes_files();

fn snapshot(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let folder = output_path(args, &FOLDER)?;
    check_outside_description(&session.sysplex, &folder)?;
    let mut sysplex = session.sysplex.clone();
    let site = Arc::make_mut(&mut sysplex.site);
    (site.user, site.system) = (session.logon.user, session.logon.system);
    let files = description::write(&sysplex, &folder, args.progress);
    let files = files.map_err(|error| Refusal::failed(12, error.to_string()))?;
    Ok(Reply::new(0).message(format!(
        "Wrote {} to {}",
        counted(files, "file"),
        folder.display()
    )))
}

pub(super) fn output_path(args: &Args, operand: &Operand) -> Result<PathBuf, Refusal> {
    args.get::<PathBuf>(operand)?
        .filter(|path| !path.as_os_str().is_empty())
        .ok_or_else(|| Refusal::missing(operand))
}

/// Refuses output that would land in a loaded folder, or on a loaded file.
pub fn check_outside_description(sysplex: &Sysplex, output: &Path) -> Result<(), Refusal> {
    match within_description(sysplex, output) {
        Some((loaded, _)) => Err(Refusal::failed(
            12,
            format!(
                "{} is loaded, and zplex only reads it; name a place outside it",
                loaded.display()
            ),
        )),
        None => Ok(()),
    }
}

/// The loaded folder or file that a path leads into, and the rest of the way from there.
pub(super) fn within_description<'a>(
    sysplex: &'a Sysplex,
    path: &Path,
) -> Option<(&'a Path, PathBuf)> {
    let path = resolved(path)?;
    let inside = |loaded: &'a PathBuf| {
        Some((
            loaded.as_path(),
            path.strip_prefix(loaded.canonicalize().ok()?).ok()?.into(),
        ))
    };
    sysplex
        .site
        .folders
        .iter()
        .chain(&sysplex.site.sources)
        .find_map(inside)
}

/// Where a path leads through links and `..`, though its end may not exist yet.
fn resolved(path: &Path) -> Option<PathBuf> {
    let mut real = PathBuf::new();
    for part in std::path::absolute(path).ok()?.components() {
        if part == std::path::Component::ParentDir {
            real.pop();
        } else {
            real.push(part);
            real = real.canonicalize().unwrap_or(real);
        }
    }
    Some(real)
}
