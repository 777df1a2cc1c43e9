//! The operands that one use of a command gives, and the checks on them as a whole.

use super::error::CommandError;
use super::operand::{Operand, Shape};
use crate::operands::Value;

/// An operand that was given, with its values. A flag has none.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Given {
    pub operand: &'static Operand,
    pub values: Vec<Value>,
}

/// Gives an operand its values. Of an operand that is given twice the last counts, as in TSO.
pub fn set(given: &mut Vec<Given>, operand: &'static Operand, values: Vec<Value>) {
    given.retain(|earlier| earlier.operand.word != operand.word);
    given.push(Given { operand, values });
}

/// Checks that nothing is missing, and that no two operands exclude each other.
pub fn check(declared: &[Operand], given: &[Given]) -> Result<(), CommandError> {
    for operand in declared {
        let lacks_value = match find(given, operand) {
            Some(given) => given.values.is_empty() && needs_value(operand),
            None => operand.required,
        };
        if lacks_value {
            return Err(CommandError::missing(operand));
        }
    }
    check_choices(declared, given)
}

/// A choice is a group of operands, of which at most one may be given.
fn check_choices(declared: &[Operand], given: &[Given]) -> Result<(), CommandError> {
    let mut chosen: Vec<&Operand> = Vec::new();
    for operand in declared {
        if !find(given, operand).is_some_and(makes_a_choice) {
            continue;
        }
        if let Some(earlier) = chosen.iter().find(|other| other.choice == operand.choice) {
            return Err(CommandError::exclusive(earlier, operand));
        }
        chosen.push(operand);
    }
    Ok(())
}

/// An operand is known by its word, since commands may share one and explain it differently.
pub fn find<'a>(given: &'a [Given], operand: &Operand) -> Option<&'a Given> {
    let mut all_given = given.iter();
    all_given.find(|given| given.operand.word == operand.word)
}

fn needs_value(operand: &Operand) -> bool {
    operand.required || operand.shape == Shape::Keyword
}

/// Whether an operand, as it is given, shuts out the others of its choice.
fn makes_a_choice(given: &Given) -> bool {
    // An operand that may be `WORD` or `WORD(value)` is held to its choice only as the bare word.
    let is_exempt = given.operand.shape == Shape::Either && !given.values.is_empty();
    given.operand.choice.is_some() && !is_exempt
}
