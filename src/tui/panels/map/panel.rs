//! Drawing the map of a volume, and moving over it.

use std::sync::Arc;

use super::summary::summary_lines;
use super::tracks::{CellKind, ExtentDetails, TrackMap};
use crate::command::layout::Line;
use crate::command::{self, Call, Reply};
use crate::model::Extent;
use crate::progress::Progress;
use crate::tui::calls;
use crate::tui::definition::Definition;
use crate::tui::display::canvas::{Area, Canvas, GAP, MARGIN};
use crate::tui::display::frame::{ClickTarget, PanelTarget};
use crate::tui::display::theme::Role;
use crate::tui::panel::{Context, DrawContext, Focus, Motion, Panel, TOP_MARGIN};
use crate::tui::request::Request;
use crate::tui::shared::SharedState;
use crate::tui::template::Variables;
use crate::wording::{counted, grouped};

/// The column in which the cells start. To the left stands each row's first cylinder.
const MAP_X: usize = 10;
/// The column just after that cylinder's number.
const CYLINDER_END: usize = MAP_X - 1;
const RIGHT_MARGIN: usize = 2;
const BLANK_ABOVE_MAP: usize = 1;
/// The rows that are neither summary nor map: two blank ones, the legend and the line under it.
const OTHER_ROWS: usize = 4;

/// How a kind of cell is drawn, and what the legend calls it.
struct Symbol {
    text: &'static str,
    role: Role,
    name: &'static str,
}

impl Symbol {
    fn new(text: &'static str, role: Role, name: &'static str) -> Self {
        Self { text, role, name }
    }

    fn of(kind: CellKind) -> Self {
        match kind {
            CellKind::Vtoc => Self::new("V", Role::Warning, "VTOC"),
            CellKind::Data => Self::new("█", Role::Heading, "data"),
            CellKind::SmallHole => Self::new("▒", Role::Heading, "small hole"),
            CellKind::Free => Self::new("·", Role::Good, "free"),
            CellKind::EavBoundary => Self::new("┃", Role::Error, "EAV boundary"),
        }
    }
}

pub struct MapPanel {
    definition: Arc<Definition>,
    /// The call that gave the summary.
    call: Call,
    summary: Reply,
    summary_lines: Vec<Line>,
    map: TrackMap,
    /// The version of the session that the map is of.
    version: u64,
    cells_per_row: usize,
    tracks_per_cell: u32,
    /// The track under the cursor.
    cursor: u32,
}

impl MapPanel {
    pub fn new(
        definition: Arc<Definition>,
        call: Call,
        summary: Reply,
        shared: &SharedState,
    ) -> Self {
        let mut panel = Self {
            definition,
            call,
            summary,
            summary_lines: Vec::new(),
            map: TrackMap::default(),
            version: 0,
            cells_per_row: 1,
            tracks_per_cell: 1,
            cursor: 0,
        };
        panel.read_map(shared);
        panel
    }

    fn read_map(&mut self, shared: &SharedState) {
        let volumes = &shared.session.sysplex().volumes;
        let volser = self.summary.links.volser;
        self.map = match volser.and_then(|volser| volumes.get(&volser)) {
            Some(volume) => TrackMap::of(volume, &shared.session),
            None => TrackMap::default(),
        };
        self.version = shared.version;
    }

    fn cell_count(&self) -> usize {
        self.map.tracks().div_ceil(self.tracks_per_cell) as usize
    }

    fn cell_under_cursor(&self) -> usize {
        (self.cursor / self.tracks_per_cell) as usize
    }

    /// The tracks that a cell stands for.
    fn tracks_of(&self, cell: usize) -> Extent {
        let start = cell as u32 * self.tracks_per_cell;
        let end = start + self.tracks_per_cell;
        Extent::between(start, end.min(self.map.tracks()))
    }

    fn draw_cells(&self, canvas: &mut Canvas, top: usize, context: DrawContext) {
        let selected = if context.has_cursor {
            self.map.extent_at(self.cursor)
        } else {
            None
        };
        for cell in 0..self.cell_count() {
            let tracks = self.tracks_of(cell);
            let x = MAP_X + cell % self.cells_per_row;
            let y = top + cell / self.cells_per_row;
            let starts_row = x == MAP_X;
            if starts_row {
                let cylinder = self.map.cylinder_of(tracks.start);
                canvas.put_right(CYLINDER_END, y, &cylinder.to_string(), Role::Dim);
            }
            let symbol = Symbol::of(self.map.kind_of(tracks));
            let is_selected = selected.is_some_and(|extent| extent.overlaps(tracks));
            let role = if is_selected { Role::Key } else { symbol.role };
            canvas.put(x, y, symbol.text, role);
            let target = ClickTarget::Panel(PanelTarget::Item(cell));
            canvas.on_click(Area::row(x, y, 1), target);
            if context.has_cursor && cell == self.cell_under_cursor() {
                canvas.put(x, y, "+", Role::Active);
                canvas.place_cursor(x, y);
            }
        }
    }

    fn draw_legend(&self, canvas: &mut Canvas, y: usize) {
        let mut kinds = vec![
            CellKind::Vtoc,
            CellKind::Data,
            CellKind::SmallHole,
            CellKind::Free,
        ];
        if self.map.eav_boundary.is_some() {
            kinds.push(CellKind::EavBoundary);
        }
        canvas.put_right(CYLINDER_END, y, "cyl", Role::Dim);
        let mut x = MAP_X;
        for symbol in kinds.into_iter().map(Symbol::of) {
            x = canvas.put(x, y, symbol.text, symbol.role) + 1;
            x = canvas.put(x, y, symbol.name, Role::Dim) + GAP;
        }
        let scale = grouped(self.tracks_per_cell.into());
        canvas.put(x, y, &format!("{scale} trk each"), Role::Dim);
    }

    /// The track that a motion on the map leads to; `None` if it leads off the map.
    fn track_after(&self, motion: Motion) -> Option<u32> {
        let tracks_per_row = self.tracks_per_cell * self.cells_per_row as u32;
        match motion {
            Motion::Up => self.cursor.checked_sub(tracks_per_row),
            Motion::Down => Some(self.cursor + tracks_per_row),
            Motion::Left => Some(self.cursor.saturating_sub(self.tracks_per_cell)),
            Motion::Right => Some(self.cursor + self.tracks_per_cell),
            Motion::NextField => self.map.next_extent_start(self.cursor),
            Motion::PreviousField => self.map.previous_extent_start(self.cursor),
        }
    }
}

fn draw_details(canvas: &mut Canvas, y: usize, extent: &ExtentDetails) {
    let x = canvas.put(MARGIN, y, &extent.name, Role::Name);
    let size = counted(extent.tracks as usize, "track");
    let text = format!("{size} at cyl {} hd {}", extent.cylinder, extent.head);
    canvas.put(x + GAP, y, &text, Role::Value);
}

impl Panel for MapPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn variables(&self) -> Variables {
        Variables::of_links(self.summary.links)
    }

    fn draw(&self, canvas: &mut Canvas, context: DrawContext) {
        canvas.put_lines(MARGIN, TOP_MARGIN, &self.summary_lines);
        let Some(details) = self.map.details_at(self.cursor) else {
            return;
        };
        let map_y = TOP_MARGIN + self.summary_lines.len() + BLANK_ABOVE_MAP;
        let legend_y = map_y + self.cell_count().div_ceil(self.cells_per_row);
        self.draw_cells(canvas, map_y, context);
        self.draw_legend(canvas, legend_y);
        let details_y = legend_y + 1;
        if context.has_cursor {
            draw_details(canvas, details_y, &details);
        } else {
            let hint = "Press Down, or click, to put the cursor on the map.";
            canvas.put(MAP_X, details_y, hint, Role::Dim);
        }
    }

    fn hint(&self, focus: Focus) -> Option<String> {
        if focus != Focus::Body {
            return None;
        }
        let hint = "Arrows move by cell, Tab by extent. Enter opens the data set. Home leaves.";
        Some(hint.to_owned())
    }

    fn resize(&mut self, width: usize, height: usize) {
        self.summary_lines = summary_lines(&self.summary, &self.map.reply, width);
        self.cells_per_row = width.saturating_sub(MAP_X + RIGHT_MARGIN).max(1);
        let rows = height.saturating_sub(self.summary_lines.len() + OTHER_ROWS);
        let cells = self.cells_per_row * rows.max(1);
        self.tracks_per_cell = self.map.tracks().div_ceil(cells as u32).max(1);
    }

    fn move_cursor(&mut self, motion: Motion, context: &mut Context) {
        let target = if context.in_body {
            self.track_after(motion)
        } else if matches!(motion, Motion::Down | Motion::NextField) {
            Some(self.cursor)
        } else {
            None
        };
        context.in_body = target.is_some() && !self.map.is_empty();
        let last_track = self.map.tracks().saturating_sub(1);
        self.cursor = target.unwrap_or(self.cursor).min(last_track);
    }

    fn enter(&mut self, context: &mut Context) {
        if context.in_body
            && let Some(extent) = self.map.details_at(self.cursor)
            && extent.links.dsname.is_some()
            && let Some(info) = calls::details_of(extent.links)
        {
            context.run(vec![Request::new(info)]);
        }
    }

    /// The first click puts the cursor on a cell, and a second opens what lies there.
    fn click(&mut self, target: PanelTarget, context: &mut Context) {
        let PanelTarget::Item(cell) = target else {
            return;
        };
        if context.in_body && cell == self.cell_under_cursor() {
            self.enter(context);
        } else {
            self.cursor = self.tracks_of(cell).start;
            context.in_body = true;
        }
    }

    fn refresh(&mut self, shared: &SharedState) {
        if self.version == shared.version {
            return;
        }
        let summary = command::look(&shared.session, &self.call, &Progress::default());
        // A failed reply may name no volume, so the panel keeps the links that it opened with.
        self.summary = summary.about(self.summary.links);
        self.read_map(shared);
    }
}
