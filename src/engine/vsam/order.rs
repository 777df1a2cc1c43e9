//! Keys, and the other ways in which records are ordered and known.

use crate::model::Cluster;

/// Where a record has its key.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Key {
    pub length: u16,
    pub offset: u16,
}

impl Key {
    /// For an alternate index, this is the key's place in the records of its base.
    pub fn of(cluster: &Cluster) -> Option<Self> {
        Some(Self {
            length: cluster.shape.key_length?,
            offset: cluster.shape.key_offset.unwrap_or(0),
        })
    }

    /// The length of the shortest record that has the whole key.
    pub fn end(self) -> usize {
        usize::from(self.offset) + usize::from(self.length)
    }

    /// `None` if the record is too short.
    pub fn in_record(self, record: &[u8]) -> Option<&[u8]> {
        record.get(self.offset.into()..self.end())
    }
}

/// By what records follow each other, and so by what one is known.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// Not VSAM: by their sequence numbers.
    Sequence,
    Key(Key),
    /// By their relative byte addresses.
    Address,
    /// By their relative record numbers.
    Number,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PlacedRecord {
    /// In EBCDIC.
    pub bytes: Vec<u8>,
    /// Its address if the order is by addresses, and otherwise its number from 1.
    pub place: u64,
}
