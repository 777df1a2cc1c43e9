//! A field that is typed over, as on a 3270.

use crossterm::event::KeyCode;

use super::key::Key;

/// Longer than any command that makes sense.
const MAX_CHARACTERS: usize = 8192;

/// What a typed character does to the one under the cursor.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TypingMode {
    Overtype,
    Insert,
}

impl TypingMode {
    pub fn toggled(self) -> Self {
        match self {
            Self::Overtype => Self::Insert,
            Self::Insert => Self::Overtype,
        }
    }
}

#[derive(Debug, Clone, Default)]
pub struct TextField {
    characters: Vec<char>,
    cursor: usize,
    /// While the text is selected, typing replaces all of it. Any other edit keeps it.
    is_selected: bool,
}

/// The part of a field that shows.
pub struct VisiblePart {
    pub text: String,
    /// The position of the cursor among the characters of `text`.
    pub cursor: usize,
}

impl TextField {
    /// A field with the cursor at the start, ready to be typed over.
    pub fn new(text: &str) -> Self {
        Self {
            characters: text.chars().collect(),
            cursor: 0,
            is_selected: false,
        }
    }

    /// A field that is ready to be added to.
    pub fn with_cursor_at_end(text: &str) -> Self {
        Self {
            cursor: text.chars().count(),
            ..Self::new(text)
        }
    }

    /// A field whose text goes at the first character typed.
    pub fn selected(text: &str) -> Self {
        Self {
            is_selected: true,
            ..Self::new(text)
        }
    }

    /// The text as typed, with any blanks around it.
    pub fn untrimmed(&self) -> String {
        self.characters.iter().collect()
    }

    pub fn text(&self) -> String {
        self.untrimmed().trim().to_owned()
    }

    pub fn is_blank(&self) -> bool {
        self.characters.iter().all(|character| *character == ' ')
    }

    /// Whether it holds nothing that the user has typed or edited.
    pub fn is_untouched(&self) -> bool {
        self.is_selected || self.characters.is_empty()
    }

    pub fn is_at_end(&self) -> bool {
        self.cursor == self.characters.len()
    }

    pub fn move_to(&mut self, position: usize) {
        self.cursor = position.min(self.characters.len());
    }

    /// The part that shows in `width` cells. It scrolls to keep the cursor in sight, but not for
    /// a cursor that stands just after text that fills the field exactly.
    pub fn visible_part(&self, width: usize) -> VisiblePart {
        let is_just_filled = self.characters.len() == width && self.is_at_end();
        let start = if is_just_filled {
            0
        } else {
            (self.cursor + 1).saturating_sub(width.max(1))
        };
        VisiblePart {
            text: self.characters[start..].iter().take(width).collect(),
            cursor: self.cursor - start,
        }
    }

    pub fn type_character(&mut self, character: char, mode: TypingMode) {
        if self.is_selected {
            *self = Self::default();
        }
        if mode == TypingMode::Overtype && !self.is_at_end() {
            self.characters[self.cursor] = character;
            self.cursor += 1;
        } else if self.characters.len() < MAX_CHARACTERS {
            self.characters.insert(self.cursor, character);
            self.cursor += 1;
        }
    }

    /// Acts on a key for which [`Key::is_edit`] holds.
    pub fn edit(&mut self, key: Key, mode: TypingMode) {
        if let Some(character) = key.character() {
            self.type_character(character, mode);
            return;
        }
        self.is_selected = false;
        match key.code {
            KeyCode::Left => self.cursor = self.cursor.saturating_sub(1),
            KeyCode::Right => self.move_to(self.cursor + 1),
            KeyCode::End => self.cursor = self.characters.len(),
            KeyCode::Backspace if self.cursor > 0 => {
                self.cursor -= 1;
                self.characters.remove(self.cursor);
            }
            KeyCode::Delete if !self.is_at_end() => {
                self.characters.remove(self.cursor);
            }
            // These two come with Ctrl, since they would otherwise have typed a character.
            KeyCode::Char('k') => self.characters.truncate(self.cursor),
            KeyCode::Char('u') => *self = Self::default(),
            _ => {}
        }
    }
}
