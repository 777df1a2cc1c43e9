//! The operands of ALLOCATE that describe a new data set.

use crate::command::language::{Args, CommandError, Kind, Operand};
use crate::engine::storage::{
    DatasetRequest, Expiry, ExpiryDate, Parameter, Quantities, RequestedUnit,
};
use crate::model::{Classes, Dsntype, Dsorg, Eattr, Keyword, Recfm};
use crate::session::Session;

pub const LIKE: Operand = Operand::keyword(
    "LIKE",
    Kind::TsoName,
    "A data set whose attributes, classes and first three extents are the defaults, but not its \
     block size.",
);
pub const UNIT: Operand = Operand::keyword(
    "UNIT",
    Kind::Other,
    "The device type, such as 3390, if no volume is named. SYSDA is any disk, and VIO hides the \
     volume of a temporary data set.",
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
    "The expiry date, as 2030/001 or 2030001. Five digits are a day of the 1900s, and 99365 is \
     never.",
)
.choice("Expiry");
pub const RETPD: Operand =
    Operand::keyword("RETpd", Kind::Number, "The days until it expires.").choice("Expiry");
pub const STORCLAS: Operand = Operand::keyword(
    "STORclas|STORCLASS",
    Kind::Other,
    "The storage class. SMS then chooses a volume of a storage group.",
);
pub const MGMTCLAS: Operand = Operand::keyword(
    "MGMTclas|MGMTCLASS",
    Kind::Other,
    "The management class. Outside SMS it has no effect.",
);
pub const DATACLAS: Operand = Operand::keyword(
    "DATAClas|DATACLASS",
    Kind::Other,
    "The data class; it is only recorded.",
);
pub const MAXVOL: Operand = Operand::keyword(
    "MAXVol",
    Kind::Number,
    "The most volumes that an SMS-managed data set may grow to. Outside SMS it has no effect.",
);
pub const EATTR: Operand = Operand::keyword(
    "EATTR",
    Kind::OneOf(Eattr::WORDS),
    "OPT lets it lie in the cylinder-managed space of an EAV.",
);

pub fn read(session: &Session, args: &Args) -> Result<DatasetRequest, CommandError> {
    Ok(DatasetRequest {
        like: args.optional_tso_name(&LIKE, session)?,
        dsorg: args.get(&DSORG)?,
        dsntype: args.get(&DSNTYPE)?,
        recfm: recfm(args)?,
        lrecl: args.get(&LRECL)?,
        blksize: args.get(&BLKSIZE)?,
        key_length: args.get(&KEYLEN)?,
        quantities: quantities(args)?,
        space_unit: space_unit(args)?,
        directory_blocks: args.get(&DIR)?,
        classes: Classes {
            storage: args.get(&STORCLAS)?,
            management: args.get(&MGMTCLAS)?,
            data: args.get(&DATACLAS)?,
        },
        volume_count: args.get(&MAXVOL)?,
        eattr: args.get(&EATTR)?,
        expiry: expiry(args)?,
        unit: args.get(&UNIT)?.unwrap_or_default(),
    })
}

/// The error for a number that the engine finds to be out of its range.
pub fn out_of_range(parameter: Parameter, value: u32) -> CommandError {
    let operand = match parameter {
        Parameter::RecordLength => LRECL,
        Parameter::BlockSize => BLKSIZE,
        Parameter::AverageBlock => BLOCK,
        Parameter::DirectoryBlocks => DIR,
        Parameter::VolumeCount => MAXVOL,
        Parameter::RetentionDays => RETPD,
        Parameter::Quantity => return invalid_space(),
    };
    let (least, most) = parameter.range().into_inner();
    let reason = format!("`{value}`; it must be from {least} to {most}");
    CommandError::invalid(&operand, reason)
}

fn invalid_space() -> CommandError {
    let most = *Parameter::Quantity.range().end();
    let reason = format!("give one or two quantities of at most {most}");
    CommandError::invalid(&SPACE, reason)
}

/// In TSO each letter is a value of its own, as in `RECFM(F B)`, so the values are joined.
fn recfm(args: &Args) -> Result<Option<Recfm>, CommandError> {
    if !args.has(&RECFM) {
        return Ok(None);
    }
    let letters = args.list::<String>(&RECFM)?.concat();
    match letters.parse() {
        Ok(recfm) => Ok(Some(recfm)),
        Err(reason) => Err(CommandError::invalid(&RECFM, reason)),
    }
}

fn quantities(args: &Args) -> Result<Option<Quantities>, CommandError> {
    match args.list(&SPACE)?[..] {
        [] => Ok(None),
        [primary] => Ok(Some(Quantities {
            primary,
            secondary: 0,
        })),
        [primary, secondary] => Ok(Some(Quantities { primary, secondary })),
        _ => Err(invalid_space()),
    }
}

fn space_unit(args: &Args) -> Result<Option<RequestedUnit>, CommandError> {
    if let Some(length) = args.get(&BLOCK)? {
        return Ok(Some(RequestedUnit::Blocks(length)));
    }
    Ok(args.chosen(&[
        (TRACKS, RequestedUnit::Tracks),
        (CYLINDERS, RequestedUnit::Cylinders),
    ]))
}

fn expiry(args: &Args) -> Result<Option<Expiry>, CommandError> {
    if let Some(days) = args.get(&RETPD)? {
        return Ok(Some(Expiry::AfterDays(days)));
    }
    let date = args.get(&EXPDT)?;
    Ok(date.map(|ExpiryDate(date)| Expiry::On(date)))
}
