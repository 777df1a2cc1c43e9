//! How the subcommands speak to the user: remarks, counts, and the progress of slow work.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::progress::Progress;

const BAR_TEMPLATE: &str = "{msg} {bar:40} {pos}%  Ctrl-C cancels";
const BAR_INTERVAL: Duration = Duration::from_millis(200);

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn tell(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// A count with its noun. It has no commas between its thousands, since a script may read it.
pub fn counted_ungrouped(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

/// Runs slow work, with a bar on standard error if that is a terminal and the work lasts.
pub fn with_progress<T>(label: &'static str, work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    if !io::stderr().is_terminal() {
        return work(progress);
    }
    thread::scope(|scope| {
        // Nothing is ever sent. The sender is dropped when the work ends, which ends the bar.
        let (_sender, work_ended) = mpsc::channel();
        scope.spawn(move || show_bar(label, progress, &work_ended));
        work(progress)
    })
}

/// Keeps a bar up to date until the channel is closed, and then clears it.
fn show_bar(label: &'static str, progress: &Progress, work_ended: &Receiver<()>) {
    let style =
        ProgressStyle::with_template(BAR_TEMPLATE).unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(100).with_style(style).with_message(label);
    while work_ended.recv_timeout(BAR_INTERVAL) == Err(RecvTimeoutError::Timeout) {
        bar.set_position(progress.percent().unwrap_or(0));
    }
    bar.finish_and_clear();
}
