//! Cuts the bytes that a Unix terminal sends into keys, clicks and pastes.
//!
//! crossterm's own decoder cannot serve PF keys. It takes Shift-F3 for a report of the cursor's
//! place, and gives the VT220's F15 to F20 the numbers of other keys.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};

use super::sequences;

const ESC: u8 = 0x1B;
const DEL: u8 = 0x7F;
/// The start of a control sequence.
const CSI: &[u8] = b"\x1B[";
const PASTE_START: &[u8] = b"\x1B[200~";
const PASTE_END: &[u8] = b"\x1B[201~";

/// An escape byte that nothing follows within this time is the Esc key.
const ESCAPE_WAIT: Duration = Duration::from_millis(40);
/// A sequence or a paste that stops for this long has been cut short.
const SEQUENCE_WAIT: Duration = Duration::from_millis(700);

#[derive(Default)]
pub struct Decoder {
    /// The start of something whose end has not come yet.
    pending: Vec<u8>,
}

/// What some bytes at the start of the input stand for.
struct Token {
    length: usize,
    /// `None` for a sequence that means nothing here.
    event: Option<Event>,
}

impl Token {
    fn new(length: usize, event: Option<Event>) -> Self {
        Self { length, event }
    }

    fn key(length: usize, code: KeyCode) -> Self {
        Self::new(length, Some(Event::Key(code.into())))
    }
}

impl Decoder {
    /// The events that the bytes of one read complete.
    pub fn decode(&mut self, bytes: &[u8]) -> Vec<Event> {
        self.pending.extend(bytes);
        let mut events = Vec::new();
        let mut start = 0;
        while let Some(token) = first_token(&self.pending[start..]) {
            start += token.length;
            events.extend(token.event);
        }
        self.pending.drain(..start);
        events
    }

    /// How long to wait for the end of what has begun; `None` if nothing has.
    pub fn timeout(&self) -> Option<Duration> {
        match self.pending[..] {
            [] => None,
            [ESC] => Some(ESCAPE_WAIT),
            _ => Some(SEQUENCE_WAIT),
        }
    }

    /// Takes the pending bytes as they are, once their end has not come in time.
    pub fn give_up(&mut self) -> Option<Event> {
        let pending = std::mem::take(&mut self.pending);
        if pending == [ESC] {
            return Some(Event::Key(KeyCode::Esc.into()));
        }
        let pasted = pending.strip_prefix(PASTE_START)?;
        Some(Event::Paste(String::from_utf8_lossy(pasted).into_owned()))
    }
}

/// `None` until all of its bytes have come.
fn first_token(bytes: &[u8]) -> Option<Token> {
    if let Some(pasted) = bytes.strip_prefix(PASTE_START) {
        return paste(pasted);
    }
    let token_before = |rest: &[u8], event| Some(Token::new(bytes.len() - rest.len(), event));
    match bytes {
        // These are not complete yet.
        [ESC] | [ESC, b'O'] | [ESC, b'O', b'0'..=b'9'] | [ESC, b'[', b'['] => None,
        [ESC, ESC, ..] => Some(Token::key(1, KeyCode::Esc)),
        // Older terminals put a digit for Shift before the letter.
        [ESC, b'O', b'0'..=b'9', letter, rest @ ..] | [ESC, b'O', letter, rest @ ..] => {
            token_before(rest, sequences::single_shift(*letter))
        }
        [ESC, b'[', b'[', letter, rest @ ..] => token_before(rest, sequences::console(*letter)),
        [ESC, b'[', b'M', from_report @ ..] => {
            let (report, rest) = from_report.split_first_chunk()?;
            token_before(rest, sequences::x10_mouse(*report))
        }
        [ESC, b'[', rest @ ..] => control_sequence(rest),
        // This is a key with Alt held, for which the panels have no use.
        [ESC, rest @ ..] => Some(Token::new(1 + plain_key(rest)?.length, None)),
        _ => plain_key(bytes),
    }
}

/// `bytes` follow the mark that starts a paste.
fn paste(bytes: &[u8]) -> Option<Token> {
    let text_length = memchr::memmem::find(bytes, PASTE_END)?;
    let text = String::from_utf8_lossy(&bytes[..text_length]).into_owned();
    let length = PASTE_START.len() + text_length + PASTE_END.len();
    Some(Token::new(length, Some(Event::Paste(text))))
}

/// `bytes` follow `ESC [`: the parameters, and then one byte that says what they are for.
fn control_sequence(bytes: &[u8]) -> Option<Token> {
    let is_parameter = |byte: &u8| matches!(byte, b'0'..=b'?');
    let end = bytes.iter().position(|byte| !is_parameter(byte))?;
    let last = bytes[end];
    // Only a graphic byte ends a sequence. Any other is the next key, after a sequence that was cut
    // short, and stays in the input.
    if !last.is_ascii_graphic() {
        return Some(Token::new(CSI.len() + end, None));
    }
    let parameters = String::from_utf8_lossy(&bytes[..end]);
    let length = CSI.len() + end + 1;
    Some(Token::new(length, sequences::control(&parameters, last)))
}

fn plain_key(bytes: &[u8]) -> Option<Token> {
    match bytes {
        [] => None,
        // CR LF is one Enter, since a second would answer any question that the first one raises.
        [b'\r', b'\n', ..] => Some(Token::key(2, KeyCode::Enter)),
        [b'\r', ..] => Some(Token::key(1, KeyCode::Enter)),
        [b'\t', ..] => Some(Token::key(1, KeyCode::Tab)),
        [DEL, ..] => Some(Token::key(1, KeyCode::Backspace)),
        [control @ 0x00..0x20, ..] => {
            // Ctrl-A is 01, and so on: the letters count from `@`.
            let letter = char::from(control + b'@');
            let key = KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL);
            Some(Token::new(1, Some(Event::Key(key))))
        }
        _ => character(bytes),
    }
}

/// Reads one character of UTF-8. A byte that starts none is dropped.
fn character(bytes: &[u8]) -> Option<Token> {
    for length in 1..=bytes.len() {
        match str::from_utf8(&bytes[..length]) {
            Ok(text) => return Some(Token::key(length, KeyCode::Char(text.chars().next()?))),
            Err(error) if error.error_len().is_some() => return Some(Token::new(1, None)),
            // The character is not complete yet.
            Err(_) => {}
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::input::Input;

    /// Stands for a wait that is longer than the decoder's timeout.
    const PAUSE: &[u8] = b"";

    /// Checks that the bytes of some reads are the keys that the notation names.
    #[track_caller]
    fn assert_keys(reads: &[&[u8]], notation: &str) {
        let mut decoder = Decoder::default();
        let mut events = Vec::new();
        for &bytes in reads {
            if bytes == PAUSE {
                events.extend(decoder.give_up());
            }
            events.extend(decoder.decode(bytes));
        }
        let inputs: Vec<Input> = events.into_iter().filter_map(Input::from_event).collect();
        assert_eq!(inputs, Input::parse_all(notation).unwrap(), "{reads:?}");
    }

    /// The same, for sequences that are written without their escape bytes.
    #[track_caller]
    fn assert_sequences(sequences: &str, notation: &str) {
        let bytes = format!(" {sequences}").replace(' ', "\x1B");
        assert_keys(&[bytes.as_bytes()], notation);
    }

    #[test]
    fn every_function_key_of_the_common_terminals_has_its_number() {
        let first_eight = "<F1><F2><F3><F4><F5><F6><F7><F8>";
        let twelve = format!("{first_eight}<F9><F10><F11><F12>");
        let from_f6 = "[17~ [18~ [19~ [20~ [21~ [23~ [24~";
        let xterm = format!("OP OQ OR OS [15~ {from_f6}");
        let putty = format!("[11~ [12~ [13~ [14~ [15~ {from_f6}");
        let console = format!("[[A [[B [[C [[D [[E {from_f6}");
        let shifted = format!("[1;2P [1;2Q [1;2R [1;2S [15~ {from_f6}").replace('~', ";2~");
        for sequences in [xterm, putty, console, shifted] {
            assert_sequences(&sequences, &twelve);
        }
        assert_sequences("[25~ [26~ [28~ [29~ [31~ [32~ [33~ [34~", first_eight);
        assert_sequences("[23$ [24$ O2R", "<F9><F10><F3>");
    }

    #[test]
    fn the_other_keys_are_known_in_each_of_their_forms() {
        assert_keys(
            &[b"a\x08\x7F\t\x10\n\r"],
            "a<BS><BS><Tab><C-p><Enter><Enter>",
        );
        assert_keys(&[b"\r\n\x1BOM\x1B", PAUSE], "<Enter><Enter><Esc>");
        assert_sequences(
            "[A OB [C OD [1;2D [1;5C",
            "<Up><Down><Right><Left><S-Left><C-Right>",
        );
        assert_sequences("[H OH [1~ [7~ [F [4~", "<Home><Home><Home><Home><End><End>");
        assert_sequences("[2~ [3~ [5~ [6~ [Z", "<Ins><Del><PgUp><PgDn><S-Tab>");
    }

    #[test]
    fn clicks_and_the_wheel_are_known_and_other_mouse_reports_are_not() {
        assert_sequences("[<0;5;300M [<0;5;300m [<35;1;1M [<2;1;1M", "<Click 5,300>");
        assert_sequences("[<64;1;1M [<65;1;1M [<66;1;1M", "<WheelUp><WheelDown>");
        assert_sequences("[32;5;3M", "<Click 5,3>");
        assert_keys(&[b"\x1B[M %#\x1B[M#%#"], "<Click 5,3>");
    }

    #[test]
    fn what_comes_in_pieces_is_put_together() {
        assert_keys(&[b"\x1B[1", b";2", b"R"], "<F3>");
        assert_keys(&[b"\x1B", b"[B"], "<Down>");
        assert_keys(&[b"\xE4\xB8", b"\x80"], "一");
        assert_keys(&[b"\x1B[200~a\r", b"b\x1B", b"[201~c"], "<Paste a\rb>c");
    }

    #[test]
    fn what_is_cut_short_does_not_hold_up_the_keyboard() {
        assert_keys(&[b"\x1B[", PAUSE, b"3.4"], "3.4");
        assert_keys(&[b"\x1B[200~ab", PAUSE, b"\r"], "<Paste ab><Enter>");
    }

    #[test]
    fn what_is_not_understood_takes_no_key_with_it() {
        assert_keys(&[b"\x1B[99~a\x1B[?1;2cb\xFFc\x1Bxd\x1B[1\r"], "abcd<Enter>");
        assert_keys(&[b"\x1B[<0;0;0M\x1B[99999999999;0~\x1B\x1B[A"], "<Esc><Up>");
    }
}
