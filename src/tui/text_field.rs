//! A field that is typed over, as on a 3270.

use crossterm::event::KeyCode;

use super::input::Key;

/// Longer than any command that makes sense.
const MOST_CHARACTERS: usize = 8192;

#[derive(Debug, Clone, Default)]
pub struct TextField {
    characters: Vec<char>,
    cursor: usize,
    /// The text is only an offer: typing replaces all of it, and any other edit keeps it.
    offered: bool,
}

/// Whether a key is one that a field uses.
pub fn is_edit(key: Key) -> bool {
    use KeyCode::{Backspace, Delete, End, Left, Right};
    key.character().is_some()
        || matches!(key.plain(), Some(Backspace | Delete | End | Left | Right))
        || key.is_control('k')
        || key.is_control('u')
}

impl TextField {
    /// With the cursor at the start, ready to be typed over.
    pub fn new(text: &str) -> Self {
        Self {
            characters: text.chars().collect(),
            cursor: 0,
            offered: false,
        }
    }

    /// With the cursor at the end, ready to be added to.
    pub fn continuing(text: &str) -> Self {
        Self {
            cursor: text.chars().count(),
            ..Self::new(text)
        }
    }

    pub fn offering(text: &str) -> Self {
        Self {
            offered: true,
            ..Self::new(text)
        }
    }

    /// As typed, blanks included.
    pub fn raw(&self) -> String {
        self.characters.iter().collect()
    }

    pub fn text(&self) -> String {
        self.raw().trim().to_owned()
    }

    pub fn is_blank(&self) -> bool {
        self.characters.iter().all(|character| *character == ' ')
    }

    /// Whether it holds nothing that the user has typed or taken up.
    pub fn is_untouched(&self) -> bool {
        self.offered || self.characters.is_empty()
    }

    pub fn is_at_end(&self) -> bool {
        self.cursor == self.characters.len()
    }

    pub fn move_to(&mut self, position: usize) {
        self.cursor = position.min(self.characters.len());
    }

    /// The part that shows in `width` cells, and the cursor's place in it.
    pub fn window(&self, width: usize) -> (String, usize) {
        let past_full = self.cursor == width && self.characters.len() == width;
        let start = if past_full {
            0
        } else {
            (self.cursor + 1).saturating_sub(width.max(1))
        };
        (
            self.characters.iter().skip(start).take(width).collect(),
            self.cursor - start,
        )
    }

    pub fn type_character(&mut self, character: char, inserting: bool) {
        if std::mem::take(&mut self.offered) {
            *self = Self::default();
        }
        let has_room = self.characters.len() < MOST_CHARACTERS;
        match self.characters.get_mut(self.cursor).filter(|_| !inserting) {
            Some(slot) => *slot = character,
            None if has_room => self.characters.insert(self.cursor, character),
            None => return,
        }
        self.cursor += 1;
    }

    pub fn edit(&mut self, key: Key, inserting: bool) {
        if let Some(character) = key.character() {
            return self.type_character(character, inserting);
        }
        self.offered = false;
        match key.code {
            KeyCode::Left => self.cursor = self.cursor.saturating_sub(1),
            KeyCode::Right => self.move_to(self.cursor + 1),
            KeyCode::End => self.move_to(usize::MAX),
            KeyCode::Backspace if self.cursor > 0 => {
                self.cursor -= 1;
                self.characters.remove(self.cursor);
            }
            KeyCode::Delete if !self.is_at_end() => drop(self.characters.remove(self.cursor)),
            KeyCode::Char('k') => self.characters.truncate(self.cursor),
            KeyCode::Char('u') => *self = Self::default(),
            _ => {}
        }
    }
}
