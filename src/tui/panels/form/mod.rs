//! Entry panels: options, fields to fill in, and the command that they come to.

mod draw;

use std::sync::Arc;

use crate::command::layout::{Line, Tone};
use crate::command::read_dataset_ref;
use crate::command::{self, Cell, Field, Section, Table, in_full};
use crate::model::Dsname;
use crate::operands::Value;
use crate::progress::Progress;
use crate::tui::actions::Action;
use crate::tui::canvas::Canvas;
use crate::tui::definition::{Choice, Definition, FieldDefinition, choose};
use crate::tui::message::Message;
use crate::tui::panel::{Context, Effect, Motion, Panel, Request, World};
use crate::tui::template::{Template, Variables};
use crate::tui::text_field::TextField;
use crate::tui::viewport::{Amount, Viewport};

/// The lines kept for the command that a form builds.
const COMMAND_LINES: usize = 3;

/// A line of the form.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Item {
    Blank,
    /// Two options, from this one on.
    Options(usize),
    Field(usize),
    /// A line of the form's list.
    Listed(usize),
}

pub struct FormPanel {
    definition: Arc<Definition>,
    about: Variables,
    prefix: Option<Dsname>,
    fields: Vec<TextField>,
    /// What each field held when it was last acted on.
    applied: Vec<String>,
    current: usize,
    listed: Vec<Line>,
    seen: u64,
    items: Vec<Item>,
    viewport: Viewport,
    size: (usize, usize),
    submitted: bool,
}

fn field_for(definition: &FieldDefinition, text: &str) -> TextField {
    if definition.choices.is_empty() && definition.check.is_none() {
        TextField::new(text)
    } else {
        TextField::offering(text)
    }
}

fn explained(field: &FieldDefinition) -> Field {
    let choices = if field.choices.is_empty() {
        String::new()
    } else {
        format!(" One of {}.", field.choices.join(", "))
    };
    Field::new(&field.label, format!("{}{choices}", field.help).trim())
}

impl FormPanel {
    pub fn new(definition: Arc<Definition>, about: Variables, world: &World) -> Self {
        let mut panel = Self {
            definition,
            about: world.variables(about),
            prefix: world.session.user().prefix,
            fields: Vec::new(),
            applied: Vec::new(),
            current: 0,
            listed: Vec::new(),
            seen: 0,
            items: Vec::new(),
            viewport: Viewport::default(),
            size: (0, 0),
            submitted: false,
        };
        let table = panel.read_list(world);
        let initial = |field: &FieldDefinition| {
            let column = field
                .fill
                .as_ref()
                .zip(table.as_ref())
                .map(|(key, table)| (0..table.len()).filter_map(|row| table.get(row, key)));
            let filled = column.map(|cells| {
                cells
                    .filter(|cell| *cell != Cell::Blank)
                    .map(|cell| cell.to_string())
                    .collect::<Vec<_>>()
                    .join(" ")
            });
            let given = field
                .default
                .fill(&panel.about)
                .ok()
                .filter(|_| !field.default.holes().is_empty());
            let remembered = world
                .remembered
                .value
                .fields
                .get(&panel.memory_key(field))
                .filter(|_| field.remember)
                .cloned();
            filled
                .or(given)
                .or(remembered)
                .unwrap_or_else(|| field.default.fill(&panel.about).unwrap_or_default())
        };
        panel.applied = panel.definition.fields.iter().map(initial).collect();
        panel.fields = panel
            .definition
            .fields
            .iter()
            .zip(&panel.applied)
            .map(|(field, text)| field_for(field, text))
            .collect();
        panel
    }

    fn memory_key(&self, field: &FieldDefinition) -> String {
        format!("{}.{}", self.definition.name, field.name)
    }

    fn read_list(&mut self, world: &World) -> Option<Table> {
        self.seen = world.version;
        let reply = command::look_at_line(
            &world.session,
            &self.definition.command.as_ref()?.fill(&self.about).ok()?,
            &Progress::default(),
        );
        let mut text = Vec::new();
        reply.write_text(&mut text).ok()?;
        let tone = |index: usize| {
            if index == 0 && reply.messages.is_empty() {
                Tone::Heading
            } else {
                Tone::Value
            }
        };
        self.listed = String::from_utf8_lossy(&text)
            .lines()
            .enumerate()
            .map(|(index, line)| vec![(tone(index), line.to_owned())])
            .collect();
        self.listed
            .truncate(self.listed.len() - usize::from(reply.table.is_some()));
        reply.table
    }

    fn value(&self, index: usize) -> Result<String, String> {
        let (definition, text) = (&self.definition.fields[index], self.fields[index].text());
        match &definition.check {
            Some([ticked, clear]) => Ok(if text.is_empty() { clear } else { ticked }.clone()),
            None if definition.unquote => Ok(Value::read(&text).text),
            None if text.is_empty() || definition.choices.is_empty() => Ok(text),
            None => choose(&definition.choices, &text).map(str::to_owned),
        }
    }

    /// What a field that takes a data set name comes to; `None` for any other field, or a blank one.
    fn full_name(&self, index: usize) -> Option<Result<Dsname, String>> {
        let text = Some(self.fields[index].text())
            .filter(|text| self.definition.fields[index].dsname && !text.is_empty())?;
        Some(
            read_dataset_ref(&Value::read(&text), self.prefix)
                .map(|typed| typed.dsname)
                .map_err(|refusal| refusal.to_string()),
        )
    }

    /// Puts the cursor on a field, ready to type over it.
    fn go_to(&mut self, index: usize, cx: &mut Context) {
        let Some(definition) = self.definition.fields.get(index) else {
            return;
        };
        (self.current, cx.in_body) = (index, true);
        self.fields[index] = field_for(definition, &self.fields[index].text());
        self.viewport
            .point_at(if index == 0 { 0 } else { self.viewport.cursor });
        self.viewport.point_at(
            self.items
                .iter()
                .position(|&item| item == Item::Field(index))
                .unwrap_or(0),
        );
    }

    /// Checks the fields for a template, and keeps those that are to be remembered.
    fn accept(&mut self, template: &Template, cx: &mut Context) -> Result<(), String> {
        let definition = Arc::clone(&self.definition);
        for index in 0..self.fields.len() {
            let value = self
                .full_name(index)
                .transpose()
                .and(self.value(index))
                .inspect_err(|_| self.go_to(index, cx))?;
            let shown = if definition.fields[index].check.is_some() {
                self.fields[index].text()
            } else {
                value
            };
            self.fields[index] = field_for(&definition.fields[index], &shown);
        }
        if let Some(index) = template.fill(&self.variables()).err().and_then(|name| {
            definition
                .fields
                .iter()
                .position(|field| field.name == name || (field.dsname && name == "dsname"))
        }) {
            self.go_to(index, cx);
            return Err(format!(
                "Enter required field: {} is blank",
                definition.fields[index].label
            ));
        }
        let kept = definition
            .fields
            .iter()
            .zip(&self.fields)
            .filter(|(field, _)| field.remember);
        let kept: Vec<_> = kept
            .map(|(field, text)| (self.memory_key(field), text.text()))
            .collect();
        // Remembering is a convenience; a state folder that cannot be written is no reason to refuse the form.
        let _ = cx
            .world
            .remembered
            .change(|remembered| remembered.fields.extend(kept));
        Ok(())
    }

    fn submit(&mut self, cx: &mut Context) -> Result<(), String> {
        let definition = Arc::clone(&self.definition);
        self.accept(
            definition.submit.as_ref().unwrap_or(&Template::default()),
            cx,
        )?;
        let changed = definition
            .fields
            .iter()
            .enumerate()
            .filter(|&(index, _)| self.applied[index] != self.fields[index].text());
        let templates = changed
            .filter_map(|(_, field)| field.run.as_ref())
            .chain(&definition.submit);
        let variables = self.variables();
        let mut lines: Vec<String> = templates
            .filter_map(|template| template.commands(&variables).ok())
            .flatten()
            .collect();
        lines.dedup();
        self.applied = self.fields.iter().map(TextField::text).collect();
        self.submitted = true;
        cx.run(
            lines
                .into_iter()
                .map(|line| Request {
                    variables: variables.clone(),
                    ..Request::new(line)
                })
                .collect(),
        );
        Ok(())
    }

    fn options(&self) -> Vec<(String, &str)> {
        let blank = self
            .definition
            .submit_name
            .as_deref()
            .map(|name| ("blank".to_owned(), name));
        let options = self
            .definition
            .options
            .iter()
            .filter(|option| !option.hidden);
        blank
            .into_iter()
            .chain(options.map(|option| (in_full(&option.key), option.name.as_str())))
            .collect()
    }
}

impl Panel for FormPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn variables(&self) -> Variables {
        self.definition
            .fields
            .iter()
            .enumerate()
            .fold(self.about.clone(), |all, (index, field)| {
                let value = self
                    .value(index)
                    .unwrap_or_else(|_| self.fields[index].text());
                let full = self.full_name(index).and_then(Result::ok);
                full.into_iter()
                    .fold(all.with(&field.name, value), |all, name| {
                        all.with("dsname", name)
                    })
            })
    }

    fn position(&self) -> String {
        self.viewport.more()
    }

    fn draw(&self, canvas: &mut Canvas, _: &World, focused: bool) {
        self.draw_body(canvas, focused);
    }

    fn hint(&self, in_body: bool) -> Option<String> {
        let field = self
            .definition
            .fields
            .get(self.current)
            .filter(|field| in_body && !field.help.is_empty() && !self.has_room_for_help());
        field
            .map(|field| field.help.clone())
            .or_else(|| self.definition.hint.clone())
    }

    fn help_here(&self) -> Option<Field> {
        self.definition.fields.get(self.current).map(explained)
    }

    fn help(&self) -> Option<Section> {
        Some(Section::Fields {
            title: "Fields".to_owned(),
            fields: self.definition.fields.iter().map(explained).collect(),
        })
    }

    fn starts_in_body(&self) -> bool {
        !self.fields.is_empty()
    }

    fn scrolls(&self) -> bool {
        self.viewport.is_scrollable()
    }

    fn resize(&mut self, width: usize, height: usize) {
        self.size = (width, height);
        let gap = |needed: bool| needed.then_some(Item::Blank);
        let mut items: Vec<Item> = (0..self.options().len())
            .step_by(2)
            .map(Item::Options)
            .collect();
        items.extend(gap(!items.is_empty()));
        items.extend(
            (0..self.listed.len())
                .map(Item::Listed)
                .chain(gap(!self.listed.is_empty())),
        );
        items.extend(
            self.definition
                .fields
                .iter()
                .enumerate()
                .flat_map(|(index, field)| gap(field.gap).into_iter().chain([Item::Field(index)])),
        );
        self.viewport.fit(
            items.len(),
            height.saturating_sub(
                1 + if self.definition.show_command {
                    COMMAND_LINES
                } else {
                    0
                },
            ),
        );
        self.items = items;
    }

    fn field(&mut self) -> Option<&mut TextField> {
        self.fields.get_mut(self.current)
    }

    /// A check field holds one character.
    fn edited(&mut self, _: &str, _: &mut Context) {
        if self
            .definition
            .fields
            .get(self.current)
            .is_some_and(|field| field.check.is_some())
        {
            self.fields[self.current] = TextField::offering(
                &self.fields[self.current]
                    .raw()
                    .chars()
                    .take(1)
                    .collect::<String>(),
            );
        }
    }

    fn travel(&mut self, motion: Motion, cx: &mut Context) {
        let target = match (cx.in_body, motion) {
            (_, Motion::Left | Motion::Right) => return,
            (false, Motion::Down | Motion::NextField) => Some(0),
            (false, _) => self.fields.len().checked_sub(1),
            (true, Motion::Down | Motion::NextField) => Some(self.current + 1),
            (true, _) => self.current.checked_sub(1),
        };
        cx.in_body = false;
        target.into_iter().for_each(|index| self.go_to(index, cx));
    }

    fn enter(&mut self, cx: &mut Context) {
        // As in ISPF, a jump may be typed in any field. What it was typed over comes back.
        if let Some(index) = self
            .fields
            .iter()
            .position(|field| field.text().starts_with('='))
        {
            let (typed, before) = (self.fields[index].text(), &self.applied[index]);
            let rest_of_old = before
                .get(1..)
                .unwrap_or_default()
                .char_indices()
                .find(|&(at, _)| typed.get(at + 1..) == before.get(at + 1..) && at > 0);
            let jump = rest_of_old
                .and_then(|(at, _)| typed.get(..=at))
                .unwrap_or(&typed)
                .split(' ')
                .next()
                .unwrap_or_default()
                .to_owned();
            self.fields[index] = TextField::new(before);
            return cx.run(vec![Request::typed(jump)]);
        }
        if let Err(message) = self.submit(cx) {
            cx.say(Message::error(message));
        }
    }

    fn click(&mut self, index: usize, _: usize, cx: &mut Context) {
        let Some(definition) = self.definition.fields.get(index) else {
            return self.enter(cx);
        };
        if definition.check.is_some() {
            self.fields[index] = TextField::new(if self.fields[index].is_blank() {
                "/"
            } else {
                ""
            });
        }
        self.go_to(index, cx);
    }

    fn select(&mut self, choice: &Choice, typed: &str, cx: &mut Context) -> Result<(), String> {
        self.accept(&choice.run, cx)?;
        cx.run(choice.requests(&self.variables().with("typed", typed))?);
        Ok(())
    }

    fn act(&mut self, action: Action, _: &str, cx: &mut Context) -> Result<(), String> {
        self.viewport.scroll(action, Amount::Page, false, false);
        let first = self
            .items
            .get(self.viewport.visible())
            .unwrap_or_default()
            .iter()
            .find_map(|item| {
                if let Item::Field(index) = item {
                    Some(*index)
                } else {
                    None
                }
            });
        first.into_iter().for_each(|index| self.go_to(index, cx));
        Ok(())
    }

    fn finished(&mut self, ok: bool, cx: &mut Context) {
        if std::mem::take(&mut self.submitted) && ok && self.definition.close {
            cx.effects.push(Effect::Close);
        }
    }

    fn refresh(&mut self, world: &World) {
        if self.seen != world.version {
            self.read_list(world);
        }
    }
}
