//! The records that an output does not take, and why.

/// A record that was not written.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rejection {
    pub reason: RejectionReason,
    /// Its key, or else its first bytes.
    pub key: Vec<u8>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RejectionReason {
    Duplicate,
    OutOfSequence,
    Length,
}

impl Rejection {
    pub(super) fn of_length(record: &[u8]) -> Self {
        const SHOWN_BYTES: usize = 5;
        Self {
            reason: RejectionReason::Length,
            key: record.iter().take(SHOWN_BYTES).copied().collect(),
        }
    }
}
