//! DELETE, of data sets, catalog entries and members.

use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::messages;
use crate::command::reply::Reply;
use crate::engine::storage::{self, DeleteRequest, Deleted};
use crate::engine::{DatasetRef, StorageError, lookup};
use crate::model::{EntryKind, VsamKind};
use crate::session::Session;

const fn entry_type(word: &'static str, help: &'static str) -> Operand {
    Operand::flag(word, help).choice("Entry type")
}

const NAMES: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set, entry or member; several go in parentheses.",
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
    "DELETE",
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
    NONVSAM,
    CLUSTER,
    AIX,
    PATH,
    GDG,
    ALIAS,
    USERCATALOG,
    PAGESPACE,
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
    let mut reply = Reply::new(0);
    for name in args.tso_names(&NAMES, session)? {
        match delete_one(session, name, request) {
            Ok(messages) => reply = reply.messages(messages),
            Err(error) => return Err(not_deleted(name, &error)),
        }
    }
    Ok(reply)
}

fn delete_one(
    session: &mut Session,
    named: DatasetRef,
    request: DeleteRequest,
) -> Result<Vec<String>, StorageError> {
    let actor = session.logon.actor();
    let shared = &mut session.shared;
    let name = lookup::absolute_name(&shared.sysplex, named)?;
    if let Some(member) = named.member {
        if request.keep_data {
            let rule = "a member has no catalog entry, so NOSCRATCH would delete nothing";
            return Err(StorageError::Forbidden(rule));
        }
        request.check_kind(&shared.sysplex, &name)?;
        storage::delete_member(shared, actor, name, request.volume, member)?;
        return Ok(vec![format!("IDC0549I MEMBER {member} DELETED")]);
    }
    let deleted = storage::delete(shared, actor, name, request)?;
    Ok(deleted.into_iter().map(entry_deleted).collect())
}

fn entry_deleted(Deleted { name, kind }: Deleted) -> String {
    format!("IDC0550I ENTRY ({}) {name} DELETED", letter(kind))
}

fn not_deleted(named: DatasetRef, error: &StorageError) -> CommandError {
    let mut own = messages::idcams(&named.dsname, error);
    own.push(match named.member {
        Some(member) => format!("IDC0548I ** MEMBER {member} NOT DELETED"),
        None => format!("IDC0551I ** ENTRY {} NOT DELETED", named.dsname),
    });
    messages::failure(8, own, error)
}

/// The letter by which IDCAMS tells the type of an entry.
fn letter(kind: EntryKind) -> char {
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
