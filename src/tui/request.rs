//! The commands that wait their turn, and how a line or a template becomes one.

use std::fmt;

use super::actions::{Action, Binding};
use super::arguments::Arguments;
use super::template::{CommandText, Template, Variables};
use crate::command::{
    self, Call, CommandError, LeadIn, Links, Origin, Reply, SyntaxError, find_spec,
};
use crate::operands::{self, Rules, Scanner, first_word};
use crate::progress::Progress;
use crate::session::Session;

#[derive(Debug, Clone, PartialEq)]
pub enum Command {
    /// A line from the user. What it means depends on the panel that is on top when its turn
    /// comes, and it goes back on the command line if it is not understood.
    Typed(String),
    /// `=3.4`: an option of the primary menu, from anywhere.
    Jump(String),
    /// One of the panels' own commands.
    Action(Action, Arguments),
    /// A command of the language.
    Call(Call),
    /// A line that does not parse. It is run all the same, since a service has its own codes for
    /// that, and the log shows it.
    Invalid(String),
}

impl Command {
    /// The commands of a template.
    pub fn all_of(template: &Template, variables: &Variables) -> Vec<Self> {
        let texts = template.commands(variables);
        texts.iter().map(Self::of_text).collect()
    }

    /// The command of a template that is meant to have one.
    pub fn first_of(template: &Template, variables: &Variables) -> Self {
        let first = template.commands(variables).into_iter().next();
        Self::of_text(&first.unwrap_or_default())
    }

    /// The command for a line without placeholders. It is never taken for a panel's option.
    pub fn of_line(line: &str) -> Self {
        Self::of_text(&CommandText::of_syntax(line))
    }

    /// A line for the language, whatever its first word is.
    pub fn of_language(line: &str) -> Self {
        match Call::parse(line) {
            Ok(call) => Self::Call(call),
            Err(_) => Self::Invalid(line.to_owned()),
        }
    }

    pub fn of_text(text: &CommandText) -> Self {
        let syntax = text.syntax();
        if let Some(option) = syntax.strip_prefix('=') {
            return Self::Jump(text.part(option).to_string());
        }
        let (verb, operands) = first_word(syntax);
        if let Some(binding) = Binding::of_word(verb) {
            return Self::Action(binding.action, Arguments::new(text.part(operands)));
        }
        // On its own, CEMT opens the one list that it is most wanted for.
        if LeadIn::of_word(syntax) == Some(LeadIn::Cemt) {
            return Self::of_language("CEMT INQUIRE DSNAME");
        }
        match text.to_call() {
            Ok(call) => Self::Call(call),
            Err(error) => match with_missing_keyword(text, &error) {
                Some(mended) => Self::of_text(&mended),
                None => Self::Invalid(text.failing_line()),
            },
        }
    }

    /// An action without operands.
    pub fn action(action: Action) -> Self {
        Self::Action(action, Arguments::default())
    }

    pub fn as_call(&self) -> Option<&Call> {
        match self {
            Self::Call(call) => Some(call),
            _ => None,
        }
    }

    /// Gives it to the language. Anything but a call gets a syntax error for its reply.
    pub fn run(&self, origin: Origin, session: &mut Session, progress: &Progress) -> Reply {
        match self {
            Self::Call(call) => command::run_call(origin, session, call, progress),
            other => command::run_as(origin, session, &other.to_string(), progress),
        }
    }

    /// Its reply, with the session left as it is. It runs as a replay, which may not write files.
    pub fn look(&self, session: &Session, progress: &Progress) -> Reply {
        self.run(Origin::Replay, &mut session.clone(), progress)
    }
}

/// Mends a command that does not parse because a placeholder stands for its verb or a keyword, as
/// in a form whose `submit` is `TSO {line}`.
fn with_missing_keyword(text: &CommandText, error: &CommandError) -> Option<CommandText> {
    let is_verb_unknown = find_spec(text.syntax()).is_err();
    if is_verb_unknown {
        let first_placeholder = CommandText::first_marker_in(text.syntax())?;
        return text.with_keyword_at(first_placeholder);
    }
    match error {
        CommandError::Syntax(SyntaxError::UnknownKeyword { typed, .. }) => {
            text.with_keyword_at(typed)
        }
        _ => None,
    }
}

impl fmt::Display for Command {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Typed(line) | Self::Invalid(line) => formatter.write_str(line),
            Self::Jump(option) => write!(formatter, "={option}"),
            Self::Action(action, arguments) => {
                let line = format!("{} {}", action.binding().name(), arguments.text());
                formatter.write_str(line.trim_end())
            }
            Self::Call(call) => call.fmt(formatter),
        }
    }
}

/// What a form shows of the commands that it would run. While an apostrophe or a parenthesis is
/// still open, that is the text as typed so far.
pub fn preview(template: &Template, variables: &Variables) -> String {
    let mut lines = Vec::new();
    for text in template.commands(variables) {
        let as_typed = text.to_string();
        let is_unfinished = Scanner::new(&as_typed, Rules::TSO).any(|term| term.is_err());
        if is_unfinished {
            lines.push(as_typed);
        } else {
            lines.push(Command::of_text(&text).to_string());
        }
    }
    lines.join(";")
}

/// A command, with what is to happen around it.
#[derive(Debug, Clone)]
pub struct Request {
    pub command: Command,
    /// Whether only its outcome matters, so that a service's reply needs no panel.
    pub is_brief: bool,
    /// What it is about, for a panel that it opens by name.
    pub variables: Variables,
    /// For a line command, the object of its row or panel. The call is confined to that object.
    pub object: Links,
    /// A question to ask first.
    pub question: Option<String>,
    /// What may be lost, to be said with the question.
    pub risk: Option<String>,
    /// Whether an object that is a file on this computer goes to the user's editor instead.
    pub edits: bool,
    /// A message to show if it works.
    pub note: Option<String>,
    /// What to try in its place if it fails.
    pub fallback: Vec<Request>,
}

impl Request {
    pub fn new(command: Command) -> Self {
        Self {
            command,
            is_brief: false,
            variables: Variables::default(),
            object: Links::default(),
            question: None,
            risk: None,
            edits: false,
            note: None,
            fallback: Vec::new(),
        }
    }

    pub fn typed(line: impl Into<String>) -> Self {
        Self::new(Command::Typed(line.into()))
    }

    /// The commands that the user has typed on one line, with semicolons between them.
    pub fn stacked(line: &str) -> Vec<Self> {
        let mut requests = Vec::new();
        for command in operands::split(line, ';') {
            if !command.trim().is_empty() {
                requests.push(Self::typed(command.trim()));
            }
        }
        requests
    }

    /// The line that the user typed, if it is one.
    pub fn typed_line(&self) -> Option<&str> {
        match &self.command {
            Command::Typed(line) => Some(line),
            _ => None,
        }
    }
}
