//! Small pieces of English that messages share.

use std::fmt::Display;
use std::io;

/// `1 row`, `2,500 rows`
pub fn counted(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{} {noun}{ending}", grouped(count as i64))
}

/// A number with commas between its thousands.
pub fn grouped(number: i64) -> String {
    let digits = number.unsigned_abs().to_string();
    let mut text = String::new();
    if number < 0 {
        text.push('-');
    }
    for (index, digit) in digits.chars().enumerate() {
        let digits_left = digits.len() - index;
        if index > 0 && digits_left.is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A size to three digits, as in `56.7 KB` or `1.20 GB`. A KB is 1,024 bytes.
pub fn in_bytes(bytes: i64) -> String {
    const STEP: f64 = 1024.0;
    let mut amount = bytes as f64;
    let mut unit = "B";
    for larger_unit in ["KB", "MB", "GB", "TB", "PB", "EB"] {
        // From here on it would be rounded to four digits.
        if amount.abs() < 999.5 {
            break;
        }
        amount /= STEP;
        unit = larger_unit;
    }
    let decimals = match amount.abs() {
        _ if unit == "B" => 0,
        ..9.995 => 2,
        ..99.95 => 1,
        _ => 0,
    };
    format!("{amount:.decimals$} {unit}")
}

/// The items with a blank between them.
pub fn joined(items: impl IntoIterator<Item = impl Display>) -> String {
    let words: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    words.join(" ")
}

/// A reason with a capital letter in front, so that it can stand alone.
pub fn sentence(reason: &impl Display) -> String {
    let mut text = reason.to_string();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// Why reading or writing failed, in the operating system's words. The error's own text goes on
/// with a number, and for a temporary file with its path.
pub fn io_reason(error: &io::Error) -> String {
    if error.kind() == io::ErrorKind::UnexpectedEof {
        return "it ends too soon".to_owned();
    }
    let text = error.to_string();
    match text.split_once(" (os error ") {
        Some((reason, _)) => reason.to_owned(),
        None => text,
    }
}

pub fn yes_or_no(flag: bool) -> &'static str {
    if flag { "YES" } else { "NO" }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[cfg(unix)]
    #[test]
    fn a_reason_has_no_number_and_no_temporary_path() {
        let home = tempfile::tempdir().unwrap();
        let error = tempfile::NamedTempFile::new_in(home.path().join("absent")).unwrap_err();
        assert_eq!(io_reason(&error), "No such file or directory");
    }

    #[test]
    fn thousands_are_grouped() {
        assert_eq!(grouped(0), "0");
        assert_eq!(grouped(999), "999");
        assert_eq!(grouped(-1_234_567), "-1,234,567");
        assert_eq!(counted(1, "row"), "1 row");
        assert_eq!(counted(2500, "row"), "2,500 rows");
    }
}
