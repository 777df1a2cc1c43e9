//! Hercules images of CKD disks, which are only ever read: the VTOC, extents, members and records.
//!
//! From the bottom up: `header`, `image` and `track` give the blocks of a track; `dscb` and `vtoc`
//! find the data sets; `directory`, `deblock` and `contents` read what those hold; and `mapper`
//! and `volume` make a report of it all.

mod contents;
mod deblock;
mod directory;
mod dscb;
mod header;
mod image;
mod mapper;
mod track;
mod track_map;
mod volume;
mod vtoc;

pub use self::header::is_image;
pub use self::volume::read;
