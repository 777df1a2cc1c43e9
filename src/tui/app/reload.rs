//! Following an edit of the sources, and telling the user what loading had to say.

use std::time::Duration;

use super::state::App;
use crate::diagnostic::{Diagnostic, Severity};
use crate::journal;
use crate::model::Sysplex;
use crate::tui::message::Message;
use crate::tui::panel::{Replay, ReplayReason};
use crate::tui::panels::Dialog;
use crate::tui::task::Activity;
use crate::wording::counted;

/// The most diagnostics that a window shows in full.
const MAX_DIAGNOSTICS: usize = 3;
/// The most warnings that a long message names.
const MAX_WARNINGS: usize = 6;

const NOT_RELOADED: &str = "Not reloaded: the last good state is kept";

impl App {
    /// Looks at the sources at once, and not when that is next due.
    pub fn check_sources(&mut self) {
        self.watcher
            .check(&self.sources, &self.shared.session.sysplex().site);
    }

    /// Watches the sources, and when they have been loaded again brings the staged commands over.
    pub(super) fn poll_sources(&mut self, wait: Duration) -> Activity {
        // A reload would replace the session of a tour that is playing, or close the offer to
        // resume before it is answered.
        let is_offering_to_resume = self.abandoned.is_some() && self.screen.has_popup();
        if self.player.is_some() || is_offering_to_resume {
            return Activity::Idle;
        }
        let site = &self.shared.session.sysplex().site;
        let Some(result) = self.watcher.poll(&self.sources, site, wait) else {
            return self.watcher.activity();
        };
        // Whatever was said or asked about the sources as they were is out of date, and so are
        // the commands that wait for the answer.
        if self.screen.has_popup() {
            self.screen.close_popups();
            self.abandon_requests();
        }
        self.screen.message = None;
        self.is_behind_sources = true;
        match result {
            Ok(loaded) => {
                self.load_warnings.replace(loaded.warnings);
                self.reload(loaded.sysplex);
            }
            Err(diagnostics) => self.show_diagnostics(NOT_RELOADED, &diagnostics),
        }
        Activity::Background
    }

    fn reload(&mut self, sysplex: Sysplex) {
        let Some(entries) = journal::entries_of(self.session()) else {
            let text = "The log no longer has all the staged commands, so they cannot be run on \
                        the edited description. SNAPSHOT keeps the present state. RESTART \
                        drops it, and loads the edit.";
            self.push_panel(Dialog::new(NOT_RELOADED, vec![text.into()], &self.shared));
            return;
        };
        self.start_replay(Replay {
            reason: ReplayReason::Reload,
            session: self.session().at_start_of(sysplex),
            entries,
        });
    }

    /// Shows diagnostics in a window, errors first.
    pub(super) fn show_diagnostics(&mut self, title: &str, diagnostics: &[Diagnostic]) {
        let (errors, others): (Vec<_>, Vec<_>) = diagnostics
            .iter()
            .partition(|diagnostic| diagnostic.severity == Severity::Error);
        let shown = errors.iter().chain(&others).take(MAX_DIAGNOSTICS);
        let mut text: Vec<String> = shown.map(ToString::to_string).collect();
        let left_out = diagnostics.len() - text.len();
        if left_out > 0 {
            text.push(format!("And {left_out} more."));
        }
        self.push_panel(Dialog::new(title, text, &self.shared));
    }

    pub(super) fn show_load_warnings(&mut self) {
        let warnings = std::mem::take(&mut self.load_warnings.unseen);
        if warnings.is_empty() {
            return;
        }
        let mut long = Vec::new();
        for warning in warnings.iter().take(MAX_WARNINGS) {
            long.push(format!("In {}: {}", warning.file, warning.message));
        }
        long.push("`zplex check` prints every warning with its line and remedy.".to_owned());
        let short = format!("{} on loading", counted(warnings.len(), "warning"));
        self.show_message(Message {
            long,
            ..Message::warning(&short, "")
        });
    }
}
