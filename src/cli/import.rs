//! `zplex import`: reports in, a YAML description out.

use std::path::PathBuf;

use super::console::{counted_ungrouped, tell, with_progress};
use super::outcome::{CliError, Outcome};
use super::source::{self, ReportFlags};
use crate::sanitize::printable;
use crate::{description, output};

/// Write reports out as a YAML description
#[derive(clap::Args)]
pub struct Args {
    /// Reports, each recognised by its content, and any description to merge them with
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The folder to write, which must be new or empty
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[command(flatten)]
    reports: ReportFlags,
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    // The folder is checked first, since the reading may take long.
    output::require_vacant(&args.out)?;
    let sources = args.reports.sources(args.files)?;
    let loaded = source::load_with_summary(&sources)?;
    let file_count = with_progress("Writing", |progress| {
        description::write(&loaded.sysplex, &args.out, progress)
    })?;
    let message = format!(
        "Wrote {} to {}",
        counted_ungrouped(file_count, "file"),
        args.out.display()
    );
    tell(printable(&message));
    Ok(Outcome::Passed)
}
