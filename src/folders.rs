//! Where the user's home, configuration, cache and state are. The only user of `directories`.

use std::path::PathBuf;

use directories::{BaseDirs, ProjectDirs};

#[derive(Debug, thiserror::Error)]
#[error("`~` stands for the home folder, and none is known; write the path in full")]
pub struct NoHomeError;

/// The path that the user means by one that was typed: a first part `~` is the home folder.
pub fn expand_home(typed: PathBuf) -> Result<PathBuf, NoHomeError> {
    let Ok(within_home) = typed.strip_prefix("~") else {
        return Ok(typed);
    };
    let folders = BaseDirs::new().ok_or(NoHomeError)?;
    Ok(folders.home_dir().join(within_home))
}

fn project() -> Option<ProjectDirs> {
    ProjectDirs::from("", "", "zplex")
}

/// Holds the settings and the user's own panels and themes.
pub fn config() -> Option<PathBuf> {
    Some(project()?.config_dir().to_owned())
}

/// Holds what large sources loaded to.
pub fn cache() -> Option<PathBuf> {
    Some(project()?.cache_dir().to_owned())
}

/// Holds journals and remembered fields. Only Linux has a folder for state as such.
pub fn state() -> Option<PathBuf> {
    let project = project()?;
    let folder = project.state_dir().unwrap_or(project.data_local_dir());
    Some(folder.to_owned())
}
