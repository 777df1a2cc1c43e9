//! The commonest slip in TSO: a name that was typed in full, and took the prefix for want of
//! quotes.

use super::call::Call;
use super::language::{Kind, read_member_pattern};
use crate::operands::Value;
use crate::session::Session;

/// A line for each name of a call that exists as it was typed, and not with the prefix.
pub fn hints(session: &Session, call: &Call) -> Vec<String> {
    let mut hints = Vec::new();
    for given in call.operands() {
        if given.operand.kind == Kind::TsoName {
            hints.extend(given.values.iter().filter_map(|value| hint(session, value)));
        }
    }
    hints
}

fn hint(session: &Session, value: &Value) -> Option<String> {
    let catalog = &session.sysplex().catalog;
    let prefixed = read_member_pattern(value, session.user().prefix)
        .ok()?
        .0
        .dsname;
    let as_typed = read_member_pattern(value, None).ok()?.0.dsname;
    let exists_only_as_typed = catalog.get(&prefixed).is_none() && catalog.get(&as_typed).is_some();
    if !exists_only_as_typed {
        return None;
    }
    let typed = value.text.to_uppercase();
    Some(format!(
        "Without quotes that name means {prefixed}; did you mean '{typed}'?"
    ))
}
