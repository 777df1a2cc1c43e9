//! What has appeared on the operator's console. Nothing takes a line back.

use std::sync::Arc;

use crate::model::{SharedList, SystemName, Time};

/// The most lines that are kept.
const MOST_LINES: usize = 100_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ConsoleLine {
    pub time: Time,
    pub system: SystemName,
    pub kind: LineKind,
    pub text: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LineKind {
    /// What the operator typed.
    Command,
    /// The first line of a message.
    Message,
    /// A further line of a message.
    Continuation,
}

#[derive(Debug, Clone, Default)]
pub struct ConsoleLog(SharedList<Arc<ConsoleLine>>);

impl ConsoleLog {
    pub fn push(&mut self, line: ConsoleLine) {
        self.0.push_within(MOST_LINES, Arc::new(line));
    }

    /// How many lines are kept.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// How many lines there have been, kept or not.
    pub fn written(&self) -> usize {
        self.0.dropped() + self.0.len()
    }

    pub fn get(&self, position: usize) -> Option<&ConsoleLine> {
        self.0.get(position).map(Arc::as_ref)
    }
}
