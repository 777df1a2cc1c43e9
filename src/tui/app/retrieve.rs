//! The commands that RETRIEVE brings back.

use std::collections::VecDeque;

const MAX_COMMANDS: usize = 200;

#[derive(Default)]
pub struct CommandHistory {
    newest_first: VecDeque<String>,
    /// How many have been retrieved since the last Enter.
    retrieved: usize,
}

impl CommandHistory {
    /// Adds a line, unless it repeats the one before.
    pub fn add(&mut self, line: &str) {
        if self.newest_first.front().is_some_and(|last| last == line) {
            return;
        }
        self.newest_first.push_front(line.to_owned());
        self.newest_first.truncate(MAX_COMMANDS);
    }

    /// The next older line. After the oldest it starts again.
    pub fn retrieve(&mut self) -> Option<&str> {
        if self.newest_first.is_empty() {
            return None;
        }
        let position = self.retrieved % self.newest_first.len();
        self.retrieved = position + 1;
        Some(&self.newest_first[position])
    }

    /// Makes the newest line the next to be retrieved.
    pub fn rewind(&mut self) {
        self.retrieved = 0;
    }
}
