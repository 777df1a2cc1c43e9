//! Data set names as TSO writes them.

use super::error::CommandError;
use crate::engine::DatasetRef;
use crate::model::{Dsname, Level, MemberName, Wildcard};
use crate::operands::Value;

/// Reads `name`, `name(member)` or `name(generation)`. Unless it is quoted, it gets the prefix.
pub fn read_dataset_ref(value: &Value, prefix: Option<Dsname>) -> Result<DatasetRef, CommandError> {
    let (name, parenthesized) = split_parentheses(&value.text);
    let prefix = prefix.filter(|_| !value.quoted);
    let dsname = match prefix {
        Some(prefix) => prefix.join(name),
        None => name.parse(),
    };
    let dsname = dsname.map_err(|error| {
        let mut rule = error.rule.to_string();
        if let Some(prefix) = prefix.filter(|_| name.parse::<Dsname>().is_ok()) {
            rule +=
                &format!(" with the prefix {prefix}, which quotes or PROFILE NOPREFIX leave out");
        }
        CommandError::invalid_name(&value.text, &rule)
    });
    let mut dataset = DatasetRef {
        dsname: dsname?,
        member: None,
        generation: None,
    };
    let Some(parenthesized) = parenthesized else {
        return Ok(dataset);
    };
    if let Ok(generation) = parenthesized.parse() {
        dataset.generation = Some(generation);
    } else {
        let member = parenthesized
            .parse::<MemberName>()
            .map_err(|error| CommandError::invalid_name(&value.text, &error.to_string()))?;
        dataset.member = Some(member);
    }
    Ok(dataset)
}

/// Like [`read_dataset_ref`], but what stands in the parentheses may be a pattern for members.
pub fn read_member_pattern(
    value: &Value,
    prefix: Option<Dsname>,
) -> Result<(DatasetRef, Option<Wildcard>), CommandError> {
    let (name, Some(inside)) = split_parentheses(&value.text) else {
        return Ok((read_dataset_ref(value, prefix)?, None));
    };
    if !inside.contains(['*', '%']) {
        return Ok((read_dataset_ref(value, prefix)?, None));
    }
    let library = Value {
        text: name.to_owned(),
        quoted: value.quoted,
    };
    Ok((
        read_dataset_ref(&library, prefix)?,
        Some(Wildcard::new(inside)),
    ))
}

/// Reads a name that may hold `*`, `**` and `%`. Unless it is quoted, it gets the prefix.
pub fn read_generic_name(value: &Value, prefix: Option<Dsname>) -> Result<Level, CommandError> {
    let full_name = match prefix {
        Some(prefix) if !value.quoted => format!("{prefix}.{}", value.text),
        _ => value.text.clone(),
    };
    let level = full_name.parse::<Level>();
    level.map_err(|error| CommandError::invalid_name(&value.text, &error.to_string()))
}

/// Whether the name in a value, apart from its member, has a wildcard.
pub fn is_generic_name(value: &Value) -> bool {
    let (name, _) = split_parentheses(&value.text);
    name.contains(['*', '%'])
}

/// The name, and what stands in parentheses after it.
pub fn split_parentheses(text: &str) -> (&str, Option<&str>) {
    if let Some(unclosed) = text.trim().strip_suffix(')')
        && let Some((name, inside)) = unclosed.split_once('(')
    {
        return (name, Some(inside));
    }
    (text, None)
}

/// A name without the `/password` that TSO lets follow it. No password is checked here.
pub fn without_password(value: &Value) -> Value {
    match value.text.rsplit_once('/') {
        Some((name, _)) if !value.quoted && !name.is_empty() => Value::read(name),
        _ => value.clone(),
    }
}
