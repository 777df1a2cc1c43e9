//! Some leaves of the catalog's tree as bytes, and back, so that threads can decode straight into
//! the tree.
//!
//! Data sets refer by number to a table of attributes, so that what was shared is shared again.
//! The bytes are those numbers for all the data sets, and then the leaves. Structures are taken
//! apart in full here, so that a new field does not compile until it is stored.

use std::sync::Arc;

use postcard::de_flavors::Slice;
use postcard::{Deserializer, Error};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use smallvec::SmallVec;

use crate::model::{Attributes, Catalog, Dataset, Entry};

// Postcard's errors for data that it accepts and this module does not.
const NOT_IN_TABLE: Error = Error::SerdeSerCustom;
const DAMAGED: Error = Error::SerdeDeCustom;

/// The distinct attributes of a catalog, numbered.
pub struct AttributeTable<'a> {
    rows: Vec<&'a Attributes>,
    /// Keyed by address, so that each shared copy is hashed by value only once.
    number_by_address: foldhash::HashMap<usize, usize>,
}

impl<'a> AttributeTable<'a> {
    pub fn of(catalog: &'a Catalog) -> Self {
        let mut rows: Vec<&Attributes> = Vec::new();
        let mut number_by_address = foldhash::HashMap::default();
        let mut number_by_value = foldhash::HashMap::default();
        for dataset in catalog.entries().iter().flat_map(|entry| &entry.datasets) {
            let attributes = &dataset.attributes;
            if number_by_address.contains_key(&address(attributes)) {
                continue;
            }
            // Equal attributes at different addresses get one row.
            let number = *number_by_value.entry(attributes).or_insert_with(|| {
                rows.push(attributes);
                rows.len() - 1
            });
            number_by_address.insert(address(attributes), number);
        }
        Self {
            rows,
            number_by_address,
        }
    }

    pub fn rows(&self) -> &[&'a Attributes] {
        &self.rows
    }

    fn number_of(&self, attributes: &Arc<Attributes>) -> postcard::Result<usize> {
        let number = self.number_by_address.get(&address(attributes));
        number.copied().ok_or(NOT_IN_TABLE)
    }
}

fn address(attributes: &Arc<Attributes>) -> usize {
    Arc::as_ptr(attributes).addr()
}

pub fn encode_leaves(leaves: &[&[Entry]], table: &AttributeTable) -> postcard::Result<Vec<u8>> {
    let mut attribute_numbers = Vec::new();
    for entry in leaves.iter().copied().flatten() {
        for dataset in &entry.datasets {
            attribute_numbers.push(table.number_of(&dataset.attributes)?);
        }
    }

    let mut out = postcard::to_stdvec(&attribute_numbers)?;
    out = postcard::to_extend(&leaves.len(), out)?;
    for &leaf in leaves {
        out = postcard::to_extend(&leaf.len(), out)?;
        for entry in leaf {
            out = append_entry(entry, out)?;
        }
    }
    Ok(out)
}

fn append_entry(entry: &Entry, mut out: Vec<u8>) -> postcard::Result<Vec<u8>> {
    let Entry {
        name,
        catalog,
        datasets,
        source,
    } = entry;
    out = postcard::to_extend(&(name, catalog, source, datasets.len()), out)?;
    for dataset in datasets {
        out = append_dataset(dataset, out)?;
    }
    Ok(out)
}

fn append_dataset(dataset: &Dataset, out: Vec<u8>) -> postcard::Result<Vec<u8>> {
    let Dataset {
        attributes: _, // `encode_leaves` has written their number.
        pieces,
        used,
        migrated,
        created,
        referenced,
        expires,
        contents,
    } = dataset;
    let fields = (
        pieces, used, migrated, created, referenced, expires, contents,
    );
    postcard::to_extend(&fields, out)
}

pub fn decode_leaves(bytes: &[u8], table: &[Arc<Attributes>]) -> postcard::Result<Vec<Vec<Entry>>> {
    let mut input = Deserializer::from_bytes(bytes);
    let attribute_numbers: Vec<usize> = Vec::deserialize(&mut input)?;
    // For speed, the `Arc`s of all the data sets are cloned in one run: each clone is an atomic
    // increment, which would otherwise wait for the writes of the data set before it.
    let attributes: Option<Vec<Arc<Attributes>>> = attribute_numbers
        .into_iter()
        .map(|number| table.get(number).cloned())
        .collect();
    let mut decoder = LeafDecoder {
        input,
        attributes: attributes.ok_or(DAMAGED)?.into_iter(),
    };
    let leaf_count: usize = decoder.read()?;
    (0..leaf_count).map(|_| decoder.read_leaf()).collect()
}

struct LeafDecoder<'a> {
    input: Deserializer<'a, Slice<'a>>,
    /// The attributes of the data sets that are still to be read, in order.
    attributes: std::vec::IntoIter<Arc<Attributes>>,
}

impl LeafDecoder<'_> {
    fn read<T: DeserializeOwned>(&mut self) -> postcard::Result<T> {
        T::deserialize(&mut self.input)
    }

    /// Entries are large, so each is pushed first and then filled in place, which saves a copy.
    fn read_leaf(&mut self) -> postcard::Result<Vec<Entry>> {
        let entry_count: usize = self.read()?;
        let mut leaf = Vec::with_capacity(entry_count);
        for _ in 0..entry_count {
            let entry = leaf.push_mut(Entry {
                name: self.read()?,
                catalog: self.read()?,
                source: self.read()?,
                datasets: SmallVec::new(),
            });
            let dataset_count: usize = self.read()?;
            for _ in 0..dataset_count {
                entry.datasets.push(Dataset {
                    attributes: self.attributes.next().ok_or(DAMAGED)?,
                    pieces: self.read()?,
                    used: self.read()?,
                    migrated: self.read()?,
                    created: self.read()?,
                    referenced: self.read()?,
                    expires: self.read()?,
                    contents: self.read()?,
                });
            }
        }
        Ok(leaf)
    }
}
