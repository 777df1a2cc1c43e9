//! Browse: records, with FIND, HEX and COLS.

use std::sync::Arc;
use std::time::Duration;

use super::search::{self, Direction, Search};
use crate::command::{Links, Table};
use crate::tui::actions::{Action, switch};
use crate::tui::canvas::Canvas;
use crate::tui::definition::{Definition, PanelKind};
use crate::tui::message::Message;
use crate::tui::panel::{Activity, Context, Motion, Panel, World};
use crate::tui::task::Task;
use crate::tui::template::Variables;
use crate::tui::theme::Role;
use crate::tui::viewport::{Amount, Viewport};

/// A record's line, counted from 1 because the top banner is line 0, and a column from 0.
type Place = (usize, usize);

struct Found {
    search: Search,
    hit: Option<Place>,
    count: Option<usize>,
    searched_all: bool,
}

pub struct BrowsePanel {
    definition: Arc<Definition>,
    records: Table,
    links: Links,
    viewport: Viewport,
    /// The first column in sight, from 0.
    left: usize,
    width: usize,
    hex: bool,
    ruler: bool,
    last_find: Option<(Search, bool)>,
    hit: Option<Place>,
    work: Task<Found>,
}

impl BrowsePanel {
    pub fn new(world: &World, records: Table, links: Links) -> Self {
        Self {
            definition: world.library.built_in("browse", PanelKind::Browse),
            records,
            links,
            viewport: Viewport::default(),
            left: 0,
            width: 0,
            hex: false,
            ruler: false,
            last_find: None,
            hit: None,
            work: Task::default(),
        }
    }

    /// Opens with a line at the top.
    pub fn at_line(mut self, line: usize) -> Self {
        self.viewport.fit(self.records.len() + 1, 1);
        self.viewport.lead_with(line);
        self
    }

    fn row_height(&self) -> usize {
        if self.hex { 4 } else { 1 }
    }

    fn find(&mut self, search: Search) {
        let records = self.records.clone();
        let in_sight = self
            .hit
            .filter(|hit| self.viewport.visible().contains(&hit.0));
        let from = in_sight.map_or((self.viewport.top, 0), |(line, column)| {
            (line, column + usize::from(!search.is_backward()))
        });
        self.work.start(move |progress| {
            let lines = (0..records.len()).take_while(|_| !progress.is_cancelled());
            let mut hits = lines.flat_map(|row| {
                search
                    .hits(&records.label(row))
                    .map(|column| (row + 1, column))
                    .collect::<Vec<_>>()
            });
            let (hit, count) = match search.direction {
                Direction::Next => (hits.find(|&hit| hit >= from), None),
                Direction::Previous => (hits.take_while(|&hit| hit < from).last(), None),
                Direction::First => (hits.next(), None),
                Direction::Last => (hits.last(), None),
                Direction::All => (hits.next(), Some(1 + hits.count())),
            };
            let searched_all = search.is_from_end() || (!search.is_backward() && from <= (1, 0));
            Found {
                search,
                hit,
                count,
                searched_all,
            }
        });
    }

    fn take(&mut self, found: Found, cx: &mut Context) {
        let Found {
            search,
            hit,
            count,
            searched_all,
        } = found;
        cx.say(hit.map_or_else(
            || Message::warning(search.missed_message(searched_all)),
            |_| Message::info(search.found_message(count)),
        ));
        if let Some((line, column)) = hit {
            if !self.viewport.visible().contains(&line) {
                self.viewport.set_top(line - 1);
            }
            if !(self.left..self.left + self.width).contains(&column) {
                self.left = column.saturating_sub(self.width / 2);
            }
            self.hit = hit;
        }
        self.last_find = Some((search, hit.is_none()));
    }

    fn scroll_sideways(&mut self, action: Action, amount: Amount) {
        let longest = || {
            self.viewport
                .visible()
                .filter_map(|line| line.checked_sub(1))
                .map(|row| self.records.label(row).chars().count())
                .max()
        };
        self.left = match (action, amount) {
            (Action::Left, _) => self.left.saturating_sub(amount.distance(self.width, 0)),
            (_, Amount::Max) => longest().unwrap_or(0).saturating_sub(self.width),
            _ => self
                .left
                .saturating_add(amount.distance(self.width, 0))
                .min(longest().unwrap_or(0).saturating_sub(1).max(self.left)),
        };
    }

    fn draw_record(&self, canvas: &mut Canvas, line: usize, y: usize) {
        let text = self.records.label(line - 1);
        canvas.put(
            0,
            y,
            &text
                .chars()
                .skip(self.left)
                .take(self.width)
                .collect::<String>(),
            Role::Name,
        );
        if let Some((search, _)) = &self.last_find {
            for column in search.hits(&text).filter(|&column| column >= self.left) {
                let role = if self.hit == Some((line, column)) {
                    Role::Active
                } else {
                    Role::Match
                };
                canvas.tint(column - self.left, y, search.text.chars().count(), role);
            }
        }
        if self.hex {
            let digits = self
                .records
                .get(line - 1, "hex")
                .map(|cell| cell.to_string())
                .unwrap_or_default();
            for nibble in 0..2 {
                canvas.put(
                    0,
                    y + 1 + nibble,
                    &digits
                        .chars()
                        .skip(2 * self.left + nibble)
                        .step_by(2)
                        .take(self.width)
                        .collect::<String>(),
                    Role::Value,
                );
            }
            canvas.put(0, y + 3, &"─".repeat(self.width), Role::Rule);
        }
    }
}

fn ruler(left: usize, width: usize) -> String {
    let mark = |column: usize| match column % 10 {
        0 => char::from(b'0' + (column / 10 % 10) as u8),
        5 => '+',
        _ => '-',
    };
    (left + 1..=left + width).map(mark).collect()
}

impl Panel for BrowsePanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn variables(&self) -> Variables {
        Variables::default()
            .with_links(self.links)
            .with("subject", &self.records.subject)
    }

    fn position(&self) -> String {
        format!(
            "Line {:08} Col {:03} {:03}",
            self.viewport.top,
            self.left + 1,
            self.left + self.width
        )
    }

    fn draw(&self, canvas: &mut Canvas, _: &World, _: bool) {
        let mut y = 1;
        if self.ruler {
            canvas.put(0, y, &ruler(self.left, self.width), Role::Heading);
            y += 1;
        }
        for line in self.viewport.visible() {
            if line == 0 {
                canvas.banner(y, "Top of Data")
            } else {
                self.draw_record(canvas, line, y)
            }
            y += if line == 0 { 1 } else { self.row_height() };
        }
        if self.viewport.visible().end > self.records.len() {
            canvas.banner(y, "Bottom of Data");
        }
    }

    fn scrolls(&self) -> bool {
        true
    }

    fn resize(&mut self, width: usize, height: usize) {
        self.width = width;
        let banner = if self.viewport.top == 0 {
            self.row_height() - 1
        } else {
            0
        };
        self.viewport.fit(
            self.records.len() + 1,
            (height + banner).saturating_sub(1 + usize::from(self.ruler)) / self.row_height(),
        );
    }

    fn travel(&mut self, motion: Motion, _: &mut Context) {
        match motion {
            Motion::Up => self
                .viewport
                .scroll(Action::Up, Amount::Rows(1), false, true),
            Motion::Down => self
                .viewport
                .scroll(Action::Down, Amount::Rows(1), false, true),
            _ => {}
        }
    }

    fn escape(&mut self, _: &mut Context) -> bool {
        std::mem::take(&mut self.work).is_running()
    }

    fn act(&mut self, action: Action, operands: &str, _: &mut Context) -> Result<(), String> {
        let amount = operands.parse().unwrap_or(Amount::Page);
        match action {
            Action::Up | Action::Down | Action::Top | Action::Bottom => {
                self.viewport.scroll(action, amount, false, true)
            }
            Action::Left | Action::Right => self.scroll_sideways(action, amount),
            Action::Locate => self.viewport.lead_with(
                operands
                    .parse()
                    .map_err(|_| "Invalid line number: LOCATE takes a number here")?,
            ),
            Action::Find => self.find(Search::parse(if operands.eq_ignore_ascii_case("ALL") {
                "'ALL'"
            } else {
                operands
            })?),
            Action::RepeatFind => self.find(search::repeat(self.last_find.as_ref())?),
            Action::Hex => self.hex = switch(operands, self.hex)?,
            Action::Columns => self.ruler = switch(operands, self.ruler)?,
            Action::Reset => (self.ruler, self.last_find, self.hit) = (false, None, None),
            _ => {}
        }
        Ok(())
    }

    fn poll(&mut self, wait: Duration, cx: &mut Context) -> Activity {
        if let Some(found) = self.work.poll(wait) {
            self.take(found, cx);
        }
        if self.work.is_running() {
            Activity::Working(None)
        } else {
            Activity::Idle
        }
    }
}
