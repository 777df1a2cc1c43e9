//! A drawn frame: its cells, its cursor, and what a click on each part of it means.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect, Size};
use unicode_width::UnicodeWidthStr;

use crate::tui::actions::Action;
use crate::tui::request::Command;

/// What a click means.
#[derive(Debug, Clone)]
pub enum ClickTarget {
    CommandLine,
    ScrollField,
    /// The same as pressing the action's key.
    Key(Action),
    Command(Command),
    /// Something that the panel on top handles itself.
    Panel(PanelTarget),
}

/// A part of a panel's body.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PanelTarget {
    /// An option, a form's field, a line of a list or a cell of the map, by its position.
    Item(usize),
    /// An input field on a line of a list.
    Field { line: usize, slot: usize },
    /// A value on a line of a list.
    Value { line: usize, column: usize },
    /// A row of a tile beside a menu.
    Tile { tile: usize, row: usize },
    /// The option of a form that stands for Enter.
    Submit,
}

/// A click that has hit a target.
pub struct Hit {
    pub target: ClickTarget,
    /// How many cells into the target the click was.
    pub offset: usize,
}

#[derive(Debug)]
struct ClickArea {
    area: Rect,
    target: ClickTarget,
}

#[derive(Debug)]
pub struct Frame {
    pub buffer: Buffer,
    pub cursor: Option<Position>,
    click_areas: Vec<ClickArea>,
}

impl Frame {
    pub fn new(size: Size) -> Self {
        Self {
            buffer: Buffer::empty(Rect::new(0, 0, size.width, size.height)),
            cursor: None,
            click_areas: Vec::new(),
        }
    }

    pub(super) fn add_click_area(&mut self, area: Rect, target: ClickTarget) {
        self.click_areas.push(ClickArea { area, target });
    }

    pub(super) fn clear_click_areas(&mut self) {
        self.click_areas.clear();
    }

    /// What a click hits. Where targets overlap, the one drawn last is on top.
    pub fn hit_at(&self, position: Position) -> Option<Hit> {
        let mut click_areas = self.click_areas.iter();
        let clicked = click_areas.rfind(|click_area| click_area.area.contains(position))?;
        Some(Hit {
            target: clicked.target.clone(),
            offset: usize::from(position.x - clicked.area.x),
        })
    }

    /// The cells, a row at a time.
    pub fn rows(&self) -> impl Iterator<Item = &[Cell]> {
        let width = usize::from(self.buffer.area.width);
        self.buffer.content.chunks(width.max(1))
    }

    /// The characters, with a line for each row and no trailing blanks.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for row in self.rows() {
            text.push_str(row_text(row).trim_end());
            text.push('\n');
        }
        text
    }
}

pub(super) fn row_text(row: &[Cell]) -> String {
    let mut text = String::new();
    let mut column = 0;
    while let Some(cell) = row.get(column) {
        text.push_str(cell.symbol());
        // A wide character hides the cell after it.
        column += cell.symbol().width().max(1);
    }
    text
}
