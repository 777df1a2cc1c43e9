//! What the subcommands share: loading with progress on show.

use std::io::IsTerminal;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::{Failure, tell};
use crate::load::{self, Loaded, Sources};
use crate::progress::Progress;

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
            while finished.recv_timeout(Duration::from_millis(200)) == Err(RecvTimeoutError::Timeout) {
                bar.set_position(progress.percent().unwrap_or(0));
            }
            bar.finish_and_clear();
        });
        work(progress)
    })
}

/// Loads the sources, and prints their warnings.
pub fn load(sources: &Sources) -> Result<Loaded, Failure> {
    let loaded = with_progress("Loading", |progress| load::load(sources, progress)).map_err(Failure::Files)?;
    loaded.warnings.iter().for_each(tell);
    Ok(loaded)
}
