//! A new data set: its attributes, its volume, its first extents and its catalog entry.

use std::sync::Arc;

use super::{Obstacle, generations, placement, reach};
use crate::engine::{Session, catalog};
use crate::model::{
    Attributes, Cataloged, Contents, Creator, Dataset, Date, Dsname, Dsntype, Dsorg, Geometry,
    JobName, NonVsam, Piece, SharedMap, Size, SmsName, SpaceUnit, Subsystem, Sysplex, Tracks, Unit,
    Used, Volser, Volume,
};

/// The largest block that a disk data set may have.
pub const LARGEST_BLOCK: u32 = 32_760;
/// The pages of an empty PDSE.
const EMPTY_PDSE_PAGES: u32 = 5;

/// What is asked of a new data set.
#[derive(Debug, Clone, Default)]
pub struct Blueprint {
    pub attributes: Attributes,
    pub expires: Option<Date>,
    /// The device type, for when no volume is named.
    pub unit: Option<Unit>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Created {
    pub volser: Volser,
    pub cataloged: bool,
    pub rolled_off: Vec<Dsname>,
}

/// What becomes of a new name in the catalog.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Listing {
    Cataloged,
    /// Cataloged only if SMS manages it.
    Kept,
    Temporary,
}

/// What LIKE takes from a data set: its shape and its classes, and its present size as the primary quantity.
pub fn model(session: &Session, name: &Dsname) -> Result<Attributes, Obstacle> {
    let entry = reach::locate(&session.sysplex, name)?;
    if entry.non_vsam().is_none() {
        return Err(Obstacle::WrongKind(
            entry.kind(),
            "and LIKE needs a non-VSAM data set",
        ));
    }
    let dataset = &entry.datasets[reach::position(entry, None, session.sysres())?];
    let mut attributes = Attributes::clone(&dataset.attributes);
    let first = dataset.pieces.first().map(|piece| piece.volser);
    let size = dataset
        .tracks(first)
        .zip(first.and_then(|volser| session.sysplex.geometry(volser)));
    if let Some(primary) = size.and_then(|(tracks, geometry)| attributes.to_units(tracks, geometry))
    {
        attributes.space.primary = Some(primary);
        attributes.space.unit.get_or_insert(SpaceUnit::Tracks);
    }
    Ok(Attributes {
        creator: Creator::default(),
        password: None,
        catalog: None,
        ..attributes
    })
}

/// The primary quantity goes on the first of `volumes`; the catalog lists the others for it to grow onto.
pub fn create(
    session: &mut Session,
    job: JobName,
    name: Dsname,
    blueprint: &Blueprint,
    volumes: &[Volser],
    listing: Listing,
) -> Result<Created, Obstacle> {
    let sysplex = &mut session.sysplex;
    let class = blueprint.attributes.classes.storage;
    // SMS overrules a volume that it does not manage.
    let named = volumes
        .first()
        .map(|&volser| reach::mount(sysplex, volser))
        .transpose()?;
    let named = named
        .filter(|volume| class.is_none() || volume.storage_group.is_some())
        .map(|volume| volume.volser);
    let attempt = |volser| Ok((volser, on_volume(sysplex, job, &name, blueprint, volser)?));
    let (volser, dataset) = match named {
        Some(volser) => attempt(volser),
        None => placement::first_fit(choices(sysplex, &name, class, blueprint.unit), attempt),
    }?;

    let managed = dataset.attributes.is_sms_managed();
    if managed {
        reach::running(sysplex, Subsystem::Sms)?;
    }
    let cataloged = listing == Listing::Cataloged || (managed && listing == Listing::Kept);
    let later = volumes.iter().skip(1).filter(|_| !managed);
    let listed: Vec<Volser> = [volser].iter().chain(later).copied().collect();
    sysplex
        .catalog
        .edit(name, |entry| entry.datasets.push(dataset));
    let rolled_off = if cataloged {
        enter(sysplex, name, &listed)?
    } else {
        Vec::new()
    };
    Ok(Created {
        volser,
        cataloged,
        rolled_off,
    })
}

/// Makes a catalog entry. Returns the generations that roll off for it.
pub fn enter(
    sysplex: &mut Sysplex,
    name: Dsname,
    volumes: &[Volser],
) -> Result<Vec<Dsname>, Obstacle> {
    reach::catalog_ready(sysplex, true).map_err(Obstacle::Catalog)?;
    if sysplex.catalog.cataloged(&name).is_some() {
        return Err(Obstacle::NameTaken(name));
    }
    let volumes = volumes
        .iter()
        .map(|&volser| catalog::pointer(sysplex, volser.into()))
        .collect();
    sysplex.catalog.edit(name, |entry| {
        entry.catalog = Some(Cataloged::NonVsam(NonVsam {
            volumes,
            ..NonVsam::default()
        }))
    });
    Ok(generations::roll_off(sysplex, &name))
}

/// The volumes to try, best first. There are no ACS routines, so class SCname stands for storage group SGname, and a
/// data set without a class joins those that share its first qualifier.
fn choices(
    sysplex: &Sysplex,
    name: &Dsname,
    class: Option<SmsName>,
    unit: Option<Unit>,
) -> impl Iterator<Item = Volser> {
    const RANKS: u8 = 4;
    let home = class.map(|class| with_prefix(class, "SC", "SG"));
    let neighbours = volumes_under(sysplex, name.qualifiers().next().unwrap_or_default());
    let mut system = volumes_under(sysplex, "SYS1");
    system.extend(
        sysplex
            .site
            .systems
            .iter()
            .filter_map(|system| system.sysres),
    );
    let rank = move |volume: &Volume| match (class, volume.storage_group) {
        _ if unit.is_some() && volume.device.map(|device| device.unit()) != unit => None,
        (Some(_), Some(group)) => Some(u8::from(home != Some(group))),
        (Some(_), None) => None,
        (None, Some(_)) => Some(2),
        (None, None) if neighbours.contains(&volume.volser) => Some(0),
        (None, None) if system.contains(&volume.volser) => Some(3),
        (None, None) => Some(1),
    };
    (0..RANKS).flat_map(move |wanted| {
        let rank = rank.clone();
        placement::candidates(sysplex, move |volume| rank(volume) == Some(wanted))
    })
}

/// The volumes of the first names that have a first qualifier.
fn volumes_under(sysplex: &Sysplex, qualifier: &str) -> foldhash::HashSet<Volser> {
    const NAMES: usize = 200;
    let prefix = format!("{qualifier}.");
    let datasets = sysplex
        .catalog
        .starting_with(&prefix)
        .take(NAMES)
        .flat_map(|entry| &entry.datasets);
    datasets.flat_map(Dataset::volumes).collect()
}

/// A name with one start in place of another, if it has that one.
fn with_prefix(name: SmsName, old: &str, new: &str) -> SmsName {
    name.as_str()
        .strip_prefix(old)
        .and_then(|rest| format!("{new}{rest}").parse().ok())
        .unwrap_or(name)
}

/// The data set as it would be on a volume.
fn on_volume(
    sysplex: &Sysplex,
    job: JobName,
    name: &Dsname,
    blueprint: &Blueprint,
    volser: Volser,
) -> Result<Dataset, Obstacle> {
    let volume = reach::ready(sysplex, volser)?;
    let mut attributes = completed(blueprint.attributes.clone(), volume);
    if volume.is_eav() && attributes.allows_extended_address() {
        attributes.creator = Creator {
            job: Some(job),
            step: None,
            time: Some(sysplex.site.time),
        };
    }
    let mut dataset = Dataset {
        contents: if attributes.is_library() {
            Contents::Members(SharedMap::default())
        } else {
            Contents::Unknown
        },
        attributes: Arc::new(attributes),
        created: Some(sysplex.site.today()),
        expires: blueprint.expires,
        ..Dataset::default()
    };
    if volume.is_tape() && !dataset.attributes.is_library() {
        if sysplex
            .catalog
            .get(name)
            .is_some_and(|twin| twin.position_on(volser).is_some())
        {
            return Err(Obstacle::DuplicateOnVolume(volser));
        }
        Arc::make_mut(&mut dataset.attributes).space = Default::default();
        dataset.pieces.push(Piece {
            volser,
            size: Size::Unknown,
        });
        return Ok(dataset);
    }
    placement::free_space(sysplex, volser)?;
    let (attributes, geometry) = (
        &dataset.attributes,
        volume.geometry().unwrap_or(Geometry::D3390),
    );
    let primary = attributes.to_tracks(attributes.space.primary.unwrap_or(0), geometry);
    let primary = primary.ok_or(Obstacle::Forbidden(
        "space in blocks needs a block size that fits on a track",
    ))?;
    let (used, needed) = match attributes.directory_blocks {
        _ if attributes.is_pdse() => (
            Used::Pages(EMPTY_PDSE_PAGES),
            EMPTY_PDSE_PAGES.div_ceil(geometry.pages_per_track()),
        ),
        Some(blocks) => {
            // An end-of-file record follows the last block.
            let tracks = blocks
                .saturating_add(1)
                .div_ceil(geometry.directory_blocks_per_track());
            (Used::Tracks(Tracks(tracks)), tracks)
        }
        None => (Used::Tracks(Tracks(0)), 0),
    };
    if primary.0 < needed {
        return Err(Obstacle::DirectoryTooLarge);
    }
    dataset.used = Some(used);
    placement::grown(sysplex, name, &dataset, volser, dataset.request(primary))
}

/// Fills in what the system decides: the organization, the storage class and the block size.
fn completed(mut attributes: Attributes, volume: &Volume) -> Attributes {
    let is_partitioned = attributes.directory_blocks.is_some()
        || matches!(
            attributes.dsntype,
            Some(Dsntype::Pds | Dsntype::Library | Dsntype::Hfs)
        );
    attributes.dsorg =
        attributes
            .dsorg
            .or(Some(if is_partitioned { Dsorg::Po } else { Dsorg::Ps }));
    attributes.directory_blocks = attributes
        .directory_blocks
        .filter(|_| attributes.is_library() && !attributes.is_pdse());
    attributes.classes.storage = attributes.classes.storage.or(volume
        .storage_group
        .map(|group| with_prefix(group, "SG", "SC")));
    if !attributes.is_sms_managed() {
        attributes.candidate_count = 0;
    }
    attributes.blksize = attributes
        .blksize
        .filter(|&size| size > 0)
        .or_else(|| best_block(&attributes, volume.geometry()));
    Attributes {
        changed: Some(false),
        ..attributes
    }
}

/// The system-determined block size: half a track, or for a PDSE and on tape the largest there is.
fn best_block(attributes: &Attributes, geometry: Option<Geometry>) -> Option<u32> {
    let (recfm, lrecl) = (
        attributes.recfm?,
        attributes.lrecl.filter(|&length| length > 0)?,
    );
    if recfm.is_undefined() || attributes.dsorg.is_some_and(Dsorg::is_direct) {
        return None;
    }
    let one_record = if recfm.is_fixed() { lrecl } else { lrecl + 4 };
    if !recfm.is_blocked() {
        return Some(one_record);
    }
    let aim = geometry
        .filter(|_| !attributes.is_pdse())
        .map_or(LARGEST_BLOCK, |geometry| half_track(attributes, geometry));
    Some(
        if recfm.is_fixed() {
            aim / lrecl * lrecl
        } else {
            aim
        }
        .max(one_record),
    )
}

/// The largest block size of which two blocks fit on a track.
fn half_track(attributes: &Attributes, geometry: Geometry) -> u32 {
    let (mut trial, mut fits, mut too_large) = (attributes.clone(), 1, LARGEST_BLOCK + 1);
    while too_large - fits > 1 {
        let middle = fits.midpoint(too_large);
        trial.blksize = Some(middle);
        *if trial.blocks_per_track(geometry) >= Some(2) {
            &mut fits
        } else {
            &mut too_large
        } = middle;
    }
    fits
}
