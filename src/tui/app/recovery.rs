//! Keeping staged work: through a crash, by the journal, and through an edit of the sources, by running it again.

use std::path::Path;
use std::time::{Duration, Instant};

use super::App;
use crate::command::{Reply, find_spec};
use crate::diagnostic::{Diagnostic, Severity};
use crate::journal::{self, Divergence, Entry, Journal};
use crate::load::{self, Loaded, Sources, Stamp};
use crate::session::Session;
use crate::tui::message::Message;
use crate::tui::panel::{Activity, Effect, Occasion};
use crate::tui::panels::dialog::{Dialog, Offer};
use crate::tui::task::Task;
use crate::wording::counted;

/// How often the sources are looked at. Polling works alike on every system, network drive and editor.
const WATCH_EVERY: Duration = Duration::from_millis(400);
/// The most commands or diagnostics that a window lists.
const LISTED: usize = 6;

#[derive(Default)]
pub struct Recovery {
    journal: Option<Journal>,
    /// The journal of an earlier run, until the user has said what to do with it.
    offered: Option<(Journal, Vec<Entry>)>,
    /// What the sources looked like when they were last loaded, and when they were last looked at.
    watched: Option<(Stamp, Instant)>,
    /// Whether the sources have been edited, and the state does not yet follow them.
    pub is_behind: bool,
    loading: Task<Result<Loaded, Vec<Diagnostic>>>,
}

impl Recovery {
    pub fn new(state: Option<&Path>, sources: &Sources) -> Self {
        let Some(state) = state else {
            return Self::default();
        };
        let mut earlier = Journal::new(state, &sources.paths);
        Self {
            journal: Some(Journal::new(state, &sources.paths)),
            offered: earlier.adopt_abandoned().map(|entries| (earlier, entries)),
            watched: (!sources.paths.is_empty()).then(|| (load::stamp(sources), Instant::now())),
            is_behind: false,
            loading: Task::default(),
        }
    }

    /// Makes the journal hold these entries only, and says whether it does.
    fn rewrite(&mut self, entries: &[Entry]) -> bool {
        let Some(journal) = &mut self.journal else {
            return false;
        };
        if entries.is_empty() {
            journal.discard();
        }
        entries.is_empty() || journal.rewrite(entries).is_ok()
    }

    pub fn discard_offered(&mut self) {
        if let Some((mut journal, _)) = self.offered.take() {
            journal.discard();
        }
    }
}

impl App {
    pub(super) fn journal(&mut self, reply: &Reply) {
        let Some(journal) = self
            .recovery
            .journal
            .as_mut()
            .filter(|_| self.player.is_none())
        else {
            return;
        };
        if find_spec(&reply.command).is_ok_and(|spec| spec.words == "RESTART") && reply.ok {
            return journal.discard();
        }
        if let Err(error) = journal.append(&Entry::of(reply)) {
            self.recovery.journal = None;
            let text = format!(
                "The journal cannot be written ({error}), so staged work will not outlast this run. SNAPSHOT or RECORD keeps it."
            );
            self.apply(Effect::Open(Box::new(Dialog::new(
                &self.world,
                "No journal",
                vec![text],
                Vec::new(),
            ))));
        }
    }

    /// The user's own changes that are in the journal; none during a tour, which has its own.
    pub fn kept_changes(&self) -> usize {
        if self.recovery.journal.is_some() && self.player.is_none() {
            self.world.session.history.staged_changes()
        } else {
            0
        }
    }

    pub(super) fn offer_to_resume(&mut self) {
        let Some((_, entries)) = &self.recovery.offered else {
            return;
        };
        let changes: Vec<&Entry> = entries.iter().filter(|entry| entry.changed).collect();
        let mut text = vec![format!(
            "An earlier run on this sysplex left {} staged:",
            counted(changes.len(), "change")
        )];
        text.extend(
            changes
                .iter()
                .skip(changes.len().saturating_sub(LISTED))
                .map(|entry| format!("  {}", entry.command)),
        );
        let offers = vec![
            Offer::new(
                "R",
                "Resume",
                Effect::Replay(
                    Occasion::Resume,
                    Box::new(self.world.session.at_start()),
                    entries.clone(),
                ),
            )
            .about("Run them again, and go on from there"),
            Offer::new("D", "Discard", Effect::DiscardJournal).about("Start from the description"),
        ];
        self.apply(Effect::Open(Box::new(Dialog::new(
            &self.world,
            "Resume staged work?",
            text,
            offers,
        ))));
    }

    /// Runs commands again on a session and goes on with it, unless a reply differs: then the user decides.
    pub(super) fn replay(
        &mut self,
        occasion: Occasion,
        prepare: impl FnOnce() -> (Session, Vec<Entry>) + Send + 'static,
    ) {
        self.work.start(move |_| {
            let (mut session, entries) = prepare();
            if let Some(divergence) = journal::replay(&mut session, &entries) {
                return Box::new(move |app: &mut Self| {
                    app.ask_about(occasion, divergence, session, &entries)
                });
            }
            let entries = journal::entries_of(&session).unwrap_or_default();
            Box::new(move |app: &mut Self| {
                let kept = counted(session.history.staged_changes(), "change");
                app.adopt(session);
                app.recovery.is_behind &= occasion != Occasion::Reload;
                // The earlier run's journal goes only once this run's holds its work.
                if app.recovery.rewrite(&entries) && occasion == Occasion::Resume {
                    app.recovery.discard_offered();
                }
                let what = if occasion == Occasion::Resume {
                    "Resumed"
                } else {
                    "Reloaded"
                };
                app.say(Message::info(format!("{what}: {kept} staged")));
            })
        });
    }

    fn ask_about(
        &mut self,
        occasion: Occasion,
        divergence: Divergence,
        before: Session,
        entries: &[Entry],
    ) {
        let Some((entry, rest)) = entries
            .get(divergence.position..)
            .and_then(<[Entry]>::split_first)
        else {
            return;
        };
        let text = vec![
            format!(
                "On the description as it is now, this staged command is answered differently:\n  {}",
                entry.command
            ),
            format!("Then: {}", entry.summary),
            format!("Now:  {}", divergence.reply.summary()),
        ];
        let offers = vec![
            Offer::new(
                "A",
                "Accept",
                Effect::Replay(occasion, Box::new(divergence.accepted), rest.to_vec()),
            )
            .about("Take the new reply, and run the rest"),
            Offer::new(
                "S",
                "Stop here",
                Effect::Replay(occasion, Box::new(before), Vec::new()),
            )
            .about("Drop it and all commands after it"),
            Offer::new("K", "Keep", Effect::Abandon)
                .about("Decide later, and stay with the state on screen"),
        ];
        self.apply(Effect::Open(Box::new(Dialog::new(
            &self.world,
            "A reply differs",
            text,
            offers,
        ))));
    }

    /// Starts to load the sources if they have been edited.
    pub fn look_at_sources(&mut self) {
        let Some((stamp, looked)) = &mut self.recovery.watched else {
            return;
        };
        *looked = Instant::now();
        if std::mem::replace(stamp, load::stamp(&self.sources)) != *stamp {
            let sources = self.sources.clone();
            self.recovery
                .loading
                .start(move |progress| load::load(&sources, progress));
        }
    }

    /// Watches the sources, and when they have been loaded again brings the staged commands over.
    pub(super) fn poll_sources(&mut self, wait: Duration) -> Activity {
        if self.player.is_some() {
            return Activity::Idle;
        }
        if self
            .recovery
            .watched
            .as_ref()
            .is_some_and(|(_, looked)| looked.elapsed() >= WATCH_EVERY)
        {
            self.look_at_sources();
        }
        let loading = &mut self.recovery.loading;
        let Some(loaded) = loading.poll(wait) else {
            return if loading.is_running() {
                Activity::Background
            } else {
                Activity::Idle
            };
        };
        // Whatever was said or asked about the sources as they were is out of date.
        self.screen.close_popups();
        (self.screen.message, self.recovery.is_behind) = (None, true);
        match loaded {
            Ok(loaded) => self.reload(loaded),
            Err(diagnostics) => {
                self.report("Not reloaded: the last good state is kept", &diagnostics)
            }
        }
        Activity::Background
    }

    fn reload(&mut self, loaded: Loaded) {
        let old = self.world.session.clone();
        let prepare = move || {
            // A logon given on the command line stays; the description's own follows the edit.
            let (first, before, now) = (
                old.at_start().logon,
                &old.history.described().site,
                &loaded.sysplex.site,
            );
            let user = if first.user == before.user {
                now.user
            } else {
                first.user
            };
            let system = if first.system == before.system {
                now.system
            } else {
                first.system
            };
            (
                Session::logged_on(loaded.sysplex, user, system),
                journal::entries_of(&old).unwrap_or_default(),
            )
        };
        self.replay(Occasion::Reload, prepare);
    }

    /// Shows diagnostics in a window, errors first.
    pub(super) fn report(&mut self, title: &str, diagnostics: &[Diagnostic]) {
        let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics
            .iter()
            .partition(|diagnostic| diagnostic.severity == Severity::Error);
        let mut text: Vec<String> = errors
            .into_iter()
            .chain(warnings)
            .take(LISTED / 2)
            .map(ToString::to_string)
            .collect();
        text.extend(
            (diagnostics.len() > text.len())
                .then(|| format!("And {} more.", diagnostics.len() - text.len())),
        );
        self.apply(Effect::Open(Box::new(Dialog::new(
            &self.world,
            title,
            text,
            Vec::new(),
        ))));
    }

    pub(super) fn announce(&mut self, warnings: &[Diagnostic]) {
        if !warnings.is_empty() {
            let short = format!("{} on loading", counted(warnings.len(), "warning"));
            let mut long: Vec<String> = warnings
                .iter()
                .take(LISTED)
                .map(|warning| format!("{} ({})", warning.message, warning.file))
                .collect();
            long.push("`zplex check` prints every warning with its line and remedy.".to_owned());
            let message = Message {
                short,
                long,
                ..Message::warning("")
            };
            self.say(message);
        }
    }
}
