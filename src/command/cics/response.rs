//! A CICS command's reply: the condition with RESP and RESP2, and the values returned.

use serde_json::{Map, Value};

use crate::command::{CommandError, Field, Links, Reply};
use crate::engine::cics::{self, Answer, Code, DsnameOption, Exception, Status};
use crate::model::Keyword;
use crate::session::Session;

/// Why a command stops early: it is malformed, or CICS raises a condition.
pub enum Stop {
    Refused(CommandError),
    Raised(Exception),
}

impl From<CommandError> for Stop {
    fn from(refusal: CommandError) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Exception> for Stop {
    fn from(exception: Exception) -> Self {
        Self::Raised(exception)
    }
}

/// Does a command's work if the user may issue it, and makes a reply of any condition.
pub fn issue(
    session: &mut Session,
    work: impl FnOnce(&mut Session) -> Result<Reply, Stop>,
) -> Result<Reply, CommandError> {
    match cics::authorize(&session.user())
        .map_err(Stop::from)
        .and_then(|()| work(session))
    {
        Ok(reply) => Ok(reply),
        Err(Stop::Raised(exception)) => Ok(respond(exception.code, vec![exception.message], &[])),
        Err(Stop::Refused(refusal)) => Err(refusal),
    }
}

pub fn respond(code: Code, messages: Vec<String>, values: &[(&str, Answer)]) -> Reply {
    let (condition, resp2, meaning) = code.parts();
    let (mut fields, mut cvdas, mut shown) = (Map::new(), Map::new(), Vec::new());
    for &(name, answer) in values {
        let (value, field): (Value, _) = match answer {
            Answer::Cvda {
                word,
                number,
                meaning,
            } => {
                cvdas.insert(name.to_owned(), number.into());
                (
                    word.into(),
                    Field::new(name, word).meaning(format!("CVDA {number}. {meaning}").trim_end()),
                )
            }
            Answer::Number(number) => (number.into(), Field::new(name, number)),
            Answer::Name(text) => (text.into(), Field::new(name, text)),
        };
        fields.insert(name.to_owned(), value);
        shown.push(field);
    }
    Reply {
        messages,
        ..Reply::new(condition.resp().into())
    }
    .key("condition", condition.word())
    .key("resp", condition.resp())
    .reason(resp2)
    .key("resp2", resp2)
    .key("fields", fields)
    .key("cvdas", cvdas)
    .code(
        "RESP",
        format!("{} {condition}", condition.resp()),
        condition.meaning(),
    )
    .code("RESP2", resp2, meaning)
    .fields("Returned values", shown)
}

/// A reply that returns a data set's name and some of its options.
pub fn respond_with(
    code: Code,
    messages: Vec<String>,
    status: &Status,
    options: &[DsnameOption],
) -> Reply {
    let name = ("DSNAME", Answer::Name(status.dsname.as_str()));
    let answers = options
        .iter()
        .map(|&option| (option.word(), status.answer(option)));
    respond(
        code,
        messages,
        &std::iter::once(name).chain(answers).collect::<Vec<_>>(),
    )
    .about(links(status))
}

pub fn links(status: &Status) -> Links {
    Links {
        dsname: Some(status.dsname),
        region: Some(status.region),
        ..Links::default()
    }
}
