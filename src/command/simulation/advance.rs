//! ADVANCE: the only way in which time passes.

use crate::command::{Args, CommandError, Group, Kind, Operand, Reply, Spec};
use crate::engine::clock;
use crate::session::Session;

const DAYS: Operand =
    Operand::keyword("Days", Kind::Number, "Move the clock on by this many days.");
const HOURS: Operand = Operand::keyword("Hours", Kind::Number, "And by this many hours.");
const MINUTES: Operand = Operand::keyword("Minutes", Kind::Number, "And by this many minutes.");
const SECONDS: Operand = Operand::keyword("Seconds", Kind::Number, "And by this many seconds.");

pub const ADVANCE: Spec = Spec::new(
    Group::Staging,
    "ADVance",
    "Let pending work finish, such as a NOWAIT quiesce or a lost-locks recovery, and move the clock if asked.",
    advance,
)
.operands(&[DAYS, HOURS, MINUTES, SECONDS])
.example("ADVANCE DAYS(1)");

fn advance(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let mut seconds = 0;
    for (operand, unit) in [
        (DAYS, 24 * 3600),
        (HOURS, 3600),
        (MINUTES, 60),
        (SECONDS, 1),
    ] {
        seconds += u64::from(args.get::<u32>(&operand)?.unwrap_or(0)) * unit;
    }
    let sysplex = &mut session.shared.sysplex;
    let mut messages = clock::finish_pending(sysplex);
    if seconds > 0 {
        clock::advance(sysplex, seconds)
            .ok_or_else(|| CommandError::failed(12, "The clock cannot pass the year 9999"))?;
        messages.push(format!(
            "It is now {} on {}",
            sysplex.site.time,
            sysplex.site.today().slashed()
        ));
    } else if messages.is_empty() {
        messages.push("No work was pending".to_owned());
    }
    Ok(Reply {
        messages,
        ..Reply::new(0)
    })
}
