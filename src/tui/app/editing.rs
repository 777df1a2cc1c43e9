//! E on a member that is a file on this computer, which the user's own editor gets.

use std::path::PathBuf;

use super::state::{App, Editing};
use crate::load;
use crate::model::{Contents, Dsname, MemberName, Records, Sysplex};
use crate::tui::error::PanelError;
use crate::tui::panel::Outcome;
use crate::tui::request::Request;

impl App {
    pub fn allow_editing(&mut self) {
        self.editing = Editing::Possible;
    }

    /// Asks for the editor, or says why not, if a request is for a file. Returns whether it is.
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
        let member = request.object.member;
        let described = self.session().history.described();
        if records_in(self.session().sysplex(), dsname, member)
            == records_in(described, dsname, member)
        {
            self.editing = Editing::Wanted(file);
        } else {
            let detail = "a staged change has replaced the file's text, and would hide the edit; UNDO it first";
            self.fail(PanelError::not_available(detail));
        }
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

fn records_in(sysplex: &Sysplex, dsname: Dsname, member: Option<MemberName>) -> Option<&Records> {
    let dataset = sysplex.catalog.get(&dsname)?.dataset(None, None)?;
    match &dataset.contents {
        Contents::Unknown => None,
        Contents::Records(records) => Some(records),
        Contents::Members(members) => members.get(&member?)?.records.as_deref(),
    }
}
