//! F: CEMT from the console.

use super::response::console_command;
use crate::command::cics;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec, abbreviates};
use crate::command::reply::{Output, Reply, Table};
use crate::model::Applid;
use crate::operands::{Rules, Scanner, Term};
use crate::session::Session;
use crate::wording::joined;

/// How the keys of the columns that hold CEMT's own words start.
const CEMT_COLUMN: &str = "cemt_";

const REGION: Operand = Operand::positional("region", Kind::Region, "The CICS region.").required();
const COMMAND: Operand = Operand::positional(
    "command",
    Kind::Rest,
    "CEMT, and then an INQUIRE, SET or DISCARD. It may stand in quotes.",
)
.required();

pub const MODIFY: Spec = console_command(
    Group::Changes,
    "F|MODIFY",
    "Give a CICS region a CEMT command from the console.",
    modify,
)
.operands(&[REGION, COMMAND])
.example("F CICSA1,CEMT SET FILE(FEES) CLOSED");

fn modify(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let region: Applid = args.require(&REGION)?;
    check_is_region(session, region)?;
    let text: String = args.require(&COMMAND)?;
    let terms: Vec<Term> = Scanner::new(&text, Rules::TSO).collect::<Result<_, _>>()?;
    let object = object_of_cemt(&terms)?;

    // It runs on a copy, so that the log and the history have this command and not that one too.
    let mut trial = session.clone();
    let command = joined(terms.iter().map(|term| term.text));
    let line = format!("{command} REGION({region})");
    let mut reply = args.run_line(&mut trial, &line);
    session.shared = trial.shared.clone();
    if reply.syntax_error {
        return Ok(reply);
    }
    // CEMT answers every command with the list of what it names, as that now is.
    let mut table = reply.table.take();
    if table.is_none() && reply.ok {
        table = args.run_line(&mut trial, &inquiry(object, region)).table;
    }
    let mut lines = table.map(|table| cemt_lines(&table)).unwrap_or_default();
    let response = if reply.ok { "NORMAL" } else { "1 ERROR" };
    let time = session.sysplex().site.time.dotted();
    lines.push(format!(
        " RESPONSE: {response}  TIME: {time}  APPLID={region}"
    ));
    lines[0].replace_range(..1, "+");
    reply.output = Output::default();
    Ok(reply.print(lines))
}

/// The command that lists what another has worked on.
fn inquiry(object: Term, region: Applid) -> String {
    let is_dataset = abbreviates("DSName", object.head);
    let list = if is_dataset { "LIST" } else { "" };
    format!("INQUIRE {} {list} REGION({region})", object.text)
}

fn check_is_region(session: &Session, name: Applid) -> Result<(), CommandError> {
    let sysplex = session.sysplex();
    if sysplex.regions.get(&name).is_some() {
        return Ok(());
    }
    let explanation = "F is simulated only for CICS regions, which REGIONS lists";
    match sysplex.jobs.get(&name.into()) {
        Some(_) => Err(CommandError::explained(
            "IEE342I MODIFY REJECTED-TASK BUSY",
            explanation,
        )),
        None => Err(CommandError::explained(
            format!("IEE341I {name} NOT ACTIVE"),
            explanation,
        )),
    }
}

/// The term that says what a CEMT command works on, such as `FILE(FEES)`.
fn object_of_cemt<'a>(terms: &[Term<'a>]) -> Result<Term<'a>, CommandError> {
    if let [transaction, verb, object, ..] = terms
        && transaction.text.eq_ignore_ascii_case("CEMT")
        && is_cemt_verb(verb.text)
    {
        return Ok(*object);
    }
    let rule = "of CICS's transactions only CEMT is simulated, with INQUIRE, SET and DISCARD";
    Err(CommandError::invalid(&COMMAND, rule))
}

fn is_cemt_verb(word: &str) -> bool {
    cics::COMMANDS
        .iter()
        .any(|spec| spec.second_word().is_some() && abbreviates(spec.verb(), word))
}

/// Each row's name and CEMT's words for its state, and then its data set if it is a file.
fn cemt_lines(table: &Table) -> Vec<String> {
    let mut lines = Vec::new();
    for row in 0..table.len() {
        let words = cemt_words(table, row);
        let links = table.links(row);
        let dsname = links
            .dsname
            .map(|name| name.to_string())
            .unwrap_or_default();
        if let Some(file) = links.ddname {
            lines.push(format!(" Fil({file:8}) {words}"));
            lines.push(format!("     Dsn( {dsname} )"));
        } else {
            lines.push(format!(" Dsn({dsname}) {words}"));
        }
    }
    lines
}

fn cemt_words(table: &Table, row: usize) -> String {
    let mut words = Vec::new();
    for (index, column) in table.kind.columns.iter().enumerate() {
        if column.key.starts_with(CEMT_COLUMN) {
            words.push(format!("{:3}", table.cell(row, index)));
        }
    }
    words.join(" ").trim_end().to_owned()
}
