//! How to tell DFHCSDUP's input and listings from other text.

use super::attribute::Attribute;
use super::cards::{CardReader, Token};
use super::keywords::{PAGE_HEADING, Verb, is_file};
use crate::import::kind::Evidence;
use crate::import::line::without_carriage_control;

/// Longer than any card or printed line.
const LONGEST_LINE: usize = 200;
/// How CEDA, DEFINE, FILE, GROUP and USERDEFINE start.
const FIRST_LETTERS: [char; 5] = ['C', 'D', 'F', 'G', 'U'];

pub fn evidence(line: &str) -> Evidence {
    let text = without_carriage_control(line).trim();
    if text.contains(PAGE_HEADING) && !text.contains(['"', '\'']) {
        return Evidence::Proof;
    }
    // For speed, most lines are ruled out before they are scanned.
    if text.len() > LONGEST_LINE || !text.contains('(') || !text.starts_with(FIRST_LETTERS) {
        return Evidence::None;
    }
    let card = CardReader::default().read(text);
    match card.tokens.split_first() {
        Some((Token::Word(word), rest)) => evidence_of_command(word, rest),
        Some((Token::Operand { keyword, .. }, rest)) => evidence_of_listed_object(keyword, rest),
        None => Evidence::None,
    }
}

/// IDCAMS has DEFINE and FILE too, but never the one right after the other, and it has no groups.
fn evidence_of_command(word: &str, operands: &[Token]) -> Evidence {
    let Some(verb) = Verb::named(word) else {
        return Evidence::None;
    };
    let first_keyword = operands.first().and_then(Token::keyword);
    if verb == Verb::Define && first_keyword.is_some_and(is_file) {
        Evidence::Proof
    } else if keywords(operands).any(|keyword| keyword == "GROUP") {
        Evidence::Hint
    } else {
        Evidence::None
    }
}

fn evidence_of_listed_object(resource: &str, operands: &[Token]) -> Evidence {
    let is_group = |keyword| Attribute::named(keyword) == Some(Attribute::Group);
    match resource {
        "FILE" if keywords(operands).any(is_group) => Evidence::Proof,
        "GROUP" => Evidence::Hint,
        _ => Evidence::None,
    }
}

fn keywords(tokens: &[Token]) -> impl Iterator<Item = &str> {
    tokens.iter().filter_map(Token::keyword)
}
