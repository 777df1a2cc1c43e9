//! LSPACE: the standard, list and execute forms, and the areas that they return.

use serde_json::{Map, Value};

use super::dump::dump;
use super::smf;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Links, Reply};
use crate::engine::area::{Area, Content};
use crate::engine::knowledge::{Subject, UnknownError};
use crate::engine::lspace::{
    self, Answer, DataType, Form, ListName, LspaceError, MacroOperands, ParameterError, Parameters,
    Smf, Ucb,
};
use crate::model::{Keyword, VolumeSpace};
use crate::session::Session;
use crate::wording::sentence;

const fn area_operand(word: &'static str, help: &'static str) -> Operand {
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
const MSG: Operand = area_operand(
    "MSG",
    "The 30-byte message, with figures of 4 digits. (0) after any area turns it off.",
);
const EXPMSG: Operand = area_operand("EXPMSG", "The 40-byte message, with figures of 6 digits.");
const XEXPMSG: Operand = area_operand(
    "XEXPMSG",
    "The 95-byte message, with track-managed space as well. The default without MF.",
);
const DATA: Operand = area_operand("DATA", "The 36-byte data area.");
const EXPDATA: Operand = area_operand(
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
    "YES writes a type 19 record, TEST only if the system collects them. Both need an authorized \
     user.",
);
const MF: Operand = Operand::keyword(
    "MF",
    Kind::Other,
    "L,name stores the operands in a parameter list. E,name runs the list, and what it names \
     replaces what is stored.",
);
const PLISTVER: Operand = Operand::either(
    "PLISTVER",
    Kind::Other,
    "The version of the parameter list, which has no effect here. The execute form refuses it.",
);

const AREAS: [(Operand, Form); 5] = [
    (MSG, Form::Message),
    (EXPMSG, Form::Expanded),
    (XEXPMSG, Form::Extended),
    (DATA, Form::Data),
    (EXPDATA, Form::ExpandedData),
];

pub const LSPACE: Spec = Spec::new(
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
    List(ListName),
    Execute(ListName),
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let macro_form = macro_form(args)?;
    if matches!(macro_form, MacroForm::Execute(_)) && args.has(&PLISTVER) {
        let mnote = "MNOTE 8, PLISTVER IS NOT ALLOWED WITH MF=E";
        return Err(CommandError::advised(mnote, "; the list form sets it"));
    }
    let operands = macro_operands(args)?;
    let lists = &mut session.logon.parameter_lists;
    let parameters = match macro_form {
        MacroForm::Standard => Parameters::standard(operands)?,
        MacroForm::Execute(name) => lists.update(name, operands)?,
        MacroForm::List(name) => {
            let message = format!("Parameter list {name} is stored; LSPACE MF(E,{name}) runs it");
            lists.store(name, operands)?;
            return Ok(Reply::new(0).message(message));
        }
    };
    let answer = lspace::lspace(&mut session.shared, session.logon.actor(), &parameters);
    Ok(reply(&answer, parameters.form))
}

impl From<ParameterError> for CommandError {
    fn from(error: ParameterError) -> Self {
        match error {
            ParameterError::NoDevice => Self::missing(&VOLSER),
            ParameterError::DataTypeWithoutData => Self::invalid(&DATATYPE, error.to_string()),
            ParameterError::NoSuchList(_) => Self::invalid(&MF, error.to_string()),
        }
    }
}

fn macro_form(args: &Args) -> Result<MacroForm, CommandError> {
    let values = args.values(&MF).iter();
    let words: Vec<String> = values.map(|value| value.text.to_uppercase()).collect();
    let form = match &words[..] {
        [] => Some(MacroForm::Standard),
        // MF=I is the macro's own name for the standard, inline form.
        [letter] if letter == "I" => Some(MacroForm::Standard),
        [letter, name] if letter == "L" => ListName::new(name).map(MacroForm::List),
        [letter, name] if letter == "E" => ListName::new(name).map(MacroForm::Execute),
        _ => None,
    };
    form.ok_or_else(|| {
        let reason = format!("`{}`; write MF(L,name) or MF(E,name)", words.join(","));
        CommandError::invalid(&MF, reason)
    })
}

fn macro_operands(args: &Args) -> Result<MacroOperands, CommandError> {
    let mut operands = MacroOperands {
        ucb: ucb(args)?,
        data_type: args.get(&DATATYPE)?,
        smf: args.get(&SMF)?,
        ..MacroOperands::default()
    };
    if args.has(&F4DSCB) {
        let is_wanted = !is_turned_off(args, &F4DSCB)?;
        operands.format4 = Some(is_wanted);
    }
    for (operand, form) in AREAS {
        if is_turned_off(args, &operand)? {
            operands.cleared_forms.push(form);
        } else if args.has(&operand) {
            operands.form = Some(form);
        }
    }
    Ok(operands)
}

/// Whether an area is given the address 0, as in `MSG(0)`. Any other address is an error.
fn is_turned_off(args: &Args, operand: &Operand) -> Result<bool, CommandError> {
    let Some(value) = args.value(operand)? else {
        return Ok(false);
    };
    if value.text != "0" {
        let reason = format!(
            "`{}`; there are no addresses, so give 0 or no value",
            value.text
        );
        return Err(CommandError::invalid(operand, reason));
    }
    Ok(true)
}

fn ucb(args: &Args) -> Result<Option<Ucb>, CommandError> {
    let volser = args.get(&VOLSER)?;
    let Some(device) = args.value(&UCB)? else {
        return Ok(volser.map(Ucb::Holding));
    };
    if volser.is_some() {
        return Err(CommandError::exclusive(&VOLSER, &UCB));
    }
    if device.text.eq_ignore_ascii_case("VIO") {
        return Ok(Some(Ucb::Vio));
    }
    Ok(args.get(&UCB)?.map(Ucb::Numbered))
}

fn reply(answer: &Answer, form: Option<Form>) -> Reply {
    let text = message_text(answer, form);
    let fields = filled_data_area(answer, form).map(numbers);
    let volume = answer.volume.as_ref();
    let space = volume.map_or(&VolumeSpace::Unknown, |volume| &volume.space);
    let links = volume.map(|volume| Links::volume(volume.volser));
    let mut reply = reply_with_return_code(answer)
        .key("area", answer.area.as_ref().map(in_hex))
        .key("text", text.clone())
        .key("fields", fields)
        .key("f4dscb", answer.format4.as_ref().map(in_hex))
        .key("space", space.word())
        .about(links.unwrap_or_default());
    if let Some(error) = answer.error {
        return reply.messages(failure_messages(error));
    }
    if matches!(space, VolumeSpace::Reported(_)) {
        reply = reply.message(
            "These are the totals of a report. A figure that it lacks is ? here, and zero in the \
             area",
        );
    }
    if let Some(text) = text {
        reply = reply.lines("Message", vec![text]);
    }
    with_dumps(reply, answer, form)
}

/// The area as text, unless it is a data area. After a failure, the text says what failed.
fn message_text(answer: &Answer, form: Option<Form>) -> Option<String> {
    if form.is_some_and(Form::is_data) {
        return None;
    }
    answer.area.as_ref().map(Area::as_text)
}

/// The area, if it is a data area and the request succeeded.
fn filled_data_area(answer: &Answer, form: Option<Form>) -> Option<&Area> {
    if form.is_some_and(Form::is_data) && answer.error.is_none() {
        return answer.area.as_ref();
    }
    None
}

fn failure_messages(error: LspaceError) -> Vec<String> {
    let mut messages = Vec::from_iter(error.status().map(str::to_owned));
    if let LspaceError::UnknownVolume(volser) = error {
        messages.push(sentence(&UnknownError(Subject::Volume(volser))));
    }
    messages
}

fn reply_with_return_code(answer: &Answer) -> Reply {
    match answer.error {
        None => Reply::new(0).code("Register 15", 0, "The request was successful."),
        Some(error) => {
            let code = error.return_code();
            Reply::new(code).code("Register 15", code, error.to_string())
        }
    }
}

fn with_dumps(mut reply: Reply, answer: &Answer, form: Option<Form>) -> Reply {
    if let Some(form) = form
        && let Some(area) = &answer.area
    {
        reply = reply.section(dump(format!("{form} return area"), area));
    }
    if let Some(dscb) = &answer.format4 {
        reply = reply.section(dump("Format-4 DSCB", dscb));
    }
    if let Some(record) = answer.smf.as_deref().and_then(smf::type19_record) {
        reply = reply.section(dump("SMF record written", &record));
    }
    reply
}

fn in_hex(area: &Area) -> String {
    hex::encode_upper(&area.bytes)
}

/// The numbers of a data area by name; null for one that a report lacks.
fn numbers(area: &Area) -> Map<String, Value> {
    let mut numbers = Map::new();
    for field in &area.fields {
        let number = match field.content {
            Content::Number(number) => number,
            Content::Flags(byte) => Some(byte.into()),
            Content::Text | Content::Bytes => None,
        };
        numbers.insert(field.name.to_owned(), number.into());
    }
    numbers
}
