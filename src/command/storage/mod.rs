//! The commands that change data sets, allocations and volumes.

pub mod abend;
mod allocate;
mod delete;
mod dynalloc;
mod extend;
mod fill;
mod free;
mod hsm;
mod new_dataset;
mod release;
mod rename;
#[cfg(test)]
mod tests;
mod volumes;

pub use free::describe_disposal;
pub use new_dataset::{
    BLKSIZE, DSORG, EXPDT, KEYLEN, LRECL, RECFM, RETPD, read as read_attributes,
};

use super::language::Spec;

pub const COMMANDS: &[Spec] = &[
    allocate::ALLOCATE,
    free::FREE,
    delete::DELETE,
    rename::RENAME,
    extend::EXTEND,
    release::RELEASE,
    fill::FILL,
    hsm::HMIGRATE,
    hsm::HRECALL,
    volumes::VARY,
    volumes::DEFRAG,
];
