//! The changes to data sets and volumes.
//!
//! A function here may fail half way through its work; [`Session::transact`](super::Session::transact) puts the
//! sysplex back.

mod migration;
mod obstacle;
mod placement;
pub mod reach;

pub use migration::{migrate, migration_level, recall, recall_on_command};
pub use obstacle::Obstacle;
