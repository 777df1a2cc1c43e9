//! A kind of row declares its columns once. JSON keys, headings, sorting and help all come from
//! there.

use std::borrow::Cow;

use super::cell::Cell;
use crate::model::{Applid, Ddname, Dsname, JobName, MemberName, Volser};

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

/// The things that a row stands for. They are what tells it from other rows, and where a line
/// command can lead.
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
        $(
            $(#[doc = $help:literal])+
            $key:ident $heading:literal $width:literal $($main:ident)? => $value:expr
        ),+ $(,)?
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
