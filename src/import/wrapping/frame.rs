//! What a screen or a Markdown page shows around a report.

use std::borrow::Cow;

pub const ESCAPE: char = '\x1B';

/// No line of a screen takes more bytes.
const LONGEST_LINE: usize = 800;

/// The words with which such lines start.
const STARTS: [&[&str]; 7] = [
    &["MENU", "UTILITIES"],
    &["FILE", "EDIT"],
    &["DISPLAY", "FILTER", "VIEW"],
    &["SDSF"],
    &["==MSG>"],
    &["=COLS>"],
    &["=NOTE="],
];

/// What Markdown, Jira and HTML put around a block, perhaps on its first and last lines.
const FENCES: [&str; 8] = [
    "```",
    "~~~",
    "{noformat}",
    "{code}",
    "<pre>",
    "</pre>",
    "<code>",
    "</code>",
];

/// What others of them hold.
const PARTS: [&str; 3] = ["===>", "* TOP OF DATA *", "* BOTTOM OF DATA *"];

/// TSO waits for Enter with this.
const PAUSE: &str = "***";

pub fn without_frame(line: &str) -> &str {
    if is_screen_line(line) {
        return "";
    }
    // For speed, most lines are ruled out first.
    if !line.contains(['`', '~', '{', '<']) {
        return line;
    }
    let mut rest = line;
    while let Some(within) = FENCES.iter().find_map(|fence| without_fence(rest, fence)) {
        rest = within;
    }
    // After a fence, a word in lower case names the block's language.
    let is_language = rest.len() < line.len() && rest.bytes().all(|byte| byte.is_ascii_lowercase());
    if is_language { "" } else { rest }
}

fn without_fence<'a>(line: &'a str, fence: &str) -> Option<&'a str> {
    line.trim_ascii_start()
        .strip_prefix(fence)
        .or(line.trim_ascii_end().strip_suffix(fence))
}

fn is_screen_line(line: &str) -> bool {
    let text = line.trim();
    if text.len() > LONGEST_LINE {
        return false;
    }
    let first_word = text.split(' ').next().unwrap_or_default();
    text == PAUSE
        || STARTS.iter().any(|words| {
            first_word.eq_ignore_ascii_case(words[0]) && starts_with_words(text, words)
        })
        || has_part(text)
        || is_title(first_word, text)
        || is_key_legend(text)
        || is_border(text)
}

fn starts_with_words(text: &str, wanted: &[&str]) -> bool {
    let mut words = text.split_whitespace();
    wanted.iter().all(|wanted| {
        words
            .next()
            .is_some_and(|word| word.eq_ignore_ascii_case(wanted))
    })
}

fn has_part(text: &str) -> bool {
    // For speed, most lines are ruled out before they are copied.
    if memchr::memchr2(b'=', b'*', text.as_bytes()).is_none() {
        return false;
    }
    let upper = text.to_ascii_uppercase();
    PARTS.iter().any(|part| upper.contains(part))
}

/// The line of Browse or Edit that names the data set, and the columns on show.
fn is_title(first_word: &str, text: &str) -> bool {
    let before_columns = || text.split_whitespace().nth_back(2);
    matches!(first_word, "BROWSE" | "EDIT" | "VIEW")
        && matches!(before_columns(), Some("Col" | "Columns"))
}

/// Such as `F1=Help` or `PF 1=HELP`.
fn is_key_legend(text: &str) -> bool {
    let Some(from_number) = text.strip_prefix("PF").or(text.strip_prefix('F')) else {
        return false;
    };
    from_number
        .split_once('=')
        .is_some_and(|(number, _)| number.trim().parse::<u8>().is_ok())
}

fn is_border(text: &str) -> bool {
    let is_rule = |character| matches!(character, '-' | '=' | '_' | '+' | '─'..='╿');
    text.len() > PAUSE.len() && text.chars().all(is_rule)
}

/// A line without its sequences of the form `ESC [ 1 ; 32 m`.
pub fn without_colours(line: &str) -> Cow<'_, str> {
    let mut parts = line.split(ESCAPE);
    let mut plain = Cow::from(parts.next().unwrap_or_default());
    for part in parts {
        let from_letter = part.trim_start_matches(|next| matches!(next, '[' | '0'..='?'));
        let after = from_letter.strip_prefix(|last: char| last.is_ascii_alphabetic());
        plain.to_mut().push_str(after.unwrap_or(from_letter));
    }
    plain
}
