//! The forms in which a listing gives the values of its fields.

use std::str::FromStr;

use crate::import::dasd;
use crate::model::{Date, SpaceUnit};

/// A value is not what its label calls for.
pub struct ValueError;

pub fn parse<T: FromStr>(value: &str) -> Result<T, ValueError> {
    value.parse().map_err(|_| ValueError)
}

/// Reads a number such as `X'3010200F'`.
pub fn hexadecimal(value: &str) -> Result<u32, ValueError> {
    let after_opening = value.strip_prefix("X'").ok_or(ValueError)?;
    let digits = after_opening.strip_suffix('\'').ok_or(ValueError)?;
    u32::from_str_radix(digits, 16).map_err(|_| ValueError)
}

/// Reads a year and a day, such as `2024.060`. Zeros stand for no date.
pub fn date(value: &str) -> Result<Option<Date>, ValueError> {
    const DAY_DIGITS: usize = 3;

    let (year, day) = value.split_once('.').ok_or(ValueError)?;
    if day.len() != DAY_DIGITS {
        return Err(ValueError);
    }
    Ok(dasd::date(parse(year)?, parse(day)?))
}

/// Some releases put a keyword in parentheses, and others do not.
pub fn without_parentheses(value: &str) -> &str {
    value.trim_matches(['(', ')'])
}

pub fn is_yes(value: &str) -> bool {
    without_parentheses(value) == "YES"
}

/// `None` for the units that the model does not hold, such as records and kilobytes.
pub fn space_unit(value: &str) -> Option<SpaceUnit> {
    match value {
        "CYLINDER" => Some(SpaceUnit::Cylinders),
        "TRACK" => Some(SpaceUnit::Tracks),
        _ => None,
    }
}

/// Reads a word such as `SHROPTNS(2,3)`: the cross-region option, and the cross-system one.
pub fn share_options(word: &str) -> Option<[u8; 2]> {
    let options = word.strip_prefix("SHROPTNS(")?;
    let &[region @ b'1'..=b'4', b',', system @ b'1'..=b'4', b')'] = options.as_bytes() else {
        return None;
    };
    Some([region - b'0', system - b'0'])
}
