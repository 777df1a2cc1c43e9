//! Seeded chance. It uses 32-bit whole numbers only, so that every kind of computer throws alike.

use std::ops::RangeInclusive;

use crate::model::Date;

/// The day on which a generated sysplex is pinned, as year and day.
const TODAY: (u16, u16) = (2026, 90);

pub struct Dice(fastrand::Rng);

impl Dice {
    /// One of a seed's many independent sequences.
    pub fn new(seed: u64, sequence: u32) -> Self {
        let first = fastrand::Rng::with_seed(seed).u64(..);
        Self(fastrand::Rng::with_seed(first ^ u64::from(sequence)).fork())
    }

    pub fn roll(&mut self, range: RangeInclusive<u32>) -> u32 {
        self.0.u32(range)
    }

    pub fn one_in(&mut self, count: u32) -> bool {
        self.roll(1..=count) == 1
    }

    pub fn pick<T: Copy, const N: usize>(&mut self, items: &[T; N]) -> T {
        items[self.0.u32(..N as u32) as usize]
    }

    /// `None` if there is nothing to choose from.
    pub fn choose<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.0.u32(..items.len().max(1) as u32) as usize)
    }

    /// A number whose mean is about `mean`: most are far smaller, and a few several times larger.
    pub fn skewed(&mut self, mean: u32) -> u32 {
        const PER_CENT_OF_MEAN: [u32; 12] = [0, 0, 1, 2, 5, 10, 20, 40, 80, 140, 300, 600];
        mean * self.pick(&PER_CENT_OF_MEAN) / 100
    }
}

pub fn days_ago(days: u32) -> Date {
    Date::from_ordinal(TODAY.0, TODAY.1)
        .and_then(|today| today.plus_days(-i64::from(days)))
        .unwrap_or(Date::PERMANENT)
}
