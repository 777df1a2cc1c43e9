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
    let hits = hits_in(output, &search, start, progress);
    let outcome = match &hits {
        Some(hits) if search.direction == Direction::All => FindOutcome::Found {
            count: Some(hits.count),
        },
        Some(_) => FindOutcome::Found { count: None },
        None if covers_all(output, &search, start) => FindOutcome::NotFound,
        None => FindOutcome::ReachedEnd,
    };
    let line = hits.map(|hits| hits.first_line);
    let find = LastFind { search, outcome };
    Found { find, line }
}

struct Hits {
    first_line: LinePlace,
    count: usize,
}

/// Only ALL looks beyond the first line that has a hit.
fn hits_in(output: &Output, search: &Search, start: Start, progress: &Progress) -> Option<Hits> {
    let mut first_line = None;
    let mut count = 0;
    for (place, text) in lines_to_search(output, search.direction, start) {
        if progress.is_cancelled() {
            break;
        }
        count += search.hits(&text).count();
        if count > 0 && first_line.is_none() {
            first_line = Some(place);
            if search.direction != Direction::All {
                break;
            }
        }
    }
    first_line.map(|first_line| Hits { first_line, count })
}

fn lines_to_search(
    output: &Output,
    direction: Direction,
    start: Start,
) -> Box<dyn Iterator<Item = (LinePlace, String)> + '_> {
    match (direction, start) {
        (Direction::Next, Start::Top(top)) => Box::new(output.lines_from(top)),
        (Direction::Next, Start::Hit(hit)) => Box::new(output.lines_from(hit).skip(1)),
        (Direction::Previous, Start::Top(place) | Start::Hit(place)) => {
            Box::new(output.lines_before(place))
        }
        (Direction::First | Direction::All, _) => Box::new(output.lines_from(LinePlace::default())),
        (Direction::Last, _) => Box::new(output.lines_before(LinePlace::END)),
    }
}

/// Whether a search goes through every line of the output.
fn covers_all(output: &Output, search: &Search, start: Start) -> bool {
    let is_at_top = match start {
        Start::Top(top) => output.lines_before(top).next().is_none(),
        Start::Hit(_) => false,
    };
    search.starts_at_an_end() || (is_at_top && !search.is_backward())
}
