//! How far slow work has come, shared between the thread that does it and the one that shows it.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

#[derive(Debug, Default)]
pub struct Progress {
    done: AtomicU64,
    total: AtomicU64,
    cancelled: AtomicBool,
}

impl Progress {
    /// Adds to the work that is expected, in any unit.
    pub fn expect_more(&self, amount: u64) {
        self.total.fetch_add(amount, Relaxed);
    }

    pub fn advance(&self, amount: u64) {
        self.done.fetch_add(amount, Relaxed);
    }

    /// `None` until the amount of work is known.
    pub fn percent(&self) -> Option<u64> {
        let done = self.done.load(Relaxed);
        let total = self.total.load(Relaxed);
        let percent = done.saturating_mul(100).checked_div(total)?;
        Some(percent.min(100))
    }

    /// Asks the work to stop. Its result is then of no use.
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }
}
