//! What an option or a line command comes to for a given row or panel.

use super::definition::Choice;
use super::error::PanelError;
use super::request::{Command, Request};
use super::template::{MissingValueError, TYPED, Template, Variables};

/// The choices that can run with these values, given an operand if they need one.
pub fn applicable(mut choices: Vec<Choice>, variables: &Variables) -> Vec<Choice> {
    let with_operand = variables.clone().with_typed("?");
    choices.retain(|choice| choice.template_for(&with_operand).is_ok());
    choices
}

impl Choice {
    /// Its commands, or why it does not apply.
    pub fn requests(&self, variables: &Variables) -> Result<Vec<Request>, PanelError> {
        let template = self.template_for(variables)?;
        let mut requests = Vec::new();
        for command in Command::all_of(template, variables) {
            requests.push(Request {
                variables: variables.clone(),
                is_brief: self.done.is_some(),
                ..Request::new(command)
            });
        }
        if let Some(first) = requests.first_mut() {
            let question = self.confirm.as_ref();
            first.question = question.map(|question| question.text(variables));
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
            return Err(PanelError::new("Not available here", detail));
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
        PanelError::new("Not available here", format!("this row has no {lacking}"))
    }
}
