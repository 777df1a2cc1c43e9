//! A quick pass over the text before it is parsed, for the limits and for what the parser would
//! never report.
//!
//! serde_yaml keeps some 130 bytes for every value in a file, and its time grows with the square
//! of the nesting. Both are spent before the first value is handed over, so such text must be
//! refused beforehand.

use super::error::ParseError;
use super::limits::{self, Counts, DEEPEST, MOST_IN_A_FILE};
use super::scan::Scanner;
use super::slices::{Slice, Slicer};
use super::words::commented_name;

/// How to parse a text that is within the limits.
#[derive(Debug)]
pub struct Plan<'t> {
    pub slices: Vec<Slice<'t>>,
    /// How many bytes the values of a slice may come to.
    pub expansion_limit: usize,
}

/// Checks the text, and cuts it into slices of about `slice_size` bytes where it can.
pub fn plan(text: &str, slice_size: usize) -> Result<Plan<'_>, ParseError> {
    let mut scanner = Scanner::default();
    let mut slicer = Slicer::new(text, slice_size);
    let mut offset = 0;
    let mut counts_before_slice = Counts::default();
    for (lines_before, line) in text.split_inclusive('\n').enumerate() {
        let number = lines_before + 1;
        let content = line.trim_end_matches('\n');
        let counts_before_line = scanner.counts();
        let scanned = scanner.scan_line(content.as_bytes());
        let starts_slice = scanned.starts_afresh && slicer.offer_line(line, offset, lines_before);
        if starts_slice {
            counts_before_slice = counts_before_line;
        }
        offset += line.len();

        if let Some(start) = scanned.comment_in_flow {
            check_comment(&content[start..]).map_err(|error| error.at(number))?;
        }
        check_limits(&scanner, counts_before_slice, number).map_err(|error| error.at(number))?;
    }

    // Cutting could separate an alias from its anchor, or hide that a top-level key is repeated.
    let slices = if scanner.has_aliases() || slicer.has_repeated_key() {
        let counts = scanner.counts();
        counts.check_at_once("beside aliases or a repeated key")?;
        vec![Slice::whole(text)]
    } else {
        slicer.into_slices()
    };
    let expansion_limit = if scanner.has_aliases() {
        limits::expansion_limit(text)
    } else {
        usize::MAX
    };
    Ok(Plan {
        slices,
        expansion_limit,
    })
}

/// Refuses a comment within `[]` or `{}` that was meant as a name, as in `[VOL01, #VOL02,`, since
/// that name would be dropped silently.
fn check_comment(comment: &str) -> Result<(), ParseError> {
    let Some((item, _)) = comment.split_once([',', ']', '}']) else {
        return Ok(());
    };
    let is_one_word = !item.trim_end().contains(' ');
    if is_one_word && let Some(name) = commented_name(item) {
        return Err(ParseError::commented_out(name));
    }
    Ok(())
}

/// Checks all that has been scanned so far, which is `lines` lines, and the slice being filled.
fn check_limits(scanner: &Scanner, before_slice: Counts, lines: usize) -> Result<(), ParseError> {
    if scanner.deepest() > DEEPEST {
        return Err(limits::too_deep());
    }
    let in_file = scanner.counts();
    if in_file.values > MOST_IN_A_FILE.values || lines > MOST_IN_A_FILE.values {
        return Err(limits::too_many(MOST_IN_A_FILE.values, "values or lines"));
    }
    let in_slice = in_file.since(before_slice);
    in_slice.check_at_once("in one record or pair of brackets")?;
    if in_file.items > MOST_IN_A_FILE.items {
        return Err(limits::too_many(MOST_IN_A_FILE.items, "list items"));
    }
    Ok(())
}

/// A text without the `---` that some tools put after the last document as well.
pub fn without_empty_last_document(text: &str) -> &str {
    let mut kept = text;
    let mut rest = text;
    while let Some((before, line)) = rest.rsplit_once('\n') {
        if line == "---" {
            kept = &text[..=before.len()];
        } else if !line.is_empty() && !line.starts_with('#') {
            break;
        }
        rest = before;
    }
    kept
}
