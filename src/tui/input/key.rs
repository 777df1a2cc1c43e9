//! A key with its modifiers, and the names of keys.

use crossterm::event::{KeyCode, KeyModifiers};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Key {
    pub code: KeyCode,
    pub modifiers: KeyModifiers,
}

pub(super) const KEY_NAMES: [(&str, KeyCode); 17] = [
    ("Enter", KeyCode::Enter),
    ("Tab", KeyCode::Tab),
    ("BackTab", KeyCode::BackTab),
    ("Esc", KeyCode::Esc),
    ("Up", KeyCode::Up),
    ("Down", KeyCode::Down),
    ("Left", KeyCode::Left),
    ("Right", KeyCode::Right),
    ("PgUp", KeyCode::PageUp),
    ("PgDn", KeyCode::PageDown),
    ("Home", KeyCode::Home),
    ("End", KeyCode::End),
    ("BS", KeyCode::Backspace),
    ("Del", KeyCode::Delete),
    ("Ins", KeyCode::Insert),
    ("Space", KeyCode::Char(' ')),
    ("lt", KeyCode::Char('<')),
];

/// Names that are understood, but that no message suggests.
const OTHER_KEY_NAMES: [(&str, KeyCode); 7] = [
    ("CR", KeyCode::Enter),
    ("Escape", KeyCode::Esc),
    ("PageUp", KeyCode::PageUp),
    ("PageDown", KeyCode::PageDown),
    ("Backspace", KeyCode::Backspace),
    ("Delete", KeyCode::Delete),
    ("Insert", KeyCode::Insert),
];

/// How many function keys there are without Shift.
const FUNCTION_KEYS: u8 = 12;

impl Key {
    /// Folds the ways in which terminals report one key into one.
    pub(super) fn new(code: KeyCode, modifiers: KeyModifiers) -> Self {
        let relevant = KeyModifiers::SHIFT | KeyModifiers::CONTROL | KeyModifiers::ALT;
        let modifiers = modifiers & relevant;
        let unshifted = modifiers - KeyModifiers::SHIFT;
        match code {
            KeyCode::Char(character) => Self::of_character(character, unshifted),
            KeyCode::Tab if modifiers == KeyModifiers::SHIFT => Self::unmodified(KeyCode::BackTab),
            KeyCode::BackTab => Self {
                code,
                modifiers: unshifted,
            },
            // As on a 3270, F13 to F24 are the shifted F1 to F12, and repeat them.
            KeyCode::F(number) => Self {
                code: KeyCode::F(number.saturating_sub(1) % FUNCTION_KEYS + 1),
                modifiers: unshifted,
            },
            _ => Self { code, modifiers },
        }
    }

    pub(super) fn unmodified(code: KeyCode) -> Self {
        Self {
            code,
            modifiers: KeyModifiers::NONE,
        }
    }

    fn of_character(character: char, modifiers: KeyModifiers) -> Self {
        // Windows reports AltGr, which types @ on many keyboards, as Ctrl and Alt together.
        if modifiers == KeyModifiers::CONTROL | KeyModifiers::ALT {
            return Self::unmodified(KeyCode::Char(character));
        }
        if modifiers != KeyModifiers::CONTROL {
            let code = KeyCode::Char(character);
            return Self { code, modifiers };
        }
        match character.to_ascii_lowercase() {
            // Some terminals send Ctrl-H (08) for Backspace, and Ctrl-J (0A) for keypad Enter.
            'h' => Self::unmodified(KeyCode::Backspace),
            'j' => Self::unmodified(KeyCode::Enter),
            letter => Self {
                code: KeyCode::Char(letter),
                modifiers,
            },
        }
    }

    /// Reads `F3`, `PgDn`, `C-p`, `S-Left` or a single character.
    pub fn named(name: &str) -> Option<Self> {
        if let Some((prefix, rest)) = name.split_once('-')
            && let Some(modifier) = modifier_named(prefix)
        {
            return Some(Self::new(code_named(rest)?, modifier));
        }
        Some(Self::new(code_named(name)?, KeyModifiers::NONE))
    }

    /// The character that the key types, if it types one.
    pub fn character(self) -> Option<char> {
        let character = self.plain()?.as_char()?;
        if character.is_control() {
            return None;
        }
        Some(character)
    }

    /// The key's code, if no modifier is held.
    pub fn plain(self) -> Option<KeyCode> {
        self.modifiers.is_empty().then_some(self.code)
    }

    pub fn is_escape(self) -> bool {
        self.plain() == Some(KeyCode::Esc)
    }

    /// Whether it is `letter` with Ctrl held.
    pub fn is_control(self, letter: char) -> bool {
        self.modifiers == KeyModifiers::CONTROL && self.code == KeyCode::Char(letter)
    }

    /// Whether it is one of the keys that a field uses.
    pub fn is_edit(self) -> bool {
        use KeyCode::{Backspace, Delete, End, Left, Right};
        self.character().is_some()
            || matches!(self.plain(), Some(Backspace | Delete | End | Left | Right))
            || self.is_control('k')
            || self.is_control('u')
    }
}

fn modifier_named(name: &str) -> Option<KeyModifiers> {
    match name.to_ascii_lowercase().as_str() {
        "c" | "ctrl" => Some(KeyModifiers::CONTROL),
        "s" | "shift" => Some(KeyModifiers::SHIFT),
        _ => None,
    }
}

fn code_named(name: &str) -> Option<KeyCode> {
    for &(known, code) in KEY_NAMES.iter().chain(&OTHER_KEY_NAMES) {
        if known.eq_ignore_ascii_case(name) {
            return Some(code);
        }
    }
    if let Some(digits) = name.strip_prefix(['F', 'f'])
        && let Ok(number @ 1..=24) = digits.parse()
    {
        return Some(KeyCode::F(number));
    }
    let character: char = name.parse().ok()?;
    Some(KeyCode::Char(character))
}
