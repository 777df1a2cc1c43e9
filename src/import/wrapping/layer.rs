//! The kinds of wrapping.

use std::borrow::Cow;

use super::margin::Margin;
use super::{frame, numbers};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Layer {
    /// The report is in the strings of JSON or YAML.
    Strings,
    Lines(LineLayer),
}

/// A wrapping that comes off each line by itself.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum LineLayer {
    /// A terminal's escape sequences.
    Colours,
    Margin(Margin),
    LeadingNumbers,
    /// Sequence numbers in columns 73 to 80.
    TrailingNumbers,
    /// So many blanks or tabs.
    Indentation(usize),
    /// The lines of a screen, or Markdown's fences.
    Frame,
}

impl LineLayer {
    pub fn take_off<'a>(&self, line: &'a str) -> Cow<'a, str> {
        let rest = match self {
            Self::Colours => return frame::without_colours(line),
            Self::Margin(margin) => margin.take_off(line).unwrap_or(line),
            Self::LeadingNumbers => numbers::without_leading(line),
            Self::TrailingNumbers => numbers::trailing(line).map_or(line, |numbered| numbered.text),
            Self::Indentation(width) => &line[indentation_of(line).min(*width)..],
            Self::Frame => frame::without_frame(line),
        };
        rest.into()
    }
}

pub fn indentation_of(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}
