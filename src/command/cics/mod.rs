//! The CICS commands, in the spellings of both CEMT and EXEC CICS.

mod cemt;
mod cvda_operands;
mod dsname_filter;
mod dsnames;
mod events;
mod explain;
mod failures;
mod file_operands;
mod files;
mod filter;
mod inquire;
mod open_failures;
mod reasons;
mod regions;
mod response;
mod scope;
mod services;
mod set_dsname;
mod set_file;
mod shunted;
#[cfg(test)]
pub mod tests;

pub use events::describe_events;
pub use open_failures::{describe_open_error, recovery_words};
pub use scope::{REGION, Scope};
pub use shunted::{shunted_serial, why_shunted};

use super::language::Spec;
use super::reply::{Row, RowKind};

pub const COMMANDS: &[Spec] = &[
    inquire::INQUIRE_DSNAME,
    files::INQUIRE_FILE,
    shunted::INQUIRE_UOWDSNFAIL,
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
    shunted::ShuntedRow::KIND,
    regions::RegionRow::KIND,
];
pub use shunted::INDOUBT_RISK;
