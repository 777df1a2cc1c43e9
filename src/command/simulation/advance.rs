//! ADVANCE: the only way in which time passes.

use crate::command::cics::describe_events;
use crate::command::language::{Args, CommandError, FAILED_RC, Group, Kind, Operand, Spec};
use crate::command::reply::Reply;
use crate::engine::clock::{self, ClockOverflowError};
use crate::session::Session;

const DAYS: Operand =
    Operand::keyword("Days", Kind::Number, "Move the clock on by this many days.");
const HOURS: Operand = Operand::keyword("Hours", Kind::Number, "And by this many hours.");
const MINUTES: Operand = Operand::keyword("Minutes", Kind::Number, "And by this many minutes.");
const SECONDS: Operand = Operand::keyword("Seconds", Kind::Number, "And by this many seconds.");

pub const ADVANCE: Spec = Spec::new(
    Group::Staging,
    "ADVance",
    "Let pending work finish, such as a NOWAIT quiesce or a lost-locks recovery, and move the \
     clock if asked.",
    advance,
)
.operands(&[DAYS, HOURS, MINUTES, SECONDS])
.example("ADVANCE DAYS(1)");

fn advance(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let seconds = read_seconds(args)?;
    let sysplex = &mut session.shared.sysplex;
    let events = clock::advance(sysplex, seconds).map_err(|ClockOverflowError| {
        CommandError::failed(FAILED_RC, "The clock cannot pass the year 9999")
    })?;
    let mut reply = Reply::new(0).messages(describe_events(&events));
    if seconds > 0 {
        let site = &sysplex.site;
        reply = reply.message(format!(
            "It is now {} on {}",
            site.time,
            site.today().slashed()
        ));
    } else if events.is_empty() {
        reply = reply.message("No work was pending");
    }
    Ok(reply)
}

fn read_seconds(args: &Args) -> Result<u64, CommandError> {
    let hours = read_count(args, &DAYS)? * 24 + read_count(args, &HOURS)?;
    let minutes = hours * 60 + read_count(args, &MINUTES)?;
    Ok(minutes * 60 + read_count(args, &SECONDS)?)
}

fn read_count(args: &Args, unit: &Operand) -> Result<u64, CommandError> {
    let count: Option<u32> = args.get(unit)?;
    Ok(count.unwrap_or(0).into())
}
