//! A menu's options, and how it answers keys and clicks.

use std::sync::Arc;
use std::time::Duration;

use super::dashboard::{self, Dashboard, FilledTile, Room, TileRow};
use super::status::{self, STATUS_WIDTH, Status};
use crate::command::Field;
use crate::tui::actions::Action;
use crate::tui::definition::{Choice, Definition};
use crate::tui::display::canvas::{Area, Canvas, GAP, MARGIN, truncate};
use crate::tui::display::frame::{ClickTarget, PanelTarget};
use crate::tui::display::theme::Role;
use crate::tui::library::PRIMARY_MENU;
use crate::tui::panel::{Context, DrawContext, Focus, Motion, Panel, TOP_MARGIN};
use crate::tui::request::{Command, Request};
use crate::tui::scroll::Scroll;
use crate::tui::shared::SharedState;
use crate::tui::task::{Activity, Task};
use crate::tui::template::Variables;
use crate::tui::viewport::Viewport;

/// The primary menu and its status keep within this width on a wider terminal.
pub const MAX_MENU_WIDTH: usize = 104;

/// The column in which the options' names start.
const NAME_X: usize = 6;

const FIRST_TILE_ROW: TileRow = TileRow { tile: 0, row: 0 };

pub struct MenuPanel {
    definition: Arc<Definition>,
    /// The options that it lists.
    options: Vec<Choice>,
    has_tours: bool,
    viewport: Viewport,
    /// The width that the tiles leave to the options and the status.
    width: usize,
    has_room_for_tiles: bool,
    status: Option<Status>,
    dashboard: Dashboard,
    /// The versions of the session for which the status and the tiles were last asked for.
    status_version: Option<u64>,
    tiles_version: Option<u64>,
    counting: Task<Option<Status>>,
    filling: Task<Vec<FilledTile>>,
}

impl MenuPanel {
    pub fn new(definition: Arc<Definition>, shared: &SharedState) -> Self {
        Self {
            options: listed_options(&definition, shared.has_tours),
            definition,
            has_tours: shared.has_tours,
            viewport: Viewport::default(),
            width: 0,
            has_room_for_tiles: false,
            status: None,
            dashboard: Dashboard::default(),
            status_version: None,
            tiles_version: None,
            counting: Task::default(),
            filling: Task::default(),
        }
    }

    fn is_primary(&self) -> bool {
        self.definition.name == PRIMARY_MENU
    }

    fn selected_option(&self) -> Option<&Choice> {
        self.options
            .get(self.viewport.cursor)
            .filter(|_| self.dashboard.cursor.is_none())
    }

    /// Where a motion leads among the options; `None` is the command line.
    fn option_after(&self, motion: Motion, in_body: bool) -> Option<usize> {
        let cursor = self.viewport.cursor;
        match motion {
            Motion::Left | Motion::Right => Some(cursor),
            Motion::Down | Motion::NextField if !in_body => Some(self.viewport.top),
            Motion::Down | Motion::NextField => {
                Some(cursor + 1).filter(|&next| next < self.options.len())
            }
            Motion::Up | Motion::PreviousField if !in_body => None,
            Motion::Up | Motion::PreviousField => cursor.checked_sub(1),
        }
    }

    fn draw_options(&self, canvas: &mut Canvas, width: usize, context: DrawContext) {
        let options = &self.options;
        let name_widths = options.iter().map(|option| option.name.chars().count());
        let help_x = NAME_X + name_widths.max().unwrap_or(0) + GAP;
        for (index, y) in self.viewport.visible().zip(TOP_MARGIN..) {
            let option = &options[index];
            if context.has_cursor
                && self.dashboard.cursor.is_none()
                && index == self.viewport.cursor
            {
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
}

/// An option that plays tours is left off where there are none.
fn listed_options(menu: &Definition, has_tours: bool) -> Vec<Choice> {
    let plays_tours = |option: &Choice| {
        let command = Command::first_of(&option.run, &Variables::default());
        matches!(command, Command::Action(Action::Tour, _))
    };
    let options = menu
        .visible_options()
        .filter(|option| has_tours || !plays_tours(option));
    options.cloned().collect()
}

impl Panel for MenuPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn draw(&self, canvas: &mut Canvas, context: DrawContext) {
        self.dashboard
            .draw(canvas, context.shared.units, context.has_cursor);
        if !self.is_primary() {
            self.draw_options(canvas, self.width, context);
            return;
        }
        let options_width = self
            .width
            .min(MAX_MENU_WIDTH)
            .saturating_sub(STATUS_WIDTH + MARGIN);
        self.draw_options(canvas, options_width, context);
        let status_area = Area {
            x: options_width,
            y: TOP_MARGIN,
            width: STATUS_WIDTH,
            height: canvas.height(),
        };
        status::draw(
            &mut canvas.part(status_area),
            &context.shared.session,
            self.status.as_ref(),
        );
    }

    fn hint(&self, _: Focus) -> Option<String> {
        let without_tours = self
            .definition
            .hint_without_tours
            .as_ref()
            .filter(|_| !self.has_tours);
        without_tours.or(self.definition.hint.as_ref()).cloned()
    }

    fn help_at_cursor(&self) -> Option<Field> {
        let option = self.selected_option()?;
        Some(Field::new(&option.name, &option.help))
    }

    fn is_scrollable(&self) -> bool {
        self.viewport.is_scrollable()
    }

    fn resize(&mut self, width: usize, height: usize) {
        self.viewport
            .fit(self.options.len(), height.saturating_sub(TOP_MARGIN));
        // The options have a margin under them too.
        let room = Room::around(self.options.len() + 2 * TOP_MARGIN, width, height);
        self.has_room_for_tiles = room.is_any() && !self.definition.tiles.is_empty();
        self.width = if self.has_room_for_tiles {
            room.menu_width
        } else {
            width
        };
        self.dashboard.arrange(&room);
    }

    /// The tiles come after the last option, and Right leads to them from any.
    fn move_cursor(&mut self, motion: Motion, context: &mut Context) {
        if let Some(row) = self.dashboard.cursor.filter(|_| context.in_body) {
            self.dashboard.cursor = self.dashboard.row_after(row, motion);
            return;
        }
        let target = self.option_after(motion, context.in_body);
        let leaves_last = target.is_none() && matches!(motion, Motion::Down | Motion::NextField);
        self.dashboard.cursor = None;
        if leaves_last || motion == Motion::Right {
            self.dashboard.cursor = self.dashboard.nearest_to(FIRST_TILE_ROW);
        }
        context.in_body = target.is_some() || self.dashboard.cursor.is_some();
        self.viewport.select(target.unwrap_or(0));
    }

    fn enter(&mut self, context: &mut Context) {
        if !context.in_body {
            return;
        }
        if let Some(row) = self.dashboard.cursor {
            context.run(self.dashboard.requests(row));
        } else if let Some(option) = self.selected_option() {
            context.run(vec![Request::typed(option.full_key())]);
        }
    }

    fn click(&mut self, target: PanelTarget, context: &mut Context) {
        match target {
            PanelTarget::Item(index) => {
                self.dashboard.cursor = None;
                self.viewport.select(index);
            }
            PanelTarget::Tile { tile, row } => self.dashboard.cursor = Some(TileRow { tile, row }),
            _ => return,
        }
        context.in_body = true;
        self.enter(context);
    }

    fn scroll(&mut self, scroll: Scroll, _: &mut Context) {
        self.viewport.scroll(scroll.by_page());
    }

    fn refresh(&mut self, shared: &SharedState) {
        if self.has_tours != shared.has_tours {
            self.has_tours = shared.has_tours;
            self.options = listed_options(&self.definition, shared.has_tours);
        }
        if self.is_primary() && self.status_version != Some(shared.version) {
            self.status_version = Some(shared.version);
            let session = shared.session.clone();
            self.counting
                .start(move |progress| Status::of(&session, progress));
        }
        if self.has_room_for_tiles && self.tiles_version != Some(shared.version) {
            self.tiles_version = Some(shared.version);
            let session = shared.session.clone();
            let menu = Arc::clone(&self.definition);
            self.filling
                .start(move |progress| dashboard::fill(&menu.tiles, &session, progress));
        }
    }

    fn poll(&mut self, wait: Duration, _: &mut Context) -> Activity {
        if let Some(status) = self.counting.poll(wait) {
            self.status = status;
        }
        if let Some(tiles) = self.filling.poll(wait) {
            self.dashboard.set_tiles(tiles);
        }
        self.counting
            .background_activity()
            .max(self.filling.background_activity())
    }
}
