//! What the user does, and the notation for it: `DSLIST PAY<Enter><F11>`.

use crossterm::event::{Event, KeyCode, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Input {
    Key(Key),
    Paste(String),
    Click { x: u16, y: u16 },
    Wheel { down: bool },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Key {
    pub code: KeyCode,
    pub modifiers: KeyModifiers,
}

const NAMED: [(&str, KeyCode); 17] = [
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

const SYNONYMS: [(&str, &str); 7] = [
    ("CR", "Enter"),
    ("Escape", "Esc"),
    ("PageUp", "PgUp"),
    ("PageDown", "PgDn"),
    ("Backspace", "BS"),
    ("Delete", "Del"),
    ("Insert", "Ins"),
];

impl Key {
    /// Folds the ways in which terminals report one key into one.
    fn new(code: KeyCode, modifiers: KeyModifiers) -> Self {
        let modifiers =
            modifiers & (KeyModifiers::SHIFT | KeyModifiers::CONTROL | KeyModifiers::ALT);
        let (code, modifiers) = match code {
            // Windows reports AltGr, which types @ on many keyboards, as Ctrl and Alt together.
            KeyCode::Char(_) if modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT) => {
                (code, KeyModifiers::NONE)
            }
            KeyCode::Char(letter) if modifiers.contains(KeyModifiers::CONTROL) => (
                KeyCode::Char(letter.to_ascii_lowercase()),
                KeyModifiers::CONTROL,
            ),
            KeyCode::Char(_) | KeyCode::BackTab => (code, modifiers - KeyModifiers::SHIFT),
            KeyCode::Tab if modifiers == KeyModifiers::SHIFT => {
                (KeyCode::BackTab, KeyModifiers::NONE)
            }
            // As on a 3270, F13 to F24 are the shifted F1 to F12, and repeat them.
            KeyCode::F(number) => (
                KeyCode::F((number.max(1) - 1) % 12 + 1),
                modifiers - KeyModifiers::SHIFT,
            ),
            _ => (code, modifiers),
        };
        Self { code, modifiers }
    }

    /// Reads `F3`, `PgDn`, `C-p`, `S-Left` or a single character.
    pub fn named(name: &str) -> Option<Self> {
        let (modifiers, name) = match name
            .split_once('-')
            .map(|(prefix, rest)| (prefix.to_ascii_lowercase(), rest))
        {
            Some((prefix, rest)) if prefix == "c" || prefix == "ctrl" => {
                (KeyModifiers::CONTROL, rest)
            }
            Some((prefix, rest)) if prefix == "s" || prefix == "shift" => {
                (KeyModifiers::SHIFT, rest)
            }
            _ => (KeyModifiers::NONE, name),
        };
        let name = SYNONYMS
            .iter()
            .find(|(synonym, _)| synonym.eq_ignore_ascii_case(name))
            .map_or(name, |(_, name)| name);
        let listed = NAMED
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(name))
            .map(|&(_, code)| code);
        let function = || {
            name.strip_prefix(['F', 'f'])?
                .parse()
                .ok()
                .filter(|number| (1..=24).contains(number))
                .map(KeyCode::F)
        };
        Some(Self::new(
            listed
                .or_else(function)
                .or_else(|| name.parse().ok().map(KeyCode::Char))?,
            modifiers,
        ))
    }

    /// The character that the key types, if it types one.
    pub fn character(self) -> Option<char> {
        self.code
            .as_char()
            .filter(|character| self.modifiers.is_empty() && !character.is_control())
    }

    /// The key's code, if no modifier is held.
    pub fn plain(self) -> Option<KeyCode> {
        self.modifiers.is_empty().then_some(self.code)
    }

    pub fn is_control(self, letter: char) -> bool {
        self.modifiers == KeyModifiers::CONTROL && self.code == KeyCode::Char(letter)
    }
}

impl Input {
    pub fn from_event(event: Event) -> Option<Self> {
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => {
                Some(Self::Key(Key::new(key.code, key.modifiers)))
            }
            Event::Paste(text) => Some(Self::Paste(text)),
            Event::Mouse(mouse) => match mouse.kind {
                MouseEventKind::Down(MouseButton::Left) => Some(Self::Click {
                    x: mouse.column,
                    y: mouse.row,
                }),
                MouseEventKind::ScrollDown => Some(Self::Wheel { down: true }),
                MouseEventKind::ScrollUp => Some(Self::Wheel { down: false }),
                _ => None,
            },
            _ => None,
        }
    }

    fn named(name: &str) -> Option<Self> {
        match name.split_once(' ') {
            Some(("Click", place)) => {
                let (column, row) = place.split_once(',')?;
                let from_zero = |text: &str| text.trim().parse::<u16>().ok()?.checked_sub(1);
                Some(Self::Click {
                    x: from_zero(column)?,
                    y: from_zero(row)?,
                })
            }
            Some(("Paste", text)) => Some(Self::Paste(text.to_owned())),
            _ if name == "WheelUp" || name == "WheelDown" => Some(Self::Wheel {
                down: name == "WheelDown",
            }),
            _ => Key::named(name).map(Self::Key),
        }
    }

    /// Reads the notation: characters stand for themselves, and other keys are named in angle brackets.
    pub fn parse_all(mut notation: &str) -> Result<Vec<Self>, String> {
        let mut inputs = Vec::new();
        while let Some(character) = notation.chars().next() {
            notation = &notation[character.len_utf8()..];
            match notation.split_once('>').filter(|_| character == '<') {
                Some((name, rest)) => {
                    let names = NAMED.map(|(name, _)| format!("<{name}>")).join(" ");
                    let unknown = || {
                        format!(
                            "`<{name}>` is not a key; use {names}, <F1> to <F12>, <C-p>, <S-Left> or <Click column,row>"
                        )
                    };
                    inputs.push(Self::named(name).ok_or_else(unknown)?);
                    notation = rest;
                }
                None => {
                    let code = if character == '\n' {
                        KeyCode::Enter
                    } else {
                        KeyCode::Char(character)
                    };
                    inputs.push(Self::Key(Key::new(code, KeyModifiers::NONE)));
                }
            }
        }
        Ok(inputs)
    }
}
