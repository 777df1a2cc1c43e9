//! The commands of IDCAMS, as TSO runs them. DELETE is in `storage`.

mod alter;
mod alterations;
mod bldindex;
mod cluster_operands;
mod define_cluster;
mod define_entries;
mod entry_name;
mod failures;
mod listcat;
mod print;
mod record_operands;
mod report_file;
mod repro;
mod shcds;
#[cfg(test)]
mod tests;

use super::language::Spec;

pub const COMMANDS: &[Spec] = &[
    listcat::LISTCAT,
    print::PRINT,
    shcds::SHCDS_LISTDS,
    define_cluster::DEFINE_CLUSTER,
    define_cluster::DEFINE_AIX,
    define_entries::DEFINE_PATH,
    define_entries::DEFINE_GDG,
    define_entries::DEFINE_ALIAS,
    define_entries::DEFINE_NONVSAM,
    alter::ALTER,
    repro::REPRO,
    bldindex::BLDINDEX,
    bldindex::VERIFY,
];
