//! The system's own messages for a failure of the engine. A line in plain words follows them.

use std::fmt::Display;

use super::language::CommandError;
use super::reply::Message;
use crate::engine::knowledge::{self, Subject};
use crate::engine::smf::Violation;
use crate::engine::{StorageError, VsamOpenError};
use crate::model::{Dsname, EntryKind, Level, Sysplex, UserId};
use crate::wording::sentence;

pub fn recalled(name: &Dsname) -> Message {
    Message::system(format!("ARC1000I {name} RECALL PROCESSING ENDED"))
}

pub fn rolled_off(name: &Dsname) -> String {
    format!("{name} rolled off its group")
}

/// Why a pattern has matched nothing.
pub fn nothing_in_level(sysplex: &Sysplex, pattern: &Level) -> String {
    match knowledge::check(sysplex, Subject::Level(pattern.clone())) {
        Ok(()) => format!("Nothing that is cataloged matches {pattern}"),
        Err(unknown) => sentence(&unknown),
    }
}

/// The start of VSAM's message for an open that it refuses.
pub fn iec161i(refusal: VsamOpenError) -> &'static str {
    match refusal {
        VsamOpenError::LostLocks => "IEC161I 006-120",
        VsamOpenError::RetainedLocks(_) => "IEC161I 006-121",
        VsamOpenError::OpenWithRls(..) => "IEC161I 006-122",
        VsamOpenError::ShareOptions(..) => "IEC161I 052-084",
    }
}

/// RACF's message for an access that it refuses.
pub fn ich408i(violation: &Violation) -> Vec<Message> {
    let user = violation.user;
    let group = violation.group.as_ref().map_or("", UserId::as_str);
    let volume = match violation.volser {
        Some(volser) => format!(" VOL({volser})"),
        None => String::new(),
    };
    let mut lines = vec![
        format!("ICH408I USER({user:8}) GROUP({group:8}) NAME({user:20})"),
        format!("  {} CL(DATASET ){volume}", violation.dsname),
        "  INSUFFICIENT ACCESS AUTHORITY".to_owned(),
    ];
    if let Some(profile) = &violation.generic_profile {
        lines.push(format!("  FROM {profile} (G)"));
    }
    lines.push(format!(
        "  ACCESS INTENT({:7})  ACCESS ALLOWED({:7})",
        violation.intent, violation.allowed
    ));
    lines.into_iter().map(Message::broadcast).collect()
}

/// A failure in full: what RACF says if it refused, then a command's own messages, then the reason
/// in plain words.
pub fn explanation(own: impl IntoIterator<Item = Message>, error: &StorageError) -> Vec<Message> {
    let mut lines = match error {
        StorageError::Denied(violation) => ich408i(violation),
        _ => Vec::new(),
    };
    lines.extend(own);
    lines.push(sentence(error).into());
    lines
}

/// The error that ends a command with that [`explanation`], given the system's words to the user.
pub fn failure(
    rc: i32,
    system: impl IntoIterator<Item = String>,
    error: &StorageError,
) -> CommandError {
    let messages = explanation(system.into_iter().map(Message::system), error);
    CommandError::Failed { rc, messages }
}

/// What TSO says when it cannot allocate a data set that it needs; nothing if that was not the
/// trouble.
pub fn not_available(name: impl Display, error: &StorageError) -> Vec<String> {
    match error {
        StorageError::InUse(..) => vec![
            format!("IKJ56225I DATA SET {name} ALREADY IN USE, TRY LATER+"),
            "IKJ56225I DATA SET IS ALLOCATED TO ANOTHER JOB OR USER".to_owned(),
        ],
        StorageError::NotCataloged(_) | StorageError::Catalog(_) => vec![format!(
            "IKJ56228I DATA SET {name} NOT IN CATALOG OR CATALOG CAN NOT BE ACCESSED"
        )],
        StorageError::NotOnVolume(_) | StorageError::UnknownVtoc(_) => vec![format!(
            "IKJ56232I DATA SET {name} NOT ON VOLUME AS INDICATED IN THE CATALOG OR VOL PARAMETER"
        )],
        StorageError::NoSuchVolume(_)
        | StorageError::UnknownVolume(_)
        | StorageError::Offline(_)
        | StorageError::Unmounted(_) => {
            vec![format!(
                "IKJ56221I DATA SET {name} NOT ALLOCATED, VOLUME NOT AVAILABLE+"
            )]
        }
        _ => Vec::new(),
    }
}

/// What IDCAMS says before it gives up on an entry.
pub fn idcams(name: impl Display, error: &StorageError) -> Vec<String> {
    let not_found = format!("IDC3012I ENTRY {name} NOT FOUND");
    let (heading, code) = match error {
        StorageError::NotCataloged(_) | StorageError::NoMatch => {
            (not_found.as_str(), "8 - REASON CODE IS IGG0CLEG-42")
        }
        StorageError::NameTaken(_) => (
            "IDC3013I DUPLICATE DATA SET NAME",
            "8 - REASON CODE IS IGG0CLEH-38",
        ),
        StorageError::Denied(_) => ("IDC3018I SECURITY VERIFICATION FAILED", "56"),
        StorageError::WrongKind(..) => ("IDC3014I CATALOG ERROR", "60"),
        StorageError::Unexpired(_) => ("IDC3014I CATALOG ERROR", "84"),
        _ => return not_available(name, error),
    };
    vec![
        heading.to_owned(),
        format!("IDC3009I ** VSAM CATALOG RETURN CODE IS {code}"),
    ]
}

/// The letter by which IDCAMS tells the type of an entry.
pub fn type_letter(kind: EntryKind) -> char {
    match kind {
        EntryKind::NonVsam => 'A',
        EntryKind::Gdg => 'B',
        EntryKind::Cluster => 'C',
        EntryKind::Data => 'D',
        EntryKind::AlternateIndex => 'G',
        EntryKind::Index => 'I',
        EntryKind::Path => 'R',
        EntryKind::Alias => 'X',
    }
}
