//! All that is known of one entry, whatever its type.

use super::error::{BrokenLink, InspectError};
use super::find::{self, DatasetQuery, Found};
use super::generations::{Generation, generations};
use crate::engine::actor::Actor;
use crate::model::{
    Catalog, Cataloged, Cluster, Component, ComponentDetails, Dataset, Dsname, Dsntype, EntryKind,
    Gdg, Geometry, Migration, Sysplex, Tracks, Unit, Volser, Volume,
};

pub struct Information<'a> {
    /// Its real name, whatever alias or relative generation led to it.
    pub name: Dsname,
    /// `None` if the sources give only its name.
    pub kind: Option<EntryKind>,
    /// Whether the catalog leads to it.
    pub is_cataloged: bool,
    /// Whether it is a generation that has left its group.
    pub is_rolled_off: bool,
    /// What it is to its cluster, if it is a component.
    pub component: Option<&'a Component>,
    /// The alias through which the query reached the entry.
    pub alias: Option<Dsname>,
    pub broken_link: Option<BrokenLink>,
    pub details: Details<'a>,
}

/// What there is to know of each type of entry.
pub enum Details<'a> {
    /// Nothing more can be known without a recall.
    Migrated(Migration),
    /// A non-VSAM data set, or a component of a cluster.
    Dataset(DatasetDetails<'a>),
    Cluster(ClusterDetails<'a>),
    Path {
        through: Option<Dsname>,
        base_cluster: Option<Dsname>,
    },
    Gdg {
        base: &'a Gdg,
        /// Newest first.
        generations: Vec<Generation>,
    },
    /// An alias that leads to no data set.
    Alias {
        target: Option<Dsname>,
    },
}

pub struct DatasetDetails<'a> {
    pub dataset: &'a Dataset,
    /// `None` if the sysplex does not describe it.
    first_volume: Option<&'a Volume>,
}

pub struct ClusterDetails<'a> {
    pub cluster: &'a Cluster,
    pub data: Option<ComponentSpace>,
    pub index: Option<ComponentSpace>,
    /// Those of its data.
    pub statistics: Option<&'a ComponentDetails>,
}

/// Where the data or the index of a cluster is, as far as that is known.
pub struct ComponentSpace {
    pub name: Dsname,
    pub volumes: Option<Vec<Volser>>,
    pub tracks: Option<Tracks>,
}

pub fn information(
    sysplex: &Sysplex,
    actor: Actor,
    query: DatasetQuery,
) -> Result<Information<'_>, InspectError> {
    let asked = find::absolute_name(sysplex, query.name)?;
    let found = find::by_name(sysplex, actor, asked, query.volume)?;
    let name = found.entry.name;
    let component = match found.cataloged {
        Some(Cataloged::Component(component)) => Some(component.as_ref()),
        _ => None,
    };
    let broken_link = match found.cataloged {
        Some(_) => find::broken_link(sysplex, found.entry),
        None => None,
    };
    Ok(Information {
        name,
        kind: (!found.entry.is_type_unknown()).then(|| found.kind()),
        is_cataloged: found.cataloged.is_some(),
        is_rolled_off: matches!(found.cataloged, Some(Cataloged::NonVsam(entry)) if entry.rolled_off),
        component,
        alias: (asked != name).then_some(asked),
        broken_link,
        details: details(sysplex, found, query.volume)?,
    })
}

fn details<'a>(
    sysplex: &'a Sysplex,
    found: Found<'a>,
    volume: Option<Volser>,
) -> Result<Details<'a>, InspectError> {
    if found.cataloged.is_some()
        && let Some(level) = found.entry.migrated()
    {
        return Ok(Details::Migrated(level));
    }
    if let Some(details) = catalog_details(&sysplex.catalog, found) {
        return Ok(details);
    }
    let dataset = find::available_dataset(sysplex, found, volume)?;
    Ok(Details::Dataset(DatasetDetails {
        dataset,
        first_volume: find::first_volume(sysplex, dataset),
    }))
}

/// The details of an entry that exists only in the catalog; `None` for one that has a DSCB.
fn catalog_details<'a>(catalog: &'a Catalog, found: Found<'a>) -> Option<Details<'a>> {
    let name = &found.entry.name;
    match found.cataloged? {
        Cataloged::NonVsam(_) | Cataloged::Component(_) => None,
        Cataloged::Cluster(cluster) => Some(Details::Cluster(ClusterDetails {
            cluster,
            data: cluster.data.map(|name| component_space(catalog, name)),
            index: cluster.index.map(|name| component_space(catalog, name)),
            statistics: cluster
                .data
                .and_then(|name| catalog.get(&name)?.component_details()),
        })),
        Cataloged::Path(through, _) => Some(Details::Path {
            through: through.as_deref().copied(),
            base_cluster: catalog.base_cluster(name).map(|base| base.name),
        }),
        Cataloged::Gdg(base) => Some(Details::Gdg {
            base,
            generations: generations(catalog, name),
        }),
        Cataloged::Alias(target, _) => Some(Details::Alias {
            target: target.as_deref().copied(),
        }),
    }
}

fn component_space(catalog: &Catalog, name: Dsname) -> ComponentSpace {
    let entry = catalog.get(&name);
    let dataset = entry.and_then(|entry| entry.dataset(None, None));
    ComponentSpace {
        name,
        volumes: dataset.map(|dataset| dataset.volumes().into_vec()),
        tracks: dataset.and_then(|dataset| dataset.tracks(None)),
    }
}

impl DatasetDetails<'_> {
    pub fn device(&self) -> Option<Unit> {
        Some(self.first_volume?.device?.unit())
    }

    pub fn is_on_tape(&self) -> bool {
        self.first_volume.is_some_and(Volume::is_tape)
    }

    /// A library whose members are known is a PDS, unless it says otherwise.
    pub fn name_type(&self) -> Option<Dsntype> {
        let attributes = &self.dataset.attributes;
        if attributes.dsntype.is_some() {
            return attributes.dsntype;
        }
        let has_directory = self.dataset.contents.members().is_some();
        (attributes.is_library() && has_directory).then_some(Dsntype::Pds)
    }

    /// The size of the first extent, unless the source gives only the total of several.
    pub fn first_extent(&self) -> Option<Tracks> {
        let piece = self.dataset.pieces.first()?;
        if piece.extent_count()? != 1 {
            return None;
        }
        piece.tracks()
    }

    /// The capacity of its tracks.
    pub fn bytes(&self) -> Option<u64> {
        Some(self.geometry().bytes(self.dataset.tracks(None)?))
    }

    pub fn used_percent(&self) -> Option<u32> {
        let pages_per_track = self.geometry().pages_per_track();
        self.dataset.used_percent(None, pages_per_track)
    }

    /// Some tracks in the unit in which the data set was allocated.
    pub fn in_space_units(&self, tracks: Tracks) -> Option<u32> {
        self.dataset.attributes.to_units(tracks, self.geometry())
    }

    /// A device that is not known is taken for a 3390.
    fn geometry(&self) -> Geometry {
        let geometry = self.first_volume.and_then(Volume::geometry);
        geometry.unwrap_or(Geometry::D3390)
    }
}
