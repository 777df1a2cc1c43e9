//! The differences between two trees, found without entering the nodes that they share.

use std::cmp::Ordering;

use super::node::{Keyed, Node};

/// Walks two trees side by side, and yields the old and the new item of each key that differs.
pub struct Diff<'a, T: Keyed> {
    old: Walk<'a, T>,
    new: Walk<'a, T>,
}

impl<'a, T: Keyed> Diff<'a, T> {
    pub fn new(old_root: Option<&'a Node<T>>, new_root: Option<&'a Node<T>>) -> Self {
        Self {
            old: Walk::new(old_root),
            new: Walk::new(new_root),
        }
    }

    fn is_at_shared_node(&self) -> bool {
        match (self.old.peek(), self.new.peek()) {
            (Some(Step::Node(old)), Some(Step::Node(new))) => std::ptr::eq(*old, *new),
            _ => false,
        }
    }

    /// How the old walk's next step sorts against the new walk's. `None` once both have ended.
    fn compare_next_steps(&self) -> Option<Ordering> {
        match (self.old.peek(), self.new.peek()) {
            (Some(old), Some(new)) => Some(old.compare(new)),
            (Some(_), None) => Some(Ordering::Less),
            (None, Some(_)) => Some(Ordering::Greater),
            (None, None) => None,
        }
    }
}

impl<'a, T: Keyed + PartialEq> Iterator for Diff<'a, T> {
    type Item = (Option<&'a T>, Option<&'a T>);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if self.is_at_shared_node() {
                self.old.skip_step();
                self.new.skip_step();
                continue;
            }
            // The walk that is behind moves on, and both do when they are level.
            let order = self.compare_next_steps()?;
            let old_item = if order.is_le() {
                self.old.take_step()
            } else {
                None
            };
            let new_item = if order.is_ge() {
                self.new.take_step()
            } else {
                None
            };
            // Both are `None` if the walks have only entered nodes, which is no difference.
            if old_item != new_item {
                return Some((old_item, new_item));
            }
        }
    }
}

/// A walk through one tree, which may pass a node by or enter it.
struct Walk<'a, T: Keyed> {
    /// What is yet to be visited, with the next step last.
    pending: Vec<Step<'a, T>>,
}

impl<'a, T: Keyed> Walk<'a, T> {
    fn new(root: Option<&'a Node<T>>) -> Self {
        Self {
            pending: Vec::from_iter(root.map(Step::Node)),
        }
    }

    fn peek(&self) -> Option<&Step<'a, T>> {
        self.pending.last()
    }

    fn skip_step(&mut self) {
        self.pending.pop();
    }

    /// Gives the next step if it is an item. If it is a node, enters it and gives nothing.
    fn take_step(&mut self) -> Option<&'a T> {
        match self.pending.pop()? {
            Step::Item(item) => Some(item),
            Step::Node(node) => {
                self.enter(node);
                None
            }
        }
    }

    fn enter(&mut self, node: &'a Node<T>) {
        match node {
            Node::Leaf(items) => {
                let steps = items.iter().map(Step::Item);
                self.pending.extend(steps.rev());
            }
            Node::Branch(children) => {
                let steps = children.iter().map(|child| Step::Node(&child.node));
                self.pending.extend(steps.rev());
            }
        }
    }
}

enum Step<'a, T: Keyed> {
    Node(&'a Node<T>),
    Item(&'a T),
}

impl<T: Keyed> Step<'_, T> {
    /// Steps go in key order. Of two that start at the same key, the one with more items beneath it
    /// goes first, since it may contain the other.
    fn compare(&self, other: &Self) -> Ordering {
        let by_key = self.first_key().cmp(other.first_key());
        by_key.then_with(|| other.items_beneath().cmp(&self.items_beneath()))
    }

    fn first_key(&self) -> &T::Key {
        match self {
            Self::Node(node) => node.first_key(),
            Self::Item(item) => item.key(),
        }
    }

    fn items_beneath(&self) -> usize {
        match self {
            Self::Node(node) => node.len(),
            Self::Item(_) => 0,
        }
    }
}
