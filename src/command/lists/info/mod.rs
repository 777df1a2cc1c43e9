//! INFO: ISPF's Data Set Information, for every type of entry.

mod cluster;
mod common;
mod dataset;
mod entry;

pub use entry::INFO;
