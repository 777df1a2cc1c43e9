//! The text of one data set or cluster, and the formats that data sets come in.

use super::dice::{Dice, days_ago};
use super::volumes::{TRACKS_A_CYLINDER, Volume, round_down};
use crate::model::{Date, Geometry};

#[derive(Clone, Copy)]
pub struct Format {
    organization: Organization,
    recfm: &'static str,
    lrecl: u32,
    blksize: u32,
}

#[derive(Clone, Copy)]
enum Organization {
    Sequential,
    Pds,
    Pdse,
}

impl Format {
    /// The largest block of which two fit on a track.
    const HALF_TRACK: u32 = 27_998;
    const SOURCE: Self = Self {
        organization: Organization::Pds,
        ..Self::fixed("FB", 80)
    };
    pub const SOURCE_PDSE: Self = Self {
        organization: Organization::Pdse,
        blksize: 32_720,
        ..Self::SOURCE
    };
    const LOAD: Self = Self {
        organization: Organization::Pdse,
        recfm: "U",
        lrecl: 0,
        blksize: 32_760,
    };

    const fn fixed(recfm: &'static str, lrecl: u32) -> Self {
        Self {
            organization: Organization::Sequential,
            recfm,
            lrecl,
            blksize: Self::HALF_TRACK / lrecl * lrecl,
        }
    }

    const fn variable(recfm: &'static str, lrecl: u32) -> Self {
        Self {
            organization: Organization::Sequential,
            recfm,
            lrecl,
            blksize: Self::HALF_TRACK,
        }
    }
}

/// Last qualifiers, each with the format that goes with it.
pub const SEQUENTIAL: [(&str, Format); 14] = [
    ("DATA", Format::fixed("FB", 80)),
    ("INPUT", Format::fixed("FB", 120)),
    ("OUTPUT", Format::fixed("FB", 200)),
    ("SORTED", Format::fixed("FB", 250)),
    ("EXTRACT", Format::fixed("FB", 400)),
    ("MASTER", Format::fixed("FB", 800)),
    ("REJECTS", Format::fixed("FB", 160)),
    ("REPORT", Format::fixed("FBA", 133)),
    ("LISTING", Format::variable("VBA", 137)),
    ("LOG", Format::variable("VB", 255)),
    ("HISTORY", Format::variable("VB", 1000)),
    ("FEED", Format::variable("VB", 2048)),
    ("UNLOAD", Format::variable("VB", 4096)),
    ("BACKUP", Format::variable("VBS", 32_760)),
];
pub const LIBRARIES: [(&str, Format); 8] = [
    ("JCL", Format::SOURCE),
    ("CNTL", Format::SOURCE),
    ("PARMLIB", Format::SOURCE),
    ("EXEC", Format::SOURCE),
    ("DBRMLIB", Format::SOURCE),
    ("COBOL", Format::SOURCE_PDSE),
    ("COPYLIB", Format::SOURCE_PDSE),
    ("LOADLIB", Format::LOAD),
];

/// The days since a data set was made and since it was read.
#[derive(Clone, Copy)]
pub struct Age {
    created: u32,
    idle: u32,
}

impl Age {
    const LEVEL_1_AFTER: u32 = 60;
    const LEVEL_2_AFTER: u32 = 240;

    pub fn in_use(dice: &mut Dice) -> Self {
        let idle = dice.skewed(9);
        Self {
            created: idle + dice.roll(0..=3000),
            idle,
        }
    }

    pub fn any(dice: &mut Dice) -> Self {
        let Self { created, idle } = Self::in_use(dice);
        let forgotten = if dice.one_in(6) {
            dice.roll(0..=900)
        } else {
            0
        };
        Self {
            created: created + forgotten,
            idle: idle + forgotten,
        }
    }

    pub fn written_once(days: u32) -> Self {
        Self {
            created: days,
            idle: days,
        }
    }

    pub fn migrated(self) -> bool {
        self.idle >= Self::LEVEL_1_AFTER
    }
}

/// A name with its volume and size.
pub struct Record {
    name: String,
    volser: String,
    group: Option<&'static str>,
    /// Zero for a data set of a few tracks.
    primary: u32,
    secondary: u32,
    /// First cylinder and cylinders, if it has grown. Otherwise the loader places it.
    extents: Vec<(u32, u32)>,
}

/// Keys and values as an item of a list.
pub fn item(fields: &str) -> String {
    format!("  - {{ {fields} }}\n")
}

impl Record {
    const FEW_TRACKS: u32 = 10;

    pub fn new(name: String, volume: &Volume, cylinders: u32) -> Self {
        let (primary, secondary) = (cylinders, round_down(cylinders / 5).max(1));
        Self {
            name,
            volser: volume.volser.clone(),
            group: volume.group,
            primary,
            secondary,
            extents: Vec::new(),
        }
    }

    pub fn is_sms_managed(&self) -> bool {
        self.group.is_some()
    }

    /// Turns some of the primary into secondary extents, with holes between them.
    pub fn grow(&mut self, volume: &mut Volume, slots: u32, dice: &mut Dice) {
        let count = dice.roll(1..=3);
        let primary = round_down(self.primary.saturating_sub(count * self.secondary));
        let sizes: Vec<u32> = std::iter::once(primary)
            .chain((0..count).map(|_| self.secondary))
            .collect();
        if primary > 0
            && let Some(starts) = volume.scatter(&sizes, slots, dice)
        {
            (self.primary, self.extents) = (primary, starts.into_iter().zip(sizes).collect());
        }
    }

    fn tracks(&self) -> u32 {
        let secondaries = self.extents.len().saturating_sub(1) as u32;
        ((self.primary + secondaries * self.secondary) * TRACKS_A_CYLINDER).max(Self::FEW_TRACKS)
    }

    /// The keys that data sets and clusters have in common.
    fn head(&self) -> String {
        let Self {
            name,
            volser,
            group,
            ..
        } = self;
        let (unit, primary, secondary) = match self.primary {
            0 => ("TRK", Self::FEW_TRACKS, Self::FEW_TRACKS / 2),
            cylinders => ("CYL", cylinders, self.secondary),
        };
        let space = format!("{{ unit: {unit}, primary: {primary}, secondary: {secondary} }}");
        let class = group
            .map(|group| format!(", storage_class: SC{group}"))
            .unwrap_or_default();
        format!("name: {name}, volume: {volser}, space: {space}{class}")
    }

    pub fn dataset(&self, format: &Format, age: Age, dice: &mut Dice) -> String {
        let Format {
            organization,
            recfm,
            lrecl,
            blksize,
        } = format;
        let per_cent = dice.roll(if self.extents.is_empty() {
            20..=100
        } else {
            90..=100
        });
        let used = self.tracks() * per_cent / 100;
        let organization = match organization {
            Organization::Sequential => format!("PS, used_tracks: {used}"),
            Organization::Pds => format!("PO, directory_blocks: 45, used_tracks: {used}"),
            Organization::Pdse => {
                format!(
                    "PO, dsntype: LIBRARY, used_pages: {}",
                    used * Geometry::D3390.pages_per_track()
                )
            }
        };
        let (head, created, referenced) = (self.head(), days_ago(age.created), days_ago(age.idle));
        let mut text = format!(
            "{head}, dsorg: {organization}, recfm: {recfm}, lrecl: {lrecl}, blksize: {blksize}, \
             created: {created}, referenced: {referenced}"
        );
        if age.migrated() {
            text += if age.idle < Age::LEVEL_2_AFTER {
                ", migrated: ML1"
            } else {
                ", migrated: ML2"
            };
        }
        if !self.extents.is_empty() {
            let extent = |&(first, size): &(u32, u32)| {
                format!(
                    "{{ start: {}, tracks: {} }}",
                    first * TRACKS_A_CYLINDER,
                    size * TRACKS_A_CYLINDER
                )
            };
            text += &format!(
                ", extents: [{}]",
                self.extents
                    .iter()
                    .map(extent)
                    .collect::<Vec<_>>()
                    .join(", ")
            );
        }
        text
    }

    pub fn cluster(&self, kind: &str, rls: bool, created: Date) -> String {
        format!(
            "{}, kind: {kind}, created: {created}{}",
            self.head(),
            if rls { ", log: UNDO" } else { "" }
        )
    }
}
