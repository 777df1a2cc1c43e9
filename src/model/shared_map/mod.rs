//! An ordered map whose copies share everything that they have in common.
//!
//! This one structure is why a copy of the sysplex costs a few pointers, and so why undo, a failed
//! command's rollback, CHANGES and work on other threads all cost what was changed, not what is
//! there. It is a B-tree that copies a node when it writes to a shared one. The persistent maps on
//! offer as crates are either not permissively licensed or spend an allocation on every item.

mod diff;
mod leaves;
mod node;
mod selection;

use std::sync::Arc;

use rayon::prelude::*;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use self::diff::Diff;
use self::leaves::Leaves;
use self::node::{Child, LEAST_LEAVES_A_TASK, Node};
pub use self::node::{Keyed, NODE_WIDTH};
pub use self::selection::Selection;

#[derive(Clone)]
pub struct SharedMap<T: Keyed> {
    root: Option<Arc<Node<T>>>,
}

impl<T: Keyed> SharedMap<T> {
    /// Builds a map from runs of at most [`NODE_WIDTH`] items, which become its leaves without
    /// being copied. Keys must ascend throughout.
    pub fn from_leaves(leaves: impl IntoIterator<Item = Vec<T>>) -> Self {
        let filled = leaves.into_iter().filter(|items| !items.is_empty());
        let mut level: Vec<Child<T>> = filled.map(Node::Leaf).map(Child::new).collect();
        while level.len() > 1 {
            let branches = node_sized_runs(level).map(Node::Branch);
            level = branches.map(Child::new).collect();
        }
        Self {
            root: level.pop().map(|child| child.node),
        }
    }

    pub fn len(&self) -> usize {
        self.root.as_deref().map_or(0, Node::len)
    }

    pub fn is_empty(&self) -> bool {
        self.root.is_none()
    }

    pub fn get(&self, key: &T::Key) -> Option<&T> {
        self.root.as_ref()?.get(key)
    }

    /// The item to change in place. Its key must stay as it is.
    pub fn get_mut(&mut self, key: &T::Key) -> Option<&mut T> {
        let root = Arc::make_mut(self.root.as_mut()?);
        root.get_mut(key)
    }

    /// The item at a position in key order.
    pub fn nth(&self, position: usize) -> Option<&T> {
        self.root.as_ref()?.nth(position)
    }

    /// Adds an item, and returns the one that it replaces.
    pub fn insert(&mut self, item: T) -> Option<T> {
        let mut root = match self.root.take() {
            Some(root) => root,
            None => Arc::new(Node::Leaf(Vec::new())),
        };
        let node = Arc::make_mut(&mut root);
        let replaced = node.insert(item);
        if let Some(upper_half) = node.split_if_overfull() {
            let halves = vec![Child::new(root), Child::new(upper_half)];
            root = Arc::new(Node::Branch(halves));
        }
        self.root = Some(root);
        replaced
    }

    pub fn remove(&mut self, key: &T::Key) -> Option<T> {
        let root = Arc::make_mut(self.root.as_mut()?);
        let removed = root.remove(key)?;
        if root.len() == 0 {
            self.root = None;
        }
        Some(removed)
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.leaves().flatten()
    }

    /// The items in key order, from the first key for which `before` is false.
    pub fn iter_from(&self, before: impl Fn(&T::Key) -> bool) -> impl Iterator<Item = &T> {
        let leaves = Leaves::new(self.root.as_ref(), &before);
        let items = leaves.flat_map(|leaf| leaf.items());
        items.skip_while(move |item| before(item.key()))
    }

    /// The items in key order, a leaf at a time: the unit in which threads share them out.
    pub fn leaves(&self) -> impl Iterator<Item = &[T]> {
        self.leaf_nodes().map(|leaf| leaf.items())
    }

    fn leaf_nodes(&self) -> Leaves<'_, T> {
        let skip_no_key = |_: &T::Key| false;
        Leaves::new(self.root.as_ref(), skip_no_key)
    }

    /// The items that pass `keep`, out of the leaves that reach into a range of keys. `before` and
    /// `after` say whether a key lies outside that range. They only choose the leaves, so `keep`
    /// may be asked about items on either side of it.
    pub fn select(
        &self,
        before: impl Fn(&T::Key) -> bool,
        after: impl Fn(&T::Key) -> bool,
        keep: impl Fn(&T) -> bool + Sync,
    ) -> Selection<T>
    where
        T: Send + Sync,
    {
        let onward = Leaves::new(self.root.as_ref(), before);
        let in_range = onward.take_while(|leaf| !after(leaf.first_key()));
        Selection::new(in_range.cloned().collect(), keep)
    }

    /// The items that pass `keep`, out of the whole map.
    pub fn select_all(&self, keep: impl Fn(&T) -> bool + Sync) -> Selection<T>
    where
        T: Send + Sync,
    {
        Selection::new(self.leaf_nodes().cloned().collect(), keep)
    }

    /// The items that differ between two maps, as (before, after) in key order. Shared nodes are
    /// not entered.
    pub fn diff<'a>(
        &'a self,
        after: &'a Self,
    ) -> impl Iterator<Item = (Option<&'a T>, Option<&'a T>)>
    where
        T: PartialEq,
    {
        Diff::new(self.root.as_deref(), after.root.as_deref())
    }
}

/// Cuts a list into runs that each fill a node, but for the last.
fn node_sized_runs<T>(items: Vec<T>) -> impl Iterator<Item = Vec<T>> {
    let run_count = items.len().div_ceil(NODE_WIDTH);
    let mut items = items.into_iter();
    (0..run_count).map(move |_| items.by_ref().take(NODE_WIDTH).collect())
}

impl<T: Keyed> Default for SharedMap<T> {
    fn default() -> Self {
        Self { root: None }
    }
}

/// Of items with one key, the first is kept.
impl<T: Keyed> FromIterator<T> for SharedMap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let sorted = in_key_order(items.into_iter().collect());
        Self::from_leaves(node_sized_runs(sorted))
    }
}

/// Like `collect`, but the leaves are filled in parallel, which pays for very many items.
impl<T: Keyed + Send> From<Vec<T>> for SharedMap<T> {
    fn from(items: Vec<T>) -> Self {
        let runs = in_key_order(items).into_par_iter().chunks(NODE_WIDTH);
        let leaves: Vec<Vec<T>> = runs.with_min_len(LEAST_LEAVES_A_TASK).collect();
        Self::from_leaves(leaves)
    }
}

/// Sorts items by key, and keeps the first of each key.
fn in_key_order<T: Keyed>(mut items: Vec<T>) -> Vec<T> {
    let is_sorted_and_unique = items.is_sorted_by(|left, right| left.key() < right.key());
    if !is_sorted_and_unique {
        items.sort_by(|left, right| left.key().cmp(right.key()));
        items.dedup_by(|left, right| left.key() == right.key());
    }
    items
}

impl<T: Keyed + PartialEq> PartialEq for SharedMap<T> {
    fn eq(&self, other: &Self) -> bool {
        self.diff(other).next().is_none()
    }
}

impl<T: Keyed + std::fmt::Debug> std::fmt::Debug for SharedMap<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl<T: Keyed + Serialize> Serialize for SharedMap<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let leaves: Vec<&[T]> = self.leaves().collect();
        leaves.serialize(serializer)
    }
}

impl<'de, T: Keyed + Deserialize<'de>> Deserialize<'de> for SharedMap<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let leaves: Vec<Vec<T>> = Vec::deserialize(deserializer)?;
        Ok(Self::from_leaves(leaves))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    /// Every key that the tests use is below this.
    const KEY_LIMIT: u32 = 7000;

    #[derive(Debug, Clone, Copy, PartialEq)]
    struct Item {
        key: u32,
        value: u32,
    }

    impl Keyed for Item {
        type Key = u32;

        fn key(&self) -> &u32 {
            &self.key
        }
    }

    /// A map, beside a `BTreeMap` that says what it should hold.
    #[derive(Clone)]
    struct CheckedMap {
        map: SharedMap<Item>,
        expected: BTreeMap<u32, Item>,
    }

    impl CheckedMap {
        fn with_even_keys() -> Self {
            let items = (0..6000).step_by(2).map(|key| Item { key, value: 0 });
            Self {
                map: items.clone().collect(),
                expected: items.map(|item| (item.key, item)).collect(),
            }
        }

        /// A copy, after the same random insertions and removals on both sides.
        fn changed_copy(&self) -> Self {
            let mut random = fastrand::Rng::with_seed(1);
            let mut copy = self.clone();
            for value in 1..6000 {
                let key = random.u32(..KEY_LIMIT);
                if random.bool() {
                    let item = Item { key, value };
                    assert_eq!(copy.map.insert(item), copy.expected.insert(key, item));
                } else {
                    assert_eq!(copy.map.remove(&key), copy.expected.remove(&key));
                }
            }
            copy
        }
    }

    #[test]
    fn it_behaves_as_a_btreemap() {
        let CheckedMap { map, expected } = CheckedMap::with_even_keys().changed_copy();
        let in_order: Vec<&Item> = expected.values().collect();
        assert_eq!(Vec::from_iter(map.iter()), in_order);
        for position in 0..=in_order.len() {
            assert_eq!(map.nth(position), in_order.get(position).copied());
        }
        for key in 0..KEY_LIMIT {
            assert_eq!(map.get(&key), expected.get(&key));
        }
        let from_4001 = map.iter_from(|&key| key < 4001);
        assert_eq!(from_4001.count(), expected.range(4001..).count());
    }

    #[test]
    fn changes_to_a_copy_leave_the_original_alone() {
        let original = CheckedMap::with_even_keys();
        let copy = original.changed_copy();
        assert_ne!(copy.map, original.map);
        assert!(original.map.iter().eq(original.expected.values()));
    }

    #[test]
    fn a_diff_has_the_keys_that_changed() {
        let before = CheckedMap::with_even_keys();
        let after = before.changed_copy();
        let has_changed = |key: &u32| before.expected.get(key) != after.expected.get(key);
        let changed: Vec<u32> = (0..KEY_LIMIT).filter(has_changed).collect();

        let diff = before.map.diff(&after.map);
        let found: Vec<u32> = diff.map(|(old, new)| old.or(new).unwrap().key).collect();
        assert_eq!(found, changed);
    }

    #[test]
    fn a_selection_has_the_items_of_a_range() {
        let CheckedMap { map, expected } = CheckedMap::with_even_keys().changed_copy();
        let in_range = |item: &Item| (100..=900).contains(&item.key);
        let wanted: Vec<&Item> = expected.values().filter(|item| in_range(item)).collect();

        let selection = map.select(|&key| key < 100, |&key| key > 900, in_range);
        assert_eq!(selection.len(), wanted.len());
        assert_eq!(Vec::from_iter(selection.iter()), wanted);
    }

    #[test]
    fn it_can_be_emptied_and_filled_again() {
        let mut map: SharedMap<Item> = (0..2000).map(|key| Item { key, value: 0 }).collect();
        for key in 0..2000 {
            assert!(map.remove(&key).is_some());
        }
        assert!(map.is_empty());

        let item = Item { key: 7, value: 7 };
        map.insert(item);
        assert_eq!(Vec::from_iter(map.iter()), [&item]);
    }
}
