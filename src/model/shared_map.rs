//! An ordered map whose copies share everything that they have in common.
//!
//! This one structure is why a copy of the sysplex costs a few pointers, and so why undo, a failed command's
//! rollback, CHANGES and work on other threads all cost what was changed, not what is there. It is a B-tree that
//! copies a node when it writes to a shared one. The persistent maps on offer as crates are either not permissively
//! licensed or spend an allocation on every item.

use std::cmp::Ordering;
use std::sync::Arc;

use rayon::prelude::*;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The most items in a leaf and the most children of a branch. A leaf of catalog entries then just fits in 8 KiB,
/// where one of 32 would be rounded up by a seventh.
pub const NODE_WIDTH: usize = 48;

/// An item that carries its own key.
pub trait Keyed: Clone {
    type Key: Copy + Ord + Send + Sync;

    fn key(&self) -> &Self::Key;
}

#[derive(Clone)]
pub struct SharedMap<T: Keyed> {
    root: Option<Arc<Node<T>>>,
}

/// No node is empty. Removal does not rebalance: a session removes few items, and a thin node is still correct.
#[derive(Clone)]
enum Node<T: Keyed> {
    Leaf(Vec<T>),
    Branch(Vec<Child<T>>),
}

#[derive(Clone)]
struct Child<T: Keyed> {
    first: T::Key,
    len: usize,
    node: Arc<Node<T>>,
}

impl<T: Keyed> Child<T> {
    fn of(node: Arc<Node<T>>) -> Self {
        Self {
            first: *node.first(),
            len: node.len(),
            node,
        }
    }

    fn refresh(&mut self) {
        (self.first, self.len) = (*self.node.first(), self.node.len());
    }
}

/// The child that holds the last key for which `before` is true, or the first child.
fn child_index<T: Keyed>(children: &[Child<T>], before: impl Fn(&T::Key) -> bool) -> usize {
    children
        .partition_point(|child| before(&child.first))
        .saturating_sub(1)
}

impl<T: Keyed> Node<T> {
    fn first(&self) -> &T::Key {
        match self {
            Self::Leaf(items) => items[0].key(),
            Self::Branch(children) => &children[0].first,
        }
    }

    fn len(&self) -> usize {
        match self {
            Self::Leaf(items) => items.len(),
            Self::Branch(children) => children.iter().map(|child| child.len).sum(),
        }
    }

    fn items(&self) -> &[T] {
        match self {
            Self::Leaf(items) => items,
            Self::Branch(_) => &[],
        }
    }

    fn insert(&mut self, item: T) -> Option<T> {
        match self {
            Self::Leaf(items) => {
                match items.binary_search_by(|other| other.key().cmp(item.key())) {
                    Ok(index) => Some(std::mem::replace(&mut items[index], item)),
                    Err(index) => {
                        items.insert(index, item);
                        None
                    }
                }
            }
            Self::Branch(children) => {
                let index = child_index(children, |first| first <= item.key());
                let node = Arc::make_mut(&mut children[index].node);
                let replaced = node.insert(item);
                if let Some(upper) = node.split_if_full() {
                    children.insert(index + 1, Child::of(Arc::new(upper)));
                }
                children[index].refresh();
                replaced
            }
        }
    }

    fn split_if_full(&mut self) -> Option<Self> {
        match self {
            Self::Leaf(items) => {
                (items.len() > NODE_WIDTH).then(|| Self::Leaf(items.split_off(NODE_WIDTH / 2)))
            }
            Self::Branch(children) => (children.len() > NODE_WIDTH)
                .then(|| Self::Branch(children.split_off(NODE_WIDTH / 2))),
        }
    }

    fn remove(&mut self, key: &T::Key) -> Option<T> {
        match self {
            Self::Leaf(items) => {
                Some(items.remove(items.binary_search_by(|item| item.key().cmp(key)).ok()?))
            }
            Self::Branch(children) => {
                let index = child_index(children, |first| first <= key);
                let removed = Arc::make_mut(&mut children[index].node).remove(key)?;
                if children[index].len == 1 {
                    children.remove(index);
                } else {
                    children[index].refresh();
                }
                Some(removed)
            }
        }
    }

    fn get_mut(&mut self, key: &T::Key) -> Option<&mut T> {
        match self {
            Self::Leaf(items) => items.iter_mut().find(|item| item.key() == key),
            Self::Branch(children) => {
                let index = child_index(children, |first| first <= key);
                Arc::make_mut(&mut children[index].node).get_mut(key)
            }
        }
    }
}

impl<T: Keyed> SharedMap<T> {
    /// Builds a map from runs of at most [`NODE_WIDTH`] items, which become its leaves without being copied.
    /// Keys must ascend throughout.
    pub fn from_leaves(leaves: impl IntoIterator<Item = Vec<T>>) -> Self {
        let leaves = leaves.into_iter().filter(|items| !items.is_empty());
        let mut level: Vec<Child<T>> = leaves
            .map(|items| Child::of(Arc::new(Node::Leaf(items))))
            .collect();
        while level.len() > 1 {
            level = runs(level)
                .map(|children| Child::of(Arc::new(Node::Branch(children))))
                .collect();
        }
        Self {
            root: level.pop().map(|child| child.node),
        }
    }

    pub fn len(&self) -> usize {
        self.root.as_ref().map_or(0, |root| root.len())
    }

    pub fn is_empty(&self) -> bool {
        self.root.is_none()
    }

    pub fn get(&self, key: &T::Key) -> Option<&T> {
        let mut node = self.root.as_deref()?;
        while let Node::Branch(children) = node {
            node = &children[child_index(children, |first| first <= key)].node;
        }
        node.items().get(
            node.items()
                .binary_search_by(|item| item.key().cmp(key))
                .ok()?,
        )
    }

    /// The item to change in place. Its key must stay as it is.
    pub fn get_mut(&mut self, key: &T::Key) -> Option<&mut T> {
        Arc::make_mut(self.root.as_mut()?).get_mut(key)
    }

    /// The item at a position in key order.
    pub fn nth(&self, mut position: usize) -> Option<&T> {
        let mut node = self.root.as_deref()?;
        while let Node::Branch(children) = node {
            let holder = children.iter().find(|child| {
                let inside = position < child.len;
                position -= if inside { 0 } else { child.len };
                inside
            });
            node = &holder?.node;
        }
        node.items().get(position)
    }

    /// Adds an item, and returns the one that it replaces.
    pub fn insert(&mut self, item: T) -> Option<T> {
        let mut root = self
            .root
            .take()
            .unwrap_or_else(|| Arc::new(Node::Leaf(Vec::new())));
        let node = Arc::make_mut(&mut root);
        let replaced = node.insert(item);
        self.root = Some(match node.split_if_full() {
            Some(upper) => Arc::new(Node::Branch(vec![
                Child::of(root),
                Child::of(Arc::new(upper)),
            ])),
            None => root,
        });
        replaced
    }

    pub fn remove(&mut self, key: &T::Key) -> Option<T> {
        let removed = Arc::make_mut(self.root.as_mut()?).remove(key)?;
        self.root.take_if(|root| root.len() == 0);
        Some(removed)
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.leaves().flatten()
    }

    /// The items in key order, from the first whose key is not `before`.
    pub fn iter_from(&self, before: impl Fn(&T::Key) -> bool) -> impl Iterator<Item = &T> {
        self.leaf_nodes(&before)
            .flat_map(|leaf| leaf.items())
            .skip_while(move |item| before(item.key()))
    }

    /// The items in key order, a leaf at a time: the unit in which threads share them out.
    pub fn leaves(&self) -> impl Iterator<Item = &[T]> {
        self.leaf_nodes(&|_| false).map(|leaf| leaf.items())
    }

    fn leaf_nodes<'a, F: Fn(&T::Key) -> bool>(
        &'a self,
        before: &F,
    ) -> impl Iterator<Item = &'a Arc<Node<T>>> + use<'a, T, F> {
        let mut pending: Vec<&Arc<Node<T>>> = self.root.iter().collect();
        while let Some(Node::Branch(children)) = pending.last().map(|&node| &**node) {
            pending.pop();
            pending.extend(
                children[child_index(children, before)..]
                    .iter()
                    .rev()
                    .map(|child| &child.node),
            );
        }
        std::iter::from_fn(move || {
            loop {
                let node = pending.pop()?;
                match &**node {
                    Node::Leaf(_) => return Some(node),
                    Node::Branch(children) => {
                        pending.extend(children.iter().rev().map(|child| &child.node))
                    }
                }
            }
        })
    }

    /// The items that pass `keep`, out of those that are neither `before` nor `after` a range of keys.
    pub fn select(
        &self,
        before: impl Fn(&T::Key) -> bool,
        after: impl Fn(&T::Key) -> bool,
        keep: impl Fn(&T) -> bool + Sync,
    ) -> Selection<T>
    where
        T: Send + Sync,
    {
        let leaves: Vec<_> = self
            .leaf_nodes(&before)
            .take_while(|leaf| !after(leaf.first()))
            .cloned()
            .collect();
        // A bit an item, so that the threads allocate nothing.
        const _: () = assert!(NODE_WIDTH <= u64::BITS as usize);
        let kept = |leaf: &Arc<Node<T>>| -> u64 {
            leaf.items()
                .iter()
                .enumerate()
                .map(|(offset, item)| u64::from(keep(item)) << offset)
                .sum()
        };
        let masks: Vec<u64> = leaves.par_iter().with_min_len(256).map(kept).collect();
        let mut slots =
            Vec::with_capacity(masks.iter().map(|mask| mask.count_ones() as usize).sum());
        for (first_slot, mut mask) in (0..).step_by(NODE_WIDTH).zip(masks) {
            while mask != 0 {
                slots.push(first_slot + mask.trailing_zeros());
                mask &= mask - 1;
            }
        }
        Selection { leaves, slots }
    }

    /// The items that differ between two maps, as (before, after) in key order. Shared nodes are not entered.
    pub fn diff<'a>(
        &'a self,
        after: &'a Self,
    ) -> impl Iterator<Item = (Option<&'a T>, Option<&'a T>)>
    where
        T: PartialEq,
    {
        let [mut old, mut new] = [self, after].map(|map| {
            map.root
                .iter()
                .map(|root| Step::Node(root))
                .collect::<Vec<_>>()
        });
        std::iter::from_fn(move || {
            loop {
                let order = match (old.last(), new.last()) {
                    (None, None) => return None,
                    (Some(Step::Node(a)), Some(Step::Node(b))) if std::ptr::eq(*a, *b) => {
                        old.pop();
                        new.pop();
                        continue;
                    }
                    // Of two that start at the same key, the larger is opened first: it may contain the other.
                    (Some(a), Some(b)) => a
                        .first()
                        .cmp(b.first())
                        .then_with(|| b.size().cmp(&a.size())),
                    (Some(_), None) => Ordering::Less,
                    (None, Some(_)) => Ordering::Greater,
                };
                let pair = (
                    if order.is_le() {
                        Step::take(&mut old)
                    } else {
                        None
                    },
                    if order.is_ge() {
                        Step::take(&mut new)
                    } else {
                        None
                    },
                );
                if pair.0 != pair.1 {
                    return Some(pair);
                }
            }
        })
    }
}

/// What a walk through a map has yet to visit.
enum Step<'a, T: Keyed> {
    Node(&'a Node<T>),
    Item(&'a T),
}

impl<'a, T: Keyed> Step<'a, T> {
    fn first(&self) -> &T::Key {
        match self {
            Self::Node(node) => node.first(),
            Self::Item(item) => item.key(),
        }
    }

    fn size(&self) -> usize {
        match self {
            Self::Node(node) => node.len(),
            Self::Item(_) => 0,
        }
    }

    /// Pops an item, or replaces a node by its contents.
    fn take(pending: &mut Vec<Self>) -> Option<&'a T> {
        match pending.pop()? {
            Self::Item(item) => return Some(item),
            Self::Node(Node::Leaf(items)) => pending.extend(items.iter().rev().map(Self::Item)),
            Self::Node(Node::Branch(children)) => {
                pending.extend(children.iter().rev().map(|child| Self::Node(&child.node)))
            }
        }
        None
    }
}

fn runs<T>(items: Vec<T>) -> impl Iterator<Item = Vec<T>> {
    let mut items = items.into_iter();
    std::iter::from_fn(move || {
        Some(items.by_ref().take(NODE_WIDTH).collect::<Vec<T>>()).filter(|run| !run.is_empty())
    })
}

/// Some items of a map as it once was, at four bytes an item and with constant-time access.
pub struct Selection<T: Keyed> {
    leaves: Vec<Arc<Node<T>>>,
    slots: Vec<u32>,
}

impl<T: Keyed> Selection<T> {
    pub fn len(&self) -> usize {
        self.slots.len()
    }

    pub fn get(&self, position: usize) -> Option<&T> {
        let slot = *self.slots.get(position)? as usize;
        self.leaves
            .get(slot / NODE_WIDTH)?
            .items()
            .get(slot % NODE_WIDTH)
    }
}

impl<T: Keyed> Default for SharedMap<T> {
    fn default() -> Self {
        Self { root: None }
    }
}

/// Of items with one key, the first is kept.
impl<T: Keyed> FromIterator<T> for SharedMap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::from_leaves(runs(in_key_order(items.into_iter().collect())))
    }
}

/// The same for very many items, whose leaves all threads fill.
impl<T: Keyed + Send> From<Vec<T>> for SharedMap<T> {
    fn from(items: Vec<T>) -> Self {
        Self::from_leaves(
            in_key_order(items)
                .into_par_iter()
                .chunks(NODE_WIDTH)
                .with_min_len(256)
                .collect::<Vec<_>>(),
        )
    }
}

fn in_key_order<T: Keyed>(mut items: Vec<T>) -> Vec<T> {
    if !items.is_sorted_by(|a, b| a.key() < b.key()) {
        items.sort_by(|a, b| a.key().cmp(b.key()));
        items.dedup_by(|a, b| a.key() == b.key());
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
        self.leaves().collect::<Vec<_>>().serialize(serializer)
    }
}

impl<'de, T: Keyed + Deserialize<'de>> Deserialize<'de> for SharedMap<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::<Vec<T>>::deserialize(deserializer).map(Self::from_leaves)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    impl Keyed for (u32, u32) {
        type Key = u32;

        fn key(&self) -> &u32 {
            &self.0
        }
    }

    #[test]
    fn it_behaves_as_a_btreemap_and_leaves_its_copies_alone() {
        let mut random = fastrand::Rng::with_seed(1);
        let original: SharedMap<(u32, u32)> = (0..3000).map(|key| (key * 2, 0)).collect();
        let start: BTreeMap<u32, u32> = original.iter().copied().collect();
        let (mut map, mut model) = (original.clone(), start.clone());
        for step in 1..6000 {
            let key = random.u32(..7000);
            if random.bool() {
                assert_eq!(
                    map.insert((key, step)).map(|item| item.1),
                    model.insert(key, step)
                );
            } else {
                assert_eq!(map.remove(&key).map(|item| item.1), model.remove(&key));
            }
        }
        let expected: Vec<_> = model.clone().into_iter().collect();
        assert_eq!(map.iter().copied().collect::<Vec<_>>(), expected);
        assert!((0..=expected.len()).all(|position| map.nth(position) == expected.get(position)));
        assert!((0..7000).all(|key| map.get(&key).map(|item| &item.1) == model.get(&key)));
        assert_eq!(
            map.iter_from(|&key| key < 4001).count(),
            model.range(4001..).count()
        );
        assert_eq!(original.iter().copied().collect::<BTreeMap<_, _>>(), start);

        let changed: Vec<u32> = (0..7000)
            .filter(|key| start.get(key) != model.get(key))
            .collect();
        assert_eq!(
            original
                .diff(&map)
                .map(|(old, new)| old.or(new).unwrap().0)
                .collect::<Vec<_>>(),
            changed
        );

        let selection = map.select(
            |&key| key < 100,
            |&key| key > 900,
            |item| (100..=900).contains(&item.0),
        );
        let selected: Vec<_> = (0..selection.len())
            .map(|position| selection.get(position).unwrap().0)
            .collect();
        assert_eq!(
            selected,
            model
                .range(100..=900)
                .map(|item| *item.0)
                .collect::<Vec<_>>()
        );
    }

    #[test]
    fn it_can_be_emptied_and_filled_again() {
        let mut map: SharedMap<(u32, u32)> = (0..2000).map(|key| (key, 0)).collect();
        assert!((0..2000).all(|key| map.remove(&key).is_some()) && map.is_empty());
        map.insert((7, 7));
        assert_eq!(map.iter().collect::<Vec<_>>(), [&(7, 7)]);
    }
}
