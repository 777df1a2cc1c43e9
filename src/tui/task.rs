//! Slow work on another thread. Dropping a task cancels it, so only the newest answer ever arrives.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use crate::progress::Progress;

/// What work is under way. The variants are ordered from the least pressing to the most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Activity {
    Idle,
    /// Work that nothing has to wait for.
    Background,
    /// Work that commands wait for, though typing does not.
    Working {
        percent: Option<u64>,
    },
}

impl Activity {
    pub fn is_working(self) -> bool {
        matches!(self, Self::Working { .. })
    }
}

/// A place for one piece of work at a time.
pub struct Task<T> {
    running: Option<Running<T>>,
}

struct Running<T> {
    result: Receiver<T>,
    progress: Arc<Progress>,
}

impl<T> Default for Task<T> {
    fn default() -> Self {
        Self { running: None }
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
        let (sender, receiver) = mpsc::channel();
        let progress = Arc::new(Progress::default());
        self.running = Some(Running {
            result: receiver,
            progress: Arc::clone(&progress),
        });
        // If no thread can be had the sender is dropped, and the task ends as a cancelled one does.
        let _ = std::thread::Builder::new().spawn(move || {
            let result = work(&progress);
            // Nobody is listening if the task has been cancelled.
            let _ = sender.send(result);
        });
    }

    /// Returns whether there was work to cancel.
    pub fn cancel(&mut self) -> bool {
        self.running.take().is_some()
    }

    /// The result, if it is there within `wait`.
    pub fn poll(&mut self, wait: Duration) -> Option<T> {
        let running = self.running.as_ref()?;
        match running.result.recv_timeout(wait) {
            Ok(result) => {
                self.running = None;
                Some(result)
            }
            Err(RecvTimeoutError::Disconnected) => {
                self.running = None;
                None
            }
            Err(RecvTimeoutError::Timeout) => None,
        }
    }

    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    /// The activity to report for a task that commands wait for.
    pub fn activity(&self) -> Activity {
        match &self.running {
            Some(running) => Activity::Working {
                percent: running.progress.percent(),
            },
            None => Activity::Idle,
        }
    }

    /// The activity to report for a task that nothing waits for.
    pub fn background_activity(&self) -> Activity {
        if self.is_running() {
            Activity::Background
        } else {
            Activity::Idle
        }
    }
}
