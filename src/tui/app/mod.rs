//! The state of the panels, and the loop that takes it from one input to the next. It knows no terminal.

mod dispatch;
mod frame;
mod keyboard;
mod recovery;
mod screen;
mod source;
mod touring;

use std::collections::VecDeque;
use std::path::PathBuf;
use std::time::Duration;

use ratatui::layout::Size;

use self::frame::SMALLEST;
use self::recovery::Recovery;
use self::screen::{Focus, Screen};
use self::touring::Player;
use super::input::Input;
use super::library::Library;
use super::message::Message;
use super::panel::{Activity, Context, Effect, Panel, Request, World};
use super::settings::{Settings, Stored};
use super::task::Task;
use super::text_field::{TextField, is_edit};
use crate::command::Origin;
use crate::diagnostic::Diagnostic;
use crate::load::Sources;
use crate::session::Session;

/// How the panels start.
#[derive(Debug, Clone, Default)]
pub struct Options {
    pub sources: Sources,
    /// The folder of the user's settings, panels and themes.
    pub config: Option<PathBuf>,
    /// The folder for journals and remembered fields. Without one, nothing is kept and the sources are not watched.
    pub state: Option<PathBuf>,
    pub theme: Option<String>,
    /// Commands to type first.
    pub start: Option<String>,
    /// What loading had to say.
    pub warnings: Vec<Diagnostic>,
}

/// What waits to be handled, in order.
enum Cue {
    Input(Input),
    /// Input from a tour, which may not leave zplex or steer the tour.
    Scripted(Input),
    /// Commands from a tour.
    Requests(Vec<Request>),
    /// A tour's step begins, so the message of the step before is cleared.
    Fresh,
}

/// What is left to do on the drawing thread when slow work is done.
type Finish = Box<dyn FnOnce(&mut App) + Send>;

pub struct App {
    world: World,
    sources: Sources,
    size: Size,
    screen: Screen,
    /// The other screen of a split.
    other: Option<Screen>,
    /// The row at which the lower of two screens starts; `None` if each takes the whole terminal.
    divider: Option<u16>,
    cues: VecDeque<Cue>,
    requests: VecDeque<Request>,
    /// The engine at work. Input waits for it, as on a 3270.
    work: Task<Finish>,
    /// Whether the last input came from a tour.
    scripted: bool,
    /// The commands typed, oldest first, and how far back RETRIEVE has gone.
    history: Vec<String>,
    retrieved: usize,
    inserting: bool,
    player: Option<Player>,
    recovery: Recovery,
    leaving: bool,
}

impl App {
    /// Fails if the theme asked for does not exist.
    pub fn new(session: Session, options: Options, size: Size) -> Result<Self, String> {
        let mut library = Library::load(options.config.as_deref());
        let mut problems = std::mem::take(&mut library.problems);
        let settings: Stored<Settings> = Stored::load(
            options.config.map(|folder| folder.join("settings.yaml")),
            &mut problems,
        );
        let settings = if options.state.is_some() {
            settings
        } else {
            settings.detached()
        };
        let remembered = Stored::load(
            options
                .state
                .as_ref()
                .map(|folder| folder.join("fields.yaml")),
            &mut problems,
        );
        let theme = match options.theme {
            Some(name) => library.theme_named(&name)?,
            None => library
                .theme_named(&settings.value.theme)
                .unwrap_or_else(|_| Settings::default().theme),
        };
        let world = World {
            session,
            version: 0,
            library,
            theme,
            settings,
            remembered,
            origin: Origin::User,
        };
        let mut app = Self {
            screen: Screen::new(&world),
            recovery: Recovery::new(options.state.as_deref(), &options.sources),
            world,
            sources: options.sources,
            size,
            other: None,
            divider: None,
            cues: VecDeque::new(),
            requests: VecDeque::new(),
            work: Task::default(),
            scripted: false,
            history: Vec::new(),
            retrieved: 0,
            inserting: false,
            player: None,
            leaving: false,
        };
        app.requests.extend(
            options
                .start
                .as_deref()
                .map(keyboard::stacked)
                .unwrap_or_default(),
        );
        app.announce(&options.warnings);
        app.offer_to_resume();
        if !problems.is_empty() {
            app.report(
                "Your own files: these are left out, and the built-in ones used",
                &problems,
            );
        }
        Ok(app)
    }

    pub fn session(&self) -> &Session {
        &self.world.session
    }

    pub fn is_leaving(&self) -> bool {
        self.leaving
    }

    /// Returns whether the size is a new one.
    pub fn resize(&mut self, size: Size) -> bool {
        std::mem::replace(&mut self.size, size) != size
    }

    /// Queues input. Leaving and cancelling do not wait their turn behind slow work.
    pub fn push(&mut self, input: Input) {
        if !self.interrupts(&input) {
            self.cues.push_back(Cue::Input(input));
        }
    }

    /// Handles all that it can, waiting at most `wait` for each piece of slow work, and says what is still going on.
    pub fn advance(&mut self, wait: Duration) -> Activity {
        while !self.leaving {
            self.fit_panels();
            if let Some(finish) = self.work.poll(wait) {
                finish(self);
                continue;
            }
            if self.work.is_running() {
                return Activity::Working(self.work.percent());
            }
            let typing = matches!(self.cues.front(), Some(Cue::Input(Input::Key(key))) if is_edit(*key))
                && self.requests.is_empty();
            let mut activity = self.poll_panels(Duration::ZERO);
            if matches!(activity, Activity::Working(_)) && !typing {
                activity = self.poll_panels(wait);
                if matches!(activity, Activity::Working(_)) {
                    return activity;
                }
            }
            // A question is answered before the commands behind it run.
            if let Some(request) = self.requests.pop_front_if(|_| !self.screen.has_popup()) {
                self.execute(request);
            } else if !self.catch_up() {
                match self.cues.pop_front() {
                    Some(cue) => self.take_cue(cue),
                    None => return self.poll_panels(wait).max(self.poll_sources(wait)),
                }
            }
        }
        Activity::Idle
    }

    /// Lets the top panel go on with its line commands, and stale panels refresh. Returns whether that started anything.
    fn catch_up(&mut self) -> bool {
        let was_working = matches!(self.poll_panels(Duration::ZERO), Activity::Working(_));
        let waiting = self.requests.len();
        self.with_panel(|panel, cx| panel.resume(cx));
        if self.requests.len() > waiting {
            return true;
        }
        for screen in std::iter::once(&mut self.screen).chain(&mut self.other) {
            screen
                .shown_mut()
                .for_each(|layer| layer.panel.refresh(&self.world));
        }
        !was_working && matches!(self.poll_panels(Duration::ZERO), Activity::Working(_))
    }

    fn poll_panels(&mut self, wait: Duration) -> Activity {
        let mut activity = self.with_panel(|panel, cx| panel.poll(wait, cx));
        let beneath = self
            .screen
            .shown_mut()
            .rev()
            .skip(1)
            .chain(self.other.iter_mut().flat_map(Screen::shown_mut));
        for layer in beneath {
            let mut cx = Context {
                world: &mut self.world,
                in_body: false,
                effects: Vec::new(),
            };
            activity = activity.max(layer.panel.poll(wait, &mut cx).min(Activity::Background));
        }
        self.fit_panels();
        activity
    }

    fn take_cue(&mut self, cue: Cue) {
        self.scripted = !matches!(cue, Cue::Input(_));
        match cue {
            Cue::Input(input) | Cue::Scripted(input) => self.handle(input),
            Cue::Fresh => self.screen.message = None,
            Cue::Requests(requests) => {
                self.screen.close_popups();
                self.requests.extend(requests);
            }
        }
    }

    /// Calls the top panel, and then does what it asked for.
    fn with_panel<R>(&mut self, call: impl FnOnce(&mut dyn Panel, &mut Context) -> R) -> R {
        let layer = self.screen.top_mut();
        let mut cx = Context {
            world: &mut self.world,
            in_body: layer.focus == Focus::Body,
            effects: Vec::new(),
        };
        let result = call(layer.panel.as_mut(), &mut cx);
        if cx.in_body != (layer.focus == Focus::Body) {
            layer.focus = if cx.in_body {
                Focus::Body
            } else {
                Focus::CommandLine
            };
        }
        cx.effects.into_iter().for_each(|effect| self.apply(effect));
        result
    }

    fn apply(&mut self, effect: Effect) {
        match effect {
            Effect::Run(requests) => requests
                .into_iter()
                .rev()
                .for_each(|request| self.requests.push_front(request)),
            Effect::Say(message) => self.say(message),
            Effect::Open(panel) => self.screen.push(panel, &self.world),
            Effect::Close => self.screen.pop(),
            Effect::Abandon => {
                self.requests.clear();
                self.with_panel(|panel, cx| panel.finished(false, cx));
            }
            Effect::Type(text) => {
                self.screen.command_line = TextField::continuing(&text);
                self.screen.top_mut().focus = Focus::CommandLine;
            }
            Effect::Replay(occasion, session, entries) => {
                self.replay(occasion, move || (*session, entries))
            }
            Effect::DiscardJournal => self.recovery.discard_offered(),
        }
    }

    fn say(&mut self, message: Message) {
        self.screen.message = Some(message);
    }

    /// Goes on with another session. Panels notice, and build themselves again.
    fn adopt(&mut self, session: Session) {
        self.world.session = session;
        self.world.version += 1;
    }
}
