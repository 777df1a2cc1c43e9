//! How the panels start, and the user's files that they read first.

use std::path::PathBuf;

use crate::command::Origin;
use crate::diagnostic::Diagnostic;
use crate::load::{Sources, Stamp};
use crate::session::Session;
use crate::tour;
use crate::tui::display::theme::DEFAULT_THEME;
use crate::tui::error::PanelError;
use crate::tui::library::Library;
use crate::tui::settings::{Settings, Stored};
use crate::tui::shared::{SharedState, Units};

#[derive(Debug, Clone, Default)]
pub struct Options {
    pub sources: Sources,
    /// What the sources looked like just before they were loaded, so that an edit made during the
    /// load is noticed. Without it they are not watched.
    pub stamp: Option<Stamp>,
    /// The folder of the user's settings, panels and themes.
    pub config: Option<PathBuf>,
    /// The folder for journals and remembered fields. Without one, nothing is kept.
    pub state: Option<PathBuf>,
    pub theme: Option<String>,
    /// Commands to type first.
    pub start: Option<String>,
    /// What loading had to say.
    pub warnings: Vec<Diagnostic>,
}

impl Options {
    /// Reads the user's files, and adds those with an error to `problems`. Fails if the theme
    /// asked for does not exist.
    pub(super) fn load_shared_state(
        &self,
        session: Session,
        problems: &mut Vec<Diagnostic>,
    ) -> Result<SharedState, PanelError> {
        let config = self.config.as_deref();
        let library = Library::load(config, problems);
        let mut settings: Stored<Settings> = Stored::load(config, "settings.yaml", problems);
        // A run without a state folder writes nothing, not even changes to the settings.
        if self.state.is_none() {
            settings = settings.detached();
        }
        let theme = match &self.theme {
            Some(name) => library.theme_name(name)?,
            None => library
                .theme_name(&settings.value.theme)
                .unwrap_or_else(|_| DEFAULT_THEME.to_owned()),
        };
        Ok(SharedState {
            session,
            version: 0,
            library,
            theme,
            settings,
            remembered: Stored::load(self.state.as_deref(), "fields.yaml", problems),
            origin: Origin::User,
            units: Units::Tracks,
            has_tours: tour::any_in(&self.sources.paths),
        })
    }
}
