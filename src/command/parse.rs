//! Matches the words of a line to a command and its operands.

use super::words::{self, Value, Word};
use super::{Args, Kind, Operand, Refusal, Shape, Spec, abbreviates, in_full, specs};
use crate::diagnostic::closest;
use crate::progress::Progress;

/// TSO commands that zplex lacks, each with what serves instead.
const STAND_INS: [(&str, &str); 4] = [
    ("LISTCat", "DSLIST and INFO"),
    ("LISTDs", "INFO"),
    ("LISTALc", "DDLIST"),
    ("HDELete", "DELETE"),
];

/// Text as one value, whatever it holds.
pub fn quote(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}

/// The line without its label and its lead-in, if it has them.
fn bare(line: &str) -> &str {
    let is_label = |label: &str| {
        label.len() <= 31
            && label.starts_with(|first: char| first.is_ascii_alphabetic())
            && label.chars().all(|c| c.is_ascii_alphanumeric())
    };
    let line = line.trim();
    let mut line = line
        .split_once(':')
        .filter(|(label, _)| is_label(label))
        .map_or(line, |(_, rest)| rest.trim_start());
    for lead_in in ["TSO", "EXEC", "CICS", "CEMT"] {
        if let Some((_, rest)) = line
            .split_once(char::is_whitespace)
            .filter(|(word, _)| word.eq_ignore_ascii_case(lead_in))
        {
            line = rest.trim_start();
        }
    }
    line
}

/// The command that a line begins with. It is found even if the operands are malformed.
pub fn find_spec(line: &str) -> Result<&'static Spec, Refusal> {
    let mut heads = bare(line)
        .split_whitespace()
        .map(|word| word.split(['(', '=', ',']).next().unwrap_or_default());
    let (verb, second) = (
        heads.next().unwrap_or_default(),
        heads.next().unwrap_or_default(),
    );
    let parts = |spec: &Spec| {
        spec.words
            .split_once(' ')
            .map_or((spec.words, None), |(verb, object)| (verb, Some(object)))
    };
    let with_verb = specs().filter(|spec| abbreviates(parts(spec).0, verb));
    let with_object = with_verb.clone().find(|spec| {
        parts(spec)
            .1
            .is_some_and(|object| abbreviates(object, second))
    });
    with_object
        .or_else(|| with_verb.clone().find(|spec| parts(spec).1.is_none()))
        .ok_or_else(|| {
            let objects: Vec<String> = with_verb
                .clone()
                .filter_map(|spec| parts(spec).1.map(in_full))
                .collect();
            let (verb, second) = (verb.to_uppercase(), second.to_uppercase());
            Refusal::Syntax(match (objects.join(", "), second.as_str()) {
                (objects, _) if objects.is_empty() && verb.is_empty() => {
                    "IKJ56701I MISSING COMMAND".to_owned()
                }
                (objects, _) if objects.is_empty() => {
                    let instead = STAND_INS
                        .iter()
                        .find(|(absent, _)| abbreviates(absent, &verb))
                        .map(|(_, present)| format!("; zplex has {present} for that"));
                    let advice = instead.unwrap_or_else(|| {
                        suggestion(&verb, specs().map(|spec| in_full(parts(spec).0)))
                    });
                    format!("IKJ56500I COMMAND {verb} NOT FOUND{advice}")
                }
                (objects, "") => {
                    format!("IKJ56701I MISSING OPERAND AFTER {verb}; use one of {objects}")
                }
                (objects, second) => {
                    format!("IKJ56712I INVALID KEYWORD, {second}; use one of {objects}")
                }
            })
        })
}

fn suggestion(typed: &str, known: impl Iterator<Item = String>) -> String {
    let known: Vec<String> = known
        .filter(|word| word.get(..1) == typed.get(..1))
        .collect();
    let begun = known
        .iter()
        .map(String::as_str)
        .find(|word| typed.len() > 1 && word.starts_with(typed));
    begun
        .or_else(|| closest(typed, known.iter().map(String::as_str)))
        .map(|word| format!("; did you mean {word}?"))
        .unwrap_or_default()
}

pub fn parse<'a>(
    spec: &'static Spec,
    line: &str,
    progress: &'a Progress,
) -> Result<Args<'a>, Refusal> {
    let mut args = Args::new(progress);
    let mut words = words::read(bare(line));
    // A function call, as in LISTA('sys*','dd.'), gives the operands in the order declared.
    if let Some(values) = words.next().transpose()?.and_then(|verb| verb.values) {
        if let Some(extra) = values.get(
            spec.operands
                .iter()
                .take_while(|operand| operand.shape != Shape::Flag)
                .count(),
        ) {
            return Err(Refusal::Syntax(format!(
                "IKJ56712I INVALID KEYWORD, {}",
                extra.text
            )));
        }
        for (operand, value) in spec
            .operands
            .iter()
            .zip(values)
            .filter(|(_, value)| !value.text.is_empty())
        {
            args.set(operand, vec![value]);
        }
    }
    if spec.words.contains(' ') {
        match (
            words.next().transpose()?.and_then(|second| second.values),
            spec.object(),
        ) {
            (Some(values), Some(operand)) => args.set(operand, values),
            (Some(_), None) => {
                return Err(Refusal::Syntax(format!(
                    "IKJ56712I INVALID KEYWORD, {} takes no value in brackets",
                    spec.title()
                )));
            }
            (None, _) => {}
        }
    }
    loop {
        let positional = spec
            .operands
            .iter()
            .find(|operand| operand.shape == Shape::Positional && !args.has(operand));
        let Some(word) = words.next().transpose()? else {
            break;
        };
        if let Some(operand) = positional.filter(|operand| operand.kind == Kind::Rest) {
            args.set(operand, vec![Value::read(word.rest)]);
            break;
        }
        let (operand, values) = place(spec, positional, word)?;
        args.set(operand, values);
    }
    check(spec, &args)?;
    Ok(args)
}

/// Which operand a word is, and its values. `positional` is the next positional operand that is still to come.
fn place(
    spec: &'static Spec,
    positional: Option<&'static Operand>,
    word: Word,
) -> Result<(&'static Operand, Vec<Value>), Refusal> {
    let keywords = spec
        .operands
        .iter()
        .filter(|operand| operand.shape != Shape::Positional);
    let mut named = keywords
        .clone()
        .filter(|operand| !word.head.quoted && abbreviates(operand.word, &word.head.text));
    let wrong_shape = if word.values.is_some() {
        Shape::Flag
    } else {
        Shape::Keyword
    };
    // A name that must be given may look like a flag, as in LISTDSI DIR.
    let reserved = word.values.is_none() && positional.is_some_and(|operand| operand.required);
    if let Some(operand) = named
        .clone()
        .find(|operand| operand.shape != wrong_shape)
        .filter(|_| !reserved)
    {
        return Ok((operand, word.values.unwrap_or_default()));
    }
    let message = match (positional, word.values, named.next()) {
        (Some(operand), Some(values), _) if word.raw.starts_with('(') => {
            return Ok((operand, values));
        }
        (Some(operand), values, _)
            if values.is_none()
                || matches!(operand.kind, Kind::TsoName | Kind::FullName | Kind::Path) =>
        {
            return Ok((operand, vec![Value::read(word.raw)]));
        }
        (_, None, Some(operand)) => {
            format!(
                "IKJ56701I MISSING VALUE OF {}; write {}",
                operand.name(),
                operand.syntax()
            )
        }
        (_, Some(_), Some(operand)) => {
            format!(
                "IKJ56712I INVALID KEYWORD, {}; {} takes no value",
                word.raw,
                operand.name()
            )
        }
        (_, _, None) => {
            let typed = word.head.text.to_uppercase();
            format!(
                "IKJ56712I INVALID KEYWORD, {}{}",
                word.raw.to_uppercase(),
                suggestion(&typed, keywords.map(Operand::name))
            )
        }
    };
    Err(Refusal::Syntax(message))
}

fn check(spec: &Spec, args: &Args) -> Result<(), Refusal> {
    let lacks_value = |operand: &&Operand| {
        let wanted = operand.required || (operand.shape == Shape::Keyword && args.has(operand));
        wanted && args.values(operand).is_empty()
    };
    if let Some(operand) = spec.operands.iter().find(lacks_value) {
        return Err(Refusal::missing(operand));
    }
    let is_chosen = |operand: &&Operand| {
        args.has(operand) && (operand.shape != Shape::Either || args.values(operand).is_empty())
    };
    let chosen: Vec<&Operand> = spec
        .operands
        .iter()
        .filter(|operand| operand.choice.is_some())
        .filter(is_chosen)
        .collect();
    for (index, operand) in chosen.iter().enumerate() {
        if let Some(other) = chosen[..index]
            .iter()
            .find(|other| other.choice == operand.choice)
        {
            return Err(Refusal::exclusive(other, operand));
        }
    }
    Ok(())
}
