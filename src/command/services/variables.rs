//! VARS and DELSTACK: the variables and the data stack that the services fill.

use serde_json::{Map, Value};

use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::reply::{Field, Reply};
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
pub fn json_object(variables: &[Field]) -> Map<String, Value> {
    let mut object = Map::new();
    for variable in variables {
        object.insert(variable.name.clone(), variable.value.clone().into());
    }
    object
}

fn vars(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let variables = session.logon.variables.iter();
    let fields: Vec<Field> = variables
        .map(|(name, value)| Field::new(name, value))
        .collect();
    let stack = session.logon.variables.stack();
    let reply = Reply::new(0)
        .key("vars", json_object(&fields))
        .key("stack", stack);
    if fields.is_empty() && stack.is_empty() {
        let message = "No variable is set and the stack is empty; LISTDSI and LISTA fill them";
        return Ok(reply.message(message));
    }
    Ok(reply
        .fields("Variables", fields)
        .lines("Data stack, from the top", stack.to_vec()))
}

fn delstack(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let dropped = counted(session.logon.variables.delete_stack(), "record");
    Ok(Reply::new(0).message(format!("The stack is empty; {dropped} dropped")))
}
