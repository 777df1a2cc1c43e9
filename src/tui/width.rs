//! Text measured in a terminal's cells, of which a character takes none, one or two.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

pub fn cells(text: &str) -> usize {
    text.width()
}

/// The longest start of a text that fits in `width` cells.
pub fn start_within(text: &str, width: usize) -> &str {
    let length = bytes_within(text.graphemes(true), width);
    &text[..length]
}

/// The longest end of a text that fits in `width` cells.
pub fn end_within(text: &str, width: usize) -> &str {
    let length = bytes_within(text.graphemes(true).rev(), width);
    &text[text.len() - length..]
}

/// The cells that a cursor covers at the start of a text.
pub fn cursor_cells(text: &str) -> usize {
    let under_cursor = text.graphemes(true).next().unwrap_or_default();
    cells(under_cursor).max(1)
}

fn bytes_within<'a>(graphemes: impl Iterator<Item = &'a str>, width: usize) -> usize {
    let mut used_cells = 0;
    let mut bytes = 0;
    for grapheme in graphemes {
        used_cells += cells(grapheme);
        if used_cells > width {
            break;
        }
        bytes += grapheme.len();
    }
    bytes
}
