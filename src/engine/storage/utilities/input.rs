//! Reading the records of any kind of data set, or some of them.

use std::cmp::Ordering;

use super::endpoint::{Endpoint, Located, Medium};
use super::error::{UtilityError, about};
use crate::ebcdic;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::sphere::Sphere;
use crate::engine::storage::block_size::{DESCRIPTOR_LENGTH, LARGEST_BLOCK};
use crate::engine::storage::opening;
use crate::engine::storage::records::read_records;
use crate::engine::vsam::{self, Order, PlacedRecord};
use crate::model::{Access, Dsname, Entry, Recfm};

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

/// Which records are wanted. Both bounds are included.
#[derive(Debug, Clone, Default)]
pub struct RecordRange {
    pub from: Option<Bound>,
    pub to: Option<Bound>,
    pub skip: usize,
    pub count: Option<usize>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Bound {
    /// A key in EBCDIC, or its first bytes.
    Key(Vec<u8>),
    Number(u64),
    Address(u64),
}

impl Bound {
    fn check(&self, order: Order) -> Result<(), UtilityError> {
        match (self, order) {
            (Self::Key(bytes), Order::Key(key)) if bytes.len() > key.length.into() => {
                Err(UtilityError::KeyTooLong(key.length))
            }
            (Self::Key(_), Order::Key(_))
            | (Self::Number(_), Order::Number)
            | (Self::Address(_), Order::Address) => Ok(()),
            _ => Err(UtilityError::WrongBound),
        }
    }

    /// Whether a record lies before the bound, on it or after it.
    fn place_of(&self, record: &PlacedRecord, order: Order) -> Ordering {
        match (self, order) {
            (Self::Key(bytes), Order::Key(key)) => {
                let own = key.in_record(&record.bytes).unwrap_or_default();
                own[..bytes.len().min(own.len())].cmp(bytes)
            }
            (Self::Number(place) | Self::Address(place), _) => record.place.cmp(place),
            (Self::Key(_), _) => Ordering::Equal,
        }
    }
}

impl RecordRange {
    fn apply(&self, input: &mut Input) -> Result<(), UtilityError> {
        let order = input.order;
        for (bound, outside) in [(&self.from, Ordering::Less), (&self.to, Ordering::Greater)] {
            if let Some(bound) = bound {
                bound.check(order)?;
                input
                    .records
                    .retain(|record| bound.place_of(record, order) != outside);
            }
        }
        input.records.drain(..self.skip.min(input.records.len()));
        input.records.truncate(self.count.unwrap_or(usize::MAX));
        Ok(())
    }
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
        range.apply(&mut input)?;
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
        Sphere::of(sysplex, name)
            .check_batch_input()
            .map_err(|refusal| about(name)(refusal.into()))?;
        let today = sysplex.site.today();
        id.edit(sysplex, |dataset| dataset.note_read(today));

        let base = sysplex.catalog.base_cluster(&name).and_then(Entry::cluster);
        let longest = base.and_then(|base| base.shape.maximum_record);
        self.format = longest.map(|length| {
            let lrecl = length
                .saturating_add(DESCRIPTOR_LENGTH)
                .min(LARGEST_BLOCK - DESCRIPTOR_LENGTH);
            (Recfm::VB, lrecl)
        });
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
            self.records.push(PlacedRecord {
                bytes: ebcdic::encode_padded(&line, fixed_length.max(line.chars().count())),
                place: self.records.len() as u64 + 1,
            });
        }
        Ok(())
    }
}
