//! The names of catalog entries among the operands of DEFINE and ALTER.

use crate::command::language::{Args, CommandError, Operand};
use crate::model::Dsname;
use crate::session::Session;

/// The name of a catalog entry, which has neither a member nor a relative generation.
pub fn read_entry_name(
    session: &Session,
    args: &Args,
    operand: &Operand,
) -> Result<Option<Dsname>, CommandError> {
    let Some(named) = args.optional_tso_name(operand, session)? else {
        return Ok(None);
    };
    if named.member.is_some() || named.generation.is_some() {
        let rule = "the name of an entry has nothing in parentheses";
        return Err(CommandError::invalid_name(&named.to_string(), rule));
    }
    Ok(Some(named.dsname))
}

pub fn require_entry_name(
    session: &Session,
    args: &Args,
    operand: &Operand,
) -> Result<Dsname, CommandError> {
    read_entry_name(session, args, operand)?.ok_or_else(|| CommandError::missing(operand))
}
