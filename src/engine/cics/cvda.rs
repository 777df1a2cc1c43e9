//! CICS-value data areas. Each value has a name and a number, which is unique only within one
//! option.

use crate::model::{Enablement, File, Keyword, Log, Recovery, keywords};

/// The number of NOTAPPLIC, in every option that has it.
const NOT_APPLICABLE: u16 = 1;

pub trait Cvda: Keyword {
    fn number(self) -> u16;
}

/// A value of any option.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CvdaValue {
    pub word: &'static str,
    pub number: u16,
    pub meaning: &'static str,
}

impl CvdaValue {
    pub fn is_applicable(self) -> bool {
        self.number != NOT_APPLICABLE
    }
}

impl<T: Cvda> From<T> for CvdaValue {
    fn from(cvda: T) -> Self {
        Self {
            word: cvda.word(),
            number: cvda.number(),
            meaning: cvda.meaning(),
        }
    }
}

macro_rules! cvdas {
    ($(
        $name:ident {
            $($(#[doc = $doc:literal])* $variant:ident = $word:literal $number:literal),+ $(,)?
        }
    )+) => {$(
        keywords! { $name { $($(#[doc = $doc])* $variant = $word),+ } }

        impl Cvda for $name {
            fn number(self) -> u16 {
                match self {
                    $(Self::$variant => $number),+
                }
            }
        }
    )+};
}

cvdas! {
    AccessMethod {
        NotApplic = "NOTAPPLIC" 1,
        /// Records are reached by block address, with BDAM.
        Bdam = "BDAM" 2,
        /// Records are reached with VSAM.
        Vsam = "VSAM" 3,
    }
    Availability {
        NotApplic = "NOTAPPLIC" 1,
        /// This region may try to open it.
        Available = "AVAILABLE" 95,
        /// This region will not open it, in either mode.
        Unavailable = "UNAVAILABLE" 672,
    }
    BackupType {
        NotApplic = "NOTAPPLIC" 1,
        /// It can be backed up while open for update.
        Dynamic = "DYNAMIC" 178,
        /// Files that update it must be closed for a backup.
        Static = "STATIC" 179,
        /// How it may be backed up is not known.
        Undetermined = "UNDETERMINED" 355,
    }
    LogRepStatus {
        NotApplic = "NOTAPPLIC" 1,
        /// Updates are logged for replication.
        LogReplicate = "LOGREPLICATE" 1198,
        /// Updates are not logged for replication.
        NoLogReplica = "NOLOGREPLICA" 1199,
    }
    LostLocks {
        NotApplic = "NOTAPPLIC" 1,
        /// Its RLS locks are intact.
        Intact = "NOLOSTLOCKS" 710,
        /// Its locks are lost, and it is unusable until this region has recovered.
        RecoverLocks = "RECOVERLOCKS" 712,
        /// Its locks are lost, but this region has nothing to recover.
        LostElsewhere = "REMLOSTLOCKS" 713,
    }
    Object {
        NotApplic = "NOTAPPLIC" 1,
        /// It holds records.
        Base = "BASE" 10,
        /// It is a way into a base cluster, and holds no records.
        Path = "PATH" 11,
    }
    QuiesceState {
        NotApplic = "NOTAPPLIC" 1,
        /// No region can open it in RLS mode; a non-RLS open is allowed.
        Quiesced = "QUIESCED" 707,
        /// Its RLS files are being closed throughout the sysplex.
        Quiescing = "QUIESCING" 708,
        /// It can be opened in either mode, and the first open decides which.
        Unquiesced = "UNQUIESCED" 709,
    }
    RecovStatus {
        NotApplic = "NOTAPPLIC" 1,
        /// Updates are logged for backout.
        Recoverable = "RECOVERABLE" 29,
        /// Updates are not sure to be logged, so a failed task's changes stay.
        NotRecoverable = "NOTRECOVABLE" 30,
        /// Updates are logged for backout and for forward recovery.
        ForwardRecoverable = "FWDRECOVABLE" 354,
        /// Its recovery is not known.
        Undetermined = "UNDETERMINED" 355,
    }
    RetLocks {
        NotApplic = "NOTAPPLIC" 1,
        /// This region retains no locks on it.
        NoRetained = "NORETAINED" 711,
        /// This region retains record locks on it for work that could not finish.
        Retained = "RETAINED" 715,
    }
    Validity {
        /// The name has not been checked against the catalog.
        Invalid = "INVALID" 359,
        /// The name has been checked against the catalog.
        Valid = "VALID" 360,
    }
    OpenStatus { Open = "OPEN" 18, Closed = "CLOSED" 19 }
    RlsAccess { Rls = "RLS" 720, NotRls = "NOTRLS" 721 }
    FileAccess { Vsam = "VSAM" 3, Bdam = "BDAM" 2, Remote = "REMOTE" 4 }
}

impl OpenStatus {
    pub fn of(file: &File) -> Self {
        if file.open.is_some() {
            Self::Open
        } else {
            Self::Closed
        }
    }
}

impl From<bool> for RlsAccess {
    fn from(rls: bool) -> Self {
        if rls { Self::Rls } else { Self::NotRls }
    }
}

impl From<Log> for RecovStatus {
    fn from(log: Log) -> Self {
        match log {
            Log::None => Self::NotRecoverable,
            Log::Undo => Self::Recoverable,
            Log::All => Self::ForwardRecoverable,
        }
    }
}

impl From<Recovery> for RecovStatus {
    fn from(recovery: Recovery) -> Self {
        match recovery {
            Recovery::None => Self::NotRecoverable,
            Recovery::BackoutOnly => Self::Recoverable,
            Recovery::All => Self::ForwardRecoverable,
        }
    }
}

impl Cvda for Enablement {
    fn number(self) -> u16 {
        match self {
            Self::Enabled => 23,
            Self::Disabled => 24,
            Self::Unenabled => 33,
        }
    }
}

keywords! {
    /// What SET DSNAME QUIESCESTATE asks for.
    QuiesceRequest { Quiesced = "QUIESCED", Immediate = "IMMQUIESCED", Unquiesced = "UNQUIESCED" }
}

keywords! {
    /// The ACTION of SET DSNAME.
    Action {
        Recovered = "RECOVERED",
        Remove = "REMOVE",
        ResetLocks = "RESETLOCKS",
        Retry = "RETRY",
    }
}

keywords! {
    /// How an operator settles a unit of work that is in doubt.
    UowAction { Commit = "COMMIT", Backout = "BACKOUT", Force = "FORCE" }
}
