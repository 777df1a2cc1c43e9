//! The list panel, which shows the rows of any list command as its file in `panels/` says.

mod arrangement;
mod columns;
mod commands;
mod draw;
mod line_commands;
mod save;

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use foldhash::HashMap;

use self::arrangement::{Arrangement, RowId, Wishes};
use self::columns::Placed;
pub use self::columns::plain;
use self::line_commands::Queued;
use super::search::Search;
use crate::command::{self, Field, Links, Reply, Section, Table};
use crate::tui::actions::Action;
use crate::tui::canvas::Canvas;
use crate::tui::definition::{Choice, Definition, View, row_kind};
use crate::tui::message::Message;
use crate::tui::panel::{Activity, Context, Effect, Motion, Panel, World, applicable};
use crate::tui::task::Task;
use crate::tui::template::{Template, Variables};
use crate::tui::text_field::TextField;
use crate::tui::viewport::Viewport;
use crate::wording::grouped;

/// What is left to do on the drawing thread when a list's slow work is done.
type Finish = Box<dyn FnOnce(&mut ListPanel, &mut Context) + Send>;

pub struct ListPanel {
    definition: Arc<Definition>,
    view: usize,
    /// The job or region that the list is of, for the commands of its other views.
    about: Variables,
    /// The commands that were typed to open it, by the view that has such a command of its own, or by `None`.
    typed_commands: HashMap<Option<usize>, String>,
    /// `None` until the view's command has answered.
    list: Option<Arc<Arrangement>>,
    /// Why there is no list.
    failure: Option<String>,
    /// The version of the world that the list is of.
    built: Option<u64>,
    /// The version for which work was last started, so that work that is cancelled does not start again.
    seen: Option<u64>,
    wishes: Wishes,
    work: Task<Finish>,
    last_find: Option<(Search, bool)>,

    columns: Vec<Placed>,
    /// The view and the width that `columns` are placed for.
    placed_for: Option<(usize, usize)>,
    viewport: Viewport,
    /// The field of the cursor's row: 0 for its line command, then its columns that can be typed over.
    slot: usize,

    /// What is typed, by line and slot.
    typed: BTreeMap<(usize, usize), TextField>,
    queue: VecDeque<Queued>,
    running: Option<Queued>,
    last_line_command: String,
    messages: HashMap<RowId, String>,
}

impl ListPanel {
    pub fn new(definition: Arc<Definition>, about: Variables) -> Self {
        Self {
            definition,
            view: 0,
            about,
            typed_commands: HashMap::default(),
            list: None,
            failure: None,
            built: None,
            seen: None,
            wishes: Wishes::default(),
            work: Task::default(),
            last_find: None,
            columns: Vec::new(),
            placed_for: None,
            viewport: Viewport::default(),
            slot: 0,
            typed: BTreeMap::new(),
            queue: VecDeque::new(),
            running: None,
            last_line_command: String::new(),
            messages: HashMap::default(),
        }
    }

    /// A list of rows that no command gives, and that never change.
    pub fn of_table(definition: Arc<Definition>, table: Table) -> Self {
        Self {
            list: Some(Arc::new(Arrangement::plain(table))),
            ..Self::new(definition, Variables::default())
        }
    }

    pub fn of_reply(
        definition: Arc<Definition>,
        view: usize,
        reply: &Reply,
        table: Table,
        world: &World,
    ) -> Self {
        // A list of one region's rows is a list of that region, which its other views should be too.
        let region = table
            .links(0)
            .region
            .filter(|&region| (0..table.len()).all(|row| table.links(row).region == Some(region)));
        let about = Variables::default().with_links(Links {
            region,
            ..reply.links
        });
        let mut panel = Self {
            view,
            about,
            ..Self::of_table(definition, table)
        };
        panel
            .typed_commands
            .insert(panel.command_owner(), reply.command.clone());
        (panel.built, panel.seen) = (Some(world.version), Some(world.version));
        panel.start_wishes();
        if !panel.wishes.sort.is_empty() || panel.wishes.across.is_some() {
            panel.rearrange(world, |_, _| ());
        }
        panel
    }

    fn view(&self) -> &View {
        &self.definition.views[self.view.min(self.definition.views.len() - 1)]
    }

    fn command_owner(&self) -> Option<usize> {
        self.view().command.as_ref().map(|_| self.view)
    }

    fn command(&self) -> Option<String> {
        let template = self
            .view()
            .command
            .as_ref()
            .or(self.definition.command.as_ref());
        self.typed_commands
            .get(&self.command_owner())
            .cloned()
            .or_else(|| template.map(|template| template.fill_loosely(&self.about)))
    }

    /// Sets the order that the view starts with.
    fn start_wishes(&mut self) {
        let kind = row_kind(self.definition.rows_of(self.view()));
        let sort = self
            .view()
            .sort
            .as_deref()
            .zip(kind)
            .and_then(|(sort, kind)| self.sort_keys(kind, sort).ok());
        let across = self
            .view()
            .across
            .as_ref()
            .zip(kind)
            .and_then(|(key, kind)| kind.position(key));
        self.wishes = Wishes {
            sort: sort.unwrap_or_default(),
            across,
            ..Wishes::default()
        };
    }

    /// Starts to arrange the list as wished, asking the engine again if the world has moved on.
    fn rearrange(
        &mut self,
        world: &World,
        then: impl FnOnce(&mut Self, &mut Context) + Send + 'static,
    ) {
        let (wishes, version, known) = (
            self.wishes.clone(),
            world.version,
            self.list.as_ref().map(|list| list.table.clone()),
        );
        let ask = self
            .command()
            .filter(|_| self.built != Some(version))
            .map(|command| (command, world.session.clone()));
        let rows = self.definition.rows_of(self.view()).to_owned();
        self.seen = Some(version);
        self.work.start(move |progress| {
            let table = match ask {
                Some((command, session)) => {
                    let reply = command::look_at_line(&session, &command, progress);
                    let reason = reply
                        .messages
                        .first()
                        .cloned()
                        .unwrap_or_else(|| format!("`{command}` does not list {rows}"));
                    reply
                        .table
                        .filter(|table| table.kind.name == rows)
                        .ok_or(reason)
                }
                None => known.ok_or_else(String::new),
            };
            let list = table.map(|table| Arc::new(Arrangement::new(table, &wishes, progress)));
            Box::new(move |panel: &mut Self, cx: &mut Context| {
                panel.take(list, version);
                then(panel, cx);
            })
        });
    }

    /// Shows a new arrangement, with the same rows at the top and under the cursor where they are still there.
    fn take(&mut self, list: Result<Arc<Arrangement>, String>, version: u64) {
        (self.failure, self.placed_for) = (list.as_ref().err().cloned(), None);
        self.built = list.is_ok().then_some(version);
        let old = std::mem::replace(&mut self.list, list.ok());
        let Some((old, new)) = old.zip(self.list.clone()) else {
            return self.typed.clear();
        };
        let moved = |line| new.find_again(old.id_on(line)?, line);
        let typed = std::mem::take(&mut self.typed)
            .into_iter()
            .filter(|(_, field)| !field.is_blank());
        self.typed = typed
            .filter_map(|((line, slot), field)| Some(((moved(line)?, slot), field)))
            .collect();
        let Viewport { top, cursor, .. } = self.viewport;
        self.viewport.top = if top == 0 {
            0
        } else {
            moved(top).unwrap_or(top)
        };
        self.viewport.cursor = moved(cursor).unwrap_or(cursor);
        self.viewport.set_len(new.lines());
    }

    fn lines_shown(&self) -> usize {
        self.list.as_ref().map_or(0, |list| list.lines())
    }

    /// The columns that can be typed over.
    fn slots(&self) -> impl Iterator<Item = &Placed> {
        self.columns
            .iter()
            .filter(|column| column.definition.overtype.is_some())
    }

    fn set_filter(&mut self, filter: &str, world: &World) {
        if self.wishes.filter != filter {
            filter.clone_into(&mut self.wishes.filter);
            self.rearrange(world, |panel, _| panel.viewport.lead_with(0));
        }
    }
}

impl Panel for ListPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn draw(&self, canvas: &mut Canvas, world: &World, focused: bool) {
        self.draw_body(canvas, world, focused);
    }

    fn variables(&self) -> Variables {
        self.about.clone().with(
            "subject",
            self.list.as_ref().map_or("", |list| &list.table.subject),
        )
    }

    fn title(&self) -> String {
        let title: &Template = self.view().title.as_ref().unwrap_or(&self.definition.title);
        title.fill_loosely(&self.variables())
    }

    fn position(&self) -> String {
        let Some(list) = &self.list else {
            return String::new();
        };
        let first = list.places(self.viewport.top).start + usize::from(list.rows() > 0);
        format!(
            "Row {} of {}",
            grouped(first as i64),
            grouped(list.rows() as i64)
        )
    }

    fn lines(&self, world: &World) -> Vec<Choice> {
        let all = world.library.lines(&self.definition, Some(self.view()));
        self.variables_on(self.viewport.cursor)
            .map(|variables| applicable(all, &variables))
            .unwrap_or_default()
    }

    fn hint(&self, in_body: bool) -> Option<String> {
        let slot = self
            .slot
            .checked_sub(1)
            .filter(|_| in_body)
            .and_then(|slot| self.slots().nth(slot));
        let Some(slot) = slot else {
            return self.definition.hint.clone();
        };
        Some(format!(
            "Type the first letters of {}, then press Enter.",
            slot.definition.choices.join(" or ")
        ))
    }

    fn help(&self) -> Option<Section> {
        let list = self.list.as_ref()?;
        let help = |column: &Placed| {
            column
                .index
                .map_or("What the row's last line command did.", |index| {
                    list.table.kind.columns[index].help
                })
        };
        let columns = self
            .columns
            .iter()
            .map(|column| Field::new(&column.heading, help(column)));
        let marks = [
            Field::new(
                "?",
                "Not known: the source does not say. A blank means that the column does not apply.",
            ),
            Field::new("*", "In front of a row: the last change touched it."),
            Field::new("!", "After a value: it needs attention."),
        ];
        Some(Section::Fields {
            title: format!("Columns of the {} view", self.view().name),
            fields: columns.chain(marks).collect(),
        })
    }

    /// A list that no command feeds is one to choose from.
    fn starts_in_body(&self) -> bool {
        self.command().is_none() && self.lines_shown() > 0
    }

    fn scrolls(&self) -> bool {
        true
    }

    fn resize(&mut self, width: usize, height: usize) {
        if self.placed_for.replace((self.view, width)) != Some((self.view, width)) {
            self.columns = self
                .list
                .as_ref()
                .map(|list| columns::place(self.view(), list, width))
                .unwrap_or_default();
        }
        self.viewport.fit(
            self.lines_shown(),
            height.saturating_sub(self.head_height() + self.details_height()) / self.row_height(),
        );
    }

    fn field(&mut self) -> Option<&mut TextField> {
        (self.lines_shown() > 0).then(|| {
            self.typed
                .entry((self.viewport.cursor, self.slot))
                .or_default()
        })
    }

    fn edited(&mut self, command_line: &str, cx: &mut Context) {
        if let Some(filter) = command_line.strip_prefix('/').filter(|_| !cx.in_body) {
            self.set_filter(filter.trim(), cx.world);
        }
        // A filter begun on a row moves to the command line, where it belongs.
        let place = (self.viewport.cursor, self.slot);
        let is_filter =
            |text: &String| text.len() > 1 && text.starts_with('/') && !text.starts_with("//");
        if let Some(text) = self
            .typed
            .get(&place)
            .map(TextField::text)
            .filter(|text| cx.in_body && is_filter(text))
        {
            self.typed.remove(&place);
            self.set_filter(&text[1..], cx.world);
            cx.in_body = false;
            cx.effects.push(Effect::Type(text));
        }
    }

    fn travel(&mut self, motion: Motion, cx: &mut Context) {
        let (visible, cursor, last_slot) = (
            self.viewport.visible(),
            self.viewport.cursor,
            self.slots().count(),
        );
        let target = match (cx.in_body, motion) {
            _ if visible.is_empty() => None,
            (false, Motion::Down | Motion::NextField) => Some((visible.start, 0)),
            (false, Motion::PreviousField) => Some((visible.end - 1, last_slot)),
            (false, _) => None,
            (true, Motion::Up) => cursor.checked_sub(1).map(|line| (line, self.slot)),
            (true, Motion::Down) => Some((cursor + 1, self.slot)),
            (true, Motion::NextField) if self.slot < last_slot => Some((cursor, self.slot + 1)),
            (true, Motion::NextField) => (cursor + 1 < visible.end).then_some((cursor + 1, 0)),
            (true, Motion::PreviousField) if self.slot > 0 => Some((cursor, self.slot - 1)),
            (true, Motion::PreviousField) => {
                (cursor > visible.start).then(|| (cursor - 1, last_slot))
            }
            (true, Motion::Left | Motion::Right) => return,
        };
        cx.in_body = target.is_some();
        if let Some((line, slot)) = target {
            self.viewport.point_at(line);
            self.slot = slot;
            self.typed.values_mut().for_each(|field| field.move_to(0));
        }
    }

    fn enter(&mut self, cx: &mut Context) {
        if let Err(message) = self.enter_line_commands(cx) {
            cx.say(Message::error(message));
        }
    }

    fn escape(&mut self, cx: &mut Context) -> bool {
        if !self.wishes.filter.is_empty() {
            self.set_filter("", cx.world);
        } else if self.work.is_running() {
            self.work.cancel();
            cx.say(Message::warning(
                "Cancelled: the list may be out of date or out of order; REFRESH builds it again",
            ));
        } else if self.typed.values().all(TextField::is_blank) {
            return false;
        }
        self.typed.clear();
        true
    }

    fn click(&mut self, line: usize, part: usize, cx: &mut Context) {
        self.viewport.point_at(line);
        cx.in_body = true;
        self.slot = if part <= self.slots().count() {
            part
        } else {
            0
        };
        if let Some(column) = part.checked_sub(draw::FIRST_COLUMN_PART) {
            let command = self
                .columns
                .get(column)
                .and_then(|column| column.definition.click.clone());
            self.typed.clear();
            self.typed
                .extend(command.map(|command| ((line, 0), TextField::new(&command))));
            self.enter(cx);
        }
    }

    fn act(&mut self, action: Action, operands: &str, cx: &mut Context) -> Result<(), String> {
        self.primary_command(action, operands, cx)
    }

    fn finished(&mut self, ok: bool, _: &mut Context) {
        self.line_command_finished(ok);
    }

    fn resume(&mut self, cx: &mut Context) {
        self.next_line_command(cx);
    }

    fn refresh(&mut self, world: &World) {
        if self.seen != Some(world.version) && self.command().is_some() {
            if self.seen.is_none() {
                self.start_wishes();
            }
            self.rearrange(world, |_, _| ());
        }
    }

    fn poll(&mut self, wait: Duration, cx: &mut Context) -> Activity {
        while let Some(finish) = self.work.poll(wait) {
            finish(self, cx);
        }
        if self.work.is_running() {
            Activity::Working(self.work.percent())
        } else {
            Activity::Idle
        }
    }
}
