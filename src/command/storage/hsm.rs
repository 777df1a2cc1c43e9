//! HMIGRATE and HRECALL: the requests to DFSMShsm.

use crate::command::language::{Args, CommandError, FAILED_RC, Group, Kind, Operand, Spec};
use crate::command::messages;
use crate::command::reply::{Message, Reply};
use crate::engine::{DatasetRef, StorageError, lookup, storage};
use crate::model::{Dsname, Migration, Subsystem};
use crate::session::Session;

const NAMES: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set; several go in parentheses.",
)
.required();
const LEVEL2: Operand = Operand::flag(
    "ML2|MIGRATIONLEVEL2",
    "To tape, and not to level 1 on disk.",
);
const WAIT: Operand = Operand::flag(
    "WAIT",
    "It has no effect, since the work always finishes at once.",
)
.choice("Wait");
const NOWAIT: Operand = Operand::flag("NOWAIT", "It has no effect either.").choice("Wait");

pub const HMIGRATE: Spec = Spec::new(
    Group::Changes,
    "HMIGrate",
    "Migrate data sets, which frees their space.",
    hmigrate,
)
.operands(&[NAMES, LEVEL2, WAIT, NOWAIT])
.example("HMIGRATE 'PAY.HISTORY' ML2");
pub const HRECALL: Spec = Spec::new(
    Group::Changes,
    "HRECall",
    "Bring migrated data sets back to disk.",
    hrecall,
)
.operands(&[NAMES, WAIT, NOWAIT])
.example("HRECALL 'PAY.YEAREND.Y2024'");

/// DFSMShsm numbers its messages by function: ARC11nnI for a recall and ARC12nnI for a migration,
/// where nn is the return code.
const RECALL_SERIES: u8 = 11;
const MIGRATION_SERIES: u8 = 12;

#[derive(Clone, Copy)]
enum Function {
    Migrate(Migration),
    Recall,
}

fn hmigrate(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let level = if args.has(&LEVEL2) {
        Migration::Level2
    } else {
        Migration::Level1
    };
    request(session, args, Function::Migrate(level))
}

fn hrecall(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    request(session, args, Function::Recall)
}

fn request(session: &mut Session, args: &Args, function: Function) -> Result<Reply, CommandError> {
    let mut reply = Reply::new(0);
    for named in args.tso_names(&NAMES, session)? {
        if named.member.is_some() {
            let reason = "DFSMShsm works on whole data sets, not on members";
            return Err(CommandError::invalid(&NAMES, reason));
        }
        let name = function
            .perform(session, named)
            .map_err(|error| function.failure(&named.dsname, &error))?;
        let ended = format!("ARC1000I {name} {} PROCESSING ENDED", function.word());
        reply = reply.message(Message::system(ended));
        reply.links.dsname = Some(name);
    }
    Ok(reply)
}

impl Function {
    /// Returns the name that was worked on, which for VSAM is that of the base cluster.
    fn perform(self, session: &mut Session, named: DatasetRef) -> Result<Dsname, StorageError> {
        let actor = session.logon.actor();
        let name = lookup::absolute_name(session.sysplex(), named)?;
        match self {
            Self::Migrate(level) => storage::migrate(&mut session.shared, actor, &name, level),
            Self::Recall => storage::recall_on_command(&mut session.shared, actor, &name),
        }
    }

    fn word(self) -> &'static str {
        match self {
            Self::Migrate(_) => "MIGRATE",
            Self::Recall => "RECALL",
        }
    }

    fn failure(self, name: &Dsname, error: &StorageError) -> CommandError {
        if *error == StorageError::Down(Subsystem::Hsm) {
            let own = "ARC0050A DFSMSHSM IS NOT ACTIVE".to_owned();
            return messages::failure(FAILED_RC, [own], error);
        }
        let (series, code) = match self {
            Self::Migrate(_) => (MIGRATION_SERIES, migration_code(error)),
            Self::Recall => (RECALL_SERIES, recall_code(error)),
        };
        let own = [
            format!(
                "ARC1001I {name} {} FAILED, RC={code:04}, REAS=0000",
                self.word()
            ),
            format!("ARC{series}{code:02}I {}", text_of_code(code)),
        ];
        messages::failure(FAILED_RC, own, error)
    }
}

/// DFSMShsm's return code for a migration that fails. `text_of_code` says what each means.
fn migration_code(error: &StorageError) -> u8 {
    match error {
        StorageError::NotCataloged(_) | StorageError::Catalog(_) => 30,
        StorageError::InUse(..) => 19,
        StorageError::Denied(_) => 39,
        StorageError::Unmovable => 99,
        _ => 45,
    }
}

/// The same for a recall.
fn recall_code(error: &StorageError) -> u8 {
    match error {
        StorageError::NotMigrated | StorageError::NotCataloged(_) => 2,
        StorageError::Catalog(_) => 14,
        StorageError::NoSpace { .. }
        | StorageError::NoReportedSpace { .. }
        | StorageError::VtocFull(_) => 24,
        StorageError::Denied(_) => 39,
        _ => 4,
    }
}

fn text_of_code(code: u8) -> &'static str {
    match code {
        2 => "DATA SET IS NOT MIGRATED",
        4 => "NO VOLUME AVAILABLE",
        14 | 30 => "CATALOG LOCATE ERROR",
        19 => "DATA SET IN USE BY ANOTHER USER OR JOB",
        24 => "NO SPACE ON THE VOLUME",
        39 => "RACF PROTECTED DATA SET",
        99 => "UNSUPPORTED DATA SET FOR MIGRATION",
        _ => "DATA SET NOT ELIGIBLE FOR MIGRATION",
    }
}
