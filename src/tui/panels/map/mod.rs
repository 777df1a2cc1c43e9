//! One volume: its VTOC summary, and a map of its tracks with a cursor that names what lies
//! beneath.

mod panel;
mod summary;
mod tracks;

pub use panel::MapPanel;
