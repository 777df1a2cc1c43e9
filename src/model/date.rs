//! Dates, kept as the system keeps them: a year and a day of that year.

use std::fmt;
use std::num::NonZeroU32;
use std::str::FromStr;

use jiff::civil;
use thiserror::Error;

use super::as_text::{self, scalar_schema};

/// A day from 1900 to 9999. It prints as `2026-03-31`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(NonZeroU32);

#[derive(Debug, Clone, PartialEq, Eq, Error)]
#[error("`{0}` is not a date; write 2026-03-31, 2026/03/31, 2026.090 or 2026/090")]
pub struct DateError(String);

impl Date {
    /// 1999.365, which as an expiry date means never.
    pub const PERMANENT: Self = Self(NonZeroU32::new(1_999_365).unwrap());

    pub fn from_ordinal(year: u16, day: u16) -> Option<Self> {
        let leap =
            year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        if (year, day) == (1999, 366) {
            return Some(Self::PERMANENT);
        }
        let valid = (1900..=9999).contains(&year) && (1..=365 + u16::from(leap)).contains(&day);
        NonZeroU32::new(u32::from(year) * 1000 + u32::from(day))
            .filter(|_| valid)
            .map(Self)
    }

    fn from_civil(date: civil::Date) -> Option<Self> {
        Self::from_ordinal(
            date.year().try_into().ok()?,
            date.day_of_year().try_into().ok()?,
        )
    }

    fn civil(self) -> civil::Date {
        let new_year = civil::Date::new(self.year() as i16, 1, 1);
        new_year
            .and_then(|date| date.with().day_of_year(self.day() as i16).build())
            .unwrap_or_default()
    }

    /// The date on this computer.
    pub fn today() -> Self {
        Self::from_civil(jiff::ZonedDateTime::now().date()).unwrap_or(Self::PERMANENT)
    }

    pub fn year(self) -> u16 {
        (self.0.get() / 1000) as u16
    }

    /// The day of the year, from 1.
    pub fn day(self) -> u16 {
        (self.0.get() % 1000) as u16
    }

    /// `yyyyddd`, which orders as the dates do.
    pub fn ordinal(self) -> u32 {
        self.0.get()
    }

    pub fn plus_days(self, days: i64) -> Option<Self> {
        Self::from_civil(
            self.civil()
                .checked_add(jiff::Span::new().try_days(days).ok()?)
                .ok()?,
        )
    }

    /// `2026/090`, as LISTDSI gives it.
    pub fn julian(self) -> String {
        format!("{}/{:03}", self.year(), self.day())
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
        let parse = || {
            let mut parts = text.trim().split(['-', '/', '.']);
            let year: u16 = parts.next()?.parse().ok()?;
            match (parts.next()?, parts.next(), parts.next()) {
                // Three digits, or 2026.09 could be September, day 9 or a day 90 that lost its zero.
                (day, None, _) if day.len() == 3 => Self::from_ordinal(year, day.parse().ok()?),
                (month, Some(day), None) => Self::from_civil(
                    civil::Date::new(
                        year.try_into().ok()?,
                        month.parse().ok()?,
                        day.parse().ok()?,
                    )
                    .ok()?,
                ),
                _ => None,
            }
        };
        parse().ok_or_else(|| DateError(text.to_owned()))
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

/// A time of day, to the second. It prints as `09:15:00`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
pub struct Time(u32);

#[derive(Debug, Clone, PartialEq, Eq, Error)]
#[error("`{0}` is not a time of day; write 09:15 or 09:15:00")]
pub struct TimeError(String);

impl Time {
    pub const SECONDS_A_DAY: u32 = 24 * 3600;

    pub fn from_seconds(since_midnight: u32) -> Option<Self> {
        (since_midnight < Self::SECONDS_A_DAY).then_some(Self(since_midnight))
    }

    pub fn seconds(self) -> u32 {
        self.0
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{:02}:{:02}:{:02}",
            self.0 / 3600,
            self.0 / 60 % 60,
            self.0 % 60
        )
    }
}

impl FromStr for Time {
    type Err = TimeError;

    fn from_str(text: &str) -> Result<Self, TimeError> {
        let parts: Option<Vec<u32>> = text
            .trim()
            .split(':')
            .map(|part| part.parse().ok().filter(|&number| number < 60))
            .collect();
        let time = match parts.as_deref() {
            Some([hours, minutes]) => Self::from_seconds(hours * 3600 + minutes * 60),
            Some([hours, minutes, seconds]) => {
                Self::from_seconds(hours * 3600 + minutes * 60 + seconds)
            }
            _ => None,
        };
        time.ok_or_else(|| TimeError(text.to_owned()))
    }
}

impl serde::Serialize for Time {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        as_text::serialize(self, self.0, serializer)
    }
}

impl<'de> serde::Deserialize<'de> for Time {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        as_text::deserialize(deserializer, Self::from_seconds)
    }
}

scalar_schema!(Time, "A time of day: 09:15 or 09:15:00.");

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn four_spellings_give_one_date() {
        for text in ["2026-03-31", "2026/03/31", "2026.090", "2026/090"] {
            let date: Date = text.parse().unwrap();
            assert_eq!(
                (date.to_string(), date.julian()),
                ("2026-03-31".into(), "2026/090".into())
            );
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
        assert_eq!(
            "2024.365"
                .parse::<Date>()
                .unwrap()
                .plus_days(2)
                .unwrap()
                .julian(),
            "2025/001"
        );
    }
}
