//! Picking some of the records of an input: by key, number or address, and by counting.

use std::cmp::Ordering;

use super::error::UtilityError;
use crate::engine::vsam::{Order, PlacedRecord};

/// Which records are wanted. Both bounds are included.
#[derive(Debug, Clone, Default)]
pub struct RecordRange {
    pub from: Option<Bound>,
    pub to: Option<Bound>,
    pub skip: usize,
    pub count: Option<usize>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Bound {
    /// A key in EBCDIC, or its first bytes.
    Key(Vec<u8>),
    Number(u64),
    Address(u64),
}

impl Bound {
    fn check(&self, order: Order) -> Result<(), UtilityError> {
        match (self, order) {
            (Self::Key(bytes), Order::Key(key)) if bytes.len() > key.length.into() => {
                Err(UtilityError::KeyTooLong(key.length))
            }
            (Self::Key(_), Order::Key(_))
            | (Self::Number(_), Order::Number)
            | (Self::Address(_), Order::Address) => Ok(()),
            _ => Err(UtilityError::WrongBound),
        }
    }

    /// Whether a record lies before the bound, on it or after it.
    fn place_of(&self, record: &PlacedRecord, order: Order) -> Ordering {
        match (self, order) {
            (Self::Key(bytes), Order::Key(key)) => {
                let own = key.in_record(&record.bytes).unwrap_or_default();
                let compared_length = bytes.len().min(own.len());
                own[..compared_length].cmp(bytes)
            }
            (Self::Number(place) | Self::Address(place), _) => record.place.cmp(place),
            (Self::Key(_), _) => Ordering::Equal,
        }
    }
}

impl RecordRange {
    pub(super) fn apply(
        &self,
        records: &mut Vec<PlacedRecord>,
        order: Order,
    ) -> Result<(), UtilityError> {
        if let Some(from) = &self.from {
            from.check(order)?;
            records.retain(|record| from.place_of(record, order).is_ge());
        }
        if let Some(to) = &self.to {
            to.check(order)?;
            records.retain(|record| to.place_of(record, order).is_le());
        }
        let skipped = self.skip.min(records.len());
        records.drain(..skipped);
        if let Some(count) = self.count {
            records.truncate(count);
        }
        Ok(())
    }
}
