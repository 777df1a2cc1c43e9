//! Looking up a path such as `rows/0/name` in a reply.

use serde_json::Value;

use super::content::Reply;
use super::table::Table;
use super::totals::Totals;
use crate::tour::pick;

/// A reply's JSON. Rows that a path does not reach are never made.
pub struct ReplyValues<'a> {
    without_rows: Value,
    table: Option<&'a Table>,
}

impl<'a> ReplyValues<'a> {
    pub fn of(reply: &'a Reply) -> Self {
        let without_rows = Reply {
            table: None,
            ..reply.clone()
        };
        Self {
            without_rows: serde_json::to_value(without_rows).unwrap_or_default(),
            table: reply.table.as_ref(),
        }
    }

    pub fn at(&self, path: &str) -> Option<Value> {
        let parts: Vec<&str> = path.split('/').collect();
        if let ["rows", rest @ ..] = &parts[..]
            && let Some(table) = self.table
        {
            return in_rows(table, rest);
        }
        if let ["totals", rest @ ..] = &parts[..]
            && let Some(table) = self.table
        {
            return pick(&serde_json::to_value(Totals::of(table)).ok()?, rest);
        }
        pick(&self.without_rows, &parts)
    }
}

/// Follows the part of a path after `rows`: `#` is their count, `*` is every row, and a number is
/// one of them.
fn in_rows(table: &Table, path: &[&str]) -> Option<Value> {
    match path {
        ["#"] => Some(table.len().into()),
        [] => in_rows(table, &["*"]),
        ["*", rest @ ..] => (0..table.len())
            .map(|row| in_row(table, row, rest))
            .collect(),
        [index, rest @ ..] => in_row(table, index.parse().ok()?, rest),
    }
}

fn in_row(table: &Table, row: usize, path: &[&str]) -> Option<Value> {
    if row >= table.len() {
        return None;
    }
    // A path to one cell is answered without making the rest of the row.
    if let [key] = path
        && let Some(cell) = table.get(row, key)
    {
        return serde_json::to_value(cell).ok();
    }
    let object = serde_json::to_value(table.object(row)).ok()?;
    pick(&object, path)
}
