//! VARS and DELSTACK: the variables and the data stack that the services fill.

use serde_json::{Map, Value};

use crate::command::{Args, CommandError, Field, Group, Reply, Spec};
use crate::session::Session;
use crate::wording::counted;

pub const VARS: Spec = Spec::new(
    Group::Lists,
    "VARS",
    "Show the variables and the data stack that LISTDSI and LISTA have filled.",
    vars,
);
pub const DELSTACK: Spec = Spec::new(
    Group::Staging,
    "DELSTACK",
    "Empty the data stack.",
    delstack,
);

/// Variables as a JSON object.
pub fn object<'a>(variables: impl Iterator<Item = (&'a str, &'a str)>) -> Map<String, Value> {
    variables
        .map(|(name, value)| (name.to_owned(), value.into()))
        .collect()
}

fn vars(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let variables = &session.logon.variables;
    let reply = Reply::new(0)
        .key("vars", object(variables.iter()))
        .key("stack", variables.stack())
        .fields(
            "Variables",
            variables
                .iter()
                .map(|(name, value)| Field::new(name, value))
                .collect(),
        )
        .lines("Data stack, from the top", variables.stack().to_vec());
    let is_empty = reply.sections.is_empty();
    Ok(if is_empty {
        reply.message("No variable is set and the stack is empty; LISTDSI and LISTA fill them")
    } else {
        reply
    })
}

fn delstack(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let dropped = counted(session.logon.variables.delete_stack(), "record");
    Ok(Reply::new(0).message(format!("The stack is empty; {dropped} dropped")))
}
