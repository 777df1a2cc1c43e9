//! `zplex [PATH...]`: the panels.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use super::console::tell;
use super::outcome::{CliError, Outcome};
use super::source::{self, LogonFlags};
use crate::wording::counted;
use crate::{folders, load, tui};

const NO_TERMINAL: &str =
    "the panels need a terminal; without one, use `zplex run COMMAND` or `zplex screen KEYS`";

#[derive(clap::Args)]
pub struct Args {
    /// A description's folder, a YAML file, a report, or - for standard input; several merge
    /// [default: the built-in sample]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Commands to type first, parted by semicolons
    #[arg(long, value_name = "COMMANDS")]
    start: Option<String>,
    /// The colours: dark, classic, green, light, mono, or one of your own
    #[arg(long, value_name = "NAME")]
    theme: Option<String>,
    #[command(flatten)]
    logon: LogonFlags,
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    let sources = args.logon.sources(args.paths)?;
    // The stamp is taken first, so that a file edited during the loading counts as changed.
    let stamp = load::stamp(&sources);
    let loaded = source::load(&sources)?;
    let session = args.logon.log_on(loaded.sysplex)?;
    #[cfg(unix)]
    if sources.reads_standard_input() {
        read_keys_from_terminal();
    }
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        return Err(CliError::Usage(NO_TERMINAL.to_owned()));
    }
    let options = tui::Options {
        sources,
        stamp: Some(stamp),
        config: folders::config(),
        state: folders::state(),
        theme: args.theme,
        start: args.start,
        warnings: loaded.warnings,
    };
    let changes_kept = tui::run(session, options)?;
    if changes_kept > 0 {
        let changes = counted(changes_kept, "staged change");
        tell(format_args!(
            "zplex: {changes} kept; the next start offers to resume"
        ));
    }
    Ok(Outcome::Passed)
}

/// Makes the process's terminal its standard input, if it has one.
#[cfg(unix)]
fn read_keys_from_terminal() {
    if let Ok(terminal) = std::fs::File::options()
        .read(true)
        .write(true)
        .open("/dev/tty")
    {
        // If this fails there is still no terminal, which the caller says.
        let _ = nix::unistd::dup2_stdin(terminal);
    }
}
