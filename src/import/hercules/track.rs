//! A track's blocks, each of which is a count, a key and data.

use std::ops::Range;

use crate::import::binary::Fields;

const END_OF_TRACK: [u8; 8] = [0xFF; 8];

#[derive(Default)]
pub struct Track {
    bytes: Vec<u8>,
    /// Each block's record number, key and data. Record 0, which belongs to the system, is left out.
    blocks: Vec<(u8, Range<usize>, Range<usize>)>,
}

#[derive(Clone, Copy)]
pub struct Block<'a> {
    pub number: u8,
    /// The key, and the data after it.
    pub whole: &'a [u8],
    pub data: &'a [u8],
}

impl Track {
    /// `None` unless the blocks lead to the mark that ends a track.
    pub fn parse(bytes: Vec<u8>) -> Option<Self> {
        let (fields, mut blocks, mut at) = (Fields(&bytes), Vec::new(), 0);
        while fields.array(at)? != END_OF_TRACK {
            let (number, key) = (fields.byte(at + 4)?, at + END_OF_TRACK.len());
            let data = key + usize::from(fields.byte(at + 5)?);
            at = data + usize::from(fields.halfword(at + 6)?);
            blocks.extend((number > 0).then_some((number, key..at, data..at)));
        }
        (blocks.len() <= usize::from(u8::MAX)).then_some(Self { bytes, blocks })
    }

    pub fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        self.blocks.iter().map(|(number, whole, data)| Block {
            number: *number,
            whole: &self.bytes[whole.clone()],
            data: &self.bytes[data.clone()],
        })
    }
}
