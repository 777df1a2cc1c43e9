//! One value of a list, for a person to read or as JSON.

use std::fmt;

use compact_str::{CompactString, ToCompactString};
use serde::ser::{Serialize, Serializer};

use crate::model::{
    Applid, CatalogVolser, Date, Ddname, DeviceNumber, Dsname, JobName, Keyword, LogStream,
    MemberName, Recfm, SmsName, SystemName, Time, Tracks, UserId, Volser,
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Cell {
    /// Shown as `?`; null in JSON.
    Unknown,
    /// It does not apply. Shown as nothing; null in JSON.
    Blank,
    Text(CompactString),
    /// Text that needs attention.
    Alert(CompactString),
    /// A whole command, which a panel may run as it stands.
    Command(CompactString),
    Number(i64),
    Flag(bool),
    Date(Date),
    List(Vec<CompactString>),
}

/// A cell that is blank, not unknown, where there is no value.
pub fn blank(value: Option<impl Into<Cell>>) -> Cell {
    value.map_or(Cell::Blank, Into::into)
}

impl Cell {
    pub fn command(line: impl Into<CompactString>) -> Self {
        Self::Command(line.into())
    }

    pub fn list(items: impl IntoIterator<Item = impl fmt::Display>) -> Self {
        let texts = items.into_iter().map(|item| item.to_compact_string());
        Self::List(texts.collect())
    }

    /// Text, as an alert if a condition holds.
    pub fn alert_if(alert: bool, text: impl fmt::Display) -> Self {
        if alert {
            Self::Alert(text.to_compact_string())
        } else {
            Self::Text(text.to_compact_string())
        }
    }
}

/// As a person reads it.
impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown => f.pad("?"),
            Self::Blank => f.pad(""),
            Self::Text(text) | Self::Alert(text) | Self::Command(text) => f.pad(text),
            Self::Number(number) => f.pad(&number.to_compact_string()),
            Self::Flag(flag) => f.pad(if *flag { "YES" } else { "NO" }),
            Self::Date(date) => f.pad(&date.slashed()),
            Self::List(items) => f.pad(&items.join(" ")),
        }
    }
}

impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Unknown | Self::Blank => serializer.serialize_none(),
            Self::Text(text) | Self::Alert(text) | Self::Command(text) => {
                text.serialize(serializer)
            }
            Self::Number(number) => number.serialize(serializer),
            Self::Flag(flag) => flag.serialize(serializer),
            Self::Date(date) => date.serialize(serializer),
            Self::List(items) => items.serialize(serializer),
        }
    }
}

/// `None` is unknown. For a value that does not apply, use [`blank`].
impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Unknown, Into::into)
    }
}

impl<T: Keyword> From<T> for Cell {
    fn from(keyword: T) -> Self {
        Self::Text(CompactString::const_new(keyword.word()))
    }
}

/// Implements `From` for each type on the left of an arrow, by the closure on its right.
macro_rules! cells {
    ($($($type:ty),+ => |$value:ident| $cell:expr;)+) => {$($(
        impl From<$type> for Cell {
            fn from($value: $type) -> Self {
                $cell
            }
        }
    )+)+};
}

cells! {
    &str, String => |text| Self::Text(text.into());
    CompactString => |text| Self::Text(text);
    Dsname, Volser, MemberName, Ddname, JobName, Applid => |name| name.as_str().into();
    CatalogVolser, SystemName, UserId, SmsName, LogStream => |name| name.as_str().into();
    Recfm, DeviceNumber, Time => |value| Self::Text(value.to_compact_string());
    u8, u16, u32, i32 => |number| Self::Number(number.into());
    i64 => |number| Self::Number(number);
    usize, u64 => |number| Self::Number(number.try_into().unwrap_or(i64::MAX));
    Tracks => |tracks| tracks.0.into();
    bool => |flag| Self::Flag(flag);
    Date => |date| Self::Date(date);
}
