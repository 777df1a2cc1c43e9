//! CATALOG: the CAMLST requests RECAT, CAT and UNCAT, and LOCATE.

use std::str::FromStr;

use super::dump;
use crate::command::messages::explanation;
use crate::command::{Args, CommandError, Group, Kind, Links, Operand, Reply, Section, Spec};
use crate::engine::catalog::{self, Failure, Located, Registers, Ttr, list};
use crate::engine::lookup;
use crate::model::{
    CatalogVolser, Device, DeviceCode, Dsname, Keyword, Unit, VolumePointer, keywords,
};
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
    "RECAT replaces an entry's volume list, CAT adds an entry, UNCAT removes one, and LOCATE reads one.",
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
    "The volumes' device types, by name or as 8 hex digits; the last serves for the rest. By default each volume's own.",
);
const SEQUENCE: Operand = Operand::keyword(
    "SEQuence",
    Kind::Number,
    "The volumes' data set sequence numbers; the last serves for the rest. By default 0 on disk and 1 on tape.",
);
const VOLLIST: Operand = Operand::keyword(
    "VOLList",
    Kind::Hex,
    "The list as it lies in storage: a count of 2 bytes, then 12 bytes a volume. In place of VOLUMES.",
);
const DSCBTTR: Operand = Operand::keyword(
    "DSCBttr",
    Kind::Hex,
    "The 3-byte address of the data set's DSCB on its first volume.",
);

pub const SPEC: Spec = Spec::new(
    Group::Services,
    "CATALOG",
    "Recatalog, catalog, uncatalog or locate a data set.",
    run,
)
.operands(&[REQUEST, NAME, VOLUMES, DEVICE, SEQUENCE, VOLLIST, DSCBTTR])
.example("CATALOG LOCATE SYS1.PARMLIB");

/// Unit names that share a device type with another, and differ in their features.
pub const VARIANTS: [(&str, u32); 6] = [
    ("3330-1", 0x3050_200D),
    ("3400-2", 0x30C0_8003),
    ("3400-3", 0x3400_8003),
    ("3400-6", 0x3210_8003),
    ("3400-9", 0x3300_8003),
    ("3480X", 0x7804_8080),
];

/// A device code as DEVICE gives it.
#[derive(Clone, Copy)]
struct TypedDevice(DeviceCode);

impl FromStr for TypedDevice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let variant = VARIANTS
            .iter()
            .find(|(name, _)| name.eq_ignore_ascii_case(text))
            .map(|&(_, code)| code);
        let coded = || Some(u32::from_be_bytes(bytes(text)?.try_into().ok()?));
        let unit = text
            .parse()
            .or_else(|_| text.parse().map(Device::unit))
            .ok()
            .map(Unit::code);
        let code = unit.or_else(|| variant.or_else(coded).map(DeviceCode));
        code.map(Self).ok_or_else(|| {
            format!(
                "`{text}` is not a device type; use 8 hex digits or one of {}",
                Unit::WORDS.join(", ")
            )
        })
    }
}

/// Hex digits, bare or as X'...'.
fn bytes(text: &str) -> Option<Vec<u8>> {
    let quoted = text
        .strip_prefix(['X', 'x'])
        .and_then(|rest| rest.strip_prefix('\'')?.strip_suffix('\''));
    hex::decode(quoted.unwrap_or(text).replace(' ', "")).ok()
}

fn hex_operand(args: &Args, operand: &Operand) -> Result<Vec<u8>, CommandError> {
    let read = |text: &str| {
        bytes(text).ok_or_else(|| {
            CommandError::invalid(
                operand,
                format!("`{text}` is not an even number of hex digits"),
            )
        })
    };
    Ok(args
        .values(operand)
        .iter()
        .map(|value| read(&value.text))
        .collect::<Result<Vec<_>, _>>()?
        .concat())
}

fn dscb_ttr(args: &Args) -> Result<Option<Ttr>, CommandError> {
    let ttr = Ttr::try_from(hex_operand(args, &DSCBTTR)?)
        .map_err(|_| CommandError::invalid(&DSCBTTR, "it has 6 hex digits"));
    args.has(&DSCBTTR).then_some(ttr).transpose()
}

/// The volume list, as the macro would receive it.
fn volume_list(session: &Session, args: &Args) -> Result<Vec<u8>, CommandError> {
    if args.has(&VOLLIST) {
        let clash = [VOLUMES, DEVICE, SEQUENCE]
            .into_iter()
            .find(|operand| args.has(operand));
        return clash.map_or_else(
            || hex_operand(args, &VOLLIST),
            |other| Err(CommandError::exclusive(&other, &VOLLIST)),
        );
    }
    let volsers: Vec<CatalogVolser> = args.list(&VOLUMES)?;
    if volsers.is_empty() {
        return Err(CommandError::missing(&VOLUMES));
    }
    if let Some(operand) = [DEVICE, SEQUENCE]
        .iter()
        .find(|operand| args.values(operand).len() > volsers.len())
    {
        return Err(CommandError::invalid(
            operand,
            "it has more values than there are volumes",
        ));
    }
    let (devices, sequences): (Vec<TypedDevice>, Vec<u16>) =
        (args.list(&DEVICE)?, args.list(&SEQUENCE)?);
    let item = |(index, volser)| {
        let item = match devices.get(index).or(devices.last()) {
            Some(&TypedDevice(device)) => lookup::pointer_on_device(device, volser),
            None => lookup::volume_pointer(session.sysplex(), volser),
        };
        VolumePointer {
            sequence: *sequences
                .get(index)
                .or(sequences.last())
                .unwrap_or(&item.sequence),
            ..item
        }
    };
    Ok(list::encode(
        &volsers
            .into_iter()
            .enumerate()
            .map(item)
            .collect::<Vec<_>>(),
    )
    .bytes)
}

/// A bad name is the service's to refuse, with its own code.
fn name(typed: &str, function: Function) -> Result<(Dsname, Option<i16>), Failure> {
    let relative =
        |(base, inside): (_, &str)| Some((base, Some(inside.strip_suffix(')')?.parse().ok()?)));
    let split = typed
        .split_once('(')
        .and_then(relative)
        .filter(|_| function == Function::Locate);
    let (name, generation): (&str, _) = split.unwrap_or((typed, None));
    name.parse()
        .map(|name| (name, generation))
        .map_err(|error| Failure::InvalidName(format!("{error}")))
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let function = args.require(&REQUEST)?;
    let takes_list = matches!(function, Function::Recat | Function::Cat);
    if let Some(extra) = [VOLUMES, DEVICE, SEQUENCE, VOLLIST, DSCBTTR]
        .iter()
        .find(|it| !takes_list && args.has(it))
    {
        return Err(CommandError::invalid(
            extra,
            format!("{function} takes only a name"),
        ));
    }
    let given = if takes_list {
        volume_list(session, args)?
    } else {
        Vec::new()
    };
    let ttr = dscb_ttr(args)?;
    let named = name(&args.require::<String>(&NAME)?, function);
    let outcome = named.clone().and_then(|(name, generation)| match function {
        Function::Recat => catalog::replace(
            &mut session.shared,
            session.logon.actor(),
            name,
            &given,
            ttr,
        )
        .map(|()| None),
        Function::Cat => catalog::add(
            &mut session.shared,
            session.logon.actor(),
            name,
            &given,
            ttr,
        )
        .map(|()| None),
        Function::Uncat => {
            catalog::remove(&mut session.shared, session.logon.actor(), name).map(|()| None)
        }
        Function::Locate => {
            catalog::locate(&session.shared, session.logon.actor(), name, generation).map(Some)
        }
    });
    let reply = registers(function, outcome.as_ref().err());
    Ok(match outcome {
        Ok(Some(Located {
            name,
            volumes,
            dscb_ttr,
        })) => with_list(
            reply.code("Name", name, ""),
            Some(name),
            list::encode(&volumes).bytes,
            &volumes,
            dscb_ttr,
        ),
        _ => {
            let items = list::decode(&given).unwrap_or_default();
            with_list(reply, named.ok().map(|(name, _)| name), given, &items, ttr)
        }
    })
}

fn registers(function: Function, failure: Option<&Failure>) -> Reply {
    let Registers { r15, r0, r1 } = failure
        .map(|it| it.registers(function == Function::Locate))
        .unwrap_or_default();
    let messages = match failure {
        None => Vec::new(),
        Some(Failure::Refused(obstacle)) => explanation([], obstacle),
        Some(failure) => vec![sentence(failure)],
    };
    let meaning = match r15 {
        0 => function.meaning(),
        4 => "The catalog cannot be opened.",
        8 => "The request does not fit what the catalog holds, or the user lacks authority.",
        12 => "The relative generation is not valid.",
        20 => "The name is not valid, or the catalog is full.",
        38 => "DFSMShsm could not process the request.",
        _ => "An I/O error, or a parameter list that is not valid.",
    };
    let catalog_meaning = match r0 {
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
    };
    Reply {
        messages,
        ..Reply::new(r15.into())
    }
    .code("Register 15", r15, meaning)
    .code("Register 0", r0, catalog_meaning)
    .code(
        "Register 1",
        format!("X'{r1:08X}'"),
        if r1 == 0 {
            ""
        } else {
            "The fault lies in the parameters."
        },
    )
    .reason(r0)
    .key("r0", r0)
    .key("r1", r1)
}

fn with_list(
    reply: Reply,
    dsname: Option<Dsname>,
    bytes: Vec<u8>,
    items: &[VolumePointer],
    ttr: Option<Ttr>,
) -> Reply {
    let shown_ttr = hex::encode_upper(ttr.unwrap_or_default());
    let mut reply = reply
        .key("name", dsname.as_ref().map(Dsname::as_str))
        .key("list", hex::encode_upper(&bytes))
        .key(
            "volumes",
            items
                .iter()
                .map(|item| item.volser.as_str())
                .collect::<Vec<_>>(),
        )
        .key("dscbttr", shown_ttr.as_str())
        .about(Links {
            dsname,
            volser: items.first().and_then(|item| item.volser.direct()),
            ..Links::default()
        });
    if ttr.is_some() {
        reply = reply.code(
            "DSCB TTR",
            format!("X'{shown_ttr}'"),
            "Where the DSCB is said to be on the first volume.",
        );
    }
    match (bytes.is_empty(), items.is_empty()) {
        (true, _) => reply,
        (false, true) => reply.section(Section::Bytes {
            title: "Volume list".to_owned(),
            bytes,
            fields: Vec::new(),
        }),
        (false, false) => reply.section(dump("Volume list", &list::encode(items))),
    }
}
