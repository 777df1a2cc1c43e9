//! A kind of row declares its columns once. JSON keys, headings, sorting and help all come from
//! there.

use std::borrow::Cow;

use super::cell::Cell;
use super::measure::Measure;
use crate::model::{Applid, Ddname, Dsname, Geometry, JobName, MemberName, Volser};
use crate::wording::in_bytes;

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
    pub measure: Measure,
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
    /// What it is called, for the fuzzy filter.
    fn label(&self) -> Cow<'_, str>;

    /// The disk whose tracks and cylinders its sizes count.
    fn geometry(&self) -> Geometry {
        Geometry::D3390
    }
}

/// Declares a kind of row:
///
/// ```text
/// columns! {
///     "volumes" for VolumeRow as row, label: row.volser.as_str(), links: Links { .. };
///     /// The help for the column.
///     name "Volser" 6 main => row.volser,
///     /// A negative width marks a number, and a `Measure` stands in brackets.
///     tracks "Tracks" -9 [Tracks] => row.tracks,
/// }
/// ```
///
/// A row whose sizes may not be a 3390's gives its `geometry:` after its links. A new column goes
/// at the end, since SORT takes the start of a name for the first column that has it.
macro_rules! columns {
    (@main main) => { true };
    (@main) => { false };
    (@measure $measure:ident) => { $crate::command::Measure::$measure };
    (@measure) => { $crate::command::Measure::Plain };
    (
        $name:literal for $type:ty as $row:ident, label: $label:expr, links: $links:expr
        $(, geometry: $geometry:expr)?;
        $(
            $(#[doc = $help:literal])+
            $key:ident $heading:literal $width:literal $($main:ident)? $([$measure:ident])? => $value:expr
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
                    measure: $crate::command::columns!(@measure $($measure)?),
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

            $(fn geometry(&self) -> $crate::model::Geometry {
                let $row = self;
                $geometry
            })?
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

    /// A cell as a person reads it, which for bytes is in KB, MB or GB.
    pub fn readable(&self, cell: Cell) -> Cell {
        match cell {
            Cell::Number(bytes) if self.measure == Measure::Bytes => in_bytes(bytes).into(),
            other => other,
        }
    }

    pub fn is_number(&self) -> bool {
        self.signed_width < 0
    }
}
