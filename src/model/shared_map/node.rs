//! The nodes of the B-tree. A node that several maps share is copied when one of them writes to it.

use std::sync::Arc;

/// The most items in a leaf and the most children of a branch. A leaf of catalog entries then just
/// fits in 8 KiB, whereas the allocator would round a leaf of 32 up by a seventh.
pub const NODE_WIDTH: usize = 48;

/// Fewer leaves than this are not worth handing to another thread.
pub const LEAST_LEAVES_A_TASK: usize = 256;

/// An item that carries its own key.
pub trait Keyed: Clone {
    type Key: Copy + Ord + Send + Sync;

    fn key(&self) -> &Self::Key;
}

/// No node is empty. Removal does not rebalance: few items are ever removed, and a thin node is
/// still correct.
#[derive(Clone)]
pub enum Node<T: Keyed> {
    Leaf(Vec<T>),
    Branch(Vec<Child<T>>),
}

/// A branch's link to a node, with what a search needs to know without following it.
#[derive(Clone)]
pub struct Child<T: Keyed> {
    first_key: T::Key,
    /// The items beneath it.
    len: usize,
    pub node: Arc<Node<T>>,
}

impl<T: Keyed> Child<T> {
    pub fn new(node: impl Into<Arc<Node<T>>>) -> Self {
        let node = node.into();
        Self {
            first_key: *node.first_key(),
            len: node.len(),
            node,
        }
    }

    /// Catches up with a change to the node.
    fn refresh(&mut self) {
        self.first_key = *self.node.first_key();
        self.len = self.node.len();
    }
}

/// The child that holds the last key for which `before` is true, or the first child.
pub fn child_index<T: Keyed>(children: &[Child<T>], before: impl Fn(&T::Key) -> bool) -> usize {
    let count_starting_before = children.partition_point(|child| before(&child.first_key));
    count_starting_before.saturating_sub(1)
}

/// The child that holds a key, or would hold it.
fn child_index_of<T: Keyed>(children: &[Child<T>], key: &T::Key) -> usize {
    child_index(children, |first_key| first_key <= key)
}

/// Where a leaf has a key, or else where the key would go.
fn search<T: Keyed>(items: &[T], key: &T::Key) -> Result<usize, usize> {
    items.binary_search_by(|item| item.key().cmp(key))
}

impl<T: Keyed> Node<T> {
    pub fn first_key(&self) -> &T::Key {
        match self {
            Self::Leaf(items) => items[0].key(),
            Self::Branch(children) => &children[0].first_key,
        }
    }

    /// The items beneath it.
    pub fn len(&self) -> usize {
        match self {
            Self::Leaf(items) => items.len(),
            Self::Branch(children) => children.iter().map(|child| child.len).sum(),
        }
    }

    /// The items of a leaf. A branch has none of its own.
    pub fn items(&self) -> &[T] {
        match self {
            Self::Leaf(items) => items,
            Self::Branch(_) => &[],
        }
    }

    pub fn get(&self, key: &T::Key) -> Option<&T> {
        let mut node = self;
        while let Self::Branch(children) = node {
            node = &children[child_index_of(children, key)].node;
        }
        let items = node.items();
        let index = search(items, key).ok()?;
        items.get(index)
    }

    pub fn get_mut(&mut self, key: &T::Key) -> Option<&mut T> {
        match self {
            Self::Leaf(items) => items.iter_mut().find(|item| item.key() == key),
            Self::Branch(children) => {
                let index = child_index_of(children, key);
                Arc::make_mut(&mut children[index].node).get_mut(key)
            }
        }
    }

    /// The item at a position among those beneath it.
    pub fn nth(&self, mut position: usize) -> Option<&T> {
        let Self::Branch(children) = self else {
            return self.items().get(position);
        };
        for child in children {
            if position < child.len {
                return child.node.nth(position);
            }
            position -= child.len;
        }
        None
    }

    /// Adds an item, and returns the one that it replaces. The caller splits this node if need be.
    pub fn insert(&mut self, item: T) -> Option<T> {
        match self {
            Self::Leaf(items) => insert_in_leaf(items, item),
            Self::Branch(children) => insert_in_branch(children, item),
        }
    }

    /// Gives up the upper half of a node that has grown too wide.
    pub fn split_if_overfull(&mut self) -> Option<Self> {
        match self {
            Self::Leaf(items) => split_off_upper_half(items).map(Self::Leaf),
            Self::Branch(children) => split_off_upper_half(children).map(Self::Branch),
        }
    }

    /// Takes an item out. The caller drops this node if that was its last.
    pub fn remove(&mut self, key: &T::Key) -> Option<T> {
        match self {
            Self::Leaf(items) => {
                let index = search(items, key).ok()?;
                Some(items.remove(index))
            }
            Self::Branch(children) => remove_from_branch(children, key),
        }
    }
}

fn insert_in_leaf<T: Keyed>(items: &mut Vec<T>, item: T) -> Option<T> {
    match search(items, item.key()) {
        Ok(index) => Some(std::mem::replace(&mut items[index], item)),
        Err(index) => {
            items.insert(index, item);
            None
        }
    }
}

fn insert_in_branch<T: Keyed>(children: &mut Vec<Child<T>>, item: T) -> Option<T> {
    let index = child_index_of(children, item.key());
    let node = Arc::make_mut(&mut children[index].node);
    let replaced = node.insert(item);
    if let Some(upper_half) = node.split_if_overfull() {
        children.insert(index + 1, Child::new(upper_half));
    }
    children[index].refresh();
    replaced
}

fn remove_from_branch<T: Keyed>(children: &mut Vec<Child<T>>, key: &T::Key) -> Option<T> {
    let index = child_index_of(children, key);
    let child = &mut children[index];
    let had_one_item = child.len == 1;
    let removed = Arc::make_mut(&mut child.node).remove(key)?;
    if had_one_item {
        children.remove(index);
    } else {
        child.refresh();
    }
    Some(removed)
}

/// `None` while the contents fit in one node.
fn split_off_upper_half<T>(contents: &mut Vec<T>) -> Option<Vec<T>> {
    if contents.len() <= NODE_WIDTH {
        return None;
    }
    Some(contents.split_off(NODE_WIDTH / 2))
}
