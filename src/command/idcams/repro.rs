//! REPRO: copying records.

use super::failures::{TERMINATED, utility_failure};
use super::record_operands::{
    COUNT, FROMADDRESS, FROMKEY, FROMNUMBER, INDATASET, INFILE, OUTDATASET, OUTFILE, SKIP,
    TOADDRESS, TOKEY, TONUMBER, as_characters, read_endpoint, read_range, with_assumed,
};
use crate::command::language::{
    Args, CommandError, Dialect, FAILED_RC, Group, Kind, Operand, Spec,
};
use crate::command::reply::{Links, Message, Reply};
use crate::engine::storage::{self, Copied, CopyRequest, Rejection, RejectionReason};
use crate::session::Session;

const DEFAULT_ERROR_LIMIT: usize = 4;
const REJECTED_RC: i32 = 8;

const REPLACE: Operand = Operand::flag(
    "REPlace",
    "A record takes the place of one with the same key.",
)
.choice("Replace");
const NOREPLACE: Operand = Operand::flag(
    "NOREPlace|NREP",
    "It is refused as a duplicate. The default.",
)
.choice("Replace");
const REUSE: Operand = Operand::flag(
    "REUSE|RUS",
    "Empty the output first. It must be a cluster that is defined with REUSE.",
)
.choice("Reuse");
const NOREUSE: Operand =
    Operand::flag("NOREUSE|NRUS", "Add to a cluster's records. The default.").choice("Reuse");
const ERRORLIMIT: Operand = Operand::keyword(
    "ERRORLIMIT|ELIMIT",
    Kind::Number,
    "Stop at so many refused records; 4 by default.",
);

#[rustfmt::skip]
const OPERANDS: &[Operand] = &[
    INDATASET, INFILE, OUTDATASET, OUTFILE, FROMKEY, FROMNUMBER, FROMADDRESS, SKIP,
    TOKEY, TONUMBER, TOADDRESS, COUNT, REPLACE, NOREPLACE, REUSE, NOREUSE, ERRORLIMIT,
];

pub const REPRO: Spec = Spec::new(
    Group::Changes,
    "REPRO",
    "Copy records. A KSDS takes them in ascending order of their keys.",
    repro,
)
.operands(OPERANDS)
.ignoring(&["DBCS", "RLSSOURCE", "RLSTARGET"])
.dialect(Dialect::System)
.lacking(&[
    "MERGECAT|MRGC",
    "NOMERGECAT|NOMRGC",
    "ENTRIES|ENT",
    "LEVEL|LVL",
    "VOLUMEENTRIES|VOLENT",
    "ENCIPHER|ENCPHR",
    "DECIPHER|DECPHR",
])
.example("REPRO INDATASET('BANK.STOPS') OUTDATASET('PAY.PROD.JCL(STOPS)')");

fn repro(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let request = CopyRequest {
        from: read_endpoint(session, args, &INDATASET, &INFILE)?,
        to: read_endpoint(session, args, &OUTDATASET, &OUTFILE)?,
        range: read_range(args)?,
        replace: args.has(&REPLACE),
        reuse: args.has(&REUSE),
        error_limit: args.get(&ERRORLIMIT)?.unwrap_or(DEFAULT_ERROR_LIMIT).max(1),
    };
    match storage::copy(&mut session.shared, session.logon.actor(), &request) {
        Ok(copied) => Ok(reply(copied, request.error_limit)),
        Err(error) => Ok(utility_failure(session, &error)),
    }
}

fn reply(copied: Copied, error_limit: usize) -> Reply {
    let links = copied.output.map(Links::dataset).unwrap_or_default();
    let mut reply = Reply::new(0).about(links);
    if !copied.printed.is_empty() {
        reply = reply.print(copied.printed);
    }
    let mut system = Vec::new();
    for rejection in &copied.rejections {
        if let Some(name) = copied.output {
            system.push(format!("IDC3302I ACTION ERROR ON {name}"));
        }
        system.extend(rejection_messages(rejection));
    }
    let has_stopped = copied.rejections.len() >= error_limit;
    if has_stopped {
        system.push("IDC31467I MAXIMUM ERROR LIMIT REACHED.".to_owned());
    }
    if copied.assumed.is_empty() {
        // A rejection fails the command, which then leaves none of its records.
        let kept = if copied.rejections.is_empty() {
            copied.written
        } else {
            0
        };
        system.push(format!("IDC0005I NUMBER OF RECORDS PROCESSED WAS {kept}"));
        reply = reply.key("records", kept);
    }
    if has_stopped {
        system.push(TERMINATED.to_owned());
    }
    reply = reply.messages(system.into_iter().map(Message::system));
    let Some(first) = copied.rejections.first() else {
        let consequence = "those of the output are not known either";
        return with_assumed(reply, &copied.assumed, consequence);
    };
    let rc = if has_stopped { FAILED_RC } else { REJECTED_RC };
    let advice = remedy(first.reason);
    let explanation = format!("{advice}. A command that fails writes nothing");
    reply.failed(rc).message(explanation)
}

fn rejection_messages(rejection: &Rejection) -> Vec<String> {
    let key = as_characters(&rejection.key);
    match rejection.reason {
        RejectionReason::Duplicate => vec![
            "IDC3308I ** DUPLICATE RECORD - KEY FOLLOWS:".to_owned(),
            key,
            "IDC3351I ** VSAM I/O RETURN CODE IS 8".to_owned(),
        ],
        RejectionReason::OutOfSequence => vec![
            "IDC3314I **RECORD OUT OF SEQUENCE - KEY FOLLOWS:".to_owned(),
            key,
            "IDC3351I ** VSAM I/O RETURN CODE IS 12".to_owned(),
        ],
        RejectionReason::Length => {
            let start = hex::encode_upper(&rejection.key);
            vec![format!(
                "IDC3309I ** RECORD X'{start}' NOT WRITTEN. LENGTH INVALID"
            )]
        }
    }
}

fn remedy(reason: RejectionReason) -> &'static str {
    match reason {
        RejectionReason::Duplicate => "A key is there already; with REPLACE the later record wins",
        RejectionReason::OutOfSequence => {
            "The input must be sorted by its keys, in which letters come before digits"
        }
        RejectionReason::Length => {
            "A record has a length that the output does not take, or is too short to have its key"
        }
    }
}
