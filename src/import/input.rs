//! A report's bytes, read a chunk at a time with an eye on progress and cancellation.

use std::io::{Read, Seek, SeekFrom};

use super::limits::Refusal;
use crate::progress::Progress;

/// More than any record holds, so a reader that takes whole records always gets on.
const CHUNK: usize = 128 * 1024;

pub trait Source: Read + Seek {}

impl<T: Read + Seek> Source for T {}

pub struct Input<'a> {
    source: &'a mut dyn Source,
    size: u64,
    progress: &'a Progress,
    /// How much has been counted as progress, so that a second pass does not count again.
    credited: u64,
}

/// What is at hand of a file.
pub struct Chunk<'a> {
    pub bytes: &'a [u8],
    pub offset: u64,
    pub is_last: bool,
}

impl<'a> Input<'a> {
    pub fn new(source: &'a mut dyn Source, progress: &'a Progress) -> Result<Self, Refusal> {
        let size = source.seek(SeekFrom::End(0))?;
        Ok(Self {
            source,
            size,
            progress,
            credited: 0,
        })
    }

    pub fn size(&self) -> u64 {
        self.size
    }

    /// Up to `length` bytes; fewer if the file ends first.
    pub fn read_at(&mut self, offset: u64, length: usize) -> Result<Vec<u8>, Refusal> {
        let mut bytes = Vec::new();
        self.append(offset, length, &mut bytes)?;
        Ok(bytes)
    }

    /// Goes through the first `length` bytes. `take` says how much of each chunk it has dealt with, and meets the rest
    /// again at the start of the next.
    pub fn each_chunk(
        &mut self,
        length: u64,
        mut take: impl FnMut(Chunk<'_>) -> Result<usize, Refusal>,
    ) -> Result<(), Refusal> {
        let (mut bytes, mut offset) = (Vec::new(), 0);
        loop {
            let read = self.append(offset + bytes.len() as u64, CHUNK, &mut bytes)?;
            let end = offset + bytes.len() as u64;
            let is_last = read < CHUNK || end >= length;
            let taken = take(Chunk {
                bytes: &bytes,
                offset,
                is_last,
            })?
            .min(bytes.len());
            self.reach(end);
            if is_last {
                return Ok(());
            }
            bytes.drain(..taken);
            offset += taken as u64;
        }
    }

    /// Counts the file as read up to an offset.
    pub fn reach(&mut self, offset: u64) {
        self.progress.advance(offset.saturating_sub(self.credited));
        self.credited = self.credited.max(offset);
    }

    /// Counts more of the file as read, for a reader that jumps about in it.
    pub fn advance(&mut self, amount: u64) {
        self.reach(self.size.min(self.credited + amount));
    }

    fn append(
        &mut self,
        offset: u64,
        length: usize,
        bytes: &mut Vec<u8>,
    ) -> Result<usize, Refusal> {
        if self.progress.is_cancelled() {
            return Err(Refusal::Cancelled);
        }
        let length = self.size.saturating_sub(offset).min(length as u64);
        bytes.reserve(length as usize);
        self.source.seek(SeekFrom::Start(offset.min(self.size)))?;
        Ok((&mut self.source).take(length).read_to_end(bytes)?)
    }
}
