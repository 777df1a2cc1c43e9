//! CICS file control: what INQUIRE DSNAME reports, and the commands that move it.

mod browse;
mod condition;
mod cvda;
mod dsname;
mod file;
mod inquire;
mod locks;
mod open;
mod quiesce;
mod sphere;

pub use browse::Browses;
pub use condition::{Code, Exception};
pub use cvda::*;
pub use dsname::{DsnameChange, set_dsnames};
pub use file::{Definition, FileChange, cold_start, discard_file, set_file};
pub use inquire::{Answer, DsnameOption, Inquiry, QuiesceGap, RecoverySource, Status};
pub use locks::{cure, finish_recovery, retry_obstacle};
pub use quiesce::finish_quiesces;
pub use sphere::{Sphere, base_name};

use crate::model::User;

/// What a command has to tell the operator, or the condition that it raised.
type Outcome = Result<Vec<String>, Exception>;

/// The command security check, which comes before all else.
pub fn authorize(user: &User) -> Result<(), Exception> {
    if user.cics_commands {
        return Ok(());
    }
    Err(Code::NotAuthorized.because(format!(
        "{} may not use CICS system commands; LOGON as another user",
        user.id
    )))
}
