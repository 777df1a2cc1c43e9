//! What a panel is to the rest, and what it may ask for.

use std::sync::Arc;
use std::time::Duration;

use super::actions::Action;
use super::canvas::Canvas;
use super::definition::{Choice, Definition};
use super::library::Library;
use super::message::Message;
use super::settings::{Remembered, Settings, Stored};
use super::template::Variables;
use super::text_field::TextField;
use crate::command::{Field, Origin, Section, in_full};
use crate::journal;
use crate::session::Session;

/// What all screens share.
pub struct World {
    pub session: Session,
    /// Goes up whenever the session may have changed, so that a panel can tell that it is stale.
    pub version: u64,
    pub library: Library,
    /// The theme on show, which `--theme` or NO_COLOR may have set without changing the settings.
    pub theme: String,
    pub settings: Stored<Settings>,
    pub remembered: Stored<Remembered>,
    /// `Replay` while a tour plays, so that nothing is written.
    pub origin: Origin,
}

/// A command that waits its turn.
#[derive(Debug, Clone, Default)]
pub struct Request {
    pub line: String,
    /// The user typed it, so the panel's own words come first, and it goes back on the line if it is not understood.
    pub typed: bool,
    /// It goes to the engine whatever its first word is.
    pub for_engine: bool,
    /// Its outcome matters, and its reply needs no panel.
    pub brief: bool,
    /// What it is about, for a panel that it opens by name.
    pub variables: Variables,
    /// A question to ask first.
    pub confirm: Option<String>,
    /// A message to show if it works.
    pub note: Option<String>,
    /// What to try in its place if it fails.
    pub otherwise: Vec<Request>,
}

pub enum Effect {
    /// Runs commands before any that are waiting.
    Run(Vec<Request>),
    Say(Message),
    Open(Box<dyn Panel>),
    Close,
    /// Drops the commands that are waiting.
    Abandon,
    /// Puts text on the command line, to be typed on from.
    Type(String),
    /// Runs staged commands again on a session, and goes on with that one.
    Replay(Occasion, Box<Session>, Vec<journal::Entry>),
    /// Forgets the staged work of an earlier run.
    DiscardJournal,
}

/// Why staged commands are run again.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Occasion {
    Resume,
    Reload,
}

/// A panel's view of the rest while it handles something.
pub struct Context<'a> {
    pub world: &'a mut World,
    /// Whether the cursor is in the panel's body and not on the command line. The panel may move it.
    pub in_body: bool,
    pub effects: Vec<Effect>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    Up,
    Down,
    Left,
    Right,
    NextField,
    PreviousField,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Activity {
    Idle,
    /// Work that nothing has to wait for.
    Background,
    /// Work that commands wait for, though typing does not; with its progress, if known.
    Working(Option<u64>),
}

/// A panel draws its body and handles what happens there. The title line, command line and legend are not its own.
pub trait Panel {
    fn definition(&self) -> &Arc<Definition>;

    fn draw(&self, canvas: &mut Canvas, world: &World, focused: bool);

    /// The values for its title and its options.
    fn variables(&self) -> Variables {
        Variables::default()
    }

    fn title(&self) -> String {
        self.definition().title.fill_loosely(&self.variables())
    }

    /// What stands at the top right when there is no message.
    fn position(&self) -> String {
        String::new()
    }

    /// The line commands that apply where the cursor is.
    fn lines(&self, world: &World) -> Vec<Choice> {
        let variables = self.variables();
        // A link to the very reply on show leads nowhere.
        let leads_on = |line: &Choice| {
            line.run.fill(&variables).ok().as_deref() != variables.get("command")
                || variables.get("command").is_none()
        };
        let mut lines = applicable(world.library.lines(self.definition(), None), &variables);
        lines
            .iter_mut()
            .for_each(|line| line.hidden |= !leads_on(line));
        lines
    }

    /// What to show at the foot in place of the line commands.
    fn hint(&self, _in_body: bool) -> Option<String> {
        self.definition().hint.clone()
    }

    /// Help for what the cursor is on, while it is in the body.
    fn help_here(&self) -> Option<Field> {
        None
    }

    /// Help for its columns or fields.
    fn help(&self) -> Option<Section> {
        None
    }

    fn starts_in_body(&self) -> bool {
        false
    }

    /// Whether there is more than fits.
    fn scrolls(&self) -> bool {
        false
    }

    /// Called before input and drawing, with the size of the body.
    fn resize(&mut self, _width: usize, _height: usize) {}

    /// The field under the cursor.
    fn field(&mut self) -> Option<&mut TextField> {
        None
    }

    /// Told of each edit, with the command line's text.
    fn edited(&mut self, _command_line: &str, _cx: &mut Context) {}

    /// Moves the cursor into, within or out of the body.
    fn travel(&mut self, _motion: Motion, _cx: &mut Context) {}

    /// Enter with nothing on the command line.
    fn enter(&mut self, _cx: &mut Context) {}

    /// Esc. Returns whether it had something to clear or cancel.
    fn escape(&mut self, _cx: &mut Context) -> bool {
        false
    }

    /// A click on one of its items.
    fn click(&mut self, _item: usize, _part: usize, _cx: &mut Context) {}

    /// One of its options has been typed.
    fn select(&mut self, choice: &Choice, typed: &str, cx: &mut Context) -> Result<(), String> {
        cx.run(choice.requests(&self.variables().with("typed", typed))?);
        Ok(())
    }

    /// A command that is active on its kind. A scroll always has its amount as operand. An error is the message.
    fn act(&mut self, _action: Action, _operands: &str, _cx: &mut Context) -> Result<(), String> {
        Ok(())
    }

    /// A command that ran while it was on top has ended.
    fn finished(&mut self, _ok: bool, _cx: &mut Context) {}

    /// It is on top and no command waits.
    fn resume(&mut self, _cx: &mut Context) {}

    /// It is on show, and should catch up with the world if it is stale.
    fn refresh(&mut self, _world: &World) {}

    /// Takes in the result of its own work, waiting for it no longer than `wait`.
    fn poll(&mut self, _wait: Duration, _cx: &mut Context) -> Activity {
        Activity::Idle
    }
}

impl Context<'_> {
    pub fn run(&mut self, requests: Vec<Request>) {
        self.effects.push(Effect::Run(requests));
    }

    pub fn say(&mut self, message: Message) {
        self.effects.push(Effect::Say(message));
    }
}

impl Request {
    pub fn typed(line: impl Into<String>) -> Self {
        Self {
            typed: true,
            ..Self::new(line)
        }
    }

    pub fn new(line: impl Into<String>) -> Self {
        Self {
            line: line.into(),
            ..Self::default()
        }
    }
}

impl Choice {
    /// Its commands, or the message for why it does not apply.
    pub fn requests(&self, variables: &Variables) -> Result<Vec<Request>, String> {
        let is_outside = |(key, values): &(&String, &Vec<String>)| {
            variables.get(key).is_some_and(|value| {
                !values
                    .iter()
                    .any(|allowed| allowed.eq_ignore_ascii_case(value))
            })
        };
        if let Some((key, values)) = self.only.iter().find(is_outside) {
            return Err(format!(
                "Not available here: {} is for rows with {key} {}",
                self.name,
                values.join(" or ")
            ));
        }
        let run = self
            .without
            .as_ref()
            .filter(|_| variables.get("typed").is_none())
            .unwrap_or(&self.run);
        let lines = run.commands(variables).map_err(|missing| match missing {
            "typed" => format!(
                "Operand missing: {} needs something after it. {}",
                in_full(&self.key),
                self.help
            ),
            _ => format!(
                "Not available here: this row has no {}",
                missing
                    .replace("dsname", "data set")
                    .replace("volser", "volume")
            ),
        })?;
        let mut requests: Vec<Request> = lines
            .into_iter()
            .map(|line| Request {
                variables: variables.clone(),
                brief: self.done.is_some(),
                ..Request::new(line)
            })
            .collect();
        if let Some(first) = requests.first_mut() {
            first.confirm = self
                .confirm
                .as_ref()
                .map(|question| question.fill_loosely(variables));
            first.note.clone_from(&self.note);
        }
        Ok(requests)
    }
}

/// The choices that can run with these values, given an operand if they need one.
pub fn applicable(mut choices: Vec<Choice>, variables: &Variables) -> Vec<Choice> {
    let variables = variables.clone().with("typed", "?");
    choices.retain(|choice| choice.requests(&variables).is_ok());
    choices
}

impl World {
    /// The values that any form may start from.
    pub fn variables(&self, about: Variables) -> Variables {
        let (logon, settings) = (&self.session.logon, &self.settings.value);
        let tick = |on: bool| if on { "/" } else { "" };
        about
            .with("user", logon.user)
            .with("system", logon.system)
            .with("theme", &self.theme)
            .with("legend", tick(settings.legend))
            .with("confirm", tick(settings.confirm))
    }
}
