//! Lists. A kind of row declares its columns once; JSON keys, headings, sorting and help all come from there.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use compact_str::{CompactString, ToCompactString};
use serde::ser::{Serialize, Serializer};

use crate::model::{self, Applid, Date, Ddname, Dsname, JobName, Keyword, MemberName, Volser};

#[derive(Debug, PartialEq, Eq)]
pub struct RowKind {
    /// What a panel file calls it.
    pub name: &'static str,
    pub columns: &'static [Column],
}

#[derive(Debug, PartialEq, Eq)]
pub struct Column {
    /// Its JSON key, and its name in a panel file and for SORT.
    pub key: &'static str,
    pub heading: &'static str,
    /// Negative for a number, which stands at the right and sorts largest first.
    pub signed_width: i16,
    /// Whether `zplex run` prints it without `--json`.
    pub main: bool,
    pub help: &'static str,
}

/// The things that a row stands for. They are what tells it from other rows, and where a line command can lead.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Links {
    pub dsname: Option<Dsname>,
    pub member: Option<MemberName>,
    pub volser: Option<Volser>,
    pub job: Option<JobName>,
    /// A DD of `job`, or a file of `region`.
    pub ddname: Option<Ddname>,
    pub region: Option<Applid>,
    /// Tells apart rows that would otherwise be alike.
    pub serial: u32,
}

impl Links {
    pub fn dataset(dsname: Dsname) -> Self {
        Self {
            dsname: Some(dsname),
            ..Self::default()
        }
    }

    pub fn volume(volser: Volser) -> Self {
        Self {
            volser: Some(volser),
            ..Self::default()
        }
    }
}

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

/// A row. The `columns!` macro implements it.
pub trait Row {
    const KIND: &'static RowKind;

    fn cell(&self, column: usize) -> Cell;
    fn links(&self) -> Links;
    /// What the filter and FIND look at.
    fn label(&self) -> Cow<'_, str>;
}

/// Declares a kind of row:
///
/// ```text
/// columns! {
///     "volumes" for VolumeRow as row, label: row.volser.as_str(), links: Links { .. };
///     /// The help for the column.
///     name "Volser" 6 main => row.volser,
///     /// A negative width marks a number.
///     tracks "Tracks" -9 => row.tracks,
/// }
/// ```
macro_rules! columns {
    (@main main) => { true };
    (@main) => { false };
    (
        $name:literal for $type:ty as $row:ident, label: $label:expr, links: $links:expr;
        $($(#[doc = $help:literal])+ $key:ident $heading:literal $width:literal $($main:ident)? => $value:expr),+ $(,)?
    ) => {
        impl $crate::command::Row for $type {
            const KIND: &'static $crate::command::RowKind = &$crate::command::RowKind {
                name: $name,
                columns: &[$($crate::command::Column {
                    key: stringify!($key),
                    heading: $heading,
                    signed_width: $width,
                    main: $crate::command::columns!(@main $($main)?),
                    help: concat!($($help),+).trim_ascii(),
                }),+],
            };

            fn cell(&self, column: usize) -> $crate::command::Cell {
                let getters: &[fn(&Self) -> $crate::command::Cell] = &[$(|$row| $value.into()),+];
                getters.get(column).map_or($crate::command::Cell::Blank, |get| get(self))
            }

            #[allow(unused_variables)]
            fn links(&self) -> $crate::command::Links {
                let $row = self;
                $links
            }

            fn label(&self) -> std::borrow::Cow<'_, str> {
                let $row = self;
                $label.into()
            }
        }
    };
}
pub(crate) use columns;

/// Rows by position. Nothing is worked out until it is asked for, so a frame costs only the rows on it.
pub trait Source: Send + Sync {
    fn len(&self) -> usize;
    fn cell(&self, row: usize, column: usize) -> Cell;
    fn links(&self, row: usize) -> Links;
    fn label(&self, row: usize) -> Cow<'_, str>;

    /// Whether the first column ascends with no ties, which makes sorting by it free.
    fn is_in_name_order(&self) -> bool {
        false
    }
}

impl<R: Row + Send + Sync> Source for Vec<R> {
    fn len(&self) -> usize {
        self.as_slice().len()
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        self.get(row).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, row: usize) -> Links {
        self.get(row).map(Row::links).unwrap_or_default()
    }

    fn label(&self, row: usize) -> Cow<'_, str> {
        self.get(row).map(Row::label).unwrap_or_default()
    }
}

/// A list, as of the moment when it was made.
#[derive(Clone)]
pub struct Table {
    pub kind: &'static RowKind,
    /// What it is a list of, to follow a panel's title: `Matching PAY`, `in CICSA1`.
    pub subject: String,
    source: Arc<dyn Source>,
}

impl Table {
    pub fn new<R: Row + Send + Sync + 'static>(subject: impl Into<String>, rows: Vec<R>) -> Self {
        Self::from_source(R::KIND, subject, rows)
    }

    pub fn from_source(
        kind: &'static RowKind,
        subject: impl Into<String>,
        source: impl Source + 'static,
    ) -> Self {
        Self {
            kind,
            subject: subject.into(),
            source: Arc::new(source),
        }
    }

    /// A cell by its column's key.
    pub fn get(&self, row: usize, key: &str) -> Option<Cell> {
        Some(self.cell(row, self.kind.position(key)?))
    }

    /// One row as a JSON object.
    pub fn object(&self, row: usize) -> impl Serialize {
        struct Object<'a>(&'a Table, usize);

        impl Serialize for Object<'_> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let columns = self.0.kind.columns.iter().enumerate();
                serializer.collect_map(
                    columns.map(|(index, column)| (column.key, self.0.cell(self.1, index))),
                )
            }
        }
        Object(self, row)
    }
}

impl std::ops::Deref for Table {
    type Target = dyn Source;

    fn deref(&self) -> &Self::Target {
        &*self.source
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.len(), self.kind.name, self.subject)
    }
}

impl Serialize for Table {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((0..self.len()).map(|row| self.object(row)))
    }
}

impl RowKind {
    pub fn position(&self, key: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.key == key)
    }
}

impl Column {
    pub fn width(&self) -> usize {
        self.signed_width.unsigned_abs().into()
    }

    pub fn is_number(&self) -> bool {
        self.signed_width < 0
    }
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
        Self::List(
            items
                .into_iter()
                .map(|item| item.to_compact_string())
                .collect(),
        )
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
    model::CatalogVolser, model::SystemName, model::UserId, model::SmsName, model::LogStream => |name| name.as_str().into();
    model::Recfm, model::DeviceNumber, model::Time => |value| Self::Text(value.to_compact_string());
    u8, u16, u32, i32 => |number| Self::Number(number.into());
    usize, u64 => |number| Self::Number(number.try_into().unwrap_or(i64::MAX));
    model::Tracks => |tracks| tracks.0.into();
    bool => |flag| Self::Flag(flag);
    Date => |date| Self::Date(date);
}
