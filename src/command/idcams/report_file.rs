//! OUTFILE on LISTCAT and PRINT, which sends the report to a DD.

use super::failures::utility_failure;
use crate::command::language::{Args, CommandError, FAILED_RC, Kind, Operand};
use crate::command::reply::{Output, Reply};
use crate::engine::storage::{self, Endpoint};
use crate::session::Session;
use crate::wording::counted;

pub const REPORT_FILE: Operand = Operand::keyword(
    "OUTFILE|OFILE",
    Kind::Ddname,
    "Write the report to this DD, and not to the terminal.",
);

/// Moves a reply's report to the data set of OUTFILE, if that is given.
pub fn deliver(
    session: &mut Session,
    args: &Args,
    mut reply: Reply,
) -> Result<Reply, CommandError> {
    let Some(ddname) = args.get(&REPORT_FILE)? else {
        return Ok(reply);
    };
    if !reply.ok {
        return Ok(reply);
    }
    let actor = session.logon.actor();
    let lines = reply.output.lines();
    let copied = match storage::write_lines(&mut session.shared, actor, Endpoint::Dd(ddname), lines)
    {
        Ok(copied) => copied,
        Err(error) => return Ok(utility_failure(session, &error)),
    };
    if !copied.rejections.is_empty() {
        let message = format!(
            "The records of {ddname} are too short for the report; give it RECFM(V B A) LRECL(125)"
        );
        return Err(CommandError::failed(FAILED_RC, message));
    }
    // A DD for the terminal or the spool leaves the report where it is.
    if !copied.printed.is_empty() {
        return Ok(reply);
    }
    reply.output = Output::default();
    let written = counted(copied.written, "line");
    Ok(reply.message(format!("Wrote {written} to {ddname}")))
}
