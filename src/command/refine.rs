//! WHERE, SORT and LIMIT, which every list takes.

use rayon::prelude::*;

use super::conditions::Condition;
use super::language::{Args, CommandError, Kind, Operand, Spec};
use super::reply::{Cell, ColumnNames, Notice, Reply, RowKind, SortKey, Table};
use crate::operands::Value;
use crate::wording::{counted, joined};

pub const WHERE: Operand = Operand::keyword(
    "WHERE",
    Kind::Terms,
    "Only the rows that meet these terms, as in WHERE('tracks>1000 dsorg=PO*').",
)
.refines();

pub const SORT: Operand = Operand::keyword(
    "SORT",
    Kind::Columns,
    "Order the rows by these columns; A or D after one makes it ascend or descend.",
)
.refines();

pub const LIMIT: Operand = Operand::keyword(
    "LIMIT",
    Kind::Number,
    "At most this many rows. The totals are of all.",
)
.refines();

/// Applies those of the three that were given to the list in a reply. A command that reads one of
/// them itself declares an operand of its own with that word.
pub fn apply(spec: &Spec, args: &Args, mut reply: Reply) -> Result<Reply, CommandError> {
    let is_given = |operand: &&Operand| spec.operands.contains(operand) && args.has(operand);
    let Some(first_given) = [WHERE, SORT, LIMIT].iter().find(is_given) else {
        return Ok(reply);
    };
    let Some(mut table) = reply.table.take() else {
        if !reply.ok {
            return Ok(reply);
        }
        return Err(CommandError::invalid(
            first_given,
            "it goes with a list, and this gives none",
        ));
    };
    if spec.operands.contains(&WHERE)
        && let Some(condition) = condition(args, &WHERE, table.kind)?
    {
        let count = table.len();
        let rows = condition.rows_in(&table, args.progress);
        if rows.is_empty() && count > 0 {
            let mut detail = format!("none of {} meets {}", counted(count, "row"), terms(args));
            let unknown = count_with_unknown(&table, &condition.columns());
            if unknown > 0 {
                detail += &format!(", but for {unknown} a value is not known");
            }
            reply = reply.notice(Notice::new("No row meets the terms", detail));
        }
        table = table.select(rows);
        table.deciding_columns.extend(condition.columns());
        table.subject = format!("{} where {}", table.subject, terms(args))
            .trim()
            .to_owned();
    }
    if args.has(&SORT) {
        let keys = sort_keys(args, table.kind)?;
        table
            .deciding_columns
            .extend(keys.iter().map(|key| key.column));
        let rows = table.sorted(&keys);
        table = table.select(rows);
    }
    if let Some(count) = args.get(&LIMIT)? {
        table = table.limited(count);
    }
    reply.table = Some(table);
    Ok(reply)
}

/// How many rows have an unknown value in any of some columns.
fn count_with_unknown(table: &Table, columns: &[usize]) -> usize {
    let has_unknown = |&row: &usize| {
        columns
            .iter()
            .any(|&column| table.cell(row, column) == Cell::Unknown)
    };
    (0..table.len()).into_par_iter().filter(has_unknown).count()
}

/// The condition that an operand gives, over rows of some kind.
pub fn condition(
    args: &Args,
    operand: &Operand,
    kind: &'static RowKind,
) -> Result<Option<Condition>, CommandError> {
    if !args.has(operand) {
        return Ok(None);
    }
    match Condition::parse(&terms(args), &ColumnNames::new(kind)) {
        Ok(condition) => Ok(Some(condition)),
        Err(error) => Err(CommandError::invalid(operand, error)),
    }
}

/// The text of WHERE. Without quotes around all of it, its words have come as values of their own.
pub fn terms(args: &Args) -> String {
    let as_typed = |value: &Value| {
        if value.quoted {
            format!("\"{}\"", value.text)
        } else {
            value.text.clone()
        }
    };
    match args.values(&WHERE) {
        [only] => only.text.trim().to_owned(),
        several => joined(several.iter().map(as_typed)),
    }
}

pub fn sort_keys(args: &Args, kind: &'static RowKind) -> Result<Vec<SortKey>, CommandError> {
    let names = ColumnNames::new(kind);
    let mut words = Vec::new();
    for value in args.values(&SORT) {
        // Quotes hold either one heading, such as 'Free cyl', or all the words.
        match names.column(&value.text) {
            Ok(_) => words.push(value.text.as_str()),
            Err(_) => words.extend(value.text.split_whitespace()),
        }
    }
    names
        .sort_keys(words.into_iter())
        .map_err(|error| CommandError::invalid(&SORT, error))
}
