//! What an option or a line command comes to for a given row or panel.

use super::definition::Choice;
use super::error::PanelError;
use super::request::{Command, Request};
use super::template::{MissingValueError, TYPED, Template, Variable, Variables};
use crate::command::{Call, Group, Links, Shape};

/// Stands for an operand that has yet to be typed. Any text would do but an empty one.
const SOME_OPERAND: &str = "?";

/// The choices that can run with these values, given an operand if they need one.
pub fn applicable(mut choices: Vec<Choice>, variables: &Variables) -> Vec<Choice> {
    let with_operand = variables.clone().with_typed(SOME_OPERAND);
    choices.retain(|choice| choice.template_for(&with_operand).is_ok());
    choices
}

impl Choice {
    /// Its commands, or why it does not apply.
    pub fn requests(&self, variables: &Variables) -> Result<Vec<Request>, PanelError> {
        let template = self.template_for(variables)?;
        let commands = Command::all_of(template, variables);
        check_nothing_overridden(template, variables, &commands)?;
        let object = if runs_command_from_row(template, variables) {
            Links::default()
        } else {
            variables.links
        };
        let mut requests = Vec::new();
        for command in commands {
            requests.push(Request {
                variables: variables.clone(),
                object,
                is_brief: self.done.is_some(),
                ..Request::new(command)
            });
        }
        if let Some(first) = requests.first_mut() {
            let question = self.confirm.as_ref();
            first.question = question.map(|question| question.text(variables));
            let risk = self
                .risk
                .as_ref()
                .filter(|risk| risk.is_complete(variables));
            first.risk = risk.map(|risk| risk.text(variables));
            first.edits = self.edits;
            first.note.clone_from(&self.note);
        }
        Ok(requests)
    }

    /// The template to run, if the choice applies and has all its values.
    fn template_for(&self, variables: &Variables) -> Result<&Template, PanelError> {
        self.check_only(variables)?;
        let template = match &self.without {
            Some(without) if !variables.has(TYPED) => without,
            _ => &self.run,
        };
        match template.check_complete(variables) {
            Ok(()) => Ok(template),
            Err(missing) => Err(self.explain(&missing)),
        }
    }

    /// Checks the `only` key. A value that is unknown rules nothing out.
    fn check_only(&self, variables: &Variables) -> Result<(), PanelError> {
        for (key, allowed) in &self.only {
            let Some(value) = variables.text(key) else {
                continue;
            };
            if allowed.iter().any(|word| word.eq_ignore_ascii_case(value)) {
                continue;
            }
            let allowed = allowed.join(" or ");
            let detail = format!("{} is for rows with {key} {allowed}", self.name);
            return Err(PanelError::not_available(detail));
        }
        Ok(())
    }

    fn explain(&self, missing: &MissingValueError) -> PanelError {
        if missing.name == TYPED {
            let key = self.full_key();
            let detail = format!("{key} needs something after it. {}", self.help);
            return PanelError::new("Operand missing", detail);
        }
        let lacking = match missing.name.as_str() {
            "dsname" => "data set",
            "volser" => "volume",
            other => other,
        };
        PanelError::not_available(format!("this row has no {lacking}"))
    }
}

/// Whether a template runs a whole command that stands in a column of the row, such as the cure for
/// a fault. That command names its own object, and so is not confined to the row's.
fn runs_command_from_row(template: &Template, variables: &Variables) -> bool {
    let mut names = template.placeholders().into_iter();
    names.any(|name| name != TYPED && matches!(variables.get(name), Some(Variable::Syntax(_))))
}

/// Of an operand that is given twice the last counts, so what is typed after a key could take the
/// place of the row's own data set, volume or region. That is refused.
fn check_nothing_overridden(
    template: &Template,
    variables: &Variables,
    commands: &[Command],
) -> Result<(), PanelError> {
    let without_typed = variables.clone().with_typed("");
    // The check compares the commands with and without what was typed, so there must be both.
    if !variables.has(TYPED) || !template.is_complete(&without_typed) {
        return Ok(());
    }
    let plain_commands = Command::all_of(template, &without_typed);
    for (plain, full) in plain_commands.iter().zip(commands) {
        if let Some(plain) = plain.as_call()
            && let Some(full) = full.as_call()
        {
            check_keeps_names(plain, full)?;
        }
    }
    Ok(())
}

/// Checks that `full`, the call with what was typed, names the same objects as `plain`, the call
/// without it.
fn check_keeps_names(plain: &Call, full: &Call) -> Result<(), PanelError> {
    // Different commands cannot be compared, and a list command changes nothing.
    if plain.spec != full.spec || plain.spec.group == Group::Lists {
        return Ok(());
    }
    for given in plain.operands() {
        let operand = given.operand;
        let is_object_keyword = operand.shape != Shape::Positional && operand.kind.is_object();
        if is_object_keyword && full.values_of(operand) != given.values {
            let detail = format!("{} comes from the row, and cannot be typed", operand.name());
            return Err(PanelError::not_available(detail));
        }
    }
    Ok(())
}
