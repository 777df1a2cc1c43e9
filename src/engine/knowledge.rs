//! Whether something that the sysplex lacks does not exist, or is only left out by its sources.

use std::fmt;

use crate::model::{Dsname, Level, Sysplex, Volser, VolumeSpace};

/// What is looked for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Subject {
    /// Whether a name is cataloged.
    Name(Dsname),
    /// Which names are cataloged in a level.
    Level(Level),
    /// Whether the system has a volume.
    Volume(Volser),
    /// Which data sets a volume holds.
    Vtoc(Volser),
}

/// The sources do not tell. It prints with what to load to find out.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct UnknownError(pub Subject);

/// Fails unless the sources cover a subject, so that what the sysplex lacks does not exist.
pub fn check(sysplex: &Sysplex, subject: Subject) -> Result<(), UnknownError> {
    let knowledge = &sysplex.catalog.knowledge;
    let is_known = match &subject {
        Subject::Name(name) => sysplex.catalog.knows(name),
        Subject::Level(level) => knowledge.covers_level(level),
        Subject::Volume(volser) => {
            knowledge.has_all_volumes || sysplex.volumes.get(volser).is_some()
        }
        Subject::Vtoc(volser) => knowledge.has_all_volumes || was_vtoc_read(sysplex, *volser),
    };
    if is_known {
        Ok(())
    } else {
        Err(UnknownError(subject))
    }
}

/// Whether the sources do not cover a subject.
pub fn is_unknown(sysplex: &Sysplex, subject: Subject) -> bool {
    check(sysplex, subject).is_err()
}

/// Whether a name is certainly not cataloged.
pub fn is_missing(sysplex: &Sysplex, name: Dsname) -> bool {
    sysplex.catalog.cataloged(&name).is_none() && !is_unknown(sysplex, Subject::Name(name))
}

/// A source that gives a volume's space has gone through its VTOC. A catalog listing has not.
fn was_vtoc_read(sysplex: &Sysplex, volser: Volser) -> bool {
    let volume = sysplex.volumes.get(&volser);
    volume.is_some_and(|volume| volume.space != VolumeSpace::Unknown)
}

impl fmt::Display for UnknownError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Subject::Name(name) => {
                let advice = listcat_advice(name.qualifiers().next());
                write!(f, "{name} is unknown: no source covers it. {advice}")
            }
            Subject::Level(level) => {
                let advice = listcat_advice(level.high_level_qualifier());
                let level = level.clone().without_more_qualifiers();
                write!(
                    f,
                    "level {level} is unknown: no source lists all of it. {advice}"
                )
            }
            Subject::Volume(volser) => write!(
                f,
                "volume {volser} is unknown: no source names it. \
                 Load a DCOLLECT of VOLUMES({volser}) to find out"
            ),
            Subject::Vtoc(volser) => write!(
                f,
                "the VTOC of {volser} is unknown: no source has read it. \
                 Load a DCOLLECT of VOLUMES({volser}) to find out"
            ),
        }
    }
}

impl std::error::Error for UnknownError {}

fn listcat_advice(high_level: Option<&str>) -> String {
    match high_level {
        Some(high_level) => format!("Load a LISTCAT LEVEL({high_level}) to find out"),
        None => "Load a LISTCAT LEVEL of each high-level qualifier to find out".to_owned(),
    }
}
