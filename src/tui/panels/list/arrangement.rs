//! Which rows of a list are shown, and in what order. This is the slow part of a list, so it runs on another thread.

use std::hash::{BuildHasher, Hash};
use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use rayon::prelude::*;

use crate::command::{Cell, SortKey, Table};
use crate::progress::Progress;
use crate::tui::panels::search::Search;

/// What tells a row from the others, and stays the same when the list is built again.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RowId(u64);

impl RowId {
    pub fn of(table: &Table, row: usize) -> Self {
        Self(
            foldhash::quality::FixedState::default().hash_one((table.links(row), table.label(row))),
        )
    }
}

/// Rows that were hidden or shown again. Rules are kept, not rows, so that they outlast a change.
#[derive(Debug, Clone)]
pub struct Rule {
    pub hide: bool,
    pub rows: Chosen,
}

#[derive(Debug, Clone)]
pub enum Chosen {
    /// Those whose label, or a column, holds some text.
    Holding(Search, Option<usize>),
    These(Arc<HashSet<RowId>>),
}

/// What the user has asked of a list.
#[derive(Debug, Clone, Default)]
pub struct Wishes {
    pub sort: Vec<SortKey>,
    pub filter: String,
    pub rules: Vec<Rule>,
    /// The column whose values become columns.
    pub across: Option<usize>,
}

/// A line of a list: a row, or a run of hidden ones.
#[derive(Debug, Clone, Copy)]
struct Span {
    start: u32,
    hidden: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Line {
    Row(usize),
    Hidden(usize),
}

/// The rows of one name, side by side.
#[derive(Debug, Default)]
pub struct Pivot {
    pub headings: Vec<String>,
    /// By the row that stands for the name, and the heading's position.
    pub rows: HashMap<(usize, usize), usize>,
}

#[derive(Debug)]
pub struct Arrangement {
    pub table: Table,
    /// `None` is the table's own order.
    order: Option<Vec<u32>>,
    /// `None` when nothing is hidden.
    spans: Option<Vec<Span>>,
    pub hidden: usize,
    pub pivot: Option<Pivot>,
}

impl Arrangement {
    pub fn plain(table: Table) -> Self {
        Self {
            table,
            order: None,
            spans: None,
            hidden: 0,
            pivot: None,
        }
    }

    pub fn new(table: Table, wishes: &Wishes, progress: &Progress) -> Self {
        let mut this = Self::plain(table);
        let table = &this.table;
        let sorted = (!wishes.sort.is_empty()).then(|| table.sorted(&wishes.sort));
        let matching = (!wishes.filter.is_empty()).then(|| table.fuzzy(&wishes.filter, progress));
        this.order = match (sorted, matching) {
            (Some(mut sorted), Some(matching)) => {
                let mut kept = vec![false; table.len()];
                matching
                    .into_iter()
                    .for_each(|row| kept[row as usize] = true);
                sorted.retain(|&row| kept[row as usize]);
                Some(sorted)
            }
            (sorted, matching) => sorted.or(matching),
        };
        if let Some(column) = wishes.across {
            this.spread(column);
        }
        if !wishes.rules.is_empty() && !progress.is_cancelled() {
            this.hide(&wishes.rules);
        }
        this
    }

    /// Keeps one row a name: the first that needs attention, or else the first.
    fn spread(&mut self, column: usize) {
        let table = &self.table;
        let heading = |row| table.cell(row, column).to_string();
        let mut headings: Vec<String> = (0..table.len())
            .map(heading)
            .collect::<HashSet<_>>()
            .into_iter()
            .collect();
        headings.sort();
        let (mut groups, mut by_name) = (Vec::<Vec<usize>>::new(), HashMap::default());
        for row in (0..self.rows()).map(|place| self.row_at(place)) {
            let group = *by_name.entry(table.label(row)).or_insert(groups.len());
            groups.resize(groups.len().max(group + 1), Vec::new());
            groups[group].push(row);
        }
        let has_alert = |row: &usize| {
            (0..table.kind.columns.len())
                .any(|column| matches!(table.cell(*row, column), Cell::Alert(_)))
        };
        let leaders: Vec<usize> = groups
            .par_iter()
            .map(|group| group.iter().copied().find(has_alert).unwrap_or(group[0]))
            .collect();
        let members = leaders
            .iter()
            .zip(&groups)
            .flat_map(|(&leader, group)| group.iter().map(move |&row| (leader, row)));
        let rows = members
            .filter_map(|(leader, row)| {
                Some(((leader, headings.binary_search(&heading(row)).ok()?), row))
            })
            .collect();
        self.order = Some(leaders.into_iter().map(|row| row as u32).collect());
        self.pivot = Some(Pivot { headings, rows });
    }

    fn hide(&mut self, rules: &[Rule]) {
        let table = &self.table;
        let applies = |rule: &Rule, row| match &rule.rows {
            Chosen::Holding(search, Some(column)) => {
                search.is_in(&table.cell(row, *column).to_string())
            }
            Chosen::Holding(search, None) => search.is_in(&table.label(row)),
            Chosen::These(rows) => rows.contains(&RowId::of(table, row)),
        };
        let is_hidden = |place| {
            rules
                .iter()
                .rfind(|rule| applies(rule, self.row_at(place)))
                .is_some_and(|rule| rule.hide)
        };
        let hidden: Vec<bool> = (0..self.rows()).into_par_iter().map(is_hidden).collect();
        let mut spans: Vec<Span> = Vec::new();
        for (place, &hidden) in hidden.iter().enumerate() {
            match spans.last_mut().filter(|span| hidden && span.hidden > 0) {
                Some(span) => span.hidden += 1,
                None => spans.push(Span {
                    start: place as u32,
                    hidden: hidden.into(),
                }),
            }
        }
        self.hidden = hidden.iter().filter(|&&hidden| hidden).count();
        self.spans = Some(spans);
    }

    /// The rows that pass the filter, hidden ones included. A place is a position among them.
    pub fn rows(&self) -> usize {
        self.order.as_ref().map_or(self.table.len(), Vec::len)
    }

    pub fn row_at(&self, place: usize) -> usize {
        self.order
            .as_ref()
            .and_then(|order| order.get(place))
            .map_or(place, |&row| row as usize)
    }

    pub fn lines(&self) -> usize {
        self.spans.as_ref().map_or(self.rows(), Vec::len)
    }

    /// The places of the rows that a line stands for.
    pub fn places(&self, line: usize) -> std::ops::Range<usize> {
        match self.spans.as_ref().and_then(|spans| spans.get(line)) {
            Some(span) => span.start as usize..(span.start + span.hidden.max(1)) as usize,
            None => line..line + 1,
        }
    }

    pub fn line_of(&self, place: usize) -> usize {
        self.spans.as_ref().map_or(place, |spans| {
            spans
                .partition_point(|span| span.start as usize <= place)
                .saturating_sub(1)
        })
    }

    pub fn line(&self, line: usize) -> Option<Line> {
        match self.spans.as_ref().and_then(|spans| spans.get(line)) {
            Some(span) if span.hidden > 0 => Some(Line::Hidden(span.hidden as usize)),
            _ => (line < self.lines()).then(|| Line::Row(self.row_at(self.places(line).start))),
        }
    }

    pub fn row_on(&self, line: usize) -> Option<usize> {
        match self.line(line)? {
            Line::Row(row) => Some(row),
            Line::Hidden(_) => None,
        }
    }

    pub fn id_on(&self, line: usize) -> Option<RowId> {
        Some(RowId::of(&self.table, self.row_on(line)?))
    }

    /// The line of a row that was on line `near` before the list changed.
    pub fn find_again(&self, id: RowId, near: usize) -> Option<usize> {
        const REACH: usize = 1000;
        (0..REACH)
            .flat_map(|distance| [near + distance, near.saturating_sub(distance)])
            .find(|&line| self.id_on(line) == Some(id))
    }
}
