//! What is kept between runs: the user's settings, and the last values of entry fields.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::display::theme::DEFAULT_THEME;
use crate::diagnostic::Diagnostic;
use crate::output::{Existing, write_file};
use crate::yaml;

/// The version of both files' formats.
const FORMAT: u32 = 1;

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
    /// Whether typing at the start of a field goes over its text letter by letter, as on a 3270.
    /// Otherwise it replaces the whole text.
    pub overtype: bool,
    /// Whether a large screen shows a preview of the row under the cursor.
    pub preview: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            format: FORMAT,
            theme: DEFAULT_THEME.to_owned(),
            legend: true,
            confirm: true,
            overtype: false,
            preview: true,
        }
    }
}

/// `fields.yaml` in the state folder.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Remembered {
    format: u32,
    /// The values, by `panel.field`.
    pub fields: BTreeMap<String, String>,
}

impl Default for Remembered {
    fn default() -> Self {
        Self {
            format: FORMAT,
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

impl<T: Default + Serialize + DeserializeOwned + PartialEq + Clone> Stored<T> {
    /// Reads the file if there is one. A file that cannot be understood is added to `problems`,
    /// and then left alone.
    pub fn load(folder: Option<&Path>, name: &str, problems: &mut Vec<Diagnostic>) -> Self {
        let Some(folder) = folder else {
            return Self::default();
        };
        let path = folder.join(name);
        match read_or_default(&path) {
            Ok(value) => Self {
                value,
                path: Some(path),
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
        if self.value == before {
            return Ok(());
        }
        self.write()
    }

    fn write(&self) -> io::Result<()> {
        let Some(path) = &self.path else {
            return Ok(());
        };
        if let Some(folder) = path.parent() {
            std::fs::create_dir_all(folder)?;
        }
        let text = yaml::to_string(&self.value)?;
        write_file(path, Existing::Replace, |out| {
            out.write_all(text.as_bytes())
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

/// The one key that is read first, so that a later format is not taken for a misspelling.
#[derive(Deserialize)]
struct Header {
    format: Option<u32>,
}

fn read_or_default<T: Default + DeserializeOwned>(path: &Path) -> Result<T, Diagnostic> {
    if !path.exists() {
        return Ok(T::default());
    }
    let text = yaml::read(path)?;
    let header: Header = yaml::parse(path, &text)?;
    let format = header.format.unwrap_or(FORMAT);
    if format != FORMAT {
        let message = format!("format {format} is not known to this zplex");
        return Err(Diagnostic::error(path, message).remedy("upgrade zplex"));
    }
    yaml::parse(path, &text)
}
