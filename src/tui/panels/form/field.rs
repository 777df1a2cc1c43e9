//! One field of a form: what it holds, and the value that this comes to.

use crate::command::{Field, read_dataset_ref};
use crate::engine::DatasetRef;
use crate::model::Dsname;
use crate::operands::Value;
use crate::tui::choose::choose;
use crate::tui::definition::FieldDefinition;
use crate::tui::error::PanelError;
use crate::tui::input::TextField;
use crate::tui::template::Variable;
use crate::tui::width::cells;

/// What a check field holds when it is ticked.
pub const TICK: &str = "/";

pub struct FormField {
    pub definition: FieldDefinition,
    pub input: TextField,
    /// What it held when the form opened, or was last submitted.
    pub submitted_text: String,
    /// Whether typing at its start goes over its text, as on a 3270, and does not replace it.
    overtypes: bool,
}

impl FormField {
    pub fn new(definition: FieldDefinition, text: String, overtypes: bool) -> Self {
        let mut field = Self {
            definition,
            input: TextField::default(),
            submitted_text: text.clone(),
            overtypes,
        };
        field.set_text(&text);
        field
    }

    pub fn is_check(&self) -> bool {
        self.definition.check.is_some()
    }

    pub fn is_changed(&self) -> bool {
        self.input.text() != self.submitted_text
    }

    /// Puts text in the field, ready to be typed over. A tick or one of some choices is always
    /// replaced as a whole.
    fn set_text(&mut self, text: &str) {
        self.input = if !self.overtypes || self.is_check() || !self.definition.choices.is_empty() {
            TextField::selected(text)
        } else {
            TextField::new(text)
        };
    }

    /// Trims the text, and puts the cursor at its start.
    pub fn reset_cursor(&mut self) {
        self.set_text(&self.input.text());
    }

    pub fn toggle(&mut self) {
        self.set_text(if self.input.is_blank() { TICK } else { "" });
    }

    /// Cuts what has been typed into a check field to its one character.
    pub fn keep_first_character(&mut self) {
        let first: String = self.input.untrimmed().chars().take(1).collect();
        // A wide or zero-width character would not show in the field's one cell.
        let fits = first.is_empty() || cells(&first) == 1;
        self.set_text(if fits { &first } else { TICK });
    }

    /// Its value for a command. The word of a check field or of a choice comes from the panel
    /// file, and so is syntax; what the user has typed never is.
    pub fn variable(&self) -> Result<Variable, PanelError> {
        let text = self.input.text();
        if let Some([ticked, clear]) = &self.definition.check {
            let word = if text.is_empty() { clear } else { ticked };
            return Ok(Variable::Syntax(word.clone()));
        }
        if self.definition.unquote {
            return Ok(Variable::Value(Value::read(&text).text));
        }
        if text.is_empty() || self.definition.choices.is_empty() {
            return Ok(Variable::Field(text));
        }
        let word = choose(&self.definition.choices, &text)?;
        Ok(Variable::Syntax(word.to_owned()))
    }

    /// The full name in a field that takes a data set name; `None` for any other field, or a
    /// blank one.
    pub fn dsname(&self, prefix: Option<Dsname>) -> Result<Option<DatasetRef>, PanelError> {
        let text = self.input.text();
        if !self.definition.dsname || text.is_empty() {
            return Ok(None);
        }
        let name = read_dataset_ref(&Value::read(&text), prefix).map_err(PanelError::other)?;
        Ok(Some(name))
    }

    /// Checks what it holds, and shows that as it has been understood: a choice in full, say.
    pub fn validate(&mut self, prefix: Option<Dsname>) -> Result<(), PanelError> {
        // The name is read only for its error.
        self.dsname(prefix)?;
        let variable = self.variable()?;
        if self.is_check() {
            self.reset_cursor();
        } else {
            self.set_text(variable.text());
        }
        Ok(())
    }

    /// Whether it gives the value of a placeholder.
    pub fn supplies(&self, placeholder: &str) -> bool {
        self.definition.name == placeholder || (self.definition.dsname && placeholder == "dsname")
    }

    /// As in ISPF, a jump such as `=3.4` may be typed in any field. This takes it out, and puts
    /// back what it was typed over.
    pub fn take_jump(&mut self) -> Option<String> {
        let text = self.input.text();
        if !text.starts_with('=') {
            return None;
        }
        let typed = without_leftover(&text, &self.submitted_text);
        let jump = typed.split(' ').next().unwrap_or_default().to_owned();
        self.input = TextField::new(&self.submitted_text);
        Some(jump)
    }

    pub fn help(&self) -> Field {
        let mut text = self.definition.help.clone();
        if !self.definition.choices.is_empty() {
            text = format!("{text} One of {}.", self.definition.choices.join(", "));
        }
        Field::new(&self.definition.label, text.trim())
    }
}

/// A jump without the end of the old text that it has not covered: `=V` typed over `PAY.PROD`
/// leaves `=VY.PROD`.
fn without_leftover<'a>(text: &'a str, old_text: &str) -> &'a str {
    const SHORTEST_JUMP: usize = "=V".len();
    for length in SHORTEST_JUMP..old_text.len() {
        if let Some((jump, leftover)) = text.split_at_checked(length)
            && old_text.get(length..) == Some(leftover)
        {
            return jump;
        }
    }
    text
}
