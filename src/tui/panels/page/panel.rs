//! The panel that shows an output, with a cursor that can stand on the names in it.

use std::sync::Arc;
use std::time::Duration;

use super::find::{Found, Start, find};
use super::names::{Name, names_in};
use super::window::Window;
use crate::command::{self, LinePlace, Links, Reply};
use crate::model::Sysplex;
use crate::sanitize::printable;
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::calls;
use crate::tui::definition::{Definition, PanelKind};
use crate::tui::display::canvas::{Area, Canvas, MARGIN};
use crate::tui::display::frame::ClickTarget;
use crate::tui::display::theme::Role;
use crate::tui::error::PanelError;
use crate::tui::panel::{Context, DrawContext, Focus, Motion, Panel, TOP_MARGIN};
use crate::tui::panels::search::{self, LastFind, Search};
use crate::tui::request::Request;
use crate::tui::scroll::{Amount, Scroll, Side};
use crate::tui::shared::SharedState;
use crate::tui::task::{Activity, Task};
use crate::tui::template::{Variable, Variables};

const ONE_ROW: Amount = Amount::Rows(1);

/// A row of the window, and which of the names on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cursor {
    row: usize,
    name: usize,
}

impl Cursor {
    fn on_row(row: usize) -> Self {
        Self { row, name: 0 }
    }
}

pub struct PagePanel {
    definition: Arc<Definition>,
    command: String,
    /// What the reply as a whole is about.
    links: Links,
    window: Window,
    /// The first column in sight, from 0.
    left: usize,
    width: usize,
    /// `None` while it is on the command line.
    cursor: Option<Cursor>,
    /// In which the names are looked up.
    sysplex: Sysplex,
    /// How many lines the console's log had had when it was last read.
    lines_logged: usize,
    last_find: Option<LastFind>,
    hit: Option<LinePlace>,
    finding: Task<Found>,
}

impl PagePanel {
    pub fn new(definition: Arc<Definition>, reply: Reply, shared: &SharedState) -> Self {
        let top = match definition.kind {
            PanelKind::Console => LinePlace::END,
            _ => LinePlace::default(),
        };
        Self {
            definition,
            command: reply.command,
            links: reply.links,
            window: Window::new(reply.output, top),
            left: 0,
            width: 0,
            cursor: None,
            sysplex: shared.session.sysplex().clone(),
            lines_logged: shared.session.console.written(),
            last_find: None,
            hit: None,
            finding: Task::default(),
        }
    }

    fn is_console(&self) -> bool {
        self.definition.kind == PanelKind::Console
    }

    fn names_on(&self, row: usize) -> Vec<Name> {
        match self.window.lines().get(row) {
            Some((_, text)) => names_in(text, &self.sysplex),
            None => Vec::new(),
        }
    }

    fn name_at_cursor(&self) -> Option<Name> {
        let cursor = self.cursor?;
        self.names_on(cursor.row).get(cursor.name).copied()
    }

    /// The places of all the names in sight, in order.
    fn stops(&self) -> Vec<Cursor> {
        let mut stops = Vec::new();
        for row in 0..self.window.lines().len() {
            let names = 0..self.names_on(row).len();
            stops.extend(names.map(|name| Cursor { row, name }));
        }
        stops
    }

    fn cursor_after(&mut self, motion: Motion) -> Option<Cursor> {
        let mut stops = self.stops().into_iter();
        let last_row = self.window.lines().len().checked_sub(1)?;
        let Some(cursor) = self.cursor else {
            return match motion {
                Motion::Down => Some(Cursor::on_row(0)),
                Motion::Up => Some(Cursor::on_row(last_row)),
                Motion::NextField | Motion::Right => stops.next(),
                Motion::PreviousField | Motion::Left => stops.next_back(),
            };
        };
        match motion {
            Motion::NextField | Motion::Right => stops.find(|&stop| stop > cursor),
            Motion::PreviousField | Motion::Left => stops.rfind(|&stop| stop < cursor),
            Motion::Up if cursor.row > 0 => Some(Cursor::on_row(cursor.row - 1)),
            Motion::Down if cursor.row < last_row => Some(Cursor::on_row(cursor.row + 1)),
            Motion::Up if self.window.has_more_above() => {
                self.window.scroll(Scroll::Up(ONE_ROW), None);
                Some(Cursor::on_row(0))
            }
            Motion::Up => None,
            Motion::Down => {
                self.window.scroll(Scroll::Down(ONE_ROW), None);
                Some(Cursor::on_row(last_row))
            }
        }
    }

    fn place_cursor(&mut self, cursor: Option<Cursor>, context: &mut Context) {
        self.cursor = cursor;
        context.in_body = cursor.is_some();
        if let Some(name) = self.name_at_cursor() {
            self.reveal_column(name.column);
        }
    }

    fn reveal_column(&mut self, column: usize) {
        let in_sight = self.left..self.left + self.width;
        if !in_sight.contains(&column) {
            self.left = column.saturating_sub(self.width / 2);
        }
    }

    /// The first column in sight when the end of the longest line is.
    fn furthest_left(&self) -> usize {
        let lines = self.window.lines().iter();
        let longest = lines.map(|(_, text)| text.chars().count()).max();
        longest.unwrap_or(0).saturating_sub(self.width)
    }

    /// A search goes on from the last hit while that is in sight.
    fn start_find(&mut self, search: Search) {
        let start = match self.hit {
            Some(hit) if self.window.row_of(hit).is_some() => Start::Hit(hit),
            _ => Start::Top(self.window.first()),
        };
        let output = self.window.output().clone();
        self.finding
            .start(move |progress| find(&output, search, start, progress));
    }

    fn show_hit(&mut self, line: LinePlace, search: &Search, context: &mut Context) {
        self.hit = Some(line);
        self.window.reveal(line);
        let Some(row) = self.window.row_of(line) else {
            return;
        };
        self.place_cursor(Some(Cursor::on_row(row)), context);
        let (_, text) = &self.window.lines()[row];
        let column = search.hits(text).next();
        self.reveal_column(column.unwrap_or(0));
    }

    /// The part of some columns of a row that is in sight.
    fn area_of(&self, row: usize, column: usize, length: usize) -> Area {
        let start = column.saturating_sub(self.left);
        let end = (column + length).saturating_sub(self.left);
        Area::row(MARGIN + start, TOP_MARGIN + row, end - start)
    }

    fn draw_line(&self, canvas: &mut Canvas, row: usize, text: &str) {
        let visible: String = printable(text).chars().skip(self.left).collect();
        canvas.put(MARGIN, TOP_MARGIN + row, &visible, Role::Value);
        for name in self.names_on(row) {
            let area = self.area_of(row, name.column, name.length);
            canvas.highlight(area, Role::Name);
            if let Some(command) = calls::details_of(name.links) {
                canvas.on_click(area, ClickTarget::Command(command));
            }
        }
        if let Some(LastFind { search, .. }) = &self.last_find {
            for column in search.hits(text) {
                let area = self.area_of(row, column, search.hit_length());
                canvas.highlight(area, Role::Match);
            }
        }
    }

    fn draw_cursor(&self, canvas: &mut Canvas, cursor: Cursor) {
        let area = match self.name_at_cursor() {
            Some(name) => self.area_of(cursor.row, name.column, name.length),
            None => self.area_of(cursor.row, 0, 0),
        };
        canvas.highlight(area, Role::Active);
        canvas.place_cursor(area.x, area.y);
    }
}

impl Panel for PagePanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn variables(&self) -> Variables {
        let links = self.name_at_cursor().map_or(self.links, |name| name.links);
        let mut variables = Variables::of_links(links);
        variables.set("command", Variable::Syntax(self.command.clone()));
        variables
    }

    fn position(&self) -> String {
        let signs = [
            (self.left > 0, '<'),
            (self.window.has_more_above(), '-'),
            (self.window.has_more_below(), '+'),
            (self.left < self.furthest_left(), '>'),
        ];
        if signs.iter().all(|(applies, _)| !applies) {
            return String::new();
        }
        let [left, up, down, right] = signs.map(|(applies, sign)| if applies { sign } else { ' ' });
        format!("More: {left} {up} {down} {right}")
    }

    /// On a data set's name, the line commands take the place of the hint.
    fn hint(&self, focus: Focus) -> Option<String> {
        let dsname = self.name_at_cursor().and_then(|name| name.links.dsname);
        if focus == Focus::Body && dsname.is_some() {
            return None;
        }
        self.definition.hint.clone()
    }

    fn draw(&self, canvas: &mut Canvas, context: DrawContext) {
        for (row, (_, text)) in self.window.lines().iter().enumerate() {
            self.draw_line(canvas, row, text);
        }
        if self.window.lines().is_empty() {
            let empty = self.definition.empty.as_deref().unwrap_or_default();
            canvas.put(MARGIN, TOP_MARGIN, empty, Role::Dim);
        }
        if context.has_cursor
            && let Some(cursor) = self.cursor
        {
            self.draw_cursor(canvas, cursor);
        }
    }

    fn is_scrollable(&self) -> bool {
        true
    }

    fn resize(&mut self, width: usize, height: usize) {
        self.width = width.saturating_sub(MARGIN);
        self.window.set_height(height.saturating_sub(TOP_MARGIN));
        if let Some(cursor) = &mut self.cursor {
            let last_row = self.window.lines().len().saturating_sub(1);
            cursor.row = cursor.row.min(last_row);
        }
    }

    fn move_cursor(&mut self, motion: Motion, context: &mut Context) {
        if !context.in_body {
            self.cursor = None;
        }
        let cursor = self.cursor_after(motion);
        self.place_cursor(cursor, context);
    }

    /// Away from a name, Enter does as at TSO's `***`: it shows the next page, and after the last
    /// one goes back. The console stays.
    fn enter(&mut self, context: &mut Context) {
        if context.in_body
            && let Some(name) = self.name_at_cursor()
            && let Some(command) = calls::details_of(name.links)
        {
            context.run(vec![Request::new(command)]);
        } else if self.is_console() {
            self.scroll(Scroll::Bottom, context);
        } else if self.window.has_more_below() {
            self.scroll(Scroll::Down(Amount::Page), context);
        } else {
            context.close();
        }
    }

    fn escape(&mut self, _: &mut Context) -> bool {
        self.finding.cancel()
    }

    fn scroll(&mut self, scroll: Scroll, context: &mut Context) {
        let row = match self.cursor {
            Some(cursor) if context.in_body => Some(cursor.row),
            _ => None,
        };
        self.window.scroll(scroll, row);
        self.place_cursor(None, context);
    }

    fn scroll_sideways(
        &mut self,
        side: Side,
        amount: Amount,
        _: &mut Context,
    ) -> Result<(), PanelError> {
        let distance = amount.distance(self.width);
        let furthest = self.furthest_left().max(self.left);
        self.left = match side {
            Side::Left => self.left.saturating_sub(distance),
            Side::Right => self.left.saturating_add(distance).min(furthest),
        };
        Ok(())
    }

    fn act(
        &mut self,
        action: Action,
        arguments: &Arguments,
        _: &mut Context,
    ) -> Result<(), PanelError> {
        let search = match action {
            Action::Find => Search::of_text_to_find(arguments)?,
            Action::RepeatFind => search::repeat(self.last_find.as_ref())?,
            _ => return Ok(()),
        };
        self.start_find(search);
        Ok(())
    }

    /// A page stays as it was printed, but the console follows its log.
    fn refresh(&mut self, shared: &SharedState) {
        self.sysplex = shared.session.sysplex().clone();
        let log = &shared.session.console;
        if self.is_console() && log.written() != self.lines_logged {
            self.lines_logged = log.written();
            self.window.show_end_of(command::log_output(log));
            self.hit = None;
        }
    }

    fn poll(&mut self, wait: Duration, context: &mut Context) -> Activity {
        if let Some(Found { find, line }) = self.finding.poll(wait) {
            if let Some(line) = line {
                self.show_hit(line, &find.search, context);
            }
            context.show_message(find.message());
            self.last_find = Some(find);
        }
        self.finding.activity()
    }
}
