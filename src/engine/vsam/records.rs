//! The records of a cluster, in the order in which a program reads them.

use super::alternate_index::{build_index, follow, own_key};
use super::layout::{LARGEST_CI, Layout, PREFERRED_DATA_CI};
use super::order::{Key, Order, PlacedRecord};
use crate::ebcdic;
use crate::model::{
    Catalog, Cataloged, Cluster, Contents, Entry, Geometry, Records, VsamKind, VsamOption,
};

/// The order of a cluster's own records. One whose kind or key is not known is read by address.
pub fn order_of(cluster: &Cluster) -> Order {
    match (cluster.kind, Key::of(cluster)) {
        (_, Some(key)) if cluster.alternate_index => Order::Key(own_key(key)),
        (Some(VsamKind::Ksds), Some(key)) => Order::Key(key),
        (Some(VsamKind::Rrds | VsamKind::Vrrds), _) => Order::Number,
        _ => Order::Address,
    }
}

/// A cluster's records in their order; `None` if they are not known.
pub fn stored_records(catalog: &Catalog, cluster: &Cluster) -> Option<Vec<Vec<u8>>> {
    let data_name = cluster.data?;
    let data = catalog.get(&data_name)?.dataset(None, None)?;
    let Contents::Records(stored) = &data.contents else {
        return None;
    };
    let order = order_of(cluster);
    let mut records = match &**stored {
        Records::Ebcdic(records) => records.clone(),
        Records::Text(text) => encode_lines(text, padded_length(cluster, order)),
    };
    // A description may give them in any order.
    if let Order::Key(key) = order {
        records.sort_by(|left, right| key.in_record(left).cmp(&key.in_record(right)));
    }
    Some(records)
}

fn encode_lines(text: &str, least_length: usize) -> Vec<Vec<u8>> {
    let mut records = Vec::new();
    for line in text.lines() {
        let length = least_length.max(line.chars().count());
        records.push(ebcdic::encode_padded(line, length));
    }
    records
}

/// Text has no trailing blanks, so its lines get back as many as a record must have.
fn padded_length(cluster: &Cluster, order: Order) -> usize {
    let shape = cluster.shape;
    let is_fixed = shape.average_record.is_none() || shape.average_record == shape.maximum_record;
    match (shape.maximum_record, order) {
        (Some(maximum), _) if is_fixed => maximum.min(LARGEST_CI) as usize,
        (_, Order::Key(key)) => key.end(),
        _ => 0,
    }
}

/// A cluster's records, each with its place.
fn own_records(catalog: &Catalog, cluster: &Cluster) -> Option<Vec<PlacedRecord>> {
    let records = stored_records(catalog, cluster)?;
    let places = if order_of(cluster) == Order::Address {
        let ci_size = cluster.shape.ci_size.unwrap_or(PREFERRED_DATA_CI);
        let layout = Layout::new(ci_size, 1, Geometry::D3390);
        let (addresses, _) = layout.pack(&records, 0);
        addresses
    } else {
        (1..=records.len() as u64).collect()
    };
    let pairs = records.into_iter().zip(places);
    let placed = pairs.map(|(bytes, place)| PlacedRecord { bytes, place });
    Some(placed.collect())
}

/// The cluster or alternate index that is opened through an entry: the entry itself, that of a data
/// component, or the one that a path leads through.
pub fn readable_cluster<'a>(catalog: &'a Catalog, entry: &'a Entry) -> Option<&'a Entry> {
    let found = match entry.catalog.as_ref()? {
        Cataloged::Cluster(_) => entry,
        Cataloged::Component(component) if !component.is_index => {
            catalog.get(&component.cluster?)?
        }
        Cataloged::Path(Some(through), _) => catalog.get(through)?,
        _ => return None,
    };
    if found.cluster().is_some() {
        Some(found)
    } else {
        None
    }
}

/// What a program reads through an entry, with the order that it has. Through a path over an
/// alternate index those are the base cluster's records. `None` if they are not known.
pub fn placed_records(catalog: &Catalog, entry: &Entry) -> Option<(Order, Vec<PlacedRecord>)> {
    let cluster = readable_cluster(catalog, entry)?.cluster()?;
    let is_path = matches!(entry.catalog, Some(Cataloged::Path(..)));
    if is_path && cluster.alternate_index {
        let key = Key::of(cluster)?;
        let records = through_index(catalog, cluster, key)?;
        return Some((Order::Key(key), records));
    }
    let records = own_records(catalog, cluster)?;
    Some((order_of(cluster), records))
}

fn through_index(catalog: &Catalog, index: &Cluster, key: Key) -> Option<Vec<PlacedRecord>> {
    let base_name = index.base?;
    let base = catalog.get(&base_name)?.cluster()?;
    let base_records = own_records(catalog, base)?;
    let base_order = order_of(base);
    // An index whose records are not given is taken to be up to date.
    let index_records = match stored_records(catalog, index) {
        Some(records) => records,
        None => build_index(&base_records, base_order, key, false, u32::MAX).records,
    };
    Some(follow(&index_records, &base_records, base_order))
}

/// Whether a cluster's data component is known to have an option.
pub fn data_has(catalog: &Catalog, cluster: &Cluster, option: VsamOption) -> bool {
    let data = cluster.data.and_then(|name| catalog.get(&name));
    data.and_then(Entry::component_details)
        .is_some_and(|details| details.has(option))
}
