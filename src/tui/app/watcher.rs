//! Noticing that the sources have been edited, and loading them again in the background.

use std::time::{Duration, Instant};

use crate::diagnostic::Diagnostic;
use crate::load::{self, Loaded, Sources, Stamp};
use crate::tui::task::{Activity, Task};

/// How often the sources are looked at. Polling works alike on every system, network drive and
/// editor.
const POLL_INTERVAL: Duration = Duration::from_millis(400);

pub type LoadResult = Result<Loaded, Vec<Diagnostic>>;

pub struct SourceWatcher {
    /// What the sources looked like when the last load began; `None` if they are not watched.
    stamp: Option<Stamp>,
    last_check: Instant,
    loading: Task<LoadResult>,
}

impl SourceWatcher {
    pub fn new(stamp: Option<Stamp>) -> Self {
        Self {
            stamp,
            last_check: Instant::now(),
            loading: Task::default(),
        }
    }

    /// Starts to load the sources if they have been edited.
    pub fn check(&mut self, sources: &Sources) {
        let Some(known) = &mut self.stamp else {
            return;
        };
        self.last_check = Instant::now();
        let present = load::stamp(sources);
        if present != *known {
            *known = present;
            self.load(sources);
        }
    }

    /// Starts to load the sources, edited or not.
    pub fn load(&mut self, sources: &Sources) {
        let sources = sources.clone();
        self.loading
            .start(move |progress| load::load(&sources, progress));
    }

    /// Checks the sources if that is due, and returns a load that ends within `wait`.
    pub fn poll(&mut self, sources: &Sources, wait: Duration) -> Option<LoadResult> {
        if self.last_check.elapsed() >= POLL_INTERVAL {
            self.check(sources);
        }
        self.loading.poll(wait)
    }

    pub fn activity(&self) -> Activity {
        self.loading.background_activity()
    }
}
