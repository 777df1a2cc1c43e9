//! From a name to what it stands for: its catalog entry, its generation, its relatives and the data
//! set on its volumes.

use std::fmt;

use super::availability;
use super::error::{NotCatalogedError, StorageError};
use crate::model::{
    Catalog, CatalogVolser, Cataloged, Dataset, DeviceCode, Dsname, Entry, EntryKind, MemberName,
    Sysplex, Target, Unit, Volser, VolumePointer, VsamKind,
};

const LAST_GENERATION: u16 = 9999;

/// A data set as a caller names it: `name`, `name(member)` or `name(-1)`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DatasetRef {
    pub dsname: Dsname,
    pub member: Option<MemberName>,
    /// The relative generation: 0 is the newest, and 1 the next to be made.
    pub generation: Option<i16>,
}

impl fmt::Display for DatasetRef {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.dsname)?;
        match (self.member, self.generation) {
            (Some(member), _) => write!(f, "({member})"),
            (None, Some(0)) => write!(f, "(0)"),
            (None, Some(relative)) => write!(f, "({relative:+})"),
            (None, None) => Ok(()),
        }
    }
}

/// A name's catalog entry, or that of the data set for which it is an alias.
pub fn locate<'a>(sysplex: &'a Sysplex, name: &Dsname) -> Result<&'a Entry, StorageError> {
    availability::check_catalog(sysplex, name)?;
    let entry = sysplex.catalog.resolve(name);
    entry.ok_or_else(|| StorageError::NotCataloged(what_is_missing(sysplex, *name)))
}

/// Why the catalog leads nowhere from a name.
pub fn what_is_missing(sysplex: &Sysplex, name: Dsname) -> NotCatalogedError {
    let entry = sysplex.catalog.get(&name);
    let missing = match entry.and_then(|entry| entry.catalog.as_ref()) {
        Some(Cataloged::Alias(Some(target), _)) => NotCatalogedError::AliasTarget {
            alias: name,
            target: **target,
        },
        _ => NotCatalogedError::Name(name),
    };
    missing.or_unknown(sysplex)
}

/// The name that is meant, with a relative generation made absolute.
pub fn absolute_name(sysplex: &Sysplex, name: DatasetRef) -> Result<Dsname, StorageError> {
    match name.generation {
        Some(relative) => generation_name(sysplex, &name.dsname, relative),
        None => Ok(name.dsname),
    }
}

/// The absolute name of `base(relative)`, which need not exist yet.
pub fn generation_name(
    sysplex: &Sysplex,
    base: &Dsname,
    relative: i16,
) -> Result<Dsname, StorageError> {
    let group = locate(sysplex, base)?;
    if group.kind() != EntryKind::Gdg {
        let rule = "and a relative generation needs a GDG base";
        return Err(StorageError::WrongKind(group.kind(), rule));
    }
    if relative > 0 {
        return future_generation(&sysplex.catalog, &group.name, relative.unsigned_abs());
    }
    match existing_generation(&sysplex.catalog, &group.name, relative) {
        Some(generation) => Ok(generation.name),
        None => {
            let missing = NotCatalogedError::Generation {
                base: group.name,
                relative,
            };
            Err(StorageError::NotCataloged(missing.or_unknown(sysplex)))
        }
    }
}

/// The generation `base(relative)`, if there is one. Gaps in the numbers are not counted.
pub fn existing_generation<'a>(
    catalog: &'a Catalog,
    base: &Dsname,
    relative: i16,
) -> Option<&'a Entry> {
    if relative > 0 {
        return None;
    }
    let mut oldest_first = catalog.generations(base).into_iter();
    oldest_first.nth_back(relative.unsigned_abs().into())
}

fn future_generation(catalog: &Catalog, base: &Dsname, ahead: u16) -> Result<Dsname, StorageError> {
    let newest = existing_generation(catalog, base, 0);
    let newest_number = match newest.and_then(|entry| entry.name.generation()) {
        Some((_, number)) => number,
        None => 0,
    };
    // G0001 follows G9999.
    let number = (newest_number + ahead - 1) % LAST_GENERATION + 1;
    let name = base.join(&format!("G{number:04}V00"));
    name.map_err(|_| StorageError::Forbidden("the name of a group has at most 35 characters"))
}

/// The kind of a cluster that belongs to the system itself: a user catalog or a page space.
pub fn system_cluster(entry: &Entry) -> Option<VsamKind> {
    let kind = entry.cluster()?.kind;
    kind.filter(|kind| matches!(kind, VsamKind::UserCatalog | VsamKind::PageSpace))
}

/// A name and all that hangs from it: a cluster's components, alternate indexes and paths.
pub fn family(sysplex: &Sysplex, name: Dsname) -> Vec<Dsname> {
    // Breadth first: the names after the first `visited` still have their children to add.
    let mut names = vec![name];
    let mut visited = 0;
    while let Some(parent) = names.get(visited) {
        visited += 1;
        let Some(entry) = sysplex.catalog.get(parent) else {
            continue;
        };
        for child in children(entry) {
            if !names.contains(&child) {
                names.push(child);
            }
        }
    }
    names
}

/// The components, paths and alternate indexes that a cluster lists.
pub fn children(entry: &Entry) -> Vec<Dsname> {
    let mut children = Vec::new();
    if let Some(cluster) = entry.cluster() {
        children.extend(cluster.components());
        children.extend(&cluster.paths);
        children.extend(&cluster.alternate_indexes);
    }
    children
}

/// The cluster that lists an alternate index, a path or a component.
pub fn parent(entry: &Entry) -> Option<Dsname> {
    match entry.catalog.as_ref()? {
        Cataloged::Cluster(cluster) => cluster.base,
        Cataloged::Component(component) => component.cluster,
        Cataloged::Path(through, _) => through.as_deref().copied(),
        _ => None,
    }
}

/// All the names that share a data set's fate: its whole sphere if it is VSAM, the base first.
pub fn sphere(sysplex: &Sysplex, name: Dsname) -> Vec<Dsname> {
    match sysplex.catalog.base_cluster(&name) {
        Some(base) => family(sysplex, base.name),
        None => family(sysplex, name),
    }
}

/// The entries that have an entry's space: for a cluster or a path its components, data first.
pub fn space_holders<'a>(sysplex: &'a Sysplex, entry: &'a Entry) -> Vec<&'a Entry> {
    let target = match &entry.catalog {
        Some(Cataloged::Path(Some(through), _)) => sysplex.catalog.get(through).unwrap_or(entry),
        _ => entry,
    };
    let Some(cluster) = target.cluster() else {
        return vec![target];
    };
    let components = cluster.components();
    components
        .filter_map(|name| sysplex.catalog.get(&name))
        .collect()
}

/// The first volume that the catalog lists for an entry or, failing that, its data set's first.
/// `sysres` is the system residence volume, for which an indirect serial stands.
pub fn first_volume(entry: &Entry, sysres: Option<Volser>) -> Option<Volser> {
    if let Some(non_vsam) = entry.non_vsam()
        && let Some(pointer) = non_vsam.volumes.first()
        && let Some(listed) = pointer.volser.direct().or(sysres)
    {
        return Some(listed);
    }
    let dataset = entry.dataset(None, sysres)?;
    Some(dataset.pieces.first()?.volser)
}

/// Whether an entry lists a volume, or may: the answer is yes for an entry that lists no volumes
/// or is not non-VSAM.
pub fn catalog_covers(entry: &Entry, volser: Volser, sysres: Option<Volser>) -> bool {
    let Some(non_vsam) = entry.non_vsam() else {
        return true;
    };
    let may_lead_there = |pointer: &VolumePointer| match pointer.volser.direct().or(sysres) {
        Some(listed) => listed == volser,
        // It stands for a residence volume that is not known.
        None => true,
    };
    non_vsam.volumes.is_empty() || non_vsam.volumes.iter().any(may_lead_there)
}

/// Whether the data set that a volume has under an entry's name is the cataloged one.
pub fn catalog_leads_to(entry: &Entry, volser: Volser, sysres: Option<Volser>) -> bool {
    let position = entry.cataloged_position(sysres);
    position.is_some() && position == entry.position_on(volser)
}

/// The index in `entry.datasets` of the data set on `volser` or, if no volume is given, of the one
/// that the catalog leads to.
pub fn position(
    sysplex: &Sysplex,
    entry: &Entry,
    volser: Option<Volser>,
    sysres: Option<Volser>,
) -> Result<usize, StorageError> {
    if let Some(volser) = volser {
        let position = entry.position_on(volser);
        return position.ok_or_else(|| StorageError::not_on_volume(sysplex, volser));
    }
    if let Some(position) = entry.cataloged_position(sysres) {
        return Ok(position);
    }
    match first_volume(entry, sysres) {
        Some(listed) => Err(StorageError::not_on_volume(sysplex, listed)),
        None => Err(StorageError::Unknown("volume")),
    }
}

/// The index of the uncataloged data set that a name and a volume pick out. `None` means that they
/// pick out the cataloged one: no volume is given, or the catalog leads to that volume anyway.
pub fn uncataloged_position(
    sysplex: &Sysplex,
    name: &Dsname,
    volume: Option<Volser>,
    sysres: Option<Volser>,
) -> Result<Option<usize>, StorageError> {
    let Some(volser) = volume else {
        return Ok(None);
    };
    availability::ready_volume(sysplex, volser)?;
    let Some(entry) = sysplex.catalog.get(name) else {
        return Err(StorageError::not_on_volume(sysplex, volser));
    };
    if let Some(position) = entry.position_on(volser) {
        let is_cataloged = catalog_leads_to(entry, volser, sysres);
        return Ok(if is_cataloged { None } else { Some(position) });
    }
    // A cluster has no space of its own, and is on the volumes of its components.
    for component in space_holders(sysplex, entry) {
        if component.position_on(volser).is_some() {
            return Ok(None);
        }
    }
    Err(StorageError::not_on_volume(sysplex, volser))
}

/// Where a name alone leads, for the data set of that name on some volume.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// To that data set.
    Cataloged,
    /// Nowhere: it has no entry, or a stale one.
    Uncataloged,
    /// To something else of the same name.
    Shadowed,
}

pub fn reach(sysplex: &Sysplex, name: &Dsname, volser: Volser, sysres: Option<Volser>) -> Reach {
    let Some(entry) = sysplex.catalog.cataloged(name) else {
        return Reach::Uncataloged;
    };
    let leads_there = match entry.position_on(volser) {
        Some(_) => catalog_leads_to(entry, volser, sysres),
        None => catalog_covers(entry, volser, sysres),
    };
    // A stale entry points to a volume that does not have the data set.
    let is_stale = entry.kind() == EntryKind::NonVsam && entry.cataloged_position(sysres).is_none();
    if leads_there {
        Reach::Cataloged
    } else if is_stale {
        Reach::Uncataloged
    } else {
        Reach::Shadowed
    }
}

/// Whether a volume's VTOC lists a name.
pub fn is_on_volume(sysplex: &Sysplex, name: &Dsname, volser: Volser) -> bool {
    let entry = sysplex.catalog.get(name);
    entry.is_some_and(|entry| entry.position_on(volser).is_some())
}

/// One data set among those that go by a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DatasetId {
    pub name: Dsname,
    pub position: usize,
}

impl DatasetId {
    pub fn get(self, sysplex: &Sysplex) -> Result<&Dataset, StorageError> {
        let entry = sysplex.catalog.get(&self.name);
        let dataset = entry.and_then(|entry| entry.datasets.get(self.position));
        dataset.ok_or_else(|| StorageError::not_cataloged(sysplex, self.name))
    }

    pub(super) fn edit(self, sysplex: &mut Sysplex, edit: impl FnOnce(&mut Dataset)) {
        sysplex.edit_space(self.name, |entry| {
            if let Some(dataset) = entry.datasets.get_mut(self.position) {
                edit(dataset);
            }
        });
    }
}

/// The data set that a DD stands for, whatever has become of its catalog entry. For a cluster that
/// is nothing, since its components have the space.
pub fn allocated_dataset<'a>(
    sysplex: &'a Sysplex,
    target: &Target,
    sysres: Option<Volser>,
) -> Option<&'a Dataset> {
    match target {
        Target::Dataset {
            name,
            volume: Some(volser),
            ..
        } => sysplex.catalog.get(name)?.dataset(Some(*volser), None),
        Target::Dataset { name, .. } => sysplex.catalog.resolve(name)?.dataset(None, sysres),
        Target::Temporary { name, .. } => sysplex.catalog.get(name)?.datasets.first(),
        Target::Dummy | Target::Terminal | Target::Spool(_) | Target::Path(_) => None,
    }
}

/// A volume as a catalog entry lists it, with its own device code. An undeclared volume is taken
/// for a 3390.
pub fn volume_pointer(sysplex: &Sysplex, volser: CatalogVolser) -> VolumePointer {
    let Some(direct) = volser.direct() else {
        return pointer_on_device(DeviceCode::INDIRECT, volser);
    };
    let volume = sysplex.volumes.get(&direct);
    let unit = match volume.and_then(|volume| volume.device) {
        Some(device) => device.unit(),
        None => Unit::D3390,
    };
    pointer_on_device(unit.code(), volser)
}

/// The pointer to a disk, which has no file sequence number, or to the first file of a tape.
pub fn pointer_on_device(device: DeviceCode, volser: CatalogVolser) -> VolumePointer {
    VolumePointer {
        device,
        volser,
        sequence: if device.is_tape() { 1 } else { 0 },
    }
}
