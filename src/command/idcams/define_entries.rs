//! DEFINE of the entries that take no space: GDG, ALIAS, PATH and NONVSAM.

use super::cluster_operands::{EMPTY, LIMIT, NOEMPTY, NOSCRATCH, NOUPDATE, SCRATCH, UPDATE};
use super::entry_name::require_entry_name;
use super::failures::not_defined;
use crate::command::language::{Args, CommandError, Dialect, Group, Kind, Operand, Spec};
use crate::command::messages;
use crate::command::reply::{Links, Reply};
use crate::engine::catalog::volume_list;
use crate::engine::storage::{self, GroupRequest};
use crate::model::{DeviceCode, Dsname};
use crate::session::Session;

const NAME: Operand = Operand::keyword("NAME", Kind::TsoName, "Its name.").required();
const FIFO: Operand = Operand::flag(
    "FIFO",
    "Read the whole group oldest first; it is only recorded.",
)
.choice("Order");
const LIFO: Operand = Operand::flag("LIFO", "Read it newest first. The default.").choice("Order");
const PURGE: Operand = Operand::flag(
    "PURGE|PRG",
    "SCRATCH goes for generations that have not expired too; it is only recorded.",
)
.choice("Purge");
const NOPURGE: Operand = Operand::flag("NOPURGE|NPRG", "It does not. The default.").choice("Purge");
const EXTENDED: Operand =
    Operand::flag("EXTENDED|EXT", "Allow a LIMIT of up to 999.").choice("Extended");
const NOEXTENDED: Operand =
    Operand::flag("NOEXTENDED|NEXT", "Allow one of up to 255. The default.").choice("Extended");
const RELATE: Operand = Operand::keyword(
    "RELate",
    Kind::TsoName,
    "The non-VSAM data set or user catalog that it stands for.",
)
.required();
const PATHENTRY: Operand = Operand::keyword(
    "PATHENTRY|PENT",
    Kind::TsoName,
    "The alternate index or cluster that it leads through.",
)
.required();
const VOLUMES: Operand = Operand::keyword(
    "VOLumes",
    Kind::Volser,
    "Its volumes. ****** is the system residence volume.",
)
.required();
const DEVICETYPES: Operand = Operand::keyword(
    "DEVICETYPEs|DEVT",
    Kind::Other,
    "The type of each, such as 3390, or 0000 for ******. By default, each volume's own.",
);
const SEQUENCE: Operand = Operand::keyword(
    "FILESEQUENCENUMBERs|FSEQN",
    Kind::Number,
    "Its file's number on each tape.",
);

const IGNORED: &[&str] = &[
    "CATalog",
    "FILE",
    "FOR",
    "TO",
    "OWNER",
    "NORECATALOG|NRCTLG",
];

pub const DEFINE_GDG: Spec = Spec::new(
    Group::Changes,
    "DEFine GENERATIONDATAGROUP|GDG",
    "Make the base of a generation data group.",
    define_group,
)
.operands(&[
    NAME,
    LIMIT.required(),
    SCRATCH,
    NOSCRATCH,
    EMPTY,
    NOEMPTY,
    FIFO,
    LIFO,
    PURGE,
    NOPURGE,
    EXTENDED,
    NOEXTENDED,
])
.ignoring(IGNORED)
.dialect(Dialect::System)
.lacking(&["RECATALOG|RCTLG"])
.example("DEFINE GDG (NAME(BACKUP) LIMIT(5) SCRATCH)");

pub const DEFINE_ALIAS: Spec = Spec::new(
    Group::Changes,
    "DEFine ALIAS",
    "Give a data set or a user catalog another name.",
    define_alias,
)
.operands(&[NAME, RELATE])
.ignoring(&["CATalog"])
.dialect(Dialect::System)
.lacking(&["SYMBOLICRELATE|SYM"])
.example("DEFINE ALIAS (NAME(JOBS) RELATE('PAY.PROD.JCL'))");

pub const DEFINE_PATH: Spec = Spec::new(
    Group::Changes,
    "DEFine PATH",
    "Make a name through which a cluster is read, in the order of an alternate index or in its own.",
    define_path,
)
.operands(&[NAME, PATHENTRY, UPDATE, NOUPDATE])
.ignoring(IGNORED)
.dialect(Dialect::System)
.lacking(&["RECATALOG|RCTLG"])
.example("DEFINE PATH (NAME(BYNAME) PATHENTRY('BANK.CUSTOMER.AIX'))");

pub const DEFINE_NONVSAM: Spec = Spec::new(
    Group::Changes,
    "DEFine NONVSAM|NVSAM",
    "Catalog a non-VSAM data set. No volume is looked at, and no space is taken.",
    define_non_vsam,
)
.operands(&[NAME, VOLUMES, DEVICETYPES, SEQUENCE])
.ignoring(IGNORED)
.dialect(Dialect::System)
.lacking(&["RECATALOG|RCTLG"])
.example("DEFINE NONVSAM (NAME(OLD.WORK) DEVICETYPES(3390) VOLUMES(PRD002))");

fn defined(name: Dsname, what: &str) -> Reply {
    Reply::new(0)
        .message(format!("{name} is {what}"))
        .about(Links::dataset(name))
}

fn define_group(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = require_entry_name(session, args, &NAME)?;
    let request = GroupRequest {
        limit: args.require(&LIMIT)?,
        scratch: args.has(&SCRATCH),
        empty: args.has(&EMPTY),
        fifo: args.has(&FIFO),
        purge: args.has(&PURGE),
        extended: args.has(&EXTENDED),
    };
    let actor = session.logon.actor();
    storage::define_group(&mut session.shared, actor, name, request).map_err(not_defined)?;
    let what = format!("a GDG base; ALLOCATE DATASET('{name}(+1)') makes a generation");
    Ok(defined(name, &what))
}

fn define_alias(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = require_entry_name(session, args, &NAME)?;
    let target = require_entry_name(session, args, &RELATE)?;
    let actor = session.logon.actor();
    storage::define_alias(&mut session.shared, actor, name, target).map_err(not_defined)?;
    Ok(defined(name, &format!("an alias for {target}")))
}

fn define_path(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = require_entry_name(session, args, &NAME)?;
    let through = require_entry_name(session, args, &PATHENTRY)?;
    let update = !args.has(&NOUPDATE);
    let actor = session.logon.actor();
    storage::define_path(&mut session.shared, actor, name, through, update).map_err(not_defined)?;
    Ok(defined(name, &format!("a path through {through}")))
}

fn define_non_vsam(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = require_entry_name(session, args, &NAME)?;
    let volsers = args.list(&VOLUMES)?;
    let devices = device_types(args)?;
    let sequences = args.list(&SEQUENCE)?;
    let pointers = volume_list::pointers(session.sysplex(), &volsers, &devices, &sequences);
    let actor = session.logon.actor();
    let rolled_off = storage::define_non_vsam(&mut session.shared, actor, name, pointers)
        .map_err(not_defined)?;
    let notes = rolled_off.iter().map(messages::rolled_off);
    Ok(defined(name, "cataloged").messages(notes))
}

fn device_types(args: &Args) -> Result<Vec<DeviceCode>, CommandError> {
    let mut codes = Vec::new();
    for value in args.values(&DEVICETYPES) {
        let typed = value.text.as_str();
        if typed == "0000" {
            codes.push(DeviceCode::INDIRECT);
        } else if let Some(code) = volume_list::device_code(typed) {
            codes.push(code);
        } else {
            let reason = format!("`{typed}` is no device type; write one such as 3390 or 3490");
            return Err(CommandError::invalid(&DEVICETYPES, reason));
        }
    }
    Ok(codes)
}
