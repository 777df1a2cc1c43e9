//! Drawing in roles and plain coordinates. Everything is clipped, and no control character gets
//! through.

use ratatui::layout::Rect;
use ratatui::widgets::{Block, BorderType, Clear, Widget};
use unicode_width::UnicodeWidthStr;

use super::frame::{ClickTarget, Frame, row_text};
use super::theme::{Role, Theme};
use crate::command::layout::Line;
use crate::sanitize::printable;
use crate::tui::input::TextField;
use crate::tui::width::start_within;

/// The blank cells at each side of the screen.
pub const MARGIN: usize = 1;
/// The blanks between two columns of text, such as a name and its help.
pub const GAP: usize = 2;

/// Where the inside of a window starts: after its border and a blank, and under its border.
const WINDOW_INSET_X: usize = 2;
const WINDOW_INSET_Y: usize = 1;
/// How much wider and higher a window is than its inside.
pub const WINDOW_EXTRA_WIDTH: usize = 2 * WINDOW_INSET_X;
pub const WINDOW_EXTRA_HEIGHT: usize = 2 * WINDOW_INSET_Y;

const BLANKS_AROUND_TITLE: usize = 2;

/// The cells that a gauge keeps for its figure and its mark, as in ` 100%!`.
const GAUGE_FIGURE_WIDTH: usize = 6;
/// In fewer cells than this, a gauge is only its figure.
pub const NARROWEST_GAUGE: usize = 10;

/// The percentages from which a gauge is drawn as a warning, and as an error.
const GAUGE_WARNING_PERCENT: usize = 80;
const GAUGE_ERROR_PERCENT: usize = 90;

/// A rectangle of cells, placed from the top left corner of a canvas.
#[derive(Debug, Clone, Copy)]
pub struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Area {
    /// An area that is one row high.
    pub fn row(x: usize, y: usize, width: usize) -> Self {
        Self {
            x,
            y,
            width,
            height: 1,
        }
    }
}

/// A part of a frame to draw on.
pub struct Canvas<'a> {
    frame: &'a mut Frame,
    theme: &'a Theme,
    bounds: Rect,
}

/// What the margins leave of a width.
pub fn within_margins(width: usize) -> usize {
    width.saturating_sub(2 * MARGIN)
}

/// Text cut to a width, with an ellipsis where it is cut.
pub fn truncate(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.to_owned();
    }
    format!("{}…", start_within(text, width.saturating_sub(1)))
}

impl<'a> Canvas<'a> {
    /// A canvas over the whole of a frame, which it clears.
    pub fn new(frame: &'a mut Frame, theme: &'a Theme) -> Self {
        let mut canvas = Self {
            bounds: frame.buffer.area,
            frame,
            theme,
        };
        canvas.clear();
        canvas
    }

    pub fn width(&self) -> usize {
        self.bounds.width.into()
    }

    pub fn height(&self) -> usize {
        self.bounds.height.into()
    }

    /// The cells of the frame that an area covers, without those that lie outside the canvas.
    fn clip(&self, area: Area) -> Rect {
        let x = area.x.min(self.width());
        let y = area.y.min(self.height());
        let width = area.width.min(self.width() - x);
        let height = area.height.min(self.height() - y);
        // All four are now within the canvas's own size, so the casts lose nothing.
        Rect::new(
            self.bounds.x + x as u16,
            self.bounds.y + y as u16,
            width as u16,
            height as u16,
        )
    }

    pub fn part(&mut self, area: Area) -> Canvas<'_> {
        Canvas {
            bounds: self.clip(area),
            frame: self.frame,
            theme: self.theme,
        }
    }

    /// The part that has the full width, and `height` rows from `top` down.
    pub fn rows(&mut self, top: usize, height: usize) -> Canvas<'_> {
        self.part(Area {
            x: 0,
            y: top,
            width: self.width(),
            height,
        })
    }

    pub fn clear(&mut self) {
        Clear.render(self.bounds, &mut self.frame.buffer);
        let style = self.theme.style(Role::Text);
        self.frame.buffer.set_style(self.bounds, style);
    }

    /// Writes text, and returns the column after it.
    pub fn put(&mut self, x: usize, y: usize, text: &str, role: Role) -> usize {
        let text = printable(text);
        let rest_of_row = Area::row(x, y, usize::MAX);
        let room = self.clip(rest_of_row);
        if !room.is_empty() {
            let style = self.theme.style(role);
            let buffer = &mut self.frame.buffer;
            buffer.set_stringn(room.x, room.y, &text, room.width.into(), style);
        }
        x + text.width()
    }

    /// Writes text so that it ends before column `end`, and returns the column where it starts.
    pub fn put_right(&mut self, end: usize, y: usize, text: &str, role: Role) -> usize {
        let x = end.saturating_sub(text.width());
        self.put(x, y, text, role);
        x
    }

    /// Writes text that can be clicked, and returns the column after it.
    pub fn put_link(
        &mut self,
        x: usize,
        y: usize,
        text: &str,
        role: Role,
        target: ClickTarget,
    ) -> usize {
        let end = self.put(x, y, text, role);
        self.on_click(Area::row(x, y, end - x), target);
        end
    }

    pub fn put_line(&mut self, mut x: usize, y: usize, line: &Line) {
        for span in line {
            x = self.put(x, y, &span.text, span.tone.into());
        }
    }

    /// Writes lines one under the other, from row `top` down.
    pub fn put_lines(&mut self, x: usize, top: usize, lines: &[Line]) {
        for (index, line) in lines.iter().enumerate() {
            self.put_line(x, top + index, line);
        }
    }

    /// Lays a role's style over cells that are already drawn, or are still to be.
    pub fn highlight(&mut self, area: Area, role: Role) {
        let cells = self.clip(area);
        self.frame.buffer.set_style(cells, self.theme.style(role));
    }

    /// Points out the rows that have been drawn with some text in them.
    pub fn mark_rows_with(&mut self, text: &str) {
        let rows = self
            .frame
            .rows()
            .skip(self.bounds.y.into())
            .take(self.height());
        let texts: Vec<String> = rows.map(row_text).collect();
        for (y, row) in texts
            .iter()
            .enumerate()
            .filter(|(_, row)| row.contains(text))
        {
            self.highlight(Area::row(0, y, self.width()), Role::Selected);
            if row.starts_with(' ') {
                self.put(0, y, ">", Role::Active);
            }
        }
    }

    pub fn rule(&mut self, y: usize) {
        let rule = "─".repeat(within_margins(self.width()));
        self.put(MARGIN, y, &rule, Role::Rule);
    }

    /// Draws ISPF's line of stars around a few words.
    pub fn banner(&mut self, y: usize, words: &str) {
        let width = within_margins(self.width());
        let spaced = format!(" {words} ");
        self.put(MARGIN, y, &format!("{spaced:*^width$}"), Role::Rule);
    }

    pub fn on_click(&mut self, area: Area, target: ClickTarget) {
        let cells = self.clip(area);
        self.frame.add_click_area(cells, target);
    }

    /// Drops the click targets of all that has been drawn so far, which is now under a popup.
    pub fn disable_clicks(&mut self) {
        self.frame.clear_click_areas();
    }

    pub fn place_cursor(&mut self, x: usize, y: usize) {
        let cell = self.clip(Area::row(x, y, 1));
        self.frame.cursor = if cell.is_empty() {
            None
        } else {
            Some(cell.as_position())
        };
    }

    /// Draws a field with `filler` in its empty part, and returns the column of its cursor.
    pub fn field(&mut self, area: Area, field: &TextField, filler: char) -> usize {
        let visible = field.visible_part(area.width);
        let end = self.put(area.x, area.y, &visible.text, Role::Input);
        let empty_cells = (area.x + area.width).saturating_sub(end);
        let padding = filler.to_string().repeat(empty_cells);
        self.put(end, area.y, &padding, Role::Rule);
        area.x + visible.cursor
    }

    /// Draws a bar, its figure, and a mark for those who see no colour.
    pub fn gauge(&mut self, area: Area, percent: usize) {
        let (role, mark) = match percent {
            GAUGE_ERROR_PERCENT.. => (Role::Error, '!'),
            GAUGE_WARNING_PERCENT.. => (Role::Warning, '+'),
            _ => (Role::Good, ' '),
        };
        self.gauge_in(area, percent, role, mark);
    }

    /// Draws a gauge of something that may well be full.
    pub fn calm_gauge(&mut self, area: Area, percent: usize) {
        self.gauge_in(area, percent, Role::Value, ' ');
    }

    fn gauge_in(&mut self, area: Area, percent: usize, role: Role, mark: char) {
        if area.width < NARROWEST_GAUGE {
            let end = area.x + area.width;
            self.put_right(end, area.y, &percent.to_string(), role);
            self.put(end, area.y, &mark.to_string(), role);
            return;
        }
        let cells = area.width - GAUGE_FIGURE_WIDTH;
        self.bar(Area::row(area.x, area.y, cells), percent as u64, 100, role);
        self.put(
            area.x + cells,
            area.y,
            &format!("{percent:>4}%{mark}"),
            role,
        );
    }

    /// Draws a bar that is filled as far as `part` is of `whole`. Any part at all fills one cell.
    pub fn bar(&mut self, area: Area, part: u64, whole: u64, role: Role) {
        let cells = area.width as u64;
        let share = cells
            .saturating_mul(part.min(whole))
            .checked_div(whole)
            .unwrap_or(0);
        let filled = share.max(part.min(1)).min(cells) as usize;
        let x = self.put(area.x, area.y, &"█".repeat(filled), role);
        self.put(x, area.y, &"░".repeat(area.width - filled), Role::Trough);
    }

    /// Clears a box, draws its border and title, and returns its inside.
    pub fn window(&mut self, area: Area, title: &str, role: Role) -> Canvas<'_> {
        let mut outside = self.part(area);
        outside.clear();
        Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(outside.theme.style(role))
            .render(outside.bounds, &mut outside.frame.buffer);
        let width = area.width.saturating_sub(WINDOW_EXTRA_WIDTH);
        if !title.is_empty() {
            let title = truncate(title, width.saturating_sub(BLANKS_AROUND_TITLE));
            outside.put(WINDOW_INSET_X, 0, &format!(" {title} "), Role::Title);
        }
        self.part(Area {
            x: area.x + WINDOW_INSET_X,
            y: area.y + WINDOW_INSET_Y,
            width,
            height: area.height.saturating_sub(WINDOW_EXTRA_HEIGHT),
        })
    }
}
