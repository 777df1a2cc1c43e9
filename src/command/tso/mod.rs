//! The commands of TSO that report, or that set up a session. ALLOCATE and the other changes are in
//! `storage`.

mod attrib;
mod help;
mod history;
mod listalc;
mod listds;
mod listds_entry;
mod members;
mod profile;
#[cfg(test)]
mod tests;
mod time;

pub use help::{HELP, help};
pub use listalc::{LISTALC, is_listalc_keyword, is_status_keyword, listalc_status};

use super::language::Spec;

pub const COMMANDS: &[Spec] = &[
    LISTALC,
    listds::LISTDS,
    time::TIME,
    profile::PROFILE,
    attrib::ATTRIB,
];
