//! What a panel is to the rest of the program, and what it may ask for.

use std::sync::Arc;
use std::time::Duration;

use super::actions::Action;
use super::arguments::Arguments;
use super::choices::applicable;
use super::definition::{Choice, Definition};
use super::display::canvas::Canvas;
use super::display::frame::PanelTarget;
use super::error::PanelError;
use super::input::TextField;
use super::message::Message;
use super::request::Request;
use super::scroll::{Amount, Scroll, Side};
use super::shared::SharedState;
use super::task::Activity;
use super::template::Variables;
use crate::command::{Field, Links, Reply, RowKind, Section};
use crate::journal::Entry;
use crate::session::Session;

/// The rows that most panels leave blank at the top of their body, where the indicators stand.
pub const TOP_MARGIN: usize = 1;

/// Slow work that gives what some rows stand for.
pub type GatherRows = Box<dyn FnOnce() -> Vec<Links> + Send>;

/// A panel draws its body and handles what happens there. The title line, the command line and the
/// legend are not its own.
pub trait Panel {
    fn definition(&self) -> &Arc<Definition>;

    fn draw(&self, canvas: &mut Canvas, context: DrawContext);

    /// The values for its title and its options.
    fn variables(&self) -> Variables {
        Variables::default()
    }

    fn title(&self) -> String {
        self.definition().title.text(&self.variables())
    }

    /// What stands at the top right when there is no message.
    fn position(&self) -> String {
        String::new()
    }

    /// The line commands that apply where the cursor is.
    fn line_commands(&self, shared: &SharedState) -> Vec<Choice> {
        applicable_line_commands(self.definition(), &self.variables(), shared)
    }

    /// What to show at the foot in place of the line commands.
    fn hint(&self, _focus: Focus) -> Option<String> {
        self.definition().hint.clone()
    }

    /// Help for what the cursor is on, while it is in the body.
    fn help_at_cursor(&self) -> Option<Field> {
        None
    }

    /// Help for its columns or fields.
    fn help(&self) -> Option<Section> {
        None
    }

    fn starts_in_body(&self) -> bool {
        false
    }

    /// The kind of row that it lists.
    fn row_kind(&self) -> Option<&'static RowKind> {
        None
    }

    /// If it lists data sets or members, a way to gather those that are not filtered out or hidden.
    fn datasets_on_show(&self) -> Option<GatherRows> {
        None
    }

    /// Scrolls until the first row that holds some text is in sight.
    fn reveal(&mut self, _text: &str) {}

    /// Whether it has more than fits.
    fn is_scrollable(&self) -> bool {
        false
    }

    /// Called before input and drawing, with the size of the body.
    fn resize(&mut self, _width: usize, _height: usize) {}

    /// The field under the cursor.
    fn field(&mut self) -> Option<&mut TextField> {
        None
    }

    /// Called after each edit of a field or of the command line.
    fn edited(&mut self, _command_line: &str, _context: &mut Context) {}

    /// Moves the cursor into, within or out of the body.
    fn move_cursor(&mut self, _motion: Motion, _context: &mut Context) {}

    /// Handles Enter with nothing on the command line.
    fn enter(&mut self, _context: &mut Context) {}

    /// Handles Esc, and returns whether it had something to clear or cancel.
    fn escape(&mut self, _context: &mut Context) -> bool {
        false
    }

    fn click(&mut self, _target: PanelTarget, _context: &mut Context) {}

    /// Runs one of its options, with what was typed after the option's key.
    fn run_option(
        &mut self,
        option: &Choice,
        typed: &str,
        context: &mut Context,
    ) -> Result<(), PanelError> {
        let variables = self.variables().with_typed(typed);
        context.run(option.requests(&variables)?);
        Ok(())
    }

    fn scroll(&mut self, _scroll: Scroll, _context: &mut Context) {}

    /// Handles LEFT and RIGHT.
    fn scroll_sideways(
        &mut self,
        _side: Side,
        _amount: Amount,
        _context: &mut Context,
    ) -> Result<(), PanelError> {
        Ok(())
    }

    /// Carries out any other action that is active on its kind of panel.
    fn act(
        &mut self,
        _action: Action,
        _arguments: &Arguments,
        _context: &mut Context,
    ) -> Result<(), PanelError> {
        Ok(())
    }

    /// Called when a command that ran while it was on top has ended.
    fn command_ended(&mut self, _outcome: Outcome, _context: &mut Context) {}

    /// Called when it is on top and no command waits.
    fn resume(&mut self, _context: &mut Context) {}

    /// Called when it is on show, to catch up with the session if it is stale.
    fn refresh(&mut self, _shared: &SharedState) {}

    /// Takes in the result of its own work, waiting for it no longer than `wait`.
    fn poll(&mut self, _wait: Duration, _context: &mut Context) -> Activity {
        Activity::Idle
    }
}

/// The line commands that can run with `variables`, for any panel but a list.
pub fn applicable_line_commands(
    definition: &Definition,
    variables: &Variables,
    shared: &SharedState,
) -> Vec<Choice> {
    let library = &shared.library;
    let lines = library.with_included_lines(definition, &definition.lines);
    applicable(lines, variables)
}

/// Where the cursor is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Focus {
    CommandLine,
    ScrollField,
    Body,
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

/// How a command ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Succeeded,
    Failed,
}

impl Outcome {
    pub fn of(reply: &Reply) -> Self {
        if reply.ok {
            Self::Succeeded
        } else {
            Self::Failed
        }
    }
}

/// What a panel is told while it draws.
#[derive(Clone, Copy)]
pub struct DrawContext<'a> {
    pub shared: &'a SharedState,
    /// Whether the terminal's cursor is in the panel's body.
    pub has_cursor: bool,
}

/// A panel's access to the rest of the program while it handles something.
pub struct Context<'a> {
    pub shared: &'a mut SharedState,
    /// Whether the cursor is in the panel's body and not on the command line. The panel may move
    /// it.
    pub in_body: bool,
    pub effects: Vec<Effect>,
}

impl Context<'_> {
    pub fn run(&mut self, requests: Vec<Request>) {
        self.effects.push(Effect::Run(requests));
    }

    pub fn show_message(&mut self, message: impl Into<Message>) {
        self.effects.push(Effect::ShowMessage(message.into()));
    }

    pub fn close(&mut self) {
        self.effects.push(Effect::Close);
    }
}

/// Something that a panel asks for, which is done when it has returned.
pub enum Effect {
    /// Runs commands before any that are waiting.
    Run(Vec<Request>),
    ShowMessage(Message),
    Open(Box<dyn Panel>),
    /// Closes the panel on top.
    Close,
    /// Drops the commands that are waiting.
    Abandon,
    /// Puts text on the command line, for the user to add to.
    SetCommandLine(String),
    Replay(Box<Replay>),
    /// Forgets the staged work of an earlier run.
    DiscardJournal,
}

/// Staged commands to run again on a session, which then becomes the present one.
pub struct Replay {
    pub reason: ReplayReason,
    pub session: Session,
    pub entries: Vec<Entry>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ReplayReason {
    /// An earlier run left them in its journal.
    Resume,
    /// The sources have been edited.
    Reload,
}
