//! Going through a file's decoded text, a piece or a line at a time.

use super::decoder::Decoder;
use super::format::TextFormat;
use super::national::Nationals;
use crate::ebcdic::CodePage;
use crate::import::error::ReadError;
use crate::import::input::{Input, WHOLE_FILE};
use crate::import::limits::Limit;
use crate::import::line::{INNER_LINE_END, Line};
use crate::import::warnings::Warnings;
use crate::import::wrapping::{Layer, Unwrapper};

/// All that lies between a file's bytes and its report.
#[derive(Debug, Clone)]
pub struct TextForm {
    pub format: TextFormat,
    pub layers: Vec<Layer>,
    /// The page that the user named, which also says what a national character stands for.
    pub code_page: Option<CodePage>,
}

/// One pass over the text of a file.
pub struct Text<'a, 'source> {
    input: &'a mut Input<'source>,
    decoder: Decoder<'a>,
    unwrapper: Unwrapper<'a>,
    nationals: Nationals,
}

impl<'a, 'source> Text<'a, 'source> {
    pub fn new(input: &'a mut Input<'source>, form: &'a TextForm) -> Self {
        Self {
            input,
            decoder: Decoder::new(&form.format),
            unwrapper: Unwrapper::new(&form.layers),
            nationals: Nationals::new(form.code_page),
        }
    }

    /// Goes through the text of the first `length` bytes, in pieces that may end anywhere. Lines
    /// have one of the [`LINE_ENDS`](crate::import::line::LINE_ENDS).
    pub fn each_piece(
        &mut self,
        length: u64,
        mut visit: impl FnMut(&str) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let mut piece = String::new();
        self.input.each_chunk(length, |chunk| {
            piece.clear();
            let consumed = self.decoder.decode(chunk, &mut piece);
            self.unwrapper.take_off(&mut piece, chunk.is_last);
            self.nationals.replace(&mut piece);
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
            for end in memchr::memchr2_iter(b'\n', INNER_LINE_END as u8, piece.as_bytes()) {
                let mut text = &piece[start..end];
                if !unfinished.is_empty() {
                    unfinished.push_str(text);
                    text = &unfinished;
                }
                visit(Line::complete(number, trim_end(text)))?;
                unfinished.clear();
                number += usize::from(piece.as_bytes()[end] == b'\n');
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
        self.nationals.warn_of_guesses(warnings);
    }
}

/// Drops trailing blanks and control characters, such as an end-of-file mark.
fn trim_end(text: &str) -> &str {
    match text.bytes().rposition(|byte| byte > b' ') {
        Some(last) => &text[..=last],
        None => "",
    }
}
