//! The error for something that the sysplex lacks, which depends on whether its sources cover it.

use super::error::InspectError;
use crate::engine::knowledge::{self, Subject};
use crate::model::{Dsname, Level, Sysplex, Volser};

pub(super) fn not_cataloged(sysplex: &Sysplex, name: Dsname) -> InspectError {
    unless_unknown(
        sysplex,
        Subject::Name(name),
        InspectError::NotCataloged(name),
    )
}

pub(super) fn no_generation(sysplex: &Sysplex, base: Dsname, relative: i16) -> InspectError {
    let missing = InspectError::NoGeneration {
        base,
        relative,
        active: sysplex.catalog.generations(&base).len(),
    };
    unless_unknown(sysplex, Subject::Level(Level::under(base)), missing)
}

pub(super) fn no_such_volume(sysplex: &Sysplex, volser: Volser) -> InspectError {
    let missing = InspectError::NoSuchVolume(volser);
    unless_unknown(sysplex, Subject::Volume(volser), missing)
}

pub(super) fn not_on_volume(sysplex: &Sysplex, name: Dsname, volser: Volser) -> InspectError {
    if sysplex.volumes.get(&volser).is_none() {
        return no_such_volume(sysplex, volser);
    }
    let missing = InspectError::NotOnVolume(name, volser);
    unless_unknown(sysplex, Subject::Vtoc(volser), missing)
}

fn unless_unknown(sysplex: &Sysplex, subject: Subject, missing: InspectError) -> InspectError {
    match knowledge::check(sysplex, subject) {
        Ok(()) => missing,
        Err(unknown) => InspectError::Unknown(unknown),
    }
}
