//! A loaded sysplex as the sections of an archive, and back.
//!
//! The catalog is cut into sections that threads decode straight into its leaves. Data sets refer by number to a
//! table of attributes, so that what was shared is shared again. Structures are taken apart in full here, so that a
//! new field does not compile until it is stored.

use std::io;
use std::sync::Arc;

use postcard::de_flavors::Slice;
use rayon::prelude::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::archive::Archive;
use super::fingerprint::Fingerprint;
use crate::load::Loaded;
use crate::model::{Attributes, Catalog, Dataset, Entry, SharedMap, Sysplex};

/// The sections in order; all from the last on hold entries.
const FINGERPRINT: usize = 0;
const ATTRIBUTES: usize = 1;
const OCCUPANCY: usize = 2;
const THE_REST: usize = 3;
const FIRST_ENTRIES: usize = 4;

/// About 250 KB, which keeps the threads evenly busy and their buffers small.
const LEAVES_A_SECTION: usize = 64;

type Decoder<'a> = postcard::Deserializer<'a, Slice<'a>>;

pub fn encode(fingerprint: Fingerprint, loaded: &Loaded) -> io::Result<Vec<Vec<u8>>> {
    let Loaded {
        sysplex:
            Sysplex {
                site,
                volumes,
                catalog,
                jobs,
                regions,
                faults,
            },
        warnings,
        summary,
    } = loaded;
    let table = AttributeTable::of(catalog);
    let mut sections = vec![
        whole(&fingerprint)?,
        whole(&table.rows)?,
        whole(catalog.occupancy())?,
        whole(&(site, volumes, jobs, regions, faults, warnings, summary))?,
    ];
    let leaves: Vec<&[Entry]> = catalog.entries().leaves().collect();
    let entries = leaves
        .par_chunks(LEAVES_A_SECTION)
        .map(|leaves| encode_leaves(leaves, &table));
    sections.extend(
        entries
            .collect::<postcard::Result<Vec<_>>>()
            .map_err(io::Error::other)?,
    );
    Ok(sections)
}

pub fn fingerprint(archive: &Archive) -> io::Result<Fingerprint> {
    section(archive, FINGERPRINT)
}

pub fn decode(archive: &Archive) -> io::Result<Loaded> {
    let entries = || -> io::Result<SharedMap<Entry>> {
        let table: Vec<Arc<Attributes>> = section(archive, ATTRIBUTES)?;
        let leaves = (FIRST_ENTRIES..archive.section_count())
            .into_par_iter()
            .map(|index| decode_leaves(&archive.section(index)?, &table).map_err(io::Error::other));
        Ok(SharedMap::from_leaves(
            leaves
                .collect::<io::Result<Vec<_>>>()?
                .into_iter()
                .flatten(),
        ))
    };
    let (entries, (occupancy, rest)) = rayon::join(entries, || {
        (section(archive, OCCUPANCY), section(archive, THE_REST))
    });
    let (site, volumes, jobs, regions, faults, warnings, summary) = rest?;
    let catalog = Catalog::with_index(entries?, occupancy?);
    Ok(Loaded {
        sysplex: Sysplex {
            site,
            volumes,
            catalog,
            jobs,
            regions,
            faults,
        },
        warnings,
        summary,
    })
}

fn whole(value: &impl Serialize) -> io::Result<Vec<u8>> {
    postcard::to_stdvec(value).map_err(io::Error::other)
}

fn section<T: DeserializeOwned>(archive: &Archive, index: usize) -> io::Result<T> {
    postcard::from_bytes(&archive.section(index)?).map_err(io::Error::other)
}

/// The distinct attributes of a catalog, numbered.
#[derive(Default)]
struct AttributeTable<'a> {
    rows: Vec<&'a Attributes>,
    /// Keyed by address, so that each shared copy is hashed by value only once.
    numbers: foldhash::HashMap<usize, usize>,
}

impl<'a> AttributeTable<'a> {
    fn of(catalog: &'a Catalog) -> Self {
        let (mut table, mut by_value) = (Self::default(), foldhash::HashMap::default());
        for Dataset { attributes, .. } in catalog.entries().iter().flat_map(|entry| &entry.datasets)
        {
            table
                .numbers
                .entry(Arc::as_ptr(attributes).addr())
                .or_insert_with(|| {
                    *by_value.entry(attributes).or_insert_with(|| {
                        table.rows.push(attributes);
                        table.rows.len() - 1
                    })
                });
        }
        table
    }

    fn number(&self, attributes: &Arc<Attributes>) -> postcard::Result<usize> {
        self.numbers
            .get(&Arc::as_ptr(attributes).addr())
            .copied()
            .ok_or(postcard::Error::SerdeSerCustom)
    }
}

fn encode_leaves(leaves: &[&[Entry]], table: &AttributeTable) -> postcard::Result<Vec<u8>> {
    let datasets = leaves
        .iter()
        .copied()
        .flatten()
        .flat_map(|entry| &entry.datasets);
    let numbers = datasets
        .map(|dataset| table.number(&dataset.attributes))
        .collect::<postcard::Result<Vec<_>>>()?;
    let mut out = postcard::to_stdvec(&(numbers, leaves.len()))?;
    for leaf in leaves {
        out = postcard::to_extend(&leaf.len(), out)?;
        for Entry {
            name,
            catalog,
            datasets,
            source,
        } in *leaf
        {
            out = postcard::to_extend(&(name, catalog, source, datasets.len()), out)?;
            for Dataset {
                attributes: _,
                pieces,
                used,
                migrated,
                created,
                referenced,
                expires,
                contents,
            } in datasets
            {
                out = postcard::to_extend(
                    &(
                        pieces, used, migrated, created, referenced, expires, contents,
                    ),
                    out,
                )?;
            }
        }
    }
    Ok(out)
}

fn decode_leaves(bytes: &[u8], table: &[Arc<Attributes>]) -> postcard::Result<Vec<Vec<Entry>>> {
    let from = &mut Decoder::from_bytes(bytes);
    // Sharing is an atomic count, which waits for all earlier writes. It is far cheaper when none come in between.
    let shared = next::<Vec<usize>>(from)?
        .into_iter()
        .map(|number| table.get(number).cloned());
    let attributes = &mut shared
        .collect::<Option<Vec<_>>>()
        .ok_or(postcard::Error::SerdeDeCustom)?
        .into_iter();
    (0..next::<usize>(from)?)
        .map(|_| decode_leaf(from, attributes))
        .collect()
}

fn decode_leaf(
    from: &mut Decoder,
    attributes: &mut impl Iterator<Item = Arc<Attributes>>,
) -> postcard::Result<Vec<Entry>> {
    let count = next(from)?;
    let mut leaf = Vec::with_capacity(count);
    for _ in 0..count {
        let entry = Entry {
            name: next(from)?,
            catalog: next(from)?,
            source: next(from)?,
            datasets: SmallVec::new(),
        };
        let entry = leaf.push_mut(entry);
        for _ in 0..next::<usize>(from)? {
            entry.datasets.push(Dataset {
                attributes: attributes.next().ok_or(postcard::Error::SerdeDeCustom)?,
                pieces: next(from)?,
                used: next(from)?,
                migrated: next(from)?,
                created: next(from)?,
                referenced: next(from)?,
                expires: next(from)?,
                contents: next(from)?,
            });
        }
    }
    Ok(leaf)
}

fn next<T: DeserializeOwned>(from: &mut Decoder) -> postcard::Result<T> {
    Deserialize::deserialize(from)
}
