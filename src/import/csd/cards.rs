//! From card images to words and operands. An operand may go on from one card to the next.

use crate::import::line::CARD_LENGTH;
use crate::operands::{Rules, Scanner, Term};

/// A printed card has a column of carriage control in front.
const CARRIAGE_CONTROL_LENGTH: usize = 1;
const PRINTED_CARD_LENGTH: usize = CARD_LENGTH + CARRIAGE_CONTROL_LENGTH;
/// The column in which `*` continues a value on the next card.
const CONTINUATION_COLUMN: usize = 72;
const SEQUENCE_NUMBER_LENGTH: usize = 8;
/// No operand is nearly this long, and one that never ends must not fill memory.
const LONGEST_OPERAND: usize = 1024;
/// A value is cut to this length, since a message may quote it. No name is as long.
const LONGEST_VALUE: usize = 256;

#[derive(Debug, PartialEq, Eq)]
pub enum Token {
    /// A verb, or a listing's sub-heading.
    Word(String),
    /// Blanks are removed from the value: no attribute that is read here may contain one.
    Operand { keyword: String, value: String },
}

impl Token {
    fn of(term: Term<'_>) -> Self {
        let Some(inside) = term.inside else {
            return Self::Word(term.head.to_owned());
        };
        let characters = inside.chars().filter(|next| !next.is_whitespace());
        Self::Operand {
            keyword: term.head.to_owned(),
            value: characters.take(LONGEST_VALUE).collect(),
        }
    }

    /// An operand's keyword.
    pub fn keyword(&self) -> Option<&str> {
        match self {
            Self::Word(_) => None,
            Self::Operand { keyword, .. } => Some(keyword),
        }
    }
}

/// What one card holds.
#[derive(Default)]
pub struct Card {
    pub tokens: Vec<Token>,
    /// The keyword of an earlier card's operand, which turns out never to be closed.
    pub unclosed: Option<String>,
}

#[derive(Default)]
pub struct CardReader {
    /// The text so far of the operand that the last card ended within.
    open_operand: String,
    /// Whether the last card had the continuation mark.
    was_marked: bool,
}

impl CardReader {
    /// Whether the last card ended within an operand.
    pub fn is_within_operand(&self) -> bool {
        !self.open_operand.is_empty()
    }

    /// Whether the next card is the rest of a value, whatever it looks like.
    pub fn is_continued(&self) -> bool {
        self.is_within_operand() && self.was_marked
    }

    pub fn read(&mut self, line: &str) -> Card {
        let text = without_continuation_mark(line);
        let mut card = Card::default();
        if self.is_within_operand() && !self.goes_on_with(text) {
            let keyword = self.open_operand.split('(').next().unwrap_or_default();
            card.unclosed = Some(keyword.trim_end().to_owned());
            self.open_operand.clear();
        }
        self.was_marked = text.len() < line.len();

        let joined = std::mem::take(&mut self.open_operand) + text;
        for term in Scanner::new(&joined, Rules::CSD) {
            match term {
                // A stray closing parenthesis is ignored.
                Ok(term) if term.text == ")" => {}
                Ok(term) => card.tokens.push(Token::of(term)),
                // The card ends within this operand.
                Err(error) => self.open_operand = error.text.split_whitespace().collect(),
            }
        }
        drop_leading_ceda(&mut card.tokens);
        card
    }

    /// Whether a card continues the open operand. Without the continuation mark it does so only if
    /// its first parenthesis is a closing one, so that a missing `)` swallows no later operands.
    fn goes_on_with(&self, text: &str) -> bool {
        let first_parenthesis = text.chars().find(|next| matches!(next, '(' | ')'));
        let is_rest_of_value = self.was_marked || first_parenthesis == Some(')');
        is_rest_of_value && self.open_operand.len() <= LONGEST_OPERAND
    }
}

/// Definitions are often kept as they would be typed at a terminal, after the transaction's name.
fn drop_leading_ceda(tokens: &mut Vec<Token>) {
    if matches!(tokens.first(), Some(Token::Word(word)) if word == "CEDA") {
        tokens.remove(0);
    }
}

fn without_continuation_mark(line: &str) -> &str {
    // The first column may have been stripped as carriage control, which moves the mark left.
    if line.len() < CONTINUATION_COLUMN - CARRIAGE_CONTROL_LENGTH {
        return line;
    }
    line.strip_suffix('*').unwrap_or(line)
}

/// A card image without the sequence number in columns 73 to 80, or one column on under carriage
/// control.
pub fn without_sequence_number(line: &str) -> &str {
    if !matches!(line.len(), CARD_LENGTH | PRINTED_CARD_LENGTH) {
        return line;
    }
    match line.split_at_checked(line.len() - SEQUENCE_NUMBER_LENGTH) {
        Some((card, field)) if is_sequence_number(field) => card.trim_end(),
        _ => line,
    }
}

fn is_sequence_number(field: &str) -> bool {
    let is_one_word = field.bytes().all(|byte| byte.is_ascii_alphanumeric());
    is_one_word && field.ends_with(|last: char| last.is_ascii_digit())
}
