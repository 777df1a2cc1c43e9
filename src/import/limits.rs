//! The limits past which a report is refused.

use thiserror::Error;

const MIB: usize = 1024 * 1024;

/// A bound on what reading may cost. Each lies above what real sites bring.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Limit {
    LineLength,
    Entries,
    VsamEntries,
    Volumes,
    Extents,
    Associations,
    Definitions,
    Files,
    Copied,
    Unpacked,
    Members,
    ImageExtents,
    /// The contents of data sets on images. Past this one an image is still read, without them.
    Records,
}

/// A file is past a limit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
#[error("is past the limit of {}", .0.describe())]
pub struct LimitError(pub Limit);

/// What the reports read so far have used of the limits that they share.
#[derive(Debug, Clone, Copy, Default)]
pub struct LimitUsage {
    pub entries: usize,
    /// These take several times the memory of other entries.
    pub vsam_entries: usize,
    pub members: usize,
    pub extents: usize,
    pub record_bytes: usize,
}

impl Limit {
    pub const fn maximum(self) -> usize {
        match self {
            Self::LineLength => MIB,
            Self::Entries => 2_500_000,
            Self::VsamEntries => 1_200_000,
            Self::Volumes => 500_000,
            Self::Extents => 8000,
            Self::Associations => 1_000_000,
            Self::Definitions => 200_000,
            Self::Files => 60_000,
            Self::Copied => 2048 * MIB,
            Self::Unpacked => 256 * MIB,
            Self::Members => 2_000_000,
            Self::ImageExtents => 2_000_000,
            Self::Records => 512 * MIB,
        }
    }

    /// The limit as messages and the manual state it.
    pub fn describe(self) -> String {
        let amount = match self {
            Self::LineLength | Self::Copied | Self::Unpacked | Self::Records => {
                self.maximum() / MIB
            }
            _ => self.maximum(),
        };
        let unit = match self {
            Self::LineLength => "MiB in one line",
            Self::Entries => "entries in all reports together",
            Self::VsamEntries => "VSAM clusters and components in all reports together",
            Self::Volumes => "volumes in one report",
            Self::Extents => "volumes and extents in one entry",
            Self::Associations => "associations in one entry",
            Self::Definitions => "file definitions or allocations in one report",
            Self::Files => "files in all",
            Self::Copied => "MiB from one pipe, or in one gzip file when it is unpacked",
            Self::Unpacked => "MiB of VTOC and directory tracks in one image, unpacked",
            Self::Members => "members and directory blocks in all images together",
            Self::ImageExtents => "extents in all images together",
            Self::Records => "MiB of records in all images together",
        };
        format!("{amount} {unit}")
    }

    pub fn check(self, amount: usize) -> Result<(), LimitError> {
        if amount > self.maximum() {
            return Err(LimitError(self));
        }
        Ok(())
    }
}

impl LimitUsage {
    /// How many more bytes of records may be kept.
    pub fn room_for_records(&self) -> usize {
        Limit::Records.maximum().saturating_sub(self.record_bytes)
    }
}
