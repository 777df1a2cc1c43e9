//! Seeded random choices. They use 32-bit whole numbers only, so that every kind of computer makes
//! the same ones.

use std::ops::RangeInclusive;

pub struct Random(fastrand::Rng);

impl Random {
    /// One of a seed's many independent sequences.
    pub fn new(seed: u64, sequence: u32) -> Self {
        // Unscrambled, nearby seeds would share sequences: 1 ^ 0 is the same as 0 ^ 1.
        let scrambled_seed = fastrand::Rng::with_seed(seed).u64(..);
        let mut parent = fastrand::Rng::with_seed(scrambled_seed ^ u64::from(sequence));
        Self(parent.fork())
    }

    pub fn in_range(&mut self, range: RangeInclusive<u32>) -> u32 {
        self.0.u32(range)
    }

    /// True once in `count` times.
    pub fn one_in(&mut self, count: u32) -> bool {
        self.in_range(1..=count) == 1
    }

    /// One item of a fixed table.
    pub fn pick<T: Copy, const N: usize>(&mut self, items: &[T; N]) -> T {
        items[self.index_below(N)]
    }

    /// One item of a list; `None` if the list is empty.
    pub fn choose<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        // A draw from an empty range would panic.
        let index = self.index_below(items.len().max(1));
        items.get(index)
    }

    fn index_below(&mut self, limit: usize) -> usize {
        self.0.u32(..limit as u32) as usize
    }

    /// A number whose mean is about `mean`: most are far smaller, and a few several times larger.
    pub fn skewed(&mut self, mean: u32) -> u32 {
        const PER_CENT_OF_MEAN: [u32; 12] = [0, 0, 1, 2, 5, 10, 20, 40, 80, 140, 300, 600];
        mean * self.pick(&PER_CENT_OF_MEAN) / 100
    }
}
