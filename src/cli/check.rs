//! `zplex check`: loads, and says what is wrong.

use std::path::PathBuf;

use super::console::counted_ungrouped;
use super::outcome::{CliError, Outcome};
use super::printer::Printer;
use super::source::{self, ReportFlags};

/// Load descriptions and reports, and list every error and warning
#[derive(clap::Args)]
pub struct Args {
    /// Folders, YAML files or reports, which merge; with none, the built-in sample
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    reports: ReportFlags,
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    let sources = args.reports.sources(args.paths)?;
    let loaded = source::load_with_summary(&sources)?;
    let sysplex = &loaded.sysplex;
    let counts = [
        counted_ungrouped(sysplex.volumes.len(), "volume"),
        counted_ungrouped(sysplex.catalog.entries().len(), "data set name"),
        counted_ungrouped(sysplex.jobs.len(), "job"),
        counted_ungrouped(sysplex.regions.len(), "CICS region"),
        counted_ungrouped(loaded.warnings.len(), "warning"),
    ];
    let name = sysplex.site.name;
    Printer::new().print(format!("{name} loads: {}\n", counts.join(", ")))?;
    Ok(Outcome::Passed)
}
