//! Line numbers, as ISPF's editor, `cat -n`, `grep -n` and web pages show them.

/// What may part a number from its line. Of two that start alike, the longer comes first.
const SEPARATORS: [&str; 8] = [" | ", " │ ", " ", "\t", ":", "|", "│", "→"];

const MOST_DIGITS: usize = 8;
const EDITOR_FIELD_WIDTH: usize = 6;

/// The columns of a card that come before its sequence number.
const CARD_TEXT_LENGTH: usize = 72;

/// Numbers may start again on a new screen, but four steps in five must rise.
const STEPS_FOR_EACH_FALL: usize = 5;

pub struct Numbered<'a> {
    pub number: u32,
    pub text: &'a str,
}

pub fn leading(line: &str) -> Option<Numbered<'_>> {
    let from_number = line.trim_start_matches(' ');
    let after = from_number.trim_start_matches(|next: char| next.is_ascii_digit());
    let digits = &from_number[..from_number.len() - after.len()];
    // A lone zero is carriage control.
    if digits == "0" || digits.len() > MOST_DIGITS {
        return None;
    }
    let number = digits.parse().ok()?;
    if after.is_empty() {
        return Some(Numbered {
            number,
            text: after,
        });
    }
    let text = SEPARATORS
        .iter()
        .find_map(|separator| after.strip_prefix(separator))?;
    Some(Numbered { number, text })
}

/// A line without its number, or without what ISPF's editor shows in the place of that.
pub fn without_leading(line: &str) -> &str {
    if let Some(numbered) = leading(line) {
        return numbered.text;
    }
    let from_field = line.strip_prefix(' ').unwrap_or(line);
    match from_field.split_at_checked(EDITOR_FIELD_WIDTH) {
        Some((field, text)) if is_flag_or_label(field) => text.strip_prefix(' ').unwrap_or(text),
        _ => line,
    }
}

fn is_flag_or_label(field: &str) -> bool {
    let is_label =
        |name: &str| !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_uppercase());
    matches!(field, "==CHG>" | "==ERR>") || field.trim_end().strip_prefix('.').is_some_and(is_label)
}

pub fn trailing(line: &str) -> Option<Numbered<'_>> {
    let (text, digits) = line.trim_end().split_at_checked(CARD_TEXT_LENGTH)?;
    if digits.len() != MOST_DIGITS || !text.ends_with([' ', '*']) {
        return None;
    }
    Some(Numbered {
        number: digits.parse().ok()?,
        text,
    })
}

/// Whether the numbers that were found on lines go up as line numbers do.
pub fn are_line_numbers(numbers: &[u32]) -> bool {
    let steps = numbers.windows(2);
    let falls = steps.clone().filter(|pair| pair[0] >= pair[1]).count();
    steps.len() > 0 && falls * STEPS_FOR_EACH_FALL <= steps.len()
}
