//! Laying out and drawing a form.

use super::field::FormField;
use super::state::{FormPanel, FormRow};
use crate::command::layout::{Line, Span, Tone, hang, leader, wrap};
use crate::tui::display::canvas::{Area, Canvas, GAP, MARGIN, truncate, within_margins};
use crate::tui::display::frame::{ClickTarget, PanelTarget};
use crate::tui::display::theme::Role;
use crate::tui::panel::{DrawContext, TOP_MARGIN};
use crate::tui::request::{Command, preview};
use crate::tui::width::cells;
use crate::wording::joined;

/// The column in which labels, check boxes and the listing start.
const LEFT: usize = 3;
/// A check box's label starts this far from the box.
const CHECK_LABEL_OFFSET: usize = 3;
const OPTIONS_PER_ROW: usize = 2;
/// The columns before which the keys of a row's options end.
const OPTION_KEY_ENDS: [usize; OPTIONS_PER_ROW] = [8, 46];
/// The room for an option's key, all of which can be clicked.
const OPTION_KEY_WIDTH: usize = 5;
const DEFAULT_FIELD_WIDTH: u8 = 8;
/// The blank between the longest label and the end of its leader dots.
const BLANK_AFTER_LABEL: usize = 1;
/// A field's note stands at least this far from the start of the field, so that notes line up.
const NOTE_OFFSET: usize = 14;
/// With less room than this, a note that does not fit is left out and not cut.
const MIN_NOTE_WIDTH: usize = 36;
/// The rows for the command that a form builds, and the rule above it.
const PREVIEW_HEIGHT: usize = 3;
/// The blank rows above that rule, and those under a field's help.
const BLANK_ABOVE_PREVIEW: usize = 1;
const BLANK_UNDER_HELP: usize = 1;

/// An option as the top of the form lists it.
struct ListedOption<'a> {
    key: String,
    name: &'a str,
    target: ClickTarget,
}

impl FormPanel {
    fn listed_options(&self) -> Vec<ListedOption<'_>> {
        let mut options = Vec::new();
        if let Some(name) = &self.definition.submit_name {
            options.push(ListedOption {
                key: "blank".to_owned(),
                name,
                target: ClickTarget::Panel(PanelTarget::Submit),
            });
        }
        for option in self.definition.visible_options() {
            options.push(ListedOption {
                key: option.full_key(),
                name: &option.name,
                target: ClickTarget::Command(Command::Typed(option.full_key())),
            });
        }
        options
    }

    /// The options, the listing and the fields, with a blank row after each of the first two.
    pub(super) fn arrange_rows(&self) -> Vec<FormRow> {
        let mut rows = Vec::new();
        for first in (0..self.listed_options().len()).step_by(OPTIONS_PER_ROW) {
            rows.push(FormRow::Options { first });
        }
        if !rows.is_empty() {
            rows.push(FormRow::Blank);
        }
        if !self.listing.is_empty() {
            rows.extend((0..self.listing.len()).map(FormRow::Listing));
            rows.push(FormRow::Blank);
        }
        for (index, field) in self.fields.iter().enumerate() {
            if field.definition.gap {
                rows.push(FormRow::Blank);
            }
            rows.push(FormRow::Field(index));
        }
        rows
    }

    pub(super) fn preview_height(&self) -> usize {
        if self.definition.show_command {
            PREVIEW_HEIGHT
        } else {
            0
        }
    }

    /// Whether the help for the current field has room under the form.
    pub(super) fn has_room_for_help(&self) -> bool {
        let mut rows_needed = TOP_MARGIN + self.rows.len() + self.field_help().len();
        if self.definition.show_command {
            rows_needed += BLANK_ABOVE_PREVIEW + PREVIEW_HEIGHT;
        }
        rows_needed + BLANK_UNDER_HELP <= self.height
    }

    /// The help for the current field, wrapped to the width.
    fn field_help(&self) -> Vec<Line> {
        let Some(field) = self.fields.get(self.current) else {
            return Vec::new();
        };
        let mut help = field.definition.help.clone();
        if help.is_empty() {
            return Vec::new();
        }
        if field.is_check() {
            help.push_str(" Type / to tick it, or a blank to clear it.");
        }
        wrap(&help, Tone::Note, within_margins(self.width))
    }

    pub(super) fn draw_body(&self, canvas: &mut Canvas, context: DrawContext) {
        let visible = self.rows.get(self.viewport.visible()).unwrap_or_default();
        for (&row, y) in visible.iter().zip(TOP_MARGIN..) {
            match row {
                FormRow::Blank => {}
                FormRow::Options { first } => self.draw_options(canvas, first, y),
                FormRow::Listing(index) => canvas.put_line(LEFT, y, &self.listing[index]),
                FormRow::Field(index) => {
                    let cursor_x = self.draw_field(canvas, index, y);
                    if context.has_cursor && index == self.current {
                        canvas.place_cursor(cursor_x, y);
                    }
                }
            }
        }
        if context.has_cursor && self.has_room_for_help() {
            let help = self.field_help();
            let top = canvas
                .height()
                .saturating_sub(help.len() + BLANK_UNDER_HELP);
            canvas.put_lines(MARGIN, top, &help);
        }
        if self.definition.show_command {
            self.draw_preview(canvas);
        }
    }

    fn draw_options(&self, canvas: &mut Canvas, first: usize, y: usize) {
        let options = self.listed_options().into_iter().skip(first);
        for (option, key_end) in options.zip(OPTION_KEY_ENDS) {
            canvas.put_right(key_end, y, &option.key, Role::Key);
            let end = canvas.put(key_end + GAP, y, option.name, Role::Name);
            let start = key_end - OPTION_KEY_WIDTH;
            canvas.on_click(Area::row(start, y, end - start), option.target);
        }
    }

    /// Draws the command that Enter would run, under the fields.
    fn draw_preview(&self, canvas: &mut Canvas) {
        let Some(submit) = &self.definition.submit else {
            return;
        };
        let command = joined(preview(submit, &self.values()).split_whitespace());
        let label = vec![Span::new(Tone::Heading, "Enter runs  ")];
        let width = within_margins(canvas.width());
        let lines = hang(label, &command, Tone::Value, width);

        let under_fields = TOP_MARGIN + self.viewport.visible().len() + BLANK_ABOVE_PREVIEW;
        let y = under_fields.min(canvas.height().saturating_sub(PREVIEW_HEIGHT));
        canvas.rule(y);
        canvas.put_lines(MARGIN, y + 1, &lines);
    }

    /// Whether a field is drawn as a box before its label, as ISPF draws check fields. In a
    /// command's form they stand after their labels instead, in line with the other operands.
    fn is_check_box(&self, field: &FormField) -> bool {
        field.is_check() && !self.definition.show_command
    }

    fn label_width(&self) -> usize {
        let labelled = self.fields.iter().filter(|field| !self.is_check_box(field));
        let widths = labelled.map(|field| cells(&field.definition.label));
        widths.max().unwrap_or(0) + BLANK_AFTER_LABEL
    }

    /// Draws a field with its label, and returns the column of its cursor.
    fn draw_field(&self, canvas: &mut Canvas, index: usize, y: usize) -> usize {
        let field = &self.fields[index];
        let label = &field.definition.label;
        let target = ClickTarget::Panel(PanelTarget::Item(index));
        if self.is_check_box(field) {
            canvas.put(LEFT + CHECK_LABEL_OFFSET, y, label, Role::Label);
            let width_with_label = CHECK_LABEL_OFFSET + cells(label);
            canvas.on_click(Area::row(LEFT, y, width_with_label), target);
            return canvas.field(Area::row(LEFT, y, 1), &field.input, '_');
        }

        // In ISPF the dots end in a colon before a value, and in another dot before an input field.
        let prompt = leader(label, self.label_width()).replace(':', ".");
        let x = canvas.put(LEFT, y, &prompt, Role::Label);
        let width = field_width(field).min(canvas.width().saturating_sub(x + MARGIN));
        let area = Area::row(x, y, width);
        canvas.on_click(area, target);
        let note_x = x + width.max(NOTE_OFFSET) + GAP;
        draw_note(canvas, note_x, y, &self.note_for(field));
        canvas.field(area, &field.input, '_')
    }

    /// What stands beside a field. A command's form has many fields, and says less of each.
    fn note_for(&self, field: &FormField) -> String {
        let definition = &field.definition;
        if !self.definition.show_command {
            definition.help.clone()
        } else if field.is_check() {
            format!("(/) {}", first_clause(&definition.help))
        } else if definition.choices.is_empty() {
            first_clause(&definition.help).to_owned()
        } else {
            definition.choices.join(", ")
        }
    }
}

fn field_width(field: &FormField) -> usize {
    let default = if field.is_check() {
        1
    } else {
        DEFAULT_FIELD_WIDTH
    };
    field.definition.width.unwrap_or(default).into()
}

/// Cuts a note to the room that there is, or leaves it out. The help under the form has all of it.
fn draw_note(canvas: &mut Canvas, x: usize, y: usize, note: &str) {
    let least_width = cells(note).min(MIN_NOTE_WIDTH);
    if x + least_width < canvas.width() {
        let room = canvas.width() - x - MARGIN;
        canvas.put(x, y, &truncate(note, room), Role::Dim);
    }
}

fn first_clause(help: &str) -> &str {
    let mut clause = help;
    for separator in [". ", "; ", ": ", ", which", ", the"] {
        if let Some((before, _)) = clause.split_once(separator) {
            clause = before;
        }
    }
    clause.trim_end_matches('.')
}
