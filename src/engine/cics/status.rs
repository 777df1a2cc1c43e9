//! What a region reports of a data set name: the options of INQUIRE DSNAME and their values.

use super::condition::Code;
use super::cvda::{
    AccessMethod, Availability, BackupType, Cvda, CvdaValue, LogRepStatus, LostLocks, Object,
    QuiesceState, RecovStatus, RetLocks, Validity,
};
use super::rls::QuiesceStateError;
use crate::model::{Applid, Ddname, Dsname, FileRecovery, Log, LogStream, keywords};

keywords! {
    /// An option of INQUIRE DSNAME.
    DsnameOption {
        AccessMethod = "ACCESSMETHOD",
        Availability = "AVAILABILITY",
        BackupType = "BACKUPTYPE",
        BaseDsname = "BASEDSNAME",
        FileCount = "FILECOUNT",
        FwdRecovLog = "FWDRECOVLOG",
        FwdRecovLsn = "FWDRECOVLSN",
        LogRepStatus = "LOGREPSTATUS",
        LostLocks = "LOSTLOCKS",
        Object = "OBJECT",
        QuiesceState = "QUIESCESTATE",
        RecovStatus = "RECOVSTATUS",
        RetLocks = "RETLOCKS",
        Validity = "VALIDITY",
    }
}

impl DsnameOption {
    /// The CVDAs that it can return; none if it returns a name or a number.
    pub fn cvdas(self) -> Vec<CvdaValue> {
        match self {
            Self::AccessMethod => values_of::<AccessMethod>(),
            Self::Availability => values_of::<Availability>(),
            Self::BackupType => values_of::<BackupType>(),
            Self::LogRepStatus => values_of::<LogRepStatus>(),
            Self::LostLocks => values_of::<LostLocks>(),
            Self::Object => values_of::<Object>(),
            Self::QuiesceState => values_of::<QuiesceState>(),
            Self::RecovStatus => values_of::<RecovStatus>(),
            Self::RetLocks => values_of::<RetLocks>(),
            Self::Validity => values_of::<Validity>(),
            Self::BaseDsname | Self::FileCount | Self::FwdRecovLog | Self::FwdRecovLsn => {
                Vec::new()
            }
        }
    }
}

fn values_of<T: Cvda>() -> Vec<CvdaValue> {
    T::ALL.iter().map(|&cvda| cvda.into()).collect()
}

/// A value that a command returns. A name is `None` where CICS returns blanks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    Cvda(CvdaValue),
    Number(u32),
    Dataset(Option<Dsname>),
    LogStream(Option<LogStream>),
    File(Ddname),
}

impl<T: Cvda> From<T> for Answer {
    fn from(cvda: T) -> Self {
        Self::Cvda(cvda.into())
    }
}

/// What decided a data set's recovery.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RecoverySource {
    /// Nothing has: the catalog has no LOG, and no file has opened it for update.
    NoUpdater,
    /// Nothing has: only user or coupling facility tables have opened it.
    TablesOnly,
    Catalog(Log),
    Definition(FileRecovery),
    /// XFCNREC let files that disagree open together.
    Mismatch,
}

/// All that one region reports of one data set name, and the facts behind it.
#[derive(Debug, Clone, PartialEq)]
pub struct Status {
    pub region: Applid,
    pub dsname: Dsname,
    pub access_method: AccessMethod,
    pub availability: Availability,
    pub backup_type: BackupType,
    pub base: Option<Dsname>,
    pub file_count: u32,
    pub forward_log: u8,
    pub log_stream: Option<LogStream>,
    pub replication: LogRepStatus,
    pub lost_locks: LostLocks,
    pub object: Object,
    pub quiesce_state: QuiesceState,
    pub recovery: RecovStatus,
    pub retained_locks: RetLocks,
    pub validity: Validity,

    pub open_files: u32,
    /// Whether the last open was in RLS mode.
    pub rls: bool,
    /// The region's shunted units of work on the base, those being retried included.
    pub shunted: usize,
    pub recovery_source: RecoverySource,
    pub quiesce_error: Option<QuiesceStateError>,
    pub base_unreadable: bool,
}

impl Status {
    /// The status of a name of which nothing is known.
    pub(super) fn unknown(region: Applid, dsname: Dsname) -> Self {
        Self {
            region,
            dsname,
            access_method: AccessMethod::NotApplic,
            availability: Availability::NotApplic,
            backup_type: BackupType::NotApplic,
            base: None,
            file_count: 0,
            forward_log: 0,
            log_stream: None,
            replication: LogRepStatus::NotApplic,
            lost_locks: LostLocks::NotApplic,
            object: Object::NotApplic,
            quiesce_state: QuiesceState::NotApplic,
            recovery: RecovStatus::NotApplic,
            retained_locks: RetLocks::NotApplic,
            validity: Validity::Invalid,
            open_files: 0,
            rls: false,
            shunted: 0,
            recovery_source: RecoverySource::NoUpdater,
            quiesce_error: None,
            base_unreadable: false,
        }
    }

    pub fn answer(&self, option: DsnameOption) -> Answer {
        match option {
            DsnameOption::AccessMethod => self.access_method.into(),
            DsnameOption::Availability => self.availability.into(),
            DsnameOption::BackupType => self.backup_type.into(),
            DsnameOption::BaseDsname => Answer::Dataset(self.base),
            DsnameOption::FileCount => Answer::Number(self.file_count),
            DsnameOption::FwdRecovLog => Answer::Number(self.forward_log.into()),
            DsnameOption::FwdRecovLsn => Answer::LogStream(self.log_stream),
            DsnameOption::LogRepStatus => self.replication.into(),
            DsnameOption::LostLocks => self.lost_locks.into(),
            DsnameOption::Object => self.object.into(),
            DsnameOption::QuiesceState => self.quiesce_state.into(),
            DsnameOption::RecovStatus => self.recovery.into(),
            DsnameOption::RetLocks => self.retained_locks.into(),
            DsnameOption::Validity => self.validity.into(),
        }
    }

    /// How an inquiry for these options ends. Only those that read the catalog can fail.
    pub fn code(&self, options: &[DsnameOption]) -> Code {
        if options.contains(&DsnameOption::QuiesceState) {
            match self.quiesce_error {
                Some(QuiesceStateError::Migrated) => return Code::Migrated,
                Some(QuiesceStateError::CatalogUnreadable) => return Code::QuiesceStateUnreadable,
                _ => {}
            }
        }
        if self.base_unreadable && options.contains(&DsnameOption::BaseDsname) {
            return Code::BaseNameUnreadable;
        }
        Code::Normal
    }
}
