//! A filtered view of a map, which copies no item.

use std::sync::Arc;

use rayon::prelude::*;

use super::node::{Keyed, LEAST_LEAVES_A_TASK, NODE_WIDTH, Node};

/// A bit for each item of a leaf, set if the item is selected. The threads return these rather
/// than lists, and so allocate nothing.
type LeafMask = u64;

const _: () = assert!(NODE_WIDTH <= LeafMask::BITS as usize);

/// Some items of a map as it once was, at four bytes an item and with constant-time access.
pub struct Selection<T: Keyed> {
    leaves: Vec<Arc<Node<T>>>,
    /// For each item, its leaf's index times [`NODE_WIDTH`], plus its own index in that leaf.
    slots: Vec<u32>,
}

impl<T: Keyed> Selection<T> {
    /// The items of these leaves that pass `keep`.
    pub(super) fn new(leaves: Vec<Arc<Node<T>>>, keep: impl Fn(&T) -> bool + Sync) -> Self
    where
        T: Send + Sync,
    {
        let tasks = leaves.par_iter().with_min_len(LEAST_LEAVES_A_TASK);
        let masks: Vec<LeafMask> = tasks.map(|leaf| mask_of(leaf.items(), &keep)).collect();
        Self {
            leaves,
            slots: slots_of(&masks),
        }
    }

    pub fn len(&self) -> usize {
        self.slots.len()
    }

    pub fn get(&self, position: usize) -> Option<&T> {
        self.in_slot(*self.slots.get(position)?)
    }

    fn in_slot(&self, slot: u32) -> Option<&T> {
        let slot = slot as usize;
        let leaf = self.leaves.get(slot / NODE_WIDTH)?;
        leaf.items().get(slot % NODE_WIDTH)
    }

    /// The position of the first item whose key is not less than `key`.
    pub fn position_from(&self, key: &T::Key) -> usize {
        self.slots
            .partition_point(|&slot| self.in_slot(slot).is_some_and(|item| item.key() < key))
    }

    /// The items in key order.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        (0..self.len()).filter_map(|position| self.get(position))
    }
}

fn mask_of<T>(items: &[T], keep: impl Fn(&T) -> bool) -> LeafMask {
    let mut mask = 0;
    for (index, item) in items.iter().enumerate() {
        if keep(item) {
            mask |= 1 << index;
        }
    }
    mask
}

/// The slot of every bit that is set, in order.
fn slots_of(masks: &[LeafMask]) -> Vec<u32> {
    let count = masks.iter().map(|mask| mask.count_ones() as usize).sum();
    let mut slots = Vec::with_capacity(count);
    for (leaf_index, &mask) in masks.iter().enumerate() {
        let first_slot = (leaf_index * NODE_WIDTH) as u32;
        let mut remaining = mask;
        while remaining != 0 {
            let index_in_leaf = remaining.trailing_zeros();
            slots.push(first_slot + index_in_leaf);
            // This clears the lowest bit that is set.
            remaining &= remaining - 1;
        }
    }
    slots
}
