//! A reply on a panel of its own: information, a service's codes and bytes, or help.

use std::sync::Arc;

use super::search::{self, Direction, Search};
use crate::command::layout::{Line, Tone, width_of};
use crate::command::{self, Group, Reply, Section, find_spec};
use crate::model::{Dsname, Sysplex, Volser};
use crate::progress::Progress;
use crate::tui::actions::Action;
use crate::tui::canvas::{Canvas, Spot};
use crate::tui::definition::Definition;
use crate::tui::message::Message;
use crate::tui::panel::{Context, Effect, Motion, Panel, World};
use crate::tui::template::Variables;
use crate::tui::viewport::{Amount, Viewport};

/// Prose is not set wider than this, however wide the terminal.
const WIDEST: usize = 132;
/// Where the right of two columns starts.
const SECOND_COLUMN: usize = 40;

pub struct DetailPanel {
    definition: Arc<Definition>,
    reply: Reply,
    /// The version of the world that the reply is of; `None` for a reply that must not be asked for again.
    seen: Option<u64>,
    lines: Vec<Line>,
    /// The width that `lines` are set to.
    width: usize,
    viewport: Viewport,
    last_find: Option<(Search, bool)>,
}

impl DetailPanel {
    pub fn of_reply(definition: Arc<Definition>, reply: Reply, world: &World) -> Self {
        let only_looks = find_spec(&reply.command).is_ok_and(|spec| spec.group == Group::Lists);
        Self {
            definition,
            reply,
            seen: only_looks.then_some(world.version),
            lines: Vec::new(),
            width: 0,
            viewport: Viewport::default(),
            last_find: None,
        }
    }

    /// Sections that no command gives, under a title that ends in `subject`.
    pub fn of_text(definition: Arc<Definition>, subject: &str, text: Reply) -> Self {
        let reply = Reply {
            command: subject.to_owned(),
            ..text
        };
        Self {
            definition,
            reply,
            seen: None,
            lines: Vec::new(),
            width: 0,
            viewport: Viewport::default(),
            last_find: None,
        }
    }

    /// Brings the next line with a hit to the top, starting `skip` lines down.
    fn find(&mut self, search: Search, skip: usize, cx: &mut Context) {
        let holds = |line: &usize| self.lines[*line].iter().any(|(_, text)| search.is_in(text));
        let lines = match search.direction {
            Direction::Next => self.viewport.top + skip..self.lines.len(),
            Direction::Previous => 0..self.viewport.top,
            _ => 0..self.lines.len(),
        };
        let searched_all = lines.len() == self.lines.len();
        let hit = if search.is_backward() {
            lines.rev().find(holds)
        } else {
            lines.into_iter().find(holds)
        };
        cx.say(hit.map_or_else(
            || Message::warning(search.missed_message(searched_all)),
            |_| Message::info(search.found_message(None)),
        ));
        self.viewport.set_top(hit.unwrap_or(self.viewport.top));
        self.last_find = Some((search, hit.is_none()));
    }

    /// ISPF's form: what it is at the top, the first titled section at the left and the others at the right.
    fn in_two_columns(&self, width: usize) -> Option<Vec<Line>> {
        let is_plain = |section: &Section| matches!(section, Section::Fields { fields, .. } if fields.iter().all(|field| field.meaning.is_empty()));
        let [heading @ Section::Fields { title, .. }, first, rest @ ..] = &self.reply.sections[..]
        else {
            return None;
        };
        let fits = |section: &&Section| {
            is_plain(section)
                && section
                    .layout(WIDEST)
                    .iter()
                    .all(|line| width_of(line) <= width.saturating_sub(SECOND_COLUMN))
        };
        let (right, below): (Vec<&Section>, Vec<&Section>) = rest.iter().partition(fits);
        let left = first.layout(width);
        if !title.is_empty()
            || right.is_empty()
            || !self.reply.outcome(width).is_empty()
            || left.iter().any(|line| width_of(line) >= SECOND_COLUMN)
        {
            return None;
        }
        let stacked = |sections: Vec<&Section>| {
            sections
                .iter()
                .map(|section| section.layout(width))
                .collect::<Vec<_>>()
                .join(&Vec::new())
        };
        let parts = [
            heading.layout(width),
            side_by_side(vec![left, stacked(right)], &[SECOND_COLUMN]),
            stacked(below),
        ];
        Some(
            parts
                .into_iter()
                .filter(|part| !part.is_empty())
                .collect::<Vec<_>>()
                .join(&Vec::new()),
        )
    }
}

/// Sets blocks of lines beside each other. `starts` gives the column of each block after the first.
pub fn side_by_side(blocks: Vec<Vec<Line>>, starts: &[usize]) -> Vec<Line> {
    let mut lines: Vec<Line> = vec![Vec::new(); blocks.iter().map(Vec::len).max().unwrap_or(0)];
    for (block, &start) in blocks.into_iter().zip([0].iter().chain(starts)) {
        for (line, part) in lines.iter_mut().zip(block) {
            line.push((Tone::Note, " ".repeat(start.saturating_sub(width_of(line)))));
            line.extend(part);
        }
    }
    lines
}

/// The command that a click on a value runs, if the value starts with the name of a data set or volume.
fn link(value: &str, sysplex: &Sysplex) -> Option<String> {
    let word = value.split_whitespace().next()?;
    let volume = word
        .parse::<Volser>()
        .ok()
        .filter(|volser| sysplex.volumes.get(volser).is_some());
    let dataset = || {
        word.parse::<Dsname>()
            .ok()
            .filter(|name| word.contains('.') && sysplex.catalog.cataloged(name).is_some())
    };
    volume
        .map(|volser| format!("VTOC {volser}"))
        .or_else(|| dataset().map(|name| format!("INFO '{name}'")))
}

impl Panel for DetailPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn variables(&self) -> Variables {
        Variables::default()
            .with_links(self.reply.links)
            .with("command", &self.reply.command)
    }

    fn position(&self) -> String {
        self.viewport.more()
    }

    fn draw(&self, canvas: &mut Canvas, world: &World, _: bool) {
        for (line, y) in self
            .lines
            .get(self.viewport.visible())
            .unwrap_or_default()
            .iter()
            .zip(1..)
        {
            line.iter().fold(1, |x, (tone, text)| {
                if let Some(command) =
                    link(text, world.session.sysplex()).filter(|_| *tone == Tone::Value)
                {
                    canvas.spot(x, y, text.trim_end().len(), Spot::Command(command));
                }
                canvas.put(x, y, text, (*tone).into())
            });
        }
    }

    fn scrolls(&self) -> bool {
        self.viewport.is_scrollable()
    }

    fn resize(&mut self, width: usize, height: usize) {
        let width = width.saturating_sub(2).min(WIDEST);
        if std::mem::replace(&mut self.width, width) != width {
            self.lines = self
                .in_two_columns(width)
                .unwrap_or_else(|| self.reply.layout(width));
        }
        self.viewport
            .fit(self.lines.len(), height.saturating_sub(1));
    }

    fn travel(&mut self, motion: Motion, _: &mut Context) {
        match motion {
            Motion::Up => self
                .viewport
                .scroll(Action::Up, Amount::Rows(1), false, false),
            Motion::Down => self
                .viewport
                .scroll(Action::Down, Amount::Rows(1), false, false),
            _ => {}
        }
    }

    /// As on an ISPF information panel, Enter goes on, and from the end goes back.
    fn enter(&mut self, cx: &mut Context) {
        if self.viewport.visible().end < self.lines.len() {
            self.viewport
                .scroll(Action::Down, Amount::Page, false, false);
        } else {
            cx.effects.push(Effect::Close);
        }
    }

    fn act(&mut self, action: Action, operands: &str, cx: &mut Context) -> Result<(), String> {
        match action {
            Action::Find => self.find(Search::parse(operands)?, 0, cx),
            Action::RepeatFind => self.find(search::repeat(self.last_find.as_ref())?, 1, cx),
            Action::Refresh => self.seen = self.seen.map(|_| u64::MAX),
            scroll => self.viewport.scroll(
                scroll,
                operands.parse().unwrap_or(Amount::Page),
                false,
                false,
            ),
        }
        Ok(())
    }

    fn refresh(&mut self, world: &World) {
        if self.seen.is_some_and(|seen| seen != world.version) {
            self.reply = Reply {
                links: self.reply.links,
                ..command::look_at_line(&world.session, &self.reply.command, &Progress::default())
            };
            (self.seen, self.width) = (Some(world.version), 0);
        }
    }
}
