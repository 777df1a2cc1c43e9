//! Why LSPACE fails, with the return code and the status text of each cause.

use thiserror::Error;

use crate::model::Volser;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Error)]
pub enum LspaceError {
    #[error("The VTOC could not be read, by a staged fault.")]
    IoError,
    #[error("The volume did not answer in time, by a staged fault.")]
    Timeout,
    #[error("The volume's free-space records are not valid, by a staged fault.")]
    NonStandard,
    #[error("The space is unknown: the volume is named, but nothing gives its extents or totals.")]
    UnknownSpace,
    #[error("The parameters name no volume or device of this sysplex.")]
    NoSuchDevice,
    #[error("It is not known whether the sysplex has the volume {0}.")]
    UnknownVolume(Volser),
    #[error("It is a tape or VIO, not a direct access volume.")]
    NotDasd,
    #[error("The volume is offline or not mounted.")]
    NotReady,
    #[error("SMF(YES) and SMF(TEST) need an authorized user. The area is untouched.")]
    NotAuthorized,
}

impl LspaceError {
    pub fn return_code(self) -> i32 {
        match self {
            Self::IoError | Self::Timeout => 4,
            Self::NonStandard | Self::UnknownSpace => 8,
            Self::NoSuchDevice | Self::UnknownVolume(_) | Self::NotDasd | Self::NotReady => 12,
            Self::NotAuthorized => 16,
        }
    }

    /// What a message area receives. Return code 16 leaves it untouched.
    pub fn status(self) -> Option<&'static str> {
        match self {
            Self::IoError => Some("LSPACE-PERMANENT I/O ERROR"),
            Self::Timeout => Some("LSPACE-I/O TIMEOUT ERROR"),
            Self::NonStandard | Self::UnknownSpace => Some("LSPACE-NON-STANDARD OS VOLUME"),
            Self::NoSuchDevice | Self::UnknownVolume(_) => Some("LSPACE-INVALID PARAMETER"),
            Self::NotDasd => Some("LSPACE-NOT A DIRECT ACCESS VOL"),
            Self::NotReady => Some("LSPACE-UCB NOT READY"),
            Self::NotAuthorized => None,
        }
    }
}
