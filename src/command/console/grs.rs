//! D GRS: who has an enqueue on a data set's name.

use super::response::{asid, console_command, first_line};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::Reply;
use crate::engine::inspect::{self, Enqueue};
use crate::model::{Sysplex, Wildcard};
use crate::session::Session;

/// The major name of the enqueues on data set names, which are the only ones here.
const MAJOR_NAME: &str = "SYSDSN";
const HOLDERS_HEADING: &str = "SYSNAME        JOBNAME         ASID     TCBADDR   EXC/SHR    STATUS";

const RESOURCE: Operand = Operand::keyword(
    "RES",
    Kind::Other,
    "The major name and the data set, as in RES=(SYSDSN,PAY.MASTER). Either may end in *.",
)
.choice("Subject");
const CONTENTION: Operand = Operand::flag(
    "Contention|ENQ|E",
    "The jobs that wait for another, of which there are none here.",
)
.choice("Subject");
const ALL: Operand = Operand::flag("All", "Every enqueue. The default.").choice("Subject");

pub const DISPLAY_GRS: Spec = console_command(
    Group::Reports,
    "D|DISPLAY GRS",
    "Show the jobs that have a data set, as the console does.",
    display,
)
.operands(&[RESOURCE, CONTENTION, ALL])
.lacking(&[
    "ANalyze", "DEV", "SYSTEM", "LINK", "LATCH", "RNL", "DELAY", "SUSPEND", "HEX",
])
.example("D GRS,RES=(SYSDSN,BANK.ACCOUNT)");

fn display(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let mut lines = vec![first_line(session, "ISG343I", "GRS STATUS")];
    if args.has(&CONTENTION) {
        lines.push("NO ENQ RESOURCE CONTENTION EXISTS".to_owned());
        return Ok(Reply::new(0).print(lines));
    }
    let (major, minor) = read_resource(args)?;
    let sysplex = session.sysplex();
    let is_of_datasets = major.matches(MAJOR_NAME);
    let enqueues = inspect::enqueues(sysplex, |name| is_of_datasets && minor.matches(name));
    for (name, holders) in &enqueues {
        lines.push(format!("S=SYSTEMS {MAJOR_NAME:8} {name}"));
        lines.push(HOLDERS_HEADING.to_owned());
        lines.extend(holders.iter().map(|holder| holder_line(sysplex, holder)));
    }
    if enqueues.is_empty() {
        let major = major.to_string();
        lines.push(format!("NO REQUESTORS FOR RESOURCE  {major:8} {minor}"));
    }
    let reply = Reply::new(0).print(lines);
    if is_of_datasets {
        return Ok(reply);
    }
    Ok(reply.message(format!("Only the enqueues of {MAJOR_NAME} are simulated")))
}

fn read_resource(args: &Args) -> Result<(Wildcard, Wildcard), CommandError> {
    let any = || Wildcard::new("*");
    match args.values(&RESOURCE) {
        [] => Ok((any(), any())),
        [major] => Ok((Wildcard::new(&major.text), any())),
        [major, minor] => Ok((Wildcard::new(&major.text), Wildcard::new(&minor.text))),
        _ => Err(CommandError::invalid(&RESOURCE, "write RES=(SYSDSN,name)")),
    }
}

/// No task is simulated, so each has the address zero.
fn holder_line(sysplex: &Sysplex, holder: &Enqueue) -> String {
    let Enqueue {
        job,
        system,
        exclusive,
    } = holder;
    let scope = if *exclusive { "EXCLUSIVE" } else { "  SHARE" };
    let address_space = asid(sysplex, *job);
    format!("{system:10}{job:19}{address_space:11}00000000 {scope:13}OWN")
}
