//! What lies on each track of a volume, from the reply to MAP.

use crate::command::{Cell, ExtentKind, Links, Reply, Table};
use crate::model::{Extent, Tracks, Volume};
use crate::progress::Progress;
use crate::session::Session;
use crate::tui::calls;

/// The position of an extent's name in a row of the reply to MAP.
const NAME_COLUMN: usize = 0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Usage {
    System,
    Data,
    Free,
}

struct MappedExtent {
    extent: Extent,
    usage: Usage,
}

/// What a cell of the map shows for the tracks that it stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CellKind {
    /// Some of them are the system's own.
    Vtoc,
    Data,
    /// Most hold data, but some are free.
    SmallHole,
    /// At least half of them are free.
    Free,
    /// Cylinder-managed space starts among them.
    EavBoundary,
}

/// An extent, as the line under the map describes it.
pub struct ExtentDetails {
    pub name: String,
    pub tracks: u32,
    pub cylinder: u32,
    pub head: u32,
    pub links: Links,
}

#[derive(Default)]
pub struct TrackMap {
    /// The reply to MAP, which has no rows if the volume is not mapped.
    pub reply: Reply,
    /// One for each row of the reply, in track order.
    extents: Vec<MappedExtent>,
    /// The first track of cylinder-managed space, on an EAV.
    pub eav_boundary: Option<u32>,
    tracks_per_cylinder: Option<u32>,
}

impl TrackMap {
    pub fn of(volume: &Volume, session: &Session) -> Self {
        let reply = calls::map_of(volume.volser).look(session, &Progress::default());
        let extents = match &reply.table {
            Some(table) => (0..table.len()).map(|row| extent_of(table, row)).collect(),
            None => Vec::new(),
        };
        let eav_boundary = if volume.is_eav() {
            volume.track_managed_tracks().map(|tracks| tracks.0)
        } else {
            None
        };
        let geometry = volume.geometry();
        Self {
            reply,
            extents,
            eav_boundary,
            tracks_per_cylinder: geometry.map(|geometry| geometry.tracks_per_cylinder),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.extents.is_empty()
    }

    pub fn tracks(&self) -> u32 {
        self.extents.last().map_or(0, |last| last.extent.end())
    }

    pub fn cylinder_of(&self, track: u32) -> u32 {
        track / self.tracks_per_cylinder.unwrap_or(1)
    }

    /// The position of the extent that holds a track.
    fn position_of(&self, track: u32) -> usize {
        self.extents
            .partition_point(|mapped| mapped.extent.end() <= track)
    }

    pub fn extent_at(&self, track: u32) -> Option<Extent> {
        let mapped = self.extents.get(self.position_of(track))?;
        Some(mapped.extent)
    }

    /// The first track of the extent after the one that holds a track.
    pub fn next_extent_start(&self, track: u32) -> Option<u32> {
        let next = self.extents.get(self.position_of(track) + 1)?;
        Some(next.extent.start)
    }

    /// The first track of the extent before the one that holds a track.
    pub fn previous_extent_start(&self, track: u32) -> Option<u32> {
        let position = self.position_of(track).checked_sub(1)?;
        Some(self.extents[position].extent.start)
    }

    pub fn details_at(&self, track: u32) -> Option<ExtentDetails> {
        let table = self.reply.table.as_ref()?;
        let row = self.position_of(track);
        if row >= table.len() {
            return None;
        }
        Some(ExtentDetails {
            name: table.cell(row, NAME_COLUMN).to_string(),
            tracks: number(table, row, "tracks"),
            cylinder: number(table, row, "cylinder"),
            head: number(table, row, "head"),
            links: table.links(row),
        })
    }

    pub fn kind_of(&self, cell: Extent) -> CellKind {
        if let Some(boundary) = self.eav_boundary
            && (cell.start..cell.end()).contains(&boundary)
        {
            return CellKind::EavBoundary;
        }
        let free = self.tracks_in(cell, Usage::Free);
        if self.tracks_in(cell, Usage::System) > 0 {
            CellKind::Vtoc
        } else if free == 0 {
            CellKind::Data
        } else if free >= self.tracks_in(cell, Usage::Data) {
            CellKind::Free
        } else {
            CellKind::SmallHole
        }
    }

    /// How many tracks of a cell have a usage.
    fn tracks_in(&self, cell: Extent, usage: Usage) -> u32 {
        let mut tracks = 0;
        for mapped in &self.extents[self.position_of(cell.start)..] {
            if mapped.extent.start >= cell.end() {
                break;
            }
            if mapped.usage == usage {
                let start = mapped.extent.start.max(cell.start);
                let end = mapped.extent.end().min(cell.end());
                tracks += end - start;
            }
        }
        tracks
    }
}

fn extent_of(table: &Table, row: usize) -> MappedExtent {
    let kind = table.get(row, "kind").unwrap_or(Cell::Blank);
    let usage = if kind == ExtentKind::Free.into() {
        Usage::Free
    } else if kind == ExtentKind::Data.into() {
        Usage::Data
    } else {
        Usage::System
    };
    let extent = Extent {
        start: number(table, row, "start"),
        tracks: Tracks(number(table, row, "tracks")),
    };
    MappedExtent { extent, usage }
}

fn number(table: &Table, row: usize, key: &str) -> u32 {
    match table.get(row, key) {
        Some(Cell::Number(number)) => number as u32,
        _ => 0,
    }
}
