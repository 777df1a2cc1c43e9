//! The operands that several lists take.

use crate::command::language::{Args, CommandError, Kind, Operand, read_member_pattern};
use crate::engine::inspect::DatasetQuery;
use crate::model::Wildcard;
use crate::session::Session;

pub const NAME: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set; unquoted, it takes the user's prefix.",
)
.required();
/// [`NAME`] as help describes it for a command that is about a whole data set.
pub const WHOLE_NAME: Operand = Operand {
    help: "The data set; unquoted, it takes the user's prefix. A member in it is ignored.",
    ..NAME
};
pub const ON_VOLUME: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "Look on this volume instead of asking the catalog.",
)
.locates();

/// The data set that [`NAME`] and [`ON_VOLUME`] ask for.
pub fn dataset_query(session: &Session, args: &Args) -> Result<DatasetQuery, CommandError> {
    Ok(DatasetQuery {
        name: args.tso_name(&NAME, session)?,
        volume: args.get(&ON_VOLUME)?,
    })
}

/// The same, where the name may have a pattern for members in its parentheses.
pub fn library_query(
    session: &Session,
    args: &Args,
) -> Result<(DatasetQuery, Option<Wildcard>), CommandError> {
    let value = args
        .value(&NAME)?
        .ok_or_else(|| CommandError::missing(&NAME))?;
    let (name, members) = read_member_pattern(value, session.user().prefix)?;
    let volume = args.get(&ON_VOLUME)?;
    Ok((DatasetQuery { name, volume }, members))
}

/// The pattern that an operand gives, if it is there.
pub fn pattern(args: &Args, operand: &Operand) -> Result<Option<Wildcard>, CommandError> {
    let value = args.value(operand)?;
    Ok(value.map(|value| Wildcard::new(&value.text)))
}

/// The same, with a pattern that matches everything in place of none.
pub fn pattern_or_all(args: &Args, operand: &Operand) -> Result<Wildcard, CommandError> {
    let given = pattern(args, operand)?;
    Ok(given.unwrap_or_else(|| Wildcard::new("*")))
}
