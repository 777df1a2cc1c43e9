//! The operands that say which records REPRO, PRINT and BLDINDEX read, and where they write.

use crate::command::language::{Args, CommandError, Kind, Operand};
use crate::command::reply::Reply;
use crate::ebcdic;
use crate::engine::storage::{Bound, Endpoint, RecordRange};
use crate::model::Dsname;
use crate::operands::Value;
use crate::session::Session;
use crate::wording::joined;

pub const INDATASET: Operand = Operand::keyword(
    "INDATASET|IDS",
    Kind::TsoName,
    "The input: a data set, a member, a cluster or a path.",
)
.choice("Input");
pub const INFILE: Operand =
    Operand::keyword("INFILE|IFILE", Kind::Ddname, "The same by its ddname.").choice("Input");
pub const OUTDATASET: Operand = Operand::keyword(
    "OUTDATASET|ODS",
    Kind::TsoName,
    "The output, which no other job may have.",
)
.choice("Output");
pub const OUTFILE: Operand =
    Operand::keyword("OUTFILE|OFILE", Kind::Ddname, "The ddname of the output.").choice("Output");
pub const FROMKEY: Operand = Operand::keyword(
    "FROMKEY|FKEY",
    Kind::Text,
    "Start at this key, or at the first that starts so. X'C1' is in hex.",
)
.choice("Start");
pub const FROMNUMBER: Operand = Operand::keyword(
    "FROMNUMBER|FNUM",
    Kind::Number,
    "Start at this record of an RRDS.",
)
.choice("Start");
pub const FROMADDRESS: Operand = Operand::keyword(
    "FROMADDRESS|FADDR",
    Kind::Number,
    "Start at this byte address of an ESDS.",
)
.choice("Start");
pub const SKIP: Operand =
    Operand::keyword("SKIP", Kind::Number, "Start after so many records.").choice("Start");
pub const TOKEY: Operand = Operand::keyword(
    "TOKEY",
    Kind::Text,
    "End at this key, or at the last that starts so.",
)
.choice("End");
pub const TONUMBER: Operand = Operand::keyword(
    "TONUMBER|TNUM",
    Kind::Number,
    "End at this record of an RRDS.",
)
.choice("End");
pub const TOADDRESS: Operand = Operand::keyword(
    "TOADDRESS|TADDR",
    Kind::Number,
    "End at this byte address of an ESDS.",
)
.choice("End");
pub const COUNT: Operand =
    Operand::keyword("COUNT", Kind::Number, "End after so many records.").choice("End");

/// What is given by its name, or else by its ddname.
pub fn read_endpoint(
    session: &Session,
    args: &Args,
    dataset: &Operand,
    file: &Operand,
) -> Result<Endpoint, CommandError> {
    // ENVIRONMENT and its operands may follow a ddname, and concern ISAM and tapes.
    let Some(value) = args.values(file).first() else {
        let named = args.tso_name(dataset, session)?;
        return Ok(Endpoint::Dataset(named));
    };
    match value.text.parse() {
        Ok(ddname) => Ok(Endpoint::Dd(ddname)),
        Err(error) => Err(CommandError::invalid(file, error)),
    }
}

pub fn read_range(args: &Args) -> Result<RecordRange, CommandError> {
    Ok(RecordRange {
        from: read_bound(args, [FROMKEY, FROMNUMBER, FROMADDRESS])?,
        to: read_bound(args, [TOKEY, TONUMBER, TOADDRESS])?,
        skip: args.get(&SKIP)?.unwrap_or(0),
        count: args.get(&COUNT)?,
    })
}

fn read_bound(
    args: &Args,
    [key, number, address]: [Operand; 3],
) -> Result<Option<Bound>, CommandError> {
    if let Some(value) = args.value(&key)? {
        let bytes = key_bytes(&key, value)?;
        return Ok(Some(Bound::Key(bytes)));
    }
    let by_number = args.get(&number)?.map(Bound::Number);
    let by_address = args.get(&address)?.map(Bound::Address);
    Ok(by_number.or(by_address))
}

fn key_bytes(operand: &Operand, value: &Value) -> Result<Vec<u8>, CommandError> {
    if value.quoted {
        return Ok(ebcdic::encode(&value.text));
    }
    let typed = value.text.to_uppercase();
    if let Some(rest) = typed.strip_prefix("X'")
        && let Some(digits) = rest.strip_suffix('\'')
    {
        let rule = "write two hex digits for each byte";
        return hex::decode(digits).map_err(|_| CommandError::invalid(operand, rule));
    }
    Ok(ebcdic::encode(typed.trim_end_matches('*')))
}

/// Adds the data sets whose contents had to be taken for granted, and what follows from that.
pub fn with_assumed(reply: Reply, assumed: &[Dsname], consequence: &str) -> Reply {
    let names: Vec<&str> = assumed.iter().map(Dsname::as_str).collect();
    let reply = reply.key("assumed", names.clone());
    if assumed.is_empty() {
        return reply;
    }
    let datasets = joined(names);
    reply.message(format!(
        "The records of {datasets} are not known, so {consequence}"
    ))
}

/// Bytes as IDCAMS prints them, with a period for each that it cannot.
pub fn as_characters(bytes: &[u8]) -> String {
    let is_unprintable = |character: char| character != ' ' && !character.is_ascii_graphic();
    ebcdic::decode(bytes).replace(is_unprintable, ".")
}
