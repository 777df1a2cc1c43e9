//! LISTCAT: catalog entries in IDCAMS's layout. What is not known is left blank.

mod command;
mod component;
mod entry;
mod page;

pub use command::LISTCAT;
