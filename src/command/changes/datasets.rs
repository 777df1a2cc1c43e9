//! DELETE and RENAME, of data sets, catalog entries and members.

use super::{absolute, chosen, messages, tso_names};
use crate::command::{Args, Group, Kind, Links, Operand, Refusal, Reply, Spec, TypedName};
use crate::engine::Session;
use crate::engine::storage::{self, Deletion, Obstacle};
use crate::model::{Dsname, EntryKind, MemberName};

const fn only(word: &'static str, help: &'static str) -> Operand {
    Operand::flag(word, help).choice("Entry type")
}

const NAMES: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set, entry or member; several go in brackets.",
)
.required();
const VOLUME: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "The volume that holds it, for a data set that the catalog does not lead to.",
);
const SCRATCH: Operand = Operand::flag(
    "SCRatch",
    "Remove the data set from its volumes too. The default.",
)
.choice("Scratch");
const NOSCRATCH: Operand =
    Operand::flag("NOSCRatch|NSCR", "Remove only the catalog entry.").choice("Scratch");
const PURGE: Operand = Operand::flag("PURge|PRG", "Delete it although it has not expired.");
const FORCE: Operand = Operand::flag("FORCE|FRC", "Delete a GDG base with its generations.");
const NONVSAM: Operand = only("NONVSAM|NVSAM", "Only if it is a non-VSAM data set.");
const CLUSTER: Operand = only("CLuster", "Only if it is a cluster.");
const AIX: Operand = only("AIX|ALTERNATEINDEX", "Only if it is an alternate index.");
const PATH: Operand = only("PATH", "Only if it is a path.");
const GDG: Operand = only("GDG|GENERATIONDATAGROUP", "Only if it is a GDG base.");
const ALIAS: Operand = only("ALIAS", "Only if it is an alias.");
const KINDS: [(Operand, EntryKind); 6] = [
    (NONVSAM, EntryKind::NonVsam),
    (CLUSTER, EntryKind::Cluster),
    (AIX, EntryKind::AlternateIndex),
    (PATH, EntryKind::Path),
    (GDG, EntryKind::Gdg),
    (ALIAS, EntryKind::Alias),
];
const OLD: Operand =
    Operand::positional("old", Kind::TsoName, "The data set, entry or member.").required();
const NEW: Operand = Operand::positional(
    "new",
    Kind::TsoName,
    "Its new name; for a member, just the member's, in brackets.",
)
.required();

pub const DELETE: Spec = Spec::new(
    Group::Changes,
    "DELETE",
    "Delete a data set, a member, or a cluster with all its parts.",
    delete,
)
.operands(&[
    NAMES, VOLUME, SCRATCH, NOSCRATCH, PURGE, FORCE, NONVSAM, CLUSTER, AIX, PATH, GDG, ALIAS,
])
.example("DELETE 'PAY.TEMP.RERUN' NOSCRATCH");
pub const RENAME: Spec = Spec::new(
    Group::Changes,
    "REName",
    "Rename a data set, a catalog entry or a member.",
    rename,
)
.operands(&[OLD, NEW, VOLUME])
.example("RENAME 'PAY.DEDUCT.UNION' 'PAY.DEDUCT.DUES'");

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

fn delete(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let how = Deletion {
        volume: args.get(&VOLUME)?,
        keep_data: args.has(&NOSCRATCH),
        purge: args.has(&PURGE),
        force: args.has(&FORCE),
    };
    let mut reply = Reply::new(0);
    for name in tso_names(args, &NAMES, session)? {
        let deleted = delete_one(session, name, chosen(args, &KINDS), how).map_err(|obstacle| {
            let last = match name.member {
                Some(member) => format!("IDC0548I ** MEMBER {member} NOT DELETED"),
                None => format!("IDC0551I ** ENTRY {} NOT DELETED", name.dsname),
            };
            messages::refusal(
                8,
                messages::idcams(&name.dsname, &obstacle)
                    .into_iter()
                    .chain([last]),
                &obstacle,
            )
        })?;
        reply.messages.extend(deleted);
    }
    Ok(reply)
}

fn delete_one(
    session: &mut Session,
    typed: TypedName,
    only: Option<EntryKind>,
    how: Deletion,
) -> Result<Vec<String>, Obstacle> {
    let name = absolute(&session.sysplex, typed)?;
    if let Some(entry) = session
        .sysplex
        .catalog
        .get(&name)
        .filter(|entry| only.is_some_and(|kind| kind != entry.kind()))
    {
        return Err(Obstacle::WrongKind(
            entry.kind(),
            "which is not the type given",
        ));
    }
    if let Some(member) = typed.member {
        storage::delete_member(session, name, how.volume, member)?;
        return Ok(vec![format!("IDC0549I MEMBER {member} DELETED")]);
    }
    let gone = storage::delete(session, name, how)?;
    Ok(gone
        .into_iter()
        .map(|(kind, name)| format!("IDC0550I ENTRY ({}) {name} DELETED", letter(kind)))
        .collect())
}

fn rename(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let (old, volume) = (args.tso_name(&OLD, session)?, args.get(&VOLUME)?);
    let refuse = |obstacle: Obstacle| {
        let own = messages::idcams(&old.dsname, &obstacle).into_iter();
        messages::refusal(
            12,
            own.chain([format!("IDC0532I ** ENTRY {} NOT ALTERED", old.dsname)]),
            &obstacle,
        )
    };
    if let Some(member) = old.member {
        let new = new_member(session, args, old.dsname)?;
        storage::rename_member(session, old.dsname, volume, member, new).map_err(refuse)?;
        let links = Links {
            dsname: Some(old.dsname),
            member: Some(new),
            ..Links::default()
        };
        return Ok(Reply::new(0)
            .message(format!("IDC0535I MEMBER {member} ALTERED, NOW {new}"))
            .about(links));
    }
    let new = args.tso_name(&NEW, session)?;
    if new.member.is_some() {
        return Err(Refusal::invalid(&NEW, "a data set cannot become a member"));
    }
    let (from, to) = (
        absolute(&session.sysplex, old).map_err(refuse)?,
        absolute(&session.sysplex, new).map_err(refuse)?,
    );
    storage::rename(session, from, to, volume).map_err(refuse)?;
    let links = Links {
        dsname: Some(to),
        volser: volume,
        ..Links::default()
    };
    Ok(Reply::new(0)
        .message(format!("IDC0531I ENTRY {from} ALTERED, NOW {to}"))
        .about(links))
}

/// `(NEW)`, or the library's name again with the new member after it.
fn new_member(session: &Session, args: &Args, library: Dsname) -> Result<MemberName, Refusal> {
    if !args.require::<String>(&NEW)?.contains('(') {
        return args.require(&NEW);
    }
    let new = args.tso_name(&NEW, session)?;
    new.member
        .filter(|_| new.dsname == library)
        .ok_or_else(|| Refusal::invalid(&NEW, "a member stays in its library"))
}
