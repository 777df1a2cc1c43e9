//! DELETE, of data sets, catalog entries and members.

use std::fmt::Display;

use crate::command::language::{
    Args, CommandError, Dialect, Group, Kind, Operand, Spec, is_generic_name, read_generic_name,
    read_member_pattern,
};
use crate::command::messages;
use crate::command::reply::{Message, Reply};
use crate::engine::storage::{self, DeleteRequest, Deleted};
use crate::engine::{DatasetRef, StorageError, lookup};
use crate::model::{EntryKind, Level, VsamKind, Wildcard};
use crate::operands::Value;
use crate::session::Session;

const NOT_DELETED_RC: i32 = 8;

const fn entry_type(word: &'static str, help: &'static str) -> Operand {
    Operand::flag(word, help).choice("Entry type")
}

const NAMES: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set, entry or member; several go in parentheses. A * stands for one qualifier, and LIB(A*) for some members.",
)
.required();
const VOLUME: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "The volume that holds it, for a data set that the catalog does not lead to.",
)
.locates();
const SCRATCH: Operand = Operand::flag(
    "SCRatch",
    "Remove the data set from its volumes too. The default.",
)
.choice("Scratch");
const NOSCRATCH: Operand =
    Operand::flag("NOSCRatch|NSCR", "Remove only the catalog entry.").choice("Scratch");
const PURGE: Operand = Operand::flag("PURge|PRG", "Delete it although it has not expired.");
const FORCE: Operand = Operand::flag("FORCE|FRC", "Delete a GDG base with its generations.");
const MASK: Operand = Operand::flag(
    "MASK",
    "In the name, % is any character, * any run of them, and ** any number of qualifiers.",
);
const NONVSAM: Operand = entry_type("NONVSAM|NVSAM", "Only if it is a non-VSAM data set.");
const CLUSTER: Operand = entry_type("CLuster", "Only if it is a cluster.");
const AIX: Operand = entry_type("AIX|ALTERNATEINDEX", "Only if it is an alternate index.");
const PATH: Operand = entry_type("PATH", "Only if it is a path.");
const GDG: Operand = entry_type("GDG|GENERATIONDATAGROUP", "Only if it is a GDG base.");
const ALIAS: Operand = entry_type("ALIAS", "Only if it is an alias.");
const USERCATALOG: Operand = entry_type(
    "USERCATALOG|UCAT",
    "It is a user catalog, which must have no entries.",
);
const PAGESPACE: Operand = entry_type("PAGESPACE|PGSPC", "It is a page space.");
const SYSTEM_CLUSTERS: [(Operand, VsamKind); 2] = [
    (USERCATALOG, VsamKind::UserCatalog),
    (PAGESPACE, VsamKind::PageSpace),
];
const KINDS: [(Operand, EntryKind); 6] = [
    (NONVSAM, EntryKind::NonVsam),
    (CLUSTER, EntryKind::Cluster),
    (AIX, EntryKind::AlternateIndex),
    (PATH, EntryKind::Path),
    (GDG, EntryKind::Gdg),
    (ALIAS, EntryKind::Alias),
];

pub const DELETE: Spec = Spec::new(
    Group::Changes,
    "DELete",
    "Delete a data set, a member, or a cluster with all its parts.",
    delete,
)
.operands(&[
    NAMES,
    VOLUME,
    SCRATCH,
    NOSCRATCH,
    PURGE,
    FORCE,
    MASK,
    NONVSAM,
    CLUSTER,
    AIX,
    PATH,
    GDG,
    ALIAS,
    USERCATALOG,
    PAGESPACE,
])
.ignoring(&[
    "CATalog",
    "ERASe",
    "NOERASe|NERAS",
    "FILE",
    "NOFORCE|NFRC",
    "NOMASK",
    "NOPURge|NPRG",
    "RECOVERY|RCVRY",
    "NORECOVERY|NRCVRY",
])
.dialect(Dialect::System)
.lacking(&[
    "VVR",
    "NVR",
    "TRUENAME|TNAME",
    "LIBRARYENTRY|LIBENT",
    "VOLUMEENTRY|VOLENT",
])
.example("DELETE 'PAY.TEMP.RERUN' NOSCRATCH")
.deletes();

fn delete(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let request = DeleteRequest {
        volume: args.get(&VOLUME)?,
        kind: args.chosen(&KINDS),
        system_cluster: args.chosen(&SYSTEM_CLUSTERS),
        is_disposition: false,
        keep_data: args.has(&NOSCRATCH),
        purge: args.has(&PURGE),
        force: args.has(&FORCE),
    };
    let mut deleted = Vec::new();
    let values = args.values(&NAMES);
    for value in values {
        if is_generic_name(value) {
            let pattern = read_pattern(session, args, value)?;
            let result = delete_matching(session, &pattern, request);
            deleted.extend(result.map_err(|error| error.among(values.len()))?);
            continue;
        }
        let (named, members) = read_member_pattern(value, session.user().prefix)?;
        let result = delete_named(session, named, members.as_ref(), request);
        deleted.extend(result.map_err(|error| not_deleted(named, &error).among(values.len()))?);
    }
    if deleted.is_empty() {
        return Ok(Reply::new(0).message("No member matches"));
    }
    Ok(Reply::new(0).messages(deleted.into_iter().map(Message::system)))
}

fn read_pattern(session: &Session, args: &Args, value: &Value) -> Result<Level, CommandError> {
    let pattern = read_generic_name(value, session.user().prefix)?;
    if pattern.generic_position().is_none() && !args.has(&MASK) {
        let rule = "without MASK a name may have one *, for a whole qualifier";
        return Err(CommandError::invalid_name(&value.text, rule));
    }
    Ok(pattern)
}

fn delete_matching(
    session: &mut Session,
    pattern: &Level,
    request: DeleteRequest,
) -> Result<Vec<String>, CommandError> {
    let names = request.names_matching(session.sysplex(), pattern);
    let names = names.map_err(|error| entry_not_deleted(pattern, &error))?;
    let actor = session.logon.actor();
    let count = names.len();
    let mut lines = Vec::new();
    for name in names {
        // It may have gone with an earlier one, as an alias or a path does.
        if session.sysplex().catalog.cataloged(&name).is_some() {
            let deleted = storage::delete(&mut session.shared, actor, name, request);
            let deleted = deleted.map_err(|error| entry_not_deleted(name, &error).among(count))?;
            lines.extend(deleted.into_iter().map(entry_deleted));
        }
    }
    Ok(lines)
}

fn delete_named(
    session: &mut Session,
    named: DatasetRef,
    members: Option<&Wildcard>,
    request: DeleteRequest,
) -> Result<Vec<String>, StorageError> {
    let actor = session.logon.actor();
    let shared = &mut session.shared;
    let name = lookup::absolute_name(&shared.sysplex, named)?;
    if named.member.is_none() && members.is_none() {
        let deleted = storage::delete(shared, actor, name, request)?;
        return Ok(deleted.into_iter().map(entry_deleted).collect());
    }
    if request.keep_data {
        let rule = "a member has no catalog entry, so NOSCRATCH would delete nothing";
        return Err(StorageError::Forbidden(rule));
    }
    request.check_kind(&shared.sysplex, &name)?;
    let mut deleted = Vec::from_iter(named.member);
    if let Some(member) = named.member {
        storage::delete_member(shared, actor, name, request.volume, member)?;
    }
    if let Some(pattern) = members {
        deleted = storage::delete_members(shared, actor, name, request.volume, pattern)?;
    }
    Ok(deleted
        .iter()
        .map(|member| format!("IDC0549I MEMBER {member} DELETED"))
        .collect())
}

fn entry_deleted(Deleted { name, kind }: Deleted) -> String {
    format!(
        "IDC0550I ENTRY ({}) {name} DELETED",
        messages::type_letter(kind)
    )
}

fn not_deleted(named: DatasetRef, error: &StorageError) -> CommandError {
    let Some(member) = named.member else {
        return entry_not_deleted(named.dsname, error);
    };
    let mut own = messages::idcams(named.dsname, error);
    own.push(format!("IDC0548I ** MEMBER {member} NOT DELETED"));
    messages::failure(NOT_DELETED_RC, own, error)
}

fn entry_not_deleted(name: impl Display, error: &StorageError) -> CommandError {
    let mut own = messages::idcams(&name, error);
    own.push(format!("IDC0551I ** ENTRY {name} NOT DELETED"));
    messages::failure(NOT_DELETED_RC, own, error)
}
