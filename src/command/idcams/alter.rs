//! ALTER: an entry's name or attributes.

use std::fmt::Display;

use super::alterations::{
    ADDVOLUMES, Asked, INHIBIT, NULLIFY, REMOVEVOLUMES, ROLLIN, UNINHIBIT, read_alterations,
};
use super::cluster_operands::*;
use super::entry_name::read_entry_name;
use super::failures::definition_failure;
use crate::command::language::{
    Args, CommandError, Dialect, Group, Kind, Operand, Spec, is_generic_name, read_generic_name,
};
use crate::command::messages;
use crate::command::reply::{Links, Message, Reply};
use crate::engine::storage::{self, AlterError, DefinitionError};
use crate::engine::{DatasetRef, StorageError, lookup};
use crate::model::{Dsname, EntryKind, MemberName};
use crate::operands::Value;
use crate::session::Session;

const NOT_ALTERED_RC: i32 = 8;

const NAME: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The entry or member. A * stands for one qualifier.",
)
.required();
const NEWNAME: Operand = Operand::keyword(
    "NEWNAME|NEWNM",
    Kind::TsoName,
    "Its new name, with a * if the old one has it.",
);

#[rustfmt::skip]
const OPERANDS: &[Operand] = &[
    NAME, NEWNAME, ADDVOLUMES, REMOVEVOLUMES, SHAREOPTIONS, FREESPACE, BUFFERSPACE, KEYS, RECORDSIZE,
    ERASE, NOERASE, REUSE, NOREUSE, INHIBIT, UNINHIBIT, UNIQUEKEY, NONUNIQUEKEY, UPGRADE, NOUPGRADE,
    UPDATE, NOUPDATE, LOG, LOGSTREAMID, LOGREPLICATE, NOLOGREPLICATE, BWO, LIMIT, SCRATCH, NOSCRATCH,
    EMPTY, NOEMPTY, ROLLIN, STORAGECLASS, MANAGEMENTCLASS, OWNER, TO, FOR, NULLIFY,
];

#[rustfmt::skip]
const IGNORED: &[&str] = &[
    "ACCOUNT|ACCT", "BUFND|BFND", "BUFNI|BFNI", "CATalog", "CCSID", "EXCEPTIONEXIT|EEXT", "FILE",
    "FILEDATA", "FRLOG", "RECLAIMCA", "NORECLAIMCA", "STRNO", "WRITECHECK|WCK", "NOWRITECHECK|NWCK",
];

pub const ALTER: Spec = Spec::new(
    Group::Changes,
    "ALTER",
    "Rename a catalog entry or a member, or change an entry's attributes.",
    alter,
)
.operands(OPERANDS)
.ignoring(IGNORED)
.dialect(Dialect::System)
.lacking(&[
    "TYPE",
    "EXTENDEDADDRESSABLE|EXTADDR",
    "LOCK",
    "UNLOCK",
    "ECSHARING",
    "NOECSHARING",
    "RESUME",
    "SUSPEND",
    "RLSENABLE",
    "RLSQUIESCE",
])
.example("ALTER 'BANK.STANDING' LOG(NONE) SHAREOPTIONS(2 3)");

fn alter(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let asked = read_alterations(args)?;
    let mut reply = Reply::new(0);
    let targets = match args.value(&NAME)? {
        Some(value) if is_generic_name(value) => matching_entries(session, args, value)?,
        _ => {
            let named = args.tso_name(&NAME, session)?;
            let new = args.optional_tso_name(&NEWNAME, session)?;
            if let Some(member) = named.member {
                return rename_member(session, named.dsname, member, new, &asked);
            }
            let name = lookup::absolute_name(session.sysplex(), named)
                .map_err(|error| refusal(named.dsname, error))?;
            let new_name = read_entry_name(session, args, &NEWNAME)?;
            vec![(name, new_name)]
        }
    };
    let actor = session.logon.actor();
    for (name, new_name) in targets {
        let altered = storage::alter(&mut session.shared, actor, name, &asked.alterations);
        let mut rolled_off = altered.map_err(|error| not_altered(name, error, &asked))?;
        if let Some(new_name) = new_name {
            let renamed = storage::rename(&mut session.shared, actor, name, new_name, None);
            rolled_off.extend(renamed.map_err(|error| refusal(name, error))?);
        }
        reply = reply
            .message(Message::system(format!("IDC0531I ENTRY {name} ALTERED")))
            .messages(rolled_off.iter().map(messages::rolled_off))
            .about(Links::dataset(new_name.unwrap_or(name)));
    }
    Ok(reply)
}

/// The entries that a generic name stands for, each with its new name if it is to get one.
fn matching_entries(
    session: &Session,
    args: &Args,
    value: &Value,
) -> Result<Vec<(Dsname, Option<Dsname>)>, CommandError> {
    let prefix = session.user().prefix;
    let old = read_generic_name(value, prefix)?;
    let new = match args.value(&NEWNAME)? {
        Some(value) => read_generic_name(value, prefix)?,
        None => old.clone(),
    };
    let renames = storage::generic_renames(session.sysplex(), &old, &new).map_err(|error| {
        let mut system = messages::idcams(&old, &error);
        system.push(last_message(&old));
        messages::failure(NOT_ALTERED_RC, system, &error)
    })?;
    let mut targets = Vec::new();
    for (name, new_name) in renames {
        if new_name == name {
            targets.push((name, None));
        } else {
            targets.push((name, Some(new_name)));
        }
    }
    Ok(targets)
}

fn rename_member(
    session: &mut Session,
    library: Dsname,
    member: MemberName,
    new: Option<DatasetRef>,
    asked: &Asked,
) -> Result<Reply, CommandError> {
    let new_member = match new {
        Some(new) if new.dsname == library && asked.alterations.is_empty() => new.member,
        _ => None,
    };
    let Some(new_member) = new_member else {
        let reason = format!("a member can only be renamed, with NEWNAME('{library}(name)')");
        return Err(CommandError::invalid(&NEWNAME, reason));
    };
    let actor = session.logon.actor();
    let shared = &mut session.shared;
    if let Err(error) = storage::rename_member(shared, actor, library, None, member, new_member) {
        let mut system = messages::idcams(library, &error);
        system.push(format!("IDC0534I **MEMBER {member} NOT RENAMED"));
        return Err(messages::failure(NOT_ALTERED_RC, system, &error));
    }
    let renamed = Message::system(format!("IDC0535I MEMBER {member} RENAMED"));
    Ok(Reply::new(0)
        .message(renamed)
        .about(Links::dataset(library)))
}

fn last_message(name: impl Display) -> String {
    format!("IDC0532I **ENTRY {name} NOT ALTERED")
}

fn refusal(name: Dsname, cause: StorageError) -> CommandError {
    let error = DefinitionError::Storage(name, cause);
    definition_failure(NOT_ALTERED_RC, &error, last_message(name))
}

fn not_altered(name: Dsname, error: AlterError, asked: &Asked) -> CommandError {
    let (position, kind) = match error {
        AlterError::Refused(error) => {
            return definition_failure(NOT_ALTERED_RC, &error, last_message(name));
        }
        AlterError::NotOfKind { position, kind } => (position, kind),
    };
    let operand = asked.operands[position].name();
    let mut explanation = format!("{name} is an entry of type {kind}, which has no {operand}");
    if matches!(kind, EntryKind::Cluster | EntryKind::AlternateIndex) {
        explanation += "; its data component may";
    }
    let invalid = format!("IDC3190I '{operand}' PARAMETER INVALID WITH ENTRY TYPE");
    CommandError::Failed {
        rc: NOT_ALTERED_RC,
        messages: vec![
            Message::system(invalid),
            Message::system(last_message(name)),
            explanation.into(),
        ],
    }
}
