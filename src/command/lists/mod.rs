//! The commands that only look: each feeds a panel, and none recalls, touches a date or writes a record.

mod allocations;
mod concatenations;
mod contents;
mod datasets;
mod health;
mod information;
mod relatives;
mod search;
#[cfg(test)]
mod tests;
mod volumes;
mod vtoc;

use super::{Args, CommandError, Kind, Operand, Row, RowKind, Spec};
use crate::model::{Dataset, Dsname, Entry, Volser, Volume, VolumeStatus};
use crate::session::Session;

pub const COMMANDS: &[Spec] = &[
    datasets::DSLIST,
    information::INFO,
    contents::MEMBERS,
    contents::BROWSE,
    relatives::RELATIVES,
    relatives::WHERE,
    volumes::VOLUMES,
    volumes::GROUPS,
    vtoc::VTOC,
    vtoc::MAP,
    allocations::DDLIST,
    allocations::JOBS,
    allocations::HOLDERS,
    concatenations::WHICH,
    concatenations::DUPLICATES,
    search::SEARCH,
    health::HEALTH,
];

pub const ROW_KINDS: &[&RowKind] = &[
    datasets::DatasetRow::KIND,
    contents::MemberRow::KIND,
    contents::RecordRow::KIND,
    relatives::Relative::KIND,
    relatives::Location::KIND,
    volumes::VolumeRow::KIND,
    volumes::GroupRow::KIND,
    vtoc::ExtentRow::KIND,
    allocations::AllocationRow::KIND,
    allocations::ListaRow::KIND,
    allocations::JobRow::KIND,
    allocations::HolderRow::KIND,
    concatenations::Occurrence::KIND,
    search::Hit::KIND,
    health::FindingRow::KIND,
];

const NAME: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set; unquoted, it takes the user's prefix.",
)
.required();
const ON_VOLUME: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "Look on this volume instead of asking the catalog.",
);

fn refuse(message: String) -> CommandError {
    CommandError::failed(8, message)
}

/// Whatever goes by a name, cataloged or not.
fn named<'a>(session: &'a Session, name: &Dsname) -> Result<&'a Entry, CommandError> {
    session
        .shared
        .sysplex
        .catalog
        .get(name)
        .ok_or_else(|| not_cataloged(name))
}

fn not_cataloged(name: &Dsname) -> CommandError {
    refuse(format!(
        "Data set not cataloged: '{name}' was not found in the catalog"
    ))
}

fn volume(session: &Session, volser: Volser) -> Result<&Volume, CommandError> {
    session.shared.sysplex.volumes.get(&volser).ok_or_else(|| {
        refuse(format!(
            "Volume not found: {volser} is not in this sysplex; VOLUMES lists them"
        ))
    })
}

/// A volume whose VTOC can be read.
fn online_volume(session: &Session, volser: Volser) -> Result<&Volume, CommandError> {
    let volume = volume(session, volser)?;
    match volume.status {
        VolumeStatus::Online => Ok(volume),
        status => Err(refuse(format!(
            "Volume not mounted: {volser} is {status}; VARY {volser} ONLINE brings it back"
        ))),
    }
}

/// The entry that `NAME` and `ON_VOLUME` lead to, through an alias if need be.
fn located<'a>(
    session: &'a Session,
    args: &Args,
) -> Result<(&'a Entry, Option<Volser>), CommandError> {
    let (typed, volser) = (args.tso_name(&NAME, session)?, args.get(&ON_VOLUME)?);
    let (catalog, name) = (&session.shared.sysplex.catalog, typed.dsname);
    let entry = match (typed.generation, volser) {
        (Some(relative), _) => {
            let back = usize::try_from(-i32::from(relative)).ok();
            let generation =
                back.and_then(|back| catalog.generations(&name).into_iter().nth_back(back));
            generation.ok_or_else(|| {
                refuse(format!(
                    "Generation not found: '{name}' has no generation ({relative})"
                ))
            })?
        }
        (None, Some(_)) => named(session, &name)?,
        (None, None) => catalog
            .resolve(&name)
            .or(catalog.cataloged(&name))
            .ok_or_else(|| not_cataloged(&name))?,
    };
    Ok((entry, volser))
}

/// An entry's data set, if it could be opened without a recall or a mount.
fn present<'a>(
    session: &Session,
    entry: &'a Entry,
    volser: Option<Volser>,
) -> Result<&'a Dataset, CommandError> {
    let name = entry.name;
    let dataset = entry.dataset(volser, session.sysres()).ok_or_else(|| {
        refuse(match (volser, entry.non_vsam()) {
            (Some(volser), _) => format!("Data set not found: '{name}' is not on volume {volser}"),
            (None, Some(_)) => format!(
                "Data set not on volume: '{name}' is not where the catalog says; WHERE '{name}' compares the two"
            ),
            (None, None) => format!(
                "Not a data set: '{name}' is a catalog entry of type {}; RELATIVES '{name}' lists what belongs to it",
                entry.kind()
            ),
        })
    })?;
    if dataset.migrated.is_some() {
        return Err(refuse(format!(
            "Data set is migrated: looking recalls nothing; HRECALL '{name}' brings it back"
        )));
    }
    for volser in dataset
        .volumes()
        .into_iter()
        .take(1)
        .filter(|volser| session.shared.sysplex.volumes.get(volser).is_some())
    {
        online_volume(session, volser)?;
    }
    Ok(dataset)
}
