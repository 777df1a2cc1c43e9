//! Why a command gave up before it had a full reply.

use std::fmt::{self, Display};

use super::operand::Operand;
use crate::command::reply::{Notice, Reply};
use crate::operands::{ScanError, Unclosed};

/// The return code with which a TSO command fails.
pub const FAILED_RC: i32 = 12;
/// The return code of a command that does not parse.
const SYNTAX_RC: i32 = 12;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum CommandError {
    Syntax(SyntaxError),
    Failed {
        rc: i32,
        messages: Vec<String>,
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
    /// Anything else, in a message that names the operand.
    Other(String),
}

impl CommandError {
    pub fn failed(rc: i32, message: impl Into<String>) -> Self {
        Self::Failed {
            rc,
            messages: vec![message.into()],
        }
    }

    pub fn syntax(message: impl Into<String>) -> Self {
        Self::Syntax(SyntaxError::Other(message.into()))
    }

    pub fn missing(operand: &Operand) -> Self {
        Self::Syntax(SyntaxError::Missing(*operand))
    }

    /// `advice` is empty, or starts with a semicolon.
    pub fn unknown_keyword(typed: impl Into<String>, advice: impl Into<String>) -> Self {
        Self::Syntax(SyntaxError::UnknownKeyword {
            typed: typed.into(),
            advice: advice.into(),
        })
    }

    pub fn invalid(operand: &Operand, reason: impl Display) -> Self {
        Self::syntax(format!("IKJ56702I INVALID {}, {reason}", operand.name()))
    }

    pub fn exclusive(one: &Operand, other: &Operand) -> Self {
        Self::syntax(format!(
            "IKJ56876I MUTUALLY EXCLUSIVE PARAMETERS SPECIFIED, {} AND {}; give one of them",
            one.name(),
            other.name()
        ))
    }
}

impl Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing(operand) => {
                write!(f, "IKJ56701I MISSING {}: {}", operand.name(), operand.help)
            }
            Self::UnknownKeyword { typed, advice } => {
                write!(f, "IKJ56712I INVALID KEYWORD, {typed}{advice}")
            }
            Self::Other(message) => f.write_str(message),
        }
    }
}

impl Display for CommandError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax(error) => error.fmt(f),
            Self::Failed { messages, .. } => f.write_str(&messages.join(" ")),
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
                let mut reply = Self::new(SYNTAX_RC).message(error.to_string());
                reply.syntax_error = true;
                reply
            }
            CommandError::Failed { rc, messages } => Self::new(rc).messages(messages),
            CommandError::Refused { rc, notice } => Self::new(rc).notice(notice),
        }
    }
}
