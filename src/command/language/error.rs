//! Why a command gave up before it had a full reply.

use std::fmt::{self, Display};

use super::operand::Operand;
use crate::command::reply::{Message, Notice, Reply};
use crate::operands::{ScanError, Unclosed};
use crate::wording::joined;

/// The return code with which a TSO command fails.
pub const FAILED_RC: i32 = 12;
/// The return code of a command that does not parse.
const SYNTAX_RC: i32 = 12;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum CommandError {
    Syntax(SyntaxError),
    Failed {
        rc: i32,
        messages: Vec<Message>,
    },
    /// A failure for which the system has no message.
    Refused {
        rc: i32,
        notice: Notice,
    },
}

/// The command does not parse. Each kind prints as TSO's message for it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum SyntaxError {
    /// An operand that must be given is not.
    Missing(Operand),
    /// A word is none of the command's operands. The advice follows it in the message.
    UnknownKeyword { typed: String, advice: String },
    /// Anything else: the system's message, which names the operand, and what follows it.
    Other { system: String, advice: String },
}

impl CommandError {
    pub fn failed(rc: i32, message: impl Into<Message>) -> Self {
        Self::Failed {
            rc,
            messages: vec![message.into()],
        }
    }

    /// A failure with one message of the system's, and zplex's explanation of it.
    pub fn explained(system: impl Into<String>, explanation: impl Into<String>) -> Self {
        Self::Failed {
            rc: FAILED_RC,
            messages: vec![Message::system(system), explanation.into().into()],
        }
    }

    /// Adds that the other names of a list are as they were, if it had any.
    pub fn among(mut self, name_count: usize) -> Self {
        if let Self::Failed { messages, .. } = &mut self
            && name_count > 1
        {
            let note = "A command that fails changes nothing, so the other names are as they were";
            messages.push(note.into());
        }
        self
    }

    pub fn syntax(system: impl Into<String>) -> Self {
        Self::advised(system, "")
    }

    /// `advice` starts with the punctuation that joins it to the system's message.
    pub fn advised(system: impl Into<String>, advice: impl Into<String>) -> Self {
        Self::Syntax(SyntaxError::Other {
            system: system.into(),
            advice: advice.into(),
        })
    }

    pub fn missing(operand: &Operand) -> Self {
        Self::Syntax(SyntaxError::Missing(*operand))
    }

    /// `advice` follows the word as it is.
    pub fn unknown_keyword(typed: impl Into<String>, advice: impl Into<String>) -> Self {
        Self::Syntax(SyntaxError::UnknownKeyword {
            typed: typed.into(),
            advice: advice.into(),
        })
    }

    pub fn invalid(operand: &Operand, reason: impl Display) -> Self {
        let system = format!("IKJ56702I INVALID {}", operand.name());
        Self::advised(system, format!(", {reason}"))
    }

    pub fn invalid_name(typed: &str, rule: &str) -> Self {
        let system = format!("IKJ56709I INVALID DATA SET NAME, {}", typed.to_uppercase());
        Self::advised(system, format!("; {rule}"))
    }

    pub fn exclusive(one: &Operand, other: &Operand) -> Self {
        let system = format!(
            "IKJ56876I MUTUALLY EXCLUSIVE PARAMETERS SPECIFIED, {} AND {}",
            one.name(),
            other.name()
        );
        Self::advised(system, "; give one of them")
    }
}

impl SyntaxError {
    pub fn message(&self) -> Message {
        match self {
            Self::Missing(operand) => {
                let system = format!("IKJ56701I MISSING {}", operand.name());
                Message::explained(system, &format!(": {}", operand.help))
            }
            Self::UnknownKeyword { typed, advice } => {
                Message::explained(format!("IKJ56712I INVALID KEYWORD, {typed}"), advice)
            }
            Self::Other { system, advice } => Message::explained(system, advice),
        }
    }
}

impl Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message().text())
    }
}

impl Display for CommandError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax(error) => error.fmt(f),
            Self::Failed { messages, .. } => {
                f.write_str(&joined(messages.iter().map(Message::text)))
            }
            Self::Refused { notice, .. } => notice.fmt(f),
        }
    }
}

impl From<ScanError<'_>> for CommandError {
    fn from(error: ScanError) -> Self {
        let what = match error.unclosed {
            Unclosed::Quote => "QUOTE",
            Unclosed::Parenthesis => "PARENTHESIS",
        };
        let term = error.text;
        Self::syntax(format!("IKJ56701I MISSING CLOSING {what} IN {term}"))
    }
}

impl From<CommandError> for Reply {
    fn from(error: CommandError) -> Self {
        match error {
            CommandError::Syntax(error) => {
                let mut reply = Self::new(SYNTAX_RC).message(error.message());
                reply.syntax_error = true;
                reply
            }
            CommandError::Failed { rc, messages } => Self::new(rc).messages(messages),
            CommandError::Refused { rc, notice } => Self::new(rc).notice(notice),
        }
    }
}
