//! Noticing that the sources have been edited, and loading them again in the background.

use std::time::{Duration, Instant};

use crate::diagnostic::Diagnostic;
use crate::load::{self, AttachmentStamp, Loaded, Sources, Stamp};
use crate::model::{Attachment, Site};
use crate::tui::task::{Activity, Task};

/// How often the sources are looked at. Polling works alike on every system, network drive and
/// editor.
const POLL_INTERVAL: Duration = Duration::from_millis(400);

pub type LoadResult = Result<Loaded, Vec<Diagnostic>>;

/// Looking at a folder of many files takes a while, and may take only one part in this many of the
/// time.
const TIME_PER_CHECK: u32 = 20;

pub struct SourceWatcher {
    /// What the sources looked like when the last load began; `None` if they are not watched.
    stamp: Option<Stamp>,
    /// The attachments of the sysplex on show, and what their files last looked like.
    attachments: Vec<Attachment>,
    attachment_stamp: AttachmentStamp,
    next_check: Instant,
    loading: Task<LoadResult>,
}

impl SourceWatcher {
    pub fn new(stamp: Option<Stamp>) -> Self {
        Self {
            stamp,
            attachments: Vec::new(),
            attachment_stamp: AttachmentStamp::default(),
            next_check: Instant::now() + POLL_INTERVAL,
            loading: Task::default(),
        }
    }

    /// Starts to load the sources if they have been edited. `site` is what they last loaded to.
    pub fn check(&mut self, sources: &Sources, site: &Site) {
        let Some(known) = &mut self.stamp else {
            return;
        };
        let start = Instant::now();
        let present = load::stamp(sources);
        let attachment_stamp = AttachmentStamp::of(&self.attachments);
        let is_edited = present.shows_edit_since(known, sources, site)
            || attachment_stamp != self.attachment_stamp;
        *known = present;
        self.attachment_stamp = attachment_stamp;
        self.next_check = start + POLL_INTERVAL.max(start.elapsed() * TIME_PER_CHECK);
        if is_edited {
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
    pub fn poll(&mut self, sources: &Sources, site: &Site, wait: Duration) -> Option<LoadResult> {
        if self.stamp.is_some() && self.attachments != site.attachments {
            self.attachments.clone_from(&site.attachments);
            self.attachment_stamp = AttachmentStamp::of(&self.attachments);
        }
        if Instant::now() >= self.next_check {
            self.check(sources, site);
        }
        self.loading.poll(wait)
    }

    pub fn activity(&self) -> Activity {
        self.loading.background_activity()
    }
}
