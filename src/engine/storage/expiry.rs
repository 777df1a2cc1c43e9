//! When a data set is to expire.

use crate::model::Date;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Expiry {
    On(Date),
    AfterDays(u32),
}

impl Expiry {
    /// `None` if that is beyond the calendar.
    pub fn date(self, today: Date) -> Option<Date> {
        match self {
            Self::On(date) => Some(date),
            Self::AfterDays(days) => today.plus_days(days.into()),
        }
    }
}
