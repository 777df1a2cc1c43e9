//! TSO's messages for a failure of dynamic allocation.

use crate::command::language::{CommandError, FAILED_RC};
use crate::command::messages;
use crate::engine::StorageError;
use crate::engine::storage::DdError;

/// What could not be done.
#[derive(Clone, Copy)]
pub enum Verb {
    Allocated,
    Freed,
}

pub fn failure(verb: Verb, error: &DdError) -> CommandError {
    messages::failure(FAILED_RC, own_messages(verb, error), error.cause())
}

fn own_messages(verb: Verb, error: &DdError) -> Vec<String> {
    if let DdError::Dataset(name, cause) = error
        && is_in_use_or_not_found(cause)
    {
        // These read the same for every TSO command that needs a data set.
        return messages::not_available(name, cause);
    }
    let subject = match error {
        DdError::Dataset(name, _) => format!("DATA SET {name}"),
        DdError::Dd(ddname, _) => format!("FILE {ddname}"),
        DdError::System(_) => "FILE".to_owned(),
    };
    let participle = match verb {
        Verb::Allocated => "ALLOCATED",
        Verb::Freed => "FREED",
    };
    let (id, reason) = id_and_reason(error.cause());
    let mut lines = vec![format!("{id} {subject} NOT {participle}, {reason}")];
    if let Some(detail) = second_level(error.cause()) {
        lines.push(format!("{id} {detail}"));
    }
    lines
}

fn is_in_use_or_not_found(cause: &StorageError) -> bool {
    matches!(
        cause,
        StorageError::InUse(..)
            | StorageError::NotCataloged(_)
            | StorageError::Catalog(_)
            | StorageError::NotOnVolume(_)
            | StorageError::UnknownVtoc(_)
    )
}

/// What TSO adds when it is asked about a message that ends in a plus sign.
fn second_level(cause: &StorageError) -> Option<String> {
    match cause {
        StorageError::DuplicateOnVolume(volser) => {
            Some(format!("DUPLICATE DATA SET NAME ON VOLUME {volser}"))
        }
        StorageError::VtocFull(volser) => Some(format!("VOLUME {volser} VTOC IS FULL")),
        StorageError::NameTaken(_) => Some(
            "DATA SET NAME CONFLICTS WITH EXISTING DATA SET NAME OR USER IS NOT AUTHORIZED TO \
             PERFORM THE OPERATION."
                .to_owned(),
        ),
        _ => None,
    }
}

fn id_and_reason(cause: &StorageError) -> (&'static str, &'static str) {
    match cause {
        StorageError::DuplicateOnVolume(_) | StorageError::VtocFull(_) => {
            ("IKJ56229I", "DADSM ERROR+")
        }
        StorageError::TemporaryTaken(_) => {
            ("IKJ56248I", "REQUESTED AS NEW BUT CURRENTLY ALLOCATED")
        }
        StorageError::DdnameTaken(_) => ("IKJ56246I", "FILE IN USE"),
        StorageError::DdnameReserved(_) => ("IKJ56236I", "FILENAME RESTRICTED"),
        StorageError::DdOpen(_) => ("IKJ56861I", "DATA SET IS OPEN"),
        StorageError::NotAllocated => ("IKJ56247I", "IS NOT ALLOCATED"),
        StorageError::SharedDelete => (
            "IKJ56860I",
            "DELETE DISPOSITION INVALID FOR DATA SET ALLOCATED AS SHARED",
        ),
        StorageError::NoSpace { .. } | StorageError::NoReportedSpace { .. } => {
            ("IKJ56245I", "NOT ENOUGH SPACE ON VOLUMES+")
        }
        StorageError::DirectoryTooLarge => ("IKJ56244I", "DIRECTORY LARGER THAN PRIMARY QUANTITY"),
        StorageError::NoVolume | StorageError::NoKnownVolume => ("IKJ56241I", "NO UNIT AVAILABLE"),
        StorageError::NoSuchVolume(_)
        | StorageError::UnknownVolume(_)
        | StorageError::Offline(_)
        | StorageError::SmsDisabled(_)
        | StorageError::NoNewSpace(_)
        | StorageError::Unmounted(_) => ("IKJ56221I", "VOLUME NOT AVAILABLE+"),
        StorageError::NameTaken(_) => ("IKJ56229I", "CATALOG ERROR+"),
        StorageError::Denied(_) | StorageError::Down(_) => ("IKJ56893I", "REQUEST REFUSED"),
        _ => ("IKJ56231I", "SYSTEM OR INSTALLATION ERROR+"),
    }
}
