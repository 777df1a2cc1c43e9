//! E on a member that is a file on this computer, which the user's own editor gets.

use std::path::PathBuf;

use super::state::{App, Editing};
use crate::load;
use crate::tui::error::PanelError;
use crate::tui::panel::Outcome;
use crate::tui::request::Request;

impl App {
    pub fn allow_editing(&mut self) {
        self.editing = Editing::Possible;
    }

    /// Asks for the editor, if that is what a request comes to. Returns whether it is.
    pub(super) fn start_editing(&mut self, request: &Request) -> bool {
        let is_in_tour = self.player.is_some() || self.is_scripted;
        if !request.edits || is_in_tour || matches!(self.editing, Editing::Impossible) {
            return false;
        }
        let Some(dsname) = request.object.dsname else {
            return false;
        };
        let site = &self.session().sysplex().site;
        let Some(file) = load::file_of(site, dsname, request.object.member) else {
            return false;
        };
        self.editing = Editing::Wanted(file);
        true
    }

    /// The file that the user wants to edit. Nothing else is done until [`Self::end_editing`].
    pub fn file_to_edit(&self) -> Option<PathBuf> {
        match &self.editing {
            Editing::Wanted(file) => Some(file.clone()),
            Editing::Impossible | Editing::Possible => None,
        }
    }

    pub fn end_editing(&mut self, result: Result<(), PanelError>) {
        self.editing = Editing::Possible;
        match result {
            Ok(()) => self.end_command(Outcome::Succeeded),
            Err(error) => self.fail(error),
        }
        self.check_sources();
    }
}
