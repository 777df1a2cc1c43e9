//! IDCAMS LISTCAT listings, with ALL, VOLUMES or NAME, from z/OS or MVS 3.8.
//!
//! `listing` goes through the lines. `heading` recognises the one that opens an entry, `items`
//! takes the others apart, and `draft` gathers what they say. `coverage` finds which levels were
//! listed whole. Only `listing` sees lower case.

mod associations;
mod command;
mod coverage;
mod draft;
mod heading;
mod items;
mod labels;
mod listing;
mod particulars;
mod trailer;
mod values;
mod volumes;

pub use self::listing::{evidence, read};
