//! FIND in an output, a line at a time.

use crate::command::{LinePlace, Output};
use crate::progress::Progress;
use crate::tui::panels::search::{Direction, FindOutcome, LastFind, Search};

pub struct Found {
    pub find: LastFind,
    pub line: Option<LinePlace>,
}

/// Where NEXT and PREV begin.
#[derive(Clone, Copy)]
pub enum Start {
    /// With the first line in sight.
    Top(LinePlace),
    /// Beyond the line that was found last.
    Hit(LinePlace),
}

pub fn find(output: &Output, search: Search, start: Start, progress: &Progress) -> Found {
    let (Start::Top(place) | Start::Hit(place)) = start;
    let is_past_hit = matches!(start, Start::Hit(_));
    let lines: Box<dyn Iterator<Item = (LinePlace, String)>> = match search.direction {
        Direction::Next => Box::new(output.lines_from(place).skip(is_past_hit.into())),
        Direction::Previous => Box::new(output.lines_before(place)),
        Direction::First | Direction::All => Box::new(output.lines_from(LinePlace::default())),
        Direction::Last => Box::new(output.lines_before(LinePlace::END)),
    };
    let mut hits = lines
        .take_while(|_| !progress.is_cancelled())
        .flat_map(|(place, text)| vec![place; search.hits(&text).count()]);
    let line = hits.next();
    let count = (search.direction == Direction::All).then(move || 1 + hits.count());

    let is_at_top = !is_past_hit && output.lines_before(place).next().is_none();
    let has_seen_all = search.starts_at_an_end() || (is_at_top && !search.is_backward());
    let outcome = if line.is_some() {
        FindOutcome::Found { count }
    } else if has_seen_all {
        FindOutcome::NotFound
    } else {
        FindOutcome::ReachedEnd
    };
    let find = LastFind { search, outcome };
    Found { find, line }
}
