//! Reading the records of any kind of data set, or some of them.

use super::endpoint::{Endpoint, Located, Medium};
use super::error::{UtilityError, about};
use super::range::RecordRange;
use crate::ebcdic;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::sphere::Sphere;
use crate::engine::storage::block_size::{DESCRIPTOR_LENGTH, LARGEST_BLOCK};
use crate::engine::storage::opening;
use crate::engine::storage::records::read_records;
use crate::engine::vsam::{self, Order, PlacedRecord};
use crate::model::{Access, Catalog, Dsname, Entry, Recfm};

pub struct Input {
    /// The first data set, unless the DD is a dummy.
    pub name: Option<Dsname>,
    pub order: Order,
    pub records: Vec<PlacedRecord>,
    /// The data sets whose contents are not known. If there is one, `records` is not all.
    pub unknown: Vec<Dsname>,
    /// The record format and length for an output that has none of its own.
    pub(super) format: Option<(Recfm, u32)>,
}

pub fn read_input(
    shared: &mut SharedSystem,
    actor: Actor,
    endpoint: Endpoint,
    range: &RecordRange,
) -> Result<Input, UtilityError> {
    let datasets = match endpoint.medium(&shared.sysplex, actor)? {
        Medium::Datasets(datasets) => datasets,
        Medium::Dummy => Vec::new(),
        Medium::Printed(ddname) => return Err(UtilityError::NoDataset(ddname)),
    };
    let mut input = Input {
        name: datasets.first().map(|first| first.dsname()),
        order: Order::Sequence,
        records: Vec::new(),
        unknown: Vec::new(),
        format: None,
    };
    for located in datasets {
        match located.vsam_entry(&shared.sysplex).cloned() {
            Some(entry) => input.add_cluster(shared, actor, &entry)?,
            None => input
                .add_sequential(shared, actor, located)
                .map_err(about(located.dsname()))?,
        }
    }
    if input.unknown.is_empty() {
        range.apply(&mut input.records, input.order)?;
    }
    Ok(input)
}

impl Input {
    fn add_cluster(
        &mut self,
        shared: &mut SharedSystem,
        actor: Actor,
        entry: &Entry,
    ) -> Result<(), UtilityError> {
        let name = entry.name;
        let id = opening::open(shared, actor, name, None, Access::Read).map_err(about(name))?;
        let sysplex = &mut shared.sysplex;
        if let Err(refusal) = Sphere::of(sysplex, name).check_batch_input() {
            return Err(UtilityError::Open(name, refusal.into()));
        }
        let today = sysplex.site.today();
        id.edit(sysplex, |dataset| dataset.note_read(today));

        self.format = sequential_format(&sysplex.catalog, name);
        let Some((order, records)) = vsam::placed_records(&sysplex.catalog, entry) else {
            self.unknown.push(name);
            return Ok(());
        };
        if records.is_empty() {
            return Err(UtilityError::NeverLoaded(name));
        }
        self.order = order;
        self.records = records;
        Ok(())
    }

    fn add_sequential(
        &mut self,
        shared: &mut SharedSystem,
        actor: Actor,
        located: Located,
    ) -> Result<(), StorageError> {
        let read = read_records(shared, actor, located.name, located.volume)?;
        let attributes = &read.attributes;
        self.format = self.format.or(attributes.recfm.zip(attributes.lrecl));
        let Some(records) = read.records else {
            self.unknown.push(located.dsname());
            return Ok(());
        };
        let fixed_length = attributes.fixed_length().unwrap_or(0).min(LARGEST_BLOCK) as usize;
        for line in records.lines() {
            let length = fixed_length.max(line.chars().count());
            self.records.push(PlacedRecord {
                bytes: ebcdic::encode_padded(&line, length),
                place: self.records.len() as u64 + 1,
            });
        }
        Ok(())
    }
}

/// The format of a sequential data set that can hold the records of a cluster.
fn sequential_format(catalog: &Catalog, name: Dsname) -> Option<(Recfm, u32)> {
    const LARGEST_LRECL: u32 = LARGEST_BLOCK - DESCRIPTOR_LENGTH;
    let base = catalog.base_cluster(&name)?.cluster()?;
    let longest = base.shape.maximum_record?;
    let lrecl = longest.saturating_add(DESCRIPTOR_LENGTH);
    Some((Recfm::VB, lrecl.min(LARGEST_LRECL)))
}
