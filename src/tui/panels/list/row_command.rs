//! What the text that is typed on one row comes to.

use super::queue::RowCommand;
use super::slash::{SlashRow, default_to_owner, has_slash, owner_of};
use crate::command::{Call, Group, Kind, Links, Shape, Spec, find_spec, split_lead_in};
use crate::operands::first_word;
use crate::tui::actions::{Action, Binding};
use crate::tui::choose::choose;
use crate::tui::definition::{Choice, ColumnDefinition, Definition};
use crate::tui::error::PanelError;
use crate::tui::request::{Command, Request};
use crate::tui::template::{TYPED, Variables};

/// A shorter word on a row is more likely a mistyped line command than one of the panels' actions.
const MIN_ACTION_LENGTH: usize = 3;

/// Line commands of ISPF that zplex lacks, each with what serves instead.
const SUBSTITUTES: [(&str, &str); 6] = [
    (
        "Z",
        "a library here never needs compressing; F frees its unused space",
    ),
    (
        "CO",
        "to copy, AL allocates a data set like this one, and REPRO IDS(/) ODS('new') copies its records",
    ),
    (
        "MO",
        "R renames a data set, and HMIGRATE and HRECALL move it off its volume and back",
    ),
    (
        "P",
        "there is no printer; PRINT IDS(/) and B show the records, and SAVE writes a list to a file",
    ),
    (
        "PX",
        "M lists the members, and SAVE writes that list to a file",
    ),
    (
        "RS",
        "statistics cannot be reset; they come from the description",
    ),
];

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
    let is_jump = text.starts_with('=');
    let is_action = word.len() >= MIN_ACTION_LENGTH && Binding::of_word(word).is_some();
    if is_jump || is_action || panel.option_for(word).is_some() {
        return Ok(as_on_the_command_line(text));
    }
    let Ok(spec) = find_spec(text) else {
        let word = word.to_uppercase();
        if let Some((_, advice)) = SUBSTITUTES.iter().find(|(absent, _)| *absent == word) {
            return Err(PanelError::new("Not simulated", *advice));
        }
        let detail = format!("{word} is not one; type / on the row to see them all");
        return Err(PanelError::new("Invalid line command", detail));
    };
    match call_about_row(spec, text, row.links)? {
        Some(call) => of_call(call, &row),
        None if spec.group == Group::Changes => change_without_slash(text, row.links),
        None => Ok(as_on_the_command_line(text)),
    }
}

/// A change that does not take the row still happens in the row's job or region. One that names
/// nothing at all, as COLDSTART may, needs the row of a job or a region.
fn change_without_slash(text: &str, row: Links) -> Result<RowCommand, PanelError> {
    let mut call = Call::parse(text).map_err(PanelError::other)?;
    let mut operands = call.operands().iter();
    let names_an_object = operands.any(|given| given.operand.kind.is_object());
    let is_job_or_region = row.dsname.is_none() && row.ddname.is_none() && owner_of(row).is_some();
    if !names_an_object && !is_job_or_region {
        return Err(wrong_row("the command has no use for this row"));
    }
    default_to_owner(&mut call, row);
    Ok(RowCommand {
        requests: vec![Request::new(Command::Call(call))],
        done: String::new(),
    })
}

fn of_choice(choice: &Choice, operands: &str, row: Variables) -> Result<RowCommand, PanelError> {
    let placeholders = choice.run.placeholders();
    let (in_parentheses, typed) = split_slash(operands);
    let takes_operands = || placeholders.contains(&TYPED) || opens_a_panel(choice, &row);
    if !typed.is_empty() && !takes_operands() {
        let detail = format!("{} takes nothing after it", choice.full_key());
        return Err(PanelError::new("Invalid line command", detail));
    }
    let mut variables = row.with_typed(typed);
    // `/(...)` names the member if the row or the command has one, and otherwise becomes part of
    // the data set's name.
    if let Some(part) = in_parentheses {
        if variables.has("member") || placeholders.contains(&"member") {
            variables = variables.with("member", part);
        } else if let Some(dsname) = variables.links.dsname {
            variables = variables.with("dsname", format!("{dsname}({part})"));
        }
    }
    Ok(RowCommand {
        requests: choice.requests(&variables)?,
        done: choice.done.clone().unwrap_or_default(),
    })
}

/// Takes a leading slash, which stands for the row, off some operands. Returns the member or the
/// generation of `/(...)`, and the other operands.
fn split_slash(operands: &str) -> (Option<&str>, &str) {
    let (first, rest) = operands.split_once(' ').unwrap_or((operands, ""));
    if first == "/" {
        return (None, rest.trim());
    }
    let after_opening = first.strip_prefix("/(");
    match after_opening.and_then(|text| text.strip_suffix(')')) {
        Some(inside) => (Some(inside), rest.trim()),
        None => (None, operands),
    }
}

/// A panel gets all the values of the row, and so may have a use for what was typed.
fn opens_a_panel(choice: &Choice, row: &Variables) -> bool {
    matches!(
        Command::first_of(&choice.run, row),
        Command::Action(Action::Panel, _)
    )
}

/// A jump, SORT, UNDO, or a command that names its own object.
fn as_on_the_command_line(text: &str) -> RowCommand {
    RowCommand {
        requests: vec![Request::typed(text)],
        done: String::new(),
    }
}

/// A command with a slash where the row goes; `None` if it has no use for the row. As in ISPF, a
/// command without a slash gets the row as its first operand.
fn call_about_row(spec: &Spec, text: &str, row: Links) -> Result<Option<Call>, PanelError> {
    let (_, command) = split_lead_in(text);
    let (verb, operands) = first_word(command);
    if let Ok(call) = Call::parse(text) {
        if has_slash(&call) {
            return Ok(Some(call));
        }
        let names_its_own_object = operands.starts_with('\'') && call.check().is_ok();
        if names_its_own_object {
            return Ok(None);
        }
    }
    if !takes_row(spec, row)? {
        return Ok(None);
    }
    let call = Call::parse(&format!("{verb} / {operands}"));
    call.map(Some).map_err(PanelError::other)
}

/// Whether the row can be a command's first operand. It is an error if a change needs a data set or
/// a volume and the row is none: left without the row, `DELETE PURGE` would take PURGE for a name.
fn takes_row(spec: &Spec, row: Links) -> Result<bool, PanelError> {
    let mut operands = spec.operands.iter();
    let Some(first) = operands.find(|operand| operand.shape == Shape::Positional) else {
        return Ok(false);
    };
    // A list such as VOLUMES means the same on a row as anywhere else.
    if spec.group == Group::Lists && !first.required {
        return Ok(false);
    }
    let is_cics_file = row.region.is_some() && row.ddname.is_some();
    let is_volume = row.volser.is_some() && row.dsname.is_none();
    let takes_dataset = first.kind.names_dataset();
    let takes_volume = first.kind == Kind::Volser;
    if spec.group == Group::Changes {
        if takes_dataset && row.dsname.is_none() {
            return Err(wrong_row("this row has no data set"));
        }
        if takes_dataset && is_cics_file {
            let reason = "this row is a CICS file, and / stands for its data set";
            return Err(wrong_row(reason));
        }
        if takes_volume && !is_volume {
            return Err(wrong_row("this row is no volume"));
        }
    }
    Ok((takes_dataset && row.dsname.is_some()) || (takes_volume && is_volume))
}

fn wrong_row(reason: &str) -> PanelError {
    PanelError::not_available(format!("{reason}; Home goes to the command line"))
}

fn of_call(mut call: Call, row: &Variables) -> Result<RowCommand, PanelError> {
    let slash_row = SlashRow {
        links: row.links,
        name: row.text("member").or(row_name(row)).unwrap_or_default(),
    };
    let name = slash_row.fill(&mut call)?;
    let spec = call.spec;
    let mut request = Request::new(Command::Call(call));
    request.object = row.links;
    if spec.deletes {
        request.question = Some(match row.links.volser {
            Some(volser) => format!("Delete {name} on {volser}?"),
            None => format!("Delete {name}?"),
        });
    }
    Ok(RowCommand {
        requests: vec![request],
        done: format!("{} done", spec.title()),
    })
}
