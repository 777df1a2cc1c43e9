//! The values by which a list of data set names is filtered.

use super::cvda_operands::without_dfhvalue;
use super::filter::{FilterWord, criteria_starting_with};
use crate::command::language::{Args, CommandError, Operand};
use crate::engine::cics::{Answer, DsnameCriterion, DsnameOption};

/// The CVDAs that some options can return, other than NOTAPPLIC.
pub fn filter_words(options: &[DsnameOption]) -> Vec<FilterWord<DsnameCriterion>> {
    let mut words = Vec::new();
    for &option in options {
        for cvda in option.cvdas() {
            if cvda.is_applicable() {
                let answer = Answer::Cvda(cvda);
                words.push(FilterWord {
                    word: cvda.word,
                    criterion: DsnameCriterion { option, answer },
                });
            }
        }
    }
    words
}

/// The criteria that the value after an option stands for, as in `FILECOUNT(2)`; a row must meet
/// one of them. `None` if the option is given no value.
pub fn read_option_value(
    args: &Args,
    operand: &Operand,
    option: DsnameOption,
) -> Result<Option<Vec<DsnameCriterion>>, CommandError> {
    let Some(value) = args.value(operand)? else {
        return Ok(None);
    };
    let answer = match option {
        DsnameOption::FileCount | DsnameOption::FwdRecovLog => {
            Answer::Number(args.require(operand)?)
        }
        DsnameOption::BaseDsname => Answer::Dataset(args.get(operand)?),
        DsnameOption::FwdRecovLsn => Answer::LogStream(args.get(operand)?),
        _ => return read_cvda(operand, option, &without_dfhvalue(&value.text)).map(Some),
    };
    Ok(Some(vec![DsnameCriterion { option, answer }]))
}

/// A criterion for each of the option's CVDAs that starts with `typed`.
fn read_cvda(
    operand: &Operand,
    option: DsnameOption,
    typed: &str,
) -> Result<Vec<DsnameCriterion>, CommandError> {
    let known = filter_words(&[option]);
    let criteria = criteria_starting_with(typed, &known);
    if criteria.is_empty() {
        let words: Vec<&str> = known.iter().map(|entry| entry.word).collect();
        let reason = format!(
            "in a list `{typed}` is a filter; use one of {}",
            words.join(", ")
        );
        return Err(CommandError::invalid(operand, reason));
    }
    Ok(criteria)
}
