//! The commands that write files on this computer.

mod destination;
mod record;
mod snapshot;

pub use destination::check_outside_description;

use super::language::Spec;

pub const COMMANDS: &[Spec] = &[snapshot::SNAPSHOT, record::RECORD];
