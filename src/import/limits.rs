//! The limits past which a report is refused, and the other reasons to give one up.

use std::io;
use std::path::Path;

use thiserror::Error;

use super::kind::Kind;
use crate::diagnostic::Diagnostic;

const MIB: usize = 1 << 20;

/// A bound on what reading may cost. Each lies above what real sites bring.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Limit {
    LineLength,
    Entries,
    VsamEntries,
    Volumes,
    Extents,
    Definitions,
    Files,
    Unpacked,
    Members,
    ImageExtents,
    /// Past this one an image is still read, without its records.
    Records,
}

/// What the reports read so far have used of the limits that they share.
#[derive(Debug, Clone, Copy, Default)]
pub struct Spent {
    pub entries: usize,
    /// These take several times the memory of other entries.
    pub vsam_entries: usize,
    pub members: usize,
    pub extents: usize,
    /// In bytes.
    pub records: usize,
}

impl Limit {
    pub const fn most(self) -> usize {
        match self {
            Self::LineLength => MIB,
            Self::Entries => 2_500_000,
            Self::VsamEntries => 1_200_000,
            Self::Volumes => 500_000,
            Self::Extents => 8000,
            Self::Definitions => 200_000,
            Self::Files => 60_000,
            Self::Unpacked => 256 * MIB,
            Self::Members => 2_000_000,
            Self::ImageExtents => 2_000_000,
            Self::Records => 512 * MIB,
        }
    }

    /// The limit as messages and the manual state it.
    pub fn describe(self) -> String {
        let most = self.most();
        match self {
            Self::LineLength => format!("{} MiB in one line", most / MIB),
            Self::Entries => format!("{most} entries in all reports together"),
            Self::VsamEntries => {
                format!("{most} VSAM clusters and components in all reports together")
            }
            Self::Volumes => format!("{most} volumes in one report"),
            Self::Extents => format!("{most} volumes and extents in one entry"),
            Self::Definitions => format!("{most} file definitions or allocations in one report"),
            Self::Files => format!("{most} files in all"),
            Self::Unpacked => format!(
                "{} MiB of VTOC and directory tracks in one image, unpacked",
                most / MIB
            ),
            Self::Members => format!("{most} members and directory blocks in all images together"),
            Self::ImageExtents => format!("{most} extents in all images together"),
            Self::Records => format!("{} MiB of records in all images together", most / MIB),
        }
    }

    pub fn check(self, amount: usize) -> Result<(), Refusal> {
        if amount > self.most() {
            Err(Refusal::Limit(self))
        } else {
            Ok(())
        }
    }
}

/// Why a whole file is given up.
#[derive(Debug, Error)]
pub enum Refusal {
    #[error("cannot be read: {0}")]
    Io(#[from] io::Error),
    #[error("reading was cancelled")]
    Cancelled,
    #[error("is empty")]
    Empty,
    #[error("is not a report of any known kind")]
    UnknownKind,
    #[error("is compressed or archived")]
    Packed,
    #[error("is past the limit of {}", .0.describe())]
    Limit(Limit),
    #[error("{problem}")]
    Unusable {
        problem: String,
        remedy: &'static str,
    },
}

impl Refusal {
    pub fn about(&self, path: &Path) -> Diagnostic {
        let diagnostic = Diagnostic::error(path, self.to_string());
        match self {
            Self::Empty | Self::UnknownKind => diagnostic.remedy(format!(
                "zplex reads YAML descriptions and these reports: {}",
                Kind::ALL.map(Kind::title).join("; ")
            )),
            Self::Packed => diagnostic.remedy("unpack it, and name the files that it holds"),
            Self::Limit(Limit::LineLength) => {
                diagnostic.remedy("transfer it again, so that its lines keep their ends")
            }
            Self::Limit(_) => diagnostic.remedy("export a part of the system at a time"),
            Self::Unusable { remedy, .. } => diagnostic.remedy(*remedy),
            _ => diagnostic,
        }
    }
}
