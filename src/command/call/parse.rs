//! Matches the terms of a line to a command's operands.

use super::rexx_string::rexx_string;
use super::suggest::did_you_mean;
use crate::command::language::{CommandError, Given, Kind, Operand, Shape, Spec, abbreviates};
use crate::operands::{Rules, Scanner, Term, Value};

/// Gives an operand its values. Of an operand that is given twice the last counts, as in TSO.
pub fn set(given: &mut Vec<Given>, operand: &'static Operand, values: Vec<Value>) {
    given.retain(|earlier| earlier.operand.word != operand.word);
    given.push(Given { operand, values });
}

/// The operands in `command`, which starts with the command's own words.
pub fn operands(spec: &'static Spec, command: &str) -> Result<Vec<Given>, CommandError> {
    let mut parser = Parser {
        spec,
        scanner: Scanner::new(command, Rules::TSO),
        given: Vec::new(),
    };
    parser.read_verb()?;
    if spec.second_word().is_some() {
        parser.read_second_word()?;
    }
    parser.read_operands()?;
    Ok(parser.given)
}

struct Parser<'a> {
    spec: &'static Spec,
    scanner: Scanner<'a>,
    given: Vec<Given>,
}

impl<'a> Parser<'a> {
    fn next_term(&mut self) -> Result<Option<Term<'a>>, CommandError> {
        Ok(self.scanner.next().transpose()?)
    }

    /// The values in the parentheses of the next term, if it has any.
    fn next_values(&mut self) -> Result<Option<Vec<Value>>, CommandError> {
        Ok(self.next_term()?.and_then(|term| term.values()))
    }

    /// Reads the verb, and its arguments if the command is written as a function call.
    fn read_verb(&mut self) -> Result<(), CommandError> {
        let Some(verb) = self.next_term()? else {
            return Ok(());
        };
        // LISTDSI has just one argument, a string that holds all its operands.
        if let Some(expression) = verb.inside
            && self.spec.takes_rexx_string
        {
            let command = format!("{} {}", self.spec.title(), rexx_string(expression)?);
            self.given = operands(self.spec, &command)?;
            return Ok(());
        }
        self.set_arguments(verb.values().unwrap_or_default())
    }

    /// Gives the arguments of a call such as `LISTA('sys*','dd.')` to the operands in the order
    /// declared. An empty argument skips its operand.
    fn set_arguments(&mut self, arguments: Vec<Value>) -> Result<(), CommandError> {
        let mut declared = self.spec.operands.iter();
        for argument in arguments {
            let operand = match declared.next() {
                Some(operand) if operand.shape != Shape::Flag => operand,
                _ => return Err(CommandError::unknown_keyword(argument.text, "")),
            };
            if !argument.text.is_empty() {
                set(&mut self.given, operand, vec![argument]);
            }
        }
        Ok(())
    }

    /// Reads the second word, which may be an operand as well, as in `SET FILE(name)`.
    fn read_second_word(&mut self) -> Result<(), CommandError> {
        let Some(values) = self.next_values()? else {
            return Ok(());
        };
        let Some(operand) = self.spec.object() else {
            return Err(CommandError::syntax(format!(
                "IKJ56712I INVALID KEYWORD, {} takes no value in parentheses",
                self.spec.title()
            )));
        };
        set(&mut self.given, operand, values);
        Ok(())
    }

    fn read_operands(&mut self) -> Result<(), CommandError> {
        loop {
            // Noted before the scanner moves on, for an operand that takes the rest of the line.
            let rest = self.scanner.rest();
            let Some(term) = self.next_term()? else {
                return Ok(());
            };
            if let Some(operand) = self.next_positional()
                && operand.kind == Kind::Rest
                && self.as_keyword(term).is_none()
            {
                let text = self.take_up_to_keyword(rest);
                set(&mut self.given, operand, vec![Value::read(text)]);
                continue;
            }
            let found = self.as_keyword(term).or_else(|| self.as_positional(term));
            match found {
                Some(Given { operand, values }) => set(&mut self.given, operand, values),
                None => self.add_repeated(term)?,
            }
        }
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
        self.spec.operands.iter().find(|&operand| {
            let is_given = self.given.iter().any(|given| given.operand == operand);
            operand.shape == Shape::Positional && !is_given
        })
    }

    /// The keywords that a term's head spells or abbreviates. A quoted head matches none.
    fn named_by(&self, term: Term<'a>) -> impl Iterator<Item = &'static Operand> + use<'a> {
        let keywords = self.spec.keywords();
        keywords.filter(move |operand| abbreviates(operand.word, term.head))
    }

    fn as_keyword(&self, term: Term<'a>) -> Option<Given> {
        let has_values = term.inside.is_some();
        // A name that must be given may look like a flag, as in LISTDSI DIR.
        let awaits_name = self.next_positional().is_some_and(|next| next.required);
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
            let advice = did_you_mean(&head, self.spec.keywords().map(Operand::name));
            return CommandError::unknown_keyword(term.text.to_uppercase(), advice);
        };
        // The keyword is known, so it has a value that it does not take, or lacks one it needs.
        let name = operand.name();
        if term.inside.is_some() {
            return CommandError::unknown_keyword(term.text, format!("; {name} takes no value"));
        }
        let syntax = operand.syntax();
        CommandError::syntax(format!("IKJ56701I MISSING VALUE OF {name}; write {syntax}"))
    }
}
