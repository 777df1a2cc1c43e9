//! Menus. The primary one has the sysplex's status beside it.

use std::sync::Arc;
use std::time::Duration;

use crate::command::layout::leader;
use crate::command::{Cell, Field, Table};
use crate::model::percent;
use crate::progress::Progress;
use crate::session::Session;
use crate::tui::calls;
use crate::tui::definition::{Choice, Definition};
use crate::tui::display::canvas::{Area, Canvas, GAP, MARGIN, truncate};
use crate::tui::display::frame::{ClickTarget, PanelTarget};
use crate::tui::display::theme::Role;
use crate::tui::library::PRIMARY_MENU;
use crate::tui::panel::{Context, DrawContext, Motion, Panel, TOP_MARGIN};
use crate::tui::request::Request;
use crate::tui::scroll::Scroll;
use crate::tui::shared::SharedState;
use crate::tui::task::{Activity, Task};
use crate::tui::viewport::Viewport;
use crate::wording::grouped;

/// The primary menu and its status keep within this width on a wider terminal.
pub const MAX_MENU_WIDTH: usize = 104;
const STATUS_WIDTH: usize = 23;
const STATUS_LABEL_WIDTH: usize = 9;
/// The column in which the options' names start.
const NAME_X: usize = 6;
/// The width in which the status's counts are aligned to the right.
const FIGURE_WIDTH: usize = 10;

/// The figures that take a look at everything, and so are worked out in the background.
#[derive(Default)]
struct Totals {
    used_percent: Option<u32>,
    findings: Option<usize>,
}

impl Totals {
    fn of(session: &Session, progress: &Progress) -> Self {
        let groups = calls::storage_groups().look(session, progress).table;
        let findings = calls::health().look(session, progress).table;
        Self {
            used_percent: groups.as_ref().and_then(used_percent),
            findings: findings.map(|findings| findings.len()),
        }
    }
}

fn used_percent(groups: &Table) -> Option<u32> {
    let tracks = column_total(groups, "tracks");
    let free_tracks = column_total(groups, "free_tracks");
    percent(tracks.saturating_sub(free_tracks), tracks)
}

fn column_total(table: &Table, key: &str) -> u64 {
    let mut total = 0;
    for row in 0..table.len() {
        if let Some(Cell::Number(number)) = table.get(row, key) {
            total += number.unsigned_abs();
        }
    }
    total
}

pub struct MenuPanel {
    definition: Arc<Definition>,
    viewport: Viewport,
    totals: Totals,
    /// The version of the session for which the totals were last asked for.
    version: Option<u64>,
    counting: Task<Totals>,
}

impl MenuPanel {
    pub fn new(definition: Arc<Definition>) -> Self {
        Self {
            definition,
            viewport: Viewport::default(),
            totals: Totals::default(),
            version: None,
            counting: Task::default(),
        }
    }

    fn is_primary(&self) -> bool {
        self.definition.name == PRIMARY_MENU
    }

    fn option_count(&self) -> usize {
        self.definition.visible_options().count()
    }

    fn selected_option(&self) -> Option<&Choice> {
        self.definition.visible_options().nth(self.viewport.cursor)
    }

    fn draw_options(&self, canvas: &mut Canvas, width: usize, context: DrawContext) {
        let options: Vec<&Choice> = self.definition.visible_options().collect();
        let name_widths = options.iter().map(|option| option.name.chars().count());
        let help_x = NAME_X + name_widths.max().unwrap_or(0) + GAP;
        for (index, y) in self.viewport.visible().zip(TOP_MARGIN..) {
            let option = options[index];
            if context.has_cursor && index == self.viewport.cursor {
                canvas.highlight(
                    Area::row(0, y, width.saturating_sub(MARGIN)),
                    Role::Selected,
                );
                canvas.place_cursor(MARGIN, y);
            }
            canvas.put(MARGIN, y, &option.full_key(), Role::Key);
            canvas.put(NAME_X, y, &option.name, Role::Name);
            let help = truncate(&option.help, width.saturating_sub(help_x + MARGIN));
            canvas.put(help_x, y, &help, Role::Label);
            let target = ClickTarget::Panel(PanelTarget::Item(index));
            canvas.on_click(Area::row(0, y, width), target);
        }
    }

    fn draw_status(&self, canvas: &mut Canvas, session: &Session) {
        let sysplex = session.sysplex();
        let identity = [
            ("Sysplex", sysplex.site.name.as_str()),
            ("System", session.logon.system.as_str()),
            ("User ID", session.logon.user.as_str()),
            ("Date", &sysplex.site.today().slashed()),
        ];
        let blank_y = draw_status_lines(canvas, 0, &identity);

        let findings = self.totals.findings.map(figure).unwrap_or_default();
        let counts: [(&str, &str); 4] = [
            ("Data sets", &figure(sysplex.catalog.entries().len())),
            ("Volumes", &figure(sysplex.volumes.len())),
            ("Regions", &figure(sysplex.regions.len())),
            ("Findings", &findings),
        ];
        let gauge_y = draw_status_lines(canvas, blank_y + 1, &counts);

        let gauge_x = canvas.put(0, gauge_y, "Used", Role::Label) + 1;
        if let Some(percent) = self.totals.used_percent {
            let area = Area::row(gauge_x, gauge_y, STATUS_WIDTH - gauge_x);
            canvas.gauge(area, percent as usize);
        } else if !self.counting.is_running() {
            canvas.put_right(STATUS_WIDTH - 1, gauge_y, "?", Role::Dim);
        }
    }
}

/// Draws labels with their values, one to a row, and returns the row after them.
fn draw_status_lines(canvas: &mut Canvas, top: usize, lines: &[(&str, &str)]) -> usize {
    for ((label, value), y) in lines.iter().zip(top..) {
        let x = canvas.put(0, y, &leader(label, STATUS_LABEL_WIDTH), Role::Label);
        canvas.put(x, y, value, Role::Value);
    }
    top + lines.len()
}

fn figure(count: usize) -> String {
    format!("{:>FIGURE_WIDTH$}", grouped(count as i64))
}

impl Panel for MenuPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn draw(&self, canvas: &mut Canvas, context: DrawContext) {
        if !self.is_primary() {
            self.draw_options(canvas, canvas.width(), context);
            return;
        }
        let width = canvas.width().min(MAX_MENU_WIDTH);
        let options_width = width.saturating_sub(STATUS_WIDTH + MARGIN);
        self.draw_options(canvas, options_width, context);
        let status_area = Area {
            x: options_width,
            y: TOP_MARGIN,
            width: STATUS_WIDTH,
            height: canvas.height(),
        };
        self.draw_status(&mut canvas.part(status_area), &context.shared.session);
    }

    fn help_at_cursor(&self) -> Option<Field> {
        let option = self.selected_option()?;
        Some(Field::new(&option.name, &option.help))
    }

    fn is_scrollable(&self) -> bool {
        self.viewport.is_scrollable()
    }

    fn resize(&mut self, _: usize, height: usize) {
        let room = height.saturating_sub(TOP_MARGIN);
        self.viewport.fit(self.option_count(), room);
    }

    fn move_cursor(&mut self, motion: Motion, context: &mut Context) {
        let cursor = self.viewport.cursor;
        let has_next = cursor + 1 < self.option_count();
        // `None` is the command line.
        let target = match motion {
            Motion::Left | Motion::Right => return,
            Motion::Down | Motion::NextField if !context.in_body => Some(self.viewport.top),
            Motion::Down | Motion::NextField => has_next.then_some(cursor + 1),
            Motion::Up | Motion::PreviousField if !context.in_body => None,
            Motion::Up | Motion::PreviousField => cursor.checked_sub(1),
        };
        context.in_body = target.is_some();
        self.viewport.select(target.unwrap_or(0));
    }

    fn enter(&mut self, context: &mut Context) {
        if context.in_body
            && let Some(option) = self.selected_option()
        {
            context.run(vec![Request::typed(option.full_key())]);
        }
    }

    fn click(&mut self, target: PanelTarget, context: &mut Context) {
        if let PanelTarget::Item(index) = target {
            self.viewport.select(index);
            context.in_body = true;
            self.enter(context);
        }
    }

    fn scroll(&mut self, scroll: Scroll, _: &mut Context) {
        self.viewport.scroll(scroll.by_page());
    }

    fn refresh(&mut self, shared: &SharedState) {
        if !self.is_primary() || self.version == Some(shared.version) {
            return;
        }
        self.version = Some(shared.version);
        let session = shared.session.clone();
        self.counting
            .start(move |progress| Totals::of(&session, progress));
    }

    fn poll(&mut self, wait: Duration, _: &mut Context) -> Activity {
        if let Some(totals) = self.counting.poll(wait) {
            self.totals = totals;
        }
        self.counting.background_activity()
    }
}
