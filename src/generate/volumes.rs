//! A pool's volumes, and the sizes that fill each to its own level without ever overfilling it.

use super::random::Random;
use crate::model::{Device, Geometry, TRACK_MANAGED_CYLINDERS};

pub const TRACKS_A_CYLINDER: u32 = Geometry::D3390.tracks_per_cylinder;
/// The least that a data set is charged: a cylinder, and another for a cluster's index.
const LEAST_CYLINDERS: u32 = 2;
/// A basic data set has at most 65,535 tracks on a volume.
const MOST_CYLINDERS: u32 = 4000;
/// A model with fewer cylinders for each of its data sets is too small.
const MODEL_CYLINDERS_PER_ENTRY: u32 = 10;
/// Each of the last this many data sets on a volume takes half of the spare space, to fill it up.
const LAST_ENTRIES: u32 = 4;
/// An EAV grows by the size of a 3390-1 at a time.
const EAV_STEP_CYLINDERS: u32 = 1113;
const FIRST_DEVICE_NUMBER: u32 = 0x1000;
const GROUPS: [Option<&str>; 8] = [
    Some("PROD"),
    Some("PROD"),
    Some("PROD"),
    Some("BATCH"),
    Some("DB2"),
    Some("TEST"),
    None,
    None,
];
const MODELS: [Device; 8] = [
    Device::D3390M3,
    Device::D3390M9,
    Device::D3390M9,
    Device::D3390M9,
    Device::D3390M9,
    Device::D3390M27,
    Device::D3390M27,
    Device::D3390M54,
];

/// A run of whole cylinders.
#[derive(Clone, Copy)]
pub struct CylinderExtent {
    pub first: u32,
    pub cylinders: u32,
}

#[derive(Clone, Copy)]
struct Disk {
    device: Device,
    cylinders: u32,
}

impl Disk {
    /// A usual model, or an EAV: now and then by chance, and always if the model is too small for
    /// `entries` data sets.
    fn choose(entries: u32, random: &mut Random) -> Self {
        let device = random.pick(&MODELS);
        if let Some(cylinders) = device.cylinders()
            && cylinders >= MODEL_CYLINDERS_PER_ENTRY * entries
            && !random.one_in(100)
        {
            return Self { device, cylinders };
        }
        let steps = random.in_range(1..=30);
        Self {
            device: Device::D3390A,
            cylinders: TRACK_MANAGED_CYLINDERS + EAV_STEP_CYLINDERS * steps,
        }
    }
}

pub struct Volume {
    pub volser: String,
    /// What its storage group and class are called after `SG` and `SC`.
    pub group: Option<&'static str>,
    number: u32,
    disk: Disk,
    /// The cylinders that are yet to be handed out.
    budget: u32,
    /// Scattered extents are laid downwards from this cylinder. All below it stays one free area,
    /// in which the loader places the other data sets.
    top: u32,
}

impl Volume {
    /// A volume with room for `entries` data sets.
    pub fn new(number: u32, entries: u32, random: &mut Random) -> Self {
        let group = random.pick(&GROUPS);
        let initial = &group.unwrap_or("N")[..1];
        let disk = Disk::choose(entries, random);
        let top = disk.cylinders.min(TRACK_MANAGED_CYLINDERS);
        let per_cent_full = if random.one_in(40) {
            97
        } else {
            random.in_range(30..=88)
        };
        let least_budget = LEAST_CYLINDERS * (entries + 1);
        Self {
            volser: format!("{initial}{number:05X}"),
            group,
            number,
            disk,
            budget: least_budget.max(top * per_cent_full / 100),
            top,
        }
    }

    /// Its keys and values in a description.
    pub fn fields(&self) -> String {
        let Disk { device, cylinders } = self.disk;
        let mut fields = format!("volser: {}, device: {device}", self.volser);
        if device == Device::D3390A {
            fields += &format!(", cylinders: {cylinders}");
        }
        if let Ok(device_number) = u16::try_from(FIRST_DEVICE_NUMBER + self.number) {
            fields += &format!(", device_number: \"{device_number:04X}\"");
        }
        if let Some(group) = self.group {
            fields += &format!(", storage_group: SG{group}");
        }
        fields
    }

    /// Takes the cylinders for the next of at most `entries_to_come` data sets. Zero stands for a
    /// few tracks.
    pub fn take(&mut self, entries_to_come: u32, random: &mut Random) -> u32 {
        let spare = self
            .budget
            .saturating_sub(LEAST_CYLINDERS * entries_to_come);
        let wanted = if entries_to_come <= LAST_ENTRIES {
            spare / 2
        } else {
            // About half the entries take no space.
            let taking_space = entries_to_come / 2;
            random.skewed(spare / taking_space)
        };
        let most = spare.min(MOST_CYLINDERS);
        let cylinders = round_down(wanted.min(most));
        self.budget -= cylinders + LEAST_CYLINDERS;
        cylinders
    }

    /// Places extents of these sizes, in cylinders, with holes between them. `None` if the holes
    /// cannot be spared. Only the holes are charged: [`Self::take`] has charged the extents.
    pub fn scatter(
        &mut self,
        sizes: &[u32],
        entries_to_come: u32,
        random: &mut Random,
    ) -> Option<Vec<CylinderExtent>> {
        let hole = random.in_range(1..=12);
        let all_holes = hole * sizes.len() as u32;
        if self.budget < all_holes + LEAST_CYLINDERS * entries_to_come {
            return None;
        }
        self.budget -= all_holes;

        let mut extents = Vec::with_capacity(sizes.len());
        for &cylinders in sizes {
            self.top -= cylinders + hole;
            extents.push(CylinderExtent {
                first: self.top,
                cylinders,
            });
        }
        Some(extents)
    }
}

/// To a figure that a person would have typed: 7, 45, 300, 1500.
pub fn round_down(number: u32) -> u32 {
    let step = match number {
        0..10 => 1,
        10..100 => 5,
        100..1000 => 50,
        _ => 500,
    };
    number / step * step
}
