//! What a program is told when it cannot open its data set, or runs out of room in it.

use serde_json::Value;

use crate::command::language::{CommandError, FAILED_RC};
use crate::command::messages;
use crate::command::reply::{Links, Message, Reply};
use crate::engine::storage::{self, Abend, AbendCode};
use crate::engine::{Actor, StorageError};
use crate::model::{Dsname, JobKind, Sysplex, Volser};
use crate::wording::sentence;

/// The step of a TSO session is its logon procedure, which zplex takes to be IBM's own.
const LOGON_PROCEDURE: &str = "IKJACCNT";

pub fn open_failure(
    sysplex: &Sysplex,
    actor: Actor,
    name: &Dsname,
    error: &StorageError,
) -> CommandError {
    let own = open_messages(sysplex, actor, name, error);
    CommandError::Failed {
        rc: FAILED_RC,
        messages: messages::explanation(own, error),
    }
}

/// What the system says of a data set that cannot be allocated or opened.
pub fn open_messages(
    sysplex: &Sysplex,
    actor: Actor,
    name: &Dsname,
    error: &StorageError,
) -> Vec<Message> {
    match error {
        StorageError::Denied(violation) => {
            let common = common_fields(sysplex, actor, name, violation.volser);
            vec![Message::broadcast(format!(
                "IEC150I 913-38,IFG0194E,{common},{name}"
            ))]
        }
        StorageError::Vsam(refusal) => {
            let common = common_fields(sysplex, actor, name, None);
            let start = messages::iec161i(*refusal);
            vec![Message::broadcast(format!("{start},{common},{name}"))]
        }
        _ => {
            let lines = messages::not_available(name, error).into_iter();
            lines.map(Message::system).collect()
        }
    }
}

/// The fields that all these messages have: `job,step,ddname,dev,ser`. One that is not known is
/// empty.
fn common_fields(sysplex: &Sysplex, actor: Actor, name: &Dsname, volser: Option<Volser>) -> String {
    let job = actor.job;
    let step = if actor.kind == JobKind::Tso {
        LOGON_PROCEDURE
    } else {
        ""
    };
    let ddname = or_empty(storage::ddname_for(sysplex, actor, name));
    let volume = volser.and_then(|volser| sysplex.volumes.get(&volser));
    let device = or_empty(volume.and_then(|volume| volume.device_number));
    let serial = or_empty(volser);
    format!("{job},{step},{ddname},{device},{serial}")
}

fn or_empty(field: Option<impl ToString>) -> String {
    field.map(|value| value.to_string()).unwrap_or_default()
}

/// How the system reports one kind of abend.
struct Report {
    message_id: &'static str,
    code: &'static str,
    /// The module that finds the error. VSAM names none.
    module: Option<&'static str>,
    meaning: &'static str,
}

fn report(abend: &Abend) -> Report {
    match abend.code {
        AbendCode::B14 => Report {
            message_id: "IEC217I",
            code: "B14-0C",
            module: Some("IGG0201Z"),
            meaning: "The library's directory has no room for another member.",
        },
        AbendCode::B37 => Report {
            message_id: "IEC030I",
            code: "B37-04",
            module: Some("IFG0554A"),
            meaning: "It cannot grow on this volume, and has no other.",
        },
        AbendCode::D37 => Report {
            message_id: "IEC031I",
            code: "D37-04",
            module: Some("IFG0554P"),
            meaning: "Its space is used up, and no secondary quantity was given.",
        },
        AbendCode::E37 => Report {
            message_id: "IEC032I",
            code: "E37-04",
            module: Some("IFG0554P"),
            meaning: "A library cannot grow on its one volume.",
        },
        AbendCode::VsamNoSecondary => Report {
            message_id: "IEC070I",
            code: "203-204",
            module: None,
            meaning: "VSAM had to extend the component, and no secondary quantity was given.",
        },
        AbendCode::VsamNoRoom => Report {
            message_id: "IEC070I",
            code: "104-204",
            module: None,
            meaning: "VSAM could not extend the component.",
        },
    }
}

/// `id code,[module,]job,step,ddname,dev,ser,[diagnostic,][cluster,]dsname`
fn system_message(sysplex: &Sysplex, actor: Actor, abend: &Abend) -> String {
    let report = report(abend);
    let common = common_fields(sysplex, actor, &abend.name, Some(abend.volser));
    let cluster = sysplex.catalog.base_cluster(&abend.name);
    let mut fields = vec![report.code];
    fields.extend(report.module);
    fields.push(&common);
    if abend.code == AbendCode::B37 {
        // Here stands the diagnostic code of DADSM, which zplex does not have.
        fields.push("");
    }
    fields.extend(cluster.map(|cluster| cluster.name.as_str()));
    fields.push(abend.name.as_str());
    format!("{} {}", report.message_id, fields.join(","))
}

pub fn reply(sysplex: &Sysplex, actor: Actor, abend: &Abend) -> Reply {
    let Report { code, meaning, .. } = report(abend);
    let links = Links {
        volser: Some(abend.volser),
        ..Links::dataset(abend.name)
    };
    let reply = Reply::new(FAILED_RC)
        .message(Message::broadcast(system_message(sysplex, actor, abend)))
        .message(sentence(&abend.cause))
        .about(links);
    match abend.code.completion_code() {
        Some(number) => reply
            .reason(number)
            .code("Abend", code, meaning)
            .key("abend", code),
        // VSAM returns an error to the program, and does not abend.
        None => reply.code("Error", code, meaning).key("abend", Value::Null),
    }
}
