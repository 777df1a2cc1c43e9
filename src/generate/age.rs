//! How old data sets are, and which of them have been idle for long enough to be migrated.

use super::random::Random;
use crate::model::{Date, Migration};

/// Today's date in a generated sysplex. It is fixed, so that a seed always gives the same dates.
const YEAR: u16 = 2026;
const DAY_OF_YEAR: u16 = 90;

/// Low enough that even the largest skewed draw stays below [`IDLE_DAYS_TO_LEVEL_1`].
const MEAN_IDLE_DAYS: u32 = 9;
const IDLE_DAYS_TO_LEVEL_1: u32 = 60;
const IDLE_DAYS_TO_LEVEL_2: u32 = 240;

/// The date so many days before the sysplex's today.
pub fn days_ago(days: u32) -> Date {
    Date::from_ordinal(YEAR, DAY_OF_YEAR)
        .and_then(|today| today.plus_days(-i64::from(days)))
        .unwrap_or(Date::PERMANENT)
}

#[derive(Clone, Copy)]
pub struct Age {
    days_since_created: u32,
    days_idle: u32,
}

impl Age {
    /// The age of a data set that was read too recently to be migrated.
    pub fn in_use(random: &mut Random) -> Self {
        let days_idle = random.skewed(MEAN_IDLE_DAYS);
        Self {
            days_since_created: days_idle + random.in_range(0..=3000),
            days_idle,
        }
    }

    /// The age of a data set that may have been forgotten.
    pub fn any(random: &mut Random) -> Self {
        let mut age = Self::in_use(random);
        if random.one_in(6) {
            let days_forgotten = random.in_range(0..=900);
            age.days_since_created += days_forgotten;
            age.days_idle += days_forgotten;
        }
        age
    }

    /// The age of a data set that was made so many days ago, and not read since.
    pub fn written_once(days: u32) -> Self {
        Self {
            days_since_created: days,
            days_idle: days,
        }
    }

    pub fn created(self) -> Date {
        days_ago(self.days_since_created)
    }

    pub fn referenced(self) -> Date {
        days_ago(self.days_idle)
    }

    pub fn migration(self) -> Option<Migration> {
        match self.days_idle {
            0..IDLE_DAYS_TO_LEVEL_1 => None,
            IDLE_DAYS_TO_LEVEL_1..IDLE_DAYS_TO_LEVEL_2 => Some(Migration::Level1),
            IDLE_DAYS_TO_LEVEL_2.. => Some(Migration::Level2),
        }
    }

    pub fn is_migrated(self) -> bool {
        self.migration().is_some()
    }
}
