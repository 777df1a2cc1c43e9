//! `zplex [PATH...]`: the panels.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use super::source::{self, LogonFlags};
use super::{Failure, Outcome, tell};
use crate::wording::counted;
use crate::{folders, tui};

#[derive(clap::Args)]
pub struct Args {
    /// A description's folder, a YAML file or a report; several merge [default: the built-in sample]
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

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let sources = args.logon.sources(args.paths);
    let loaded = source::load(&sources)?;
    let session = args.logon.log_on(loaded.sysplex)?;
    if !(io::stdin().is_terminal() && io::stdout().is_terminal()) {
        return Err(Failure::Usage(
            "the panels need a terminal; without one, use `zplex run COMMAND` or `zplex screen KEYS`".to_owned(),
        ));
    }
    let (config, state) = (folders::config(), folders::state());
    let kept = tui::run(
        session,
        tui::Options {
            sources,
            config,
            state,
            theme: args.theme,
            start: args.start,
            warnings: loaded.warnings,
        },
    )?;
    if kept > 0 {
        tell(format_args!(
            "zplex: {} kept; the next start offers to resume",
            counted(kept, "staged change")
        ));
    }
    Ok(Outcome::Passed)
}
