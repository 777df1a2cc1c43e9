//! FILL: records written as a program would write them.

use super::abend;
use crate::command::language::{Args, CommandError, FAILED_RC, Group, Kind, Operand, Spec};
use crate::command::reply::{Links, Reply};
use crate::engine::storage::{self, WriteMode, WriteRequest, Written};
use crate::session::Session;
use crate::wording::{counted, grouped};

/// The most records, and the most characters in all, that one command writes.
const MOST_RECORDS: usize = 1_000_000;
const MOST_CHARACTERS: usize = 64 * MIB;
const MIB: usize = 1024 * 1024;

const NAME: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The sequential data set, or the member.",
)
.required();
const TEXT: Operand = Operand::keyword(
    "TEXT",
    Kind::Other,
    "The records, each in quotes. With neither this nor FROM, one blank record.",
)
.choice("Records");
const FROM: Operand = Operand::keyword(
    "FROM",
    Kind::TsoName,
    "Copy the records of this data set or member.",
)
.choice("Records");
const TIMES: Operand = Operand::keyword(
    "TIMES",
    Kind::Number,
    "Write the records this many times over; 0 empties the data set.",
);
const APPEND: Operand = Operand::flag(
    "APPend|MOD",
    "Write after the last record, and not in the place of those that are there.",
);

pub const FILL: Spec = Spec::new(
    Group::Changes,
    "FILL",
    "Write records as a program would, taking secondary space as they need it.",
    fill,
)
.operands(&[NAME, TEXT, FROM, TIMES, APPEND])
.example("FILL 'PAY.PROD.JCL(TRIAL)' TEXT('//TRIAL JOB' '//ONLY EXEC PGM=IEFBR14')");

fn fill(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let target = args.tso_name(&NAME, session)?;
    let times = args.get(&TIMES)?.unwrap_or(1);
    let records = repeated(&given_records(session, args)?, times)?;
    let mode = if args.has(&APPEND) {
        WriteMode::Append
    } else {
        WriteMode::Replace
    };
    let request = WriteRequest {
        target,
        volume: None,
        mode,
        records: &records,
    };
    let actor = session.logon.actor();
    let written = storage::write_records(&mut session.shared, actor, request)
        .map_err(|error| abend::open_failure(session.sysplex(), actor, &target.dsname, &error))?;
    if let Some(abend) = &written.abend {
        let fitting = counted(written.records, "record");
        let note = format!("There was room for {fitting}; a command that fails writes none");
        return Ok(abend::reply(session.sysplex(), actor, abend).message(note));
    }
    Ok(reply(&written).about(Links {
        dsname: Some(written.name),
        member: target.member,
        ..Links::default()
    }))
}

fn given_records(session: &mut Session, args: &Args) -> Result<Vec<String>, CommandError> {
    if args.has(&TEXT) {
        return args.list(&TEXT);
    }
    let Some(source) = args.optional_tso_name(&FROM, session)? else {
        return Ok(vec![String::new()]);
    };
    let actor = session.logon.actor();
    let read = storage::read_records(&mut session.shared, actor, source, None);
    match read.map(|read| read.records) {
        Ok(Some(records)) => Ok(records.lines()),
        Ok(None) => {
            let name = source.dsname;
            let message = format!("Only the attributes of {name} are known; TEXT gives records");
            Err(CommandError::failed(FAILED_RC, message))
        }
        Err(error) => Err(abend::open_failure(
            session.sysplex(),
            actor,
            &source.dsname,
            &error,
        )),
    }
}

fn repeated(records: &[String], times: usize) -> Result<Vec<String>, CommandError> {
    let count = records.len().saturating_mul(times);
    let characters: usize = records.iter().map(String::len).sum();
    if count > MOST_RECORDS || characters.saturating_mul(times) > MOST_CHARACTERS {
        let reason = format!(
            "one command writes at most {} records and {} MiB",
            grouped(MOST_RECORDS as i64),
            MOST_CHARACTERS / MIB
        );
        return Err(CommandError::invalid(&TIMES, reason));
    }
    Ok(records.iter().cycle().take(count).cloned().collect())
}

fn reply(written: &Written) -> Reply {
    let records = counted(written.records, "record");
    let mut message = format!("Wrote {records} to {}", written.name);
    if written.extensions > 0 {
        let extensions = counted(written.extensions as usize, "secondary allocation");
        message += &format!(", which took {extensions}");
    }
    Reply::new(0)
        .message(message)
        .key("records", written.records)
}
