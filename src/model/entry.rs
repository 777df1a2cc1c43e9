//! All that goes by one name: a catalog entry, data sets on volumes, or both.

use serde::{Deserialize, Serialize};
use smallvec::{SmallVec, smallvec};

use super::{
    CatalogVolser, Cluster, ComponentDetails, Dataset, Date, DeviceCode, Dsname, Keyed,
    LinkDetails, Migration, Volser, keywords,
};

/// The catalog and the volumes can disagree, so the two sides are kept apart.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub name: Dsname,
    pub catalog: Option<Cataloged>,
    /// Usually one. Uncataloged twins on other volumes make more; a cluster, alias or GDG base has
    /// none.
    pub datasets: SmallVec<[Dataset; 1]>,
    pub source: Option<SourceId>,
}

/// A position in [`Site::sources`](super::Site::sources).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct SourceId(pub u16);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Cataloged {
    NonVsam(NonVsam),
    /// A base cluster or an alternate index.
    Cluster(Box<Cluster>),
    Component(Box<Component>),
    /// A path, with the alternate index or cluster that it leads through.
    Path(Option<Box<Dsname>>, LinkDetails),
    Gdg(Gdg),
    /// An alias, with the data set or user catalog that it stands for.
    Alias(Option<Box<Dsname>>, LinkDetails),
}

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct NonVsam {
    /// Empty where a report does not say. Migration leaves it alone: MIGRAT is derived.
    pub volumes: SmallVec<[VolumePointer; 1]>,
    pub dscb_ttr: Option<[u8; 3]>,
    /// Named like a generation, but no longer part of its group.
    pub rolled_off: bool,
    /// The source gave only a name, which may as well be that of another type of entry.
    pub is_type_unknown: bool,
}

/// One item of a catalog entry's volume list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct VolumePointer {
    pub device: DeviceCode,
    pub volser: CatalogVolser,
    /// The file number on a tape; zero on disk.
    pub sequence: u16,
}

/// The data or index of a cluster. Its volumes are those of its data set.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Component {
    pub is_index: bool,
    pub cluster: Option<Dsname>,
    pub details: Option<Box<ComponentDetails>>,
}

/// The base of a generation data group. Its generations are the entries named `base.GnnnnVnn`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
pub struct Gdg {
    pub limit: Option<u16>,
    /// Whether a generation that rolls off is deleted.
    pub scratch: Option<bool>,
    /// Whether passing the limit rolls off all generations.
    pub empty: Option<bool>,
    pub created: Option<Date>,
    /// When a generation last came or went.
    pub altered: Option<Date>,
    /// Whether the whole group is read oldest first.
    pub fifo: Option<bool>,
    /// Whether a generation that rolls off is deleted even if it has not expired.
    pub purge: Option<bool>,
    /// Whether its limit may pass 255.
    pub extended: Option<bool>,
}

keywords! {
    /// The type of an entry, in the words of IDCAMS.
    EntryKind {
        /// A non-VSAM data set.
        NonVsam = "NONVSAM",
        /// A VSAM cluster.
        Cluster = "CLUSTER",
        /// An alternate index.
        AlternateIndex = "AIX",
        /// The data component of a cluster.
        Data = "DATA",
        /// The index component of a cluster.
        Index = "INDEX",
        /// A path to a cluster.
        Path = "PATH",
        /// The base of a generation data group.
        Gdg = "GDG",
        /// Another name for a data set or catalog.
        Alias = "ALIAS",
    }
}

impl EntryKind {
    /// Whether such an entry takes space, unlike a cluster, a path, a GDG base or an alias.
    pub fn has_space(self) -> bool {
        matches!(self, Self::NonVsam | Self::Data | Self::Index)
    }
}

impl Cataloged {
    pub fn path(target: Option<Dsname>) -> Self {
        Self::Path(target.map(Box::new), LinkDetails::default())
    }

    pub fn alias(target: Option<Dsname>) -> Self {
        Self::Alias(target.map(Box::new), LinkDetails::default())
    }

    pub fn component(is_index: bool, cluster: Option<Dsname>) -> Self {
        Self::Component(Box::new(Component {
            is_index,
            cluster,
            details: None,
        }))
    }

    pub fn of_unknown_type() -> Self {
        Self::NonVsam(NonVsam {
            is_type_unknown: true,
            ..NonVsam::default()
        })
    }
}

impl NonVsam {
    /// The first volume that it lists, where an indirect serial stands for `sysres`.
    fn first_volume(&self, sysres: Option<Volser>) -> Option<Volser> {
        self.volumes.first()?.volser.direct().or(sysres)
    }
}

impl Entry {
    pub fn new(name: Dsname, catalog: Option<Cataloged>, dataset: Option<Dataset>) -> Self {
        let datasets = match dataset {
            Some(dataset) => smallvec![dataset],
            None => SmallVec::new(),
        };
        Self {
            name,
            catalog,
            datasets,
            source: None,
        }
    }

    pub fn kind(&self) -> EntryKind {
        match &self.catalog {
            None | Some(Cataloged::NonVsam(_)) => EntryKind::NonVsam,
            Some(Cataloged::Cluster(cluster)) if cluster.alternate_index => {
                EntryKind::AlternateIndex
            }
            Some(Cataloged::Cluster(_)) => EntryKind::Cluster,
            Some(Cataloged::Component(component)) if component.is_index => EntryKind::Index,
            Some(Cataloged::Component(_)) => EntryKind::Data,
            Some(Cataloged::Path(..)) => EntryKind::Path,
            Some(Cataloged::Gdg(_)) => EntryKind::Gdg,
            Some(Cataloged::Alias(..)) => EntryKind::Alias,
        }
    }

    /// Whether its [`Self::kind`] is only a stand-in.
    pub fn is_type_unknown(&self) -> bool {
        self.non_vsam().is_some_and(|entry| entry.is_type_unknown)
    }

    pub fn component_details(&self) -> Option<&ComponentDetails> {
        match &self.catalog {
            Some(Cataloged::Component(component)) => component.details.as_deref(),
            _ => None,
        }
    }

    pub fn component_details_mut(&mut self) -> Option<&mut ComponentDetails> {
        match &mut self.catalog {
            Some(Cataloged::Component(component)) => component.details.as_deref_mut(),
            _ => None,
        }
    }

    pub fn non_vsam(&self) -> Option<&NonVsam> {
        match &self.catalog {
            Some(Cataloged::NonVsam(non_vsam)) => Some(non_vsam),
            _ => None,
        }
    }

    pub fn cluster(&self) -> Option<&Cluster> {
        match &self.catalog {
            Some(Cataloged::Cluster(cluster)) => Some(cluster),
            _ => None,
        }
    }

    pub fn cluster_mut(&mut self) -> Option<&mut Cluster> {
        match &mut self.catalog {
            Some(Cataloged::Cluster(cluster)) => Some(cluster),
            _ => None,
        }
    }

    pub fn migrated(&self) -> Option<Migration> {
        match self.cluster() {
            Some(cluster) => cluster.migrated,
            None => self.datasets.iter().find_map(|dataset| dataset.migrated),
        }
    }

    /// Each of its data sets that takes room, once for each of its volumes.
    pub fn residences(&self) -> impl Iterator<Item = (Volser, &Dataset)> {
        let unmigrated = self
            .datasets
            .iter()
            .filter(|dataset| dataset.migrated.is_none());
        unmigrated.flat_map(|dataset| {
            let volumes = dataset.volumes().into_iter();
            volumes.map(move |volser| (volser, dataset))
        })
    }

    /// The first volume of the non-VSAM data set that the catalog leads to. `None` if that is
    /// migrated.
    pub fn resident_volume(&self, sysres: Option<Volser>) -> Option<Volser> {
        let non_vsam = self.non_vsam()?;
        let dataset = self.dataset(None, sysres)?;
        if dataset.migrated.is_some() {
            return None;
        }
        let first_piece_volume = dataset.pieces.first().map(|piece| piece.volser);
        non_vsam.first_volume(sysres).or(first_piece_volume)
    }

    /// Which of its data sets lies on a volume.
    pub fn position_on(&self, volser: Volser) -> Option<usize> {
        self.datasets
            .iter()
            .position(|dataset| dataset.is_on(volser))
    }

    /// Which of its data sets the catalog leads to. `sysres` is what an indirect entry means.
    pub fn cataloged_position(&self, sysres: Option<Volser>) -> Option<usize> {
        let listed_volume = match self.catalog.as_ref()? {
            Cataloged::NonVsam(non_vsam) => non_vsam.first_volume(sysres),
            Cataloged::Component(_) => None,
            _ => return None,
        };
        // A migrated data set is on no volume, whatever the entry still lists.
        if let Some(position) = self.migrated_position() {
            return Some(position);
        }
        if let Some(volser) = listed_volume {
            return self.position_on(volser);
        }
        // The catalog names no volume, so it can only mean the first data set.
        if self.datasets.is_empty() {
            None
        } else {
            Some(0)
        }
    }

    fn migrated_position(&self) -> Option<usize> {
        self.datasets
            .iter()
            .position(|dataset| dataset.migrated.is_some())
    }

    /// The data set on `volser`. If that is `None`, the data set that the catalog leads to.
    pub fn dataset(&self, volser: Option<Volser>, sysres: Option<Volser>) -> Option<&Dataset> {
        let position = match volser {
            Some(volser) => self.position_on(volser)?,
            None => self.cataloged_position(sysres)?,
        };
        self.datasets.get(position)
    }
}

impl Keyed for Entry {
    type Key = Dsname;

    fn key(&self) -> &Dsname {
        &self.name
    }
}
