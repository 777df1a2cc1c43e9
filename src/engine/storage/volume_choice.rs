//! Which volumes to try for new space, and in what order.
//!
//! There are no ACS routines. Storage class SCname stands for storage group SGname, and a data set
//! without a class joins those that share its first qualifier.

use std::cmp::Reverse;

use foldhash::HashSet;

use crate::engine::availability;
use crate::engine::error::StorageError;
use crate::model::{Dsname, SmsName, Sysplex, Tracks, Unit, Volser, Volume, VolumeSpace};

/// How many volumes are compared for their free space. Comparing ten thousand would be slow.
const SHORTLIST: usize = 16;

/// How many names of a first qualifier are looked at to find the volumes that it lives on.
const SAMPLED_NAMES: usize = 200;

/// How well a volume suits a new data set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Suitability {
    /// It is in the class's own storage group, or holds data sets of the same first qualifier.
    Home,
    Ordinary,
    /// It would make the data set SMS-managed, which was not asked for.
    Managed,
    /// It holds the system's own data sets.
    System,
    /// The operator has told SMS to spare it.
    Quiesced,
}

const BEST_FIRST: [Suitability; 5] = [
    Suitability::Home,
    Suitability::Ordinary,
    Suitability::Managed,
    Suitability::System,
    Suitability::Quiesced,
];

/// What a volume's suitability depends on.
#[derive(Clone)]
struct Preference {
    unit: Option<Unit>,
    /// Set if the data set has a storage class.
    home_group: Option<SmsName>,
    /// Whether the operator has disabled that group. Its data sets go to no other.
    is_home_group_disabled: bool,
    home_volumes: HashSet<Volser>,
    system_volumes: HashSet<Volser>,
}

impl Preference {
    /// `None` if the volume cannot take the data set at all.
    fn suitability(&self, volume: &Volume) -> Option<Suitability> {
        let unit = volume.device.map(|device| device.unit());
        if self.unit.is_some() && self.unit != unit {
            return None;
        }
        let suitability = match self.home_group {
            Some(home_group) => self.suitability_with_class(volume, home_group)?,
            None => self.suitability_without_class(volume),
        };
        if volume.is_quiesced() {
            return Some(Suitability::Quiesced);
        }
        Some(suitability)
    }

    fn suitability_with_class(&self, volume: &Volume, home_group: SmsName) -> Option<Suitability> {
        if !volume.may_be_managed() || self.is_home_group_disabled {
            return None;
        }
        let is_home = match volume.storage_group {
            Some(group) => group == home_group,
            None => self.home_volumes.contains(&volume.volser),
        };
        if is_home {
            Some(Suitability::Home)
        } else {
            Some(Suitability::Ordinary)
        }
    }

    fn suitability_without_class(&self, volume: &Volume) -> Suitability {
        if volume.storage_group.is_some() {
            Suitability::Managed
        } else if self.home_volumes.contains(&volume.volser) {
            Suitability::Home
        } else if self.system_volumes.contains(&volume.volser) {
            Suitability::System
        } else {
            Suitability::Ordinary
        }
    }
}

/// The volumes to try for a new data set, best first.
pub fn for_new_dataset(
    sysplex: &Sysplex,
    name: &Dsname,
    class: Option<SmsName>,
    unit: Option<Unit>,
) -> impl Iterator<Item = Volser> {
    let first_qualifier = name.qualifiers().next().unwrap_or_default();
    let mut system_volumes = volumes_under(sysplex, "SYS1");
    for system in &sysplex.site.systems {
        system_volumes.extend(system.sysres);
    }
    let home_group = class.map(group_of_class);
    let preference = Preference {
        unit,
        home_group,
        is_home_group_disabled: home_group.is_some_and(|group| is_disabled(sysplex, group)),
        home_volumes: volumes_under(sysplex, first_qualifier),
        system_volumes,
    };
    // A volume whose space is not known never fills up, so it would take everything. It is chosen
    // only if it is a home volume, or if the sysplex has no other kind.
    let all_is_unknown = sysplex.volumes.iter().all(has_unknown_space);
    BEST_FIRST.into_iter().flat_map(move |wanted| {
        let preference = preference.clone();
        let may_be_unknown = all_is_unknown || wanted == Suitability::Home;
        candidates(sysplex, move |volume| {
            (may_be_unknown || !has_unknown_space(volume))
                && preference.suitability(volume) == Some(wanted)
        })
    })
}

fn is_disabled(sysplex: &Sysplex, group: SmsName) -> bool {
    let volumes = sysplex.volumes.iter();
    let mut members = volumes
        .filter(|volume| volume.storage_group == Some(group))
        .peekable();
    members.peek().is_some() && members.all(|volume| !volume.takes_new_space())
}

fn has_unknown_space(volume: &Volume) -> bool {
    volume.space == VolumeSpace::Unknown
}

/// The volumes of a sample of the data sets whose first qualifier is `qualifier`.
fn volumes_under(sysplex: &Sysplex, qualifier: &str) -> HashSet<Volser> {
    let prefix = format!("{qualifier}.");
    let mut volumes = HashSet::default();
    for entry in sysplex.catalog.starting_with(&prefix).take(SAMPLED_NAMES) {
        for dataset in &entry.datasets {
            volumes.extend(dataset.volumes());
        }
    }
    volumes
}

fn group_of_class(class: SmsName) -> SmsName {
    replace_prefix(class, "SC", "SG").unwrap_or(class)
}

pub fn class_of_group(group: SmsName) -> SmsName {
    replace_prefix(group, "SG", "SC").unwrap_or(group)
}

fn replace_prefix(name: SmsName, old: &str, new: &str) -> Option<SmsName> {
    let rest = name.as_str().strip_prefix(old)?;
    format!("{new}{rest}").parse().ok()
}

/// The usable disks that are `wanted`. Of the first few, the emptiest come first.
fn candidates<'a>(
    sysplex: &'a Sysplex,
    wanted: impl Fn(&Volume) -> bool + 'a,
) -> impl Iterator<Item = Volser> + 'a {
    let mut usable = sysplex.volumes.iter().filter(move |volume| {
        wanted(volume)
            && !volume.is_tape()
            && volume.takes_new_space()
            && availability::ready_volume(sysplex, volume.volser).is_ok()
    });
    let mut shortlist: Vec<&Volume> = usable.by_ref().take(SHORTLIST).collect();
    shortlist.sort_by_cached_key(|volume| Reverse(free_tracks(sysplex, volume)));
    let in_order = shortlist.into_iter().chain(usable);
    in_order.map(|volume| volume.volser)
}

fn free_tracks(sysplex: &Sysplex, volume: &Volume) -> Tracks {
    match sysplex.free_space(volume) {
        Some(free) => free.extents().iter().map(|hole| hole.tracks).sum(),
        None => sysplex.usage(volume).free.tracks.unwrap_or_default(),
    }
}

/// The other volumes of a volume's storage group that have the same kind of track. Volumes whose
/// group is not known are taken to be in one.
pub fn peers(sysplex: &Sysplex, volser: Volser) -> impl Iterator<Item = Volser> {
    let home = sysplex.volumes.get(&volser);
    let managed_home = home.filter(|home| home.may_be_managed());
    // They are not looked for until they are needed, since the volume itself will usually do.
    managed_home.into_iter().flat_map(move |home| {
        candidates(sysplex, move |volume| {
            volume.may_be_managed()
                && volume.storage_group == home.storage_group
                && volume.geometry() == home.geometry()
                && volume.volser != volser
        })
    })
}

/// Fails unless a data set that SMS does not manage can grow from one volume onto another.
pub fn check_can_follow(
    sysplex: &Sysplex,
    earlier: Volser,
    next: &Volume,
) -> Result<(), StorageError> {
    if next.storage_group.is_some() {
        let rule =
            "a data set that is not SMS-managed cannot grow onto a volume of a storage group";
        return Err(StorageError::Forbidden(rule));
    }
    if next.geometry() != sysplex.geometry(earlier) {
        let rule = "all the volumes of a data set must be of one device type";
        return Err(StorageError::Forbidden(rule));
    }
    Ok(())
}

/// The first volume on which an attempt succeeds. If all fail, the error is that of the first.
pub fn first_fit<T>(
    sysplex: &Sysplex,
    volumes: impl Iterator<Item = Volser>,
    attempt: impl Fn(Volser) -> Result<T, StorageError>,
) -> Result<(Volser, T), StorageError> {
    let mut first_error = None;
    for volser in volumes {
        match attempt(volser) {
            Ok(result) => return Ok((volser, result)),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    Err(first_error.unwrap_or_else(|| StorageError::no_volume(sysplex)))
}
