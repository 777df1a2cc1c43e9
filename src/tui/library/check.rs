//! Checks that a list panel names only rows, columns and values that exist.

use super::source_file::SourceFile;
use crate::command::{ColumnNames, Condition, RowKind, row_kinds};
use crate::diagnostic::Diagnostic;
use crate::tui::definition::{ColumnDefinition, ColumnEntry, Definition, MESSAGE_COLUMN, View};
use crate::tui::rows::row_kind;
use crate::tui::template::{LINK_NAMES, TYPED, Template};

pub fn check_list(file: &SourceFile, panel: &Definition) -> Result<(), Diagnostic> {
    if panel.views.is_empty() || panel.rows.is_none() {
        let error = file.error_at("kind", "a list needs `rows` and `views`");
        let remedy = "add `rows: datasets` and `views: [{ name: All, columns: [name] }]`";
        return Err(error.remedy(remedy));
    }
    for view in &panel.views {
        let rows = panel.rows_of(view);
        let Some(kind) = row_kind(rows) else {
            let known: Vec<&str> = row_kinds().map(|kind| kind.name).collect();
            return Err(file.unknown_word("a kind of row", rows, &known));
        };
        check_columns(file, view, kind)?;
        for line in panel.lines_of(view) {
            check_placeholders(file, &line.run, kind)?;
        }
        for column in columns_of(view) {
            if let Some(overtype) = &column.overtype {
                check_placeholders(file, overtype, kind)?;
            }
            if let Some(terms) = &column.warn_if
                && let Err(error) = Condition::parse(terms, &ColumnNames::new(kind))
            {
                return Err(file.error_at("warn_if", error.to_string()));
            }
        }
    }
    Ok(())
}

fn check_columns(file: &SourceFile, view: &View, kind: &RowKind) -> Result<(), Diagnostic> {
    let mut named = Vec::new();
    for column in columns_of(view) {
        if let Some(fallback) = column.or {
            named.push(fallback);
        }
        named.push(column.key);
    }
    named.extend(view.details.clone());
    named.extend(view.across.clone());
    named.extend(view.totals.clone());

    let what = format!("a column of {}", kind.name);
    let known = column_keys(kind);
    for key in &named {
        file.check_known(&what, key, &known)?;
    }
    Ok(())
}

fn check_placeholders(
    file: &SourceFile,
    template: &Template,
    kind: &RowKind,
) -> Result<(), Diagnostic> {
    let what = format!("a value of a row of {}", kind.name);
    let mut known = column_keys(kind);
    known.extend(LINK_NAMES);
    known.push(TYPED);
    for name in template.placeholders() {
        file.check_known(&what, name, &known)?;
    }
    Ok(())
}

fn columns_of(view: &View) -> impl Iterator<Item = ColumnDefinition> {
    let entries = view.columns.iter().chain(&view.second_line);
    entries.map(ColumnEntry::definition)
}

fn column_keys(kind: &RowKind) -> Vec<&'static str> {
    let mut keys: Vec<&str> = kind.columns.iter().map(|column| column.key).collect();
    keys.push(MESSAGE_COLUMN);
    keys
}
