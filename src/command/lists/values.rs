//! How a value that may be missing is shown, in a cell or in a field.

use std::fmt::Display;

use crate::command::reply::{Cell, Field};
use crate::engine::inspect::Fact;
use crate::model::Dsname;
use crate::wording::grouped;

pub const UNKNOWN: &str = "?";

impl<T: Into<Cell>> From<Fact<T>> for Cell {
    fn from(fact: Fact<T>) -> Self {
        match fact {
            Fact::Known(value) => value.into(),
            Fact::Unknown => Self::Unknown,
            Fact::NotApplicable => Self::Blank,
        }
    }
}

pub fn text_field(name: impl Into<String>, value: Option<impl Display>) -> Field {
    match value {
        Some(value) => Field::new(name, value),
        None => Field::new(name, UNKNOWN),
    }
}

pub fn dataset_field(name: &str, dsname: Option<Dsname>) -> Field {
    match dsname {
        Some(dsname) => Field::dataset(name, dsname),
        None => Field::new(name, UNKNOWN),
    }
}

pub fn number_field(name: impl Into<String>, value: Option<impl TryInto<i64>>) -> Field {
    Field::new(name, number(value))
}

/// A number with its thousands separated.
pub fn number(value: Option<impl TryInto<i64>>) -> String {
    match value.and_then(|value| value.try_into().ok()) {
        Some(value) => grouped(value),
        None => UNKNOWN.to_owned(),
    }
}
