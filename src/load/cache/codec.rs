//! A loaded sysplex as the sections of an archive, and back.
//!
//! Structures are taken apart in full here, so that a new field does not compile until it is
//! stored.

use std::io;
use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::archive::Archive;
use super::fingerprint::Fingerprint;
use super::leaves::{AttributeTable, decode_leaves, encode_leaves};
use crate::load::sources::Loaded;
use crate::model::{Attributes, Catalog, Entry, SharedMap, Sysplex};

// The indexes of the sections, in the order in which `encode` writes them.
const FINGERPRINT: usize = 0;
const ATTRIBUTES: usize = 1;
const OCCUPANCY: usize = 2;
const KNOWLEDGE: usize = 3;
const ALL_BUT_CATALOG: usize = 4;
/// This section and all after it hold the entries of the catalog.
const FIRST_ENTRIES: usize = 5;

/// About 250 KB, which keeps the threads evenly busy and their buffers small.
const LEAVES_PER_SECTION: usize = 64;

pub fn encode(fingerprint: Fingerprint, loaded: &Loaded) -> io::Result<Vec<Vec<u8>>> {
    let Loaded {
        sysplex,
        warnings,
        summary,
    } = loaded;
    let Sysplex {
        site,
        volumes,
        catalog,
        jobs,
        regions,
        faults,
    } = sysplex;
    let all_but_catalog = (site, volumes, jobs, regions, faults, warnings, summary);
    let attributes = AttributeTable::of(catalog);
    let mut sections = vec![
        encode_section(&fingerprint)?,
        encode_section(&attributes.rows())?,
        encode_section(catalog.occupancy())?,
        encode_section(&catalog.knowledge)?,
        encode_section(&all_but_catalog)?,
    ];
    sections.extend(encode_entries(catalog, &attributes)?);
    Ok(sections)
}

fn encode_entries(catalog: &Catalog, attributes: &AttributeTable) -> io::Result<Vec<Vec<u8>>> {
    let leaves: Vec<&[Entry]> = catalog.entries().leaves().collect();
    leaves
        .par_chunks(LEAVES_PER_SECTION)
        .map(|chunk| encode_leaves(chunk, attributes).map_err(io::Error::other))
        .collect()
}

fn encode_section(value: &impl Serialize) -> io::Result<Vec<u8>> {
    postcard::to_stdvec(value).map_err(io::Error::other)
}

/// Decodes only the fingerprint of the sources that the archive was made from.
pub fn fingerprint(archive: &Archive) -> io::Result<Fingerprint> {
    decode_section(archive, FINGERPRINT)
}

pub fn decode(archive: &Archive) -> io::Result<Loaded> {
    let (catalog, all_but_catalog) = rayon::join(
        || decode_catalog(archive),
        || decode_section(archive, ALL_BUT_CATALOG),
    );
    let (site, volumes, jobs, regions, faults, warnings, summary) = all_but_catalog?;
    let sysplex = Sysplex {
        site,
        volumes,
        catalog: catalog?,
        jobs,
        regions,
        faults,
    };
    Ok(Loaded {
        sysplex,
        warnings,
        summary,
    })
}

fn decode_catalog(archive: &Archive) -> io::Result<Catalog> {
    let (entries, occupancy) = rayon::join(
        || decode_entries(archive),
        || decode_section(archive, OCCUPANCY),
    );
    let mut catalog = Catalog::with_index(entries?, occupancy?);
    catalog.knowledge = decode_section(archive, KNOWLEDGE)?;
    Ok(catalog)
}

fn decode_entries(archive: &Archive) -> io::Result<SharedMap<Entry>> {
    let attributes: Vec<Arc<Attributes>> = decode_section(archive, ATTRIBUTES)?;
    let indexes = (FIRST_ENTRIES..archive.section_count()).into_par_iter();
    let results = indexes.map(|index| {
        let bytes = archive.section(index)?;
        decode_leaves(&bytes, &attributes).map_err(io::Error::other)
    });
    let leaves_by_section: Vec<_> = results.collect::<io::Result<_>>()?;
    let leaves = leaves_by_section.into_iter().flatten();
    Ok(SharedMap::from_leaves(leaves))
}

fn decode_section<T: DeserializeOwned>(archive: &Archive, index: usize) -> io::Result<T> {
    let bytes = archive.section(index)?;
    postcard::from_bytes(&bytes).map_err(io::Error::other)
}
