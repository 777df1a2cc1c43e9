//! The list of a region's data set names: as programs get it, in plain words, and as CEMT shows it.

use rayon::prelude::*;

use super::response::links;
use super::scope::{Filter, Names, Scope, token};
use crate::command::{Args, Cell, CommandError, Table, blank, columns};
use crate::engine::cics::{
    AccessMethod, Availability, BackupType, DsnameOption, Inquiry, LogRepStatus, LostLocks, Object,
    QuiesceGap, QuiesceState, RecovStatus, RetLocks, Status, Validity,
};
use crate::model::{Dsname, Keyword, Region, Sysplex};

pub struct DsnameRow(Status);

pub fn list(
    sysplex: &Sysplex,
    scope: &Scope,
    names: &Names<Dsname>,
    args: &Args,
) -> Result<Table, CommandError> {
    let values = [
        AccessMethod::WORDS,
        Validity::WORDS,
        Object::WORDS,
        RecovStatus::WORDS,
        BackupType::WORDS,
        Availability::WORDS,
        LostLocks::WORDS,
        RetLocks::WORDS,
        QuiesceState::WORDS,
        LogRepStatus::WORDS,
    ];
    let filter = Filter::read::<DsnameRow>(args, &values)?;
    let rows_of = |region: &Region| {
        let inquiry = Inquiry::new(sysplex, region);
        let rows = names
            .among(&region.blocks)
            .map(|block| DsnameRow(inquiry.status(block)));
        rows.filter(|row| filter.admits(row)).collect::<Vec<_>>()
    };
    let mut rows: Vec<DsnameRow> = scope.regions.par_iter().flat_map_iter(rows_of).collect();
    rows.par_sort_by(|a, b| a.0.dsname.cmp(&b.0.dsname));
    Ok(Table::new(scope.subject(), rows))
}

impl DsnameRow {
    fn is_unopened(&self) -> bool {
        self.0.validity == Validity::Invalid
    }

    fn is_unavailable(&self) -> bool {
        self.0.availability == Availability::Unavailable
    }

    fn is_retained(&self) -> bool {
        self.0.retained_locks == RetLocks::Retained
    }

    fn is_lost(&self) -> bool {
        matches!(
            self.0.lost_locks,
            LostLocks::RecoverLocks | LostLocks::LostElsewhere
        )
    }

    fn kind(&self) -> Cell {
        match (self.0.access_method, self.0.object) {
            (AccessMethod::Bdam, _) => AccessMethod::Bdam.into(),
            (_, Object::NotApplic) => Cell::Blank,
            (_, object) => object.into(),
        }
    }

    fn recovery(&self) -> Option<&'static str> {
        Some(match self.0.recovery {
            _ if self.is_unopened() => "not opened yet",
            RecovStatus::NotApplic => return None,
            RecovStatus::Recoverable => "Backout",
            RecovStatus::NotRecoverable => "None",
            RecovStatus::ForwardRecoverable => "Forward",
            RecovStatus::Undetermined => "Undetermined",
        })
    }

    fn quiesce(&self) -> Cell {
        match (self.0.quiesce_state, self.0.quiesce_gap) {
            (QuiesceState::Unquiesced, _) => "Unquiesced".into(),
            (QuiesceState::Quiescing, _) => Cell::alert_if(true, "Quiescing"),
            (QuiesceState::Quiesced, _) => Cell::alert_if(true, "Quiesced"),
            (_, Some(QuiesceGap::Migrated)) => "migrated".into(),
            (_, Some(QuiesceGap::CatalogUnreadable)) => Cell::alert_if(true, "I/O error"),
            _ => Cell::Blank,
        }
    }

    fn locks(&self) -> Option<Cell> {
        let word = match self.0.lost_locks {
            LostLocks::RecoverLocks => "RECOVER",
            LostLocks::LostElsewhere => "LOST",
            _ if self.is_retained() => "RETAINED",
            _ => return None,
        };
        Some(Cell::alert_if(true, word))
    }

    /// The one thing most worth knowing.
    fn state(&self) -> Cell {
        self.locks().unwrap_or_else(|| match self.quiesce() {
            _ if self.is_unavailable() => Cell::alert_if(true, "Unavail"),
            _ if self.0.open_files > 0 && self.0.quiesce_state != QuiesceState::Quiescing => {
                if self.0.rls { "Open RLS" } else { "Open" }.into()
            }
            alert @ Cell::Alert(_) => alert,
            _ if self.is_unopened() => "not opened".into(),
            _ => "Closed".into(),
        })
    }
}

columns! {
    "dsnames" for DsnameRow as row, label: row.0.dsname.as_str(), links: links(&row.0);
    /// The data set's name.
    name "Data Set Name" 44 main => row.0.dsname,
    /// The region that gives these answers.
    region "Region" 8 main => row.0.region,
    /// How many installed files refer to it, open or not.
    filecount "Files" -5 main => row.0.file_count,
    /// How many of those files are open.
    open_files "Open" -4 => row.0.open_files,
    /// BASE holds records, PATH leads to a base, and BDAM is not VSAM.
    kind "Obj" 4 main => row.kind(),
    /// How updates are logged: not at all, for backout, or for forward recovery as well. Known after the first open.
    recovery "Recovery" 14 main => blank(row.recovery()),
    /// Unavail if this region will not open it.
    available "Avail" 7 main => match row.0.availability {
        Availability::NotApplic => Cell::Blank,
        Availability::Available => "Avail".into(),
        Availability::Unavailable => Cell::alert_if(true, "Unavail"),
    },
    /// While it is quiesced no region can open it in RLS mode.
    quiesce "Quiesce" 10 main => row.quiesce(),
    /// RETAINED by this region; LOST, with others to recover them; or lost, with this region to RECOVER them.
    locks "Locks" 8 main => blank(row.locks()),
    /// The one thing most worth knowing: trouble with locks, a flag or a quiesce, else whether it is open.
    state "State" 10 => row.state(),
    /// VSAM or BDAM.
    accessmethod "Accessmethod" 12 => row.0.access_method,
    /// The region's own flag: AVAILABLE or UNAVAILABLE.
    availability "Availability" 12 => Cell::alert_if(row.is_unavailable(), row.0.availability),
    /// DYNAMIC if it can be backed up while open, else STATIC. NOTAPPLIC under RLS.
    backuptype "Backuptype" 12 => row.0.backup_type,
    /// The base cluster of a path, or a base's own name.
    basedsname "Basedsname" 44 => blank(row.0.base),
    /// The forward recovery journal, where a file definition gave it; else 0.
    fwdrecovlog "Frlog" -5 => row.0.forward_log,
    /// The log stream for forward recovery or replication.
    fwdrecovlsn "Fwdrecovlsn" 26 => blank(row.0.log_stream),
    /// Whether updates are logged for replication.
    logrepstatus "Logrepstatus" 12 => row.0.replication,
    /// Whether its RLS locks are lost, and whether this region has recovery to do.
    lostlocks "Lostlocks" 12 => Cell::alert_if(row.is_lost(), row.0.lost_locks),
    /// BASE or PATH.
    object "Object" 9 => row.0.object,
    /// The RLS quiesce state, from the catalog.
    quiescestate "Quiescestate" 12 => row.0.quiesce_state,
    /// How updates are logged.
    recovstatus "Recovstatus" 12 => row.0.recovery,
    /// Whether this region retains locks on it.
    retlocks "Retlocks" 10 => Cell::alert_if(row.is_retained(), row.0.retained_locks),
    /// VALID once an open has checked the name against the catalog.
    validity "Validity" 8 => row.0.validity,
    /// The condition that an inquiry for all options raises.
    condition "Condition" 9 => row.0.code(DsnameOption::ALL).parts().0,
    /// Its RESP2.
    resp2 "Resp2" -5 => row.0.code(DsnameOption::ALL).parts().1,
    /// CEMT's token for the access method: Vsa or Bda.
    cemt_access "Acc" 3 => token(row.0.access_method.word(), false),
    /// CEMT's token for validity: Val or Inv.
    cemt_validity "Val" 3 => token(row.0.validity.word(), false),
    /// CEMT's token for the object: Bas or Pat.
    cemt_object "Obj" 3 => token(row.0.object.word(), false),
    /// CEMT's token for recovery: Rec, Fwd, Not or Und.
    cemt_recovery "Rec" 3 => token(row.0.recovery.word(), false),
    /// CEMT's token for the backup type: Sta, Dyn or Und.
    cemt_backup "Bak" 3 => token(row.0.backup_type.word(), false),
    /// CEMT's token for locks: Rec or Rem if they are lost, Ret if they are retained.
    cemt_locks "Lck" 3 => match row.is_lost() {
        true => token(row.0.lost_locks.word(), true),
        false => blank(row.is_retained().then(|| token(RetLocks::Retained.word(), true))),
    },
    /// CEMT's token for availability: Ava or Una.
    cemt_availability "Ava" 3 => token(row.0.availability.word(), row.is_unavailable()),
    /// CEMT's token for the quiesce state: Unq, Qui, or Bei while it is being quiesced.
    cemt_quiesce "Qui" 3 => match row.0.quiesce_state {
        QuiesceState::Quiescing => token("BEING QUIESCED", true),
        state => token(state.word(), state == QuiesceState::Quiesced),
    },
}
