//! CEMT's three-letter forms of values.

use crate::command::reply::Cell;
use crate::engine::cics::CvdaValue;

/// The first three letters of a word, as in `Vsa`.
pub fn shortened(word: &str) -> String {
    let mut letters: String = word.chars().take(3).collect();
    if let Some(after_first) = letters.get_mut(1..) {
        after_first.make_ascii_lowercase();
    }
    letters
}

/// The token for a value; blank where the option does not apply.
pub fn token(value: impl Into<CvdaValue>) -> Cell {
    alert_token_if(false, value)
}

/// The token for a value, shown as an alert.
pub fn alert_token(value: impl Into<CvdaValue>) -> Cell {
    alert_token_if(true, value)
}

/// The token for a value, shown as an alert if `alert` is true.
pub fn alert_token_if(alert: bool, value: impl Into<CvdaValue>) -> Cell {
    let value = value.into();
    if !value.is_applicable() {
        return Cell::Blank;
    }
    Cell::alert_if(alert, shortened(value.word))
}
