//! The state that all screens and panels share.

use super::library::Library;
use super::settings::{Remembered, Settings, Stored};
use crate::command::Origin;
use crate::session::Session;

/// How lists show a number of tracks.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Units {
    #[default]
    Tracks,
    Bytes,
}

pub struct SharedState {
    pub session: Session,
    /// Goes up whenever the session may have changed, so that a panel can tell that it is stale.
    pub version: u64,
    pub library: Library,
    /// The theme on show, which `--theme` or NO_COLOR may have set without changing the settings.
    pub theme: String,
    pub settings: Stored<Settings>,
    pub remembered: Stored<Remembered>,
    /// `Replay` while a tour plays, so that no file is written.
    pub origin: Origin,
    pub units: Units,
    /// Whether the sources come with any tour.
    pub has_tours: bool,
}

impl SharedState {
    /// Goes on with another session. Panels notice, and build themselves again.
    pub fn replace_session(&mut self, session: Session) {
        self.session = session;
        self.version += 1;
    }

    /// The last value of a field, by `panel.field`.
    pub fn recall(&self, key: &str) -> Option<&str> {
        self.remembered.value.fields.get(key).map(String::as_str)
    }

    /// Keeps the values of fields, by `panel.field`.
    pub fn remember(&mut self, values: impl IntoIterator<Item = (String, String)>) {
        // Values that cannot be written to the state folder still hold for this run.
        let _ = self
            .remembered
            .change(|remembered| remembered.fields.extend(values));
    }
}
