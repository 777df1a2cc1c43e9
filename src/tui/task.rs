//! Slow work on another thread. Dropping a task cancels it, so only the newest answer ever arrives.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use crate::progress::Progress;

/// A place for one piece of work at a time.
pub struct Task<T>(Option<Running<T>>);

struct Running<T> {
    result: Receiver<T>,
    progress: Arc<Progress>,
}

impl<T> Default for Task<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> Drop for Running<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

impl<T: Send + 'static> Task<T> {
    /// Starts work, in place of any that is under way.
    pub fn start(&mut self, work: impl FnOnce(&Progress) -> T + Send + 'static) {
        let (sender, result) = mpsc::channel();
        let progress = Arc::new(Progress::default());
        self.0 = Some(Running {
            result,
            progress: Arc::clone(&progress),
        });
        // If no thread can be had the sender is dropped, and the task ends as a cancelled one does.
        let _ = std::thread::Builder::new().spawn(move || sender.send(work(&progress)).is_ok());
    }

    pub fn cancel(&mut self) {
        self.0 = None;
    }

    /// The result, if it is there within `wait`.
    pub fn poll(&mut self, wait: Duration) -> Option<T> {
        let received = self.0.as_ref()?.result.recv_timeout(wait);
        if !matches!(received, Err(RecvTimeoutError::Timeout)) {
            self.0 = None;
        }
        received.ok()
    }

    pub fn is_running(&self) -> bool {
        self.0.is_some()
    }

    pub fn percent(&self) -> Option<u64> {
        self.0.as_ref()?.progress.percent()
    }
}
