//! LISTCAT: catalog entries in IDCAMS's layout. What is not known is left blank.

mod cluster;
mod command;
mod component;
mod entry;
mod links;
mod lister;
mod non_vsam;
mod page;
mod report;

pub use command::LISTCAT;
