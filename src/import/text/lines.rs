//! Going through a file's decoded text, a piece or a line at a time.

use super::decoder::Decoder;
use super::format::TextFormat;
use crate::import::error::ReadError;
use crate::import::input::{Input, WHOLE_FILE};
use crate::import::limits::Limit;
use crate::import::line::Line;
use crate::import::warnings::Warnings;

/// One pass over the text of a file.
pub struct Text<'a, 'source> {
    input: &'a mut Input<'source>,
    decoder: Decoder<'a>,
}

impl<'a, 'source> Text<'a, 'source> {
    pub fn new(input: &'a mut Input<'source>, format: &'a TextFormat) -> Self {
        Self {
            input,
            decoder: Decoder::new(format),
        }
    }

    /// Goes through the text of the first `length` bytes, in pieces that may end anywhere. Lines
    /// end in `\n` alone.
    pub fn each_piece(
        &mut self,
        length: u64,
        mut visit: impl FnMut(&str) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let mut piece = String::new();
        self.input.each_chunk(length, |chunk| {
            piece.clear();
            let consumed = self.decoder.decode(chunk, &mut piece);
            visit(&piece)?;
            Ok(consumed)
        })
    }

    pub fn each_line(
        &mut self,
        mut visit: impl FnMut(Line<'_>) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let mut number = 1;
        // The start of a line that the last piece ended within.
        let mut unfinished = String::new();
        self.each_piece(WHOLE_FILE, |piece| {
            let mut start = 0;
            for end in memchr::memchr_iter(b'\n', piece.as_bytes()) {
                let mut text = &piece[start..end];
                if !unfinished.is_empty() {
                    unfinished.push_str(text);
                    text = &unfinished;
                }
                visit(Line::complete(number, trim_end(text)))?;
                unfinished.clear();
                number += 1;
                start = end + 1;
            }
            unfinished.push_str(&piece[start..]);
            Limit::LineLength.check(unfinished.len())?;
            Ok(())
        })?;

        if unfinished.is_empty() {
            return Ok(());
        }
        visit(Line {
            number,
            text: trim_end(&unfinished),
            is_complete: false,
        })
    }

    /// Warns of whatever about the file's format had to be guessed, or was damaged.
    pub fn warn_of_guesses(&self, warnings: &mut Warnings) {
        self.decoder.warn_of_guesses(warnings);
    }
}

/// Drops trailing blanks and control characters, such as an end-of-file mark.
fn trim_end(text: &str) -> &str {
    match text.bytes().rposition(|byte| byte > b' ') {
        Some(last) => &text[..=last],
        None => "",
    }
}
