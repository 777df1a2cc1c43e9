//! A track's blocks, each of which is a count, a key and data.

use crate::import::binary::Fields;

const COUNT_LENGTH: usize = 8;
const END_OF_TRACK: [u8; COUNT_LENGTH] = [0xFF; COUNT_LENGTH];
/// A record number is one byte.
const MOST_BLOCKS: usize = 255;

// A count has these fields, after the track's CCHH address.
const RECORD_NUMBER: usize = 4;
const KEY_LENGTH: usize = 5;
const DATA_LENGTH: usize = 6;

#[derive(Default)]
pub struct Track {
    bytes: Vec<u8>,
    /// Record 0, which belongs to the system, is left out.
    spans: Vec<BlockSpan>,
}

/// Where a block lies in the bytes of its track.
struct BlockSpan {
    number: u8,
    key_start: usize,
    data_start: usize,
    end: usize,
}

#[derive(Clone, Copy)]
pub struct Block<'a> {
    /// Its record number on the track.
    pub number: u8,
    pub key_and_data: &'a [u8],
    pub data: &'a [u8],
}

impl Track {
    /// `None` unless the blocks lead to the mark that ends a track.
    pub fn parse(bytes: Vec<u8>) -> Option<Self> {
        let mut spans = Vec::new();
        let mut position = 0;
        while Fields(&bytes).array(position)? != END_OF_TRACK {
            let span = BlockSpan::at(&bytes, position)?;
            position = span.end;
            if span.number > 0 {
                spans.push(span);
            }
        }
        if spans.len() > MOST_BLOCKS {
            return None;
        }
        Some(Self { bytes, spans })
    }

    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    pub fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        self.spans.iter().map(|span| Block {
            number: span.number,
            key_and_data: &self.bytes[span.key_start..span.end],
            data: &self.bytes[span.data_start..span.end],
        })
    }
}

impl BlockSpan {
    /// The block whose count is at a position in a track.
    fn at(track: &[u8], position: usize) -> Option<Self> {
        let count = Fields(track.get(position..)?);
        let key_start = position + COUNT_LENGTH;
        let data_start = key_start + usize::from(count.byte(KEY_LENGTH)?);
        Some(Self {
            number: count.byte(RECORD_NUMBER)?,
            key_start,
            data_start,
            end: data_start + usize::from(count.halfword(DATA_LENGTH)?),
        })
    }
}

/// Where a block is: a track, of the volume or of a data set, and a record on that track.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BlockAddress {
    pub track: u32,
    pub record: u8,
}
