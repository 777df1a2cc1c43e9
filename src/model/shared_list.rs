//! A list whose copies share everything that they have in common.

use super::{Keyed, SharedMap};

/// It grows at the back and shrinks at either end, so it serves as a log and as a stack.
#[derive(Debug, Clone)]
pub struct SharedList<T: Clone> {
    items: SharedMap<Numbered<T>>,
    /// How many items have been taken from the front, which is also the number of the first.
    first: usize,
}

#[derive(Debug, Clone)]
struct Numbered<T> {
    number: usize,
    item: T,
}

impl<T: Clone> Keyed for Numbered<T> {
    type Key = usize;

    fn key(&self) -> &usize {
        &self.number
    }
}

impl<T: Clone> Default for SharedList<T> {
    fn default() -> Self {
        Self {
            items: SharedMap::default(),
            first: 0,
        }
    }
}

impl<T: Clone> SharedList<T> {
    pub fn len(&self) -> usize {
        self.items.len()
    }

    /// How many items have been taken from the front.
    pub fn dropped(&self) -> usize {
        self.first
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.items.iter().map(|numbered| &numbered.item)
    }

    /// The item at a position among those that are kept.
    pub fn get(&self, position: usize) -> Option<&T> {
        Some(&self.items.nth(position)?.item)
    }

    /// `None` if the list is empty.
    fn newest_number(&self) -> Option<usize> {
        let position = self.len().checked_sub(1)?;
        Some(self.first + position)
    }

    pub fn newest(&self) -> Option<&T> {
        let newest = self.items.get(&self.newest_number()?)?;
        Some(&newest.item)
    }

    pub fn push(&mut self, item: T) {
        let number = self.first + self.len();
        self.items.insert(Numbered { number, item });
    }

    /// Adds an item, and drops the oldest if there are then more than `limit`.
    pub fn push_within(&mut self, limit: usize, item: T) {
        self.push(item);
        if self.len() > limit {
            self.pop_oldest();
        }
    }

    pub fn pop_newest(&mut self) -> Option<T> {
        let number = self.newest_number()?;
        let removed = self.items.remove(&number)?;
        Some(removed.item)
    }

    pub fn pop_oldest(&mut self) -> Option<T> {
        let removed = self.items.remove(&self.first)?;
        self.first += 1;
        Some(removed.item)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_keeps_the_newest_and_leaves_its_copies_alone() {
        let mut list = SharedList::default();
        for number in 0..500 {
            list.push_within(200, number);
        }
        let copy = list.clone();
        assert_eq!(list.pop_newest(), Some(499));
        assert_eq!(list.pop_oldest(), Some(300));
        list.push(7);

        assert_eq!(list.dropped(), 301);
        assert!(list.iter().copied().eq((301..499).chain([7])));
        assert!(copy.iter().copied().eq(300..500));
    }
}
