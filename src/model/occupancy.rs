//! The catalog's index by volume: what the data sets on each volume take of it.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Dataset, Entry, Extent, Keyed, SharedMap, Volser, Volume};

/// What data sets take of one volume.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Occupancy {
    volser: Volser,
    eav: bool,
    /// The extents whose place is known, in track order.
    pub extents: Arc<Vec<Extent>>,
    pub datasets: u32,
    pub dscbs: u32,
    /// Where the volume's data sets stood among the entries as loaded. A position takes four bytes,
    /// where a name takes 44.
    pub(super) loaded_positions: Arc<Vec<u32>>,
}

impl Occupancy {
    pub(super) fn empty(volume: &Volume) -> Self {
        Self {
            volser: volume.volser,
            eav: volume.is_eav(),
            extents: Arc::default(),
            datasets: 0,
            dscbs: 0,
            loaded_positions: Arc::default(),
        }
    }

    /// The occupancy of every volume, from one pass over the entries.
    pub(super) fn of_volumes(
        volumes: &SharedMap<Volume>,
        entries: &SharedMap<Entry>,
    ) -> SharedMap<Self> {
        let mut builders: foldhash::HashMap<Volser, OccupancyBuilder> = volumes
            .iter()
            .map(|volume| (volume.volser, OccupancyBuilder::new(volume)))
            .collect();
        for (position, entry) in entries.iter().enumerate() {
            for (volser, dataset) in entry.residences() {
                if let Some(builder) = builders.get_mut(&volser) {
                    builder.add(dataset, position as u32);
                }
            }
        }
        builders
            .into_values()
            .map(OccupancyBuilder::finish)
            .collect()
    }

    pub(super) fn add(&mut self, dataset: &Dataset) {
        self.add_to_counts(dataset);
        for extent in dataset.extents_on(self.volser) {
            let index = self.extents.partition_point(|other| *other < extent);
            Arc::make_mut(&mut self.extents).insert(index, extent);
        }
    }

    pub(super) fn subtract(&mut self, dataset: &Dataset) {
        self.datasets -= 1;
        self.dscbs -= dataset.dscbs(self.volser, self.eav);
        for extent in dataset.extents_on(self.volser) {
            if let Ok(index) = self.extents.binary_search(&extent) {
                Arc::make_mut(&mut self.extents).remove(index);
            }
        }
    }

    fn add_to_counts(&mut self, dataset: &Dataset) {
        self.datasets += 1;
        self.dscbs += dataset.dscbs(self.volser, self.eav);
    }
}

impl Keyed for Occupancy {
    type Key = Volser;

    fn key(&self) -> &Volser {
        &self.volser
    }
}

/// An occupancy in the making. Its lists are not shared yet, so adding to them takes no atomic
/// operation.
struct OccupancyBuilder {
    occupancy: Occupancy,
    extents: Vec<Extent>,
    positions: Vec<u32>,
}

impl OccupancyBuilder {
    fn new(volume: &Volume) -> Self {
        Self {
            occupancy: Occupancy::empty(volume),
            extents: Vec::new(),
            positions: Vec::new(),
        }
    }

    /// Adds a data set, whose entry stands at `position` among all entries.
    fn add(&mut self, dataset: &Dataset, position: u32) {
        self.occupancy.add_to_counts(dataset);
        self.extents
            .extend(dataset.extents_on(self.occupancy.volser));
        self.positions.push(position);
    }

    fn finish(mut self) -> Occupancy {
        self.extents.sort_unstable();
        Occupancy {
            extents: self.extents.into(),
            loaded_positions: self.positions.into(),
            ..self.occupancy
        }
    }
}
