//! What the escape sequences of xterm, the VT220 and the Linux console mean.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

/// The numbers in `ESC [ n ~` of F1 to F20, with the VT220's gaps.
const FUNCTION_KEYS: [u16; 20] = [
    11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34,
];
/// The older mouse reports add this to their values, to keep them printable.
const MOUSE_OFFSET: u16 = 32;
/// The bits of a mouse report's button that stand for Shift, Alt and Ctrl.
const MOUSE_MODIFIERS: u16 = 4 | 8 | 16;
const LEFT_BUTTON: u16 = 0;
const WHEEL_UP: u16 = 64;
const WHEEL_DOWN: u16 = 65;
/// The last byte of a mouse report for a press.
const MOUSE_PRESS: u8 = b'M';
/// What a parameter that is left out stands for.
const DEFAULT_PARAMETER: u16 = 1;

/// `ESC O` and a letter.
pub fn single_shift(letter: u8) -> Option<Event> {
    let code = match letter {
        b'M' => KeyCode::Enter,
        _ => lettered_key(letter)?,
    };
    Some(Event::Key(code.into()))
}

/// `ESC [ [` and a letter, which are F1 to F5 of the Linux console.
pub fn console(letter: u8) -> Option<Event> {
    match letter {
        b'A'..=b'E' => Some(Event::Key(KeyCode::F(letter - b'A' + 1).into())),
        _ => None,
    }
}

/// `ESC [`, parameters, and a last byte.
pub fn control(parameters: &str, last: u8) -> Option<Event> {
    // The newer, SGR form of a mouse report.
    if let Some(report) = parameters.strip_prefix('<') {
        return match numbers(report)?[..] {
            [button, column, row] if last == MOUSE_PRESS => mouse(button, column, row),
            _ => None,
        };
    }
    match numbers(parameters)?[..] {
        // urxvt's form of a mouse report.
        [button, column, row] if last == MOUSE_PRESS => {
            mouse(button.checked_sub(MOUSE_OFFSET)?, column, row)
        }
        [number] => key(number, last, KeyModifiers::NONE),
        [number, held] => key(number, last, modifiers(held)),
        _ => None,
    }
}

/// `ESC [ M` and three bytes.
pub fn x10_mouse(report: [u8; 3]) -> Option<Event> {
    let [button, column, row] = report.map(|byte| u16::from(byte).checked_sub(MOUSE_OFFSET));
    mouse(button?, column?, row?)
}

fn numbers(parameters: &str) -> Option<Vec<u16>> {
    let mut numbers = Vec::new();
    for digits in parameters.split(';') {
        let number = if digits.is_empty() {
            DEFAULT_PARAMETER
        } else {
            digits.parse().ok()?
        };
        numbers.push(number);
    }
    Some(numbers)
}

fn key(number: u16, last: u8, modifiers: KeyModifiers) -> Option<Event> {
    let code = match last {
        b'~' => numbered_key(number)?,
        // These two are rxvt's F21 and F22.
        b'$' if number == 23 => KeyCode::F(21),
        b'$' if number == 24 => KeyCode::F(22),
        // A key that is named by a letter has no number of its own.
        _ if number == DEFAULT_PARAMETER => lettered_key(last)?,
        _ => return None,
    };
    Some(Event::Key(KeyEvent::new(code, modifiers)))
}

fn lettered_key(letter: u8) -> Option<KeyCode> {
    match letter {
        b'A' => Some(KeyCode::Up),
        b'B' => Some(KeyCode::Down),
        b'C' => Some(KeyCode::Right),
        b'D' => Some(KeyCode::Left),
        b'F' => Some(KeyCode::End),
        b'H' => Some(KeyCode::Home),
        b'P'..=b'S' => Some(KeyCode::F(letter - b'P' + 1)),
        b'Z' => Some(KeyCode::BackTab),
        _ => None,
    }
}

fn numbered_key(number: u16) -> Option<KeyCode> {
    match number {
        1 | 7 => Some(KeyCode::Home),
        2 => Some(KeyCode::Insert),
        3 => Some(KeyCode::Delete),
        4 | 8 => Some(KeyCode::End),
        5 => Some(KeyCode::PageUp),
        6 => Some(KeyCode::PageDown),
        _ => {
            let index = FUNCTION_KEYS.iter().position(|&known| known == number)?;
            Some(KeyCode::F(index as u8 + 1))
        }
    }
}

/// The parameter is one more than the sum of 1 for Shift, 2 for Alt and 4 for Ctrl.
fn modifiers(parameter: u16) -> KeyModifiers {
    let bits = parameter.saturating_sub(1);
    let mut modifiers = KeyModifiers::NONE;
    modifiers.set(KeyModifiers::SHIFT, bits & 1 != 0);
    modifiers.set(KeyModifiers::ALT, bits & 2 != 0);
    modifiers.set(KeyModifiers::CONTROL, bits & 4 != 0);
    modifiers
}

/// A press of the left button, or a turn of the wheel. Columns and rows count from 1.
fn mouse(button: u16, column: u16, row: u16) -> Option<Event> {
    let kind = match button & !MOUSE_MODIFIERS {
        LEFT_BUTTON => MouseEventKind::Down(MouseButton::Left),
        WHEEL_UP => MouseEventKind::ScrollUp,
        WHEEL_DOWN => MouseEventKind::ScrollDown,
        _ => return None,
    };
    Some(Event::Mouse(MouseEvent {
        kind,
        column: column.checked_sub(1)?,
        row: row.checked_sub(1)?,
        modifiers: KeyModifiers::NONE,
    }))
}
