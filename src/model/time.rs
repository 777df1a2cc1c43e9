//! The time of day.

use std::fmt;
use std::str::FromStr;

use thiserror::Error;

use super::as_text::{self, scalar_schema};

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

    /// Reads hours and minutes, and seconds if they are given.
    fn from_text(text: &str) -> Option<Self> {
        let fields: Vec<&str> = text.split(':').collect();
        let (hours, minutes, seconds) = match fields[..] {
            [hours, minutes] => (hours, minutes, "0"),
            [hours, minutes, seconds] => (hours, minutes, seconds),
            _ => return None,
        };
        let hours: u32 = hours.parse().ok().filter(|&hours| hours < 24)?;
        let minutes = parse_below_60(minutes)?;
        let seconds = parse_below_60(seconds)?;
        Self::from_seconds(hours * 3600 + minutes * 60 + seconds)
    }

    /// `09.15.00`, as the console has it.
    pub fn dotted(self) -> String {
        self.to_string().replace(':', ".")
    }

    /// The seconds since midnight.
    pub fn seconds(self) -> u32 {
        self.0
    }
}

fn parse_below_60(field: &str) -> Option<u32> {
    let number = field.parse().ok()?;
    (number < 60).then_some(number)
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hours = self.0 / 3600;
        let minutes = self.0 / 60 % 60;
        let seconds = self.0 % 60;
        write!(f, "{hours:02}:{minutes:02}:{seconds:02}")
    }
}

impl FromStr for Time {
    type Err = TimeError;

    fn from_str(text: &str) -> Result<Self, TimeError> {
        Self::from_text(text.trim()).ok_or_else(|| TimeError(text.to_owned()))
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
