//! LISTDSI: its operands, its codes and its messages.

use super::variables::json_object;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec, SyntaxError};
use crate::command::messages::recalled;
use crate::command::reply::{Field, Links, Message, Reply};
use crate::engine::listdsi::variables::{self, Assignment, Names};
use crate::engine::listdsi::{self, Found, Reason, Recall, Request, Subject};
use crate::model::{Ddname, EntryKind};
use crate::session::Session;
use crate::wording::{joined, sentence};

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
)
.locates();
const PREALLOC: Operand = Operand::flag(
    "PREalloc",
    "Find the data set by allocating it: an allocation that you have serves, and a volume is \
     mounted. Not with VOLUME.",
);
const FILE: Operand = Operand::flag(
    "FIle",
    "The name is a ddname. VOLUME, PREALLOC and MULTIVOL are ignored; \
     only the first data set counts.",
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

pub const LISTDSI: Spec = Spec::new(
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
.takes_rexx_string()
.on_syntax_error(syntax_error);

/// The function code of a request that fails. Any lower one comes with information.
const NO_INFORMATION: i32 = 16;

fn syntax_error(session: &mut Session, error: &SyntaxError) -> Reply {
    let reason = if *error == SyntaxError::Missing(NAME) {
        Reason::NoName
    } else {
        Reason::Parse
    };
    failure(session, reason, error.message())
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let typed = args.value(&NAME)?.map_or("", |value| &value.text);
    if typed.trim().is_empty() {
        return Err(CommandError::missing(&NAME));
    }
    let subject = if args.has(&FILE) {
        // A ddname has a reason code of its own for what would otherwise be a syntax error.
        match typed.parse::<Ddname>() {
            Ok(ddname) => Subject::File(ddname),
            Err(error) => {
                return Ok(failure(
                    session,
                    Reason::BadDdname,
                    sentence(&error.rule).into(),
                ));
            }
        }
    } else {
        named_dataset(session, args, typed)?
    };
    let recall = args.chosen(&[(RECALL, Recall::Always), (NORECALL, Recall::Never)]);
    let request = Request {
        subject,
        directory: args.has(&DIRECTORY),
        sms_info: args.has(&SMSINFO),
        recall: recall.unwrap_or_default(),
        multivol: args.has(&MULTIVOL),
        racf: !args.has(&NORACF),
    };
    match listdsi::listdsi(&mut session.shared, session.logon.actor(), &request) {
        Ok(found) => Ok(success(session, &request, &found)),
        Err(error) => Ok(failure(session, error.reason, sentence(&error).into())),
    }
}

fn named_dataset(session: &Session, args: &Args, typed: &str) -> Result<Subject, CommandError> {
    let name = args.tso_name(&NAME, session)?;
    if name.generation.is_some() {
        let rule = "LISTDSI takes no relative generation; CATALOG LOCATE gives the absolute name";
        return Err(CommandError::invalid_name(typed, rule));
    }
    match args.get(&VOLUME)? {
        Some(_) if args.has(&PREALLOC) => Err(CommandError::exclusive(&VOLUME, &PREALLOC)),
        Some(volser) => Ok(Subject::OnVolume(name.dsname, volser)),
        None if args.has(&PREALLOC) => Ok(Subject::Prealloc(name.dsname)),
        None => Ok(Subject::Cataloged(name.dsname)),
    }
}

fn failure(session: &mut Session, reason: Reason, explanation: Message) -> Reply {
    let described = variables::describing(None);
    set_variables(session, reason, &described, vec![explanation])
}

fn success(session: &mut Session, request: &Request, found: &Found) -> Reply {
    let described = variables::describing(Some(found));
    let mut with_value = Vec::new();
    let mut without_value = Vec::new();
    for assignment in &described {
        if is_empty_or_question_marks(&assignment.value) {
            without_value.push(assignment.name);
        } else {
            with_value.push(field(assignment).leading_to(links_of(assignment, found)));
        }
    }
    let without_value_title = match found.facts {
        Some(_) => "Without a value",
        None => "Set to question marks",
    };
    let links = Links {
        volser: found.location.volser,
        ..Links::dataset(found.location.name)
    };
    set_variables(session, found.reason, &described, notes(request, found))
        .about(links)
        .fields("Variables", with_value)
        .lines(without_value_title, vec![joined(without_value)])
}

fn is_empty_or_question_marks(value: &str) -> bool {
    value.chars().all(|character| character == '?')
}

/// Messages about the call's side effects, and about an operand that did not apply.
fn notes(request: &Request, found: &Found) -> Vec<Message> {
    let location = &found.location;
    let mut notes = Vec::new();
    if location.recalled {
        notes.push(recalled(&location.name));
    }
    if request.sms_info && matches!(location.kind, EntryKind::Data | EntryKind::Index) {
        notes.push("SMSINFO is not allowed for a VSAM data or index component".into());
    }
    if let Some(ddname) = found.freed {
        let note = format!("File {ddname} was freed: LISTDSI took it for an allocation of its own");
        notes.push(note.into());
    }
    notes
}

/// Sets the logon's variables, and answers with them and the codes.
fn set_variables(
    session: &mut Session,
    reason: Reason,
    described: &[Assignment],
    notes: Vec<Message>,
) -> Reply {
    let outcome = variables::of_outcome(reason);
    let fields: Vec<Field> = described.iter().chain(&outcome).map(field).collect();
    for field in &fields {
        session
            .logon
            .variables
            .set(field.name.clone(), field.value.clone());
    }
    let code = reason.function_code();
    let reason_number = reason as u8;
    let mut reply = Reply::new(code)
        .code("Function code", code, meaning_of_function_code(code))
        .code("SYSREASON", reason.code(), reason.meaning())
        .reason(reason_number)
        .key("vars", json_object(&fields));
    reply.ok = code < NO_INFORMATION;
    // CONTROL NOMSG turns the messages off.
    if session.logon.messages {
        if reason != Reason::Normal {
            reply = reply.message(Message::system(reason.second_level_message()));
        }
        reply = reply.messages(notes);
    }
    reply
}

fn meaning_of_function_code(code: i32) -> &'static str {
    match code {
        0 => "All the information was obtained.",
        4 => "Some information is missing.",
        _ => "No information was obtained.",
    }
}

fn field(assignment: &Assignment) -> Field {
    Field::new(assignment.name, &assignment.value).meaning(assignment.meaning)
}

fn links_of(assignment: &Assignment, found: &Found) -> Links {
    let mut links = Links::default();
    match assignment.names {
        Some(Names::Dataset) => links.dsname = Some(found.location.name),
        Some(Names::Volume) => links.volser = found.location.volser,
        None => {}
    }
    links
}
