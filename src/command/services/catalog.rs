//! CATALOG: the CAMLST requests RECAT, CAT and UNCAT, and LOCATE.

use super::dump::dump;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::messages::{explanation, rolled_off};
use crate::command::reply::{Links, Reply, Section};
use crate::engine::catalog::{self, CatalogError, NewEntry, Registers, Ttr, volume_list};
use crate::model::{CatalogVolser, DeviceCode, Dsname, Keyword, Unit, VolumePointer, keywords};
use crate::session::Session;
use crate::wording::sentence;

keywords! {
    /// What is asked of the catalog.
    Function {
        /// The entry has the new volume list.
        Recat = "RECAT",
        /// The entry was added.
        Cat = "CAT",
        /// The entry was removed; the data set is still on its volumes.
        Uncat = "UNCAT",
        /// The entry was found.
        Locate = "LOCATE",
    }
}

const REQUEST: Operand = Operand::positional(
    "request",
    Kind::OneOf(Function::WORDS),
    "RECAT replaces an entry's volume list, CAT adds an entry, UNCAT removes one, and LOCATE \
     reads one.",
)
.required();
const NAME: Operand = Operand::positional(
    "name",
    Kind::FullName,
    "The fully qualified name, quoted or not. LOCATE also takes a relative generation.",
)
.required();
const VOLUMES: Operand = Operand::keyword(
    "VOLumes",
    Kind::Volser,
    "All the volumes of the data set, in order. RECAT and CAT need this or VOLLIST.",
);
const DEVICE: Operand = Operand::keyword(
    "DEVice|DEVTYPE|UNIT",
    Kind::Other,
    "The volumes' device types, by name or as 8 hex digits; \
     the last serves for the rest. By default each volume's own.",
);
const SEQUENCE: Operand = Operand::keyword(
    "SEQuence",
    Kind::Number,
    "The volumes' data set sequence numbers; the last serves for the rest. By default 0 on disk \
     and 1 on tape.",
);
const VOLLIST: Operand = Operand::keyword(
    "VOLList",
    Kind::Hex,
    "The list as it lies in storage: a count of 2 bytes, then 12 bytes a volume. In place of \
     VOLUMES.",
);
const DSCBTTR: Operand = Operand::keyword(
    "DSCBttr",
    Kind::Hex,
    "The 3-byte address of the data set's DSCB on its first volume.",
);

pub const CATALOG: Spec = Spec::new(
    Group::Services,
    "CATALOG",
    "Recatalog, catalog, uncatalog or locate a data set.",
    run,
)
.operands(&[REQUEST, NAME, VOLUMES, DEVICE, SEQUENCE, VOLLIST, DSCBTTR])
.example("CATALOG LOCATE SYS1.PARMLIB");

/// What a reply shows: the entry as it was given or, after LOCATE, as it was found.
#[derive(Default)]
struct ShownEntry {
    name: Option<Dsname>,
    /// The volume list, as it lies in storage.
    list: Vec<u8>,
    /// The same list, decoded. Empty if it is not valid.
    pointers: Vec<VolumePointer>,
    dscb_ttr: Option<Ttr>,
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let function = args.require(&REQUEST)?;
    let mut given = unnamed_entry(session, args, function)?;
    let typed: String = args.require(&NAME)?;
    let (name_text, generation) = match function {
        Function::Locate => split_generation(&typed),
        _ => (typed.as_str(), None),
    };
    // A bad name is the service's to refuse, with its own code.
    let result = match name_text.parse::<Dsname>() {
        Ok(name) => {
            given.name = Some(name);
            call_service(session, function, name, generation, &given)
        }
        Err(error) => Err(CatalogError::InvalidName(error.to_string())),
    };
    match result {
        Ok(reply) => Ok(reply),
        Err(error) => Ok(with_entry(failure(function, &error), &given)),
    }
}

/// What the operands give of an entry, apart from its name. Only RECAT and CAT take any of that.
fn unnamed_entry(
    session: &Session,
    args: &Args,
    function: Function,
) -> Result<ShownEntry, CommandError> {
    if matches!(function, Function::Recat | Function::Cat) {
        let list = given_list(session, args)?;
        return Ok(ShownEntry {
            name: None,
            pointers: volume_list::decode(&list).unwrap_or_default(),
            list,
            dscb_ttr: dscb_ttr(args)?,
        });
    }
    if let Some(extra) = args.first_given(&[VOLUMES, DEVICE, SEQUENCE, VOLLIST, DSCBTTR]) {
        let reason = format!("{function} takes only a name");
        return Err(CommandError::invalid(extra, reason));
    }
    Ok(ShownEntry::default())
}

fn call_service(
    session: &mut Session,
    function: Function,
    name: Dsname,
    generation: Option<i16>,
    given: &ShownEntry,
) -> Result<Reply, CatalogError> {
    let actor = session.logon.actor();
    let shared = &mut session.shared;
    let new = NewEntry {
        name,
        volume_list: &given.list,
        dscb_ttr: given.dscb_ttr,
    };
    // The reply to a success, after which all registers are zero.
    let mut reply = with_registers(function, Registers::default());
    match function {
        Function::Recat => catalog::recatalog(shared, actor, new)?,
        Function::Uncat => catalog::uncatalog(shared, actor, name)?,
        Function::Cat => {
            let old_generations = catalog::catalog(shared, actor, new)?;
            reply = reply.messages(old_generations.iter().map(rolled_off));
        }
        Function::Locate => {
            let located = catalog::locate(&shared.sysplex, actor, name, generation)?;
            let found = ShownEntry {
                name: Some(located.name),
                list: volume_list::encode(&located.volumes).bytes,
                pointers: located.volumes,
                dscb_ttr: located.dscb_ttr,
            };
            return Ok(with_entry(reply.code("Name", located.name, ""), &found));
        }
    }
    Ok(with_entry(reply, given))
}

/// Takes `(n)` off the end of a name.
fn split_generation(typed: &str) -> (&str, Option<i16>) {
    if let Some(unclosed) = typed.strip_suffix(')')
        && let Some((base, number)) = unclosed.split_once('(')
        && let Ok(generation) = number.parse()
    {
        return (base, Some(generation));
    }
    (typed, None)
}

/// The volume list, as the macro would receive it.
fn given_list(session: &Session, args: &Args) -> Result<Vec<u8>, CommandError> {
    if args.has(&VOLLIST) {
        if let Some(other) = args.first_given(&[VOLUMES, DEVICE, SEQUENCE]) {
            return Err(CommandError::exclusive(other, &VOLLIST));
        }
        return hex_operand(args, &VOLLIST);
    }
    let volsers: Vec<CatalogVolser> = args.list(&VOLUMES)?;
    if volsers.is_empty() {
        return Err(CommandError::missing(&VOLUMES));
    }
    for operand in [DEVICE, SEQUENCE] {
        if args.values(&operand).len() > volsers.len() {
            let reason = "it has more values than there are volumes";
            return Err(CommandError::invalid(&operand, reason));
        }
    }
    let mut devices = Vec::new();
    for value in args.values(&DEVICE) {
        devices.push(device_code(&value.text)?);
    }
    let sequences: Vec<u16> = args.list(&SEQUENCE)?;
    let pointers = volume_list::pointers(session.sysplex(), &volsers, &devices, &sequences);
    Ok(volume_list::encode(&pointers).bytes)
}

fn device_code(text: &str) -> Result<DeviceCode, CommandError> {
    if let Some(code) = volume_list::device_code(text) {
        return Ok(code);
    }
    if let Some(bytes) = hex_bytes(text)
        && let Ok(fullword) = bytes.try_into()
    {
        return Ok(DeviceCode(u32::from_be_bytes(fullword)));
    }
    let units = Unit::WORDS.join(", ");
    let reason = format!("`{text}` is not a device type; use 8 hex digits or one of {units}");
    Err(CommandError::invalid(&DEVICE, reason))
}

fn dscb_ttr(args: &Args) -> Result<Option<Ttr>, CommandError> {
    if !args.has(&DSCBTTR) {
        return Ok(None);
    }
    match Ttr::try_from(hex_operand(args, &DSCBTTR)?) {
        Ok(ttr) => Ok(Some(ttr)),
        Err(_) => Err(CommandError::invalid(&DSCBTTR, "it has 6 hex digits")),
    }
}

/// The bytes of all an operand's values, one after the other.
fn hex_operand(args: &Args, operand: &Operand) -> Result<Vec<u8>, CommandError> {
    let mut all = Vec::new();
    for value in args.values(operand) {
        let Some(bytes) = hex_bytes(&value.text) else {
            let reason = format!("`{}` is not an even number of hex digits", value.text);
            return Err(CommandError::invalid(operand, reason));
        };
        all.extend(bytes);
    }
    Ok(all)
}

/// Reads hex digits, bare or as X'...'.
fn hex_bytes(text: &str) -> Option<Vec<u8>> {
    let text = text.to_ascii_uppercase().replace(' ', "");
    let digits = match text.strip_prefix("X'") {
        Some(rest) => rest.strip_suffix('\'')?,
        None => &text,
    };
    hex::decode(digits).ok()
}

fn failure(function: Function, error: &CatalogError) -> Reply {
    let registers = match function {
        Function::Locate => error.registers_of_locate(),
        _ => error.registers(),
    };
    let messages = match error {
        CatalogError::Storage(cause) => explanation([], cause),
        _ => vec![sentence(error).into()],
    };
    with_registers(function, registers).messages(messages)
}

fn with_registers(function: Function, registers: Registers) -> Reply {
    let Registers { r15, r0, r1 } = registers;
    let meaning_of_r1 = match r1 {
        0 => "",
        _ => "The fault lies in the parameters.",
    };
    Reply::new(r15.into())
        .code("Register 15", r15, meaning_of_r15(function, r15))
        .code("Register 0", r0, meaning_of_r0(r0))
        .code("Register 1", format!("X'{r1:08X}'"), meaning_of_r1)
        .reason(r0)
        .key("r0", r0)
        .key("r1", r1)
}

fn meaning_of_r15(function: Function, code: u8) -> &'static str {
    match code {
        0 => function.meaning(),
        4 => "The catalog cannot be opened.",
        8 => "The request does not fit what the catalog holds, or the user lacks authority.",
        12 => "The relative generation is not valid.",
        20 => "The name is not valid, or the catalog is full.",
        38 => "DFSMShsm could not process the request.",
        _ => "An I/O error, or a parameter list that is not valid.",
    }
}

fn meaning_of_r0(code: u8) -> &'static str {
    match code {
        0 => "",
        4 => "Catalog return code: not open.",
        8 => "Catalog return code: no such entry, or a duplicate.",
        20 => "Catalog return code: no room.",
        24 => "Catalog return code: I/O error.",
        32 => "Catalog return code: bad parameter list.",
        56 => "Catalog return code: security check failed.",
        60 => "Catalog return code: wrong entry type.",
        144 => "Catalog return code: bad entry name.",
        _ => "Catalog return code: operation not allowed.",
    }
}

fn with_entry(reply: Reply, entry: &ShownEntry) -> Reply {
    let pointers = &entry.pointers;
    let volsers: Vec<&str> = pointers
        .iter()
        .map(|pointer| pointer.volser.as_str())
        .collect();
    let ttr = hex::encode_upper(entry.dscb_ttr.unwrap_or_default());
    let links = Links {
        dsname: entry.name,
        volser: pointers.first().and_then(|pointer| pointer.volser.direct()),
        ..Links::default()
    };
    let mut reply = reply
        .key("name", entry.name.as_ref().map(Dsname::as_str))
        .key("list", hex::encode_upper(&entry.list))
        .key("volumes", volsers)
        .key("dscbttr", ttr.as_str())
        .about(links);
    if entry.dscb_ttr.is_some() {
        let meaning = "Where the DSCB is said to be on the first volume.";
        reply = reply.code("DSCB TTR", format!("X'{ttr}'"), meaning);
    }
    if !pointers.is_empty() {
        reply = reply.section(dump("Volume list", &volume_list::encode(pointers)));
    } else if !entry.list.is_empty() {
        // A list that is not valid has no fields to label.
        reply = reply.section(Section::Bytes {
            title: "Volume list".to_owned(),
            bytes: entry.list.clone(),
            fields: Vec::new(),
        });
    }
    reply
}
