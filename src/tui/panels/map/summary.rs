//! The text above the map.

use crate::command::Reply;
use crate::command::layout::{Line, Tone, put_beside, width_of, wrap};
use crate::tui::display::canvas::{MARGIN, within_margins};

/// On a terminal wider than this the sections stand further apart.
const WIDE: usize = 100;
/// The blanks between sections, on such a terminal and on a narrower one.
const WIDE_GAP: usize = 4;
const NARROW_GAP: usize = 1;

/// The sections of the summary, as many side by side as fit, and then the messages of both replies.
pub fn summary_lines(summary: &Reply, map: &Reply, width: usize) -> Vec<Line> {
    let mut lines = sections_side_by_side(summary, width);
    let mut messages = summary.messages.clone();
    // After a failed summary, the map's messages would only repeat the reason.
    if summary.ok {
        messages.extend_from_slice(&map.messages);
    }
    for message in &messages {
        lines.push(Line::new());
        lines.extend(wrap(message, Tone::Note, within_margins(width)));
    }
    lines
}

fn sections_side_by_side(summary: &Reply, width: usize) -> Vec<Line> {
    let gap = if width > WIDE { WIDE_GAP } else { NARROW_GAP };
    let mut lines = Vec::new();
    // The lines of the sections that stand side by side so far.
    let mut band = Vec::new();
    let mut x = 0;
    for section in &summary.sections {
        let block = section.layout(width);
        let block_width = block.iter().map(width_of).max().unwrap_or(0);
        let fits_beside = MARGIN + x + block_width + MARGIN <= width;
        if !fits_beside {
            lines.append(&mut band);
            x = 0;
        }
        put_beside(&mut band, block, x);
        x += block_width + gap;
    }
    lines.append(&mut band);
    lines
}
