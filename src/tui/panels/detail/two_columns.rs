//! ISPF's form for information: what it is at the top, the first titled section at the left, and
//! the others at the right.

use crate::command::layout::{Line, put_beside, stacked, width_of};
use crate::command::{Reply, Section};

/// Where the right of the two columns starts.
const SECOND_COLUMN: usize = 40;
/// Prose is not laid out wider than this, however wide the terminal.
pub const MAX_WIDTH: usize = 132;

/// The lines of a reply in two columns; `None` if it does not lend itself to them.
pub fn in_two_columns(reply: &Reply, width: usize) -> Option<Vec<Line>> {
    let [heading, first, others @ ..] = &reply.sections[..] else {
        return None;
    };
    let has_heading = matches!(heading, Section::Fields { title, .. } if title.is_empty());
    let has_codes_or_messages = !reply.outcome(width).is_empty();
    if !has_heading || has_codes_or_messages {
        return None;
    }
    let left = first.layout(width);
    if left.iter().any(|line| width_of(line) >= SECOND_COLUMN) {
        return None;
    }

    let mut right = Vec::new();
    let mut below = Vec::new();
    for section in others {
        if fits_at_right(section, width) {
            right.push(section.layout(width));
        } else {
            below.push(section.layout(width));
        }
    }
    if right.is_empty() {
        return None;
    }
    let mut columns = left;
    put_beside(&mut columns, stacked(right), SECOND_COLUMN);
    Some(stacked([heading.layout(width), columns, stacked(below)]))
}

/// Whether a section has only fields without explanations, and needs no wrapping at the right.
fn fits_at_right(section: &Section, width: usize) -> bool {
    let Section::Fields { fields, .. } = section else {
        return false;
    };
    if fields.iter().any(|field| !field.meaning.is_empty()) {
        return false;
    }
    let room = width.saturating_sub(SECOND_COLUMN);
    let unwrapped = section.layout(MAX_WIDTH);
    unwrapped.iter().all(|line| width_of(line) <= room)
}
