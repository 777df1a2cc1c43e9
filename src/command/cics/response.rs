//! A CICS command's reply: the condition with RESP and RESP2, and the values returned.

use serde_json::{Map, Value};

use super::events::describe_events;
use super::failures::describe_error;
use crate::command::language::{Args, CommandError};
use crate::command::reply::{Field, Links, Reply};
use crate::engine::cics::{self, Answer, CicsError, Code, DsnameOption, Event, Status};
use crate::model::Keyword;
use crate::session::Session;

/// Why a CICS command gives up.
pub enum CicsCommandError {
    /// It never reaches CICS.
    Command(CommandError),
    /// CICS raises a condition.
    Condition(CicsError),
}

impl From<CommandError> for CicsCommandError {
    fn from(error: CommandError) -> Self {
        Self::Command(error)
    }
}

impl From<CicsError> for CicsCommandError {
    fn from(error: CicsError) -> Self {
        Self::Condition(error)
    }
}

type Run = fn(&mut Session, &Args) -> Result<Reply, CicsCommandError>;

/// Runs a command if the user may issue it, and makes a reply of any condition.
pub fn issue(session: &mut Session, args: &Args, run: Run) -> Result<Reply, CommandError> {
    if let Err(error) = cics::authorize(session.sysplex(), session.logon.actor()) {
        return Ok(raised(&error));
    }
    match run(session, args) {
        Ok(reply) => Ok(reply),
        Err(CicsCommandError::Condition(error)) => Ok(raised(&error)),
        Err(CicsCommandError::Command(error)) => Err(error),
    }
}

fn raised(error: &CicsError) -> Reply {
    respond(error.code(), &[]).messages(describe_error(error))
}

/// The reply of a command that ends normally and returns no values.
pub fn normal(events: &[Event]) -> Reply {
    respond(Code::Normal, &[]).messages(describe_events(events))
}

/// A reply with a condition, and some values by the names of their options.
pub fn respond(code: Code, values: &[(&str, Answer)]) -> Reply {
    // JSON has every value under `fields`, and the number of each CVDA under `cvdas` as well.
    let mut fields = Map::new();
    let mut cvdas = Map::new();
    for &(name, answer) in values {
        fields.insert(name.to_owned(), json_value(name, answer));
        if let Answer::Cvda(cvda) = answer {
            cvdas.insert(name.to_owned(), cvda.number.into());
        }
    }
    let shown = values
        .iter()
        .map(|&(name, answer)| field_with_cvda_number(name, answer))
        .collect();

    let condition = code.condition();
    let resp = condition.resp();
    Reply::new(resp.into())
        .reason(code.resp2())
        .key("condition", condition.word())
        .key("resp", resp)
        .key("resp2", code.resp2())
        .key("fields", fields)
        .key("cvdas", cvdas)
        .code("RESP", format!("{resp} {condition}"), condition.meaning())
        .code("RESP2", code.resp2(), code.meaning())
        .fields("Returned values", shown)
}

/// A number, or else the text that is shown.
fn json_value(name: &str, answer: Answer) -> Value {
    match answer {
        Answer::Number(number) => Value::from(number),
        _ => Value::from(answer_field(name, answer).value),
    }
}

fn field_with_cvda_number(name: &str, answer: Answer) -> Field {
    let Answer::Cvda(cvda) = answer else {
        return answer_field(name, answer);
    };
    let meaning = format!("CVDA {}. {}", cvda.number, cvda.meaning);
    Field::new(name, cvda.word).meaning(meaning.trim_end())
}

pub fn answer_field(name: &str, answer: Answer) -> Field {
    match answer {
        Answer::Cvda(cvda) => Field::new(name, cvda.word).meaning(cvda.meaning),
        Answer::Number(number) => Field::new(name, number),
        Answer::Dataset(Some(dsname)) => Field::dataset(name, dsname),
        Answer::LogStream(Some(stream)) => Field::new(name, stream),
        Answer::File(file) => Field::new(name, file),
        Answer::Dataset(None) | Answer::LogStream(None) => Field::new(name, ""),
    }
}

/// A reply that returns a data set's name and some of its options.
pub fn respond_with_status(code: Code, status: &Status, options: &[DsnameOption]) -> Reply {
    let mut values = vec![("DSNAME", Answer::Dataset(Some(status.dsname)))];
    for &option in options {
        values.push((option.word(), status.answer(option)));
    }
    respond(code, &values).about(status_links(status))
}

pub fn status_links(status: &Status) -> Links {
    Links {
        region: Some(status.region),
        ..Links::dataset(status.dsname)
    }
}
