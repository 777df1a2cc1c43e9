//! A report's bytes, read a chunk at a time with an eye on progress and cancellation.

use std::io::{Read, Seek, SeekFrom};

use super::error::ReadError;
use crate::progress::Progress;

/// More than any record holds, so a reader that takes whole records always makes headway.
const CHUNK_LENGTH: usize = 128 * 1024;

/// A length that no file reaches, for going through all of one.
pub const WHOLE_FILE: u64 = u64::MAX;

/// An open file, or bytes in memory.
pub trait Source: Read + Seek {}

impl<T: Read + Seek> Source for T {}

/// One file that is being imported.
pub struct Input<'source> {
    source: &'source mut dyn Source,
    size: u64,
    progress: &'source Progress,
    /// How many bytes have been counted as progress, so that a second pass does not count again.
    counted: u64,
}

/// The part of a file that is in memory.
pub struct Chunk<'a> {
    pub bytes: &'a [u8],
    /// Where the bytes start in the file.
    pub offset: u64,
    pub is_last: bool,
}

impl<'source> Input<'source> {
    pub fn new(
        source: &'source mut dyn Source,
        progress: &'source Progress,
    ) -> Result<Self, ReadError> {
        let size = source.seek(SeekFrom::End(0))?;
        Ok(Self {
            source,
            size,
            progress,
            counted: 0,
        })
    }

    pub fn size(&self) -> u64 {
        self.size
    }

    /// Reads `length` bytes, or fewer if the file ends first.
    pub fn read_at(&mut self, offset: u64, length: usize) -> Result<Vec<u8>, ReadError> {
        let mut bytes = Vec::new();
        self.read_into(&mut bytes, offset, length)?;
        Ok(bytes)
    }

    /// Goes through the file in whole chunks, until it ends or `length` bytes have been read.
    ///
    /// `consume` says how many bytes of each chunk it has dealt with, and meets the rest again at
    /// the start of the next.
    pub fn each_chunk(
        &mut self,
        length: u64,
        mut consume: impl FnMut(&Chunk<'_>) -> Result<usize, ReadError>,
    ) -> Result<(), ReadError> {
        let mut bytes = Vec::new();
        let mut start = 0;
        let mut end = 0;
        loop {
            let added = self.read_into(&mut bytes, end, CHUNK_LENGTH)?;
            end += added as u64;
            let chunk = Chunk {
                bytes: &bytes,
                offset: start,
                is_last: added < CHUNK_LENGTH || end >= length,
            };
            let consumed = consume(&chunk)?.min(bytes.len());
            self.count_progress_to(end);
            if chunk.is_last {
                return Ok(());
            }
            bytes.drain(..consumed);
            start += consumed as u64;
        }
    }

    /// Counts the file as read up to an offset.
    pub fn count_progress_to(&mut self, offset: u64) {
        self.progress.advance(offset.saturating_sub(self.counted));
        self.counted = self.counted.max(offset);
    }

    /// Counts more of the file as read, for a reader that jumps about in it.
    pub fn count_progress_by(&mut self, amount: u64) {
        let offset = self.size.min(self.counted + amount);
        self.count_progress_to(offset);
    }

    /// Appends up to `length` bytes to a buffer, and returns how many there were.
    fn read_into(
        &mut self,
        buffer: &mut Vec<u8>,
        offset: u64,
        length: usize,
    ) -> Result<usize, ReadError> {
        if self.progress.is_cancelled() {
            return Err(ReadError::Cancelled);
        }
        let start = offset.min(self.size);
        let available = (self.size - start).min(length as u64);
        buffer.reserve(available as usize);
        self.source.seek(SeekFrom::Start(start))?;
        let added = (&mut self.source).take(available).read_to_end(buffer)?;
        Ok(added)
    }
}
