//! Dates, kept as the system keeps them: a year and a day of that year.

use std::fmt;
use std::num::NonZeroU32;
use std::str::FromStr;

use jiff::civil;
use smallvec::SmallVec;
use thiserror::Error;

use super::as_text::{self, scalar_schema};

/// A date is held as the number `yyyyddd`: its year times this, plus its day of the year.
const YEAR_FACTOR: u32 = 1000;

/// A day from 1900 to 9999. It prints as `2026-03-31`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(NonZeroU32);

#[derive(Debug, Clone, PartialEq, Eq, Error)]
#[error("`{0}` is not a date; write 2026-03-31, 2026/03/31, 2026.090 or 2026/090")]
pub struct DateError(String);

impl Date {
    /// 1999.365, which as an expiry date means never.
    pub const PERMANENT: Self = Self(NonZeroU32::new(1_999_365).unwrap());

    /// The date of a year and a day of that year, counted from 1.
    pub fn from_ordinal(year: u16, day: u16) -> Option<Self> {
        // There was no such day, but it is the system's other way to say never.
        if year == 1999 && day == 366 {
            return Some(Self::PERMANENT);
        }
        let is_valid = (1900..=9999).contains(&year) && (1..=days_in_year(year)).contains(&day);
        if !is_valid {
            return None;
        }
        let ordinal = u32::from(year) * YEAR_FACTOR + u32::from(day);
        NonZeroU32::new(ordinal).map(Self)
    }

    /// Reads a year and a day, or a year, a month and a day.
    fn from_text(text: &str) -> Option<Self> {
        let fields: SmallVec<[&str; 3]> = text.split(['-', '/', '.']).collect();
        match fields[..] {
            // With fewer digits, 2026.09 could be September, day 9 or a day 90 that lost its zero.
            [year, day] if day.len() == 3 => Self::from_year_and_day(year, day),
            [year, month, day] => Self::from_year_month_and_day(year, month, day),
            _ => None,
        }
    }

    fn from_year_and_day(year: &str, day: &str) -> Option<Self> {
        let year = year.parse().ok()?;
        let day = day.parse().ok()?;
        Self::from_ordinal(year, day)
    }

    fn from_year_month_and_day(year: &str, month: &str, day: &str) -> Option<Self> {
        let year = year.parse().ok()?;
        let month = month.parse().ok()?;
        let day = day.parse().ok()?;
        let date = civil::Date::new(year, month, day).ok()?;
        Self::from_civil(date)
    }

    pub fn from_civil(date: civil::Date) -> Option<Self> {
        let year = u16::try_from(date.year()).ok()?;
        let day = u16::try_from(date.day_of_year()).ok()?;
        Self::from_ordinal(year, day)
    }

    /// Every `Date` is a valid civil date, so the defaults are never used.
    fn civil(self) -> civil::Date {
        let Ok(new_year) = civil::Date::new(self.year().cast_signed(), 1, 1) else {
            return civil::Date::default();
        };
        let date = new_year.with().day_of_year(self.day().cast_signed());
        date.build().unwrap_or_default()
    }

    /// The date on this computer.
    pub fn today() -> Self {
        Self::from_civil(jiff::ZonedDateTime::now().date()).unwrap_or(Self::PERMANENT)
    }

    pub fn year(self) -> u16 {
        (self.0.get() / YEAR_FACTOR) as u16
    }

    /// The day of the year, from 1.
    pub fn day(self) -> u16 {
        (self.0.get() % YEAR_FACTOR) as u16
    }

    /// `yyyyddd`, which orders as the dates do.
    pub fn ordinal(self) -> u32 {
        self.0.get()
    }

    /// The days from an earlier date to this one; negative if that date is later.
    pub fn days_since(self, earlier: Self) -> i32 {
        self.day_number() - earlier.day_number()
    }

    /// Its place among all days from year 1 on. Lists need it for every row, so it does without the
    /// calendar's months.
    fn day_number(self) -> i32 {
        let past_years = i32::from(self.year()) - 1;
        let leap_days = past_years / 4 - past_years / 100 + past_years / 400;
        past_years * 365 + leap_days + i32::from(self.day())
    }

    pub fn plus_days(self, days: i64) -> Option<Self> {
        let span = jiff::Span::new().try_days(days).ok()?;
        let date = self.civil().checked_add(span).ok()?;
        Self::from_civil(date)
    }

    /// `2026/090`, as LISTDSI gives it.
    pub fn julian(self) -> String {
        format!("{}/{:03}", self.year(), self.day())
    }

    /// `2026.090`, as IDCAMS and the console have it.
    pub fn dotted(self) -> String {
        format!("{}.{:03}", self.year(), self.day())
    }

    /// Its month and its day of the month, each from 1.
    pub fn month_and_day(self) -> (i8, i8) {
        (self.civil().month(), self.civil().day())
    }

    /// `2026/03/31`, as ISPF shows it.
    pub fn slashed(self) -> String {
        self.to_string().replace('-', "/")
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.civil().fmt(f)
    }
}

impl FromStr for Date {
    type Err = DateError;

    fn from_str(text: &str) -> Result<Self, DateError> {
        Self::from_text(text.trim()).ok_or_else(|| DateError(text.to_owned()))
    }
}

impl serde::Serialize for Date {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        as_text::serialize(self, self.0, serializer)
    }
}

impl<'de> serde::Deserialize<'de> for Date {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        as_text::deserialize(deserializer, |ordinal| Some(Self(ordinal)))
    }
}

scalar_schema!(
    Date,
    "A date: 2026-03-31, 2026/03/31, 2026.090 or 2026/090."
);

fn days_in_year(year: u16) -> u16 {
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    if is_leap { 366 } else { 365 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn four_spellings_give_one_date() {
        for text in ["2026-03-31", "2026/03/31", "2026.090", "2026/090"] {
            let date: Date = text.parse().unwrap();
            assert_eq!(date.to_string(), "2026-03-31");
            assert_eq!(date.julian(), "2026/090");
        }
    }

    #[test]
    fn impossible_and_ambiguous_dates_are_refused() {
        for text in [
            "2026-02-29",
            "2026.366",
            "2026.000",
            "2026.09",
            "31/03/2026",
            "26-03-31",
            "",
        ] {
            assert!(text.parse::<Date>().is_err(), "{text}");
        }
    }

    #[test]
    fn days_carry_over_a_leap_year() {
        let date: Date = "2024.365".parse().unwrap();
        let two_days_later = date.plus_days(2).unwrap();
        assert_eq!(two_days_later.julian(), "2025/001");
    }
}
