//! DEFINE CLUSTER and DEFINE ALTERNATEINDEX.

use super::cluster_operands::*;
use super::entry_name::{read_entry_name, require_entry_name};
use super::failures::not_defined;
use crate::command::language::{Args, CommandError, Dialect, Group, Kind, Operand, Spec};
use crate::command::messages::type_letter;
use crate::command::reply::{Links, Message, Reply};
use crate::engine::storage::{self, ClusterRequest, ComponentRequest, Defined, DefinedComponent};
use crate::model::{Classes, Dsname, Eattr, Keyword, VsamKind};
use crate::session::Session;
use crate::wording::counted;

const NAME: Operand = Operand::keyword("NAME", Kind::TsoName, "Its name.");
const RELATE: Operand = Operand::keyword("RELate", Kind::TsoName, "The base cluster.").required();
const MODEL: Operand = Operand::keyword(
    "MODEL",
    Kind::TsoName,
    "Another of its kind, whose attributes and space are the defaults.",
);
const INDEXED: Operand = Operand::flag("INDEXED|IXD", "A KSDS. The default.").choice("Kind");
const NONINDEXED: Operand = Operand::flag("NONINDEXED|NIXD", "An ESDS.").choice("Kind");
const NUMBERED: Operand = Operand::flag(
    "NUMBERED|NUMD",
    "An RRDS, of variable length if the two record sizes differ.",
)
.choice("Kind");
const LINEAR: Operand = Operand::flag("LINear|ZFS", "A linear data set.").choice("Kind");
const DATACLASS: Operand = Operand::keyword(
    "DATACLASs",
    Kind::Other,
    "The data class; it is only recorded.",
);
const EATTR: Operand = Operand::keyword(
    "EATTR",
    Kind::OneOf(Eattr::WORDS),
    "NO keeps it out of the cylinder-managed space of an EAV.",
);
const DATA: Operand = Operand::keyword(
    "DATA",
    Kind::Operands,
    "The data component's NAME, and whatever of its space, volumes and records is not the cluster's.",
);
const INDEX: Operand = Operand::keyword("INDEX|IX", Kind::Operands, "The same for the index.");

const KINDS: [(Operand, VsamKind); 4] = [
    (INDEXED, VsamKind::Ksds),
    (NONINDEXED, VsamKind::Esds),
    (NUMBERED, VsamKind::Rrds),
    (LINEAR, VsamKind::Lds),
];

#[rustfmt::skip]
const OF_CLUSTER: &[Operand] = &[
    NAME.required(), INDEXED, NONINDEXED, NUMBERED, LINEAR, KEYS, RECORDSIZE,
    CYLINDERS, TRACKS, RECORDS, KILOBYTES, MEGABYTES, VOLUMES, CISIZE, FREESPACE, SHAREOPTIONS,
    BUFFERSPACE, ERASE, NOERASE, REUSE, NOREUSE, SPEED, RECOVERY, SPANNED, NONSPANNED,
    LOG, LOGSTREAMID, LOGREPLICATE, NOLOGREPLICATE, BWO, STORAGECLASS, MANAGEMENTCLASS, DATACLASS,
    EATTR, OWNER, TO, FOR, MODEL, DATA, INDEX,
];

#[rustfmt::skip]
const OF_ALTERNATE_INDEX: &[Operand] = &[
    NAME.required(), RELATE, KEYS, RECORDSIZE, UNIQUEKEY, NONUNIQUEKEY, UPGRADE, NOUPGRADE,
    CYLINDERS, TRACKS, RECORDS, KILOBYTES, MEGABYTES, VOLUMES, CISIZE, FREESPACE, SHAREOPTIONS,
    BUFFERSPACE, ERASE, NOERASE, REUSE, NOREUSE, SPEED, RECOVERY, DATACLASS, OWNER, TO, FOR, MODEL,
    DATA, INDEX,
];

#[rustfmt::skip]
const OF_COMPONENT: &[Operand] = &[
    NAME, KEYS, RECORDSIZE, CYLINDERS, TRACKS, RECORDS, KILOBYTES, MEGABYTES, VOLUMES, CISIZE,
    FREESPACE, SHAREOPTIONS, BUFFERSPACE, ERASE, NOERASE, REUSE, NOREUSE, SPEED, RECOVERY, SPANNED,
    NONSPANNED, UNIQUEKEY, NONUNIQUEKEY, OWNER,
];

/// Most of these z/OS itself now ignores.
#[rustfmt::skip]
const IGNORED: &[&str] = &[
    "ACCOUNT|ACCT", "ATTEMPTS|ATT", "AUTHORIZATION|AUTH", "CATalog", "CODE", "CONTROLPW|CTLPW",
    "EXCEPTIONEXIT|EEXT", "FILE", "FRLOG", "IMBED|IMBD", "NOIMBED|NIMBD", "KEYLABEL|KEYLBL",
    "KEYRANGES|KRNG", "MASTERPW|MRPW", "NORECATALOG|NRCTLG", "ORDERED|ORD", "UNORDERED|UNORD",
    "READPW|RDPW", "REPLICATE|REPL", "NOREPLICATE|NREPL", "SUBALLOCATION|SUBAL", "UNIQUE|UNQ",
    "UPDATEPW|UPDPW", "WRITECHECK|WCK", "NOWRITECHECK|NWCK",
];

pub const DEFINE_CLUSTER: Spec = Spec::new(
    Group::Changes,
    "DEFine CLuster",
    "Make a VSAM cluster. Its operands stand in parentheses after CLUSTER, but for DATA and INDEX.",
    define,
)
.operands(OF_CLUSTER)
.ignoring(IGNORED)
.dialect(Dialect::System)
.lacking(&["RECATALOG|RCTLG"])
.example("DEFINE CLUSTER (NAME(PARTS) KEYS(8 0) RECORDSIZE(80 80) CYLINDERS(1 1) VOLUMES(PRD002))");

pub const DEFINE_AIX: Spec = Spec::new(
    Group::Changes,
    "DEFine ALTERNATEINDEX|AIX",
    "Make an alternate index over a cluster. BLDINDEX fills it.",
    define,
)
.operands(OF_ALTERNATE_INDEX)
.ignoring(IGNORED)
.dialect(Dialect::System)
.lacking(&["RECATALOG|RCTLG", "ZFS"])
.example("DEFINE AIX (NAME(BYTOWN) RELATE('BANK.BRANCH') KEYS(12 5) TRACKS(5 5))");

fn define(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = require_entry_name(session, args, &NAME)?;
    let (data_name, data) = read_part(session, args, &DATA)?;
    let (index_name, index) = read_part(session, args, &INDEX)?;
    let request = ClusterRequest {
        base: read_entry_name(session, args, &RELATE)?,
        model: read_entry_name(session, args, &MODEL)?,
        kind: args.chosen(&KINDS),
        whole: read_component(args)?,
        data,
        index,
        data_name,
        index_name,
        classes: Classes {
            storage: args.get(&STORAGECLASS)?,
            management: args.get(&MANAGEMENTCLASS)?,
            data: args.get(&DATACLASS)?,
        },
        log: args.get(&LOG)?,
        log_stream: args.get(&LOGSTREAMID)?,
        bwo: read_bwo(args)?,
        replicate: args.switch(&LOGREPLICATE, &NOLOGREPLICATE),
        upgrade: args.switch(&UPGRADE, &NOUPGRADE),
        eattr: args.get(&EATTR)?,
        expiry: read_expiry(args)?,
        owner: args.get(&OWNER)?,
    };
    let actor = session.logon.actor();
    let defined =
        storage::define_cluster(&mut session.shared, actor, name, &request).map_err(not_defined)?;
    Ok(reply(name, &defined))
}

fn read_part(
    session: &Session,
    args: &Args,
    part: &Operand,
) -> Result<(Option<Dsname>, ComponentRequest), CommandError> {
    let given = args.read_within(part, OF_COMPONENT, IGNORED)?;
    let of_part = args.with(&given);
    let name = read_entry_name(session, &of_part, &NAME)?;
    let request = read_component(&of_part)?;
    Ok((name, request))
}

fn reply(name: Dsname, defined: &Defined) -> Reply {
    let mut system = Vec::new();
    for (component, id) in defined.components.iter().zip(["IDC0508I", "IDC0509I"]) {
        let volser = component.created.volser;
        let kind = component.kind;
        system.push(format!(
            "{id} {kind} ALLOCATION STATUS FOR VOLUME {volser} IS 0"
        ));
    }
    for component in &defined.components {
        if component.is_name_generated {
            let letter = type_letter(component.kind);
            let generated = component.name;
            system.push(format!("IDC0512I NAME GENERATED-({letter}) {generated}"));
        }
    }
    let classes = [
        ("STORAGECLASS", defined.classes.storage),
        ("MANAGEMENTCLASS", defined.classes.management),
        ("DATACLASS", defined.classes.data),
    ];
    for (word, class) in classes {
        if let Some(class) = class {
            system.push(format!("IDC0181I {word} USED IS {class}"));
        }
    }
    let sizes: Vec<String> = defined.components.iter().map(describe_size).collect();
    Reply::new(0)
        .messages(system.into_iter().map(Message::system))
        .message(format!("{name} is defined, with {}", sizes.join(" and ")))
        .about(Links::dataset(name))
}

fn describe_size(component: &DefinedComponent) -> String {
    let tracks = component.created.tracks.unwrap_or_default();
    let size = counted(tracks.0 as usize, "track");
    let kind = component.kind.word().to_lowercase();
    format!("{size} of {kind}")
}
