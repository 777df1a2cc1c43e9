//! All that the panels hold, and carrying out what a panel asks for.

use std::collections::VecDeque;

use ratatui::layout::Size;

use super::load_warnings::LoadWarnings;
use super::options::Options;
use super::player::Player;
use super::retrieve::CommandHistory;
use super::screen::Screen;
use super::watcher::SourceWatcher;
use crate::journal::{AbandonedJournal, Journal, JournalWriter};
use crate::load::Sources;
use crate::session::Session;
use crate::tui::error::PanelError;
use crate::tui::input::{Input, TextField, TypingMode};
use crate::tui::message::Message;
use crate::tui::panel::{Context, Effect, Focus, Outcome, Panel};
use crate::tui::request::Request;
use crate::tui::shared::SharedState;
use crate::tui::task::Task;

/// Something that waits to be handled in its turn.
pub(super) enum Event {
    Input(Input),
    /// A tour's step begins, so the message of the step before is cleared.
    TourStep,
    /// Input from a tour, which may not leave zplex or steer the tour.
    TourInput(Input),
    TourCommands(Vec<Request>),
    /// A tour points out the rows that hold this text.
    TourMark(String),
}

/// What is left to do on the drawing thread when slow work is done.
pub(super) type Completion = Box<dyn FnOnce(&mut App) + Send>;

/// How things stand with the user's own editor.
#[derive(Debug, Default)]
pub(super) enum Editing {
    /// There is no terminal to lend to an editor.
    #[default]
    Impossible,
    Possible,
    Wanted(std::path::PathBuf),
}

pub struct App {
    pub(super) shared: SharedState,
    pub(super) size: Size,
    /// The screen that has the cursor.
    pub(super) screen: Screen,
    /// The other screen of a split.
    pub(super) other_screen: Option<Screen>,
    /// The row at which the lower of two screens starts; `None` if each takes the whole terminal.
    pub(super) split_row: Option<u16>,

    pub(super) events: VecDeque<Event>,
    pub(super) requests: VecDeque<Request>,
    /// The engine at work. Input waits for it, as on a 3270.
    pub(super) work: Task<Completion>,
    pub(super) command_history: CommandHistory,
    pub(super) typing_mode: TypingMode,
    pub(super) is_leaving: bool,

    pub(super) player: Option<Player>,
    /// The text of the rows that the tour's step speaks of.
    pub(super) marked_text: Option<String>,
    /// Whether the event that is being handled came from a tour, and not from the user.
    pub(super) is_scripted: bool,

    pub(super) sources: Sources,
    pub(super) watcher: SourceWatcher,
    pub(super) editing: Editing,
    /// Whether the sources have been edited, and the state does not yet follow them.
    pub(super) is_behind_sources: bool,
    pub(super) load_warnings: LoadWarnings,
    pub(super) journal: Option<JournalWriter>,
    /// The journal of an earlier run, until the user has said what to do with it.
    pub(super) abandoned: Option<AbandonedJournal>,
}

impl App {
    /// Fails if the theme asked for does not exist.
    pub fn new(session: Session, options: Options, size: Size) -> Result<Self, PanelError> {
        let mut problems = Vec::new();
        let shared = options.load_shared_state(session, &mut problems)?;
        let state_folder = options.state.as_deref();
        let new_journal = || state_folder.map(|state| Journal::new(state, &options.sources.paths));
        let mut app = Self {
            screen: Screen::new(&shared),
            shared,
            size,
            other_screen: None,
            split_row: None,
            events: VecDeque::new(),
            requests: Request::stacked(&options.start.unwrap_or_default()).into(),
            work: Task::default(),
            command_history: CommandHistory::default(),
            typing_mode: TypingMode::Overtype,
            is_leaving: false,
            player: None,
            marked_text: None,
            is_scripted: false,
            editing: Editing::default(),
            watcher: SourceWatcher::new(options.stamp),
            is_behind_sources: false,
            load_warnings: LoadWarnings::default(),
            journal: new_journal().map(JournalWriter::new),
            abandoned: new_journal().and_then(AbandonedJournal::adopt),
            sources: options.sources,
        };
        app.load_warnings.replace(options.warnings);
        app.show_load_warnings();
        app.offer_to_resume();
        if !problems.is_empty() {
            let title = "Your own files: these are left out, and the built-in ones used";
            app.show_diagnostics(title, &problems);
        }
        Ok(app)
    }

    pub fn session(&self) -> &Session {
        &self.shared.session
    }

    pub fn is_leaving(&self) -> bool {
        self.is_leaving
    }

    pub fn size(&self) -> Size {
        self.size
    }

    pub fn resize(&mut self, size: Size) {
        self.size = size;
    }

    /// Calls the top panel, and then does what it asked for.
    pub(super) fn with_panel<R>(
        &mut self,
        call: impl FnOnce(&mut dyn Panel, &mut Context) -> R,
    ) -> R {
        let layer = self.screen.top_mut();
        let mut context = Context {
            shared: &mut self.shared,
            in_body: layer.focus == Focus::Body,
            effects: Vec::new(),
        };
        let result = call(layer.panel.as_mut(), &mut context);
        if context.in_body {
            layer.focus = Focus::Body;
        } else if layer.focus == Focus::Body {
            // The panel has given up the cursor. One that is in the scroll field stays there.
            layer.focus = Focus::CommandLine;
        }
        for effect in context.effects {
            self.apply(effect);
        }
        result
    }

    fn apply(&mut self, effect: Effect) {
        match effect {
            Effect::Run(requests) => self.run_next(requests),
            Effect::ShowMessage(message) => self.show_message(message),
            Effect::Open(panel) => self.screen.push(panel, &self.shared),
            Effect::Close => self.screen.pop(),
            Effect::Abandon => self.abandon_requests(),
            Effect::SetCommandLine(text) => {
                self.screen.command_line = TextField::with_cursor_at_end(&text);
                self.screen.top_mut().focus = Focus::CommandLine;
            }
            Effect::Replay(replay) => self.start_replay(*replay),
            Effect::DiscardJournal => self.discard_abandoned_journal(),
        }
    }

    /// Puts commands in front of those that are waiting.
    pub(super) fn run_next(&mut self, requests: Vec<Request>) {
        for request in requests.into_iter().rev() {
            self.requests.push_front(request);
        }
    }

    /// Drops the commands that are waiting, the top panel's own too.
    pub(super) fn abandon_requests(&mut self) {
        self.requests.clear();
        self.end_command(Outcome::Failed);
    }

    /// Tells the top panel how the command has ended.
    pub(super) fn end_command(&mut self, outcome: Outcome) {
        self.with_panel(|panel, context| panel.command_ended(outcome, context));
    }

    pub fn show_message(&mut self, message: impl Into<Message>) {
        self.screen.message = Some(message.into());
    }

    pub(super) fn push_panel(&mut self, panel: impl Panel + 'static) {
        self.screen.push(Box::new(panel), &self.shared);
    }

    /// Opens a panel as the successful end of a command.
    pub(super) fn open(&mut self, panel: Box<dyn Panel>) {
        self.end_command(Outcome::Succeeded);
        self.screen.push(panel, &self.shared);
    }
}
