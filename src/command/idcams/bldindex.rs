//! BLDINDEX and VERIFY.

use super::failures::utility_failure;
use super::record_operands::{INDATASET, INFILE, OUTDATASET, OUTFILE, read_endpoint, with_assumed};
use crate::command::language::{Args, CommandError, Dialect, Group, Kind, Operand, Spec};
use crate::command::reply::{Links, Message, Reply};
use crate::engine::storage::{self, Indexed};
use crate::engine::vsam::IndexProblem;
use crate::session::Session;

const WARNING_RC: i32 = 4;

const DATASET: Operand =
    Operand::keyword("DATASET|DS", Kind::TsoName, "The cluster.").choice("Cluster");
const FILE: Operand =
    Operand::keyword("FILE", Kind::Ddname, "The same by its ddname.").choice("Cluster");

#[rustfmt::skip]
const SORT_OPERANDS: &[&str] = &[
    "CATalog", "EXTERNALSORT|ESORT", "INTERNALSORT|ISORT", "SORTCALL", "NOSORTCALL", "SORTDEVICETYPE|SORTDVT|SDVT",
    "SORTFILENUMBER|SORTFN|SFN", "SORTMESSAGEDD|SORTMDD|SMDD", "SORTMESSAGELEVEL|SORTML|SML", "WORKFILES|WFILE",
];

pub const BLDINDEX: Spec = Spec::new(
    Group::Changes,
    "BLDINDEX|BIX",
    "Fill an alternate index, the output, from the records of its base cluster, the input.",
    bldindex,
)
.operands(&[INDATASET, INFILE, OUTDATASET, OUTFILE])
.ignoring(SORT_OPERANDS)
.dialect(Dialect::System)
.example("BLDINDEX INDATASET('BANK.STOPS') OUTDATASET('BANK.STOPS.AIX')");

pub const VERIFY: Spec = Spec::new(
    Group::Changes,
    "VERIFY|VFY",
    "Open a cluster for update and close it, which shows whether a batch job could.",
    verify,
)
.operands(&[DATASET, FILE])
.ignoring(&["RECOVER"])
.dialect(Dialect::System)
.example("VERIFY DATASET('BANK.STOPS')");

fn bldindex(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let base = read_endpoint(session, args, &INDATASET, &INFILE)?;
    let index = read_endpoint(session, args, &OUTDATASET, &OUTFILE)?;
    let actor = session.logon.actor();
    match storage::build_alternate_index(&mut session.shared, actor, base, index) {
        Ok(indexed) => Ok(reply(&indexed)),
        Err(error) => Ok(utility_failure(session, &error)),
    }
}

fn reply(indexed: &Indexed) -> Reply {
    let name = indexed.name;
    let mut reply = Reply::new(0).about(Links::dataset(name));
    if indexed.problems.is_empty() {
        let built = format!("IDC0652I {name} SUCCESSFULLY BUILT");
        reply = reply.message(Message::system(built));
        let consequence = "those of the index are not known either";
        return with_assumed(reply, indexed.assumed.as_slice(), consequence);
    }
    // The index is built all the same.
    reply.rc = WARNING_RC;
    for problem in &indexed.problems {
        let text = describe(problem, indexed.points_by_key);
        reply = reply.message(Message::system(text));
    }
    let built = format!("IDC1653I {name} BUILT WITH ERRORS");
    let explanation = "A path through the index does not reach those records; its KEYS, RECORDSIZE or UNIQUEKEY keep them out";
    reply.message(Message::system(built)).message(explanation)
}

fn describe(problem: &IndexProblem, points_by_key: bool) -> String {
    let pointer_type = if points_by_key { "KEY" } else { "RBA" };
    match problem {
        IndexProblem::KeyNotInRecord { pointer } => {
            let pointer = hex::encode_upper(pointer);
            format!("IDC1644I ALTERNATE INDEX KEY NOT IN BASE RECORD {pointer}")
        }
        IndexProblem::KeyNotUnique { key, pointer } => {
            let key = hex::encode_upper(key);
            let pointer = hex::encode_upper(pointer);
            format!("IDC1645I NONUNIQUE AIX KEY {key} PRIME {pointer_type} IS {pointer}")
        }
        IndexProblem::ExcessPointers { key, count } => {
            let key = hex::encode_upper(key);
            format!("IDC1646I {count} EXCESS PRIME {pointer_type} VALUES FOR AIX KEY {key}")
        }
    }
}

fn verify(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let cluster = read_endpoint(session, args, &DATASET, &FILE)?;
    match storage::verify(&mut session.shared, session.logon.actor(), cluster) {
        Ok(name) => Ok(Reply::new(0)
            .message(format!("{name} opens for update"))
            .about(Links::dataset(name))),
        Err(error) => Ok(utility_failure(session, &error)),
    }
}
