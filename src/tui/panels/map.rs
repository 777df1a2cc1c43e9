//! One volume: its VTOC summary, and a map of its tracks with a cursor that names what lies beneath.

use std::sync::Arc;

use super::detail::side_by_side;
use crate::command::layout::{Line, Tone, hang, width_of};
use crate::command::{self, Cell, Reply, Table};
use crate::model::{Extent, Tracks};
use crate::progress::Progress;
use crate::tui::canvas::{Canvas, Spot};
use crate::tui::definition::Definition;
use crate::tui::panel::{Context, Motion, Panel, Request, World};
use crate::tui::template::Variables;
use crate::tui::theme::Role;
use crate::wording::counted;
use crate::wording::grouped;

/// The room at the left for each row's first cylinder.
const MARGIN: usize = 10;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Usage {
    System,
    Data,
    Free,
}

pub struct MapPanel {
    definition: Arc<Definition>,
    summary: Reply,
    /// The reply to MAP, which has no rows if the volume is not mapped.
    map: Reply,
    /// The same rows, in track order.
    extents: Vec<(Extent, Usage)>,
    /// The first track of cylinder-managed space, on an EAV.
    boundary: Option<u32>,
    tracks_per_cylinder: u32,
    seen: u64,
    head: Vec<Line>,
    columns: usize,
    /// The tracks that one cell stands for.
    scale: u32,
    /// The track under the cursor.
    cursor: u32,
}

fn number(table: &Table, row: usize, key: &str) -> u32 {
    match table.get(row, key) {
        Some(Cell::Number(number)) => number as u32,
        _ => 0,
    }
}

impl MapPanel {
    pub fn new(definition: Arc<Definition>, summary: Reply, world: &World) -> Self {
        let mut panel = Self {
            definition,
            summary,
            map: Reply::default(),
            extents: Vec::new(),
            boundary: None,
            tracks_per_cylinder: 1,
            seen: 0,
            head: Vec::new(),
            columns: 1,
            scale: 1,
            cursor: 0,
        };
        panel.read_map(world);
        panel
    }

    fn read_map(&mut self, world: &World) {
        let Some(volume) = self
            .summary
            .links
            .volser
            .and_then(|volser| world.session.shared.sysplex.volumes.get(&volser))
        else {
            return;
        };
        self.seen = world.version;
        self.boundary = volume
            .track_managed_tracks()
            .filter(|_| volume.is_eav())
            .map(|tracks| tracks.0);
        self.tracks_per_cylinder = volume
            .geometry()
            .map_or(1, |geometry| geometry.tracks_per_cylinder);
        self.map = command::look_at_line(
            &world.session,
            &format!("MAP '{}'", volume.volser),
            &Progress::default(),
        );
        let extent = |table: &Table, row| {
            let usage = match table
                .get(row, "kind")
                .map(|kind| kind.to_string())
                .as_deref()
            {
                Some("FREE") => Usage::Free,
                Some("DATA") => Usage::Data,
                _ => Usage::System,
            };
            (
                Extent {
                    start: number(table, row, "start"),
                    tracks: Tracks(number(table, row, "tracks")),
                },
                usage,
            )
        };
        self.extents = self
            .map
            .table
            .iter()
            .flat_map(|table| (0..table.len()).map(move |row| extent(table, row)))
            .collect();
    }

    fn tracks(&self) -> u32 {
        self.extents.last().map_or(0, |(extent, _)| extent.end())
    }

    fn extent_at(&self, track: u32) -> usize {
        self.extents
            .partition_point(|(extent, _)| extent.end() <= track)
    }

    /// How a cell looks: by what most of it is, though any hole and any of the system's own tracks will show.
    fn look_of(&self, cell: Extent) -> (&'static str, Role) {
        let inside = self.extents[self.extent_at(cell.start)..]
            .iter()
            .take_while(|(extent, _)| extent.start < cell.end());
        let share = |wanted| -> u32 {
            inside
                .clone()
                .filter(|(_, usage)| *usage == wanted)
                .map(|(extent, _)| extent.end().min(cell.end()) - extent.start.max(cell.start))
                .sum()
        };
        match (share(Usage::System), share(Usage::Data), share(Usage::Free)) {
            _ if self
                .boundary
                .is_some_and(|boundary| (cell.start..cell.end()).contains(&boundary)) =>
            {
                ("┃", Role::Error)
            }
            (1.., _, _) => ("V", Role::Warning),
            (_, _, 0) => ("█", Role::Heading),
            (_, data, free) if free >= data => ("·", Role::Good),
            _ => ("▒", Role::Heading),
        }
    }

    fn draw_map(&self, canvas: &mut Canvas, focused: bool) -> usize {
        let beneath = self
            .extents
            .get(self.extent_at(self.cursor))
            .map(|&(extent, _)| extent)
            .filter(|_| focused);
        let cells = self.tracks().div_ceil(self.scale) as usize;
        for index in 0..cells {
            let cell = Extent::between(
                index as u32 * self.scale,
                ((index as u32 + 1) * self.scale).min(self.tracks()),
            );
            let (x, y) = (MARGIN + index % self.columns, index / self.columns);
            if index % self.columns == 0 {
                canvas.put_right(
                    MARGIN - 1,
                    y,
                    &(cell.start / self.tracks_per_cylinder).to_string(),
                    Role::Dim,
                );
            }
            let (block, role) = self.look_of(cell);
            canvas.put(
                x,
                y,
                block,
                if beneath.is_some_and(|extent| extent.overlaps(cell)) {
                    Role::Key
                } else {
                    role
                },
            );
            canvas.spot(x, y, 1, Spot::Item(index, 0));
            if focused && index == (self.cursor / self.scale) as usize {
                canvas.put(x, y, "+", Role::Active);
                canvas.cursor(x, y);
            }
        }
        cells.div_ceil(self.columns)
    }

    fn draw_legend(&self, canvas: &mut Canvas, y: usize) {
        let kinds = [
            ("V", Role::Warning, "VTOC"),
            ("█", Role::Heading, "data"),
            ("▒", Role::Heading, "small hole"),
            ("·", Role::Good, "free"),
        ];
        let boundary = self.boundary.map(|_| ("┃", Role::Error, "EAV boundary"));
        canvas.put_right(MARGIN - 1, y, "cyl", Role::Dim);
        let x = kinds
            .into_iter()
            .chain(boundary)
            .fold(MARGIN, |x, (block, role, name)| {
                let x = canvas.put(x, y, block, role);
                canvas.put(x + 1, y, name, Role::Dim) + 2
            });
        canvas.put(
            x,
            y,
            &format!("{} trk each", grouped(self.scale.into())),
            Role::Dim,
        );
    }

    fn row_beneath(&self) -> Option<(&Table, usize)> {
        Some((self.map.table.as_ref()?, self.extent_at(self.cursor)))
            .filter(|(table, row)| *row < table.len())
    }
}

impl Panel for MapPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn variables(&self) -> Variables {
        Variables::default().with_links(self.summary.links)
    }

    fn draw(&self, canvas: &mut Canvas, _: &World, focused: bool) {
        self.head
            .iter()
            .zip(1..)
            .for_each(|(line, y)| canvas.put_line(1, y, line));
        let Some((table, row)) = self.row_beneath() else {
            return;
        };
        let (width, height, top) = (canvas.width(), canvas.height(), self.head.len() + 2);
        let y = top + self.draw_map(&mut canvas.part(0, top, width, height), focused);
        self.draw_legend(canvas, y);
        if focused {
            let x = canvas.put(1, y + 1, &table.cell(row, 0).to_string(), Role::Name);
            let (tracks, cylinder, head) = (
                number(table, row, "tracks"),
                number(table, row, "cylinder"),
                number(table, row, "head"),
            );
            canvas.put(
                x + 2,
                y + 1,
                &format!(
                    "{} at cyl {cylinder} hd {head}",
                    counted(tracks as usize, "track")
                ),
                Role::Value,
            );
        } else {
            canvas.put(
                MARGIN,
                y + 1,
                "Press Down, or click, to put the cursor on the map.",
                Role::Dim,
            );
        }
    }

    fn hint(&self, in_body: bool) -> Option<String> {
        in_body.then(|| {
            "Arrows move by cell, Tab by extent. Enter opens the data set. Home leaves.".to_owned()
        })
    }

    fn resize(&mut self, width: usize, height: usize) {
        let (mut bands, mut blocks, mut starts) = (Vec::new(), Vec::new(), vec![0]);
        for block in self
            .summary
            .sections
            .iter()
            .map(|section| section.layout(width))
        {
            let block_width = block.iter().map(width_of).max().unwrap_or(0);
            if starts
                .last()
                .is_some_and(|start| start + block_width + 2 > width)
                && !blocks.is_empty()
            {
                bands.push(side_by_side(
                    std::mem::take(&mut blocks),
                    &starts.split_off(1),
                ));
            }
            starts
                .push(starts.last().unwrap_or(&0) + block_width + if width > 100 { 4 } else { 1 });
            blocks.push(block);
        }
        bands.push(side_by_side(blocks, &starts[1..]));
        self.head = bands.concat();
        for message in self
            .summary
            .messages
            .iter()
            .chain(self.map.messages.iter().filter(|_| self.summary.ok))
        {
            self.head.push(Vec::new());
            hang(
                &mut self.head,
                Vec::new(),
                Tone::Note,
                message,
                width.saturating_sub(2),
            );
        }
        self.columns = width.saturating_sub(MARGIN + 2).max(1);
        let cells = (self.columns * height.saturating_sub(self.head.len() + 4).max(1)) as u32;
        self.scale = self.tracks().div_ceil(cells).max(1);
    }

    fn travel(&mut self, motion: Motion, cx: &mut Context) {
        let (row, here) = (
            self.scale * self.columns as u32,
            self.extent_at(self.cursor),
        );
        let start_of = |extent: Option<usize>| Some(self.extents.get(extent?)?.0.start);
        let target = match (cx.in_body, motion) {
            (false, Motion::Down | Motion::NextField) => Some(self.cursor),
            (false, _) => None,
            (true, Motion::Up) => self.cursor.checked_sub(row),
            (true, Motion::Down) => Some(self.cursor + row),
            (true, Motion::Left) => Some(self.cursor.saturating_sub(self.scale)),
            (true, Motion::Right) => Some(self.cursor + self.scale),
            (true, Motion::NextField) => start_of(Some(here + 1)),
            (true, Motion::PreviousField) => start_of(here.checked_sub(1)),
        };
        cx.in_body = target.is_some() && !self.extents.is_empty();
        self.cursor = target
            .unwrap_or(self.cursor)
            .min(self.tracks().saturating_sub(1));
    }

    fn enter(&mut self, cx: &mut Context) {
        let links = self
            .row_beneath()
            .filter(|_| cx.in_body)
            .map(|(table, row)| table.links(row))
            .unwrap_or_default();
        if let Some((dsname, volser)) = links.dsname.zip(links.volser) {
            cx.run(vec![Request::new(format!(
                "INFO '{dsname}' VOLUME({volser})"
            ))]);
        }
    }

    fn click(&mut self, cell: usize, _: usize, cx: &mut Context) {
        if cx.in_body && cell == (self.cursor / self.scale) as usize {
            return self.enter(cx);
        }
        (self.cursor, cx.in_body) = (cell as u32 * self.scale, true);
    }

    fn refresh(&mut self, world: &World) {
        if self.seen != world.version {
            self.summary = Reply {
                links: self.summary.links,
                ..command::look_at_line(&world.session, &self.summary.command, &Progress::default())
            };
            self.read_map(world);
        }
    }
}
