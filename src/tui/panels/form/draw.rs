//! Drawing an entry panel.

use super::{COMMAND_LINES, FormPanel, Item};
use crate::command::layout::{Line, Tone, hang, leader};
use crate::tui::canvas::{Canvas, Spot, cut};
use crate::tui::definition::FieldDefinition;
use crate::tui::panel::Panel;
use crate::tui::theme::Role;

/// Asides stand at least this far from the start of their fields.
const ASIDE_AFTER: usize = 14;
/// With less room than this, an aside that does not fit is left out and not cut.
const LEAST_ASIDE: usize = 36;

impl FormPanel {
    pub(super) fn draw_body(&self, canvas: &mut Canvas, focused: bool) {
        let options = self.options();
        for (item, y) in self
            .items
            .get(self.viewport.visible())
            .unwrap_or_default()
            .iter()
            .zip(1..)
        {
            match *item {
                Item::Blank => {}
                Item::Options(first) => {
                    for ((key, name), x) in options.iter().skip(first).zip([8, 46]) {
                        canvas.put_right(x, y, key, Role::Key);
                        let end = canvas.put(x + 2, y, name, Role::Name);
                        canvas.spot(
                            x - 5,
                            y,
                            end + 5 - x,
                            if key == "blank" {
                                Spot::Item(usize::MAX, 0)
                            } else {
                                Spot::Command(key.clone())
                            },
                        );
                    }
                }
                Item::Field(index) => {
                    self.draw_field(canvas, index, y, focused && index == self.current)
                }
                Item::Listed(index) => canvas.put_line(3, y, &self.listed[index]),
            }
        }
        let help = if focused && self.has_room_for_help() {
            self.field_help()
        } else {
            Vec::new()
        };
        help.iter()
            .zip(canvas.height().saturating_sub(help.len() + 1)..)
            .for_each(|(line, y)| canvas.put_line(1, y, line));
        if let Some(submit) = self
            .definition
            .submit
            .as_ref()
            .filter(|_| self.definition.show_command)
        {
            let (mut lines, y) = (
                Vec::new(),
                (self.viewport.visible().len() + 2)
                    .min(canvas.height().saturating_sub(COMMAND_LINES)),
            );
            let command = submit
                .fill_loosely(&self.variables())
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ");
            hang(
                &mut lines,
                vec![(Tone::Heading, "Enter runs  ".to_owned())],
                Tone::Value,
                &command,
                canvas.width().saturating_sub(2),
            );
            canvas.rule(y);
            lines
                .iter()
                .zip(y + 1..)
                .for_each(|(line, y)| canvas.put_line(1, y, line));
        }
    }

    /// ISPF puts a check field before its label. In a command's form it stands in line with the other operands.
    fn is_check_box(&self, field: &FieldDefinition) -> bool {
        field.check.is_some() && !self.definition.show_command
    }

    /// The help for the field under the cursor, set to the width.
    fn field_help(&self) -> Vec<Line> {
        let mut lines = Vec::new();
        if let Some(field) = self
            .definition
            .fields
            .get(self.current)
            .filter(|field| !field.help.is_empty())
        {
            let tick = if field.check.is_some() {
                " Type / to tick it, or a blank to clear it."
            } else {
                ""
            };
            hang(
                &mut lines,
                Vec::new(),
                Tone::Note,
                &format!("{}{tick}", field.help),
                self.size.0.saturating_sub(2),
            );
        }
        lines
    }

    /// Whether that help has room under the form; if not, its start is the hint.
    pub(super) fn has_room_for_help(&self) -> bool {
        let command = if self.definition.show_command {
            COMMAND_LINES + 1
        } else {
            0
        };
        1 + self.items.len() + command + self.field_help().len() < self.size.1
    }

    fn draw_field(&self, canvas: &mut Canvas, index: usize, y: usize, focused: bool) {
        let (definition, field) = (&self.definition.fields[index], &self.fields[index]);
        if self.is_check_box(definition) {
            canvas.field((3, y), 1, field, '_', focused);
            canvas.put(6, y, &definition.label, Role::Label);
            return canvas.spot(3, y, definition.label.len() + 3, Spot::Item(index, 0));
        }
        let labels = self
            .definition
            .fields
            .iter()
            .filter(|field| !self.is_check_box(field))
            .map(|field| field.label.chars().count());
        let x = canvas.put(
            3,
            y,
            &leader(&definition.label, labels.max().unwrap_or(0) + 1).replace(':', "."),
            Role::Label,
        );
        let width =
            usize::from(
                definition
                    .width
                    .unwrap_or(if definition.check.is_some() { 1 } else { 8 }),
            )
            .min(canvas.width().saturating_sub(x + 1));
        canvas.field((x, y), width, field, '_', focused);
        canvas.spot(x, y, width, Spot::Item(index, 0));
        let aside = match (&definition.check, &definition.choices[..]) {
            _ if !self.definition.show_command => definition.help.clone(),
            (Some(_), _) => format!("(/) {}", first_clause(&definition.help)),
            (None, []) => first_clause(&definition.help).to_owned(),
            (None, choices) => choices.join(", "),
        };
        // Asides start in one column. The help under the form has whatever is cut or left out here.
        let x = x + width.max(ASIDE_AFTER) + 2;
        if x + aside.chars().count().min(LEAST_ASIDE) < canvas.width() {
            canvas.put(
                x,
                y,
                &cut(&aside, canvas.width().saturating_sub(x + 1)),
                Role::Dim,
            );
        }
    }
}

fn first_clause(help: &str) -> &str {
    [". ", "; ", ": ", ", which", ", the"]
        .iter()
        .fold(help, |text, end| text.split(end).next().unwrap_or(text))
        .trim_end_matches('.')
}
