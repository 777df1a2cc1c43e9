//! The text in the strings of JSON or YAML, as Ansible, Zowe and z/OSMF wrap a program's output.
//!
//! It is the items of lists, every string of several lines, and the values of a few keys. The
//! document is not parsed, so it may be of any size, cut off, or among a tool's other output.

use crate::import::line::INNER_LINE_END;

/// The keys under which a single line is still a part of some output.
const OUTPUT_KEYS: [&str; 9] = [
    "body", "content", "data", "line", "message", "msg", "output", "stdout", "text",
];

/// A longer string is no key, and is passed on before it has ended.
const LONGEST_KEPT: usize = 16 * 1024;

#[derive(Debug, Clone, Copy)]
enum State {
    /// Between strings, after this character.
    Outside(char),
    /// After the dash at the start of a line.
    AfterDash,
    /// In an item of a YAML list that has no quotes.
    Plain,
    Quoted,
    AfterBackslash,
    /// In `\uXXXX` or `\xXX`.
    Code {
        value: u32,
        digits_left: u8,
    },
    /// In the indentation of a YAML string's further line.
    Folded {
        stands_for_blank: bool,
    },
    /// After a string, which may yet prove to be a key.
    Closed {
        is_adjacent: bool,
    },
}

impl Default for State {
    fn default() -> Self {
        Self::Outside('\n')
    }
}

#[derive(Default)]
pub struct StringReader {
    state: State,
    open_brackets: usize,
    quote: char,
    /// What has not been passed on of the present string.
    string: String,
    /// Whether the present string is output, unless it is a key.
    is_wanted: bool,
    /// Whether some of it has been passed on.
    has_begun: bool,
    is_after_output_key: bool,
    /// Whether the last line that was passed on still lacks its end.
    is_line_open: bool,
    /// The line ends of the file that lay within a string, and have not been passed on.
    owed_line_ends: usize,
    output: String,
}

impl StringReader {
    /// The text in the next piece of the document.
    pub fn read(&mut self, piece: &str, is_last: bool) -> String {
        for character in piece.chars() {
            self.state = self.next_state(character);
        }
        if is_last {
            self.finish_string();
            self.output.push('\n');
        } else if self.string.len() > LONGEST_KEPT {
            self.pass_on();
        }
        std::mem::take(&mut self.output)
    }

    fn next_state(&mut self, character: char) -> State {
        match self.state {
            State::Outside(previous) => self.read_outside(previous, character),
            State::AfterDash => self.read_after_dash(character),
            State::Plain if character == '\n' => self.read_after_string(character),
            State::Plain => {
                self.string.push(character);
                State::Plain
            }
            State::Quoted => self.read_quoted(character),
            State::AfterBackslash => self.read_escape(character),
            State::Code { value, digits_left } => self.read_code(value, digits_left, character),
            State::Folded { stands_for_blank } => self.read_folded(stands_for_blank, character),
            // YAML doubles an apostrophe.
            State::Closed { is_adjacent: true } if character == '\'' && self.quote == '\'' => {
                self.string.push(character);
                State::Quoted
            }
            State::Closed { .. } if character == ' ' => State::Closed { is_adjacent: false },
            State::Closed { .. } => self.read_after_string(character),
        }
    }

    fn read_outside(&mut self, previous: char, character: char) -> State {
        match character {
            ' ' | '\t' => State::Outside(previous),
            '\n' | INNER_LINE_END => {
                self.end_line_of_file(character);
                State::Outside('\n')
            }
            '-' if previous == '\n' => State::AfterDash,
            '[' | '{' => {
                self.open_brackets += 1;
                State::Outside(character)
            }
            ']' | '}' => {
                self.open_brackets = self.open_brackets.saturating_sub(1);
                State::Outside(character)
            }
            '"' | '\'' if self.may_open_string(previous, character) => {
                self.quote = character;
                self.is_wanted = previous != ':' || self.is_after_output_key;
                State::Quoted
            }
            other => State::Outside(other),
        }
    }

    /// Prose and JCL have quotation marks too.
    fn may_open_string(&self, previous: char, quote: char) -> bool {
        match previous {
            '[' | '{' | ':' | '-' => true,
            ',' => self.open_brackets > 0,
            '\n' => self.open_brackets > 0 || quote == '"',
            _ => false,
        }
    }

    fn read_after_dash(&mut self, character: char) -> State {
        match character {
            ' ' => State::AfterDash,
            '"' | '\'' | '[' | '{' | '\n' => self.read_outside('-', character),
            first => {
                self.is_wanted = true;
                self.string.push(first);
                State::Plain
            }
        }
    }

    fn read_quoted(&mut self, character: char) -> State {
        match character {
            '\\' => State::AfterBackslash,
            '\n' => self.fold(true),
            _ if character == self.quote => State::Closed { is_adjacent: true },
            other => {
                self.string.push(other);
                State::Quoted
            }
        }
    }

    fn read_escape(&mut self, character: char) -> State {
        match character {
            'u' => {
                return State::Code {
                    value: 0,
                    digits_left: 4,
                };
            }
            'x' => {
                return State::Code {
                    value: 0,
                    digits_left: 2,
                };
            }
            '\n' => return self.fold(false),
            'n' => self.add('\n'),
            'r' => {}
            't' => self.add('\t'),
            'f' => self.add('\x0C'),
            other => self.add(other),
        }
        State::Quoted
    }

    fn read_code(&mut self, value: u32, digits_left: u8, character: char) -> State {
        let Some(digit) = character.to_digit(16) else {
            return self.read_quoted(character);
        };
        let value = value * 16 + digit;
        if digits_left > 1 {
            return State::Code {
                value,
                digits_left: digits_left - 1,
            };
        }
        self.add(char::from_u32(value).unwrap_or(char::REPLACEMENT_CHARACTER));
        State::Quoted
    }

    fn fold(&mut self, stands_for_blank: bool) -> State {
        self.owed_line_ends += 1;
        State::Folded { stands_for_blank }
    }

    fn read_folded(&mut self, stands_for_blank: bool, character: char) -> State {
        match character {
            ' ' => State::Folded { stands_for_blank },
            // An empty line is how YAML writes a line end here.
            '\n' => {
                self.add('\n');
                self.fold(false)
            }
            other => {
                if stands_for_blank {
                    self.add(' ');
                }
                self.read_quoted(other)
            }
        }
    }

    fn read_after_string(&mut self, character: char) -> State {
        if character == ':' && !self.has_begun {
            self.is_after_output_key = OUTPUT_KEYS.contains(&self.string.to_lowercase().as_str());
            self.string.clear();
            return State::Outside(':');
        }
        self.finish_string();
        self.read_outside(self.quote, character)
    }

    fn add(&mut self, character: char) {
        match character {
            '\n' => {
                self.pass_on();
                self.output.push(INNER_LINE_END);
                self.is_line_open = false;
            }
            '\r' => {}
            other => self.string.push(other),
        }
    }

    fn finish_string(&mut self) {
        if self.has_begun || (self.is_wanted && !self.string.is_empty()) {
            self.pass_on();
        }
        self.string.clear();
        self.has_begun = false;
        self.is_after_output_key = false;
    }

    /// Moves the string so far to the output, where each string starts a line.
    fn pass_on(&mut self) {
        if self.is_line_open && !self.has_begun {
            self.output.push(INNER_LINE_END);
        }
        self.output.push_str(&self.string);
        self.string.clear();
        self.has_begun = true;
        self.is_line_open = true;
    }

    fn end_line_of_file(&mut self, line_end: char) {
        self.output.push(line_end);
        let owed = std::mem::take(&mut self.owed_line_ends);
        self.output.extend(std::iter::repeat_n('\n', owed));
        self.is_line_open = false;
    }
}
