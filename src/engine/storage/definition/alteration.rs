//! Changing the attributes of a catalog entry.

use std::sync::Arc;

use super::cluster_plan::{
    check_free_space, check_key, check_key_within, check_records, check_share_options,
};
use super::error::{DefinitionError, about, check_range};
use super::other_entries::check_limit;
use super::request::{FreeSpacePercents, RecordSize};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::expiry::Expiry;
use crate::engine::storage::{entries, migration};
use crate::engine::vsam::{self, CI_OVERHEAD, Key};
use crate::engine::{availability, lookup, security};
use crate::model::{
    Access, Cataloged, Classes, Cluster, ComponentDetails, Dataset, Date, Dsname, Entry, EntryKind,
    Gdg, History, Log, LogStream, SmsName, Sysplex, UserId, Volser, VsamOption, boxed_unless_blank,
};

/// Where a value is an `Option`, `None` takes the attribute away.
#[derive(Debug, Clone, PartialEq)]
pub enum Alteration {
    Expiry(Option<Expiry>),
    Owner(Option<UserId>),
    ManagementClass(Option<SmsName>),
    StorageClass(SmsName),
    /// Here `None` is a volume that SMS is to choose.
    AddVolumes(Vec<Option<Volser>>),
    RemoveVolumes(Vec<Option<Volser>>),
    RollIn,

    Log(Option<Log>),
    LogStream(Option<LogStream>),
    Bwo(bool),
    Replicate(bool),
    Upgrade(bool),
    ShareOptions([u8; 2]),
    Key(Key),
    RecordSize(RecordSize),

    FreeSpace(FreeSpacePercents),
    BufferSpace(u32),
    /// One option of a component in the place of another. `None` is the lack of one.
    Option {
        on: Option<VsamOption>,
        off: Option<VsamOption>,
    },

    PathUpdate(bool),

    Limit(u16),
    Scratch(bool),
    Empty(bool),
}

#[derive(Debug, Clone, PartialEq)]
pub enum AlterError {
    /// An entry of this kind does not have the attribute that the alteration at a position is of.
    NotOfKind {
        position: usize,
        kind: EntryKind,
    },
    Refused(DefinitionError),
}

impl From<DefinitionError> for AlterError {
    fn from(error: DefinitionError) -> Self {
        Self::Refused(error)
    }
}

/// Returns the generations that roll off their group.
pub fn alter(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
    alterations: &[Alteration],
) -> Result<Vec<Dsname>, AlterError> {
    let kind = check_may_alter(shared, actor, name).map_err(about(name))?;
    let sysplex = &mut shared.sysplex;
    let mut rolled_off = Vec::new();
    for (position, alteration) in alterations.iter().enumerate() {
        if !alteration.applies_to(kind) {
            return Err(AlterError::NotOfKind { position, kind });
        }
        alteration.check(sysplex, name)?;
        alteration.apply(sysplex, name);
        rolled_off.extend(alteration.roll_off(sysplex, name));
    }
    let changes_records = |alteration: &Alteration| {
        matches!(alteration, Alteration::Key(_) | Alteration::RecordSize(_))
    };
    if alterations.iter().any(changes_records) {
        check_shape(sysplex, name)?;
    }
    if let Some(cluster) = sysplex.catalog.get(&name).and_then(Entry::cluster)
        && alterations.iter().any(Alteration::is_of_logging)
        && cluster.log == Some(Log::All)
        && cluster.log_stream.is_none()
    {
        return Err(DefinitionError::LogWithoutStream.into());
    }
    Ok(rolled_off)
}

/// Also recalls what is migrated. Returns the kind of the entry.
fn check_may_alter(
    shared: &mut SharedSystem,
    actor: Actor,
    name: Dsname,
) -> Result<EntryKind, StorageError> {
    availability::check_catalog(&shared.sysplex, &name)?;
    let Some(entry) = shared.sysplex.catalog.cataloged(&name) else {
        return Err(StorageError::not_cataloged(&shared.sysplex, name));
    };
    let kind = entry.kind();
    security::check(shared, actor, &name, Access::Alter)?;
    migration::recall(&mut shared.sysplex, &name)?;
    Ok(kind)
}

impl Alteration {
    fn is_of_logging(&self) -> bool {
        matches!(self, Self::Log(_) | Self::LogStream(_))
    }

    fn applies_to(&self, kind: EntryKind) -> bool {
        use EntryKind::{AlternateIndex, Cluster, Data, Gdg, Index, NonVsam, Path};
        let kinds: &[EntryKind] = match self {
            Self::Expiry(_) | Self::Owner(_) => &[NonVsam, Cluster, AlternateIndex],
            Self::ManagementClass(_) | Self::StorageClass(_) => &[NonVsam, Cluster],
            Self::AddVolumes(_) | Self::RemoveVolumes(_) => &[NonVsam, Data, Index],
            Self::RollIn => &[NonVsam],
            Self::Log(_) | Self::LogStream(_) | Self::Bwo(_) | Self::Replicate(_) => &[Cluster],
            Self::Upgrade(_) => &[AlternateIndex],
            Self::ShareOptions(_) => &[Cluster, AlternateIndex, Data, Index],
            Self::Key(_) | Self::RecordSize(_) => &[Cluster, AlternateIndex, Data],
            Self::FreeSpace(_) | Self::BufferSpace(_) => &[Data],
            Self::Option {
                on: Some(VsamOption::UniqueKey | VsamOption::NonUniqueKey),
                ..
            } => &[AlternateIndex, Data],
            Self::Option { .. } => &[Cluster, AlternateIndex, Data, Index],
            Self::PathUpdate(_) => &[Path],
            Self::Limit(_) | Self::Scratch(_) | Self::Empty(_) => &[Gdg],
        };
        kinds.contains(&kind)
    }

    fn check(&self, sysplex: &Sysplex, name: Dsname) -> Result<(), DefinitionError> {
        let refuse = |rule| {
            Err(DefinitionError::Storage(
                name,
                StorageError::Forbidden(rule),
            ))
        };
        let Some(entry) = sysplex.catalog.get(&name) else {
            return Ok(());
        };
        let holders = lookup::space_holders(sysplex, entry);
        let dataset = holders
            .first()
            .and_then(|holder| holder.dataset(None, None));
        let is_managed = dataset.is_some_and(|dataset| dataset.attributes.is_sms_managed());
        match self {
            Self::ShareOptions(options) => check_share_options(*options),
            Self::FreeSpace(free) => check_free_space(*free),
            Self::Key(key) => check_key(*key),
            Self::Limit(limit) => {
                let is_extended = matches!(
                    entry.catalog,
                    Some(Cataloged::Gdg(Gdg {
                        extended: Some(true),
                        ..
                    }))
                );
                check_limit(*limit, is_extended)
            }
            Self::Expiry(_) | Self::Owner(_) if entry.non_vsam().is_some() && dataset.is_none() => {
                refuse("these are kept with the data set, which no volume is known to have")
            }
            Self::ManagementClass(_) | Self::StorageClass(_) if !is_managed => {
                refuse("only a data set that SMS manages has classes")
            }
            Self::RollIn if !entry.non_vsam().is_some_and(|non_vsam| non_vsam.rolled_off) => {
                refuse("ROLLIN is for a generation that is cataloged but not in its group")
            }
            Self::AddVolumes(volumes) | Self::RemoveVolumes(volumes) if !is_managed => {
                if entry.non_vsam().is_some() {
                    return refuse(
                        "outside SMS, CATALOG RECAT gives a non-VSAM data set more volumes",
                    );
                }
                if volumes.contains(&None) {
                    return refuse("outside SMS a volume must be named, and cannot be *");
                }
                let is_missing = |volser: &&Volser| sysplex.volumes.get(volser).is_none();
                if let Some(&missing) = volumes.iter().flatten().find(is_missing) {
                    return Err(about(name)(StorageError::no_such_volume(sysplex, missing)));
                }
                let holds_data =
                    |volser: &Volser| dataset.is_some_and(|dataset| dataset.is_on(*volser));
                if volumes.iter().flatten().any(holds_data) {
                    return refuse("a volume on which it has space cannot be added or removed");
                }
                Ok(())
            }
            Self::AddVolumes(volumes) => {
                let present = dataset.map_or(0, |dataset| {
                    dataset.volumes().len() + usize::from(dataset.attributes.candidate_count)
                });
                check_range(
                    "the number of volumes",
                    (present + volumes.len()) as u32,
                    1..=59,
                )
            }
            _ => Ok(()),
        }
    }

    fn apply(&self, sysplex: &mut Sysplex, name: Dsname) {
        let today = sysplex.site.today();
        let mut names = vec![name];
        // A cluster and its components are altered together, in what each of them keeps.
        if let Some(entry) = sysplex.catalog.get(&name) {
            names.extend(entry.cluster().into_iter().flat_map(Cluster::components));
            if matches!(
                self,
                Self::ShareOptions(_) | Self::Key(_) | Self::RecordSize(_)
            ) && entry.cluster().is_none()
            {
                names.extend(lookup::parent(entry));
            }
        }
        for name in names {
            sysplex
                .catalog
                .edit(name, |entry| self.apply_to_entry(entry, today));
        }
    }

    fn apply_to_entry(&self, entry: &mut Entry, today: Date) {
        let mut is_managed = false;
        if let Some(position) = entry.cataloged_position(None) {
            let dataset = &mut entry.datasets[position];
            is_managed = dataset.attributes.is_sms_managed();
            self.apply_to_dataset(dataset, today);
        }
        match (&mut entry.catalog, self) {
            (Some(Cataloged::Cluster(cluster)), _) => self.apply_to_cluster(cluster, today),
            (Some(Cataloged::Component(component)), _) => {
                let mut details = component.details.take().unwrap_or_default();
                self.apply_to_component(&mut details, is_managed);
                component.details = boxed_unless_blank(*details);
            }
            (Some(Cataloged::Gdg(gdg)), Self::Limit(limit)) => gdg.limit = Some(*limit),
            (Some(Cataloged::Gdg(gdg)), Self::Scratch(scratch)) => gdg.scratch = Some(*scratch),
            (Some(Cataloged::Gdg(gdg)), Self::Empty(empty)) => gdg.empty = Some(*empty),
            (Some(Cataloged::Path(_, link)), Self::PathUpdate(update)) => {
                link.update = Some(*update)
            }
            (Some(Cataloged::NonVsam(non_vsam)), Self::RollIn) => non_vsam.rolled_off = false,
            _ => {}
        }
    }

    fn apply_to_dataset(&self, dataset: &mut Dataset, today: Date) {
        if let Self::Expiry(expiry) = self {
            dataset.expires = expiry.and_then(|expiry| expiry.date(today));
        }
        let attributes = Arc::make_mut(&mut dataset.attributes);
        self.apply_to_classes(&mut attributes.classes);
        let candidates = attributes.candidate_count;
        match self {
            Self::Owner(owner) => set_owner(&mut attributes.history, *owner),
            Self::AddVolumes(volumes) if attributes.is_sms_managed() => {
                attributes.candidate_count = candidates.saturating_add(volumes.len() as u8);
            }
            // One asterisk stands for all the candidates.
            Self::RemoveVolumes(volumes) if volumes.contains(&None) => {
                attributes.candidate_count = 0
            }
            _ => {}
        }
    }

    fn apply_to_classes(&self, classes: &mut Classes) {
        match self {
            Self::ManagementClass(class) => classes.management = *class,
            Self::StorageClass(class) => classes.storage = Some(*class),
            _ => {}
        }
    }

    fn apply_to_cluster(&self, cluster: &mut Cluster, today: Date) {
        self.apply_to_classes(&mut cluster.classes);
        match self {
            Self::Expiry(expiry) => cluster.expires = expiry.and_then(|expiry| expiry.date(today)),
            Self::Owner(owner) => set_owner(&mut cluster.history, *owner),
            Self::Log(log) => {
                cluster.log = *log;
                cluster.is_recovery_unknown = false;
            }
            Self::LogStream(stream) => cluster.log_stream = *stream,
            Self::Bwo(bwo) => cluster.bwo = *bwo,
            Self::Replicate(replicate) => cluster.replicate = *replicate,
            Self::Upgrade(upgrade) => {
                cluster.settings.get_or_insert_default().upgrade = Some(*upgrade)
            }
            Self::ShareOptions(options) => cluster.share_options = Some(*options),
            Self::Key(key) => {
                cluster.shape.key_length = Some(key.length);
                cluster.shape.key_offset = Some(key.offset);
            }
            Self::RecordSize(size) => {
                cluster.shape.average_record = Some(size.average);
                cluster.shape.maximum_record = Some(size.maximum);
            }
            _ => {}
        }
    }

    fn apply_to_component(&self, details: &mut ComponentDetails, is_managed: bool) {
        match self {
            Self::FreeSpace(free) => {
                details.ci_free_percent = Some(free.ci);
                details.ca_free_percent = Some(free.ca);
            }
            Self::BufferSpace(bytes) => details.buffer_space = Some(*bytes),
            Self::Option { on, off } => {
                let mut options = details.options.take().unwrap_or_default();
                options.retain(|&option| Some(option) != *on && Some(option) != *off);
                options.extend(on);
                details.options = (!options.is_empty()).then_some(options);
            }
            Self::AddVolumes(volumes) | Self::RemoveVolumes(volumes) if !is_managed => {
                let mut candidates = details.candidate_volumes.take().unwrap_or_default();
                candidates.retain(|&volser| !volumes.contains(&Some(volser)));
                if matches!(self, Self::AddVolumes(_)) {
                    for volser in volumes.iter().flatten() {
                        if !candidates.contains(volser) {
                            candidates.push(*volser);
                        }
                    }
                }
                details.candidate_volumes = (!candidates.is_empty()).then_some(candidates);
            }
            _ => {}
        }
    }

    /// A lower limit, or one more generation, may push the oldest out of a group.
    fn roll_off(&self, sysplex: &mut Sysplex, name: Dsname) -> Vec<Dsname> {
        let base = match (self, name.generation()) {
            (Self::Limit(_), _) => name,
            (Self::RollIn, Some((base, _))) => base,
            _ => return Vec::new(),
        };
        match lookup::existing_generation(&sysplex.catalog, &base, 0).map(|newest| newest.name) {
            Some(newest) => entries::roll_off(sysplex, &newest),
            None => Vec::new(),
        }
    }
}

fn set_owner(history: &mut Option<Box<History>>, owner: Option<UserId>) {
    *history = boxed_unless_blank(History {
        owner: owner.map(|owner| owner.to_string()),
        ..*history.take().unwrap_or_default()
    });
}

/// Checks a cluster whose keys or record size have been altered.
fn check_shape(sysplex: &Sysplex, name: Dsname) -> Result<(), DefinitionError> {
    let catalog = &sysplex.catalog;
    let owner = catalog
        .get(&name)
        .and_then(|entry| vsam::readable_cluster(catalog, entry));
    let Some(cluster) = owner.and_then(Entry::cluster) else {
        return Err(DefinitionError::NotEmpty);
    };
    if !vsam::stored_records(catalog, cluster).is_some_and(|records| records.is_empty()) {
        return Err(DefinitionError::NotEmpty);
    }
    let key = Key::of(cluster);
    if key.is_some() && cluster.index.is_none() {
        return Err(DefinitionError::KeysWithoutIndex);
    }
    let keyed = cluster
        .base
        .and_then(|base| catalog.get(&base)?.cluster())
        .unwrap_or(cluster);
    if let (Some(key), Some(maximum)) = (key, keyed.shape.maximum_record) {
        check_key_within(key, maximum)?;
    }
    let Some(maximum) = cluster.shape.maximum_record else {
        return Ok(());
    };
    let indexes = cluster.alternate_indexes.iter();
    for key in indexes.filter_map(|index| Key::of(catalog.get(index)?.cluster()?)) {
        check_key_within(key, maximum)?;
    }
    let average = cluster.shape.average_record.unwrap_or(maximum);
    let is_spanned = vsam::data_has(catalog, cluster, VsamOption::Spanned);
    check_records(RecordSize { average, maximum }, None, is_spanned)?;
    match cluster.shape.ci_size {
        Some(ci_size) if !is_spanned => check_range(
            "in its control intervals, a record's length",
            maximum,
            1..=ci_size.saturating_sub(CI_OVERHEAD),
        ),
        _ => Ok(()),
    }
}
