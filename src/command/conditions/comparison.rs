//! One comparison of a column with a value.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::error::TermError;
use super::tokens::Operator;
use crate::command::reply::{Cell, Column, Measure, Row, RowKind, SizeUnit, Table};
use crate::ebcdic;
use crate::model::{Date, Geometry, Wildcard};
use crate::operands::Value;

const KB: f64 = 1024.0;
const MB: f64 = KB * KB;
const GB: f64 = KB * MB;
const TB: f64 = KB * GB;

/// The ways to end a size, each with its unit and how many of that unit it stands for.
const SIZE_ENDINGS: [(&[&str], SizeUnit, f64); 7] = [
    (&["TRK", "TRKS", "TRACKS"], SizeUnit::Tracks, 1.0),
    (&["CYL", "CYLS", "CYLINDERS"], SizeUnit::Cylinders, 1.0),
    (&["B"], SizeUnit::Bytes, 1.0),
    (&["K", "KB"], SizeUnit::Bytes, KB),
    (&["M", "MB"], SizeUnit::Bytes, MB),
    (&["G", "GB"], SizeUnit::Bytes, GB),
    (&["T", "TB"], SizeUnit::Bytes, TB),
];

/// What a condition reads of a row.
pub trait Values {
    fn value(&self, column: usize) -> Cell;
    fn disk(&self) -> Geometry;
    fn name(&self) -> Cow<'_, str>;
}

impl<R: Row> Values for R {
    fn value(&self, column: usize) -> Cell {
        self.cell(column)
    }

    fn disk(&self) -> Geometry {
        self.geometry()
    }

    fn name(&self) -> Cow<'_, str> {
        self.label()
    }
}

pub struct TableRow<'a> {
    pub table: &'a Table,
    pub row: usize,
}

impl Values for TableRow<'_> {
    fn value(&self, column: usize) -> Cell {
        self.table.cell(self.row, column)
    }

    fn disk(&self) -> Geometry {
        self.table.geometry(self.row)
    }

    fn name(&self) -> Cow<'_, str> {
        self.table.label(self.row)
    }
}

#[derive(Debug, Clone)]
pub struct Comparison {
    pub column: usize,
    /// A column with all the values of which `column` shows only the first.
    list_column: Option<usize>,
    operator: Operator,
    wanted: Wanted,
}

#[derive(Debug, Clone)]
enum Wanted {
    /// `?`
    Unknown,
    /// `-`: the value is unknown, or does not apply.
    Nothing,
    Number(f64),
    /// A size in another unit than the column's.
    Size {
        amount: f64,
        unit: SizeUnit,
        column_unit: SizeUnit,
    },
    Date(Date),
    /// Any one of these.
    Patterns(Vec<Wildcard>),
    /// A place in the order of EBCDIC.
    Text(Vec<u8>),
}

impl Comparison {
    pub fn new(
        kind: &RowKind,
        column: usize,
        operator: Operator,
        value: &Value,
    ) -> Result<Self, TermError> {
        let declared = &kind.columns[column];
        let list_column = match declared.key {
            "volume" => kind.position("volumes"),
            _ => None,
        };
        let wanted = Wanted::read(declared, operator, value)?;
        Ok(Self {
            column,
            list_column,
            operator,
            wanted,
        })
    }

    pub fn holds(&self, row: &impl Values) -> bool {
        let cell = row.value(self.column);
        let is_equal = match (&self.wanted, &cell) {
            (Wanted::Unknown, Cell::Blank) => return false,
            (Wanted::Unknown, _) => cell == Cell::Unknown,
            (Wanted::Nothing, _) => matches!(cell, Cell::Unknown | Cell::Blank),
            (_, Cell::Unknown) => return false,
            (Wanted::Patterns(patterns), _) => {
                let is_in_list = |list| fits_any(patterns, &row.value(list));
                fits_any(patterns, &cell) || self.list_column.is_some_and(is_in_list)
            }
            _ => {
                return self
                    .order(&cell, row)
                    .is_some_and(|order| self.operator.accepts(order));
            }
        };
        is_equal == (self.operator == Operator::Equal)
    }

    /// How a cell stands to the wanted value; `None` if it has no value of that kind.
    fn order(&self, cell: &Cell, row: &impl Values) -> Option<Ordering> {
        match (&self.wanted, cell) {
            (_, Cell::Blank) => None,
            (Wanted::Number(wanted), Cell::Number(number)) => (*number as f64).partial_cmp(wanted),
            (
                Wanted::Size {
                    amount,
                    unit,
                    column_unit,
                },
                Cell::Number(number),
            ) => {
                let disk = row.disk();
                let bytes = *number as f64 * column_unit.bytes_on(disk) as f64;
                bytes.partial_cmp(&(amount * unit.bytes_on(disk) as f64))
            }
            // The date that means never is later than any other.
            (Wanted::Date(wanted), Cell::Date(date)) => {
                let place = |date: Date| (date == Date::PERMANENT, date);
                Some(place(*date).cmp(&place(*wanted)))
            }
            (Wanted::Text(wanted), _) => Some(in_ebcdic(&cell.to_string()).cmp(wanted)),
            _ => None,
        }
    }
}

fn fits_any(patterns: &[Wildcard], cell: &Cell) -> bool {
    let fits = |text: &str| patterns.iter().any(|pattern| pattern.matches_text(text));
    match cell {
        Cell::Text(text) | Cell::Alert(text) | Cell::Command(text) => fits(text),
        Cell::List(items) => items.iter().any(|item| fits(item)),
        Cell::Flag(true) => ["YES", "Y", "TRUE"].into_iter().any(fits),
        Cell::Flag(false) => ["NO", "N", "FALSE"].into_iter().any(fits),
        Cell::Unknown => false,
        Cell::Blank => patterns.contains(&Wildcard::new("")),
        Cell::Number(_) | Cell::Date(_) => fits(&cell.to_string()),
    }
}

fn in_ebcdic(text: &str) -> Vec<u8> {
    ebcdic::encode(&text.to_ascii_uppercase())
}

impl Wanted {
    fn read(column: &Column, operator: Operator, value: &Value) -> Result<Self, TermError> {
        let text = value.text.as_str();
        for (sign, wanted) in [("?", Self::Unknown), ("-", Self::Nothing)] {
            if text == sign && !value.quoted {
                return if operator.needs_order() {
                    Err(TermError::NotOrdered(sign))
                } else {
                    Ok(wanted)
                };
            }
        }
        if column.measure == Measure::Date {
            return Ok(Self::Date(text.parse()?));
        }
        if column.is_number() {
            return Self::read_number(column, text);
        }
        if operator.needs_order() {
            return Ok(Self::Text(in_ebcdic(text)));
        }
        if value.quoted {
            return Ok(Self::Patterns(vec![Wildcard::new(text)]));
        }
        Ok(Self::Patterns(text.split(',').map(Wildcard::new).collect()))
    }

    fn read_number(column: &Column, text: &str) -> Result<Self, TermError> {
        let digits_end = text.find(|character: char| character.is_alphabetic() || character == '%');
        let (digits, ending) = text.split_at(digits_end.unwrap_or(text.len()));
        let number: Option<f64> = digits.replace([',', '_'], "").trim().parse().ok();
        let value = text.to_owned();
        let Some(column_unit) = column.measure.size_unit() else {
            return match number {
                Some(number) if ending.is_empty() || ending == "%" => Ok(Self::Number(number)),
                _ => Err(TermError::NotANumber {
                    column: column.key,
                    value,
                }),
            };
        };
        let ending = ending.to_ascii_uppercase();
        let mut endings = SIZE_ENDINGS.into_iter();
        let size_ending = endings.find(|(spellings, ..)| spellings.contains(&ending.as_str()));
        match (number, size_ending) {
            (Some(number), _) if ending.is_empty() => Ok(Self::Number(number)),
            (Some(number), Some((_, unit, factor))) => Ok(Self::Size {
                amount: number * factor,
                unit,
                column_unit,
            }),
            _ => Err(TermError::NotASize {
                column: column.key,
                value,
            }),
        }
    }
}
