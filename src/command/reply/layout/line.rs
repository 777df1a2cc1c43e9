//! Lines of text in several tones, and setting them to a width.

use textwrap::{Options, WordSplitter};

use crate::command::reply::rows::Links;

/// Text is never wrapped more narrowly than this, however deep its indent.
const MIN_WRAP_WIDTH: usize = 20;

/// The part that a piece of text plays.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Heading,
    Label,
    Value,
    Note,
    Good,
    Bad,
}

/// A piece of a line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Span {
    pub tone: Tone,
    pub text: String,
    /// What the text names.
    pub links: Links,
}

impl Span {
    pub fn new(tone: Tone, text: impl Into<String>) -> Self {
        Self {
            tone,
            text: text.into(),
            links: Links::default(),
        }
    }

    pub fn blanks(count: usize) -> Self {
        Self::new(Tone::Note, " ".repeat(count))
    }
}

pub type Line = Vec<Span>;

pub fn width_of(line: &Line) -> usize {
    line.iter().map(|span| span.text.chars().count()).sum()
}

pub fn text_of(line: &Line) -> String {
    line.iter().map(|span| span.text.as_str()).collect()
}

/// A label padded to `width` with ISPF's leader dots, and a colon.
pub fn leader(label: &str, width: usize) -> String {
    let length = label.chars().count();
    let mut text = label.to_owned();
    for column in length..width {
        // Every other column has a dot, counted from the right so that those of all labels line up.
        let is_dot_column = (width - column) % 2 == 1;
        let touches_label = column == length;
        let has_dot = is_dot_column && !touches_label;
        text.push(if has_dot { '.' } else { ' ' });
    }
    text + " : "
}

pub fn wrap(text: &str, tone: Tone, width: usize) -> Vec<Line> {
    hang(Line::new(), text, tone, width)
}

/// Wraps text with a hanging indent: its first line follows `start`, and the others are indented by
/// the width of `start`. There is always one line at least.
pub fn hang(start: Line, text: &str, tone: Tone, width: usize) -> Vec<Line> {
    let indent = width_of(&start);
    let room = width.saturating_sub(indent).max(MIN_WRAP_WIDTH);
    let options = Options::new(room).word_splitter(WordSplitter::NoHyphenation);
    let mut lines = Vec::new();
    let mut line = start;
    for part in textwrap::wrap(text, options) {
        line.push(Span::new(tone, part));
        lines.push(line);
        line = vec![Span::blanks(indent)];
    }
    lines
}

/// Blocks one under the other, with a blank line between those that are not empty.
pub fn stacked(blocks: impl IntoIterator<Item = Vec<Line>>) -> Vec<Line> {
    let mut lines = Vec::new();
    for block in blocks {
        if !lines.is_empty() && !block.is_empty() {
            lines.push(Line::new());
        }
        lines.extend(block);
    }
    lines
}

/// Sets a block to the right of some lines, from column `x` on.
pub fn put_beside(lines: &mut Vec<Line>, block: Vec<Line>, x: usize) {
    if lines.len() < block.len() {
        lines.resize(block.len(), Line::new());
    }
    for (line, part) in lines.iter_mut().zip(block) {
        line.push(Span::blanks(x.saturating_sub(width_of(line))));
        line.extend(part);
    }
}
