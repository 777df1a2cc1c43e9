//! The commands that change data sets, allocations and volumes.

mod allocate;
mod blueprint;
mod datasets;
mod free;
pub mod messages;
mod space;
#[cfg(test)]
mod tests;

use super::{Args, Operand, Refusal, RowKind, Spec, TypedName};
use crate::engine::Session;
use crate::engine::storage::{self, Obstacle};
use crate::model::{Dsname, Sysplex};

pub const COMMANDS: &[Spec] = &[
    allocate::SPEC,
    free::SPEC,
    datasets::DELETE,
    datasets::RENAME,
    space::EXTEND,
    space::HMIGRATE,
    space::HRECALL,
    space::VARY,
    space::DEFRAG,
];
pub const ROW_KINDS: &[&RowKind] = &[];

/// The data set names that an operand lists, under TSO's rule for the prefix.
fn tso_names(args: &Args, operand: &Operand, session: &Session) -> Result<Vec<TypedName>, Refusal> {
    let prefix = session.user().prefix;
    args.values(operand)
        .iter()
        .map(|value| TypedName::read(value, prefix))
        .collect()
}

/// The name meant, with a relative generation made absolute.
fn absolute(sysplex: &Sysplex, name: TypedName) -> Result<Dsname, Obstacle> {
    name.generation.map_or(Ok(name.dsname), |relative| {
        storage::generation(sysplex, &name.dsname, relative)
    })
}

/// The value that goes with whichever of some flags was given.
fn chosen<T: Copy>(args: &Args, flags: &[(Operand, T)]) -> Option<T> {
    flags
        .iter()
        .find(|(flag, _)| args.has(flag))
        .map(|&(_, value)| value)
}
