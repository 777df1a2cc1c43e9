//! The three message areas and the two data areas.

use super::{DataType, Failure, Form};
use crate::engine::area::Area;
use crate::model::{FreeFigures, Tracks, Usage, Volume};

/// One of the five figures of free space.
#[derive(Debug, Clone, Copy)]
pub struct Figure {
    pub value: Option<u32>,
    pub meaning: &'static str,
}

/// Free cylinders, additional tracks, free extents, and the largest extent's cylinders and additional tracks.
pub fn figures(free: &FreeFigures) -> [Figure; 5] {
    [
        (free.split.map(|split| split.cylinders), "Free cylinders"),
        (
            free.split.map(|split| split.tracks.0),
            "Additional free tracks",
        ),
        (free.extents, "Free extents"),
        (
            free.largest.map(|largest| largest.cylinders),
            "Largest free extent: cylinders",
        ),
        (
            free.largest.map(|largest| largest.tracks.0),
            "Largest free extent: additional tracks",
        ),
    ]
    .map(|(value, meaning)| Figure { value, meaning })
}

/// The same, for track-managed space.
pub fn track_managed_figures(free: &FreeFigures) -> [Figure; 5] {
    let mut meanings = [
        "Track-managed: free cylinders",
        "Track-managed: additional free tracks",
        "Track-managed: free extents",
        "Track-managed: largest extent, cylinders",
        "Track-managed: largest extent, additional tracks",
    ]
    .into_iter();
    figures(free).map(|figure| Figure {
        meaning: meanings.next().unwrap_or_default(),
        ..figure
    })
}

/// The area after a request that failed.
pub fn status(form: Form, failure: Failure) -> Area {
    match failure.status().filter(|_| !form.is_data()) {
        Some(text) => Area::default().text("Status", form.length(), text, ""),
        None => Area::default().reserved_to(form.length()),
    }
}

pub fn filled(form: Form, wanted: DataType, volume: &Volume, usage: &Usage) -> Area {
    const EXTENDED: [usize; 5] = [9, 10, 10, 9, 2];
    let message = |widths| {
        digits(
            Area::default().literal("SPACE="),
            figures(&usage.free),
            widths,
        )
    };
    match form {
        Form::Message => message([4; 5]),
        Form::Expanded => message([6; 5]),
        Form::Extended => digits(
            message(EXTENDED).literal(","),
            track_managed_figures(&usage.track_managed),
            EXTENDED,
        ),
        Form::Data => data(wanted, volume, usage),
        Form::ExpandedData => {
            expanded(data(wanted, volume, usage), wanted, volume, usage).reserved_to(form.length())
        }
    }
}

fn digits(area: Area, figures: [Figure; 5], widths: [usize; 5]) -> Area {
    let fields = figures
        .into_iter()
        .zip(widths)
        .zip(["", ",", ",", "/", ","]);
    fields.fold(area, |area, ((figure, width), mark)| {
        area.literal(mark)
            .digits(figure.meaning, width, figure.value, "")
    })
}

impl DataType {
    fn includes(self, part: Self) -> bool {
        self == Self::All || self == part
    }

    /// A figure of some part, or zero if that part is not wanted.
    fn keep(self, part: Self, value: Option<u32>) -> Option<u32> {
        if self.includes(part) { value } else { Some(0) }
    }
}

/// A data area has the count of extents first, where a message has it third.
fn fullwords(area: Area, wanted: DataType, names: [&'static str; 5], figures: [Figure; 5]) -> Area {
    let [cylinders, tracks, extents, largest, largest_tracks] = figures;
    let fields = names
        .into_iter()
        .zip([extents, cylinders, tracks, largest, largest_tracks]);
    fields.fold(area, |area, (name, figure)| {
        area.number(
            name,
            4,
            wanted.keep(DataType::Volume, figure.value),
            figure.meaning,
        )
    })
}

fn data(wanted: DataType, volume: &Volume, usage: &Usage) -> Area {
    let returned = [
        (
            0x80,
            wanted.includes(DataType::Volume)
                && figures(&usage.free)
                    .iter()
                    .any(|figure| figure.value.is_some()),
        ),
        (
            0x40,
            wanted.includes(DataType::Vtoc) && usage.free_dscbs.is_some(),
        ),
        (
            0x20,
            wanted.includes(DataType::Index) && usage.free_index_records.is_some(),
        ),
        (
            0x10,
            wanted.includes(DataType::Fragmentation) && usage.free.fragmentation.is_some(),
        ),
        (0x08, volume.is_eav()),
    ];
    let index_records = usage
        .free_index_records
        .or((usage.indexed == Some(false)).then_some(0));
    let head = Area::default()
        .flags(
            "LSPDRETN",
            &returned,
            "Returned: 80 space, 40 DSCBs, 20 index records, 10 fragmentation; 08 an EAV",
        )
        .flags(
            "LSPDSTAT",
            &[(0xC0, usage.indexed == Some(true))],
            "80 the VTOC has an index, 40 it is active",
        )
        .reserved_to(4);
    fullwords(
        head,
        wanted,
        ["LSPDNEXT", "LSPDTCYL", "LSPDTTRK", "LSPDLCYL", "LSPDLTRK"],
        figures(&usage.free),
    )
    .number(
        "LSPDF0S",
        4,
        wanted.keep(DataType::Vtoc, usage.free_dscbs),
        "Free (format-0) DSCBs",
    )
    .number(
        "LSPDVIRS",
        4,
        wanted.keep(DataType::Index, index_records),
        "Free VTOC index records",
    )
    .number(
        "LSPDFRAG",
        4,
        wanted.keep(DataType::Fragmentation, usage.free.fragmentation),
        "Fragmentation index, 0 to 1000",
    )
}

fn expanded(data: Area, wanted: DataType, volume: &Volume, usage: &Usage) -> Area {
    let names = ["LSPDVNXT", "LSPDVTCL", "LSPDVTTK", "LSPDVLCL", "LSPDVLTK"];
    let fragmentation = wanted.keep(DataType::Fragmentation, usage.track_managed.fragmentation);
    let size =
        |tracks: Option<Tracks>| wanted.keep(DataType::Volume, tracks.map(|tracks| tracks.0));
    fullwords(
        data,
        wanted,
        names,
        track_managed_figures(&usage.track_managed),
    )
    .number(
        "LSPDVFRG",
        4,
        fragmentation,
        "Track-managed: fragmentation index",
    )
    .number("LSPDTRKS", 4, size(usage.tracks), "Tracks on the volume")
    .number(
        "LSPDTRKM",
        4,
        size(volume.track_managed_tracks()),
        "Tracks of track-managed space",
    )
}
