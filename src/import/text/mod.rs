//! The text of a report as clean lines, however it was saved.

mod form;
mod records;

use self::form::Decoder;
pub use self::form::Form;
use super::input::Input;
use super::limits::{Limit, Refusal};
use super::notes::Notes;

#[derive(Debug, Clone, Copy)]
pub struct Line<'a> {
    /// Counted from 1.
    pub number: usize,
    /// Without its end, trailing blanks or an end-of-file mark.
    pub text: &'a str,
    /// False for a last line that just stops, and so may have been cut.
    pub is_ended: bool,
}

impl<'a> Line<'a> {
    pub fn ended(number: usize, text: &'a str) -> Self {
        Self {
            number,
            text,
            is_ended: true,
        }
    }
}

pub struct Text<'a, 'b> {
    input: &'a mut Input<'b>,
    decoder: Decoder<'a>,
}

impl<'a, 'b> Text<'a, 'b> {
    pub fn new(input: &'a mut Input<'b>, form: &'a Form) -> Self {
        Self {
            input,
            decoder: Decoder::new(form),
        }
    }

    /// Goes through the text of the first `length` bytes in pieces that may end anywhere. Lines end in `\n` alone.
    pub fn each_piece(
        &mut self,
        length: u64,
        mut take: impl FnMut(&str) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        let mut piece = String::new();
        self.input.each_chunk(length, |chunk| {
            piece.clear();
            let taken = self.decoder.decode(&chunk, &mut piece);
            take(&piece).map(|()| taken)
        })
    }

    /// Goes through lines in upper case, for a look only: a line may come in two parts, but none is too long.
    pub fn each_fragment(
        &mut self,
        length: u64,
        mut take: impl FnMut(&str),
    ) -> Result<(), Refusal> {
        self.each_piece(length, |piece| {
            piece.to_ascii_uppercase().split('\n').for_each(&mut take);
            Ok(())
        })
    }

    pub fn each_line(
        &mut self,
        mut take: impl FnMut(Line<'_>) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        let (mut begun, mut number) = (String::new(), 0);
        let mut emit = |text: &str, is_ended| {
            number += 1;
            let length = text
                .bytes()
                .rposition(|byte| byte > b' ')
                .map_or(0, |last| last + 1);
            take(Line {
                number,
                text: &text[..length],
                is_ended,
            })
        };
        self.each_piece(u64::MAX, |piece| {
            let mut start = 0;
            for end in memchr::memchr_iter(b'\n', piece.as_bytes()) {
                if begun.is_empty() {
                    emit(&piece[start..end], true)?;
                } else {
                    begun.push_str(&piece[..end]);
                    emit(&begun, true)?;
                    begun.clear();
                }
                start = end + 1;
            }
            begun.push_str(&piece[start..]);
            Limit::LineLength.check(begun.len())
        })?;
        if begun.is_empty() {
            Ok(())
        } else {
            emit(&begun, false)
        }
    }

    /// Warns of whatever about the file's form had to be guessed.
    pub fn tell_doubts(&self, notes: &mut Notes) {
        self.decoder.tell_doubts(notes);
    }
}

/// A line without its carriage control, if it has any. No line of a report starts with these characters otherwise.
pub fn without_control(line: &str) -> &str {
    line.strip_prefix(|first: char| {
        matches!(first, '0' | '1' | '-' | '+') || first.is_control() || !first.is_ascii()
    })
    .unwrap_or(line)
}
