//! The operands of ALLOCATE that describe a new data set.

use crate::command::language::{Args, CommandError, Kind, Operand};
use crate::engine::DatasetRef;
use crate::engine::storage::{
    DatasetRequest, Expiry, ExpiryDate, Parameter, Quantities, RequestError, RequestedUnit,
};
use crate::model::{Classes, Ddname, Dsntype, Dsorg, Eattr, Keyword, Recfm, VsamKind, keywords};
use crate::session::Session;

keywords! { Recorg { Keyed = "KS", EntrySequenced = "ES", Relative = "RR", Linear = "LS" } }
keywords! { RecordUnit { One = "U", Kilo = "K", Mega = "M" } }

impl Recorg {
    fn kind(self) -> VsamKind {
        match self {
            Self::Keyed => VsamKind::Ksds,
            Self::EntrySequenced => VsamKind::Esds,
            Self::Relative => VsamKind::Rrds,
            Self::Linear => VsamKind::Lds,
        }
    }
}

impl RecordUnit {
    fn multiplier(self) -> u32 {
        match self {
            Self::One => 1,
            Self::Kilo => 1 << 10,
            Self::Mega => 1 << 20,
        }
    }
}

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
    Kind::Other,
    "LIBRARY for a PDSE, perhaps with its version; PDS, BASIC, LARGE, HFS, or EXTENDED. EXTREQ is \
     EXTENDED, and so is EXTPREF if STORCLAS is given.",
);
pub const MAXGENS: Operand = Operand::keyword(
    "MAXGens",
    Kind::Number,
    "How many earlier versions of each member a PDSE of version 2 keeps; it is only recorded.",
);
pub const DSKEYLBL: Operand = Operand::keyword(
    "DSKEYLBL",
    Kind::Other,
    "The label of its encryption key; it is only recorded.",
);
pub const RECORG: Operand = Operand::keyword(
    "RECOrg",
    Kind::OneOf(Recorg::WORDS),
    "Make a VSAM cluster of this kind, with DEFINE's defaults.",
);
pub const KEYOFF: Operand = Operand::keyword(
    "KEYOff",
    Kind::Number,
    "Where the key starts in a record, with RECORG(KS).",
);
pub const USING: Operand = Operand::keyword(
    "USing",
    Kind::Other,
    "A list that ATTRIB has made, whose attributes are the defaults.",
);
pub const REFDD: Operand = Operand::keyword(
    "REFdd",
    Kind::Ddname,
    "As LIKE, with the data set of this ddname.",
);
pub const AVGREC: Operand = Operand::keyword(
    "AVGrec",
    Kind::OneOf(RecordUnit::WORDS),
    "SPACE is in records, or in 1,024 or 1,048,576 of them. Their length is AVBLOCK, or else LRECL.",
);
pub const ROUND: Operand = Operand::flag("ROund", "Round space in blocks up to whole cylinders.");
pub const UCOUNT: Operand =
    Operand::keyword("UCount", Kind::Number, "As MAXVOL, if that is not given.");
pub const RECFM: Operand =
    Operand::keyword("RECfm", Kind::Other, "The record format, as F B or as FB.");
pub const LRECL: Operand = Operand::keyword(
    "LRecl",
    Kind::Number,
    "The record length. X is the longest that there can be.",
);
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
    let (dsntype, pdse_version) = name_type(args)?;
    let request = DatasetRequest {
        like: model(session, args)?,
        dsorg: args.get(&DSORG)?,
        dsntype,
        pdse_version,
        max_generations: args.get(&MAXGENS)?,
        key_label: args.get::<String>(&DSKEYLBL)?.map(Box::from),
        vsam_kind: args.get(&RECORG)?.map(Recorg::kind),
        key_offset: args.get(&KEYOFF)?,
        recfm: recfm(args)?,
        lrecl: record_length(args)?,
        blksize: args.get(&BLKSIZE)?,
        key_length: args.get(&KEYLEN)?,
        quantities: quantities(args)?,
        space_unit: space_unit(args)?,
        round: args.has(&ROUND),
        directory_blocks: args.get(&DIR)?,
        classes: Classes {
            storage: args.get(&STORCLAS)?,
            management: args.get(&MGMTCLAS)?,
            data: args.get(&DATACLAS)?,
        },
        volume_count: args.get(&MAXVOL)?.or(args.get(&UCOUNT)?),
        eattr: args.get(&EATTR)?,
        expiry: expiry(args)?,
        unit: args.get(&UNIT)?.unwrap_or_default(),
    };
    if let Err(RequestError::OutOfRange(parameter, value)) = request.check_ranges() {
        return Err(out_of_range(parameter, value));
    }
    let Some(list) = args.get::<Ddname>(&USING)? else {
        return Ok(request);
    };
    match session.logon.attribute_lists.get(&list) {
        Some(attributes) => Ok(request.with_format_of(attributes)),
        None => Err(CommandError::invalid(
            &USING,
            format!("there is no list {list}; ATTRIB makes one"),
        )),
    }
}

/// The data set that LIKE names, or the first of the DD that REFDD names.
fn model(session: &Session, args: &Args) -> Result<Option<DatasetRef>, CommandError> {
    let Some(ddname) = args.get(&REFDD)? else {
        return args.optional_tso_name(&LIKE, session);
    };
    if args.has(&LIKE) {
        return Err(CommandError::exclusive(&LIKE, &REFDD));
    }
    let job = args.job(session)?;
    let first = job
        .dd(ddname)
        .and_then(|dd| dd.allocations.first()?.dsname());
    let Some(&dsname) = first else {
        return Err(CommandError::invalid(
            &REFDD,
            format!("the job has no data set under {ddname}"),
        ));
    };
    Ok(Some(DatasetRef {
        dsname,
        member: None,
        generation: None,
    }))
}

/// The type, and the version of a PDSE. That of extended format is not kept.
fn name_type(args: &Args) -> Result<(Option<Dsntype>, Option<u8>), CommandError> {
    let values: Vec<String> = args.list(&DSNTYPE)?;
    let (word, version) = match &values[..] {
        [] => return Ok((None, None)),
        [word] => (word, None),
        [word, version] if version == "1" || version == "2" => (word, version.parse().ok()),
        _ => {
            return Err(CommandError::invalid(
                &DSNTYPE,
                "give a type, and perhaps the version 1 or 2",
            ));
        }
    };
    let dsntype = match word.to_uppercase().as_str() {
        "EXTREQ" => Some(Dsntype::Extended),
        "EXTPREF" => args.has(&STORCLAS).then_some(Dsntype::Extended),
        // A pipe is a UNIX file, of which only the path is kept.
        "PIPE" => None,
        _ => Some(
            word.parse()
                .map_err(|error| CommandError::invalid(&DSNTYPE, error))?,
        ),
    };
    Ok((
        dsntype,
        version.filter(|_| dsntype == Some(Dsntype::Library)),
    ))
}

fn record_length(args: &Args) -> Result<Option<u32>, CommandError> {
    let typed = args
        .get::<String>(&LRECL)?
        .unwrap_or_default()
        .to_uppercase();
    if typed == "X" {
        return Ok(Some(*Parameter::RecordLength.range().end()));
    }
    match typed.strip_suffix('K').map(str::parse::<u16>) {
        Some(Ok(kilobytes)) => Ok(Some(u32::from(kilobytes) * 1024)),
        _ => args.get(&LRECL),
    }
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
    // D is the variable format of an ASCII tape.
    match letters.replacen(['D', 'd'], "V", 1).parse() {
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
    if let Some(unit) = args.get::<RecordUnit>(&AVGREC)? {
        if let Some(other) = args.first_given(&[TRACKS, CYLINDERS]) {
            return Err(CommandError::exclusive(other, &AVGREC));
        }
        let (multiplier, length) = (unit.multiplier(), args.get(&BLOCK)?);
        return Ok(Some(RequestedUnit::Records { multiplier, length }));
    }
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
