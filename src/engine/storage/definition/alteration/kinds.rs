//! What can be altered, and in which kinds of entry.

use crate::engine::storage::definition::request::{FreeSpacePercents, RecordSize};
use crate::engine::storage::expiry::Expiry;
use crate::engine::vsam::Key;
use crate::model::{EntryKind, Log, LogStream, SmsName, UserId, Volser, VsamOption};

/// Where a value is an `Option`, `None` takes the attribute away.
#[derive(Debug, Clone, PartialEq)]
pub enum Alteration {
    Expiry(Option<Expiry>),
    Owner(Option<UserId>),
    ManagementClass(Option<SmsName>),
    StorageClass(SmsName),
    /// Here `None` is a volume that SMS is to choose.
    AddVolumes(Vec<Option<Volser>>),
    RemoveVolumes(Vec<Option<Volser>>),
    RollIn,

    Log(Option<Log>),
    LogStream(Option<LogStream>),
    Bwo(bool),
    Replicate(bool),
    Upgrade(bool),
    ShareOptions([u8; 2]),
    Key(Key),
    RecordSize(RecordSize),

    FreeSpace(FreeSpacePercents),
    BufferSpace(u32),
    /// One option of a component in the place of another. `None` is the lack of one.
    Option {
        on: Option<VsamOption>,
        off: Option<VsamOption>,
    },

    PathUpdate(bool),

    Limit(u16),
    Scratch(bool),
    Empty(bool),
}

impl Alteration {
    pub(super) fn is_of_logging(&self) -> bool {
        matches!(self, Self::Log(_) | Self::LogStream(_))
    }

    pub(super) fn is_of_shape(&self) -> bool {
        matches!(self, Self::Key(_) | Self::RecordSize(_))
    }

    pub(super) fn applies_to(&self, kind: EntryKind) -> bool {
        use EntryKind::{AlternateIndex, Cluster, Data, Gdg, Index, NonVsam, Path};
        let kinds: &[EntryKind] = match self {
            Self::Expiry(_) | Self::Owner(_) => &[NonVsam, Cluster, AlternateIndex],
            Self::ManagementClass(_) | Self::StorageClass(_) => &[NonVsam, Cluster],
            Self::AddVolumes(_) | Self::RemoveVolumes(_) => &[NonVsam, Data, Index],
            Self::RollIn => &[NonVsam],
            Self::Log(_) | Self::LogStream(_) | Self::Bwo(_) | Self::Replicate(_) => &[Cluster],
            Self::Upgrade(_) => &[AlternateIndex],
            Self::ShareOptions(_) => &[Cluster, AlternateIndex, Data, Index],
            Self::Key(_) | Self::RecordSize(_) => &[Cluster, AlternateIndex, Data],
            Self::FreeSpace(_) | Self::BufferSpace(_) => &[Data],
            Self::Option {
                on: Some(VsamOption::UniqueKey | VsamOption::NonUniqueKey),
                ..
            } => &[AlternateIndex, Data],
            Self::Option { .. } => &[Cluster, AlternateIndex, Data, Index],
            Self::PathUpdate(_) => &[Path],
            Self::Limit(_) | Self::Scratch(_) | Self::Empty(_) => &[Gdg],
        };
        kinds.contains(&kind)
    }
}
