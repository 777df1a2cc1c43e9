//! CICS file control: what INQUIRE DSNAME reports, and the commands that change it.

mod authority;
mod browse;
mod cold_start;
mod condition;
mod cvda;
mod dsname;
mod error;
mod event;
mod file;
mod inquire;
mod lists;
mod lost_locks;
mod open;
mod quiesce;
mod rls;
mod selection;
mod server;
mod shunt;
mod shunted;
mod status;

pub use authority::authorize;
pub use browse::Browses;
pub use cold_start::cold_start;
pub use condition::Code;
pub use cvda::{
    AccessMethod, Action, Availability, CvdaValue, LogRepStatus, LostLocks, Object, OpenStatus,
    QuiesceRequest, QuiesceState, RecovStatus, RetLocks, RlsAccess, UowAction, Validity,
};
pub use dsname::{DsnameChange, set_dsnames};
pub use error::{CicsError, DsnameError, FileError, OpenError, RecoveryError, RlsOpenError};
pub use event::{EndedWork, Event, FileId, Resolution};
pub use file::{
    DefinitionChange, FileChange, RecoveryChange, discard_files, set_files, why_open_would_fail,
};
pub use inquire::Inquiry;
pub use lists::{
    DsnameCriterion, FileCriterion, FileStatus, Filter, ShuntedWork, list_dsnames, list_files,
    list_shunted,
};
pub use lost_locks::{finish_lost_locks_recovery, is_used_with_rls};
pub use quiesce::finish_quiesces;
pub use rls::QuiesceStateError;
pub use selection::{Name, Names, Selection, select_regions};
pub use server::{lose_server, regain_server};
pub use shunt::{Requirement, ShuntError, ShuntRequest, shunt};
pub use shunted::{check_retry, end_shunted_work, finish_retries};
pub use status::{Answer, DsnameOption, RecoverySource, Status};
