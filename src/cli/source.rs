//! What the subcommands share: the flags that name a sysplex, and loading it with progress on show.

use std::io::IsTerminal;
use std::path::PathBuf;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::import::ReportFlags;
use super::{Failure, tell};
use crate::load::{self, Loaded, Sources};
use crate::model::{Sysplex, SystemName, UserId};
use crate::progress::Progress;
use crate::session::Session;
use crate::session::check_system;

/// Runs slow work, with a bar on standard error if that is a terminal and the work lasts.
pub fn with_progress<T>(label: &'static str, work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    if !std::io::stderr().is_terminal() {
        return work(progress);
    }
    std::thread::scope(|scope| {
        let (_running, finished) = mpsc::channel::<()>();
        scope.spawn(move || {
            let style = ProgressStyle::with_template("{msg} {bar:40} {pos}%  Ctrl-C cancels");
            let bar = ProgressBar::new(100)
                .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
                .with_message(label);
            while finished.recv_timeout(Duration::from_millis(200))
                == Err(RecvTimeoutError::Timeout)
            {
                bar.set_position(progress.percent().unwrap_or(0));
            }
            bar.finish_and_clear();
        });
        work(progress)
    })
}

/// Loads the sources, and prints their warnings.
pub fn load(sources: &Sources) -> Result<Loaded, Failure> {
    let loaded = with_progress("Loading", |progress| load::load(sources, progress))
        .map_err(Failure::Files)?;
    loaded.warnings.iter().for_each(tell);
    Ok(loaded)
}

/// Who logs on, and how reports are read.
#[derive(clap::Args)]
pub struct LogonFlags {
    /// Log on as this user instead of the description's
    #[arg(long, value_name = "ID")]
    pub user: Option<UserId>,
    /// Log on to this system instead of the description's
    #[arg(long, value_name = "NAME")]
    pub system: Option<SystemName>,
    #[command(flatten)]
    reports: ReportFlags,
}

impl LogonFlags {
    pub fn sources(&self, paths: Vec<PathBuf>) -> Sources {
        Sources {
            paths,
            reports: self.reports.options(),
        }
    }

    pub fn log_on(&self, sysplex: Sysplex) -> Result<Session, Failure> {
        let system = self.system.unwrap_or(sysplex.site.system);
        if self.system.is_some() {
            check_system(&sysplex, system)
                .map_err(|error| Failure::Usage(format!("--system: {error}")))?;
        }
        let user = self.user.unwrap_or(sysplex.site.user);
        Ok(Session::logged_on(sysplex, user, system))
    }
}

/// The flags of a subcommand that works on a sysplex.
#[derive(clap::Args)]
pub struct SourceFlags {
    /// A description's folder, a YAML file or a report; repeat it to merge several [default: the built-in sample]
    #[arg(short = 's', long = "source", value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub logon: LogonFlags,
}

impl SourceFlags {
    pub fn sources(&self) -> Sources {
        self.logon.sources(self.paths.clone())
    }

    pub fn session(&self) -> Result<Session, Failure> {
        self.logon.log_on(load(&self.sources())?.sysplex)
    }
}
