//! The one table of commands, and of the kinds of row in their lists.

use super::language::Spec;
use super::reply::RowKind;
use super::{
    cics, console, export, history, idcams, lists, logon, services, simulation, storage, tso,
};

/// HELP is given the table here, since the table imports every other file that declares a command.
const HELP: Spec = Spec {
    run: |_, args| tso::help(args, &specs().collect::<Vec<_>>()),
    ..tso::HELP
};

/// Every command. Parsing, completion, forms, help and the docs all derive from this table.
pub fn specs() -> impl Iterator<Item = &'static Spec> + Clone {
    let by_module = [
        services::COMMANDS,
        cics::COMMANDS,
        lists::COMMANDS,
        tso::COMMANDS,
        &[HELP],
        storage::COMMANDS,
        idcams::COMMANDS,
        console::COMMANDS,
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
