//! The ways in which a subcommand ends, and their exit statuses.

use std::io;
use std::process::ExitCode;

use super::console::tell;
use crate::diagnostic::Diagnostic;
use crate::sanitize::printable;
use crate::wording::io_reason;

/// How a subcommand ends that met no error.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Passed,
    /// A command or an expectation failed.
    Failed,
    /// The reader of the replies left, and commands on standard input were not run.
    Unfinished,
}

impl Outcome {
    pub fn exit_code(self) -> ExitCode {
        match self {
            Self::Passed => ExitCode::SUCCESS,
            Self::Failed => ExitCode::from(1),
            // A shell gives this status to any program that a closed pipe has ended.
            Self::Unfinished => ExitCode::from(141),
        }
    }
}

/// Why a subcommand could not do its work.
#[derive(Debug)]
pub enum CliError {
    Usage(String),
    /// What is wrong with the files that it was given.
    Files(Vec<Diagnostic>),
    Io(io::Error),
}

impl CliError {
    pub const EXIT_STATUS: u8 = 2;

    /// Says on standard error what went wrong.
    pub fn print(&self) {
        match self {
            Self::Usage(message) => print_message(message),
            Self::Io(error) => print_message(&io_reason(error)),
            Self::Files(diagnostics) => {
                for diagnostic in diagnostics {
                    tell(diagnostic);
                }
            }
        }
    }
}

fn print_message(message: &str) {
    tell(format_args!("zplex: {}", printable(message)));
}

impl From<io::Error> for CliError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<Diagnostic> for CliError {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Files(vec![diagnostic])
    }
}
