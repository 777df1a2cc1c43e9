//! Goes through the lines of a deck or a listing, and finds where each command starts and ends.

use super::attribute::Attribute;
use super::cards::{CardReader, Token, without_sequence_number};
use super::command::{Command, Resource};
use super::definitions::Definitions;
use super::keywords::{PAGE_HEADING, Verb, is_file};
use crate::import::error::ReadError;
use crate::import::limits::Limit;
use crate::import::line::{Line, is_message, without_carriage_control};
use crate::import::report::{Report, counted};
use crate::import::text::Text;
use crate::import::warnings::Warnings;

pub fn read(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), ReadError> {
    let mut deck = Deck::default();
    let mut last_line = 0;
    text.each_line(|line| {
        last_line = line.number;
        deck.read_line(line, &mut report.warnings);
        Limit::Definitions.check(deck.definitions.file_commands)?;
        Ok(())
    })?;
    if deck.is_within_definition() {
        let symptom = format!("it ends at line {last_line}, within a definition");
        report.warnings.cut_off(symptom);
    }
    deck.finish_command(&mut report.warnings);

    let other_resources = deck.definitions.other_resources.len();
    if other_resources > 0 {
        let others = counted(other_resources, "other resource", "other resources");
        report.remarks.push(format!("{others} passed over"));
    }
    report.files = deck.definitions.into_files(&mut report.warnings);
    Ok(())
}

#[derive(Default)]
struct Deck {
    cards: CardReader,
    /// The command that is being read. It runs to the next verb.
    command: Option<Command>,
    definitions: Definitions,
}

impl Deck {
    fn read_line(&mut self, line: Line, warnings: &mut Warnings) {
        let whole_card = without_sequence_number(line.text).to_ascii_uppercase();
        let card_body = without_carriage_control(&whole_card);
        let text = card_body.trim_start();
        let is_continued = self.cards.is_continued();
        let is_comment = !is_continued && text.starts_with('*');
        if text.is_empty() || is_comment || text.contains(PAGE_HEADING) {
            return;
        }
        if is_jcl(text) || is_message(text, "DFH") {
            // Such a line ends the command, and any operand that is still open.
            self.cards = CardReader::default();
            self.finish_command(warnings);
        } else if is_continued {
            // The rest of a value may start with what looks like carriage control.
            self.read_card(&whole_card, line, warnings);
        } else {
            self.read_card(card_body, line, warnings);
        }
    }

    fn read_card(&mut self, text: &str, line: Line, warnings: &mut Warnings) {
        let may_start_command = !self.cards.is_continued();
        let card = self.cards.read(text);
        if let Some(keyword) = &card.unclosed {
            warn_of_unclosed(keyword, line, warnings);
        }
        if may_start_command && let Some(command) = self.command_started_by(&card.tokens, line) {
            self.finish_command(warnings);
            self.command = Some(command);
        }
        let Some(command) = &mut self.command else {
            return;
        };
        for token in &card.tokens {
            if let Token::Operand { keyword, value } = token {
                command.add_operand(keyword, value, line, warnings);
            }
        }
    }

    fn command_started_by(&self, tokens: &[Token], line: Line) -> Option<Command> {
        match tokens {
            [Token::Word(word), ..] => Some(Command::new(Verb::named(word)?, line.number)),
            [Token::Operand { keyword, .. }, second, ..]
                if second.keyword() == Some("GROUP") && self.starts_listed_object(keyword) =>
            {
                Some(Command::listed(line.number))
            }
            _ => None,
        }
    }

    /// Whether `KEYWORD(name) GROUP(group)` heads an object of a listing. Within a command it is
    /// only two more operands, unless it names a second file.
    fn starts_listed_object(&self, keyword: &str) -> bool {
        let Some(command) = &self.command else {
            return true;
        };
        if command.is_listed || command.verb == Verb::Other {
            return true;
        }
        keyword == "FILE" && command.resource != Resource::NotNamed
    }

    fn is_within_definition(&self) -> bool {
        self.cards.is_within_operand() || self.command.as_ref().is_some_and(Command::is_unfinished)
    }

    fn finish_command(&mut self, warnings: &mut Warnings) {
        if let Some(command) = self.command.take() {
            self.definitions.apply(&command, warnings);
        }
    }
}

fn is_jcl(text: &str) -> bool {
    text.starts_with("//") || text.starts_with("/*")
}

/// An operand that the model does not hold, such as a description, is no loss.
fn warn_of_unclosed(keyword: &str, line: Line, warnings: &mut Warnings) {
    if Attribute::named(keyword).is_some() || is_file(keyword) {
        let warning =
            format!("{keyword} on the line before lacks its closing parenthesis, and is left out");
        warnings.warn_at(line, warning);
    }
}
