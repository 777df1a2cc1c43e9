//! RELATIVES and WHERE: the entries that belong with a data set, and the volumes that it is on.

use super::{NAME, named};
use crate::command::{Args, Cell, CommandError, Group, Links, Reply, Spec, Table, blank, columns};
use crate::model::{
    Catalog, CatalogVolser, Cataloged, Dataset, Dsname, Entry, EntryKind, Tracks, Unit, Volser,
};
use crate::session::Session;

pub const RELATIVES: Spec = Spec::new(
    Group::Lists,
    "RELATives",
    "List a data set's aliases, generations, components and paths.",
    relatives,
)
.operands(&[NAME])
.example("RELATIVES 'SYS1.PARMLIB'");

pub const WHERE: Spec = Spec::new(
    Group::Lists,
    "WHERE",
    "List the volumes in a catalog entry beside those that hold the data set.",
    locations,
)
.operands(&[NAME])
.example("WHERE 'SYS1.PARMLIB'");

pub struct Relative {
    name: Dsname,
    kind: Option<EntryKind>,
    relation: String,
}

fn relatives(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let catalog = &session.shared.sysplex.catalog;
    let asked = named(session, &args.tso_name(&NAME, session)?.dsname)?;
    let entry = catalog.resolve(&asked.name).unwrap_or(asked);
    let group = entry
        .name
        .generation()
        .and_then(|(base, _)| catalog.cataloged(&base))
        .filter(|base| base.kind() == EntryKind::Gdg);
    let top = group
        .or_else(|| catalog.base_cluster(&entry.name))
        .unwrap_or(entry);
    let mut family = Vec::new();
    match &top.catalog {
        Some(Cataloged::Gdg(_)) => {
            family.push((top.name, "group base".to_owned()));
            let newest_first = catalog.generations(&top.name).into_iter().rev().zip(0..);
            family.extend(newest_first.map(|(generation, back): (_, i32)| {
                (generation.name, format!("generation ({})", -back))
            }));
        }
        Some(Cataloged::Cluster(_)) => sphere(catalog, top, "base cluster", &mut family),
        Some(Cataloged::Alias(target)) => family.extend(
            target
                .as_deref()
                .map(|&target| (target, "what the alias names".to_owned())),
        ),
        _ => family.push((top.name, "data set".to_owned())),
    }
    family.extend(
        catalog
            .aliases_of(entry.name)
            .into_iter()
            .map(|alias| (alias, "alias".to_owned())),
    );
    let row = |(name, relation)| Relative {
        name,
        kind: catalog.get(&name).map(Entry::kind),
        relation,
    };
    Ok(Table::new(
        format!("of {}", asked.name),
        family.into_iter().map(row).collect(),
    )
    .into())
}

fn sphere(catalog: &Catalog, entry: &Entry, relation: &str, family: &mut Vec<(Dsname, String)>) {
    let Some(cluster) = entry.cluster() else {
        return;
    };
    family.push((entry.name, relation.to_owned()));
    family.extend(cluster.data.map(|name| (name, "  its data".to_owned())));
    family.extend(cluster.index.map(|name| (name, "  its index".to_owned())));
    family.extend(
        cluster
            .paths
            .iter()
            .map(|&name| (name, "  its path".to_owned())),
    );
    for index in cluster
        .alternate_indexes
        .iter()
        .filter(|_| !cluster.alternate_index)
        .filter_map(|name| catalog.get(name))
    {
        if index.kind() == EntryKind::AlternateIndex {
            sphere(catalog, index, "alternate index", family);
        }
    }
}

columns! {
    "relatives" for Relative as row, label: row.name.as_str(), links: Links { dsname: Some(row.name), ..Links::default() };
    /// The entry's name.
    name "Data Set Name" 44 main => row.name,
    /// The type of entry; unknown if it is named but not in this catalog.
    kind "Type" 7 main => row.kind,
    /// What it is to the others.
    relation "Relation" 20 main => row.relation.as_str(),
}

pub struct Location {
    name: CatalogVolser,
    volser: Option<Volser>,
    dsname: Dsname,
    cataloged: Option<usize>,
    holds: bool,
    unit: Option<Unit>,
    tracks: Option<Tracks>,
    extents: Option<u32>,
}

fn locations(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let catalog = &session.shared.sysplex.catalog;
    let asked = named(session, &args.tso_name(&NAME, session)?.dsname)?;
    let entry = catalog.resolve(&asked.name).unwrap_or(asked);
    let owner = entry.cluster().or_else(|| {
        catalog
            .base_cluster(&entry.name)
            .filter(|_| entry.kind() == EntryKind::Path)?
            .cluster()
    });
    let parts: Vec<&Entry> = match owner {
        Some(cluster) => cluster
            .components()
            .filter_map(|name| catalog.get(&name))
            .collect(),
        None => vec![entry],
    };
    let rows = parts
        .into_iter()
        .filter(|part| part.migrated().is_none())
        .flat_map(|part| locations_of(session, part))
        .collect();
    let reply = Reply::from(Table::new(format!("of {}", asked.name), rows));
    Ok(if entry.migrated().is_some() {
        reply.message("Data set is migrated: it is on no volume until it is recalled")
    } else {
        reply
    })
}

fn locations_of(session: &Session, entry: &Entry) -> Vec<Location> {
    let resolve = |listed: CatalogVolser| listed.direct().or(session.sysres());
    let real = entry
        .datasets
        .iter()
        .flat_map(Dataset::volumes)
        .map(CatalogVolser::from);
    let listed: Vec<CatalogVolser> = match &entry.catalog {
        Some(Cataloged::NonVsam(non_vsam)) => non_vsam
            .volumes
            .iter()
            .map(|pointer| pointer.volser)
            .collect(),
        Some(_) => real.clone().collect(),
        None => Vec::new(),
    };
    let unlisted = real.filter(|&real| {
        !listed
            .iter()
            .any(|&listed| resolve(listed) == real.direct())
    });
    let row = |(name, cataloged): (CatalogVolser, Option<usize>)| {
        let volser = resolve(name);
        let dataset = entry.dataset(volser, None);
        Location {
            name,
            volser,
            dsname: entry.name,
            cataloged,
            holds: dataset.is_some(),
            unit: volser
                .and_then(|volser| session.shared.sysplex.volumes.get(&volser)?.device)
                .map(|device| device.unit()),
            tracks: dataset.and_then(|dataset| dataset.tracks(volser)),
            extents: dataset.and_then(|dataset| dataset.extent_count(volser)),
        }
    };
    listed
        .iter()
        .copied()
        .zip((1..).map(Some))
        .chain(unlisted.map(|name| (name, None)))
        .map(row)
        .collect()
}

columns! {
    "locations" for Location as row, label: row.name.as_str(),
    links: Links { dsname: Some(row.dsname), volser: row.volser, ..Links::default() };
    /// The volume serial.
    name "Volume" 6 main => row.name,
    /// The data set, or the component of a cluster.
    dsname "Data Set Name" 44 => row.dsname,
    /// The device type.
    device "Device" 6 main => row.unit,
    /// Its place in the catalog entry's volume list; blank if the catalog does not name it.
    catalog_position "In catalog" -10 main => blank(row.cataloged),
    /// Whether the volume really holds the data set.
    on_volume "On volume" 9 main => row.holds,
    /// The volume serial again, but only if the volume holds the data set: what RECAT should be given.
    holder "Holder" 6 => blank(row.holds.then_some(row.name)),
    /// The tracks that the data set has there.
    tracks "Tracks" -9 main => if row.holds { row.tracks.into() } else { Cell::Blank },
    /// The extents that it has there.
    extents "XT" -3 main => if row.holds { row.extents.into() } else { Cell::Blank },
    /// Whether the catalog and the volume agree.
    verdict "Verdict" 18 main => match (row.cataloged, row.holds) {
        (Some(_), true) => "agree".into(),
        (Some(_), false) => Cell::Alert("not on the volume".into()),
        (None, _) => Cell::Alert("not in catalog".into()),
    },
}
