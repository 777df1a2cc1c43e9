//! LISTA: the function's value, and a record for each DD on the stack or in a stem.

use super::variables;
use crate::command::language::SyntaxError;
use crate::command::{
    Args, CommandError, Field, Group, Kind, Links, Operand, Reply, Spec, abbreviates,
};
use crate::engine::lista;
use crate::engine::variables::Stem;
use crate::model::Wildcard;
use crate::session::Session;

const PATTERN: Operand = Operand::positional(
    "pattern",
    Kind::Pattern,
    "The ddnames, in 1 to 8 characters: * is any run of characters, % or ? is one. All by default.",
);
const STEM: Operand = Operand::keyword(
    "STEM",
    Kind::Other,
    "Put the records in variables, such as DD.1 and DD.2 for DD., and not on the stack. The stem is dropped first.",
);

pub const SPEC: Spec = Spec::new(
    Group::Services,
    "LISTA",
    "List a job's allocations, one record for each ddname.",
    run,
)
.operands(&[PATTERN, STEM, Operand::JOB])
.example("LISTA SYS* STEM(DD.)")
.on_syntax_error(syntax_error);

/// The return code, reason code and message of a DYNALLOC that fails.
const FAILURE: (i32, u16, &str) = (
    4,
    0x0204,
    "DYNALLOC INFORMATION RETRIEVAL FAILED, STORAGE NOT AVAILABLE",
);
const LISTALC_HINT: &str =
    "This LISTA is the REXXTOOLS function, not TSO's LISTALC; for LISTALC STATUS use DDLIST";

fn is_listalc_keyword(word: &str) -> bool {
    abbreviates("STatus|HIstory|MEMbers|SYSNAMES", word)
}

fn syntax_error(_: &mut Session, error: &SyntaxError) -> Reply {
    let reply = Reply::from(CommandError::Syntax(error.clone()));
    match error {
        SyntaxError::UnknownKeyword { typed, .. } if is_listalc_keyword(typed) => {
            reply.message(LISTALC_HINT)
        }
        _ => reply,
    }
}

fn pattern(args: &Args) -> Result<Option<Wildcard>, CommandError> {
    let Some(text) = args
        .value(&PATTERN)?
        .map(|value| value.text.trim())
        .filter(|text| !text.is_empty())
    else {
        return Ok(None);
    };
    if text.len() > 8
        || !text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "$#@*%?".contains(c))
    {
        return Err(CommandError::invalid(
            &PATTERN,
            format!("`{text}`; write 1 to 8 characters of a ddname, with *, % or ?"),
        ));
    }
    Ok(Some(Wildcard::new(text)))
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let (pattern, stem, job) = (pattern(args)?, args.get::<Stem>(&STEM)?, args.job(session)?);
    let (sysplex, sysres) = (session.sysplex(), session.sysres());
    let listing = lista::list(sysplex, &job, pattern.as_ref());
    let records: Vec<String> = listing
        .dds
        .iter()
        .map(|dd| lista::record(sysplex, dd, sysres))
        .collect();

    let (rc, result, meaning) = match (listing.failed, FAILURE) {
        (true, (rc, reason, text)) => (
            rc,
            format!("{rc} {reason:04X} {text}"),
            "DYNALLOC's return code and reason, and a message",
        ),
        (false, _) => (
            0,
            format!("0 {}", records.len()),
            "The return code, and the number of records",
        ),
    };
    let mut reply = Reply::new(rc)
        .code("Result", &result, meaning)
        .key("result", result);
    if listing.failed {
        reply =
            reply.message("Dynamic allocation has a staged fault, so the records are incomplete; FAULT CLEAR lifts it");
    }
    if records.is_empty() && pattern.is_some_and(|pattern| is_listalc_keyword(&pattern.to_string()))
    {
        reply = reply.message(LISTALC_HINT);
    }
    reply = reply.about(Links {
        job: Some(job.name),
        ..Links::default()
    });

    let pool = &mut session.logon.variables;
    let Some(stem) = stem else {
        pool.queue(&records);
        return Ok(reply
            .key("stack", &records[..])
            .lines("Queued on the stack", records));
    };
    let elements: Vec<Field> = (1..)
        .zip(records)
        .map(|(number, record)| Field::new(format!("{stem}{number}"), record))
        .collect();
    pool.drop_stem(&stem);
    elements
        .iter()
        .for_each(|element| pool.set(element.name.clone(), element.value.clone()));
    let object = variables::object(
        elements
            .iter()
            .map(|element| (element.name.as_str(), element.value.as_str())),
    );
    Ok(reply.key("vars", object).fields("Variables", elements))
}
