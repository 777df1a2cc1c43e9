//! Alt codes on Windows, where a character that is typed as Alt and a number on the keypad arrives
//! as the release of a key that was never pressed.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

/// The accents of dead keys, which also arrive as a release alone, and must type nothing.
const DEAD_KEYS: [char; 8] = ['^', '`', '´', '¨', '~', '¸', '\'', '"'];

#[derive(Default)]
pub struct AltCodes {
    /// The characters whose keys are down, the latest last.
    held: Vec<char>,
}

impl AltCodes {
    /// Turns the release that is an Alt code into a press, and gives any other event as it is.
    pub fn translate(&mut self, key: KeyEvent) -> KeyEvent {
        let KeyCode::Char(character) = key.code else {
            return key;
        };
        if key.kind != KeyEventKind::Release {
            self.held.retain(|&held| held != character);
            self.held.push(character);
            return key;
        }
        let ends_a_press = !self.held.is_empty();
        if ends_a_press {
            self.forget(character);
            return key;
        }
        let is_alt_code = key.modifiers.is_empty() && !DEAD_KEYS.contains(&character);
        if is_alt_code {
            KeyEvent::new_with_kind(key.code, KeyModifiers::NONE, KeyEventKind::Press)
        } else {
            key
        }
    }

    /// Forgets the key of a character, or else the one that has been down longest: a key comes up
    /// as another character if Shift is let go first.
    fn forget(&mut self, character: char) {
        let position = self.held.iter().position(|&held| held == character);
        self.held.remove(position.unwrap_or(0));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What is typed by events that are written `+a` for a press and `-a` for a release.
    fn typed(events: &str) -> String {
        let mut alt_codes = AltCodes::default();
        let mut text = String::new();
        for event in events.split(' ') {
            let kind = if event.starts_with('+') {
                KeyEventKind::Press
            } else {
                KeyEventKind::Release
            };
            let code = KeyCode::Char(event[1..].parse().unwrap());
            let key = alt_codes.translate(KeyEvent::new_with_kind(code, KeyModifiers::NONE, kind));
            if key.is_press() {
                text.extend(key.code.as_char());
            }
        }
        text
    }

    #[test]
    fn a_release_without_a_press_types_its_character() {
        assert_eq!(typed("-¬ +a -a -# -#"), "¬a##");
        assert_eq!(typed("+a +a +a -a -a"), "aaaa");
    }

    #[test]
    fn no_other_release_types_anything() {
        assert_eq!(typed("+a +b -a -b"), "ab");
        assert_eq!(typed("+$ -4 +A +b -b -a"), "$Ab");
        assert_eq!(typed("-^ +ê -e"), "ê");
    }
}
