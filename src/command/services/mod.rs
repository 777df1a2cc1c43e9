//! LISTDSI, LISTA, CATALOG and LSPACE, and the commands that show what they leave behind.

mod catalog;
mod dump;
mod lista;
mod listdsi;
mod lspace;
mod smf;
#[cfg(test)]
mod tests;
mod variables;

use super::language::Spec;
use super::reply::{Row, RowKind};

pub const COMMANDS: &[Spec] = &[
    listdsi::LISTDSI,
    lista::LISTA,
    catalog::CATALOG,
    lspace::LSPACE,
    smf::SMF,
    variables::VARS,
    variables::DELSTACK,
];
pub const ROW_KINDS: &[&RowKind] = &[smf::SmfRow::KIND];
