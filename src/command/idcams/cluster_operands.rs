//! The operands that DEFINE and ALTER share, and those that a cluster passes on to its components.

use crate::command::language::{Args, CommandError, Kind, Operand};
use crate::engine::storage::{
    ComponentRequest, Expiry, ExpiryDate, FreeSpacePercents, RecordSize, VsamSpace, VsamUnit,
};
use crate::engine::vsam::Key;
use crate::model::{Keyword, Log, Volser, VsamOption, keywords};

keywords! { BwoType { Cics = "TYPECICS", Ims = "TYPEIMS", No = "NO" } }

const fn space(word: &'static str, help: &'static str) -> Operand {
    Operand::keyword(word, Kind::Number, help).choice("Space")
}

pub const CYLINDERS: Operand = space(
    "CYLinders",
    "The primary and secondary quantities, in cylinders.",
);
pub const TRACKS: Operand = space(
    "TRAcks|TRKs",
    "The same in tracks. They are rounded up to whole control areas.",
);
pub const RECORDS: Operand = space(
    "RECORDS|RECORD|REC|RECS",
    "The same in records of the average length.",
);
pub const KILOBYTES: Operand = space("KILObytes|KB", "The same in KB.");
pub const MEGABYTES: Operand = space("MEGAbytes|MB", "The same in MB.");
pub const VOLUMES: Operand = Operand::keyword(
    "VOLumes",
    Kind::Volser,
    "Where to make it, and then the volumes that it may grow onto. With * or none, the system chooses.",
);
pub const CISIZE: Operand = Operand::keyword(
    "CONTROLINTERVALSIZE|CISZ|CNVSZ|CISIZE",
    Kind::Number,
    "The size of a control interval. It is rounded up, and raised to hold the longest record; 18432 by default.",
);
pub const KEYS: Operand = Operand::keyword(
    "KEYs",
    Kind::Number,
    "The key's length and its offset; 64 and 0 by default.",
);
pub const RECORDSIZE: Operand = Operand::keyword(
    "RECORDSIze|RECSZ",
    Kind::Number,
    "The average and the greatest length of a record; both 4089 by default.",
);
pub const FREESPACE: Operand = Operand::keyword(
    "FREESPace|FSPC",
    Kind::Number,
    "The percentages of each control interval and of each control area that a load leaves free.",
);
pub const SHAREOPTIONS: Operand = Operand::keyword(
    "SHAREOPTions|SHR",
    Kind::Number,
    "How regions, and then systems, may share it; 1 and 3 by default.",
);
pub const BUFFERSPACE: Operand = Operand::keyword(
    "BUFFERSPace|BUFSPc|BUFSPACE",
    Kind::Number,
    "The least space for buffers; it is only recorded.",
);
pub const ERASE: Operand = Operand::flag(
    "ERASe",
    "Overwrite the data when it is deleted; it is only recorded.",
)
.choice("Erase");
pub const NOERASE: Operand =
    Operand::flag("NOERASe|NERAS", "Do not. For DEFINE this is the default.").choice("Erase");
pub const REUSE: Operand = Operand::flag(
    "REUSE|RUS",
    "Let REPRO with REUSE, or BLDINDEX, empty it first.",
)
.choice("Reuse");
pub const NOREUSE: Operand =
    Operand::flag("NOREUSE|NRUS", "Do not. For DEFINE this is the default.").choice("Reuse");
pub const SPEED: Operand = Operand::flag(
    "SPEED",
    "Load it without preformatting; it is only recorded.",
)
.choice("Load");
pub const RECOVERY: Operand =
    Operand::flag("RECOVERY|RCVY", "Preformat it. The default.").choice("Load");
pub const SPANNED: Operand = Operand::flag(
    "SPANNED|SPND",
    "Let a record be longer than a control interval.",
)
.choice("Spanned");
pub const NONSPANNED: Operand =
    Operand::flag("NONSPANNED|NSPND", "Do not. The default.").choice("Spanned");
pub const UNIQUEKEY: Operand = Operand::flag(
    "UNIQUEKEY|UNQK",
    "No two records of the base may have the same alternate key.",
)
.choice("Alternate key");
pub const NONUNIQUEKEY: Operand = Operand::flag(
    "NONUNIQUEKEY|NUNQK",
    "They may. For DEFINE this is the default.",
)
.choice("Alternate key");
pub const UPGRADE: Operand = Operand::flag(
    "UPGRADE|UPG",
    "Keep an alternate index in step with its base. For DEFINE this is the default.",
)
.choice("Upgrade");
pub const NOUPGRADE: Operand = Operand::flag("NOUPGRADE|NUPG", "Do not.").choice("Upgrade");
pub const UPDATE: Operand = Operand::flag(
    "UPDATE|UPD",
    "A path opens the other alternate indexes too. For DEFINE this is the default.",
)
.choice("Update");
pub const NOUPDATE: Operand =
    Operand::flag("NOUPDATE|NUPD", "It does not; this is only recorded.").choice("Update");
pub const LOG: Operand = Operand::keyword(
    "LOG",
    Kind::OneOf(Log::WORDS),
    "The recovery that the catalog asks for, which RLS needs.",
);
pub const LOGSTREAMID: Operand = Operand::keyword(
    "LOGSTREAMID|LSID",
    Kind::Other,
    "The log stream for forward recovery, which LOG(ALL) needs.",
);
pub const LOGREPLICATE: Operand =
    Operand::flag("LOGREPLICATE", "Log its updates for replication.").choice("Replication");
pub const NOLOGREPLICATE: Operand =
    Operand::flag("NOLOGREPLICATE", "Do not. For DEFINE this is the default.")
        .choice("Replication");
pub const BWO: Operand = Operand::keyword(
    "BWO",
    Kind::OneOf(BwoType::WORDS),
    "TYPECICS allows a backup while CICS has it open.",
);
pub const STORAGECLASS: Operand = Operand::keyword(
    "STORAGECLASS|STORCLASs",
    Kind::Other,
    "The storage class, with which SMS manages it.",
);
pub const MANAGEMENTCLASS: Operand = Operand::keyword(
    "MANAGEMENTCLASS|MGMTCLASs",
    Kind::Other,
    "The management class, under SMS.",
);
pub const OWNER: Operand = Operand::keyword("OWNER", Kind::User, "Its owner; it is only recorded.");
pub const TO: Operand =
    Operand::keyword("TO", Kind::Other, "The expiry date, as 2030001.").choice("Expiry");
pub const FOR: Operand =
    Operand::keyword("FOR", Kind::Number, "The days until it expires.").choice("Expiry");
pub const LIMIT: Operand = Operand::keyword(
    "LIMit",
    Kind::Number,
    "How many generations the group keeps.",
);
pub const SCRATCH: Operand =
    Operand::flag("SCRatch", "Delete a generation that rolls off.").choice("Scratch");
pub const NOSCRATCH: Operand =
    Operand::flag("NOSCRatch|NSCR", "Do not. For DEFINE this is the default.").choice("Scratch");
pub const EMPTY: Operand = Operand::flag(
    "EMPty",
    "Over the limit, roll off all the older generations.",
)
.choice("Empty");
pub const NOEMPTY: Operand = Operand::flag(
    "NOEMPty|NEMP",
    "Roll off only the oldest. For DEFINE this is the default.",
)
.choice("Empty");

const SPACE_UNITS: [(Operand, VsamUnit); 5] = [
    (CYLINDERS, VsamUnit::Cylinders),
    (TRACKS, VsamUnit::Tracks),
    (RECORDS, VsamUnit::Records),
    (KILOBYTES, VsamUnit::Kilobytes),
    (MEGABYTES, VsamUnit::Megabytes),
];

const OPTIONS: [(Operand, VsamOption); 10] = [
    (ERASE, VsamOption::Erase),
    (NOERASE, VsamOption::NoErase),
    (REUSE, VsamOption::Reuse),
    (NOREUSE, VsamOption::NoReuse),
    (SPEED, VsamOption::Speed),
    (RECOVERY, VsamOption::Recovery),
    (SPANNED, VsamOption::Spanned),
    (NONSPANNED, VsamOption::NonSpanned),
    (UNIQUEKEY, VsamOption::UniqueKey),
    (NONUNIQUEKEY, VsamOption::NonUniqueKey),
];

pub fn read_component(args: &Args) -> Result<ComponentRequest, CommandError> {
    let options = OPTIONS.iter().filter(|(operand, _)| args.has(operand));
    Ok(ComponentRequest {
        space: read_space(args)?,
        volumes: read_volumes(args, &VOLUMES)?,
        ci_size: args.get(&CISIZE)?,
        key: read_key(args)?,
        record_size: read_record_size(args)?,
        free_space: read_free_space(args)?,
        share_options: read_share_options(args)?,
        buffer_space: args.get(&BUFFERSPACE)?,
        options: options.map(|&(_, option)| option).collect(),
    })
}

fn read_space(args: &Args) -> Result<Option<VsamSpace>, CommandError> {
    for (operand, unit) in SPACE_UNITS {
        if let Some((primary, secondary)) = args.pair(&operand)? {
            let secondary = secondary.unwrap_or(0);
            return Ok(Some(VsamSpace {
                unit,
                primary,
                secondary,
            }));
        }
    }
    Ok(None)
}

/// An asterisk is read as `None`.
pub fn read_volumes(args: &Args, operand: &Operand) -> Result<Vec<Option<Volser>>, CommandError> {
    let mut volumes = Vec::new();
    for value in args.values(operand) {
        if value.text == "*" {
            volumes.push(None);
        } else {
            let parsed = value.text.parse();
            let volser = parsed.map_err(|error| CommandError::invalid(operand, error))?;
            volumes.push(Some(volser));
        }
    }
    Ok(volumes)
}

pub fn read_key(args: &Args) -> Result<Option<Key>, CommandError> {
    match args.pair(&KEYS)? {
        Some((length, Some(offset))) => Ok(Some(Key { length, offset })),
        Some((_, None)) => Err(CommandError::invalid(
            &KEYS,
            "give the key's length and then its offset",
        )),
        None => Ok(None),
    }
}

pub fn read_record_size(args: &Args) -> Result<Option<RecordSize>, CommandError> {
    match args.pair(&RECORDSIZE)? {
        Some((average, Some(maximum))) => Ok(Some(RecordSize { average, maximum })),
        Some((_, None)) => Err(CommandError::invalid(
            &RECORDSIZE,
            "give the average length and then the greatest",
        )),
        None => Ok(None),
    }
}

pub fn read_free_space(args: &Args) -> Result<Option<FreeSpacePercents>, CommandError> {
    let given = args.pair(&FREESPACE)?;
    Ok(given.map(|(ci, ca)| FreeSpacePercents {
        ci,
        ca: ca.unwrap_or(0),
    }))
}

pub fn read_share_options(args: &Args) -> Result<Option<[u8; 2]>, CommandError> {
    const DEFAULT_CROSS_SYSTEM: u8 = 3;
    let given = args.pair(&SHAREOPTIONS)?;
    Ok(given.map(|(region, system)| [region, system.unwrap_or(DEFAULT_CROSS_SYSTEM)]))
}

pub fn read_bwo(args: &Args) -> Result<Option<bool>, CommandError> {
    let given: Option<BwoType> = args.get(&BWO)?;
    Ok(given.map(|kind| kind == BwoType::Cics))
}

pub fn read_expiry(args: &Args) -> Result<Option<Expiry>, CommandError> {
    if let Some(days) = args.get::<u16>(&FOR)? {
        return Ok(Some(Expiry::AfterDays(days.into())));
    }
    Ok(args.get(&TO)?.map(|ExpiryDate(date)| Expiry::On(date)))
}
