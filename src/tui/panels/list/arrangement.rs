//! Which rows of a list are shown, and in what order. This is the slow part of a list, so it runs
//! on another thread.
//!
//! Three numberings are in use. A *row* is a position in the table. A *rank* is a position among
//! the rows that pass the filter, as they are sorted. A *line* is a position in what is shown,
//! where a run of hidden rows takes only one.

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use super::criteria::{Criteria, RowId, RowSet, Rule, TypedFilter, is_hidden};
use super::pivot::Pivot;
use super::row_text::{RowText, any_cell, contains};
use crate::command::Table;
use crate::fuzzy::Query;
use crate::progress::Progress;

/// How many lines from its old place a row is looked for after a change.
const SEARCH_DISTANCE: usize = 1000;

/// The ranks that one line stands for.
#[derive(Debug, Clone, Copy)]
struct Run {
    first_rank: u32,
    /// How many rows it hides; 0 for a line that shows its row.
    hidden: u32,
}

impl Run {
    /// The rows that it hides, or the one that it shows.
    fn row_count(self) -> usize {
        self.hidden.max(1) as usize
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ListLine {
    Row(usize),
    Hidden { count: usize },
}

#[derive(Debug)]
pub struct Arrangement {
    pub table: Table,
    /// The same table, with what is kept for the next arrangement of it.
    pub text: Arc<RowText>,
    /// The rows by rank; `None` for all rows in the table's own order.
    order: Option<Vec<u32>>,
    /// The runs by line; `None` if there is no rule, so that each rank is a line.
    runs: Option<Vec<Run>>,
    pub hidden_rows: usize,
    pub pivot: Option<Pivot>,
}

impl Arrangement {
    /// All rows, in the table's own order.
    pub fn plain(text: Arc<RowText>) -> Self {
        Self {
            table: text.table.clone(),
            text,
            order: None,
            runs: None,
            hidden_rows: 0,
            pivot: None,
        }
    }

    pub fn new(text: Arc<RowText>, criteria: &Criteria, progress: &Progress) -> Self {
        let mut list = Self {
            order: sorted_and_filtered(&text, criteria, progress),
            ..Self::plain(text)
        };
        if let Some(column) = criteria.across {
            list.spread_across(column);
        }
        if !criteria.rules.is_empty() && !progress.is_cancelled() {
            list.apply_rules(&criteria.rules);
        }
        list
    }

    /// Pivots on a column, which leaves one row for each name.
    fn spread_across(&mut self, column: usize) {
        let rows = (0..self.row_count()).map(|rank| self.row_at(rank));
        let pivot = Pivot::new(&self.table, rows, column);
        self.order = Some(pivot.leaders.iter().map(|&row| row as u32).collect());
        self.pivot = Some(pivot);
    }

    fn apply_rules(&mut self, rules: &[Rule]) {
        let hidden_by_rank: Vec<bool> = (0..self.row_count())
            .into_par_iter()
            .map(|rank| is_hidden(&self.table, self.row_at(rank), rules))
            .collect();
        let mut runs: Vec<Run> = Vec::new();
        for (rank, is_row_hidden) in hidden_by_rank.into_iter().enumerate() {
            let first_rank = rank as u32;
            if !is_row_hidden {
                runs.push(Run {
                    first_rank,
                    hidden: 0,
                });
                continue;
            }
            self.hidden_rows += 1;
            match runs.last_mut() {
                Some(run) if run.hidden > 0 => run.hidden += 1,
                _ => runs.push(Run {
                    first_rank,
                    hidden: 1,
                }),
            }
        }
        self.runs = Some(runs);
    }

    /// How many rows pass the filter, hidden ones included.
    pub fn row_count(&self) -> usize {
        match &self.order {
            Some(order) => order.len(),
            None => self.table.len(),
        }
    }

    pub fn row_at(&self, rank: usize) -> usize {
        match self.order.as_ref().and_then(|order| order.get(rank)) {
            Some(&row) => row as usize,
            None => rank,
        }
    }

    pub fn line_count(&self) -> usize {
        match &self.runs {
            Some(runs) => runs.len(),
            None => self.row_count(),
        }
    }

    fn run_on(&self, line: usize) -> Option<&Run> {
        self.runs.as_ref()?.get(line)
    }

    /// The ranks of the rows that a line stands for.
    pub fn ranks_on(&self, line: usize) -> Range<usize> {
        let Some(run) = self.run_on(line) else {
            return line..line + 1;
        };
        let first = run.first_rank as usize;
        first..first + run.row_count()
    }

    pub fn line_of(&self, rank: usize) -> usize {
        let Some(runs) = &self.runs else {
            return rank;
        };
        // The rank is in the last run that starts at it or before it.
        let runs_started = runs.partition_point(|run| run.first_rank as usize <= rank);
        runs_started.saturating_sub(1)
    }

    pub fn line(&self, line: usize) -> Option<ListLine> {
        if line >= self.line_count() {
            return None;
        }
        if let Some(run) = self.run_on(line)
            && run.hidden > 0
        {
            let count = run.hidden as usize;
            return Some(ListLine::Hidden { count });
        }
        let rank = self.ranks_on(line).start;
        Some(ListLine::Row(self.row_at(rank)))
    }

    pub fn row_on(&self, line: usize) -> Option<usize> {
        match self.line(line)? {
            ListLine::Row(row) => Some(row),
            ListLine::Hidden { .. } => None,
        }
    }

    pub fn id_on(&self, line: usize) -> Option<RowId> {
        Some(RowId::of(&self.table, self.row_on(line)?))
    }

    /// The rows at some ranks, as a set that outlasts a change.
    pub fn rows_at(&self, ranks: Range<usize>) -> RowSet {
        let ids = ranks.map(|rank| RowId::of(&self.table, self.row_at(rank)));
        RowSet::Listed(Arc::new(ids.collect()))
    }

    /// The line that now shows the row which an earlier arrangement had on `old_line`.
    pub fn find_again(&self, earlier: &Self, old_line: usize) -> Option<usize> {
        let id = earlier.id_on(old_line)?;
        for distance in 0..SEARCH_DISTANCE {
            for line in [old_line + distance, old_line.saturating_sub(distance)] {
                if self.id_on(line) == Some(id) {
                    return Some(line);
                }
            }
        }
        None
    }
}

/// A filter alone puts its best matches first; with a sort, the sort decides.
fn sorted_and_filtered(
    text: &RowText,
    criteria: &Criteria,
    progress: &Progress,
) -> Option<Vec<u32>> {
    let table = &text.table;
    if criteria.filter.is_empty() {
        if criteria.sort.is_empty() {
            return None;
        }
        return Some(table.sorted(&criteria.sort));
    }
    let matching = filtered(text, &criteria.filter, progress);
    if criteria.sort.is_empty() {
        return Some(matching);
    }
    let matches = as_flags(&matching, table.len());
    let mut sorted = table.sorted(&criteria.sort);
    sorted.retain(|&row| matches[row as usize]);
    Some(sorted)
}

/// For each of `count` rows, whether it is among some.
fn as_flags(rows: &[u32], count: usize) -> Vec<bool> {
    let mut flags = vec![false; count];
    for &row in rows {
        flags[row as usize] = true;
    }
    flags
}

fn filtered(text: &RowText, filter: &TypedFilter, progress: &Progress) -> Vec<u32> {
    let table = &text.table;
    let words = &filter.read.words;
    match &filter.read.condition {
        _ if filter.error.is_some() => Vec::new(),
        None if words.is_empty() => (0..table.len() as u32).collect(),
        None => rows_with_words(text, filter, progress),
        Some(condition) if words.is_empty() => condition.rows_in(table, progress),
        Some(condition) => {
            let rows = rows_with_words(text, filter, progress).into_par_iter();
            rows.filter(|&row| condition.is_met_in(table, row as usize))
                .collect()
        }
    }
}

/// The rows whose names match the words, best first, and then those that have some of the words in
/// other columns.
fn rows_with_words(text: &RowText, filter: &TypedFilter, progress: &Progress) -> Vec<u32> {
    let table = &text.table;
    let words = &filter.read.words;
    let mut rows = table.fuzzy(&words.join(" "), progress);
    let mut searches = Vec::new();
    for word in words {
        let columns = text.columns_that_may_hold(&filter.columns, word);
        searches.push((word, Query::new(word), columns));
    }
    if searches.iter().all(|(_, _, columns)| columns.is_empty()) {
        return rows;
    }
    let has_all_words = |row: usize| {
        searches.iter().all(|(word, query, columns)| {
            any_cell(table, row, columns, |cell| contains(cell, word))
                || query.is_within(&table.label(row))
        })
    };
    let is_found = as_flags(&rows, table.len());
    let others = (0..table.len())
        .into_par_iter()
        .filter(|&row| !is_found[row]);
    let found_too = others.filter(|&row| !progress.is_cancelled() && has_all_words(row));
    rows.par_extend(found_too.map(|row| row as u32));
    rows
}
