//! Where the user's configuration, cache and state live. The only user of `directories`.

use std::path::PathBuf;

use directories::ProjectDirs;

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
