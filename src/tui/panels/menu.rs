//! Menus. The primary one has the sysplex's status beside it.

use std::sync::Arc;
use std::time::Duration;

use crate::command::layout::leader;
use crate::command::{self, Cell, Field, in_full};
use crate::model::percent;
use crate::progress::Progress;
use crate::session::Session;
use crate::tui::actions::Action;
use crate::tui::canvas::{Canvas, Spot, cut};
use crate::tui::definition::{Choice, Definition};
use crate::tui::library::PRIMARY_MENU;
use crate::tui::panel::{Activity, Context, Motion, Panel, Request, World};
use crate::tui::task::Task;
use crate::tui::theme::Role;
use crate::tui::viewport::{Amount, Viewport};
use crate::wording::grouped;

const STATUS_WIDTH: usize = 23;

/// The figures that take a look at everything.
#[derive(Default)]
struct Totals {
    used_percent: Option<u32>,
    findings: Option<usize>,
}

pub struct MenuPanel {
    definition: Arc<Definition>,
    viewport: Viewport,
    totals: Totals,
    seen: Option<u64>,
    work: Task<Totals>,
}

impl Totals {
    fn of(session: &Session, progress: &Progress) -> Self {
        let groups = command::look_at_line(session, "GROUPS", progress).table;
        let sum = |key| -> u64 {
            let cells = groups
                .iter()
                .flat_map(|table| (0..table.len()).filter_map(move |row| table.get(row, key)));
            cells
                .map(|cell| {
                    if let Cell::Number(number) = cell {
                        number.unsigned_abs()
                    } else {
                        0
                    }
                })
                .sum()
        };
        let used_percent = percent(
            sum("tracks").saturating_sub(sum("free_tracks")),
            sum("tracks"),
        );
        Self {
            used_percent,
            findings: command::look_at_line(session, "HEALTH", progress)
                .table
                .map(|table| table.len()),
        }
    }
}

impl MenuPanel {
    pub fn new(definition: Arc<Definition>) -> Self {
        Self {
            definition,
            viewport: Viewport::default(),
            totals: Totals::default(),
            seen: None,
            work: Task::default(),
        }
    }

    fn options(&self) -> impl Iterator<Item = &Choice> + Clone {
        self.definition
            .options
            .iter()
            .filter(|option| !option.hidden)
    }

    fn is_primary(&self) -> bool {
        self.definition.name == PRIMARY_MENU
    }

    fn draw_status(&self, canvas: &mut Canvas, session: &Session) {
        let (sysplex, logon) = (session.sysplex(), &session.logon);
        let count = |count: usize| format!("{:>10}", grouped(count as i64));
        let lines = [
            (0, "Sysplex", sysplex.site.name.to_string()),
            (1, "System", logon.system.to_string()),
            (2, "User ID", logon.user.to_string()),
            (3, "Date", sysplex.site.today().slashed()),
            (5, "Data sets", count(sysplex.catalog.entries().len())),
            (6, "Volumes", count(sysplex.volumes.len())),
            (7, "Regions", count(sysplex.regions.len())),
            (
                8,
                "Findings",
                self.totals.findings.map(count).unwrap_or_default(),
            ),
        ];
        for (y, label, value) in lines {
            let x = canvas.put(0, y, &leader(label, 9), Role::Label);
            canvas.put(x, y, &value, Role::Value);
        }
        canvas.put(0, 9, "Used", Role::Label);
        match self.totals.used_percent {
            Some(percent) => canvas.gauge(5, 9, STATUS_WIDTH - 5, percent as usize),
            None => {
                _ = canvas.put_right(
                    STATUS_WIDTH - 1,
                    9,
                    if self.work.is_running() { "" } else { "?" },
                    Role::Dim,
                )
            }
        }
    }
}

impl Panel for MenuPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn draw(&self, canvas: &mut Canvas, world: &World, focused: bool) {
        let width = if self.is_primary() {
            canvas.width().min(104).saturating_sub(STATUS_WIDTH + 1)
        } else {
            canvas.width()
        };
        let names = self
            .options()
            .map(|option| option.name.chars().count())
            .max()
            .unwrap_or(0);
        for ((index, option), y) in self
            .options()
            .enumerate()
            .skip(self.viewport.top)
            .take(self.viewport.visible().len())
            .zip(1..)
        {
            if focused && index == self.viewport.cursor {
                canvas.tint(0, y, width.saturating_sub(1), Role::Selected);
                canvas.cursor(1, y);
            }
            canvas.put(1, y, &in_full(&option.key), Role::Key);
            canvas.put(6, y, &option.name, Role::Name);
            canvas.put(
                names + 8,
                y,
                &cut(&option.help, width.saturating_sub(names + 9)),
                Role::Label,
            );
            canvas.spot(0, y, width, Spot::Item(index, 0));
        }
        if self.is_primary() {
            let height = canvas.height();
            self.draw_status(
                &mut canvas.part(width, 1, STATUS_WIDTH, height),
                &world.session,
            );
        }
    }

    fn help_here(&self) -> Option<Field> {
        self.options()
            .nth(self.viewport.cursor)
            .map(|option| Field::new(&option.name, &option.help))
    }

    fn scrolls(&self) -> bool {
        self.viewport.is_scrollable()
    }

    fn resize(&mut self, _: usize, height: usize) {
        self.viewport
            .fit(self.options().count(), height.saturating_sub(1));
    }

    fn travel(&mut self, motion: Motion, cx: &mut Context) {
        let target = match (cx.in_body, motion) {
            (_, Motion::Left | Motion::Right) => return,
            (false, Motion::Down | Motion::NextField) => Some(self.viewport.top),
            (false, _) => None,
            (true, Motion::Up | Motion::PreviousField) => self.viewport.cursor.checked_sub(1),
            (true, _) => {
                Some(self.viewport.cursor + 1).filter(|&next| next < self.options().count())
            }
        };
        cx.in_body = target.is_some();
        self.viewport.point_at(target.unwrap_or(0));
    }

    fn enter(&mut self, cx: &mut Context) {
        if let Some(option) = self
            .options()
            .nth(self.viewport.cursor)
            .filter(|_| cx.in_body)
        {
            cx.run(vec![Request::typed(in_full(&option.key))]);
        }
    }

    fn click(&mut self, option: usize, _: usize, cx: &mut Context) {
        self.viewport.point_at(option);
        cx.in_body = true;
        self.enter(cx);
    }

    fn act(&mut self, action: Action, _: &str, _: &mut Context) -> Result<(), String> {
        self.viewport.scroll(action, Amount::Page, false, false);
        Ok(())
    }

    fn refresh(&mut self, world: &World) {
        if self.is_primary() && self.seen.replace(world.version) != Some(world.version) {
            let session = world.session.clone();
            self.work
                .start(move |progress| Totals::of(&session, progress));
        }
    }

    fn poll(&mut self, wait: Duration, _: &mut Context) -> Activity {
        if let Some(totals) = self.work.poll(wait) {
            self.totals = totals;
        }
        if self.work.is_running() {
            Activity::Background
        } else {
            Activity::Idle
        }
    }
}
