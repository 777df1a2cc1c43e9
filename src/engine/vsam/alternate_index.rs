//! The records of an alternate index. Each has a header, an alternate key, and a pointer to every
//! base record with that key: its prime key, or its relative byte address.

use std::collections::BTreeMap;

use super::order::{Key, Order, PlacedRecord};

/// The type of pointer, its length, how many there are (two bytes), and the key's length.
const HEADER_LENGTH: u16 = 5;
const POINTS_BY_ADDRESS: u8 = 0;
const POINTS_BY_KEY: u8 = 1;
/// The header counts them in a signed halfword.
const MOST_POINTERS: usize = i16::MAX as usize;

#[derive(Debug, Default)]
pub struct BuiltIndex {
    pub records: Vec<Vec<u8>>,
    pub problems: Vec<IndexProblem>,
}

/// Why an index has no pointer to some base records.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum IndexProblem {
    KeyNotInRecord {
        pointer: Vec<u8>,
    },
    KeyNotUnique {
        key: Vec<u8>,
        pointer: Vec<u8>,
    },
    /// The index record has no room for so many more.
    ExcessPointers {
        key: Vec<u8>,
        count: usize,
    },
}

/// Where the index's own records have their key.
pub fn own_key(in_base: Key) -> Key {
    Key {
        offset: HEADER_LENGTH,
        ..in_base
    }
}

fn pointer_to(record: &PlacedRecord, base_order: Order) -> Vec<u8> {
    match base_order {
        Order::Key(prime) => prime.in_record(&record.bytes).unwrap_or_default().to_vec(),
        _ => (record.place as u32).to_be_bytes().to_vec(),
    }
}

pub fn build_index(
    base: &[PlacedRecord],
    base_order: Order,
    key: Key,
    is_unique: bool,
    longest_record: u32,
) -> BuiltIndex {
    let mut problems = Vec::new();
    let pointers_by_key = gather_pointers(base, base_order, key, is_unique, &mut problems);
    let room = (longest_record as usize).saturating_sub(own_key(key).end());
    let mut records = Vec::new();
    for (value, mut pointers) in pointers_by_key {
        let pointer_length = pointers[0].len().max(1);
        let fitting = (room / pointer_length).clamp(1, MOST_POINTERS);
        if pointers.len() > fitting {
            let count = pointers.len() - fitting;
            let key = value.to_vec();
            problems.push(IndexProblem::ExcessPointers { key, count });
            pointers.truncate(fitting);
        }
        records.push(index_record(value, &pointers, base_order));
    }
    BuiltIndex { records, problems }
}

/// The pointers for each value of the alternate key. A record that gets none adds to `problems`.
fn gather_pointers<'a>(
    base: &'a [PlacedRecord],
    base_order: Order,
    key: Key,
    is_unique: bool,
    problems: &mut Vec<IndexProblem>,
) -> BTreeMap<&'a [u8], Vec<Vec<u8>>> {
    let mut pointers_by_key: BTreeMap<&[u8], Vec<Vec<u8>>> = BTreeMap::new();
    for record in base {
        let pointer = pointer_to(record, base_order);
        let Some(value) = key.in_record(&record.bytes) else {
            problems.push(IndexProblem::KeyNotInRecord { pointer });
            continue;
        };
        let pointers = pointers_by_key.entry(value).or_default();
        if is_unique && !pointers.is_empty() {
            let key = value.to_vec();
            problems.push(IndexProblem::KeyNotUnique { key, pointer });
        } else {
            pointers.push(pointer);
        }
    }
    pointers_by_key
}

/// There is at least one pointer, and no key is longer than a byte can say.
fn index_record(key: &[u8], pointers: &[Vec<u8>], base_order: Order) -> Vec<u8> {
    let pointer_type = match base_order {
        Order::Key(_) => POINTS_BY_KEY,
        _ => POINTS_BY_ADDRESS,
    };
    let mut record = vec![pointer_type, pointers[0].len() as u8];
    record.extend((pointers.len() as u16).to_be_bytes());
    record.push(key.len() as u8);
    record.extend(key);
    record.extend(pointers.concat());
    record
}

fn pointers_in(record: &[u8]) -> Vec<&[u8]> {
    let [_, pointer_length, _, _, key_length, rest @ ..] = record else {
        return Vec::new();
    };
    if *pointer_length == 0 {
        return Vec::new();
    }
    let pointers = rest.get(usize::from(*key_length)..).unwrap_or_default();
    pointers
        .chunks_exact(usize::from(*pointer_length))
        .collect()
}

/// The base records to which an index points, in its order.
pub fn follow(index: &[Vec<u8>], base: &[PlacedRecord], base_order: Order) -> Vec<PlacedRecord> {
    let by_pointer: BTreeMap<Vec<u8>, &PlacedRecord> = base
        .iter()
        .map(|record| (pointer_to(record, base_order), record))
        .collect();
    let pointers = index.iter().flat_map(|record| pointers_in(record));
    let found = pointers.filter_map(|pointer| by_pointer.get(pointer));
    found.map(|&record| record.clone()).collect()
}
