//! RENAME, of data sets, catalog entries and members.

use std::fmt::Display;

use crate::command::language::{
    Args, CommandError, FAILED_RC, Group, Kind, Operand, Spec, is_generic_name, read_generic_name,
};
use crate::command::messages;
use crate::command::reply::{Links, Reply};
use crate::engine::{DatasetRef, StorageError, lookup, storage};
use crate::model::{Dsname, Level, MemberName, Volser};
use crate::session::Session;

const OLD: Operand =
    Operand::positional("old", Kind::TsoName, "The data set, entry or member. A * stands for one qualifier, and the new name then has one too.").required();
const NEW: Operand = Operand::positional(
    "new",
    Kind::TsoName,
    "Its new name; for a member, just the member's, in parentheses.",
)
.required();

const VOLUME: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "The volume that holds it, for a data set that the catalog does not lead to.",
)
.locates();

const ALIAS: Operand = Operand::flag(
    "ALias",
    "Give a member the new name as an alias, and keep its own.",
);

pub const RENAME: Spec = Spec::new(
    Group::Changes,
    "REName",
    "Rename a data set, a catalog entry or a member.",
    rename,
)
.operands(&[OLD, NEW, VOLUME, ALIAS])
.example("RENAME 'PAY.DEDUCT.UNION' 'PAY.DEDUCT.DUES'");

fn rename(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    if let (Some(old), Some(new)) = (args.value(&OLD)?, args.value(&NEW)?)
        && is_generic_name(old)
    {
        let prefix = session.user().prefix;
        return rename_matching(
            session,
            &read_generic_name(old, prefix)?,
            &read_generic_name(new, prefix)?,
        );
    }
    let old = args.tso_name(&OLD, session)?;
    let volume = args.get(&VOLUME)?;
    if args.has(&ALIAS) && old.member.is_none() {
        return Err(CommandError::invalid(
            &ALIAS,
            "it is for members; DEFINE ALIAS gives a data set one",
        ));
    }
    let result = if let Some(member) = old.member {
        let new = new_member(session, args, old.dsname)?;
        if args.has(&ALIAS) {
            add_alias(session, old.dsname, volume, member, new)
        } else {
            rename_member(session, old.dsname, volume, member, new)
        }
    } else {
        let new = args.tso_name(&NEW, session)?;
        if new.member.is_some() {
            let reason = "a data set cannot become a member";
            return Err(CommandError::invalid(&NEW, reason));
        }
        rename_dataset(session, old, new, volume)
    };
    result.map_err(|error| messages::failure(FAILED_RC, tso_messages(old.dsname, &error), &error))
}

fn rename_matching(session: &mut Session, old: &Level, new: &Level) -> Result<Reply, CommandError> {
    let renames = storage::generic_renames(session.sysplex(), old, new)
        .map_err(|error| messages::failure(FAILED_RC, tso_messages(old, &error), &error))?;
    let mut reply = Reply::new(0);
    for (old, new) in renames {
        let rolled_off =
            storage::rename(&mut session.shared, session.logon.actor(), old, new, None)
                .map_err(|error| messages::failure(FAILED_RC, tso_messages(old, &error), &error))?;
        reply = reply
            .message(format!("{old} is now {new}"))
            .messages(rolled_off.iter().map(messages::rolled_off));
    }
    Ok(reply)
}

fn add_alias(
    session: &mut Session,
    library: Dsname,
    volume: Option<Volser>,
    member: MemberName,
    alias: MemberName,
) -> Result<Reply, StorageError> {
    let actor = session.logon.actor();
    storage::add_alias(&mut session.shared, actor, library, volume, member, alias)?;
    let message = format!("Member {member} of {library} now has the alias {alias}");
    Ok(Reply::new(0)
        .message(message)
        .about(Links::dataset(library)))
}

/// Reads a member's new name, which is typed as `(NEW)` or as `LIBRARY(NEW)`.
fn new_member(session: &Session, args: &Args, library: Dsname) -> Result<MemberName, CommandError> {
    let typed: String = args.require(&NEW)?;
    // The parser has taken the parentheses off `(NEW)`, so only `LIBRARY(NEW)` still has any.
    let is_member_alone = !typed.contains('(');
    if is_member_alone {
        return args.require::<MemberName>(&NEW);
    }
    let new = args.tso_name(&NEW, session)?;
    match new.member {
        Some(member) if new.dsname == library => Ok(member),
        _ => Err(CommandError::invalid(&NEW, "a member stays in its library")),
    }
}

fn rename_member(
    session: &mut Session,
    library: Dsname,
    volume: Option<Volser>,
    old: MemberName,
    new: MemberName,
) -> Result<Reply, StorageError> {
    let actor = session.logon.actor();
    storage::rename_member(&mut session.shared, actor, library, volume, old, new)?;
    let links = Links {
        dsname: Some(library),
        member: Some(new),
        ..Links::default()
    };
    let message = format!("Member {old} of {library} is now {new}");
    Ok(Reply::new(0).message(message).about(links))
}

fn rename_dataset(
    session: &mut Session,
    old: DatasetRef,
    new: DatasetRef,
    volume: Option<Volser>,
) -> Result<Reply, StorageError> {
    let old = lookup::absolute_name(session.sysplex(), old)?;
    let new = lookup::absolute_name(session.sysplex(), new)?;
    let rolled_off = storage::rename(&mut session.shared, session.logon.actor(), old, new, volume)?;
    let links = Links {
        dsname: Some(new),
        volser: volume,
        ..Links::default()
    };
    let reply = Reply::new(0).message(format!("{old} is now {new}"));
    Ok(reply
        .messages(rolled_off.iter().map(messages::rolled_off))
        .about(links))
}

/// What TSO's RENAME says when it fails. When it succeeds it says nothing.
fn tso_messages(name: impl Display, error: &StorageError) -> Vec<String> {
    let message = match error {
        StorageError::InUse(..) => {
            return vec![
                format!("IKJ58215I DATA SET {name} ALREADY IN USE, TRY LATER+"),
                "IKJ58215I DATA SET IS ALLOCATED TO ANOTHER JOB OR USER".to_owned(),
            ];
        }
        StorageError::NotCataloged(_) | StorageError::NoMatch => format!(
            "IKJ58201I DATA SET {name} NOT IN CATALOG OR AMOUNT OF DATASETS EXCEEDS WORKAREA FOR \
             GENERIC RENAME"
        ),
        StorageError::NotOnVolume(_) | StorageError::UnknownVtoc(_) => {
            format!("IKJ58212I DATA SET {name} NOT ALLOCATED, DATA SET NOT ON VOLUME+")
        }
        StorageError::NoSuchVolume(_)
        | StorageError::UnknownVolume(_)
        | StorageError::Offline(_)
        | StorageError::Unmounted(_) => {
            format!("IKJ58213I DATA SET {name} NOT ALLOCATED, REQUIRED VOLUME NOT MOUNTED+")
        }
        StorageError::Catalog(_) => {
            format!("IKJ58214I DATA SET {name} NOT ALLOCATED, SYSTEM OR INSTALLATION ERROR+")
        }
        StorageError::NoMember(_) => format!("IKJ58217I SPECIFIED MEMBER NOT IN DATA SET {name}"),
        StorageError::Tape(_) => {
            format!("IKJ58220I DATA SET {name} NOT ON A DIRECT ACCESS DEVICE, NOT SUPPORTED")
        }
        StorageError::NameTaken(new) => format!("IKJ58222I DATA SET {new} ALREADY EXISTS"),
        StorageError::MemberTaken(new) => format!("IKJ58223I MEMBER {new} ALREADY EXISTS"),
        StorageError::NotALibrary => {
            format!("IKJ58224I MEMBER SPECIFIED BUT {name} NOT A PARTITIONED DATA SET")
        }
        _ => format!("IKJ58207I UNABLE TO RENAME DATA SET {name}+"),
    };
    vec![message]
}
