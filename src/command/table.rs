//! The one table of commands, and of the kinds of row in their lists.

use super::language::Spec;
use super::reply::RowKind;
use super::{cics, export, history, lists, logon, services, simulation, storage};

/// Every command. Parsing, completion, forms, help and the docs all derive from this table.
pub fn specs() -> impl Iterator<Item = &'static Spec> + Clone {
    let by_module = [
        services::COMMANDS,
        cics::COMMANDS,
        lists::COMMANDS,
        storage::COMMANDS,
        logon::COMMANDS,
        history::COMMANDS,
        simulation::COMMANDS,
        export::COMMANDS,
    ];
    by_module.into_iter().flatten()
}

/// Every kind of row that a list can have.
pub fn row_kinds() -> impl Iterator<Item = &'static RowKind> {
    let by_module = [
        lists::ROW_KINDS,
        services::ROW_KINDS,
        cics::ROW_KINDS,
        history::ROW_KINDS,
        simulation::ROW_KINDS,
    ];
    by_module.into_iter().flatten().copied()
}
