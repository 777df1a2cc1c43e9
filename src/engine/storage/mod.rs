//! The changes to data sets and volumes.
//!
//! A function here may fail half way through its work; [`Session::transact`](super::Session::transact) puts the
//! sysplex back.

mod allocation;
mod creation;
mod extension;
mod freeing;
mod generations;
mod members;
mod migration;
mod obstacle;
mod opening;
mod placement;
pub mod reach;
mod removal;
mod renaming;
mod volumes;

pub use allocation::{Allocated, DdRequest, Named, Source, allocate};
pub use creation::{Blueprint, LARGEST_BLOCK, model};
pub use extension::{Abend, Extended, extend};
pub use freeing::{Freed, Selection, free};
pub use generations::generation;
pub use members::{delete_member, rename_member};
pub use migration::{migrate, migration_level, recall, recall_on_command};
pub use obstacle::{Blocked, Obstacle};
pub use removal::{Deletion, delete, uncatalog};
pub use renaming::rename;
pub use volumes::{defragment, vary};
