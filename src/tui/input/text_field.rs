//! A field that is typed over, as on a 3270.

use crossterm::event::KeyCode;

use super::key::Key;
use crate::tui::width::{cells, cursor_cells, end_within, start_within};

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
    /// While the text is selected, typing or erasing replaces all of it. An arrow keeps it.
    is_selected: bool,
}

/// The part of a field that shows.
pub struct VisiblePart {
    pub text: String,
    /// The cells of `text` that come before the cursor.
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

    /// A field whose whole text is replaced by the first character typed.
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

    /// Puts the cursor on the character that covers a cell, counted from the start of the text.
    pub fn move_to_cell(&mut self, cell: usize) {
        let text = self.untrimmed();
        self.cursor = start_within(&text, cell).chars().count();
    }

    /// The part that shows in `width` cells. It scrolls to keep the cursor in sight, but not for
    /// a cursor that stands just after text that fills the field exactly.
    pub fn visible_part(&self, width: usize) -> VisiblePart {
        let before: String = self.characters[..self.cursor].iter().collect();
        let after: String = self.characters[self.cursor..].iter().collect();
        let is_just_filled = self.is_at_end() && cells(&before) == width;
        let room_before = if is_just_filled {
            width
        } else {
            width.saturating_sub(cursor_cells(&after))
        };
        let shown_before = end_within(&before, room_before);
        let from_left_edge = format!("{shown_before}{after}");
        VisiblePart {
            text: start_within(&from_left_edge, width).to_owned(),
            cursor: cells(shown_before),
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
        if self.is_selected && matches!(key.code, KeyCode::Backspace | KeyCode::Delete) {
            *self = Self::default();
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
            // Ctrl-K and Ctrl-U: a letter without Ctrl has been typed above.
            KeyCode::Char('k') => self.characters.truncate(self.cursor),
            KeyCode::Char('u') => *self = Self::default(),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_shows(field: &TextField, width: usize, text: &str, cursor: usize) {
        let visible = field.visible_part(width);
        assert_eq!(visible.text, text);
        assert_eq!(visible.cursor, cursor);
    }

    #[test]
    fn it_scrolls_by_cells() {
        assert_shows(&TextField::with_cursor_at_end("ABCDEF"), 4, "DEF", 3);
        assert_shows(&TextField::with_cursor_at_end("ABCD"), 4, "ABCD", 4);
        assert_shows(&TextField::with_cursor_at_end("一二三四"), 6, "三四", 4);
        assert_shows(&TextField::with_cursor_at_end("一二三"), 6, "一二三", 6);
        assert_shows(&TextField::new("一二三四"), 5, "一二", 0);
        assert_shows(&TextField::new("e\u{301}tude"), 2, "e\u{301}t", 0);
    }

    #[test]
    fn neither_text_nor_cursor_ever_passes_the_edge() {
        let mut field = TextField::new("a一e\u{301}二❤\u{FE0F}b🙂三");
        for position in 0..=field.characters.len() {
            field.move_to(position);
            for width in 0..16 {
                let visible = field.visible_part(width);
                assert!(cells(&visible.text) <= width, "{position} {width}");
                assert!(visible.cursor <= width, "{position} {width}");
            }
        }
    }

    #[test]
    fn either_cell_of_a_wide_character_leads_to_it() {
        let mut field = TextField::new("一二三");
        for (cell, position) in [(0, 0), (1, 0), (2, 1), (3, 1), (4, 2), (9, 3)] {
            field.move_to_cell(cell);
            assert_eq!(field.cursor, position, "{cell}");
        }
    }
}
