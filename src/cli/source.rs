//! The flags that name a sysplex and say who logs on to it, and the loading of what they name.

use std::path::PathBuf;

use super::console::{tell, with_progress};
use super::outcome::CliError;
use super::values::number_in;
use crate::ebcdic::CodePage;
use crate::import;
use crate::load::{self, Loaded, Sources};
use crate::model::{Sysplex, SystemName, UserId};
use crate::sanitize::printable;
use crate::session::{Session, check_system};

/// Loads the sources, and prints their warnings.
pub fn load(sources: &Sources) -> Result<Loaded, CliError> {
    let result = with_progress("Loading", |progress| load::load(sources, progress));
    let loaded = result.map_err(CliError::Files)?;
    for warning in &loaded.warnings {
        tell(warning);
    }
    Ok(loaded)
}

/// Loads the sources, and prints their warnings and what was found in each report.
pub fn load_with_summary(sources: &Sources) -> Result<Loaded, CliError> {
    let loaded = load(sources)?;
    for line in &loaded.summary {
        tell(printable(line));
    }
    Ok(loaded)
}

/// The flags that say how to read reports.
#[derive(clap::Args)]
pub struct ReportFlags {
    /// The code page of reports in EBCDIC: 037 (the default), 1047, 500, 273 or 1140
    #[arg(long, value_name = "PAGE")]
    code_page: Option<CodePage>,
    /// The LRECL of fixed-length reports in EBCDIC; inferred if left out
    #[arg(long, value_name = "BYTES", value_parser = number_in::<u16>(1..=32_760))]
    record_length: Option<u16>,
}

impl ReportFlags {
    /// These paths, to be read as the flags say.
    pub fn sources(&self, paths: Vec<PathBuf>) -> Sources {
        let reports = import::Options {
            code_page: self.code_page,
            record_length: self.record_length.map(usize::from),
        };
        Sources { paths, reports }
    }
}

/// Who logs on, what they compare with, and how reports are read.
#[derive(clap::Args)]
pub struct LogonFlags {
    /// Log on as this user instead of the description's
    #[arg(long, value_name = "ID")]
    pub user: Option<UserId>,
    /// Log on to this system instead of the description's
    #[arg(long, value_name = "NAME")]
    pub system: Option<SystemName>,
    /// An earlier description or report, with which CHANGES and USAGE compare; repeat it to merge
    /// several [default: the state as loaded]
    #[arg(long, value_name = "PATH")]
    baseline: Vec<PathBuf>,
    #[command(flatten)]
    reports: ReportFlags,
}

impl LogonFlags {
    pub fn sources(&self, paths: Vec<PathBuf>) -> Sources {
        self.reports.sources(paths)
    }

    /// Loads what is at these paths, and logs on to it.
    pub fn session(&self, paths: Vec<PathBuf>) -> Result<Session, CliError> {
        let loaded = load(&self.sources(paths))?;
        self.log_on(loaded.sysplex)
    }

    pub fn log_on(&self, sysplex: Sysplex) -> Result<Session, CliError> {
        if let Some(system) = self.system {
            check_system(&sysplex, system)
                .map_err(|error| CliError::Usage(format!("--system: {error}")))?;
        }
        let system = self.system.unwrap_or(sysplex.site.system);
        let user = self.user.unwrap_or(sysplex.site.user);
        Ok(Session::logged_on(sysplex, user, system).compared_with(self.load_baseline()?))
    }

    fn load_baseline(&self) -> Result<Option<Sysplex>, CliError> {
        if self.baseline.is_empty() {
            return Ok(None);
        }
        let loaded = load(&self.sources(self.baseline.clone()))?;
        Ok(Some(loaded.sysplex))
    }
}

/// The flags of a subcommand that works on a sysplex.
#[derive(clap::Args)]
pub struct SourceFlags {
    /// A description's folder, a YAML file or a report; repeat it to merge several [default: the
    /// built-in sample]
    #[arg(short = 's', long = "source", value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub logon: LogonFlags,
}

impl SourceFlags {
    pub fn sources(&self) -> Sources {
        self.logon.sources(self.paths.clone())
    }

    pub fn session(&self) -> Result<Session, CliError> {
        self.logon.session(self.paths.clone())
    }
}
