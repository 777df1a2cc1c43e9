//! One pass over a list and over the same list in the baseline, side by side in name order.

use std::cmp::{Ordering, Reverse};
use std::ops::Range;

use foldhash::HashMap;
use rayon::prelude::*;

use super::group::GroupUse;
use super::grouping::{GroupBy, GroupKey, Grouping, Share, Shares};
use crate::engine::baseline;
use crate::engine::inspect::{DatasetList, Fact, ListedDataset};
use crate::model::{Dsname, Entry, Sysplex};

/// How many entries a thread takes at a time. Each batch has its own groups, which may be ten
/// thousand volumes, so batches are few.
const BATCH: usize = 131_072;

pub struct Survey<'a> {
    pub list: &'a DatasetList,
    /// `None` if nothing has changed, or the baseline cannot give the list.
    pub baseline: Option<&'a DatasetList>,
    pub grouping: Grouping,
    /// Which data sets count. One that has gone is judged as it was.
    pub is_wanted: &'a (dyn Fn(&ListedDataset) -> bool + Sync),
}

#[derive(Default)]
struct Groups(HashMap<GroupKey, GroupUse>);

impl Groups {
    /// The group with a key, in which a data set of that name counts.
    fn get(&mut self, key: GroupKey, name: &Dsname) -> &mut GroupUse {
        let group = self.0.entry(key).or_insert_with(|| GroupUse::new(key));
        group.most_qualifiers = group.most_qualifiers.max(name.qualifier_count());
        group
    }

    fn merged(mut self, other: Self) -> Self {
        for (key, group) in other.0 {
            let own = self.0.entry(key).or_insert_with(|| GroupUse::new(key));
            own.merge(&group);
        }
        self
    }
}

impl Survey<'_> {
    /// The groups, largest first.
    pub fn groups(&self) -> Vec<GroupUse> {
        let count = self.list.entries().len();
        // Even an empty list has one batch, in which all of the baseline has gone.
        let starts = (0..count.max(1)).into_par_iter().step_by(BATCH);
        let batches = starts.map(|start| self.batch(start..count.min(start + BATCH)));
        let merged = batches.reduce(Groups::default, Groups::merged);
        let mut groups: Vec<GroupUse> = merged.0.into_values().collect();
        groups.par_sort_unstable_by_key(|group| (Reverse(group.tracks()), group.key));
        groups
    }

    fn batch(&self, positions: Range<usize>) -> Groups {
        let mut groups = Groups::default();
        let mut earlier = self.earlier_entries(&positions).peekable();
        for entry in positions.filter_map(|position| self.list.entries().get(position)) {
            let mut before = None;
            while before.is_none()
                && let Some(&old) = earlier.peek()
            {
                match old.name.cmp(&entry.name) {
                    Ordering::Less => self.add_gone(old, &mut groups),
                    Ordering::Equal => before = Some(old),
                    Ordering::Greater => break,
                }
                earlier.next();
            }
            self.add_present(entry, before, &mut groups);
        }
        for old in earlier {
            self.add_gone(old, &mut groups);
        }
        groups
    }

    /// The baseline's entries from the first name of a batch up to that of the next batch.
    fn earlier_entries(&self, positions: &Range<usize>) -> impl Iterator<Item = &Entry> + use<'_> {
        let first_name = match positions.start {
            0 => None,
            start => self.list.entries().get(start).map(|entry| entry.name),
        };
        let next_name = self
            .list
            .entries()
            .get(positions.end)
            .map(|entry| entry.name);
        self.baseline.into_iter().flat_map(move |baseline| {
            let entries = baseline.entries();
            let start = first_name.map_or(0, |name| entries.position_from(&name));
            let end = next_name.map_or(entries.len(), |name| entries.position_from(&name));
            (start..end).filter_map(|position| entries.get(position))
        })
    }

    fn add_present(&self, entry: &Entry, before: Option<&Entry>, groups: &mut Groups) {
        let shares = self.shares(self.list, entry, self.is_wanted);
        for share in &shares {
            groups.get(share.key, &entry.name).add(share);
        }
        let Some(baseline) = self.baseline else {
            return;
        };
        if shares.is_empty() {
            return;
        }
        match before {
            // States that come from one load share the entries that have not changed.
            Some(old) if std::ptr::eq(old, entry) => {}
            Some(old) => {
                let old_shares = self.shares(baseline, old, &|_| true);
                self.add_change(&entry.name, &old_shares, &shares, groups);
            }
            None if is_known_to_be_elsewhere(baseline.sysplex(), entry) => {
                for share in &shares {
                    let group = groups.get(share.key, &entry.name);
                    group.new += 1;
                    group.growth += share.tracks().unwrap_or(0);
                }
            }
            None => {}
        }
    }

    fn add_gone(&self, old: &Entry, groups: &mut Groups) {
        let Some(baseline) = self.baseline else {
            return;
        };
        if !is_known_to_be_elsewhere(self.list.sysplex(), old) {
            return;
        }
        for share in self.shares(baseline, old, self.is_wanted) {
            let group = groups.get(share.key, &old.name);
            group.gone += 1;
            group.growth -= share.tracks().unwrap_or(0);
        }
    }

    /// Takes a data set's old tracks from the groups that it was in, and adds its present ones.
    fn add_change(&self, name: &Dsname, before: &[Share], after: &[Share], groups: &mut Groups) {
        let mut both_sides = before.iter().chain(after);
        if before == after || both_sides.clone().any(|share| share.space == Fact::Unknown) {
            return;
        }
        // Growing older is no move, and a group that one side does not know may be the same one.
        let stays = self.grouping.by == GroupBy::Age
            || both_sides.any(|share| share.key == GroupKey::None && !share.is_migrated);
        for share in before {
            let key = match after.first() {
                Some(present) if stays && !present.is_migrated => present.key,
                _ => share.key,
            };
            groups.get(key, name).growth -= share.tracks().unwrap_or(0);
        }
        for share in after {
            groups.get(share.key, name).growth += share.tracks().unwrap_or(0);
        }
    }

    /// What an entry's rows in a list add to their groups.
    fn shares(
        &self,
        list: &DatasetList,
        entry: &Entry,
        is_wanted: &dyn Fn(&ListedDataset) -> bool,
    ) -> Shares {
        let mut shares = Shares::new();
        for row in list.rows_of(entry) {
            if !row.kind().has_space() || !is_wanted(&row) {
                continue;
            }
            // A list from VTOCs has a row for each volume of a data set, which counts only once.
            for share in self.grouping.shares_of(&row) {
                match shares.iter_mut().find(|earlier| earlier.key == share.key) {
                    Some(earlier) => earlier.add(&share),
                    None => shares.push(share),
                }
            }
        }
        shares
    }
}

/// For an entry that only one side lists: whether the other side is known not to have it, or to
/// have it on other volumes.
fn is_known_to_be_elsewhere(other_side: &Sysplex, entry: &Entry) -> bool {
    match other_side.catalog.get(&entry.name) {
        Some(other) => other.residences().next().is_some() || other.migrated().is_some(),
        None => baseline::rules_out(other_side, entry),
    }
}
