//! How a list answers keys and clicks.

use std::sync::Arc;
use std::time::Duration;

use super::areas::Aside;
use super::columns;
use super::criteria::TypedFilter;
use super::entries::{COMMAND_SLOT, FieldId};
use super::find::find;
use super::state::{ListPanel, Placement};
use crate::command::{Field, RowKind, Section};
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::choices::applicable;
use crate::tui::definition::{Choice, Definition};
use crate::tui::display::canvas::Canvas;
use crate::tui::display::frame::PanelTarget;
use crate::tui::error::PanelError;
use crate::tui::input::TextField;
use crate::tui::message::Message;
use crate::tui::panel::{Context, DrawContext, Effect, Focus, GatherRows, Motion, Outcome, Panel};
use crate::tui::panels::search::Search;
use crate::tui::rows::row_kind;
use crate::tui::scroll::{Amount, Scroll, Side};
use crate::tui::shared::SharedState;
use crate::tui::task::Activity;
use crate::tui::template::Variables;
use crate::wording::grouped;

impl ListPanel {
    fn set_filter(&mut self, filter: &str, shared: &SharedState) {
        let Some(kind) = self
            .row_kind()
            .filter(|_| self.criteria.filter.text != filter)
        else {
            return;
        };
        self.criteria.filter =
            TypedFilter::new(filter, &self.column_names(kind), self.shown_columns());
        self.rearrange_then(shared, |panel, _| panel.viewport.jump_to(0));
    }

    fn prepare_for_filter(&mut self) {
        let Some(list) = &self.list else {
            return;
        };
        let text = Arc::clone(&list.text);
        let columns = self.shown_columns();
        self.learning.start(move |_| text.learn_values(&columns));
    }

    /// Takes over the settings that decide what is drawn, and has the preview follow the cursor.
    fn follow_settings_and_cursor(&mut self, shared: &SharedState) {
        self.units = shared.units;
        self.preview_commands.clear();
        if shared.settings.value.preview {
            let own = self.definition.preview_of(self.view());
            self.preview_commands = shared.library.preview_of(&self.definition, own);
        }
        self.areas = self.areas_in(self.areas.width, self.areas.height);
        if let Aside::Preview(_) = self.areas.aside
            && let Some(row) = self.variables_on(self.viewport.cursor)
        {
            self.preview.follow(&self.preview_commands, &row, shared);
        }
    }

    /// Moves a filter that was begun on a row to the command line, where it belongs.
    fn move_filter_from_row(&mut self, context: &mut Context) {
        let field = self.field_under_cursor();
        let Some(text) = self.entries.get(&field).map(TextField::text) else {
            return;
        };
        // A slash on its own lists the row's actions, and two mark a block.
        if let Some(filter) = text.strip_prefix('/')
            && !filter.is_empty()
            && !filter.starts_with('/')
        {
            self.entries.remove(&field);
            self.set_filter(filter, context.shared);
            context.in_body = false;
            context.effects.push(Effect::SetCommandLine(text));
        }
    }

    fn last_field_on(&self, line: usize) -> FieldId {
        let slot = COMMAND_SLOT + self.overtype_columns().count();
        FieldId { line, slot }
    }

    /// The field that a motion from the command line leads to.
    fn field_entered(&self, motion: Motion) -> Option<FieldId> {
        let visible = self.viewport.visible();
        match motion {
            Motion::Down | Motion::NextField => Some(FieldId::command_on(visible.start)),
            Motion::PreviousField => Some(self.last_field_on(visible.end - 1)),
            Motion::Up | Motion::Left | Motion::Right => None,
        }
    }

    /// The field that a motion among the rows leads to; `None` for the command line. The arrows
    /// scroll, but Tab stays on the page.
    fn field_after(&self, motion: Motion) -> Option<FieldId> {
        let visible = self.viewport.visible();
        let mut field = self.field_under_cursor();
        match motion {
            Motion::Up => field.line = field.line.checked_sub(1)?,
            Motion::Down => field.line += 1,
            Motion::NextField if field < self.last_field_on(field.line) => field.slot += 1,
            Motion::NextField if field.line + 1 < visible.end => {
                field = FieldId::command_on(field.line + 1);
            }
            Motion::PreviousField if field.slot != COMMAND_SLOT => field.slot -= 1,
            Motion::PreviousField if field.line > visible.start => {
                field = self.last_field_on(field.line - 1);
            }
            Motion::NextField | Motion::PreviousField => return None,
            Motion::Left | Motion::Right => {}
        }
        Some(field)
    }

    fn focus_field(&mut self, field: FieldId, context: &mut Context) {
        self.viewport.select(field.line);
        self.slot = field.slot;
        context.in_body = true;
    }

    /// Discards all that is typed, and runs `command` on a line. Without a command, the line gets
    /// its usual action.
    fn click_line(&mut self, line: usize, command: Option<String>, context: &mut Context) {
        let field = FieldId::command_on(line);
        self.focus_field(field, context);
        self.entries.clear();
        if let Some(command) = command {
            self.entries.insert(field, TextField::new(&command));
        }
        self.enter(context);
    }
}

/// What the marks in a list mean.
fn marks_help() -> [Field; 3] {
    let unknown = "Not known: the source does not say. \
                   A blank means that the column does not apply.";
    [
        Field::new("?", unknown),
        Field::new("*", "In front of a row: the last change touched it."),
        Field::new("!", "After a value: it needs attention."),
    ]
}

impl Panel for ListPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn draw(&self, canvas: &mut Canvas, context: DrawContext) {
        self.draw_body(canvas, context);
    }

    fn variables(&self) -> Variables {
        let subject = self.list.as_ref().map_or("", |list| &list.table.subject);
        self.about.clone().with("subject", subject)
    }

    fn title(&self) -> String {
        let title = self.view().title.as_ref().unwrap_or(&self.definition.title);
        title.text(&self.variables())
    }

    fn position(&self) -> String {
        let Some(list) = &self.list else {
            return String::new();
        };
        let count = list.row_count();
        let rows_above = list.ranks_on(self.viewport.top).start;
        let first = if count == 0 { 0 } else { rows_above + 1 };
        format!("Row {} of {}", grouped(first as i64), grouped(count as i64))
    }

    fn line_commands(&self, shared: &SharedState) -> Vec<Choice> {
        match self.variables_on(self.viewport.cursor) {
            Some(row) => applicable(self.all_line_commands(shared), &row),
            None => Vec::new(),
        }
    }

    fn hint(&self, focus: Focus) -> Option<String> {
        if focus == Focus::Body
            && let Some(column) = self.column_of_slot(self.slot)
        {
            let choices = column.definition.choices.join(" or ");
            return Some(format!(
                "Type the first letters of {choices}, then press Enter."
            ));
        }
        self.definition.hint.clone()
    }

    fn help(&self) -> Option<Section> {
        let kind = self.list.as_ref()?.table.kind;
        let mut fields = Vec::new();
        for column in &self.columns {
            let help = match column.index {
                Some(index) => kind.columns[index].help,
                None => "What the row's last line command did.",
            };
            if !column.heading.is_empty() {
                fields.push(Field::new(&column.heading, help));
            }
        }
        fields.extend(marks_help());
        let title = format!("Columns of the {} view", self.view().name);
        Some(Section::Fields { title, fields })
    }

    /// A list that no command feeds is one to choose from.
    fn starts_in_body(&self) -> bool {
        (self.definition.start_on_row || self.command().is_none()) && self.line_count() > 0
    }

    fn row_kind(&self) -> Option<&'static RowKind> {
        match &self.list {
            Some(list) => Some(list.table.kind),
            None => row_kind(self.definition.rows_of(self.view())),
        }
    }

    fn datasets_on_show(&self) -> Option<GatherRows> {
        let list = self
            .list
            .clone()
            .filter(|list| list.table.links(0).dsname.is_some())?;
        Some(Box::new(move || {
            let rows = (0..list.line_count()).filter_map(|line| list.row_on(line));
            rows.map(|row| list.table.links(row)).collect()
        }))
    }

    fn reveal(&mut self, text: &str) {
        let Some(list) = &self.list else {
            return;
        };
        let hit = find(
            list,
            Search::for_text(text),
            &self.shown_columns(),
            0..list.row_count(),
        );
        if let Some(rank) = hit.rank {
            self.viewport.select(list.line_of(rank));
        }
    }

    fn is_scrollable(&self) -> bool {
        true
    }

    fn resize(&mut self, width: usize, height: usize) {
        self.areas = self.areas_in(width, height);
        let placement = Placement {
            view: self.view,
            width: self.areas.list_width,
            units: self.units,
        };
        if self.placement != Some(placement) {
            self.placement = Some(placement);
            self.columns = match &self.list {
                Some(list) => {
                    let wanted = [
                        self.criteria.deciding_columns(),
                        list.table.deciding_columns.clone(),
                    ]
                    .concat();
                    columns::place(self.view(), list, placement.width, self.units, &wanted)
                }
                None => Vec::new(),
            };
        }
        let room = self.areas.list_height.saturating_sub(self.header_height());
        self.viewport
            .fit(self.line_count(), room / self.view().row_height());
    }

    fn field(&mut self) -> Option<&mut TextField> {
        if self.line_count() == 0 {
            return None;
        }
        Some(self.entries.entry(self.field_under_cursor()).or_default())
    }

    fn edited(&mut self, command_line: &str, context: &mut Context) {
        if context.in_body {
            self.move_filter_from_row(context);
        } else if let Some(filter) = command_line.strip_prefix('/') {
            self.set_filter(filter.trim(), context.shared);
            if filter.is_empty() {
                self.prepare_for_filter();
            }
        }
    }

    fn move_cursor(&mut self, motion: Motion, context: &mut Context) {
        let target = if self.viewport.visible().is_empty() {
            None
        } else if context.in_body {
            self.field_after(motion)
        } else {
            self.field_entered(motion)
        };
        let Some(field) = target else {
            context.in_body = false;
            return;
        };
        self.focus_field(field, context);
        // Whichever field is entered, typing starts at its first character.
        for input in self.entries.values_mut() {
            input.move_to(0);
        }
    }

    fn enter(&mut self, context: &mut Context) {
        if let Err(error) = self.enter_rows(context) {
            context.show_message(error);
        }
    }

    fn escape(&mut self, context: &mut Context) -> bool {
        let is_filtered = !self.criteria.filter.is_empty();
        let is_busy = self.work.is_running() || self.saving.is_running();
        let has_typing = !self.entries.values().all(TextField::is_blank);
        if !is_filtered && !is_busy && !has_typing {
            return false;
        }
        if is_filtered {
            self.set_filter("", context.shared);
        } else if is_busy {
            self.work.cancel();
            self.saving.cancel();
            let detail = "the list may be out of date or out of order; REFRESH builds it again";
            context.show_message(Message::warning("Cancelled", detail));
        }
        self.entries.clear();
        true
    }

    fn click(&mut self, target: PanelTarget, context: &mut Context) {
        match target {
            PanelTarget::Field { line, slot } => self.focus_field(FieldId { line, slot }, context),
            PanelTarget::Item(line) => self.click_line(line, None, context),
            PanelTarget::Value { line, column } => {
                let clicked = self.columns.get(column);
                let command = clicked.and_then(|column| column.definition.click.clone());
                self.click_line(line, command, context);
            }
            PanelTarget::Submit | PanelTarget::Tile { .. } => {}
        }
    }

    fn scroll(&mut self, scroll: Scroll, context: &mut Context) {
        if context.in_body {
            self.viewport.scroll_from_cursor(scroll);
        } else {
            self.viewport.scroll(scroll);
        }
    }

    fn scroll_sideways(
        &mut self,
        side: Side,
        _: Amount,
        context: &mut Context,
    ) -> Result<(), PanelError> {
        self.show_neighbouring_view(side, context)
    }

    fn act(
        &mut self,
        action: Action,
        arguments: &Arguments,
        context: &mut Context,
    ) -> Result<(), PanelError> {
        self.primary_command(action, arguments, context)
    }

    fn command_ended(&mut self, outcome: Outcome, _: &mut Context) {
        self.queue.finish(outcome);
    }

    fn resume(&mut self, context: &mut Context) {
        if let Some(requests) = self.queue.start_next() {
            context.run(requests);
        }
    }

    fn refresh(&mut self, shared: &SharedState) {
        self.follow_settings_and_cursor(shared);
        if self.requested_version == Some(shared.version) || self.command().is_none() {
            return;
        }
        let is_first_build = self.requested_version.is_none();
        if is_first_build {
            self.reset_criteria();
        }
        self.rearrange(shared);
    }

    fn poll(&mut self, wait: Duration, context: &mut Context) -> Activity {
        while let Some(complete) = self.work.poll(wait) {
            complete(self, context);
        }
        if let Some(message) = self.saving.poll(wait) {
            context.show_message(message);
        }
        if let Some(list) = &self.list {
            self.totals.follow(list);
        }
        self.learning.poll(Duration::ZERO);
        let activity = self.work.activity().max(self.saving.activity());
        activity
            .max(self.learning.background_activity())
            .max(self.totals.poll(wait))
            .max(self.preview.poll(wait, &context.shared.library))
    }
}
