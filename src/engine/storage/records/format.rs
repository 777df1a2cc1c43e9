//! How records are put into blocks, and how much space the blocks take.

use crate::engine::error::StorageError;
use crate::engine::storage::block_size::DESCRIPTOR_LENGTH;
use crate::model::{Attributes, Geometry, Recfm, Tracks};

/// A block's share of its track is a fixed-point fraction with this denominator, so that blocks of
/// any lengths add up.
const PARTS_PER_TRACK: u64 = 1 << 24;

const PAGE_BYTES: u64 = 4096;

/// An end-of-file mark is a block of no data.
const END_OF_FILE_LENGTH: u64 = 0;

/// A data set's record format, on its device.
pub struct RecordFormat {
    recfm: Recfm,
    lrecl: u32,
    blksize: u32,
    geometry: Geometry,
}

impl RecordFormat {
    pub fn of(attributes: &Attributes, geometry: Geometry) -> Result<Self, StorageError> {
        let positive = |size: Option<u32>| size.filter(|&size| size > 0);
        let unknown = StorageError::Forbidden(
            "its record format, record length or block size is not known; ALLOCATE or a \
             description gives them",
        );
        let (Some(recfm), Some(blksize)) = (attributes.recfm, positive(attributes.blksize)) else {
            return Err(unknown);
        };
        let lrecl = if recfm.is_undefined() {
            blksize
        } else {
            positive(attributes.lrecl).ok_or(unknown)?
        };
        let fits_in_blocks = if recfm.is_fixed() {
            blksize.is_multiple_of(lrecl)
        } else if recfm.is_variable() && !recfm.is_spanned() {
            lrecl.saturating_add(DESCRIPTOR_LENGTH) <= blksize
        } else {
            true
        };
        if !fits_in_blocks {
            let rule = "its block size does not go with its record length, so the open abends 013";
            return Err(StorageError::Forbidden(rule));
        }
        Ok(Self {
            recfm,
            lrecl,
            blksize,
            geometry,
        })
    }

    /// Fails if one of the records does not fit.
    pub fn check(&self, records: &[String]) -> Result<(), StorageError> {
        let limit = if self.recfm.is_variable() {
            self.lrecl.saturating_sub(DESCRIPTOR_LENGTH)
        } else {
            self.lrecl
        };
        for (index, record) in records.iter().enumerate() {
            let length = record.chars().count();
            if length > limit as usize {
                return Err(StorageError::RecordTooLong {
                    number: index + 1,
                    length,
                    limit,
                });
            }
        }
        Ok(())
    }

    /// The bytes that a record takes in a block.
    fn stored_length(&self, record: &str) -> u64 {
        let length = record.chars().count() as u64;
        if self.recfm.is_fixed() {
            self.lrecl.into()
        } else if self.recfm.is_variable() {
            length + u64::from(DESCRIPTOR_LENGTH)
        } else {
            length
        }
    }

    /// The length of each block that the records fill.
    fn blocks(&self, records: &[String]) -> Vec<u64> {
        let header = if self.recfm.is_variable() {
            u64::from(DESCRIPTOR_LENGTH)
        } else {
            0
        };
        let mut blocks: Vec<u64> = Vec::new();
        for record in records {
            let length = self.stored_length(record);
            if self.recfm.is_blocked()
                && let Some(last) = blocks.last_mut()
                && *last + length <= u64::from(self.blksize)
            {
                *last += length;
            } else {
                blocks.push(header + length);
            }
        }
        blocks
    }

    fn share_of_track(&self, block_length: u64) -> TrackShare {
        let length = u16::try_from(block_length).unwrap_or(u16::MAX);
        let key_length = 0;
        let blocks_per_track = self.geometry.blocks_per_track(key_length, length).max(1);
        TrackShare(PARTS_PER_TRACK / u64::from(blocks_per_track))
    }

    /// The space that the records take on a disk.
    pub fn space(&self, records: &[String]) -> TrackShare {
        let blocks = self.blocks(records).into_iter();
        blocks.map(|length| self.share_of_track(length)).sum()
    }

    /// The space that the records take as a member of a PDS, with their end-of-file mark.
    pub fn member_space(&self, records: &[String]) -> TrackShare {
        self.space(records) + self.share_of_track(END_OF_FILE_LENGTH)
    }

    /// The pages that the records take as a member of a PDSE.
    pub fn pages(&self, records: &[String]) -> u32 {
        let lengths = records.iter().map(|record| self.stored_length(record));
        let bytes: u64 = lengths.sum();
        u32::try_from(bytes.div_ceil(PAGE_BYTES)).unwrap_or(u32::MAX)
    }

    pub fn tracks_for_pages(&self, pages: u32) -> Tracks {
        Tracks(pages.div_ceil(self.geometry.pages_per_track()))
    }

    pub fn geometry(&self) -> Geometry {
        self.geometry
    }
}

/// An amount of space that need not be a whole number of tracks.
#[derive(Debug, Clone, Copy, Default)]
pub struct TrackShare(u64);

impl TrackShare {
    /// Part of a track counts as one.
    pub fn tracks(self) -> Tracks {
        Tracks(u32::try_from(self.0.div_ceil(PARTS_PER_TRACK)).unwrap_or(u32::MAX))
    }
}

impl std::ops::Add for TrackShare {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl std::iter::Sum for TrackShare {
    fn sum<I: Iterator<Item = Self>>(shares: I) -> Self {
        shares.fold(Self::default(), std::ops::Add::add)
    }
}
