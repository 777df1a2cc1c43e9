//! What IDCAMS says when a function ends early.

use crate::command::language::{CommandError, FAILED_RC};
use crate::command::messages;
use crate::command::reply::{Message, Reply};
use crate::command::storage::abend;
use crate::engine::storage::{DefinitionError, UtilityError};
use crate::engine::{StorageError, VsamOpenError};
use crate::model::Dsname;
use crate::session::Session;
use crate::wording::sentence;

pub const TERMINATED: &str = "IDC3003I FUNCTION TERMINATED. CONDITION CODE IS 12";

/// What VSAM's open returns for an empty cluster, for one that others have open, and for REUSE.
const OPEN_OF_EMPTY: u8 = 160;
const OPEN_NOT_AVAILABLE: u8 = 168;
const OPEN_NOT_REUSABLE: u8 = 232;

pub fn not_defined(error: DefinitionError) -> CommandError {
    definition_failure(FAILED_RC, &error, TERMINATED.to_owned())
}

/// `last` is the message that ends the function.
pub fn definition_failure(rc: i32, error: &DefinitionError, last: String) -> CommandError {
    let mut system = definition_messages(error);
    system.push(last);
    if let DefinitionError::Storage(_, cause) = error {
        return messages::failure(rc, system, cause);
    }
    let mut messages: Vec<Message> = system.into_iter().map(Message::system).collect();
    messages.push(sentence(error).into());
    CommandError::Failed { rc, messages }
}

fn catalog_error(code: u8) -> Vec<String> {
    vec![
        "IDC3014I CATALOG ERROR".to_owned(),
        format!("IDC3009I ** VSAM CATALOG RETURN CODE IS {code}"),
    ]
}

fn definition_messages(error: &DefinitionError) -> Vec<String> {
    const NO_SPACE: u8 = 68;
    const BAD_KEY: u8 = 96;
    const INVALID_REQUEST: u8 = 48;
    let message = match error {
        DefinitionError::SpaceMissing => "IDC3505I INCORRECT SPECIFICATION OF SPACE ALLOCATION",
        DefinitionError::AverageOverMaximum => {
            "IDC3515I AVERAGE RECORD SIZE EXCEEDS MAXIMUM RECORD SIZE"
        }
        DefinitionError::RecordNeedsSpanning => {
            "IDC3522I SPANNED ATTRIBUTE REQUIRED FOR RECORDSIZE GREATER THAN 32761"
        }
        DefinitionError::SpannedRelativeRecords => {
            "IDC3521I SPANNED ATTRIBUTE INVALID FOR A RELATIVE RECORD DATA SET"
        }
        DefinitionError::KeysWithoutIndex => "IDC3226I INCONSISTENT PARAMETERS INVOLVING 'KEYS'",
        DefinitionError::GroupNameTooLong => {
            "IDC3523I GENERATION DATA GROUP NAMES CANNOT EXCEED 35 CHARACTERS"
        }
        DefinitionError::WrongModel => {
            "IDC3501I MODEL ENTYPE IS NOT CONSISTENT WITH THE OBJECT BEING DEFINED"
        }
        DefinitionError::NotEmpty => {
            "IDC3539I KEYS AND/OR RECORDSIZE PARAMETER SPECIFIED FOR NON-EMPTY OBJECT"
        }
        DefinitionError::OutOfRange { value, .. } => {
            let message = format!("IDC3221I CONSTANT '{value}' NOT WITHIN VALUE RANGE");
            return vec![message];
        }
        DefinitionError::KeyOutsideRecord { .. } => return catalog_error(BAD_KEY),
        DefinitionError::LogWithoutStream => return catalog_error(INVALID_REQUEST),
        DefinitionError::Storage(
            _,
            StorageError::NoSpace { .. } | StorageError::NoReportedSpace { .. },
        ) => {
            return catalog_error(NO_SPACE);
        }
        DefinitionError::Storage(name, cause) => return messages::idcams(name, cause),
    };
    vec![message.to_owned()]
}

/// The reply of a utility that could not do its work.
pub fn utility_failure(session: &Session, error: &UtilityError) -> Reply {
    let actor = session.logon.actor();
    let mut own = Vec::new();
    let system = match error {
        UtilityError::OutOfSpace(abend) => {
            let reply = abend::reply(session.sysplex(), actor, abend);
            return reply.message(Message::system(TERMINATED));
        }
        UtilityError::Open(name, cause) => {
            own = abend::open_messages(session.sysplex(), actor, name, cause);
            open_failure(name, cause)
        }
        UtilityError::NoDd(ddname) => vec![
            format!("IDC3300I ERROR OPENING {ddname}"),
            "IDC3304I ** JCL STATEMENT MISSING".to_owned(),
        ],
        UtilityError::NoDataset(ddname) => vec![format!("IDC3300I ERROR OPENING {ddname}")],
        UtilityError::NeverLoaded(name) => vsam_open_failure(name, OPEN_OF_EMPTY),
        UtilityError::NotReusable(name) => vsam_open_failure(name, OPEN_NOT_REUSABLE),
        UtilityError::WrongBound => {
            vec!["IDC3311I ** TYPE OF POSITIONING NOT SUPPORTED".to_owned()]
        }
        UtilityError::KeyTooLong(_) => {
            vec!["IDC3310I ** KEY SUPPLIED IS LONGER THAN KEY LENGTH OF DATA SET".to_owned()]
        }
        UtilityError::NotAlternateIndex(name) => vec![format!("IDC2640I {name} NOT AN AIX")],
        UtilityError::NotRelated { index, .. } => {
            vec![format!("IDC2642I {index} NOT RELATED TO BASE")]
        }
    };
    own.extend(system.into_iter().map(Message::system));
    own.push(Message::system(TERMINATED));
    let reply = Reply::new(FAILED_RC);
    match error {
        UtilityError::Open(_, cause) => reply.messages(messages::explanation(own, cause)),
        _ => reply.messages(own).message(sentence(error)),
    }
}

fn open_failure(name: &Dsname, cause: &StorageError) -> Vec<String> {
    match cause {
        StorageError::Vsam(VsamOpenError::ShareOptions(..) | VsamOpenError::OpenWithRls(..)) => {
            vsam_open_failure(name, OPEN_NOT_AVAILABLE)
        }
        // These fail in allocation, before there is anything to open.
        StorageError::InUse(..) | StorageError::NotCataloged(_) | StorageError::Catalog(_) => {
            Vec::new()
        }
        _ => vec![format!("IDC3300I ERROR OPENING {name}")],
    }
}

fn vsam_open_failure(name: &Dsname, code: u8) -> Vec<String> {
    vec![
        format!("IDC3300I ERROR OPENING {name}"),
        format!("IDC3351I ** VSAM OPEN RETURN CODE IS {code}"),
    ]
}
