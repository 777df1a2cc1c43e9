//! FIND and LOCATE over all the rows of a list.
//!
//! A *rank* is a position among the rows that pass the filter, as they are sorted.

use std::ops::Range;

use rayon::prelude::*;

use super::arrangement::Arrangement;
use super::criteria::{Criteria, RowSet};
use super::row_text::NAME_COLUMN;
use crate::command::{Cell, Column, SortKey};
use crate::tui::panels::search::{Direction, FindOutcome, LastFind, Search};

pub struct FindResult {
    pub find: LastFind,
    /// The rank of the row to go to.
    pub rank: Option<usize>,
}

/// The ranks that a search looks at, when `top` is the first line in sight.
pub fn ranks_to_search(
    list: &Arrangement,
    top: usize,
    search: &Search,
    last: Option<&LastFind>,
) -> Range<usize> {
    let here = list.ranks_on(top).start;
    let is_repeat = last.is_some_and(|last| last.search.text == search.text);
    match search.direction {
        // The last hit is at the top, so a repeat starts after it.
        Direction::Next if is_repeat => here + 1..list.row_count(),
        Direction::Next => here..list.row_count(),
        Direction::Previous => 0..here,
        Direction::First | Direction::Last | Direction::All => 0..list.row_count(),
    }
}

/// `shown` are the columns on show.
pub fn find(
    list: &Arrangement,
    search: Search,
    shown: &[usize],
    ranks: Range<usize>,
) -> FindResult {
    let covers_all = ranks.len() == list.row_count();
    let hits = RowSet::with_text(search.clone(), &list.table, shown);
    let is_hit = |&rank: &usize| hits.contains(&list.table, list.row_at(rank));
    let candidates = ranks.into_par_iter();
    let count = if search.direction == Direction::All {
        Some(candidates.clone().filter(is_hit).count())
    } else {
        None
    };
    let rank = if search.is_backward() {
        candidates.find_last(is_hit)
    } else {
        candidates.find_first(is_hit)
    };
    let outcome = if rank.is_some() {
        FindOutcome::Found { count }
    } else if covers_all {
        FindOutcome::NotFound
    } else {
        FindOutcome::ReachedEnd
    };
    let find = LastFind { search, outcome };
    FindResult { find, rank }
}

/// The rank at which a value, in capitals, falls in the column that the list is sorted by.
pub fn locate(list: &Arrangement, criteria: &Criteria, value: &str) -> usize {
    let by_name = SortKey {
        column: NAME_COLUMN,
        descending: false,
    };
    let key = criteria.sort.first().copied().unwrap_or(by_name);
    let in_name_order = list.table.is_in_name_order() && criteria.filter.is_empty();
    let is_sorted = in_name_order || !criteria.sort.is_empty();
    // A binary search is no use on a list in an order of its own, such as that of allocations.
    if !is_sorted && let Some(rank) = first_beginning_with(list, key.column, value) {
        return rank;
    }
    let wanted = as_cell(value, &list.table.kind.columns[key.column]);
    first_not_before(list, key, &wanted)
}

fn first_beginning_with(list: &Arrangement, column: usize, value: &str) -> Option<usize> {
    (0..list.row_count()).into_par_iter().find_first(|&rank| {
        let cell = list.table.cell(list.row_at(rank), column);
        cell.to_string().starts_with(value)
    })
}

fn as_cell(value: &str, column: &Column) -> Cell {
    if column.is_number()
        && let Ok(number) = value.replace(',', "").parse()
    {
        return Cell::Number(number);
    }
    match value.parse() {
        Ok(date) => Cell::Date(date),
        Err(_) => value.into(),
    }
}

/// The first rank whose cell does not sort before `wanted`. The binary search is written out, since
/// the cells are made on demand and there is no slice of them.
fn first_not_before(list: &Arrangement, key: SortKey, wanted: &Cell) -> usize {
    let mut low = 0;
    let mut high = list.row_count();
    while low < high {
        let middle = low.midpoint(high);
        let cell = list.table.cell(list.row_at(middle), key.column);
        if key.compare(&cell, wanted).is_lt() {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}
