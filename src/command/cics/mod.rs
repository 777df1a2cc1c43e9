//! The CICS commands, in the spellings of both CEMT and EXEC CICS.

mod dsnames;
mod explain;
mod files;
mod inquire;
mod regions;
mod response;
mod scope;
mod set_dsname;
mod set_file;
mod settings;
#[cfg(test)]
pub mod tests;

pub(super) use regions::failure;
pub(super) use scope::{REGION, Scope};

use super::{Row, RowKind, Spec};

pub const COMMANDS: &[Spec] = &[
    inquire::INQUIRE_DSNAME,
    files::INQUIRE_FILE,
    regions::INQUIRE_UOWDSNFAIL,
    regions::REGIONS,
    explain::EXPLAIN,
    set_dsname::SET_DSNAME,
    set_file::SET_FILE,
    set_file::DISCARD_FILE,
    regions::COLDSTART,
];

pub const ROW_KINDS: &[&RowKind] = &[
    dsnames::DsnameRow::KIND,
    files::FileRow::KIND,
    regions::ShuntedRow::KIND,
    regions::RegionRow::KIND,
];
