//! The CATALOG and LOCATE macros. They read and change the catalog, and never look at a volume.

mod error;
pub mod listing;
mod locate;
mod update;
pub mod volume_list;

pub use error::{CatalogError, Registers};
pub use locate::locate;
pub use update::{NewEntry, Ttr, catalog, recatalog, uncatalog};
