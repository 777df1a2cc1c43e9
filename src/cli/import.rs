//! `zplex import`: reports in, a YAML description out.

use std::path::PathBuf;

use super::source::{self, with_progress};
use super::{Failure, Outcome, tell};
use crate::ebcdic::CodePage;
use crate::load::Sources;
use crate::text::printable;
use crate::{description, import, output};

/// The flags that say how to read reports.
#[derive(clap::Args)]
pub struct ReportFlags {
    /// The code page of reports in EBCDIC: 037 (the default), 1047, 500, 273 or 1140
    #[arg(long, value_name = "PAGE")]
    code_page: Option<CodePage>,
    /// The LRECL of fixed-length reports in EBCDIC; inferred if left out
    #[arg(long, value_name = "BYTES", value_parser = clap::value_parser!(u16).range(1..=32_760))]
    record_length: Option<u16>,
}

impl ReportFlags {
    pub fn options(&self) -> import::Options {
        import::Options {
            code_page: self.code_page,
            record_length: self.record_length.map(usize::from),
        }
    }
}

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

pub fn run(args: Args) -> Result<Outcome, Failure> {
    // Before the reading, which may take long.
    output::require_vacant(&args.out)?;
    let loaded = source::load(&Sources {
        paths: args.files,
        reports: args.reports.options(),
    })?;
    loaded.summary.iter().for_each(|line| tell(printable(line)));
    let files = with_progress("Writing", |progress| {
        description::write(&loaded.sysplex, &args.out, progress)
    })?;
    let plural = if files == 1 { "" } else { "s" };
    tell(format_args!(
        "Wrote {files} file{plural} to {}",
        printable(&args.out.display().to_string())
    ));
    Ok(Outcome::Passed)
}
