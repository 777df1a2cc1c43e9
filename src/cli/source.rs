//! The flags that name a sysplex and say who logs on to it, and the loading of what they name.

use std::path::PathBuf;

use super::console::{tell, with_progress};
use super::outcome::CliError;
use super::values::number_in;
use crate::ebcdic::CodePage;
use crate::load::{self, Loaded, Sources};
use crate::model::{Attachment, Dsname, NameError, Sysplex, SystemName, UserId};
use crate::sanitize::printable;
use crate::session::{Session, check_system};
use crate::{folders, import};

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

/// The flags that say how to read reports, and what to add to them.
#[derive(clap::Args)]
pub struct ReportFlags {
    /// The code page of reports in EBCDIC: 037 (the default), 1047, 500, 273, 277, 278, 280,
    /// 284, 285, 297, 871, or 1140 to 1149
    #[arg(long, value_name = "PAGE")]
    code_page: Option<CodePage>,
    /// The LRECL of fixed-length reports in EBCDIC; inferred if left out
    #[arg(long, value_name = "BYTES", value_parser = number_in::<u16>(1..=32_760))]
    record_length: Option<u16>,
    /// The working directory of an FTP listing that does not show it, such as PAY.PROD
    #[arg(long, value_name = "LEVEL", value_parser = parse_directory)]
    ftp_directory: Option<Dsname>,
    /// Make a folder's text files the members of a library, or one file a sequential data set;
    /// repeat it for several
    #[arg(long, value_name = "NAME=PATH", value_parser = parse_library)]
    library: Vec<Attachment>,
}

fn parse_directory(text: &str) -> Result<Dsname, NameError> {
    text.trim_matches(['\'', '.']).parse()
}

fn parse_library(text: &str) -> Result<Attachment, String> {
    let Some((name, path)) = text.split_once('=').filter(|(_, path)| !path.is_empty()) else {
        return Err("write a data set name, `=` and a path, as in MY.JCL=jcl".to_owned());
    };
    let dsname = name
        .trim_matches('\'')
        .parse::<Dsname>()
        .map_err(|error| error.to_string())?;
    let path = folders::expand_home(path.into()).map_err(|error| error.to_string())?;
    Ok(Attachment {
        dsname,
        volume: None,
        is_folder: path.is_dir(),
        path,
        described_in: None,
    })
}

impl ReportFlags {
    /// These paths, to be read as the flags say. Pipes among them are read now.
    pub fn sources(&self, paths: Vec<PathBuf>) -> Result<Sources, CliError> {
        let reports = import::Options {
            code_page: self.code_page,
            record_length: self.record_length.map(usize::from),
            ftp_directory: self.ftp_directory,
        };
        let mut sources = Sources {
            paths,
            pipes: Vec::new(),
            libraries: self.library.clone(),
            reports,
        };
        sources.drain_pipes()?;
        Ok(sources)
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
    pub fn sources(&self, paths: Vec<PathBuf>) -> Result<Sources, CliError> {
        self.reports.sources(paths)
    }

    /// Loads the sources, and logs on to them.
    pub fn session(&self, sources: &Sources) -> Result<Session, CliError> {
        self.log_on(load(sources)?.sysplex)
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
        let loaded = load(&self.sources(self.baseline.clone())?)?;
        Ok(Some(loaded.sysplex))
    }
}

/// The flags of a subcommand that works on a sysplex.
#[derive(clap::Args)]
pub struct SourceFlags {
    /// A description's folder, a YAML file, a report, or - for standard input; repeat it to
    /// merge several [default: the built-in sample]
    #[arg(short = 's', long = "source", value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub logon: LogonFlags,
}

impl SourceFlags {
    pub fn sources(&self) -> Result<Sources, CliError> {
        self.logon.sources(self.paths.clone())
    }
}
