//! Taking a line of an entry apart into its fields, such as `KEYLEN-----8`, and its other words.

use std::iter::Peekable;
use std::str::SplitAsciiWhitespace;

use super::labels::{GeneralLabel, Label, labels_starting_with};

pub enum Item<'a> {
    /// A label with a value that is not `(NULL)`.
    Field(Label, &'a str),
    /// A section's name, a bare keyword, or a field of no interest.
    Word(&'a str),
}

/// The items of a line. Labels and values can both hold dashes, so only known labels are matched.
pub struct Items<'a> {
    words: Peekable<SplitAsciiWhitespace<'a>>,
}

impl<'a> Items<'a> {
    pub fn new(line: &'a str) -> Self {
        Self {
            words: line.split_ascii_whitespace().peekable(),
        }
    }

    /// The value of a label, given what follows the label in its own word.
    fn value(&mut self, label: Label, after_label: &'a str) -> Option<&'a str> {
        let padded = if after_label.is_empty() {
            // Some labels have a blank before their dashes.
            self.words.next_if(|word| word.starts_with('-'))?
        } else {
            after_label.strip_prefix('-')?
        };
        let mut value = padded.trim_start_matches('-');
        if value.is_empty() && label == Label::General(GeneralLabel::Catalog) {
            // This one has a blank after its dashes too.
            value = self.words.next()?;
        }
        // A screen copy can end in a label whose value is gone.
        if value.is_empty() || value == "(NULL)" {
            return None;
        }
        Some(value)
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = Item<'a>;

    fn next(&mut self) -> Option<Item<'a>> {
        let word = self.words.next()?;
        let initial = word.bytes().next()?;
        for &(text, label) in labels_starting_with(initial) {
            if let Some(after_label) = word.strip_prefix(text)
                && let Some(value) = self.value(label, after_label)
            {
                return Some(Item::Field(label, value));
            }
        }
        Some(Item::Word(word))
    }
}
