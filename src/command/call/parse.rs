//! Reads a line as a use of a command: its own words, and then its operands.

use super::rexx_string::rexx_string;
use crate::command::language::given::set;
use crate::command::language::{CommandError, Dialect, Given, OperandReader, Shape, Spec};
use crate::operands::{Rules, Scanner, Term, Value};

/// The operands in `command`, which starts with the command's own words.
pub fn operands(spec: &'static Spec, command: &str) -> Result<Vec<Given>, CommandError> {
    let mut parser = Parser {
        spec,
        given: Vec::new(),
    };
    // In every dialect, a list in parentheses after the verb and a blank is an operand.
    let mut from_verb = Scanner::new(command, Rules::TSO);
    if let Some(verb) = from_verb.next().transpose()? {
        parser.read_verb(verb)?;
    }
    let mut scanner = Scanner::new(from_verb.rest(), spec.dialect.rules());
    if spec.second_word().is_some()
        && let Some(second) = scanner.next().transpose()?
    {
        parser.read_second_word(second)?;
    }
    parser.read_operands(scanner)?;
    Ok(parser.given)
}

struct Parser {
    spec: &'static Spec,
    given: Vec<Given>,
}

impl Parser {
    /// Reads the verb's arguments, if the command is written as a function call.
    fn read_verb(&mut self, verb: Term) -> Result<(), CommandError> {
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

    /// Reads what the second word has in parentheses: its own values, as in `SET FILE(name)`, or
    /// other operands, as in `DEFINE CLUSTER(NAME(name))`.
    fn read_second_word(&mut self, word: Term) -> Result<(), CommandError> {
        let Some(values) = word.values() else {
            return Ok(());
        };
        if let Some(operand) = self.spec.object() {
            set(&mut self.given, operand, values);
            return Ok(());
        }
        if self.spec.dialect == Dialect::System {
            return self.read_operands(word.nested());
        }
        let title = self.spec.title();
        Err(CommandError::unknown_keyword(
            title,
            " takes no value in parentheses",
        ))
    }

    fn read_operands(&mut self, scanner: Scanner) -> Result<(), CommandError> {
        let reader = OperandReader {
            scanner,
            declared: self.spec.operands,
            ignored: self.spec.ignored,
            lacking: self.spec.lacking,
            given: &mut self.given,
        };
        reader.read()
    }
}
