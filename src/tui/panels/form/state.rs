//! What a form holds, and how it becomes commands.

use std::sync::Arc;

use super::field::{FormField, TICK};
use crate::command::layout::{Line, Span, Tone};
use crate::command::{Cell, Reply, Table};
use crate::model::Dsname;
use crate::progress::Progress;
use crate::tui::definition::{Definition, FieldDefinition};
use crate::tui::error::PanelError;
use crate::tui::panel::Context;
use crate::tui::request::{Command, Request};
use crate::tui::shared::SharedState;
use crate::tui::template::{Template, Variable, Variables};
use crate::tui::viewport::Viewport;
use crate::wording::joined;

/// A row of the form.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum FormRow {
    Blank,
    /// Two options side by side.
    Options {
        first: usize,
    },
    /// A line of the form's list.
    Listing(usize),
    Field(usize),
}

pub struct FormPanel {
    pub(super) definition: Arc<Definition>,
    /// The values that the form was opened with.
    about: Variables,
    /// The user's prefix, for the fields that take a data set name.
    prefix: Option<Dsname>,
    pub(super) fields: Vec<FormField>,
    /// The position of the field that has the cursor, or had it last.
    pub(super) current: usize,
    /// The list that the form shows above its fields, if its file names a command.
    pub(super) listing: Vec<Line>,
    /// The version of the session that the listing is of.
    pub(super) version: u64,
    pub(super) rows: Vec<FormRow>,
    pub(super) viewport: Viewport,
    pub(super) width: usize,
    pub(super) height: usize,
    /// Whether the command that is running is the form's own.
    pub(super) is_submitted: bool,
}

impl FormPanel {
    pub fn new(definition: Arc<Definition>, about: Variables, shared: &SharedState) -> Self {
        let mut panel = Self {
            definition: Arc::clone(&definition),
            about: with_settings(about, shared),
            prefix: shared.session.user().prefix,
            fields: Vec::new(),
            current: 0,
            listing: Vec::new(),
            version: shared.version,
            rows: Vec::new(),
            viewport: Viewport::default(),
            width: 0,
            height: 0,
            is_submitted: false,
        };
        let table = panel.read_listing(shared);
        for field in &definition.fields {
            let text = panel.initial_text(field, table.as_ref(), shared);
            let overtypes = shared.settings.value.overtype;
            panel
                .fields
                .push(FormField::new(field.clone(), text, overtypes));
        }
        panel
    }

    /// The first of these that the field has: a column of the listing, a default made from the
    /// values that the form was opened with, the remembered text, and a fixed default.
    fn initial_text(
        &self,
        field: &FieldDefinition,
        listing: Option<&Table>,
        shared: &SharedState,
    ) -> String {
        if let Some(key) = &field.fill
            && let Some(table) = listing
        {
            return column_values(table, key);
        }
        let has_default = field.default.is_complete(&self.about);
        let default_is_fixed = field.default.placeholders().is_empty();
        if has_default && !default_is_fixed {
            return field.default.text(&self.about);
        }
        if field.remember
            && let Some(remembered) = shared.recall(&self.memory_key(field))
        {
            return remembered.to_owned();
        }
        if has_default {
            field.default.text(&self.about)
        } else {
            String::new()
        }
    }

    fn memory_key(&self, field: &FieldDefinition) -> String {
        format!("{}.{}", self.definition.name, field.name)
    }

    /// Runs the command of the form's list, if it has one, and returns the rows.
    pub(super) fn read_listing(&mut self, shared: &SharedState) -> Option<Table> {
        self.version = shared.version;
        let template = self.definition.command.as_ref()?;
        if !template.is_complete(&self.about) {
            return None;
        }
        let command = Command::first_of(template, &self.about);
        let reply = command.look(&shared.session, &Progress::default());
        self.listing = listing_lines(&reply);
        reply.table
    }

    /// The values that the form was opened with, and those of its fields over them.
    pub(super) fn values(&self) -> Variables {
        let mut variables = self.about.clone();
        for field in &self.fields {
            let as_typed = Variable::Field(field.input.text());
            variables.set(&field.definition.name, field.variable().unwrap_or(as_typed));
            if let Ok(Some(name)) = field.dsname(self.prefix) {
                // The name keeps its member, or a command would act on the whole library.
                variables.set("dsname", Variable::Value(name.to_string()));
                variables.links.dsname = Some(name.dsname);
            }
        }
        if let Some(volser) = variables.text("volser") {
            variables.links.volser = volser.parse().ok();
        }
        variables
    }

    /// Puts the cursor on a field, ready to type over it. Does nothing if there is no such field.
    pub(super) fn focus_field(&mut self, index: usize, context: &mut Context) {
        let Some(field) = self.fields.get_mut(index) else {
            return;
        };
        field.reset_cursor();
        self.current = index;
        context.in_body = true;
        // What stands above the first field comes into sight with it, if there is room.
        if index == 0 {
            self.viewport.select(0);
        }
        let row = self
            .rows
            .iter()
            .position(|&row| row == FormRow::Field(index));
        self.viewport.select(row.unwrap_or(0));
    }

    /// Checks the fields for a template, and keeps those that are to be remembered. The cursor
    /// goes to a field that is wrong.
    pub(super) fn accept(
        &mut self,
        template: &Template,
        context: &mut Context,
    ) -> Result<(), PanelError> {
        for index in 0..self.fields.len() {
            if let Err(error) = self.fields[index].validate(self.prefix) {
                self.focus_field(index, context);
                return Err(error);
            }
        }
        if let Some(index) = self.blank_field_needed_by(template) {
            self.focus_field(index, context);
            let detail = format!("{} is blank", self.fields[index].definition.label);
            return Err(PanelError::new("Enter required field", detail));
        }
        let kept = self.fields.iter().filter(|field| field.definition.remember);
        let values = kept.map(|field| (self.memory_key(&field.definition), field.input.text()));
        context.shared.remember(values);
        Ok(())
    }

    fn blank_field_needed_by(&self, template: &Template) -> Option<usize> {
        let missing = template.check_complete(&self.values()).err()?;
        self.fields
            .iter()
            .position(|field| field.supplies(&missing.name))
    }

    /// Runs the commands of the fields that have been changed, and then the form's own.
    pub(super) fn submit(&mut self, context: &mut Context) -> Result<(), PanelError> {
        let submit = self.definition.submit.clone().unwrap_or_default();
        self.accept(&submit, context)?;

        let changed = self.fields.iter().filter(|field| field.is_changed());
        let field_templates = changed.filter_map(|field| field.definition.run.as_ref());
        let variables = self.values();
        let mut commands = Vec::new();
        for template in field_templates.chain([&submit]) {
            if template.is_complete(&variables) {
                commands.extend(Command::all_of(template, &variables));
            }
        }
        // Neighbouring fields may share a command, as the user and the system share LOGON.
        commands.dedup();

        for field in &mut self.fields {
            field.submitted_text = field.input.text();
        }
        self.is_submitted = true;
        let requests = commands.into_iter().map(|command| Request {
            variables: variables.clone(),
            ..Request::new(command)
        });
        context.run(requests.collect());
        Ok(())
    }
}

/// Adds the values that any form may start from.
fn with_settings(about: Variables, shared: &SharedState) -> Variables {
    let logon = &shared.session.logon;
    let settings = &shared.settings.value;
    about
        .with("user", logon.user)
        .with("system", logon.system)
        .with("theme", &shared.theme)
        .with("legend", if settings.legend { TICK } else { "" })
        .with("confirm", if settings.confirm { TICK } else { "" })
        .with("overtype", if settings.overtype { TICK } else { "" })
        .with("preview", if settings.preview { TICK } else { "" })
}

/// The values of a column, with blanks between them.
fn column_values(table: &Table, key: &str) -> String {
    let cells = (0..table.len()).filter_map(|row| table.get(row, key));
    joined(cells.filter(|cell| *cell != Cell::Blank))
}

/// A reply as `zplex run` prints it, without the count of its rows.
fn listing_lines(reply: &Reply) -> Vec<Line> {
    let mut output = Vec::new();
    // Writing to memory cannot fail.
    let _ = reply.write_text(&mut output);
    let mut lines = Vec::new();
    for text in String::from_utf8_lossy(&output).lines() {
        let is_heading = lines.is_empty() && reply.messages.is_empty();
        let tone = if is_heading {
            Tone::Heading
        } else {
            Tone::Value
        };
        lines.push(vec![Span::new(tone, text)]);
    }
    // The count is the last line of a table.
    if reply.table.is_some() {
        lines.pop();
    }
    lines
}
