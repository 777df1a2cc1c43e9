//! LSPACE: the standard, list and execute forms, and the areas that they return.

use serde_json::{Map, Value};

use super::{dump, smf};
use crate::command::{Args, CommandError, Group, Kind, Links, Operand, Reply, Spec};
use crate::engine::area::{Area, Content};
use crate::engine::lspace::{self, Answer, DataType, Failure, Form, Parameters, Smf, Ucb};
use crate::model::{Keyword, VolumeSpace};
use crate::session::Session;

const fn area(word: &'static str, help: &'static str) -> Operand {
    Operand::either(word, Kind::OneOf(&["0"]), help).choice("Return area")
}

const VOLSER: Operand = Operand::positional(
    "volser",
    Kind::Volser,
    "The volume. Quote one that is spelled like an operand.",
);
const UCB: Operand = Operand::keyword(
    "UCB",
    Kind::Other,
    "The volume's device number, in place of its serial; or VIO.",
);
const MSG: Operand = area(
    "MSG",
    "The 30-byte message, with figures of 4 digits. (0) after any area turns it off.",
);
const EXPMSG: Operand = area("EXPMSG", "The 40-byte message, with figures of 6 digits.");
const XEXPMSG: Operand = area(
    "XEXPMSG",
    "The 95-byte message, with track-managed space as well. The default without MF.",
);
const DATA: Operand = area("DATA", "The 36-byte data area.");
const EXPDATA: Operand = area(
    "EXPDATA",
    "The 128-byte data area, with track-managed space and the volume's size.",
);
const DATATYPE: Operand = Operand::keyword(
    "DATATYPE",
    Kind::OneOf(DataType::WORDS),
    "What DATA or EXPDATA is to hold. ALL by default.",
);
const F4DSCB: Operand = Operand::either(
    "F4DSCB",
    Kind::OneOf(&["0"]),
    "Also return the 96 data bytes of the format-4 DSCB.",
);
const SMF: Operand = Operand::keyword(
    "SMF",
    Kind::OneOf(Smf::WORDS),
    "YES writes a type 19 record, TEST only if the system collects them. Both need an authorized user.",
);
const MF: Operand = Operand::keyword(
    "MF",
    Kind::Other,
    "L,name stores the operands in a parameter list. E,name runs the list, and what it names replaces what is stored.",
);
const PLISTVER: Operand = Operand::either(
    "PLISTVER",
    Kind::Other,
    "The version of the parameter list. The execute form refuses it.",
);

const AREAS: [(Operand, Form); 5] = [
    (MSG, Form::Message),
    (EXPMSG, Form::Expanded),
    (XEXPMSG, Form::Extended),
    (DATA, Form::Data),
    (EXPDATA, Form::ExpandedData),
];

pub const SPEC: Spec = Spec::new(
    Group::Services,
    "LSPACE",
    "Get a volume's free space, as a message or as data.",
    run,
)
.operands(&[
    VOLSER, UCB, MSG, EXPMSG, XEXPMSG, DATA, EXPDATA, DATATYPE, F4DSCB, SMF, MF, PLISTVER,
])
.example("LSPACE PRD001 EXPDATA F4DSCB");

enum MacroForm {
    Standard,
    List(String),
    Execute(String),
}

fn macro_form(args: &Args) -> Result<MacroForm, CommandError> {
    let words: Vec<String> = args
        .values(&MF)
        .iter()
        .map(|value| value.text.to_uppercase())
        .collect();
    let is_label = |name: &str| {
        !name.is_empty()
            && name
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "$#@_".contains(c))
    };
    match words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] | ["I"] => Ok(MacroForm::Standard),
        ["L", name] if is_label(name) => Ok(MacroForm::List(name.to_owned())),
        ["E", name] if is_label(name) => Ok(MacroForm::Execute(name.to_owned())),
        _ => Err(CommandError::invalid(
            &MF,
            format!("`{}`; write MF(L,name) or MF(E,name)", words.join(",")),
        )),
    }
}

/// Whether an area is asked for or turned off; `None` if it is not named.
fn switch(args: &Args, operand: &Operand) -> Result<Option<bool>, CommandError> {
    match args.value(operand)? {
        None => Ok(args.has(operand).then_some(true)),
        Some(value) if value.text == "0" => Ok(Some(false)),
        Some(value) => Err(CommandError::invalid(
            operand,
            format!(
                "`{}`; there are no addresses, so give 0 or no value",
                value.text
            ),
        )),
    }
}

fn ucb(args: &Args) -> Result<Option<Ucb>, CommandError> {
    match (args.get(&VOLSER)?, args.value(&UCB)?) {
        (Some(_), Some(_)) => Err(CommandError::exclusive(&VOLSER, &UCB)),
        (None, Some(value)) if value.text.eq_ignore_ascii_case("VIO") => Ok(Some(Ucb::Vio)),
        (None, Some(_)) => Ok(args.get(&UCB)?.map(Ucb::Numbered)),
        (volser, None) => Ok(volser.map(Ucb::Holding)),
    }
}

/// Parameters, with what the command names put over them.
fn overlay(stored: Parameters, args: &Args) -> Result<Parameters, CommandError> {
    let mut form = stored.form;
    for (operand, named) in AREAS {
        form = match switch(args, &operand)? {
            Some(true) => Some(named),
            Some(false) => form.filter(|&form| form != named),
            None => form,
        };
    }
    if args.has(&DATATYPE) && !form.is_some_and(Form::is_data) {
        return Err(CommandError::invalid(
            &DATATYPE,
            "it is allowed only with DATA or EXPDATA",
        ));
    }
    Ok(Parameters {
        ucb: ucb(args)?.or(stored.ucb),
        form,
        data_type: args.get(&DATATYPE)?.or(stored.data_type),
        format4: switch(args, &F4DSCB)?.unwrap_or(stored.format4),
        smf: args.get(&SMF)?.or(stored.smf),
    })
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let lists = &mut session.logon.parameter_lists;
    let parameters = match macro_form(args)? {
        MacroForm::Standard => {
            let form = AREAS
                .iter()
                .all(|(operand, _)| !args.has(operand))
                .then_some(Form::Extended);
            let parameters = overlay(
                Parameters {
                    form,
                    ..Parameters::default()
                },
                args,
            )?;
            parameters
                .ucb
                .map(|_| parameters)
                .ok_or_else(|| CommandError::missing(&VOLSER))?
        }
        MacroForm::List(name) => {
            lists.insert(name.clone(), overlay(Parameters::default(), args)?);
            return Ok(Reply::new(0).message(format!(
                "Parameter list {name} is stored; LSPACE MF(E,{name}) runs it"
            )));
        }
        MacroForm::Execute(_) if args.has(&PLISTVER) => {
            return Err(CommandError::syntax(
                "MNOTE 8, PLISTVER IS NOT ALLOWED WITH MF=E; the list form sets it".to_owned(),
            ));
        }
        MacroForm::Execute(name) => {
            let missing = || {
                CommandError::invalid(
                    &MF,
                    format!("there is no list {name}; LSPACE MF(L,{name}) makes it"),
                )
            };
            let stored = lists.get_mut(&name).ok_or_else(missing)?;
            *stored = overlay(*stored, args)?;
            *stored
        }
    };
    Ok(reply(
        &lspace::lspace(&mut session.shared, session.logon.actor(), &parameters),
        parameters.form,
    ))
}

fn meaning(failure: Option<Failure>) -> &'static str {
    match failure {
        None => "The request was successful.",
        Some(Failure::IoError) => "The VTOC could not be read, by a staged fault.",
        Some(Failure::Timeout) => "The volume did not answer in time, by a staged fault.",
        Some(Failure::NonStandard) => {
            "The volume's free-space records are not valid, by a staged fault."
        }
        Some(Failure::UnknownSpace) => {
            "The space is unknown: the volume is named, but nothing gives its extents or totals."
        }
        Some(Failure::NoSuchDevice) => "The parameters name no volume or device of this sysplex.",
        Some(Failure::NotDasd) => "It is a tape or VIO, not a direct access volume.",
        Some(Failure::NotReady) => "The volume is offline or not mounted.",
        Some(Failure::NotAuthorized) => {
            "SMF(YES) and SMF(TEST) need an authorized user. The area is untouched."
        }
    }
}

/// The numbers of a data area by name; null for one that a report lacks.
fn numbers(area: &Area) -> Map<String, Value> {
    let number = |content| match content {
        Content::Number(number) => number,
        Content::Flags(byte) => Some(byte.into()),
        Content::Text | Content::Bytes => None,
    };
    area.fields
        .iter()
        .map(|field| (field.name.to_owned(), number(field.content).into()))
        .collect()
}

fn reply(answer: &Answer, form: Option<Form>) -> Reply {
    let rc = answer.failure.map_or(0, Failure::return_code);
    let returned = form.zip(answer.area.as_ref());
    let text = returned
        .filter(|(form, _)| !form.is_data())
        .map(|(_, area)| area.as_text());
    let space = answer
        .volume
        .as_ref()
        .map_or(&VolumeSpace::Unknown, |volume| &volume.space);
    let in_hex = |area: Option<&Area>| area.map(|area| hex::encode_upper(&area.bytes));
    let mut reply = Reply::new(rc)
        .code("Register 15", rc, meaning(answer.failure))
        .key("area", in_hex(answer.area.as_ref()))
        .key("text", text.clone())
        .key(
            "fields",
            returned
                .filter(|(form, _)| form.is_data() && rc == 0)
                .map(|(_, area)| numbers(area)),
        )
        .key("f4dscb", in_hex(answer.format4.as_ref()))
        .key("space", space.word())
        .about(Links {
            volser: answer.volume.as_ref().map(|volume| volume.volser),
            ..Links::default()
        });
    if let Some(failure) = answer.failure {
        reply.messages.extend(failure.status().map(str::to_owned));
        return reply;
    }
    if matches!(space, VolumeSpace::Reported(_)) {
        reply =
            reply.message("These are the totals of a report. A figure that it lacks is ? here, and zero in the area");
    }
    reply = reply.lines("Message", text.into_iter().collect());
    reply
        .sections
        .extend(returned.map(|(form, area)| dump(format!("{form} return area"), area)));
    reply.sections.extend(
        answer
            .format4
            .iter()
            .map(|area| dump("Format-4 DSCB", area)),
    );
    reply.sections.extend(
        answer
            .smf
            .as_deref()
            .and_then(smf::bytes)
            .map(|area| dump("SMF record written", &area)),
    );
    reply
}
