//! What a program is told when it cannot open its data set, or runs out of room in it.

use crate::command::language::CommandError;
use crate::command::messages;
use crate::command::reply::{Links, Reply};
use crate::engine::storage::{Abend, AbendCode};
use crate::engine::{Actor, StorageError};
use crate::model::Dsname;
use crate::wording::sentence;

pub fn open_failure(actor: Actor, name: &Dsname, error: &StorageError) -> CommandError {
    let own = match error {
        StorageError::Denied(_) => vec![format!("IEC150I 913-38,{},{name}", actor.job)],
        _ => messages::not_available(name, error),
    };
    messages::failure(12, own, error)
}

/// How the system reports one kind of abend.
struct Report {
    message_id: &'static str,
    code: &'static str,
    meaning: &'static str,
}

fn report(code: AbendCode) -> Report {
    match code {
        AbendCode::B14 => Report {
            message_id: "IEC217I",
            code: "B14-0C",
            meaning: "The library's directory has no room for another member.",
        },
        AbendCode::B37 => Report {
            message_id: "IEC030I",
            code: "B37-04",
            meaning: "It cannot grow on this volume, and has no other.",
        },
        AbendCode::D37 => Report {
            message_id: "IEC031I",
            code: "D37-04",
            meaning: "Its space is used up, and no secondary quantity was given.",
        },
        AbendCode::E37 => Report {
            message_id: "IEC032I",
            code: "E37-04",
            meaning: "A library cannot grow on its one volume.",
        },
        AbendCode::Vsam => Report {
            message_id: "IEC070I",
            code: "104-204",
            meaning: "VSAM could not extend the component.",
        },
    }
}

pub fn reply(actor: Actor, abend: &Abend) -> Reply {
    let Report {
        message_id,
        code,
        meaning,
    } = report(abend.code);
    let links = Links {
        dsname: Some(abend.name),
        volser: Some(abend.volser),
        ..Links::default()
    };
    let reply = Reply::new(12)
        .message(format!(
            "{message_id} {code},{},{},{}",
            actor.job, abend.volser, abend.name
        ))
        .message(sentence(&abend.cause))
        .about(links);
    if abend.code == AbendCode::Vsam {
        reply.code("Error", code, meaning).key("abend", ())
    } else {
        reply.code("Abend", code, meaning).key("abend", code)
    }
}
