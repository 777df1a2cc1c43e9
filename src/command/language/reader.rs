//! Matches terms to the operands that a command declares.

use super::error::CommandError;
use super::given::{Given, set};
use super::operand::{Kind, Operand, Shape, keywords};
use super::suggest::did_you_mean;
use super::word::abbreviates;
use crate::operands::{Scanner, Term, Value};

pub struct OperandReader<'a, 'g> {
    pub scanner: Scanner<'a>,
    pub declared: &'static [Operand],
    /// The words that are passed over, with any values that they have.
    pub ignored: &'static [&'static str],
    /// The words that are refused as not simulated.
    pub lacking: &'static [&'static str],
    /// What has been read so far.
    pub given: &'g mut Vec<Given>,
}

impl<'a> OperandReader<'a, '_> {
    /// Reads to the end of the text.
    pub fn read(mut self) -> Result<(), CommandError> {
        loop {
            // Noted before the scanner moves on, for an operand that takes the rest of the line.
            let rest = self.scanner.rest();
            let Some(term) = self.scanner.next().transpose()? else {
                return Ok(());
            };
            if let Some(operand) = self.next_positional()
                && operand.kind == Kind::Rest
                && self.as_keyword(term).is_none()
            {
                let text = self.take_up_to_keyword(rest);
                set(self.given, operand, vec![Value::read(text)]);
                continue;
            }
            if self.is_among(self.ignored, term) {
                continue;
            }
            if self.is_lacking(term) {
                let advice = "; that is not simulated, and HELP gives the operands that are";
                return Err(CommandError::unknown_keyword(
                    term.head.to_uppercase(),
                    advice,
                ));
            }
            let found = self.as_keyword(term).or_else(|| self.as_positional(term));
            match found {
                Some(Given { operand, values }) => set(self.given, operand, values),
                None => self.add_repeated(term)?,
            }
        }
    }

    fn is_among(&self, words: &[&str], term: Term<'a>) -> bool {
        let may_be_name = self.awaits_name() && term.inside.is_none();
        !may_be_name && self.as_keyword(term).is_none() && is_one_of(words, term)
    }

    /// Such a word may stand in the place of a device, as in `V NET`, but not of a data set.
    fn is_lacking(&self, term: Term<'a>) -> bool {
        let awaits_device = self
            .next_positional()
            .is_some_and(|next| next.kind == Kind::Volser);
        if awaits_device {
            return is_one_of(self.lacking, term);
        }
        self.is_among(self.lacking, term)
    }

    fn awaits_name(&self) -> bool {
        self.next_positional().is_some_and(|next| next.required)
    }

    /// Moves on to the next keyword or to the end of the line, and returns what `text` has before
    /// that.
    fn take_up_to_keyword(&mut self, text: &'a str) -> &'a str {
        loop {
            let rest = self.scanner.rest();
            let mut ahead = self.scanner.clone();
            match ahead.next() {
                None => return text,
                Some(Ok(term)) if self.as_keyword(term).is_some() => {
                    return text[..text.len() - rest.len()].trim_end();
                }
                Some(_) => self.scanner = ahead,
            }
        }
    }

    /// Takes a term that fits no other operand as one more value of the operand that repeats.
    fn add_repeated(&mut self, term: Term<'a>) -> Result<(), CommandError> {
        let is_keyword = self.named_by(term).next().is_some();
        match self.given.iter_mut().find(|given| given.operand.repeats) {
            Some(given) if !is_keyword => given.values.push(Value::read(term.text)),
            _ => return Err(self.misplaced(term)),
        }
        Ok(())
    }

    /// The first positional operand that is still to come.
    fn next_positional(&self) -> Option<&'static Operand> {
        self.declared.iter().find(|&operand| {
            let is_given = self.given.iter().any(|given| given.operand == operand);
            operand.shape == Shape::Positional && !is_given
        })
    }

    /// The keywords that a term's head spells or abbreviates. A quoted head matches none.
    fn named_by(&self, term: Term<'a>) -> impl Iterator<Item = &'static Operand> + use<'a> {
        keywords(self.declared).filter(move |operand| abbreviates(operand.word, term.head))
    }

    fn as_keyword(&self, term: Term<'a>) -> Option<Given> {
        let has_values = term.inside.is_some();
        // A name that must be given may look like a flag, as in LISTDSI DIR.
        let awaits_name = self.awaits_name();
        if awaits_name && !has_values {
            return None;
        }
        let fits_term = |operand: &&Operand| match operand.shape {
            Shape::Flag => !has_values,
            Shape::Keyword => has_values,
            Shape::Either | Shape::Positional => true,
        };
        let operand = self.named_by(term).find(fits_term)?;
        // In `BROWSE SORT(CARDS)`, SORT is the user's library.
        let awaits_dataset = self
            .next_positional()
            .is_some_and(|next| next.kind == Kind::TsoName);
        if operand.refines && awaits_name && awaits_dataset {
            return None;
        }
        let values = term.values().unwrap_or_default();
        Some(Given { operand, values })
    }

    fn as_positional(&self, term: Term) -> Option<Given> {
        let operand = self.next_positional()?;
        let may_hold_parentheses = matches!(
            operand.kind,
            Kind::TsoName | Kind::FullName | Kind::Path | Kind::Text
        );
        let values = match term.values() {
            // A list, as in `(A B)`.
            Some(list) if term.text.starts_with('(') => list,
            // `A(B)` is one value only where it can be a member, a generation, a path or text.
            Some(_) if !may_hold_parentheses => return None,
            _ => vec![Value::read(term.text)],
        };
        Some(Given { operand, values })
    }

    /// The error for a term that fits no operand.
    fn misplaced(&self, term: Term<'a>) -> CommandError {
        let Some(operand) = self.named_by(term).next() else {
            let head = Value::read(term.head).text.to_uppercase();
            let advice = did_you_mean(&head, keywords(self.declared).map(Operand::name));
            return CommandError::unknown_keyword(term.text.to_uppercase(), advice);
        };
        // The keyword is known, so it has a value that it does not take, or lacks one it needs.
        let name = operand.name();
        if term.inside.is_some() {
            return CommandError::unknown_keyword(term.text, format!("; {name} takes no value"));
        }
        let syntax = operand.syntax();
        CommandError::advised(
            format!("IKJ56701I MISSING VALUE OF {name}"),
            format!("; write {syntax}"),
        )
    }
}

fn is_one_of(words: &[&str], term: Term) -> bool {
    words.iter().any(|word| abbreviates(word, term.head))
}
