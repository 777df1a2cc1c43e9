//! How a form answers keys and clicks.

use std::sync::Arc;

use super::field::FormField;
use super::state::{FormPanel, FormRow};
use crate::command::{Field, Section};
use crate::tui::definition::{Choice, Definition};
use crate::tui::display::canvas::Canvas;
use crate::tui::display::frame::PanelTarget;
use crate::tui::error::PanelError;
use crate::tui::input::TextField;
use crate::tui::panel::{Context, DrawContext, Focus, Motion, Outcome, Panel, TOP_MARGIN};
use crate::tui::request::Request;
use crate::tui::scroll::Scroll;
use crate::tui::shared::SharedState;
use crate::tui::template::Variables;

impl Panel for FormPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn variables(&self) -> Variables {
        self.values()
    }

    fn position(&self) -> String {
        self.viewport.more_indicator()
    }

    fn draw(&self, canvas: &mut Canvas, context: DrawContext) {
        self.draw_body(canvas, context);
    }

    /// A field's help takes the place of the hint where it has no room under the form.
    fn hint(&self, focus: Focus) -> Option<String> {
        if focus == Focus::Body
            && let Some(field) = self.fields.get(self.current)
            && !field.definition.help.is_empty()
            && !self.has_room_for_help()
        {
            return Some(field.definition.help.clone());
        }
        self.definition.hint.clone()
    }

    fn help_at_cursor(&self) -> Option<Field> {
        self.fields.get(self.current).map(FormField::help)
    }

    fn help(&self) -> Option<Section> {
        Some(Section::Fields {
            title: "Fields".to_owned(),
            fields: self.fields.iter().map(FormField::help).collect(),
        })
    }

    fn starts_in_body(&self) -> bool {
        !self.fields.is_empty()
    }

    fn is_scrollable(&self) -> bool {
        self.viewport.is_scrollable()
    }

    fn resize(&mut self, width: usize, height: usize) {
        self.width = width;
        self.height = height;
        self.rows = self.arrange_rows();
        let room = height.saturating_sub(TOP_MARGIN + self.preview_height());
        self.viewport.fit(self.rows.len(), room);
    }

    fn field(&mut self) -> Option<&mut TextField> {
        let field = self.fields.get_mut(self.current)?;
        Some(&mut field.input)
    }

    fn edited(&mut self, _: &str, _: &mut Context) {
        if let Some(field) = self.fields.get_mut(self.current)
            && field.is_check()
        {
            field.keep_first_character();
        }
    }

    /// The fields and the command line form a ring.
    fn move_cursor(&mut self, motion: Motion, context: &mut Context) {
        let target = match motion {
            Motion::Left | Motion::Right => return,
            Motion::Down | Motion::NextField if context.in_body => Some(self.current + 1),
            Motion::Down | Motion::NextField => Some(0),
            Motion::Up | Motion::PreviousField if context.in_body => self.current.checked_sub(1),
            Motion::Up | Motion::PreviousField => self.fields.len().checked_sub(1),
        };
        // The cursor goes to the command line, unless there is a field at `target` to take it.
        context.in_body = false;
        if let Some(index) = target {
            self.focus_field(index, context);
        }
    }

    fn enter(&mut self, context: &mut Context) {
        if let Some(jump) = self.fields.iter_mut().find_map(FormField::take_jump) {
            context.run(vec![Request::typed(jump)]);
        } else if let Err(error) = self.submit(context) {
            context.show_message(error);
        }
    }

    fn click(&mut self, target: PanelTarget, context: &mut Context) {
        match target {
            PanelTarget::Submit => self.enter(context),
            PanelTarget::Item(index) => {
                if let Some(field) = self.fields.get_mut(index)
                    && field.is_check()
                {
                    field.toggle();
                }
                self.focus_field(index, context);
            }
            PanelTarget::Field { .. } | PanelTarget::Value { .. } | PanelTarget::Tile { .. } => {}
        }
    }

    fn run_option(
        &mut self,
        option: &Choice,
        typed: &str,
        context: &mut Context,
    ) -> Result<(), PanelError> {
        self.accept(&option.run, context)?;
        let variables = self.values().with_typed(typed);
        context.run(option.requests(&variables)?);
        Ok(())
    }

    /// Scrolls by a page, and puts the cursor on the first field that is then in sight.
    fn scroll(&mut self, scroll: Scroll, context: &mut Context) {
        self.viewport.scroll(scroll.by_page());
        for row in self.viewport.visible() {
            if let FormRow::Field(index) = self.rows[row] {
                self.focus_field(index, context);
                return;
            }
        }
    }

    fn command_ended(&mut self, outcome: Outcome, context: &mut Context) {
        if self.is_submitted && outcome == Outcome::Succeeded && self.definition.close {
            context.close();
        }
        self.is_submitted = false;
    }

    fn refresh(&mut self, shared: &SharedState) {
        if self.version != shared.version {
            self.read_listing(shared);
        }
    }
}
