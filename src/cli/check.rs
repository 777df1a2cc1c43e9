//! `zplex check`: loads, and says what is wrong.

use std::io::Write;
use std::path::PathBuf;

use super::import::ReportFlags;
use super::{Failure, Outcome, source, tell};
use crate::load::Sources;
use crate::text::printable;

/// Load descriptions and reports, and list every error and warning
#[derive(clap::Args)]
pub struct Args {
    /// Folders, YAML files or reports, which merge; with none, the built-in sample
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    reports: ReportFlags,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let loaded = source::load(&Sources {
        paths: args.paths,
        reports: args.reports.options(),
    })?;
    loaded.summary.iter().for_each(|line| tell(printable(line)));
    let sysplex = &loaded.sysplex;
    let counts = [
        (sysplex.volumes.len(), "volume"),
        (sysplex.catalog.entries().len(), "data set name"),
        (sysplex.jobs.len(), "job"),
        (sysplex.regions.len(), "CICS region"),
        (loaded.warnings.len(), "warning"),
    ];
    let counts =
        counts.map(|(count, noun)| format!("{count} {noun}{}", if count == 1 { "" } else { "s" }));
    writeln!(
        std::io::stdout(),
        "{} loads: {}",
        sysplex.site.name,
        counts.join(", ")
    )?;
    Ok(Outcome::Passed)
}
