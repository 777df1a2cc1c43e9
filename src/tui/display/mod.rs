//! Drawing: the canvas that panels draw on, its colours, and the forms that a frame can take.

pub mod canvas;
pub mod capabilities;
pub mod colour;
pub mod frame;
pub mod svg;
pub mod theme;
