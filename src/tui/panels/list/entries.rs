//! What has been typed on the rows of a list, and reading it as commands with `=` and `//` blocks.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::tui::error::PanelError;
use crate::tui::input::TextField;

/// The slot of a row's line command.
pub const COMMAND_SLOT: usize = 0;
/// The columns that can be typed over have the slots from this one on.
pub const FIRST_OVERTYPE_SLOT: usize = COMMAND_SLOT + 1;

/// An input field of a list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct FieldId {
    pub line: usize,
    pub slot: usize,
}

impl FieldId {
    /// The field for a line's command.
    pub fn command_on(line: usize) -> Self {
        Self {
            line,
            slot: COMMAND_SLOT,
        }
    }
}

/// The fields that have been typed in.
pub type Entries = BTreeMap<FieldId, TextField>;

/// What is typed on one line, or on a block of them.
pub struct TypedCommand {
    pub lines: Range<usize>,
    pub slot: usize,
    pub text: String,
}

impl TypedCommand {
    fn in_field(field: FieldId, text: String) -> Self {
        Self {
            lines: field.line..field.line + 1,
            slot: field.slot,
            text,
        }
    }

    pub fn first_field(&self) -> FieldId {
        FieldId {
            line: self.lines.start,
            slot: self.slot,
        }
    }

    /// Whether it is a certain word in the line command field.
    pub fn is_line_command(&self, word: &str) -> bool {
        self.slot == COMMAND_SLOT && self.text.eq_ignore_ascii_case(word)
    }

    /// The block from this `//` to the closing one. The command may follow either of the two.
    fn closed_by(self, closing: Self) -> Self {
        Self {
            lines: self.lines.start..closing.lines.end,
            slot: closing.slot,
            text: if self.text.is_empty() {
                closing.text
            } else {
                self.text
            },
        }
    }

    /// Makes `X3` the command X on three lines, as far as the list has them.
    fn resolve_count(&mut self, line_count: usize) {
        if self.slot == COMMAND_SLOT
            && let Some(digits) = self.text.strip_prefix(['X', 'x'])
            && let Ok(count @ 1..) = digits.parse::<usize>()
        {
            let end = self.lines.start.saturating_add(count).min(line_count);
            self.lines.end = self.lines.end.max(end);
            self.text = "X".to_owned();
        }
    }

    /// Replaces `=` with `last`. Any other line command but `/` is kept in `last`.
    fn resolve_repeat(&mut self, last: &mut String) -> Result<(), PanelError> {
        if self.text == "=" {
            if last.is_empty() {
                let detail = "= repeats the line command before it";
                return Err(PanelError::new("No command to repeat", detail));
            }
            self.text.clone_from(last);
        } else if self.slot == COMMAND_SLOT && self.text != "/" {
            last.clone_from(&self.text);
        }
        Ok(())
    }
}

/// The commands from the top down. `last` is the line command that `=` repeats, and is kept up to
/// date.
pub fn read_commands(
    entries: &Entries,
    last: &mut String,
    line_count: usize,
) -> Result<Vec<TypedCommand>, PanelError> {
    let mut commands = Vec::new();
    let mut open_block: Option<TypedCommand> = None;
    for (field, input) in entries.iter().filter(|(_, input)| !input.is_blank()) {
        let text = input.text();
        let after_block_mark = match text.strip_prefix("//") {
            None if text.eq_ignore_ascii_case("XX") => Some("X"),
            rest => rest.map(str::trim),
        };
        let mut command = match (open_block.take(), after_block_mark) {
            (None, None) => TypedCommand::in_field(*field, text),
            (None, Some(rest)) => {
                open_block = Some(TypedCommand::in_field(*field, rest.to_owned()));
                continue;
            }
            (Some(opening), Some(rest)) => {
                let block = opening.closed_by(TypedCommand::in_field(*field, rest.to_owned()));
                if block.text.is_empty() {
                    return Err(incomplete_block(
                        "type the command after either //, as in //X",
                    ));
                }
                block
            }
            (Some(_), None) => {
                let detail = "a line command stands inside a block; \
                              blank it out, or close the block above it";
                return Err(PanelError::new("Command conflict", detail));
            }
        };
        command.resolve_repeat(last)?;
        command.resolve_count(line_count);
        commands.push(command);
    }
    if open_block.is_some() {
        return Err(incomplete_block(
            "type // on the last row of the block as well",
        ));
    }
    Ok(commands)
}

fn incomplete_block(advice: &str) -> PanelError {
    PanelError::new("Block command incomplete", advice)
}
