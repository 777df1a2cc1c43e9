//! The lines that a real system would print for a command.
//!
//! A listing may have millions of them, so they come in blocks, such as one for each catalog entry,
//! and a block is put into words only when it is read.

use std::fmt;
use std::sync::Arc;

use serde::{Serialize, Serializer};

#[derive(Clone, Default)]
pub struct Output {
    parts: Vec<Part>,
    /// Whether it has more than messages, and so wants a page of its own.
    is_report: bool,
}

#[derive(Clone)]
struct Part {
    block_count: usize,
    block: Arc<dyn Fn(usize) -> Vec<String> + Send + Sync>,
}

/// Where a line stands in an output.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub struct LinePlace {
    block: usize,
    line: usize,
}

impl LinePlace {
    /// A place after every line.
    pub const END: Self = Self {
        block: usize::MAX,
        line: 0,
    };
}

impl Output {
    pub fn is_report(&self) -> bool {
        self.is_report
    }

    pub(super) fn add_message(&mut self, line: String) {
        self.add_part(1, move |_| vec![line.clone()]);
    }

    /// Adds some blocks of a report. `block` gives the lines of one, by its position among them.
    pub fn add_blocks(
        &mut self,
        count: usize,
        block: impl Fn(usize) -> Vec<String> + Send + Sync + 'static,
    ) {
        self.is_report = true;
        self.add_part(count, block);
    }

    fn add_part(
        &mut self,
        block_count: usize,
        block: impl Fn(usize) -> Vec<String> + Send + Sync + 'static,
    ) {
        let block = Arc::new(block);
        self.parts.push(Part { block_count, block });
    }

    fn block_count(&self) -> usize {
        self.parts.iter().map(|part| part.block_count).sum()
    }

    /// The lines of a block, each with its place.
    fn block(&self, block: usize) -> Vec<(LinePlace, String)> {
        let mut position = block;
        for part in &self.parts {
            if position < part.block_count {
                let places = (0..).map(|line| LinePlace { block, line });
                return places.zip((part.block)(position)).collect();
            }
            position -= part.block_count;
        }
        Vec::new()
    }

    pub fn lines(&self) -> impl Iterator<Item = String> {
        let parts = self.parts.iter();
        parts.flat_map(|part| (0..part.block_count).flat_map(&*part.block))
    }

    /// The lines from a place on.
    pub fn lines_from(&self, start: LinePlace) -> impl Iterator<Item = (LinePlace, String)> {
        let lines = (start.block..self.block_count()).flat_map(|block| self.block(block));
        lines.filter(move |(place, _)| *place >= start)
    }

    /// The lines before a place, the nearest first.
    pub fn lines_before(&self, end: LinePlace) -> impl Iterator<Item = (LinePlace, String)> {
        let block_count = self.block_count().min(end.block.saturating_add(1));
        let blocks = (0..block_count).rev();
        let lines = blocks.flat_map(|block| self.block(block).into_iter().rev());
        lines.filter(move |(place, _)| *place < end)
    }
}

impl Serialize for Output {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.lines())
    }
}

impl fmt::Debug for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} blocks", self.block_count())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_read_both_ways_across_blocks_of_any_size() {
        let mut output = Output::default();
        output.add_message("A".to_owned());
        output.add_blocks(3, |block| vec![block.to_string(); block]);
        output.add_message("Z".to_owned());
        assert_eq!(output.lines().collect::<String>(), "A122Z");

        let (middle, _) = output.lines_from(LinePlace::default()).nth(3).unwrap();
        let after: String = output.lines_from(middle).map(|(_, line)| line).collect();
        let before: String = output.lines_before(middle).map(|(_, line)| line).collect();
        assert_eq!((before.as_str(), after.as_str()), ("21A", "2Z"));
        assert_eq!(output.lines_before(LinePlace::END).count(), 5);
    }
}
