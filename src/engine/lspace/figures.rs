//! The five figures of free space, which every area has in an order of its own.

use crate::model::FreeFigures;

#[derive(Debug, Clone, Copy)]
pub struct Figure {
    pub value: Option<u32>,
    pub meaning: &'static str,
}

#[derive(Debug, Clone, Copy)]
pub struct Figures {
    pub cylinders: Figure,
    /// The free tracks that lie outside the free cylinders.
    pub tracks: Figure,
    pub extents: Figure,
    pub largest_cylinders: Figure,
    pub largest_tracks: Figure,
}

impl Figures {
    pub fn of_volume(free: &FreeFigures) -> Self {
        Self {
            cylinders: Figure {
                value: free.split.map(|split| split.cylinders),
                meaning: "Free cylinders",
            },
            tracks: Figure {
                value: free.split.map(|split| split.tracks.0),
                meaning: "Additional free tracks",
            },
            extents: Figure {
                value: free.extents,
                meaning: "Free extents",
            },
            largest_cylinders: Figure {
                value: free.largest.map(|largest| largest.cylinders),
                meaning: "Largest free extent: cylinders",
            },
            largest_tracks: Figure {
                value: free.largest.map(|largest| largest.tracks.0),
                meaning: "Largest free extent: additional tracks",
            },
        }
    }

    pub fn of_track_managed_space(free: &FreeFigures) -> Self {
        let mut figures = Self::of_volume(free);
        figures.cylinders.meaning = "Track-managed: free cylinders";
        figures.tracks.meaning = "Track-managed: additional free tracks";
        figures.extents.meaning = "Track-managed: free extents";
        figures.largest_cylinders.meaning = "Track-managed: largest extent, cylinders";
        figures.largest_tracks.meaning = "Track-managed: largest extent, additional tracks";
        figures
    }

    pub fn in_message_order(self) -> [Figure; 5] {
        [
            self.cylinders,
            self.tracks,
            self.extents,
            self.largest_cylinders,
            self.largest_tracks,
        ]
    }

    pub fn in_data_area_order(self) -> [Figure; 5] {
        [
            self.extents,
            self.cylinders,
            self.tracks,
            self.largest_cylinders,
            self.largest_tracks,
        ]
    }

    pub fn in_smf_order(self) -> [Figure; 5] {
        [
            self.cylinders,
            self.tracks,
            self.largest_cylinders,
            self.largest_tracks,
            self.extents,
        ]
    }

    pub fn any_is_known(self) -> bool {
        self.in_message_order()
            .iter()
            .any(|figure| figure.value.is_some())
    }
}
