//! Data set names as TSO writes them.

use super::error::CommandError;
use crate::engine::DatasetRef;
use crate::model::{Dsname, MemberName, Wildcard};
use crate::operands::Value;

/// Reads `name`, `name(member)` or `name(generation)`. Unless it is quoted, it gets the prefix.
pub fn read_dataset_ref(value: &Value, prefix: Option<Dsname>) -> Result<DatasetRef, CommandError> {
    let (name, parenthesized) = split_parentheses(&value.text);
    let dsname = match prefix {
        Some(prefix) if !value.quoted => prefix.join(name),
        _ => name.parse(),
    };
    let mut dataset = DatasetRef {
        dsname: dsname.map_err(|error| invalid_name(value, error.rule))?,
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
            .map_err(|error| invalid_name(value, &error.to_string()))?;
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

/// The name, and what stands in parentheses after it.
pub fn split_parentheses(text: &str) -> (&str, Option<&str>) {
    if let Some(unclosed) = text.trim().strip_suffix(')')
        && let Some((name, inside)) = unclosed.split_once('(')
    {
        return (name, Some(inside));
    }
    (text, None)
}

fn invalid_name(value: &Value, rule: &str) -> CommandError {
    let typed = value.text.to_uppercase();
    CommandError::syntax(format!("IKJ56709I INVALID DATA SET NAME, {typed}; {rule}"))
}
