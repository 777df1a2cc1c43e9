//! The operands of ALLOCATE that describe a new data set.

use super::{absolute, chosen, messages};
use crate::command::{Args, Kind, Operand, Refusal};
use crate::engine::Session;
use crate::engine::storage::{self, Blueprint, LARGEST_BLOCK};
use crate::model::{
    Attributes, Classes, Date, Device, Dsntype, Dsorg, Eattr, Keyword, Space, SpaceUnit, Unit,
};

pub const LIKE: Operand = Operand::keyword(
    "LIKE",
    Kind::TsoName,
    "A data set whose attributes, classes and size are the defaults.",
);
pub const UNIT: Operand = Operand::keyword(
    "UNIT",
    Kind::Other,
    "The device type, such as 3390; SYSDA and VIO mean any disk.",
);
pub const SPACE: Operand = Operand::keyword(
    "SPace",
    Kind::Number,
    "The primary quantity, then the secondary. 1 and 4 tracks by default.",
);
pub const TRACKS: Operand =
    Operand::flag("TRacks|TRKs", "SPACE is in tracks.").choice("Space unit");
pub const CYLINDERS: Operand =
    Operand::flag("CYlinders|CYLS", "SPACE is in cylinders.").choice("Space unit");
pub const BLOCK: Operand = Operand::keyword(
    "BLOck|AVBlock",
    Kind::Number,
    "SPACE is in blocks of this length.",
)
.choice("Space unit");
pub const DIR: Operand = Operand::keyword("DIR", Kind::Number, "The directory blocks of a PDS.");
pub const DSORG: Operand = Operand::keyword(
    "DSOrg",
    Kind::OneOf(Dsorg::WORDS),
    "The organization: PO with DIR or a library type, else PS.",
);
pub const DSNTYPE: Operand = Operand::keyword(
    "DSNType",
    Kind::OneOf(Dsntype::WORDS),
    "LIBRARY for a PDSE; PDS, BASIC, LARGE, EXTENDED or HFS.",
);
pub const RECFM: Operand =
    Operand::keyword("RECfm", Kind::Other, "The record format, as F B or as FB.");
pub const LRECL: Operand = Operand::keyword("LRecl", Kind::Number, "The record length.");
pub const BLKSIZE: Operand = Operand::keyword(
    "BLKsize",
    Kind::Number,
    "The block size. Left out or 0, the system chooses.",
);
pub const KEYLEN: Operand = Operand::keyword("KEYlen", Kind::Number, "The length of the keys.");
pub const EXPDT: Operand = Operand::keyword(
    "EXPdt",
    Kind::Other,
    "The expiry date, as 2030/001, 2030001 or 30001.",
)
.choice("Expiry");
pub const RETPD: Operand =
    Operand::keyword("RETpd", Kind::Number, "The days until it expires.").choice("Expiry");
pub const STORCLAS: Operand = Operand::keyword(
    "STORclas|STORCLASS",
    Kind::Other,
    "The storage class. SMS then chooses a volume of a storage group.",
);
pub const MGMTCLAS: Operand =
    Operand::keyword("MGMTclas|MGMTCLASS", Kind::Other, "The management class.");
pub const DATACLAS: Operand = Operand::keyword(
    "DATAClas|DATACLASS",
    Kind::Other,
    "The data class; it is only recorded.",
);
pub const MAXVOL: Operand = Operand::keyword(
    "MAXVol",
    Kind::Number,
    "The most volumes that an SMS-managed data set may grow to.",
);
pub const EATTR: Operand = Operand::keyword(
    "EATTR",
    Kind::OneOf(Eattr::WORDS),
    "OPT lets it lie in the cylinder-managed space of an EAV.",
);

const DEFAULT_SPACE: Space = Space {
    unit: Some(SpaceUnit::Tracks),
    primary: Some(1),
    secondary: Some(4),
};
/// SPACE has three bytes for a quantity.
const LARGEST_QUANTITY: u32 = 0xFF_FFFF;

/// Whether the operands only make sense for a new data set.
pub fn asks_for_space(args: &Args) -> bool {
    [SPACE, DIR, LIKE, BLOCK]
        .iter()
        .any(|operand| args.has(operand))
}

pub fn read(session: &Session, args: &Args) -> Result<Blueprint, Refusal> {
    let like = like(session, args)?;
    let letters: String = args
        .values(&RECFM)
        .iter()
        .map(|value| value.text.as_str())
        .collect();
    let recfm = args.has(&RECFM).then(|| {
        letters
            .parse()
            .map_err(|reason| Refusal::invalid(&RECFM, reason))
    });
    let (dsorg, dsntype): (Option<Dsorg>, _) = (args.get(&DSORG)?, args.get(&DSNTYPE)?);
    // A block size or a directory suits only the records and the organization that it came with.
    let same_records = !args.has(&RECFM) && !args.has(&LRECL);
    let same_kind =
        dsorg.is_none_or(|dsorg| Some(dsorg) == like.dsorg) && dsntype.is_none() && !args.has(&DIR);
    let mut attributes = Attributes {
        dsorg: dsorg.or(like.dsorg.filter(|_| same_kind)),
        dsntype: dsntype.or(like.dsntype.filter(|_| same_kind)),
        recfm: recfm.transpose()?.or(like.recfm),
        lrecl: bounded(args, &LRECL, 0, LARGEST_BLOCK)?.or(like.lrecl),
        blksize: bounded(args, &BLKSIZE, 0, LARGEST_BLOCK)?
            .or(like.blksize.filter(|_| same_records)),
        key_length: args.get(&KEYLEN)?.or(like.key_length),
        directory_blocks: bounded(args, &DIR, 0, LARGEST_QUANTITY)?
            .or(like.directory_blocks)
            .filter(|&blocks| blocks > 0),
        classes: Classes {
            storage: args.get(&STORCLAS)?.or(like.classes.storage),
            management: args.get(&MGMTCLAS)?.or(like.classes.management),
            data: args.get(&DATACLAS)?.or(like.classes.data),
        },
        candidate_count: bounded(args, &MAXVOL, 1, 59)?
            .map_or(like.candidate_count, |most| most as u8 - 1),
        eattr: args.get(&EATTR)?.or(like.eattr),
        ..like
    };
    set_space(&mut attributes, args)?;
    Ok(Blueprint {
        attributes,
        expires: expiry(session, args)?,
        unit: unit(args)?,
    })
}

/// Checks what only matters if a data set is made.
pub fn check(attributes: &Attributes) -> Result<(), Refusal> {
    let is_partitioned_type = attributes
        .dsntype
        .map(|it| matches!(it, Dsntype::Pds | Dsntype::Library | Dsntype::Hfs));
    let is_partitioned = attributes
        .dsorg
        .map(Dsorg::is_partitioned)
        .or(is_partitioned_type);
    match (attributes.dsorg, attributes.dsntype) {
        (Some(Dsorg::Vs | Dsorg::Is | Dsorg::Isu), _) => Err(Refusal::invalid(
            &DSORG,
            "ALLOCATE makes PS, PO and DA data sets",
        )),
        (Some(dsorg), Some(dsntype)) if is_partitioned != is_partitioned_type => {
            Err(Refusal::invalid(
                &DSNTYPE,
                format!("{dsntype} does not go with DSORG({dsorg})"),
            ))
        }
        (_, None | Some(Dsntype::Pds))
            if is_partitioned == Some(true) && attributes.directory_blocks.is_none() =>
        {
            Err(Refusal::missing(&DIR))
        }
        _ => Ok(()),
    }
}

fn like(session: &Session, args: &Args) -> Result<Attributes, Refusal> {
    if !args.has(&LIKE) {
        return Ok(Attributes::default());
    }
    let name = args.tso_name(&LIKE, session)?;
    let model = absolute(&session.sysplex, name).and_then(|name| storage::model(session, &name));
    model.map_err(|obstacle| {
        messages::refusal(
            12,
            [format!("IKJ56702I INVALID LIKE, {}", name.dsname)],
            &obstacle,
        )
    })
}

fn bounded(args: &Args, operand: &Operand, least: u32, most: u32) -> Result<Option<u32>, Refusal> {
    match args.get(operand)? {
        Some(number) if !(least..=most).contains(&number) => Err(Refusal::invalid(
            operand,
            format!("`{number}`; it must be from {least} to {most}"),
        )),
        number => Ok(number),
    }
}

fn set_space(attributes: &mut Attributes, args: &Args) -> Result<(), Refusal> {
    let unit = chosen(
        args,
        &[
            (TRACKS, SpaceUnit::Tracks),
            (CYLINDERS, SpaceUnit::Cylinders),
            (BLOCK, SpaceUnit::Blocks),
        ],
    );
    let block = bounded(args, &BLOCK, 1, LARGEST_BLOCK)?;
    let (primary, secondary) = match args.list::<u32>(&SPACE)?[..] {
        [] if unit.is_some() => return Err(Refusal::missing(&SPACE)),
        [] if attributes.space.primary.is_some() => return Ok(()),
        [] => {
            attributes.space = DEFAULT_SPACE;
            return Ok(());
        }
        [primary @ ..=LARGEST_QUANTITY] => (primary, 0),
        [
            primary @ ..=LARGEST_QUANTITY,
            secondary @ ..=LARGEST_QUANTITY,
        ] => (primary, secondary),
        _ => {
            return Err(Refusal::invalid(
                &SPACE,
                format!("give one or two quantities of at most {LARGEST_QUANTITY}"),
            ));
        }
    };
    let given_size = attributes.blksize.filter(|&size| size > 0);
    let by_block_size = given_size
        .filter(|_| args.has(&BLKSIZE))
        .map(|_| SpaceUnit::Blocks);
    attributes.blksize = given_size.or(block);
    // The data set counts in blocks of its own size.
    let quantity = |count: u32| match block.zip(attributes.blksize) {
        Some((length, size)) => (u64::from(count) * u64::from(length))
            .div_ceil(size.into())
            .try_into()
            .ok(),
        None => Some(count),
    };
    let unit = unit
        .or(attributes.space.unit)
        .or(by_block_size)
        .or(DEFAULT_SPACE.unit);
    let (primary, secondary) = (
        quantity(primary).unwrap_or(u32::MAX),
        quantity(secondary).unwrap_or(u32::MAX),
    );
    attributes.space = Space {
        unit,
        primary: Some(primary),
        secondary: Some(secondary),
    };
    Ok(())
}

fn expiry(session: &Session, args: &Args) -> Result<Option<Date>, Refusal> {
    if let Some(days) = bounded(args, &RETPD, 0, 93_000)? {
        return Ok(session.sysplex.site.today().plus_days(days.into()));
    }
    let digits = args
        .value(&EXPDT)?
        .and_then(|value| Some((value.text.len(), value.text.parse::<u32>().ok()?)));
    let ordinal = match digits {
        Some((5, 99_365 | 99_366)) => return Ok(Some(Date::PERMANENT)),
        Some((5, short)) => 1_900_000 + short,
        Some((7, long)) => long,
        _ => return args.get(&EXPDT),
    };
    let date = Date::from_ordinal((ordinal / 1000) as u16, (ordinal % 1000) as u16);
    date.map(Some).ok_or_else(|| {
        Refusal::invalid(&EXPDT, format!("`{ordinal}` is not a year and a day of it"))
    })
}

fn unit(args: &Args) -> Result<Option<Unit>, Refusal> {
    match args
        .value(&UNIT)?
        .map(|value| value.text.to_uppercase())
        .as_deref()
    {
        None | Some("SYSDA" | "SYSALLDA" | "VIO") => Ok(None),
        Some(name) => name
            .parse()
            .map(Device::unit)
            .or_else(|_| args.require(&UNIT))
            .map(Some),
    }
}
