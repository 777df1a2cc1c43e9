//! ALTER: an entry's name or attributes.

use super::cluster_operands::*;
use super::failures::definition_failure;
use crate::command::language::{
    Args, CommandError, Dialect, Group, Kind, Operand, Spec, abbreviates, is_generic_name,
    read_generic_name,
};
use crate::command::messages;
use crate::command::reply::{Links, Message, Reply};
use crate::engine::storage::{self, AlterError, Alteration, DefinitionError};
use crate::engine::{DatasetRef, StorageError, lookup};
use crate::model::{Dsname, EntryKind, MemberName, VsamOption};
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
const ADDVOLUMES: Operand = Operand::keyword(
    "ADDVOLumes|AVOL",
    Kind::Volser,
    "More volumes that it may grow onto. Under SMS, give a * for each.",
);
const REMOVEVOLUMES: Operand = Operand::keyword(
    "REMOVEVOLumes|RVOL",
    Kind::Volser,
    "Volumes that it may no longer grow onto. Under SMS, * is all of them.",
);
const INHIBIT: Operand = Operand::flag("INHIBIT|INH", "Let REPRO only read it.").choice("Inhibit");
const UNINHIBIT: Operand =
    Operand::flag("UNINHIBIT|UNINH", "Let it be written again.").choice("Inhibit");
const ROLLIN: Operand = Operand::flag(
    "ROLLIN|ROL",
    "Put a generation that has rolled off back in its group.",
);
const NULLIFY: Operand = Operand::keyword(
    "NULLify",
    Kind::Other,
    "Take away any of LOG, LOGSTREAMID, BWO, OWNER, MANAGEMENTCLASS and RETENTION.",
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

/// The alterations that were asked for, and the operand of each.
#[derive(Default)]
struct Asked {
    operands: Vec<Operand>,
    alterations: Vec<Alteration>,
}

impl Asked {
    fn add(&mut self, operand: Operand, alteration: Option<Alteration>) {
        if let Some(alteration) = alteration {
            self.operands.push(operand);
            self.alterations.push(alteration);
        }
    }

    fn add_switch(
        &mut self,
        args: &Args,
        on: Operand,
        off: Operand,
        alteration: impl Fn(bool) -> Alteration,
    ) {
        let operand = if args.has(&on) { on } else { off };
        self.add(operand, args.switch(&on, &off).map(alteration));
    }

    fn add_option(
        &mut self,
        args: &Args,
        on: (Operand, VsamOption),
        off: (Operand, Option<VsamOption>),
    ) {
        let (option, opposite) = (Some(on.1), off.1);
        self.add_switch(args, on.0, off.0, |is_on| {
            let (on, off) = if is_on {
                (option, opposite)
            } else {
                (opposite, option)
            };
            Alteration::Option { on, off }
        });
    }
}

fn read_alterations(args: &Args) -> Result<Asked, CommandError> {
    let mut asked = Asked::default();
    for value in args.values(&NULLIFY) {
        asked.add(NULLIFY, Some(nullification(&value.text)?));
    }
    let volumes =
        |operand| read_volumes(args, operand).map(|list| (!list.is_empty()).then_some(list));
    asked.add(
        ADDVOLUMES,
        volumes(&ADDVOLUMES)?.map(Alteration::AddVolumes),
    );
    asked.add(
        REMOVEVOLUMES,
        volumes(&REMOVEVOLUMES)?.map(Alteration::RemoveVolumes),
    );
    asked.add(
        SHAREOPTIONS,
        read_share_options(args)?.map(Alteration::ShareOptions),
    );
    asked.add(FREESPACE, read_free_space(args)?.map(Alteration::FreeSpace));
    asked.add(
        BUFFERSPACE,
        args.get(&BUFFERSPACE)?.map(Alteration::BufferSpace),
    );
    asked.add(KEYS, read_key(args)?.map(Alteration::Key));
    asked.add(
        RECORDSIZE,
        read_record_size(args)?.map(Alteration::RecordSize),
    );
    asked.add_option(
        args,
        (ERASE, VsamOption::Erase),
        (NOERASE, Some(VsamOption::NoErase)),
    );
    asked.add_option(
        args,
        (REUSE, VsamOption::Reuse),
        (NOREUSE, Some(VsamOption::NoReuse)),
    );
    asked.add_option(
        args,
        (UNIQUEKEY, VsamOption::UniqueKey),
        (NONUNIQUEKEY, Some(VsamOption::NonUniqueKey)),
    );
    asked.add_option(args, (INHIBIT, VsamOption::Inhibit), (UNINHIBIT, None));
    asked.add_switch(args, UPGRADE, NOUPGRADE, Alteration::Upgrade);
    asked.add_switch(args, UPDATE, NOUPDATE, Alteration::PathUpdate);
    asked.add(LOG, args.get(&LOG)?.map(|log| Alteration::Log(Some(log))));
    asked.add(
        LOGSTREAMID,
        args.get(&LOGSTREAMID)?
            .map(|stream| Alteration::LogStream(Some(stream))),
    );
    asked.add_switch(args, LOGREPLICATE, NOLOGREPLICATE, Alteration::Replicate);
    asked.add(BWO, read_bwo(args)?.map(Alteration::Bwo));
    // These two decide what a lower limit does, and so come before it.
    asked.add_switch(args, SCRATCH, NOSCRATCH, Alteration::Scratch);
    asked.add_switch(args, EMPTY, NOEMPTY, Alteration::Empty);
    asked.add(LIMIT, args.get(&LIMIT)?.map(Alteration::Limit));
    asked.add(ROLLIN, args.has(&ROLLIN).then_some(Alteration::RollIn));
    asked.add(
        STORAGECLASS,
        args.get(&STORAGECLASS)?.map(Alteration::StorageClass),
    );
    asked.add(
        MANAGEMENTCLASS,
        args.get(&MANAGEMENTCLASS)?
            .map(|class| Alteration::ManagementClass(Some(class))),
    );
    asked.add(
        OWNER,
        args.get(&OWNER)?
            .map(|owner| Alteration::Owner(Some(owner))),
    );
    let expiry_operand = if args.has(&TO) { TO } else { FOR };
    asked.add(
        expiry_operand,
        read_expiry(args)?.map(|expiry| Alteration::Expiry(Some(expiry))),
    );
    Ok(asked)
}

fn nullification(word: &str) -> Result<Alteration, CommandError> {
    let known = [
        (LOG.word, Alteration::Log(None)),
        (LOGSTREAMID.word, Alteration::LogStream(None)),
        (BWO.word, Alteration::Bwo(false)),
        (OWNER.word, Alteration::Owner(None)),
        (MANAGEMENTCLASS.word, Alteration::ManagementClass(None)),
        ("RETENTION|RETN", Alteration::Expiry(None)),
    ];
    match known
        .into_iter()
        .find(|(known, _)| abbreviates(known, word))
    {
        Some((_, alteration)) => Ok(alteration),
        None => Err(CommandError::invalid(
            &NULLIFY,
            format!("`{word}`. {}", NULLIFY.help),
        )),
    }
}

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
            vec![(name, read_entry_name(session, args, &NEWNAME)?)]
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
        system.push(format!("IDC0532I **ENTRY {old} NOT ALTERED"));
        messages::failure(NOT_ALTERED_RC, system, &error)
    })?;
    Ok(renames
        .into_iter()
        .map(|(old, new)| (old, (new != old).then_some(new)))
        .collect())
}

fn rename_member(
    session: &mut Session,
    library: Dsname,
    member: MemberName,
    new: Option<DatasetRef>,
    asked: &Asked,
) -> Result<Reply, CommandError> {
    let in_same_library = new.filter(|new| new.dsname == library && asked.alterations.is_empty());
    let Some(new_member) = in_same_library.and_then(|new| new.member) else {
        let reason = format!("a member can only be renamed, with NEWNAME('{library}(name)')");
        return Err(CommandError::invalid(&NEWNAME, reason));
    };
    let actor = session.logon.actor();
    storage::rename_member(
        &mut session.shared,
        actor,
        library,
        None,
        member,
        new_member,
    )
    .map_err(|error| {
        let mut system = messages::idcams(library, &error);
        system.push(format!("IDC0534I **MEMBER {member} NOT RENAMED"));
        messages::failure(NOT_ALTERED_RC, system, &error)
    })?;
    let renamed = Message::system(format!("IDC0535I MEMBER {member} RENAMED"));
    Ok(Reply::new(0)
        .message(renamed)
        .about(Links::dataset(library)))
}

fn last_message(name: Dsname) -> String {
    format!("IDC0532I **ENTRY {name} NOT ALTERED")
}

fn refusal(name: Dsname, error: StorageError) -> CommandError {
    definition_failure(
        NOT_ALTERED_RC,
        &DefinitionError::Storage(name, error),
        last_message(name),
    )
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
    CommandError::Failed {
        rc: NOT_ALTERED_RC,
        messages: vec![
            Message::system(format!(
                "IDC3190I '{operand}' PARAMETER INVALID WITH ENTRY TYPE"
            )),
            Message::system(last_message(name)),
            explanation.into(),
        ],
    }
}
