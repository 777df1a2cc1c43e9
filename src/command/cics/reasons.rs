//! Why each option of INQUIRE DSNAME has its value, in a sentence. EXPLAIN puts it after the
//! sentence that says what the value means, so it may refer back to that one.

use super::events::with_commas;
use crate::engine::cics::{
    AccessMethod, Availability, DsnameOption, LogRepStatus, LostLocks, Object, QuiesceState,
    QuiesceStateError, RecoverySource, RetLocks, Status, Validity,
};
use crate::engine::sphere::Sphere;
use crate::model::Applid;
use crate::wording::counted;

pub struct Reasons<'a> {
    pub status: &'a Status,
    pub sphere: Sphere<'a>,
}

impl Reasons<'_> {
    pub fn of(&self, option: DsnameOption) -> String {
        let status = self.status;
        // The order matters: each `_ if` arm answers for all the options below it.
        match option {
            DsnameOption::FileCount => self.file_count(),
            DsnameOption::QuiesceState => self.quiesce_state(),
            DsnameOption::Validity => self.validity().into(),
            _ if status.validity == Validity::Invalid => {
                format!("Not known until {} opens a file on it.", status.region)
            }
            DsnameOption::AccessMethod => "The open found it so.".into(),
            DsnameOption::RetLocks => self.retained_locks(),
            _ if status.access_method == AccessMethod::Bdam => {
                "This is for VSAM only, and the data set is BDAM.".into()
            }
            DsnameOption::Availability => self.availability().into(),
            DsnameOption::BaseDsname => self.base_name().into(),
            DsnameOption::Object => "The catalog entry says so.".into(),
            DsnameOption::BackupType | DsnameOption::RecovStatus if self.is_path() => {
                format!("A path has none of its own; see {}.", self.sphere.base)
            }
            DsnameOption::BackupType => self.backup_type(),
            DsnameOption::RecovStatus => self.recovery(),
            DsnameOption::FwdRecovLog => self.journal().into(),
            DsnameOption::FwdRecovLsn => self.log_stream().into(),
            DsnameOption::LogRepStatus => self.replication().into(),
            DsnameOption::LostLocks => self.lost_locks(),
        }
    }

    fn is_path(&self) -> bool {
        self.status.object == Object::Path
    }

    fn file_count(&self) -> String {
        let status = self.status;
        let files = counted(status.file_count as usize, "file");
        let open = status.open_files;
        format!("{} has {files} on this name, {open} open.", status.region)
    }

    fn validity(&self) -> &'static str {
        match self.status.validity {
            Validity::Valid => "An open did that.",
            Validity::Invalid => "The first open that succeeds does that.",
        }
    }

    fn availability(&self) -> &'static str {
        if self.status.availability == Availability::Unavailable {
            "SET DSNAME UNAVAILABLE marked it, in this region only."
        } else {
            "Nobody has marked it unavailable here; the catalog may still refuse."
        }
    }

    fn base_name(&self) -> &'static str {
        if self.status.base_unreadable {
            "The catalog cannot be read for it: IOERR, RESP2 49."
        } else if self.is_path() {
            "The base cluster that the path leads to."
        } else {
            "It is not a path, so this is its own name."
        }
    }

    fn journal(&self) -> &'static str {
        if self.status.forward_log > 0 {
            "The journal that the file definition names."
        } else if self.status.log_stream.is_some() {
            "The catalog names a stream, not a journal."
        } else {
            "No journal is used for forward recovery."
        }
    }

    fn log_stream(&self) -> &'static str {
        if self.status.forward_log > 0 {
            "Made from the region's user, its applid and the journal's name."
        } else if self.status.log_stream.is_some() {
            "The LOGSTREAMID in the catalog."
        } else {
            "No stream is named for forward recovery or replication."
        }
    }

    fn replication(&self) -> &'static str {
        if self.status.replication == LogRepStatus::LogReplicate {
            "The catalog has LOGREPLICATE."
        } else {
            "The catalog does not ask for it."
        }
    }

    fn quiesce_state(&self) -> String {
        if let Some(error) = self.status.quiesce_error {
            return no_quiesce_state(self.status.region, error);
        }
        if self.status.quiesce_state == QuiesceState::Quiesced {
            return "The catalog has the flag until SET DSNAME UNQUIESCED.".into();
        }
        if self.status.quiesce_state == QuiesceState::Quiescing {
            return "This region asked with NOWAIT; ADVANCE lets it finish.".into();
        }
        match self.sphere.quiescing_region() {
            Some(other) => format!(
                "{} is quiescing it, which only that region sees.",
                other.applid
            ),
            None => "The catalog has no quiesce flag.".into(),
        }
    }

    fn backup_type(&self) -> String {
        if self.status.rls {
            return "It was opened in RLS mode, where only the catalog tells of backups.".into();
        }
        match self.status.recovery_source {
            RecoverySource::NoUpdater | RecoverySource::TablesOnly => {
                "Its recovery is undetermined too.".into()
            }
            RecoverySource::Catalog(_) => {
                "The catalog defines LOG, so its BWO attribute decides.".into()
            }
            RecoverySource::Definition(definition) => {
                format!("The file definition has BACKUPTYPE({}).", definition.backup)
            }
            RecoverySource::Mismatch => {
                "Backup while open needs recovery that can be relied on.".into()
            }
        }
    }

    fn recovery(&self) -> String {
        match self.status.recovery_source {
            RecoverySource::NoUpdater => {
                "The catalog has no LOG, and no file has opened it for update.".into()
            }
            RecoverySource::TablesOnly => String::from(
                "Only user or CF data tables have opened it, and their recovery is their own.",
            ),
            RecoverySource::Catalog(log) => {
                format!("The open found LOG({log}) in the catalog, which beats any file's.")
            }
            RecoverySource::Definition(definition) => format!(
                "The catalog has no LOG, and the first file to update it had RECOVERY({}).",
                definition.recovery
            ),
            RecoverySource::Mismatch => String::from(
                "XFCNREC let files that disagree on backout open; REMOVE or a cold start clears \
                 that.",
            ),
        }
    }

    fn lost_locks(&self) -> String {
        match self.status.lost_locks {
            LostLocks::NotApplic => {
                "Only RLS locks can be lost, and it was opened without RLS.".into()
            }
            LostLocks::Intact => "The lock structure has not failed.".into(),
            LostLocks::RecoverLocks => "Its shunted work must be resolved first.".into(),
            LostLocks::LostElsewhere => match self.other_retainers() {
                Some(others) => format!("Recovery waits for {others}."),
                None => "No region has; ADVANCE lets recovery finish.".into(),
            },
        }
    }

    fn retained_locks(&self) -> String {
        let shunted = self.status.shunted;
        if self.status.retained_locks == RetLocks::Retained {
            return format!("It has {} of work.", counted(shunted, "shunted unit"));
        }
        if shunted > 0 {
            return "Its shunted work is being retried just now.".into();
        }
        match self.other_retainers() {
            Some(others) => format!("But {others} does: each region reports only its own."),
            None => "Nor does any other.".into(),
        }
    }

    /// The other regions that retain locks on it, with commas between them; `None` if none does.
    fn other_retainers(&self) -> Option<String> {
        let retainers = self.sphere.retainers();
        let mut applids: Vec<Applid> = retainers.map(|region| region.applid).collect();
        applids.retain(|&applid| applid != self.status.region);
        if applids.is_empty() {
            return None;
        }
        Some(with_commas(&applids))
    }
}

fn no_quiesce_state(applid: Applid, error: QuiesceStateError) -> String {
    let reason = match error {
        QuiesceStateError::RegionWithoutRls => return format!("{applid} runs with RLS=NO."),
        QuiesceStateError::SystemWithoutRls => "This level of DFSMS does not support RLS.",
        QuiesceStateError::Bdam => "A BDAM data set cannot be quiesced.",
        QuiesceStateError::Migrated => "It is migrated, so asking for this gives IOERR, RESP2 48.",
        QuiesceStateError::CatalogUnreadable => "The catalog cannot be read: IOERR, RESP2 40.",
        QuiesceStateError::NotVsam => "The catalog has no cluster or path of this name.",
    };
    reason.to_owned()
}
