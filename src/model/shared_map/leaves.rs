//! A walk over the leaves of a tree, in key order.

use std::sync::Arc;

use super::node::{Child, Keyed, Node, child_index};

pub struct Leaves<'a, T: Keyed> {
    /// The nodes that are yet to be visited, with the next one last.
    pending: Vec<&'a Arc<Node<T>>>,
}

impl<'a, T: Keyed> Leaves<'a, T> {
    /// Starts at the leaf that holds the last key for which `before` is true, or at the first leaf.
    pub fn new(root: Option<&'a Arc<Node<T>>>, before: impl Fn(&T::Key) -> bool) -> Self {
        let mut leaves = Self {
            pending: Vec::from_iter(root),
        };
        while let Some(Node::Branch(children)) = leaves.peek() {
            leaves.pending.pop();
            let start = child_index(children, &before);
            leaves.visit_next(&children[start..]);
        }
        leaves
    }

    fn peek(&self) -> Option<&'a Node<T>> {
        let node = *self.pending.last()?;
        Some(node)
    }

    fn visit_next(&mut self, children: &'a [Child<T>]) {
        let nodes = children.iter().map(|child| &child.node);
        self.pending.extend(nodes.rev());
    }
}

impl<'a, T: Keyed> Iterator for Leaves<'a, T> {
    type Item = &'a Arc<Node<T>>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let node = self.pending.pop()?;
            match node.as_ref() {
                Node::Leaf(_) => return Some(node),
                Node::Branch(children) => self.visit_next(children),
            }
        }
    }
}
