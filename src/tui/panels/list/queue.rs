//! The line commands that wait for those above them, and what the finished ones leave behind.

use std::collections::VecDeque;

use foldhash::HashMap;

use super::criteria::RowId;
use crate::tui::panel::Outcome;
use crate::tui::request::Request;

/// What a command on a row comes to.
pub struct RowCommand {
    pub requests: Vec<Request>,
    /// What its success leaves in the Message column.
    pub done: String,
}

struct Queued {
    row: RowId,
    command: RowCommand,
}

#[derive(Default)]
pub struct LineCommandQueue {
    waiting: VecDeque<Queued>,
    running: Option<Queued>,
    /// What the Message column shows.
    pub messages: HashMap<RowId, String>,
}

impl LineCommandQueue {
    pub fn push(&mut self, row: RowId, command: RowCommand) {
        self.waiting.push_back(Queued { row, command });
    }

    /// The requests of the next command, which counts as running from now on.
    pub fn start_next(&mut self) -> Option<Vec<Request>> {
        self.running = self.waiting.pop_front();
        let running = self.running.as_mut()?;
        Some(std::mem::take(&mut running.command.requests))
    }

    /// Notes how the running command has ended. A failure stops the commands below it.
    pub fn finish(&mut self, outcome: Outcome) {
        let Some(finished) = self.running.take() else {
            return;
        };
        let message = match outcome {
            Outcome::Succeeded => finished.command.done,
            Outcome::Failed => {
                self.waiting.clear();
                "Not done".to_owned()
            }
        };
        self.messages.insert(finished.row, message);
    }
}
