//! INQUIRE DSNAME. Every value is derived from the catalog, the file definitions and what the region has opened.

use foldhash::HashMap;

use super::{
    AccessMethod, Availability, BackupType, Code, Cvda, Exception, LogRepStatus, LostLocks, Object,
    QuiesceState, RecovStatus, RetLocks, Sphere, Validity, base_name,
};
use crate::engine::availability;
use crate::model::{
    Applid, Backup, Cause, Dsname, FileRecovery, Log, LogStream, NameBlock, Opened, OpenedObject,
    Recovery, Region, Sysplex, keywords,
};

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

/// The value of an option.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Answer<'a> {
    Cvda {
        word: &'static str,
        number: u16,
        meaning: &'static str,
    },
    Number(u32),
    /// Empty where CICS returns blanks.
    Name(&'a str),
}

/// What decided a data set's recovery.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RecoverySource {
    Catalog(Log),
    Definition(FileRecovery),
    /// XFCNREC let files that disagree open together.
    Mismatch,
}

/// Why there is no quiesce state.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum QuiesceGap {
    RegionWithoutRls,
    SystemWithoutRls,
    Bdam,
    Migrated,
    CatalogUnreadable,
    NotVsam,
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
    pub recovery_source: Option<RecoverySource>,
    pub quiesce_gap: Option<QuiesceGap>,
    pub base_unreadable: bool,
}

/// One pass over a region's files, after which each name costs only look-ups.
pub struct Inquiry<'a> {
    sysplex: &'a Sysplex,
    region: &'a Region,
    /// How many files refer to each name, and how many of them are open.
    files: HashMap<Dsname, (u32, u32)>,
    /// For each base, its shunted units of work, and how many of them are not being retried.
    shunted: HashMap<Dsname, (usize, usize)>,
    quiescing: Vec<Dsname>,
}

impl<'a> Inquiry<'a> {
    pub fn new(sysplex: &'a Sysplex, region: &'a Region) -> Self {
        let quiescing = region.blocks.iter().filter(|block| block.quiescing);
        let quiescing = quiescing
            .map(|block| base_name(sysplex, block.dsname))
            .collect();
        let mut inquiry = Self {
            sysplex,
            region,
            files: HashMap::default(),
            shunted: HashMap::default(),
            quiescing,
        };
        inquiry.files.reserve(region.blocks.len());
        let job = sysplex.jobs.get(&region.applid.into());
        for file in region.files.iter() {
            if let Some(dsname) = file.dsname_in(job) {
                let (all, open) = inquiry.files.entry(dsname).or_default();
                (*all, *open) = (*all + 1, *open + u32::from(file.open.is_some()));
            }
        }
        for unit in &region.shunted {
            let (all, deferred) = inquiry
                .shunted
                .entry(base_name(sysplex, unit.dsname))
                .or_default();
            (*all, *deferred) = (
                *all + 1,
                *deferred + usize::from(unit.cause != Cause::Undefined),
            );
        }
        inquiry
    }

    pub fn find(&self, dsname: Dsname) -> Result<Status, Exception> {
        Ok(self.status(find_block(self.region, dsname)?))
    }

    pub fn status(&self, block: &NameBlock) -> Status {
        let sphere = Sphere::of(self.sysplex, block.dsname);
        let (file_count, open_files) = self.files.get(&block.dsname).copied().unwrap_or_default();
        let (shunted, deferred) = self.shunted.get(&sphere.base).copied().unwrap_or_default();
        let quiesce_gap = quiesce_gap(self.sysplex, self.region, block, sphere);
        let mut status = Status {
            region: self.region.applid,
            dsname: block.dsname,
            access_method: AccessMethod::NotApplic,
            availability: Availability::NotApplic,
            backup_type: BackupType::NotApplic,
            base: None,
            file_count,
            forward_log: 0,
            log_stream: None,
            replication: LogRepStatus::NotApplic,
            lost_locks: LostLocks::NotApplic,
            object: Object::NotApplic,
            quiesce_state: match quiesce_gap {
                Some(_) => QuiesceState::NotApplic,
                None if sphere.cluster.is_some_and(|cluster| cluster.quiesced) => {
                    QuiesceState::Quiesced
                }
                None if self.quiescing.contains(&sphere.base) => QuiesceState::Quiescing,
                None => QuiesceState::Unquiesced,
            },
            recovery: RecovStatus::NotApplic,
            retained_locks: RetLocks::NotApplic,
            validity: Validity::Invalid,
            open_files,
            rls: false,
            shunted,
            recovery_source: None,
            quiesce_gap,
            base_unreadable: false,
        };
        let Some(opened) = &block.opened else {
            return status;
        };
        status.validity = Validity::Valid;
        status.retained_locks = if deferred > 0 {
            RetLocks::Retained
        } else {
            RetLocks::NoRetained
        };
        match opened.object {
            OpenedObject::Bdam => status.access_method = AccessMethod::Bdam,
            OpenedObject::Base => {
                self.add_vsam(&mut status, block, opened, sphere);
                (status.object, status.base) = (Object::Base, Some(block.dsname));
            }
            OpenedObject::Path { base } => {
                self.add_vsam(&mut status, block, opened, sphere);
                status.base_unreadable = availability::check_catalog(self.sysplex).is_err();
                (status.object, status.base) =
                    (Object::Path, base.filter(|_| !status.base_unreadable));
                (status.recovery, status.backup_type) =
                    (RecovStatus::NotApplic, BackupType::NotApplic);
            }
        }
        status
    }

    fn add_vsam(&self, status: &mut Status, block: &NameBlock, opened: &Opened, sphere: Sphere) {
        let base_block = self.region.blocks.get(&sphere.base).unwrap_or(block);
        let replicate = sphere.cluster.is_some_and(|cluster| cluster.replicate);
        let unavailable = block.unavailable || base_block.unavailable;
        status.access_method = AccessMethod::Vsam;
        status.rls = opened.rls;
        status.availability = if unavailable {
            Availability::Unavailable
        } else {
            Availability::Available
        };
        status.replication = if replicate {
            LogRepStatus::LogReplicate
        } else {
            LogRepStatus::NoLogReplica
        };
        status.lost_locks = match (opened.rls, sphere.has_lost_locks(), status.shunted) {
            (false, ..) => LostLocks::NotApplic,
            (true, false, _) => LostLocks::Intact,
            (true, true, 0) => LostLocks::LostElsewhere,
            (true, true, _) => LostLocks::RecoverLocks,
        };
        status.recovery_source =
            opened.recovery.map(
                |asked| match sphere.cluster.and_then(|cluster| cluster.log) {
                    Some(log) => RecoverySource::Catalog(log),
                    None if base_block.mismatch_allowed => RecoverySource::Mismatch,
                    None => RecoverySource::Definition(asked),
                },
            );
        let bwo;
        (status.recovery, bwo) = match status.recovery_source {
            None => (RecovStatus::Undetermined, false),
            Some(RecoverySource::Mismatch) => (RecovStatus::NotRecoverable, false),
            Some(RecoverySource::Catalog(log)) => (
                log.into(),
                sphere.cluster.is_some_and(|cluster| cluster.bwo),
            ),
            Some(RecoverySource::Definition(asked)) => {
                (asked.recovery.into(), asked.backup == Backup::Dynamic)
            }
        };
        status.backup_type = match status.recovery {
            _ if opened.rls => BackupType::NotApplic,
            RecovStatus::Undetermined => BackupType::Undetermined,
            _ if bwo => BackupType::Dynamic,
            _ => BackupType::Static,
        };
        match status.recovery_source {
            Some(RecoverySource::Definition(FileRecovery {
                recovery: Recovery::All,
                forward_log: Some(log),
                ..
            })) => (status.forward_log, status.log_stream) = (log, self.region.journal_stream(log)),
            source if replicate || source == Some(RecoverySource::Catalog(Log::All)) => {
                status.log_stream = sphere.cluster.and_then(|cluster| cluster.log_stream);
            }
            _ => {}
        }
    }
}

pub(super) fn find_block(region: &Region, dsname: Dsname) -> Result<&NameBlock, Exception> {
    let missing = || {
        format!(
            "{dsname} is not known to {}; INQUIRE DSNAME lists the names that are",
            region.applid
        )
    };
    region
        .blocks
        .get(&dsname)
        .ok_or_else(|| Code::DsnNotFound.because(missing()))
}

/// Why a region cannot use RLS, if it cannot.
pub(super) fn rls_gap(sysplex: &Sysplex, region: &Region) -> Option<QuiesceGap> {
    let system = region.system.and_then(|name| sysplex.site.system(name));
    match (region.rls, system.is_none_or(|system| system.dfsms_rls)) {
        (false, _) => Some(QuiesceGap::RegionWithoutRls),
        (true, false) => Some(QuiesceGap::SystemWithoutRls),
        (true, true) => None,
    }
}

/// What the region knows by itself comes first, since it then has no cause to read the catalog.
pub(super) fn quiesce_gap(
    sysplex: &Sysplex,
    region: &Region,
    block: &NameBlock,
    sphere: Sphere,
) -> Option<QuiesceGap> {
    rls_gap(sysplex, region).or_else(|| match sysplex.cics_object(&block.dsname) {
        _ if block.is_bdam() => Some(QuiesceGap::Bdam),
        _ if sphere.is_migrated() => Some(QuiesceGap::Migrated),
        _ if availability::check_catalog(sysplex).is_err() => Some(QuiesceGap::CatalogUnreadable),
        Some(OpenedObject::Bdam) => Some(QuiesceGap::Bdam),
        Some(_) => None,
        None => Some(QuiesceGap::NotVsam),
    })
}

impl Status {
    pub fn answer(&self, option: DsnameOption) -> Answer<'_> {
        match option {
            DsnameOption::AccessMethod => self.access_method.into(),
            DsnameOption::Availability => self.availability.into(),
            DsnameOption::BackupType => self.backup_type.into(),
            DsnameOption::BaseDsname => Answer::Name(self.base.as_ref().map_or("", Dsname::as_str)),
            DsnameOption::FileCount => Answer::Number(self.file_count),
            DsnameOption::FwdRecovLog => Answer::Number(self.forward_log.into()),
            DsnameOption::FwdRecovLsn => {
                Answer::Name(self.log_stream.as_ref().map_or("", LogStream::as_str))
            }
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
        match self
            .quiesce_gap
            .filter(|_| options.contains(&DsnameOption::QuiesceState))
        {
            Some(QuiesceGap::Migrated) => Code::Migrated,
            Some(QuiesceGap::CatalogUnreadable) => Code::QuiesceStateUnreadable,
            _ if self.base_unreadable && options.contains(&DsnameOption::BaseDsname) => {
                Code::BaseNameUnreadable
            }
            _ => Code::Normal,
        }
    }
}

impl<T: Cvda> From<T> for Answer<'_> {
    fn from(cvda: T) -> Self {
        Self::Cvda {
            word: cvda.word(),
            number: cvda.number(),
            meaning: cvda.meaning(),
        }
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
