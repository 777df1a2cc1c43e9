//! One data set or cluster: its volume and size, and its fields in a description.

use super::age::Age;
use super::formats::{Format, Organization};
use super::random::Random;
use super::volumes::{CylinderExtent, TRACKS_A_CYLINDER, Volume, round_down};
use crate::model::{Date, Geometry, Log, VsamKind};

/// The size of a data set that is given no whole cylinder.
const FEW_TRACKS: u32 = 10;
const PRIMARY_TO_SECONDARY_RATIO: u32 = 5;

/// A name with its volume and size.
pub struct Dataset {
    name: String,
    volser: String,
    /// What its storage class is called after `SC`; `None` unless it is SMS-managed.
    group: Option<&'static str>,
    /// Zero for a data set of a few tracks.
    primary_cylinders: u32,
    secondary_cylinders: u32,
    /// Empty unless it has grown. The loader finds a place for a data set without extents.
    extents: Vec<CylinderExtent>,
}

impl Dataset {
    pub fn new(name: String, volume: &Volume, cylinders: u32) -> Self {
        Self {
            name,
            volser: volume.volser.clone(),
            group: volume.group,
            primary_cylinders: cylinders,
            secondary_cylinders: round_down(cylinders / PRIMARY_TO_SECONDARY_RATIO).max(1),
            extents: Vec::new(),
        }
    }

    pub fn is_sms_managed(&self) -> bool {
        self.group.is_some()
    }

    /// Turns some of the primary into secondary extents, with holes between them, if there is room.
    pub fn grow(&mut self, volume: &mut Volume, entries_to_come: u32, random: &mut Random) {
        let secondaries = random.in_range(1..=3);
        let in_secondaries = secondaries * self.secondary_cylinders;
        let primary = round_down(self.primary_cylinders.saturating_sub(in_secondaries));
        if primary == 0 {
            return;
        }
        let mut sizes = vec![self.secondary_cylinders; secondaries as usize];
        sizes.insert(0, primary);
        if let Some(extents) = volume.scatter(&sizes, entries_to_come, random) {
            self.primary_cylinders = primary;
            self.extents = extents;
        }
    }

    fn has_grown(&self) -> bool {
        !self.extents.is_empty()
    }

    fn tracks(&self) -> u32 {
        let secondaries = self.extents.len().saturating_sub(1) as u32;
        let cylinders = self.primary_cylinders + secondaries * self.secondary_cylinders;
        FEW_TRACKS.max(cylinders * TRACKS_A_CYLINDER)
    }

    /// Chooses how many tracks hold data. A data set that had to grow is nearly full.
    fn choose_used_tracks(&self, random: &mut Random) -> u32 {
        let least_per_cent = if self.has_grown() { 90 } else { 20 };
        self.tracks() * random.in_range(least_per_cent..=100) / 100
    }

    /// Its keys and values as a non-VSAM data set.
    pub fn non_vsam_fields(&self, format: Format, age: Age, random: &mut Random) -> String {
        let Format {
            organization,
            recfm,
            lrecl,
            blksize,
        } = format;
        let common = self.common_fields();
        let dsorg_and_use = organization_fields(organization, self.choose_used_tracks(random));
        let created = age.created();
        let referenced = age.referenced();
        let mut fields = format!(
            "{common}, {dsorg_and_use}, recfm: {recfm}, lrecl: {lrecl}, blksize: {blksize}, \
             created: {created}, referenced: {referenced}"
        );
        if let Some(level) = age.migration() {
            fields += &format!(", migrated: {level}");
        }
        if self.has_grown() {
            let extents: Vec<String> = self.extents.iter().map(extent_in_tracks).collect();
            fields += &format!(", extents: [{}]", extents.join(", "));
        }
        fields
    }

    /// Its keys and values as a cluster.
    pub fn cluster_fields(&self, kind: VsamKind, log: Option<Log>, created: Date) -> String {
        let mut fields = format!("{}, kind: {kind}, created: {created}", self.common_fields());
        if let Some(log) = log {
            fields += &format!(", log: {log}");
        }
        fields
    }

    /// The keys and values that non-VSAM data sets and clusters have in common.
    fn common_fields(&self) -> String {
        let space = match self.primary_cylinders {
            0 => space("TRK", FEW_TRACKS, FEW_TRACKS / 2),
            cylinders => space("CYL", cylinders, self.secondary_cylinders),
        };
        let mut fields = format!(
            "name: {}, volume: {}, space: {space}",
            self.name, self.volser
        );
        if let Some(group) = self.group {
            fields += &format!(", storage_class: SC{group}");
        }
        fields
    }
}

fn space(unit: &str, primary: u32, secondary: u32) -> String {
    format!("{{ unit: {unit}, primary: {primary}, secondary: {secondary} }}")
}

/// The organization, and the space in use as that organization counts it.
fn organization_fields(organization: Organization, used_tracks: u32) -> String {
    match organization {
        Organization::Sequential => format!("dsorg: PS, used_tracks: {used_tracks}"),
        Organization::Pds => format!("dsorg: PO, directory_blocks: 45, used_tracks: {used_tracks}"),
        Organization::Pdse => {
            let used_pages = used_tracks * Geometry::D3390.pages_per_track();
            format!("dsorg: PO, dsntype: LIBRARY, used_pages: {used_pages}")
        }
    }
}

fn extent_in_tracks(extent: &CylinderExtent) -> String {
    let start = extent.first * TRACKS_A_CYLINDER;
    let tracks = extent.cylinders * TRACKS_A_CYLINDER;
    format!("{{ start: {start}, tracks: {tracks} }}")
}
