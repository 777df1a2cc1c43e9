//! The words and `KEYWORD(value)` operands of DFHCSDUP's input and listings. All text here is in upper case.

/// The column in which `*` continues a value on the next line.
const CONTINUATION_COLUMN: usize = 72;

#[derive(Debug, PartialEq, Eq)]
pub enum Token {
    /// A verb, or a listing's sub-heading.
    Word(String),
    /// A keyword, and its value without blanks. No value that is of use here holds any.
    Operand(String, String),
    /// A keyword whose bracket is never closed.
    Unclosed(String),
}

/// An operand that a line ends within.
struct Open {
    keyword: String,
    value: String,
    depth: usize,
    /// Whether the line said that it goes on.
    is_marked: bool,
}

#[derive(Default)]
pub struct Scanner {
    open: Option<Open>,
}

impl Scanner {
    /// Whether the last line ended within an operand.
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    /// Whether the next line is the rest of a value, whatever it looks like.
    pub fn is_continued(&self) -> bool {
        self.open.as_ref().is_some_and(|open| open.is_marked)
    }

    pub fn scan(&mut self, line: &str) -> Vec<Token> {
        let unmarked = line
            .strip_suffix('*')
            .filter(|_| line.len() + 1 >= CONTINUATION_COLUMN);
        let (mut rest, mut tokens) = (unmarked.unwrap_or(line), Vec::new());
        // Without the mark a value may still go on, but a missing bracket must not swallow what follows.
        let closes_first = rest
            .find(['(', ')'])
            .is_some_and(|bracket| rest[bracket..].starts_with(')'));
        tokens.extend(
            self.open
                .take_if(|open| !open.is_marked && !closes_first)
                .map(|open| Token::Unclosed(open.keyword)),
        );
        loop {
            if let Some(mut open) = self.open.take() {
                let Some(after) = open.fill(rest) else {
                    self.open = Some(Open {
                        is_marked: unmarked.is_some(),
                        ..open
                    });
                    return tokens;
                };
                tokens.push(Token::Operand(open.keyword, open.value));
                rest = after;
            }
            rest = rest
                .trim_start_matches(|next: char| next.is_whitespace() || matches!(next, ',' | ')'));
            if rest.is_empty() {
                return tokens;
            }
            let (word, after) = rest.split_at(
                rest.find(|next: char| next.is_whitespace() || next == '(')
                    .unwrap_or(rest.len()),
            );
            rest = after;
            match after.trim_start().strip_prefix('(') {
                Some(value) => {
                    self.open = Some(Open {
                        keyword: word.to_owned(),
                        value: String::new(),
                        depth: 1,
                        is_marked: false,
                    });
                    rest = value;
                }
                None => tokens.push(Token::Word(word.to_owned())),
            }
        }
    }
}

impl Open {
    /// Takes text up to the closing bracket, and gives what follows it.
    fn fill<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        for (position, character) in text.char_indices() {
            match character {
                '(' => self.depth += 1,
                ')' if self.depth == 1 => return Some(&text[position + 1..]),
                ')' => self.depth -= 1,
                _ => {}
            }
            // No name is this long, and a value that never ends must not fill memory.
            if !character.is_whitespace() && self.value.len() < 256 {
                self.value.push(character);
            }
        }
        None
    }
}

/// A card image without the sequence number in columns 73 to 80, or one column on under carriage control.
pub fn without_sequence_number(line: &str) -> &str {
    let split = line
        .len()
        .checked_sub(8)
        .filter(|column| matches!(column, 72 | 73))
        .and_then(|at| line.split_at_checked(at));
    let is_number = |field: &str| {
        field.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && field.ends_with(|last: char| last.is_ascii_digit())
    };
    split
        .filter(|(_, field)| is_number(field))
        .map_or(line, |(card, _)| card.trim_end())
}

/// Whether a word is a keyword, or at least its first `shortest` letters.
pub fn abbreviates(word: &str, keyword: &str, shortest: usize) -> bool {
    word.len() >= shortest && keyword.starts_with(word)
}
