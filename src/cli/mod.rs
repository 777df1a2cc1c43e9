//! The command line: one file a subcommand.

mod check;
mod completions;
mod generate;
mod import;
mod init;
mod panels;
mod run;
mod schema;
mod screen;
mod source;
mod test;

use std::io;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::diagnostic::Diagnostic;
use crate::text::printable;

/// A z/OS sysplex on your laptop. With no subcommand, opens the panels.
#[derive(Parser)]
#[command(name = "zplex", version, args_conflicts_with_subcommands = true)]
#[command(
    after_help = "Exit status: 0 all went well; 1 a command or an expectation failed; 2 wrong usage, or the description did not load."
)]
struct Cli {
    #[command(subcommand)]
    subcommand: Option<Command>,
    #[command(flatten)]
    panels: panels::Args,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Args),
    Screen(screen::Args),
    Check(check::Args),
    Import(import::Args),
    Test(test::Args),
    Init(init::Args),
    Generate(generate::Args),
    Schema(schema::Args),
    Completions(completions::Args),
}

/// How a subcommand that did its work ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Passed,
    /// A command or an expectation failed.
    Failed,
}

/// Why a subcommand could not do its work.
#[derive(Debug)]
enum Failure {
    Usage(String),
    Files(Vec<Diagnostic>),
    Output(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Files(vec![diagnostic])
    }
}

/// Writes a line to standard error, which unlike `eprintln!` does not panic if that is closed.
fn tell(line: impl std::fmt::Display) {
    use io::Write;
    let _ = writeln!(io::stderr(), "{line}");
}

/// Runs the program on the process's arguments.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    let result = match cli.subcommand {
        None => panels::run(cli.panels),
        Some(Command::Run(args)) => run::run(args),
        Some(Command::Screen(args)) => screen::run(args),
        Some(Command::Check(args)) => check::run(args),
        Some(Command::Import(args)) => import::run(args),
        Some(Command::Test(args)) => test::run(args),
        Some(Command::Init(args)) => init::run(args),
        Some(Command::Generate(args)) => generate::run(args),
        Some(Command::Schema(args)) => schema::run(args),
        Some(Command::Completions(args)) => completions::run(args),
    };
    match result {
        Ok(Outcome::Passed) => return ExitCode::SUCCESS,
        Ok(Outcome::Failed) => return ExitCode::from(1),
        // The reader has had all that it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => {
            tell(format_args!("zplex: {}", printable(&error.to_string())))
        }
        Err(Failure::Usage(message)) => tell(format_args!("zplex: {}", printable(&message))),
        Err(Failure::Files(diagnostics)) => diagnostics.iter().for_each(tell),
    }
    ExitCode::from(2)
}
