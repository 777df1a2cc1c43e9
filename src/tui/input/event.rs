//! One piece of input, from a terminal or from the notation `DSLIST PAY<Enter><F11>`.

use crossterm::event::{Event, KeyCode, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::key::{KEY_NAMES, Key};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Input {
    Key(Key),
    Paste(String),
    Click(Position),
    Wheel(Wheel),
}

/// The way that the mouse wheel is turned.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wheel {
    Up,
    Down,
}

/// The notation names a key that does not exist.
#[derive(Debug, thiserror::Error)]
#[error(
    "`<{name}>` is not a key; use {}, <F1> to <F12>, <C-p>, <S-Left> or <Click column,row>",
    listed_key_names()
)]
pub struct UnknownKeyError {
    name: String,
}

fn listed_key_names() -> String {
    KEY_NAMES.map(|(name, _)| format!("<{name}>")).join(" ")
}

impl Input {
    /// `None` for an event that the panels have no use for.
    pub fn from_event(event: Event) -> Option<Self> {
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => {
                Some(Self::Key(Key::new(key.code, key.modifiers)))
            }
            Event::Paste(text) => Some(Self::Paste(text)),
            Event::Mouse(mouse) => Self::from_mouse(mouse),
            _ => None,
        }
    }

    fn from_mouse(mouse: MouseEvent) -> Option<Self> {
        let position = Position::new(mouse.column, mouse.row);
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => Some(Self::Click(position)),
            MouseEventKind::ScrollDown => Some(Self::Wheel(Wheel::Down)),
            MouseEventKind::ScrollUp => Some(Self::Wheel(Wheel::Up)),
            _ => None,
        }
    }

    /// Reads the notation: characters stand for themselves, and other keys are named in angle
    /// brackets.
    pub fn parse_all(notation: &str) -> Result<Vec<Self>, UnknownKeyError> {
        let mut inputs = Vec::new();
        let mut rest = notation;
        while let Some(character) = rest.chars().next() {
            rest = &rest[character.len_utf8()..];
            if character == '<'
                && let Some((name, after_name)) = rest.split_once('>')
            {
                let input = Self::named(name).ok_or_else(|| UnknownKeyError {
                    name: name.to_owned(),
                })?;
                inputs.push(input);
                rest = after_name;
            } else {
                inputs.push(Self::of_character(character));
            }
        }
        Ok(inputs)
    }

    fn of_character(character: char) -> Self {
        let code = match character {
            '\n' => KeyCode::Enter,
            '\x08' => KeyCode::Backspace,
            other => KeyCode::Char(other),
        };
        Self::Key(Key::unmodified(code))
    }

    /// Reads what stands between angle brackets.
    fn named(name: &str) -> Option<Self> {
        if let Some(position) = name.strip_prefix("Click ") {
            let (column, row) = position.split_once(',')?;
            let position = Position::new(coordinate(column)?, coordinate(row)?);
            return Some(Self::Click(position));
        }
        if let Some(text) = name.strip_prefix("Paste ") {
            return Some(Self::Paste(text.to_owned()));
        }
        match name {
            "WheelUp" => Some(Self::Wheel(Wheel::Up)),
            "WheelDown" => Some(Self::Wheel(Wheel::Down)),
            key => Key::named(key).map(Self::Key),
        }
    }
}

/// The notation counts columns and rows from 1, and a terminal from 0.
fn coordinate(text: &str) -> Option<u16> {
    let from_one: u16 = text.trim().parse().ok()?;
    from_one.checked_sub(1)
}
