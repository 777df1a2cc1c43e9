//! The data of a sysplex and its invariants. Nothing here reads a file or makes a message.
//!
//! Throughout, `None` means that a fact is unknown or not set, and never stands for zero.

pub mod as_text;
mod attributes;
mod catalog;
mod cluster;
mod contents;
mod dataset;
mod date;
mod device;
mod entry;
mod extent;
mod fault;
mod free_space;
mod job;
mod keyword;
mod names;
mod pattern;
mod region;
mod shared_map;
mod site;
mod sysplex;
mod usage;
mod volume;

pub use attributes::*;
pub use catalog::*;
pub use cluster::*;
pub use contents::*;
pub use dataset::*;
pub use date::*;
pub use device::*;
pub use entry::*;
pub use extent::*;
pub use fault::*;
pub use free_space::*;
pub use job::*;
pub use keyword::*;
pub use names::*;
pub use pattern::*;
pub use region::*;
pub use shared_map::*;
pub use site::*;
pub use sysplex::*;
pub use usage::*;
pub use volume::*;
