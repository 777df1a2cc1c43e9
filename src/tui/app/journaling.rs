//! Keeping staged work: writing the journal, and running commands again for a resume or a reload.

use std::io;

use super::state::App;
use crate::journal::{self, Divergence, JournalWriter};
use crate::session::Session;
use crate::tui::message::Message;
use crate::tui::panel::{Effect, Replay, ReplayReason};
use crate::tui::panels::{Answer, Dialog};
use crate::wording::{counted, io_reason};

/// The offer to resume lists only this many commands, the latest.
const MAX_LISTED: usize = 6;

impl App {
    /// How many of the user's own changes the journal keeps.
    pub fn journaled_changes(&self) -> usize {
        if self.journal.as_ref().is_none_or(JournalWriter::has_failed) {
            return 0;
        }
        let session = match &self.player {
            Some(player) => &player.saved.session,
            None => self.session(),
        };
        session.history.staged_changes()
    }

    /// Notes the command that has just run, unless it is a part of a tour.
    pub(super) fn write_journal(&mut self) {
        if self.player.is_none() {
            self.with_journal(JournalWriter::note_latest);
        }
    }

    /// Calls `write` if there is a journal. Tells the user of a failure, unless the last try failed
    /// too.
    fn with_journal(&mut self, write: fn(&mut JournalWriter, &Session) -> io::Result<()>) {
        let Some(journal) = &mut self.journal else {
            return;
        };
        let had_failed = journal.has_failed();
        if let Err(error) = write(journal, &self.shared.session)
            && !had_failed
        {
            let reason = io_reason(&error);
            let text = format!(
                "The journal cannot be written ({reason}), so staged work will not outlast this \
                 run. SNAPSHOT or RECORD keeps it."
            );
            self.push_panel(Dialog::new("No journal", vec![text], &self.shared));
        }
    }

    pub(super) fn offer_to_resume(&mut self) {
        let Some(abandoned) = &self.abandoned else {
            return;
        };
        let changes = journal::staged_changes(&abandoned.entries);
        let count = counted(changes.len(), "change");
        let mut text = vec![format!(
            "An earlier run on this sysplex left {count} staged:"
        )];
        let first_listed = changes.len().saturating_sub(MAX_LISTED);
        for entry in &changes[first_listed..] {
            text.push(format!("  {}", entry.command));
        }
        let resume = Effect::Replay(Box::new(Replay {
            reason: ReplayReason::Resume,
            session: self.session().at_start(),
            entries: abandoned.entries.clone(),
        }));
        let answers = vec![
            Answer::new("R", "Resume", resume).with_help("Run them again, and go on from there"),
            Answer::new("D", "Discard", Effect::DiscardJournal)
                .with_help("Start from the description"),
        ];
        let dialog = Dialog::new("Resume staged work?", text, &self.shared);
        self.push_panel(dialog.with_answers(answers));
    }

    pub(super) fn discard_abandoned_journal(&mut self) {
        if let Some(mut abandoned) = self.abandoned.take() {
            abandoned.journal.discard();
        }
    }

    /// Runs commands again on a session and goes on with it. If a reply differs, the user decides.
    pub(super) fn start_replay(&mut self, mut replay: Replay) {
        self.work.start(move |_| {
            let divergence = journal::replay(&mut replay.session, &replay.entries);
            Box::new(move |app: &mut Self| match divergence {
                Some(divergence) => app.ask_about(divergence, replay),
                None => app.finish_replay(replay),
            })
        });
    }

    fn finish_replay(&mut self, replay: Replay) {
        let changes = counted(replay.session.history.staged_changes(), "change");
        self.shared.replace_session(replay.session);
        let short = match replay.reason {
            ReplayReason::Resume => {
                // This run takes over the earlier run's journal. That way the work stays on disk
                // even if no new journal can be written, and RESTART drops the right file.
                if let Some(abandoned) = self.abandoned.take() {
                    self.journal = Some(JournalWriter::new(abandoned.journal));
                }
                "Resumed"
            }
            ReplayReason::Reload => {
                self.is_behind_sources = false;
                "Reloaded"
            }
        };
        self.show_message(Message::info(short, &format!("{changes} staged")));
        self.show_load_warnings();
        self.with_journal(JournalWriter::rewrite);
    }

    /// `replay` has been run up to the command that differs.
    fn ask_about(&mut self, divergence: Divergence, replay: Replay) {
        let entry = &divergence.entry;
        let introduction =
            "On the description as it is now, this staged command is answered differently:";
        let text = vec![
            format!("{introduction}\n  {}", entry.command),
            format!("Then: {}", entry.summary),
            format!("Now:  {}", divergence.reply.summary()),
        ];
        let accept = Replay {
            reason: replay.reason,
            session: divergence.accepted,
            entries: divergence.remaining,
        };
        let stop = Replay {
            entries: Vec::new(),
            ..replay
        };
        let answers = vec![
            Answer::new("A", "Accept", Effect::Replay(Box::new(accept)))
                .with_help("Take the new reply, and run the rest"),
            Answer::new("S", "Stop here", Effect::Replay(Box::new(stop)))
                .with_help("Drop it and all commands after it"),
            Answer::new("K", "Keep", Effect::Abandon)
                .with_help("Decide later, and stay with the state on screen"),
        ];
        let dialog = Dialog::new("A reply differs", text, &self.shared);
        self.push_panel(dialog.with_answers(answers));
    }
}
