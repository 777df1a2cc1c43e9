//! Finding the layers around a report. A layer must look like one, and the text must look no less
//! like a report without it.

use std::collections::BTreeMap;

use super::frame;
use super::layer::{Layer, LineLayer, indentation_of};
use super::margin::Margin;
use super::numbers::{self, Numbered};
use super::unwrapper::Unwrapper;
use crate::import::kind::Score;
use crate::import::line::{CARD_LENGTH, LINE_ENDS};

const MOST_LAYERS: usize = 8;

/// How many lines, and how far into each, a report is looked for behind a margin.
const LINES_SEARCHED: usize = 2000;
const WIDEST_MARGIN: usize = 48;

/// It takes so many lines in a row to show that what starts them is a margin.
const LEAST_WITH_MARGIN: usize = 2;

/// Says how much a text looks like a report of any kind.
pub type Judge = fn(&str) -> Score;

/// The layers of a sample of text, from the outermost in. They are taken off the sample.
pub fn detect(text: &mut String, judge: Judge) -> Vec<Layer> {
    let mut layers = Vec::new();
    while layers.len() < MOST_LAYERS {
        let sample = Sample::new(text, judge);
        let Some(layer) = sample.outermost_layer(&layers) else {
            break;
        };
        *text = sample.without(&layer);
        layers.push(layer);
    }
    layers
}

struct Sample<'a> {
    text: &'a str,
    /// Those that are not blank.
    lines: Vec<&'a str>,
    judge: Judge,
    score: Score,
}

impl<'a> Sample<'a> {
    fn new(text: &'a str, judge: Judge) -> Self {
        let lines = text.split(LINE_ENDS).filter(|line| !line.trim().is_empty());
        Self {
            text,
            lines: lines.collect(),
            judge,
            score: judge(text),
        }
    }

    /// `earlier` are the layers that are off already.
    fn outermost_layer(&self, earlier: &[Layer]) -> Option<Layer> {
        // Numbers that are left under those are the report's own.
        let may_have_numbers = !earlier.contains(&Layer::Lines(LineLayer::LeadingNumbers));
        self.colours()
            .or_else(|| self.quotation())
            .or_else(|| self.leading_numbers().filter(|_| may_have_numbers))
            .or_else(|| self.strings())
            .or_else(|| self.frame())
            .or_else(|| self.indentation())
            .or_else(|| self.label_of_all())
            .or_else(|| self.margin())
            .or_else(|| self.numbers(numbers::trailing, LineLayer::TrailingNumbers))
    }

    fn without(&self, layer: &Layer) -> String {
        let mut text = self.text.to_owned();
        Unwrapper::new(std::slice::from_ref(layer)).take_off(&mut text, true);
        text
    }

    fn score_without(&self, layer: &Layer) -> Score {
        (self.judge)(&self.without(layer))
    }

    fn unless_harmful(&self, layer: LineLayer) -> Option<Layer> {
        let layer = Layer::Lines(layer);
        (self.score_without(&layer) >= self.score).then_some(layer)
    }

    fn if_helpful(&self, layer: Layer) -> Option<Layer> {
        (self.score_without(&layer) > self.score).then_some(layer)
    }

    fn count(&self, is_counted: impl Fn(&str) -> bool) -> usize {
        self.lines.iter().filter(|line| is_counted(line)).count()
    }

    fn colours(&self) -> Option<Layer> {
        self.text.find(frame::ESCAPE)?;
        self.unless_harmful(LineLayer::Colours)
    }

    fn quotation(&self) -> Option<Layer> {
        let quoted = self.count(|line| line.starts_with('>'));
        if quoted == 0 {
            return None;
        }
        let with_blank = self.count(|line| line.starts_with("> ") || line == ">");
        let mark = if with_blank == quoted { "> " } else { ">" };
        self.unless_harmful(LineLayer::Margin(Margin::like(mark)?))
    }

    fn leading_numbers(&self) -> Option<Layer> {
        self.numbers(numbers::leading, LineLayer::LeadingNumbers)
    }

    fn numbers(&self, find: fn(&str) -> Option<Numbered>, layer: LineLayer) -> Option<Layer> {
        let numbered = self.lines.iter().filter_map(|line| find(line));
        let found: Vec<u32> = numbered.map(|line| line.number).collect();
        if numbers::are_line_numbers(&found) {
            self.unless_harmful(layer)
        } else if found.is_empty() {
            None
        } else {
            self.if_helpful(Layer::Lines(layer))
        }
    }

    fn strings(&self) -> Option<Layer> {
        let score = self.score_without(&Layer::Strings);
        // The dash of a YAML list passes for carriage control, so the score may not rise.
        let is_list = self.count(|line| line.trim_start().starts_with("- ")) * 2 > self.lines.len();
        let is_as_good = score >= self.score && score > Score::default();
        (score > self.score || (is_list && is_as_good) || self.hides_another_layer())
            .then_some(Layer::Strings)
    }

    /// Whether there is no report in sight until a second layer is off as well.
    fn hides_another_layer(&self) -> bool {
        if self.score > Score::default() {
            return false;
        }
        let text = self.without(&Layer::Strings);
        let inner = Sample::new(&text, self.judge);
        let is_numbered = inner
            .leading_numbers()
            .is_some_and(|layer| inner.score_without(&layer) > inner.score);
        is_numbered || inner.if_helpful(Layer::Strings).is_some()
    }

    fn frame(&self) -> Option<Layer> {
        self.lines
            .iter()
            .find(|&&line| frame::without_frame(line) != line)?;
        self.unless_harmful(LineLayer::Frame)
    }

    /// The indentation of a report, whatever prose is around it.
    fn indentation(&self) -> Option<Layer> {
        let is_sign = |line: &&str| (self.judge)(line.trim_start()) > Score::default();
        let first = self.lines.iter().position(is_sign)?;
        let from_first = &self.lines[first..];
        let signs = from_first.iter().copied().filter(is_sign);
        let of_signs = signs.map(indentation_of).min().filter(|&width| width > 0)?;
        // If that helps, it has brought carriage control back to the first column.
        if let Some(layer) = self.if_helpful(Layer::Lines(LineLayer::Indentation(of_signs))) {
            return Some(layer);
        }
        let of_all = from_first.iter().map(|line| indentation_of(line)).min()?;
        let longest = from_first.iter().map(|line| line.trim_end().len()).max()?;
        let width = match longest.checked_sub(CARD_LENGTH) {
            // The blanks at the start of a card are among its 80 columns.
            Some(excess) if excess <= of_signs => excess,
            _ => of_all,
        };
        // One blank is most often carriage control, which the readers allow for.
        if width <= 1 {
            return None;
        }
        self.unless_harmful(LineLayer::Indentation(width))
    }

    /// The margin behind which the most lines are a report's, if none is without one.
    fn margin(&self) -> Option<Layer> {
        if self.score.proofs > 0 {
            return None;
        }
        let mut votes: BTreeMap<Margin, usize> = BTreeMap::new();
        for line in self.lines.iter().take(LINES_SEARCHED) {
            if let Some(margin) = self.margin_of(line) {
                *votes.entry(margin).or_default() += 1;
            }
        }
        let (margin, _) = votes.into_iter().max_by_key(|&(_, count)| count)?;
        let has_margin = |line: &&str| margin.take_off(line).is_some();
        let mut runs = self
            .lines
            .chunk_by(|one, next| has_margin(one) && has_margin(next));
        runs.find(|run| run.len() >= LEAST_WITH_MARGIN)?;
        self.if_helpful(Layer::Lines(LineLayer::Margin(margin)))
    }

    /// A file name or a time that starts nearly all lines. A report may show through it in part.
    fn label_of_all(&self) -> Option<Layer> {
        let middle = self.lines.get(self.lines.len() / 2)?;
        let least = LEAST_WITH_MARGIN.max(self.lines.len() * 9 / 10);
        let starts = possible_widths(middle).map(|width| &middle[..width]);
        let labels = starts.filter(|start| start.contains([':', ']']));
        let mut candidates = Vec::new();
        for margin in labels.filter_map(Margin::like) {
            let count = self.count(|line| margin.take_off(line).is_some());
            if count >= least {
                let layer = Layer::Lines(LineLayer::Margin(margin));
                candidates.push((self.score_without(&layer), count, layer));
            }
        }
        // Of several that are as good, this gives the last, which is the widest.
        let (score, _, best) = candidates
            .into_iter()
            .max_by_key(|&(score, count, _)| (score, count))?;
        (score > self.score).then_some(best)
    }

    fn margin_of(&self, line: &str) -> Option<Margin> {
        if line.len() > WIDEST_MARGIN + 2 * CARD_LENGTH {
            return None;
        }
        let width = possible_widths(line).find(|&width| (self.judge)(&line[width..]).proofs > 0)?;
        Margin::like(&line[..width])
    }
}

/// The places in a line at which a margin could end, which is not within a word.
fn possible_widths(line: &str) -> impl Iterator<Item = usize> {
    let first_characters = line.char_indices().take(WIDEST_MARGIN);
    let marks = first_characters.filter(|(_, character)| !character.is_ascii_alphanumeric());
    marks.map(|(offset, character)| offset + character.len_utf8())
}
