//! LISTDSI: its operands, its codes and its messages.

use super::{sysvars, variables};
use crate::command::language::SyntaxError;
use crate::command::messages::recalled;
use crate::command::{Args, CommandError, Field, Group, Kind, Links, Operand, Reply, Spec};
use crate::engine::listdsi::{self, Failure, Found, Reason, Recall, Request, Subject};
use crate::model::EntryKind;
use crate::session::Session;
use crate::wording::sentence;

const NAME: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set, which takes the prefix unless it is quoted; with FILE, a ddname.",
)
.required();
const VOLUME: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "Look on this volume and not in the catalog, and count its space only.",
);
const PREALLOC: Operand = Operand::flag(
    "PREalloc",
    "Find the data set by allocating it: an allocation that you have serves, and a volume is mounted. Not with VOLUME.",
);
const FILE: Operand = Operand::flag(
    "FIle",
    "The name is a ddname. VOLUME, PREALLOC and MULTIVOL are ignored; only the first data set counts.",
);
const DIRECTORY: Operand = Operand::flag(
    "DIRectory",
    "Read a library's directory, which moves its reference date.",
)
.choice("Directory");
const NODIRECTORY: Operand =
    Operand::flag("NODIRectory", "Do not read the directory. The default.").choice("Directory");
const SMSINFO: Operand = Operand::flag(
    "SMSinfo",
    "Get the SMS classes. On a PDSE this moves the reference date.",
)
.choice("SMS");
const NOSMSINFO: Operand =
    Operand::flag("NOSMSinfo", "Do not get the SMS classes. The default.").choice("SMS");
const RECALL: Operand = Operand::flag(
    "RECall",
    "Recall a migrated data set from any level. By default only one on disk is recalled.",
)
.choice("Recall");
const NORECALL: Operand = Operand::flag("NORECall", "Never recall.").choice("Recall");
const MULTIVOL: Operand = Operand::flag(
    "MULTivol",
    "Count the space on all volumes. Ignored with VOLUME.",
)
.choice("Volumes");
const NOMULTIVOL: Operand =
    Operand::flag("NOMULTivol", "Count the first volume only. The default.").choice("Volumes");
const RACF: Operand = Operand::flag(
    "RACF",
    "Check for READ authority; a refusal leaves only an SMF 80 record. The default.",
)
.choice("RACF");
const NORACF: Operand =
    Operand::flag("NORACF", "Make no check, and do not open the data set.").choice("RACF");

pub const SPEC: Spec = Spec::new(
    Group::Services,
    "LISTDSI",
    "Get a data set's allocation, protection and directory into variables.",
    run,
)
.operands(&[
    NAME,
    VOLUME,
    PREALLOC,
    FILE,
    DIRECTORY,
    NODIRECTORY,
    SMSINFO,
    NOSMSINFO,
    RECALL,
    NORECALL,
    MULTIVOL,
    NOMULTIVOL,
    RACF,
    NORACF,
])
.example("LISTDSI 'SYS1.PARMLIB' DIRECTORY")
.on_syntax_error(syntax_error);

fn syntax_error(session: &mut Session, error: &SyntaxError) -> Reply {
    let reason = if *error == SyntaxError::Missing(NAME) {
        Reason::NoName
    } else {
        Reason::Parse
    };
    reply(session, reason, None, vec![error.to_string()])
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let outcome = subject(session, args)?.and_then(|subject| {
        let recall = match (args.has(&RECALL), args.has(&NORECALL)) {
            (true, _) => Recall::Always,
            (_, true) => Recall::Never,
            _ => Recall::FromDasd,
        };
        let (directory, sms_info) = (args.has(&DIRECTORY), args.has(&SMSINFO));
        let (multivol, racf) = (args.has(&MULTIVOL), !args.has(&NORACF));
        listdsi::listdsi(
            &mut session.shared,
            session.logon.actor(),
            &Request {
                subject,
                directory,
                sms_info,
                recall,
                multivol,
                racf,
            },
        )
    });
    Ok(match outcome {
        Ok(found) => reply(session, found.reason, Some(&found), notes(&found, args)),
        Err(Failure { reason, cause }) => {
            reply(session, reason, None, cause.iter().map(sentence).collect())
        }
    })
}

/// A ddname has reason codes of its own for what would otherwise be a syntax error.
fn subject(session: &Session, args: &Args) -> Result<Result<Subject, Failure>, CommandError> {
    let typed = args
        .value(&NAME)?
        .filter(|value| !value.text.trim().is_empty())
        .ok_or_else(|| CommandError::missing(&NAME))?;
    if args.has(&FILE) {
        return Ok(typed
            .text
            .parse()
            .map(Subject::File)
            .map_err(|error| Failure::because(Reason::BadDdname, error.rule)));
    }
    let name = args.tso_name(&NAME, session)?;
    if name.generation.is_some() {
        let rule = "LISTDSI takes no relative generation; CATALOG LOCATE gives the absolute name";
        return Err(CommandError::syntax(format!(
            "IKJ56709I INVALID DATA SET NAME, {}; {rule}",
            typed.text.to_uppercase()
        )));
    }
    Ok(Ok(match (args.get(&VOLUME)?, args.has(&PREALLOC)) {
        (Some(_), true) => return Err(CommandError::exclusive(&VOLUME, &PREALLOC)),
        (Some(volser), false) => Subject::OnVolume(name.dsname, volser),
        (None, true) => Subject::Prealloc(name.dsname),
        (None, false) => Subject::Cataloged(name.dsname),
    }))
}

/// What happened on the way.
fn notes(found: &Found, args: &Args) -> Vec<String> {
    let (location, name) = (&found.location, found.location.name);
    let is_component = matches!(location.kind, EntryKind::Data | EntryKind::Index);
    let notes = [
        location.recalled.then(|| recalled(&name)),
        (is_component && args.has(&SMSINFO))
            .then(|| "SMSINFO is not allowed for a VSAM data or index component".to_owned()),
        found.freed.map(|ddname| {
            format!("File {ddname} was freed: LISTDSI took it for an allocation of its own")
        }),
    ];
    notes.into_iter().flatten().collect()
}

/// Sets the variables, and answers with them.
fn reply(
    session: &mut Session,
    reason: Reason,
    found: Option<&Found>,
    notes: Vec<String>,
) -> Reply {
    let (rc, number) = (reason.function_code(), reason as u8);
    let (first_level, meaning) = match rc {
        0 => ("", "All the information was obtained."),
        4 => (
            "IKJ58418I LISTDSI OBTAINED PARTIAL INFORMATION. SEE REASON CODE IN &SYSREASON.",
            "Some information is missing.",
        ),
        _ => (
            "IKJ58400I LISTDSI FAILED. SEE REASON CODE IN &SYSREASON.",
            "No information was obtained.",
        ),
    };
    let second_level = if rc == 0 {
        String::new()
    } else {
        format!("IKJ584{number:02}I {}", reason.meaning().to_uppercase())
    };
    let code = format!("{number:04}");
    let outcome = sysvars::OUTCOME
        .iter()
        .zip([&code, first_level, &second_level]);
    let outcome: Vec<Field> = outcome
        .map(|(&(name, _), value)| Field::new(name, value))
        .collect();
    let described = sysvars::values(found);
    let all = described.iter().chain(&outcome);
    all.clone().for_each(|variable| {
        session
            .logon
            .variables
            .set(variable.name.clone(), variable.value.clone())
    });
    let object =
        variables::object(all.map(|variable| (variable.name.as_str(), variable.value.as_str())));

    let messages = Some(second_level)
        .filter(|text| !text.is_empty())
        .into_iter()
        .chain(notes);
    let location = found.map(|found| &found.location);
    let (dsname, volser) = (
        location.map(|it| it.name),
        location.and_then(|it| it.volser),
    );
    let reply = Reply {
        ok: rc < 16,
        messages: messages.filter(|_| session.logon.messages).collect(),
        ..Reply::new(rc)
    }
    .code("Function code", rc, meaning)
    .code("SYSREASON", code, reason.meaning())
    .reason(number)
    .key("vars", object)
    .about(Links {
        dsname,
        volser,
        ..Links::default()
    });
    let Some(found) = found else { return reply };
    let (blank, set): (Vec<Field>, Vec<Field>) = described
        .into_iter()
        .partition(|it| it.value.trim_matches('?').is_empty());
    let names = blank
        .into_iter()
        .map(|variable| variable.name)
        .collect::<Vec<_>>()
        .join(" ");
    let title = if found.details.is_some() {
        "Without a value"
    } else {
        "Set to question marks"
    };
    reply.fields("Variables", set).lines(title, vec![names])
}
