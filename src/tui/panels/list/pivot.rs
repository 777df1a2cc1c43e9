//! Making one row of those that have the same name, as the view of all CICS regions does.

use foldhash::{HashMap, HashSet};
use rayon::prelude::*;

use crate::command::{Cell, Table};

/// The rows of each name, side by side.
#[derive(Debug)]
pub struct Pivot {
    /// The values of the column that is spread across, in order.
    pub headings: Vec<String>,
    /// The rows that stand for their names, in the order of the list.
    pub leaders: Vec<usize>,
    row_by_cell: HashMap<PivotCell, usize>,
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct PivotCell {
    leader: usize,
    heading: usize,
}

impl Pivot {
    /// Groups some rows of a table, and spreads each group across the values of a column.
    pub fn new(table: &Table, rows: impl Iterator<Item = usize>, column: usize) -> Self {
        let headings = distinct_values(table, column);
        let groups = grouped_by_name(table, rows);
        let leaders: Vec<usize> = groups
            .par_iter()
            .map(|group| leader_of(table, group))
            .collect();

        let mut row_by_cell = HashMap::default();
        for (&leader, group) in leaders.iter().zip(&groups) {
            for &row in group {
                let value = table.cell(row, column).to_string();
                if let Ok(heading) = headings.binary_search(&value) {
                    row_by_cell.insert(PivotCell { leader, heading }, row);
                }
            }
        }
        Self {
            headings,
            leaders,
            row_by_cell,
        }
    }

    /// The row of a leader's group that stands under a heading, given by its position.
    pub fn row_under(&self, leader: usize, heading: usize) -> Option<usize> {
        self.row_by_cell
            .get(&PivotCell { leader, heading })
            .copied()
    }
}

fn distinct_values(table: &Table, column: usize) -> Vec<String> {
    let cells = (0..table.len()).map(|row| table.cell(row, column));
    let distinct: HashSet<String> = cells.map(|cell| cell.to_string()).collect();
    let mut values = Vec::from_iter(distinct);
    values.sort();
    values
}

/// The groups, none of them empty, in the order in which their names first appear.
fn grouped_by_name(table: &Table, rows: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    let mut group_by_name = HashMap::default();
    for row in rows {
        let group = *group_by_name.entry(table.label(row)).or_insert_with(|| {
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[group].push(row);
    }
    groups
}

/// The first row of a group that needs attention, or else its first.
fn leader_of(table: &Table, group: &[usize]) -> usize {
    let alerted = group.iter().find(|&&row| has_alert(table, row));
    *alerted.unwrap_or(&group[0])
}

fn has_alert(table: &Table, row: usize) -> bool {
    let mut columns = 0..table.kind.columns.len();
    columns.any(|column| matches!(table.cell(row, column), Cell::Alert(_)))
}
