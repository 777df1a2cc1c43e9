//! What the text that is typed on one row comes to.

use super::queue::RowCommand;
use crate::command::{Cell, Group, Kind, Shape, Spec, Table, find_spec};
use crate::operands::first_word;
use crate::tui::actions::Binding;
use crate::tui::choose::choose;
use crate::tui::definition::{Choice, ColumnDefinition, Definition};
use crate::tui::error::PanelError;
use crate::tui::request::{Command, Request};
use crate::tui::template::{CommandText, LINK_NAMES, Variable, Variables};

/// The values of a row: its links, and those of its cells that are known.
pub fn row_variables(table: &Table, row: usize) -> Variables {
    let mut variables = Variables::of_links(table.links(row));
    for (index, column) in table.kind.columns.iter().enumerate() {
        let cell = table.cell(row, index);
        if cell != Cell::Unknown && !LINK_NAMES.contains(&column.key) {
            variables.set(column.key, Variable::of_cell(&cell));
        }
    }
    variables
}

/// What a row is called: its data set, or else its name.
pub fn row_name(row: &Variables) -> Option<&str> {
    row.text("dsname").or(row.text("name"))
}

/// The command for a word that is typed over a value.
pub fn overtype(
    column: &ColumnDefinition,
    text: &str,
    row: Variables,
) -> Result<RowCommand, PanelError> {
    let word = choose(&column.choices, text)?;
    let template = column.overtype.clone().unwrap_or_default();
    let commands = Command::all_of(&template, &row.with_typed(word));
    Ok(RowCommand {
        requests: commands.into_iter().map(Request::new).collect(),
        done: "NORMAL".to_owned(),
    })
}

/// The command for text in a row's line command field. `choices` are the list's line commands.
pub fn line_command(
    text: &str,
    row: Variables,
    choices: &[Choice],
    panel: &Definition,
) -> Result<RowCommand, PanelError> {
    let (word, operands) = first_word(text);
    if let Some(choice) = choices.iter().find(|choice| choice.matches(word)) {
        return of_choice(choice, operands, row);
    }
    if is_for_the_command_line(text, &row, panel) {
        return Ok(RowCommand {
            requests: vec![Request::typed(text)],
            done: String::new(),
        });
    }
    on_the_rows_name(word, operands, row_name(&row).unwrap_or_default())
}

fn of_choice(choice: &Choice, operands: &str, row: Variables) -> Result<RowCommand, PanelError> {
    let mut variables = row.with_typed(operands);
    // In `B /(MEM1)` the slash stands for the row's data set.
    if let Some(after_slash) = operands.strip_prefix("/(")
        && let Some(member) = after_slash.strip_suffix(')')
    {
        variables = variables.with("member", member);
    }
    Ok(RowCommand {
        requests: choice.requests(&variables)?,
        done: choice.done.clone().unwrap_or_default(),
    })
}

/// Whether text on a row has no use for the row's name: a jump, SORT, UNDO, or a command that
/// names its own object.
fn is_for_the_command_line(text: &str, row: &Variables, panel: &Definition) -> bool {
    let (word, operands) = first_word(text);
    // A word of one or two letters on a row is more likely a mistyped line command.
    let is_action = word.len() > 2 && Binding::of_word(word).is_some();
    if text.starts_with('=') || is_action || panel.option_for(word).is_some() {
        return true;
    }
    let Ok(spec) = find_spec(text) else {
        return false;
    };
    if operands.contains('/') {
        return false;
    }
    operands.starts_with('\'') || !takes_row(spec, row)
}

/// Whether a command's first operand is of the kind that a row stands for.
fn takes_row(spec: &Spec, row: &Variables) -> bool {
    let mut operands = spec.operands.iter();
    let Some(first) = operands.find(|operand| operand.shape == Shape::Positional) else {
        return false;
    };
    // A list such as VOLUMES means the same on a row as anywhere else.
    if spec.group == Group::Lists && !first.required {
        return false;
    }
    match first.kind {
        Kind::TsoName | Kind::FullName => row.has("dsname"),
        Kind::Volser => row.has("volser") && !row.has("dsname"),
        _ => false,
    }
}

/// As in ISPF, any other word is a command to run on the row's name.
fn on_the_rows_name(verb: &str, operands: &str, name: &str) -> Result<RowCommand, PanelError> {
    let text = with_name(verb, operands, name);
    let Ok(spec) = find_spec(text.syntax()) else {
        let verb = verb.to_uppercase();
        let detail = format!("{verb} is not one; type / on the row to see them all");
        return Err(PanelError::new("Invalid line command", detail));
    };
    let mut request = Request::new(Command::of_text(&text));
    if spec.deletes {
        request.question = Some(format!("Delete {name}?"));
    }
    Ok(RowCommand {
        requests: vec![request],
        done: format!("{} done", spec.title()),
    })
}

/// A command with the name in the place of its slash, or else as its first operand. A member in
/// parentheses after the slash goes inside the name's apostrophes.
fn with_name(verb: &str, operands: &str, name: &str) -> CommandText {
    let mut text = CommandText::of_syntax(&format!("{verb} "));
    let Some((before, after)) = operands.split_once('/') else {
        push_quoted(&mut text, name);
        text.push_syntax(&format!(" {operands}"));
        return text;
    };
    let member_length = match after.find(')') {
        Some(closing) if after.starts_with('(') => closing + 1,
        _ => 0,
    };
    let (member, after_member) = after.split_at(member_length);
    text.push_syntax(before);
    push_quoted(&mut text, &format!("{name}{member}"));
    text.push_syntax(after_member);
    text
}

fn push_quoted(text: &mut CommandText, value: &str) {
    text.push_syntax("'");
    text.push_value(value);
    text.push_syntax("'");
}
