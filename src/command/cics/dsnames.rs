//! The rows of a list of data set names: in plain words, as programs get them, and as CEMT shows
//! them.

use super::cemt::{alert_token, alert_token_if, shortened, token};
use super::response::status_links;
use crate::command::reply::{Cell, blank, columns};
use crate::engine::cics::{
    AccessMethod, Availability, DsnameOption, LostLocks, Object, QuiesceState, QuiesceStateError,
    RecovStatus, RetLocks, Status, Validity,
};
use crate::model::Keyword;

pub struct DsnameRow(pub Status);

impl DsnameRow {
    /// A name is INVALID until an open has checked it against the catalog.
    fn is_unopened(&self) -> bool {
        self.0.validity == Validity::Invalid
    }

    fn is_unavailable(&self) -> bool {
        self.0.availability == Availability::Unavailable
    }

    fn retains_locks(&self) -> bool {
        self.0.retained_locks == RetLocks::Retained
    }

    fn has_lost_locks(&self) -> bool {
        matches!(
            self.0.lost_locks,
            LostLocks::RecoverLocks | LostLocks::LostElsewhere
        )
    }

    fn kind(&self) -> Cell {
        if self.0.access_method == AccessMethod::Bdam {
            AccessMethod::Bdam.into()
        } else if self.0.object == Object::NotApplic {
            Cell::Blank
        } else {
            self.0.object.into()
        }
    }

    fn recovery(&self) -> Cell {
        if self.is_unopened() {
            return "not opened yet".into();
        }
        match self.0.recovery {
            RecovStatus::NotApplic => Cell::Blank,
            RecovStatus::Recoverable => "Backout".into(),
            RecovStatus::NotRecoverable => "None".into(),
            RecovStatus::ForwardRecoverable => "Forward".into(),
            RecovStatus::Undetermined => "Undetermined".into(),
        }
    }

    fn availability(&self) -> Cell {
        match self.0.availability {
            Availability::NotApplic => Cell::Blank,
            Availability::Available => "Avail".into(),
            Availability::Unavailable => alert("Unavail"),
        }
    }

    fn quiesce(&self) -> Cell {
        match self.0.quiesce_state {
            QuiesceState::Unquiesced => "Unquiesced".into(),
            QuiesceState::Quiescing => alert("Quiescing"),
            QuiesceState::Quiesced => alert("Quiesced"),
            QuiesceState::NotApplic => match self.0.quiesce_error {
                Some(QuiesceStateError::Migrated) => "migrated".into(),
                Some(QuiesceStateError::CatalogUnreadable) => alert("I/O error"),
                _ => Cell::Blank,
            },
        }
    }

    fn locks(&self) -> Cell {
        match self.0.lost_locks {
            LostLocks::RecoverLocks => alert("RECOVER"),
            LostLocks::LostElsewhere => alert("LOST"),
            _ if self.retains_locks() => alert("RETAINED"),
            _ => Cell::Blank,
        }
    }

    /// The one thing most worth knowing.
    fn state(&self) -> Cell {
        let status = &self.0;
        // Files stay open while a quiesce is under way, but then the quiesce matters more.
        let shows_as_open =
            status.open_files > 0 && status.quiesce_state != QuiesceState::Quiescing;
        if self.has_lost_locks() || self.retains_locks() {
            self.locks()
        } else if self.is_unavailable() {
            self.availability()
        } else if shows_as_open && status.rls {
            "Open RLS".into()
        } else if shows_as_open {
            "Open".into()
        } else if self.has_quiesce_trouble() {
            self.quiesce()
        } else if self.is_unopened() {
            "not opened".into()
        } else {
            "Closed".into()
        }
    }

    /// Whether it is quiesced or quiescing, or the catalog cannot be read to tell.
    fn has_quiesce_trouble(&self) -> bool {
        match self.0.quiesce_state {
            QuiesceState::Quiesced | QuiesceState::Quiescing => true,
            _ => self.0.quiesce_error == Some(QuiesceStateError::CatalogUnreadable),
        }
    }

    fn locks_token(&self) -> Cell {
        if self.has_lost_locks() {
            alert_token(self.0.lost_locks)
        } else if self.retains_locks() {
            alert_token(RetLocks::Retained)
        } else {
            Cell::Blank
        }
    }

    fn quiesce_token(&self) -> Cell {
        match self.0.quiesce_state {
            QuiesceState::Quiescing => alert(&shortened("BEING QUIESCED")),
            state => alert_token_if(state == QuiesceState::Quiesced, state),
        }
    }
}

fn alert(text: &str) -> Cell {
    Cell::Alert(text.into())
}

columns! {
    "dsnames" for DsnameRow as row, label: row.0.dsname.as_str(), links: status_links(&row.0);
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
    /// How updates are logged: not at all, for backout, or for forward recovery as well. Known
    /// after the first open.
    recovery "Recovery" 14 main => row.recovery(),
    /// Unavail if this region will not open it.
    available "Avail" 7 main => row.availability(),
    /// While it is quiesced no region can open it in RLS mode.
    quiesce "Quiesce" 10 main => row.quiesce(),
    /// RETAINED by this region; LOST, with others to recover them; or lost, with this region to
    /// RECOVER them.
    locks "Locks" 8 main => row.locks(),
    /// The one thing most worth knowing: trouble with locks, a flag or a quiesce, else whether it
    /// is open.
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
    lostlocks "Lostlocks" 12 => Cell::alert_if(row.has_lost_locks(), row.0.lost_locks),
    /// BASE or PATH.
    object "Object" 9 => row.0.object,
    /// The RLS quiesce state, from the catalog.
    quiescestate "Quiescestate" 12 => row.0.quiesce_state,
    /// How updates are logged.
    recovstatus "Recovstatus" 12 => row.0.recovery,
    /// Whether this region retains locks on it.
    retlocks "Retlocks" 10 => Cell::alert_if(row.retains_locks(), row.0.retained_locks),
    /// VALID once an open has checked the name against the catalog.
    validity "Validity" 8 => row.0.validity,
    /// The condition that an inquiry for all options raises.
    condition "Condition" 9 => row.0.code(DsnameOption::ALL).condition(),
    /// Its RESP2.
    resp2 "Resp2" -5 => row.0.code(DsnameOption::ALL).resp2(),
    /// CEMT's token for the access method: Vsa or Bda.
    cemt_access "Acc" 3 => token(row.0.access_method),
    /// CEMT's token for validity: Val or Inv.
    cemt_validity "Val" 3 => token(row.0.validity),
    /// CEMT's token for the object: Bas or Pat.
    cemt_object "Obj" 3 => token(row.0.object),
    /// CEMT's token for recovery: Rec, Fwd, Not or Und.
    cemt_recovery "Rec" 3 => token(row.0.recovery),
    /// CEMT's token for the backup type: Sta, Dyn or Und.
    cemt_backup "Bak" 3 => token(row.0.backup_type),
    /// CEMT's token for locks: Rec or Rem if they are lost, Ret if they are retained.
    cemt_locks "Lck" 3 => row.locks_token(),
    /// CEMT's token for availability: Ava or Una.
    cemt_availability "Ava" 3 => alert_token_if(row.is_unavailable(), row.0.availability),
    /// CEMT's token for the quiesce state: Unq, Qui, or Bei while it is being quiesced.
    cemt_quiesce "Qui" 3 => row.quiesce_token(),
}
