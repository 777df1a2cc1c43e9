//! The tiles around a menu, each with the first rows of a list.

use crate::progress::Progress;
use crate::session::Session;
use crate::tui::definition::{ColumnEntry, Tile};
use crate::tui::display::canvas::{Area, Canvas, WINDOW_EXTRA_HEIGHT};
use crate::tui::display::frame::{ClickTarget, PanelTarget};
use crate::tui::display::theme::Role;
use crate::tui::panel::{Motion, TOP_MARGIN};
use crate::tui::panels::glance::{Glance, share_out};
use crate::tui::request::{Command, Request};
use crate::tui::shared::Units;
use crate::tui::template::Variables;

/// The width of the menu with its status, beside which tiles can stand.
const MENU_WIDTH: usize = 80;

/// The cells of border after the words that name a tile's option.
const OPTION_INSET: usize = 2;

const MIN_TILE_WIDTH: usize = 50;
const MIN_TILE_HEIGHT: usize = 7;

#[derive(Default)]
pub struct Dashboard {
    tiles: Vec<FilledTile>,
    /// Where the first tiles stand. The others have no room.
    areas: Vec<Area>,
    pub cursor: Option<TileRow>,
}

pub struct FilledTile {
    tile: Tile,
    glance: Glance,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TileRow {
    pub tile: usize,
    pub row: usize,
}

/// The room for tiles around a menu.
pub struct Room {
    beside: Option<Area>,
    under: Option<Area>,
    /// The width that is left to the menu.
    pub menu_width: usize,
}

impl Room {
    pub fn around(menu_height: usize, width: usize, height: usize) -> Self {
        let has_room_beside = width >= MENU_WIDTH + MIN_TILE_WIDTH;
        let menu_width = if has_room_beside {
            MENU_WIDTH.max(width / 2)
        } else {
            width
        };
        let beside = Area {
            x: menu_width,
            y: TOP_MARGIN,
            width: width - menu_width,
            height: height.saturating_sub(TOP_MARGIN),
        };
        let under = Area {
            x: 0,
            y: menu_height,
            width: menu_width,
            height: height.saturating_sub(menu_height),
        };
        Self {
            beside: has_room_beside.then_some(beside),
            under: (under.height >= MIN_TILE_HEIGHT).then_some(under),
            menu_width,
        }
    }

    pub fn is_any(&self) -> bool {
        self.beside.is_some() || self.under.is_some()
    }
}

/// The tiles whose commands give rows.
pub fn fill(tiles: &[Tile], session: &Session, progress: &Progress) -> Vec<FilledTile> {
    let mut filled = Vec::new();
    for tile in tiles {
        let reply = Command::first_of(&tile.command, &Variables::default()).look(session, progress);
        if let Some(table) = reply.table.filter(|table| table.len() > 0) {
            let glance = Glance::new(table, tile.columns.iter().map(ColumnEntry::definition));
            filled.push(FilledTile {
                tile: tile.clone(),
                glance,
            });
        }
    }
    filled
}

impl Dashboard {
    pub fn set_tiles(&mut self, tiles: Vec<FilledTile>) {
        self.tiles = tiles;
    }

    /// Puts the first half of the tiles beside the menu and the rest under it, as far as they fit.
    pub fn arrange(&mut self, room: &Room) {
        let capacity = |area: Option<Area>| area.map_or(0, |area| area.height / MIN_TILE_HEIGHT);
        let count = self.tiles.len();
        let left_for_beside = count
            .saturating_sub(capacity(room.under))
            .max(count.div_ceil(2));
        let beside_count = left_for_beside.min(capacity(room.beside));
        let under_count = (count - beside_count).min(capacity(room.under));
        let (beside, others) = self.tiles.split_at(beside_count);
        self.areas = [
            stack(beside, room.beside),
            stack(&others[..under_count], room.under),
        ]
        .concat();
        self.cursor = self.cursor.and_then(|cursor| self.nearest_to(cursor));
    }

    fn rows_in_sight(&self, tile: usize) -> usize {
        let (Some(filled), Some(area)) = (self.tiles.get(tile), self.areas.get(tile)) else {
            return 0;
        };
        let room = area
            .height
            .saturating_sub(WINDOW_EXTRA_HEIGHT + filled.glance.first_y());
        filled.glance.table.len().min(room)
    }

    /// The row of the same tile that is in sight and nearest; `None` if the tile is not in sight.
    pub fn nearest_to(&self, wanted: TileRow) -> Option<TileRow> {
        let last_row = self.rows_in_sight(wanted.tile).checked_sub(1)?;
        Some(TileRow {
            row: wanted.row.min(last_row),
            ..wanted
        })
    }

    /// Where a motion leads from a row; `None` is back to the menu. Up and Down go through all the
    /// rows, and the other motions from tile to tile.
    pub fn row_after(&self, from: TileRow, motion: Motion) -> Option<TileRow> {
        let TileRow { tile, row } = from;
        let next_tile = || {
            self.nearest_to(TileRow {
                tile: tile + 1,
                row: 0,
            })
        };
        let previous_tile = |row| {
            self.nearest_to(TileRow {
                tile: tile.checked_sub(1)?,
                row,
            })
        };
        match motion {
            Motion::Down if row + 1 < self.rows_in_sight(tile) => {
                Some(TileRow { tile, row: row + 1 })
            }
            Motion::Up if row > 0 => Some(TileRow { tile, row: row - 1 }),
            Motion::Down | Motion::Right | Motion::NextField => next_tile(),
            Motion::Up => previous_tile(usize::MAX),
            Motion::Left | Motion::PreviousField => previous_tile(0),
        }
    }

    /// What Enter on a row runs.
    pub fn requests(&self, at: TileRow) -> Vec<Request> {
        let Some(filled) = self.tiles.get(at.tile) else {
            return Vec::new();
        };
        let row = Variables::of_row(&filled.glance.table, at.row);
        let commands = Command::all_of(&filled.tile.run, &row);
        commands.into_iter().map(Request::new).collect()
    }

    pub fn draw(&self, canvas: &mut Canvas, units: Units, has_cursor: bool) {
        for (position, &area) in self.areas.iter().enumerate() {
            let cursor = self
                .cursor
                .filter(|cursor| has_cursor && cursor.tile == position);
            self.draw_tile(
                &mut canvas.part(area),
                position,
                units,
                cursor.map(|cursor| cursor.row),
            );
        }
    }

    fn draw_tile(
        &self,
        canvas: &mut Canvas,
        position: usize,
        units: Units,
        cursor_row: Option<usize>,
    ) {
        let Some(FilledTile { tile, glance }) = self.tiles.get(position) else {
            return;
        };
        let whole = Area {
            x: 0,
            y: 0,
            width: canvas.width(),
            height: canvas.height(),
        };
        let rows = self.rows_in_sight(position);
        let border = if cursor_row.is_some() {
            Role::Key
        } else {
            Role::Rule
        };
        let mut inside = canvas.window(whole, &tile.title, border);
        for row in 0..rows {
            let area = Area::row(0, glance.first_y() + row, inside.width());
            inside.on_click(
                area,
                ClickTarget::Panel(PanelTarget::Tile {
                    tile: position,
                    row,
                }),
            );
            if cursor_row == Some(row) {
                inside.highlight(area, Role::Selected);
                inside.place_cursor(0, area.y);
            }
        }
        glance.draw(&mut inside, units);
        if let Some(option) = &tile.option {
            let text = format!(" {option} opens the list ");
            let x = whole.width.saturating_sub(text.len() + OPTION_INSET);
            let target = ClickTarget::Command(Command::Jump(option.clone()));
            canvas.put_link(x, 0, &text, Role::Key, target);
        }
    }
}

/// The areas of some tiles that fill a column. Each gets the height that its rows need as far as
/// that goes round, and the first gets what is left.
fn stack(tiles: &[FilledTile], column: Option<Area>) -> Vec<Area> {
    let Some(column) = column else {
        return Vec::new();
    };
    let needs: Vec<usize> = tiles
        .iter()
        .map(|tile| tile.glance.height() + WINDOW_EXTRA_HEIGHT)
        .collect();
    let mut heights = share_out(&needs, column.height);
    let spare = column.height - heights.iter().sum::<usize>();
    if let Some(first) = heights.first_mut() {
        *first += spare;
    }
    let mut areas = Vec::new();
    let mut y = column.y;
    for height in heights {
        areas.push(Area {
            y,
            height,
            ..column
        });
        y += height;
    }
    areas
}
