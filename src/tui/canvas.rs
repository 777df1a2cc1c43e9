//! Drawing in roles and plain coordinates. Everything is clipped, and no control character gets through.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::widgets::{Block, BorderType, Clear, Widget};
use unicode_width::UnicodeWidthStr;

use super::text_field::TextField;
use super::theme::{Role, Theme};
use crate::command::layout::Line;
use crate::text::printable;

/// What a click means.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Spot {
    CommandLine,
    ScrollField,
    /// Runs a command.
    Command(String),
    /// An item of the panel, and a part of that item.
    Item(usize, usize),
}

/// What drawing leaves besides the cells.
#[derive(Debug, Default)]
pub struct Marks {
    pub cursor: Option<Position>,
    spots: Vec<(Rect, Spot)>,
}

impl Marks {
    /// The spot drawn last at a place, and how far into it the place is.
    pub fn spot_at(&self, x: u16, y: u16) -> Option<(Spot, usize)> {
        let (area, spot) = self
            .spots
            .iter()
            .rfind(|(area, _)| area.contains(Position { x, y }))?;
        Some((spot.clone(), usize::from(x - area.x)))
    }

    pub fn forget_spots(&mut self) {
        self.spots.clear();
    }
}

pub struct Canvas<'a> {
    buffer: &'a mut Buffer,
    theme: &'a Theme,
    area: Rect,
    pub marks: &'a mut Marks,
}

/// Text cut to a width, with a mark where it is cut.
pub fn cut(text: &str, width: usize) -> String {
    if text.chars().count() <= width {
        text.to_owned()
    } else {
        text.chars()
            .take(width.saturating_sub(1))
            .chain(['…'])
            .collect()
    }
}

impl<'a> Canvas<'a> {
    /// Starts a frame by clearing the buffer.
    pub fn new(buffer: &'a mut Buffer, theme: &'a Theme, marks: &'a mut Marks) -> Self {
        let mut canvas = Self {
            area: buffer.area,
            buffer,
            theme,
            marks,
        };
        canvas.clear();
        canvas
    }

    pub fn width(&self) -> usize {
        self.area.width.into()
    }

    pub fn height(&self) -> usize {
        self.area.height.into()
    }

    fn rect(&self, x: usize, y: usize, width: usize, height: usize) -> Rect {
        let (x, y) = (x.min(self.width()), y.min(self.height()));
        let (width, height) = (width.min(self.width() - x), height.min(self.height() - y));
        Rect::new(
            self.area.x + x as u16,
            self.area.y + y as u16,
            width as u16,
            height as u16,
        )
    }

    pub fn part(&mut self, x: usize, y: usize, width: usize, height: usize) -> Canvas<'_> {
        Canvas {
            area: self.rect(x, y, width, height),
            buffer: self.buffer,
            theme: self.theme,
            marks: self.marks,
        }
    }

    pub fn clear(&mut self) {
        Clear.render(self.area, self.buffer);
        self.buffer
            .set_style(self.area, self.theme.style(Role::Text));
    }

    /// Writes text, and returns the column after it.
    pub fn put(&mut self, x: usize, y: usize, text: &str, role: Role) -> usize {
        let (room, text) = (self.rect(x, y, usize::MAX, 1), printable(text));
        if !room.is_empty() {
            self.buffer.set_stringn(
                room.x,
                room.y,
                &text,
                room.width.into(),
                self.theme.style(role),
            );
        }
        x + text.width()
    }

    /// Writes text so that it ends before column `end`, and returns the column where it starts.
    pub fn put_right(&mut self, end: usize, y: usize, text: &str, role: Role) -> usize {
        let x = end.saturating_sub(text.width());
        self.put(x, y, text, role);
        x
    }

    /// Writes text that runs a command when clicked.
    pub fn put_link(
        &mut self,
        x: usize,
        y: usize,
        text: &str,
        role: Role,
        command: String,
    ) -> usize {
        let end = self.put(x, y, text, role);
        self.spot(x, y, end - x, Spot::Command(command));
        end
    }

    pub fn put_line(&mut self, x: usize, y: usize, line: &Line) {
        line.iter()
            .fold(x, |x, (tone, text)| self.put(x, y, text, (*tone).into()));
    }

    /// Lays a role's style over cells that are already drawn, or are still to be.
    pub fn tint(&mut self, x: usize, y: usize, width: usize, role: Role) {
        self.buffer
            .set_style(self.rect(x, y, width, 1), self.theme.style(role));
    }

    pub fn rule(&mut self, y: usize) {
        self.put(
            1,
            y,
            &"─".repeat(self.width().saturating_sub(2)),
            Role::Rule,
        );
    }

    /// ISPF's line of stars around a few words.
    pub fn banner(&mut self, y: usize, words: &str) {
        self.put(
            1,
            y,
            &format!(
                "{:*^width$}",
                format!(" {words} "),
                width = self.width().saturating_sub(2)
            ),
            Role::Rule,
        );
    }

    pub fn spot(&mut self, x: usize, y: usize, width: usize, spot: Spot) {
        self.marks.spots.push((self.rect(x, y, width, 1), spot));
    }

    pub fn cursor(&mut self, x: usize, y: usize) {
        self.marks.cursor = Some(self.rect(x, y, 1, 1))
            .filter(|cell| !cell.is_empty())
            .map(Rect::as_position);
    }

    /// Draws a field, with `blank` in its empty part.
    pub fn field(
        &mut self,
        (x, y): (usize, usize),
        width: usize,
        field: &TextField,
        blank: char,
        focused: bool,
    ) {
        let (text, cursor) = field.window(width);
        let end = self.put(x, y, &text, Role::Input);
        self.put(
            end,
            y,
            &blank.to_string().repeat((x + width).saturating_sub(end)),
            Role::Rule,
        );
        if focused {
            self.cursor(x + text.chars().take(cursor).collect::<String>().width(), y);
        }
    }

    /// Draws a bar, the figure, and a mark for those who see no colour, in `width` cells.
    pub fn gauge(&mut self, x: usize, y: usize, width: usize, percent: usize) {
        let (role, mark) = match percent {
            90.. => (Role::Error, '!'),
            80.. => (Role::Warning, '+'),
            _ => (Role::Good, ' '),
        };
        let cells = width.saturating_sub(6);
        let end = self.put(
            x,
            y,
            &"█".repeat(
                (cells * percent.min(100) / 100)
                    .max(usize::from(percent > 0))
                    .min(cells),
            ),
            role,
        );
        let end = self.put(
            end,
            y,
            &"░".repeat((x + cells).saturating_sub(end)),
            Role::Trough,
        );
        self.put(end, y, &format!("{percent:>4}%{mark}"), role);
    }

    /// Clears a box, draws its border and title, and gives its inside.
    pub fn window(
        &mut self,
        (x, y): (usize, usize),
        (width, height): (usize, usize),
        title: &str,
        role: Role,
    ) -> Canvas<'_> {
        let mut frame = self.part(x, y, width, height);
        frame.clear();
        Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(frame.theme.style(role))
            .render(frame.area, frame.buffer);
        if !title.is_empty() {
            frame.put(
                2,
                0,
                &format!(" {} ", cut(title, width.saturating_sub(6))),
                Role::Title,
            );
        }
        self.part(
            x + 2,
            y + 1,
            width.saturating_sub(4),
            height.saturating_sub(2),
        )
    }
}
