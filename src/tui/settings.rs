//! What is kept between runs: the user's settings, and the last values of entry fields.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::diagnostic::Diagnostic;
use crate::output::{Existing, write_file};
use crate::yaml;

/// `settings.yaml` in the configuration folder.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Settings {
    /// The version of this format: 1.
    format: u32,
    /// The theme's name.
    pub theme: String,
    /// Whether the legend of function keys is shown.
    pub legend: bool,
    /// Whether a line command asks before it deletes.
    pub confirm: bool,
}

/// `fields.yaml` in the state folder.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Remembered {
    format: u32,
    /// By `panel.field`.
    pub fields: BTreeMap<String, String>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            format: 1,
            theme: super::library::DEFAULT_THEME.to_owned(),
            legend: true,
            confirm: true,
        }
    }
}

impl Default for Remembered {
    fn default() -> Self {
        Self {
            format: 1,
            fields: BTreeMap::new(),
        }
    }
}

/// A value with the file that keeps it.
#[derive(Debug, Clone, Default)]
pub struct Stored<T> {
    pub value: T,
    /// `None` if there is nowhere to keep it, or the file there is one that must not be replaced.
    path: Option<PathBuf>,
}

#[derive(Deserialize)]
struct Version {
    format: Option<u32>,
}

impl<T: Default + Serialize + DeserializeOwned + PartialEq + Clone> Stored<T> {
    /// Reads the file if there is one. A file that cannot be understood is reported, and then left alone.
    pub fn load(path: Option<PathBuf>, problems: &mut Vec<Diagnostic>) -> Self {
        let read = |path: &Path| {
            let text = yaml::read(path)?;
            match yaml::parse::<Version>(path, &text)?.format {
                None | Some(1) => yaml::parse(path, &text),
                Some(format) => Err(Diagnostic::error(
                    path,
                    format!("format {format} is not known to this zplex"),
                )
                .remedy("upgrade zplex")),
            }
        };
        match path
            .as_deref()
            .filter(|path| path.exists())
            .map(read)
            .transpose()
        {
            Ok(value) => Self {
                value: value.unwrap_or_default(),
                path,
            },
            Err(problem) => {
                problems.push(problem);
                Self::default()
            }
        }
    }

    /// Changes the value, and writes it out if that made a difference.
    pub fn change(&mut self, change: impl FnOnce(&mut T)) -> io::Result<()> {
        let before = self.value.clone();
        change(&mut self.value);
        let Some(path) = self.path.as_ref().filter(|_| self.value != before) else {
            return Ok(());
        };
        path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        write_file(path, Existing::Replace, |out| {
            out.write_all(yaml::to_string(&self.value)?.as_bytes())
        })
    }

    /// A copy that is never written out.
    pub fn detached(&self) -> Self {
        Self {
            value: self.value.clone(),
            path: None,
        }
    }
}
