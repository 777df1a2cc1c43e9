//! The whole command line, and the way from it to a subcommand.

use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use super::outcome::{CliError, Outcome};
use super::values::with_home_in_paths;
use super::{check, completions, generate, import, init, panels, run, schema, screen, test};
use crate::output;

const EXIT_STATUS_HELP: &str = "Exit status: 0 all went well; 1 a command or an expectation \
    failed; 2 wrong usage, or the description did not load; 141 a closed pipe left commands on \
    standard input unread.";

/// A z/OS sysplex on your laptop. With no subcommand, opens the panels.
#[derive(Parser)]
#[command(name = "zplex", version, args_conflicts_with_subcommands = true)]
#[command(after_help = EXIT_STATUS_HELP)]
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

/// Runs the program on the process's arguments.
pub fn main() -> ExitCode {
    let result = dispatch(parse_arguments());
    // The panels can be left while SNAPSHOT or SAVE is still at work on another thread.
    output::remove_unfinished();
    match result {
        Ok(outcome) => outcome.exit_code(),
        Err(error) => {
            error.print();
            ExitCode::from(CliError::EXIT_STATUS)
        }
    }
}

/// Ends the process if the arguments are wrong, or only ask for help.
fn parse_arguments() -> Cli {
    let matches = with_home_in_paths(Cli::command()).get_matches();
    Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())
}

fn dispatch(cli: Cli) -> Result<Outcome, CliError> {
    let Some(subcommand) = cli.subcommand else {
        return panels::run(cli.panels);
    };
    #[cfg(unix)]
    super::signals::remove_unfinished_output_at_signal()?;
    match subcommand {
        Command::Run(args) => run::run(args),
        Command::Screen(args) => screen::run(args),
        Command::Check(args) => check::run(args),
        Command::Import(args) => import::run(args),
        Command::Test(args) => test::run(args),
        Command::Init(args) => init::run(args),
        Command::Generate(args) => generate::run(args),
        Command::Schema(args) => schema::run(args),
        Command::Completions(args) => completions::run(args, Cli::command()),
    }
}
