//! A pool's volumes, and the sizes that fill each to its own level without ever overfilling it.

use super::dice::Dice;
use crate::model::{Device, Geometry, TRACK_MANAGED_CYLINDERS};

pub const TRACKS_A_CYLINDER: u32 = Geometry::D3390.tracks_per_cylinder;
/// The least that a data set is charged: a cylinder, and another for a cluster's index.
const LEAST_CYLINDERS: u32 = 2;
/// A basic data set has at most 65,535 tracks on a volume.
const MOST_CYLINDERS: u32 = 4000;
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
const MODELS: [Device; 8] = {
    use Device::*;
    [
        D3390M3, D3390M9, D3390M9, D3390M9, D3390M9, D3390M27, D3390M27, D3390M54,
    ]
};

pub struct Volume {
    pub volser: String,
    /// What its storage group and class are called after `SG` and `SC`.
    pub group: Option<&'static str>,
    /// The cylinders that are yet to be handed out.
    budget: u32,
    /// Extents with a fixed place are laid downwards from this cylinder, which leaves the loader one hole for the rest.
    top: u32,
}

impl Volume {
    /// A volume with room for `slots` data sets, and its record.
    pub fn new(number: u32, slots: u32, dice: &mut Dice) -> (Self, String) {
        let group = dice.pick(&GROUPS);
        let volser = format!("{:.1}{number:05X}", group.unwrap_or("N"));
        let model = dice.pick(&MODELS);
        let roomy = model
            .cylinders()
            .filter(|&cylinders| cylinders >= 10 * slots);
        let (device, cylinders) = match roomy {
            Some(cylinders) if !dice.one_in(100) => (model, cylinders),
            _ => (
                Device::D3390A,
                TRACK_MANAGED_CYLINDERS + 1113 * dice.roll(1..=30),
            ),
        };
        let top = cylinders.min(TRACK_MANAGED_CYLINDERS);
        let fill = if dice.one_in(40) {
            97
        } else {
            dice.roll(30..=88)
        };
        let budget = (top * fill / 100).max(LEAST_CYLINDERS * (slots + 1));

        let mut record = format!("  - {{ volser: {volser}, device: {device}");
        record.extend((device == Device::D3390A).then(|| format!(", cylinders: {cylinders}")));
        record.extend(
            u16::try_from(0x1000 + number)
                .map(|address| format!(", device_number: \"{address:04X}\"")),
        );
        record.extend(group.map(|group| format!(", storage_group: SG{group}")));
        (
            Self {
                volser,
                group,
                budget,
                top,
            },
            record + " }\n",
        )
    }

    /// Takes the cylinders for one data set, out of at most `slots` that are still to come. Zero is a few tracks.
    pub fn take(&mut self, slots: u32, dice: &mut Dice) -> u32 {
        let spare = self.budget.saturating_sub(LEAST_CYLINDERS * slots);
        // About half the entries take no space, and the last ones take what is left.
        let wanted = if slots <= 4 {
            spare / 2
        } else {
            dice.skewed(spare / (slots / 2))
        };
        let cylinders = round_down(wanted.min(spare).min(MOST_CYLINDERS));
        self.budget -= cylinders + LEAST_CYLINDERS;
        cylinders
    }

    /// Places extents of these many cylinders with holes between them, if the holes can be spared.
    /// Gives their first cylinders.
    pub fn scatter(&mut self, sizes: &[u32], slots: u32, dice: &mut Dice) -> Option<Vec<u32>> {
        let hole = dice.roll(1..=12);
        let rest = self.budget.checked_sub(hole * sizes.len() as u32);
        self.budget = rest.filter(|&rest| rest >= LEAST_CYLINDERS * slots)?;
        let place = |size: &u32| {
            self.top -= size + hole;
            self.top
        };
        Some(sizes.iter().map(place).collect())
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
