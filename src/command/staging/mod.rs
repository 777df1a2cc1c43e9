//! Staging: faults and time, the lists that show what is wrong and what has been done, and keeping a state.

mod advance;
mod changes;
mod fault;
mod health;
mod log;
mod playback;
mod record;
mod snapshot;
#[cfg(test)]
mod tests;

use std::fmt::Display;

pub use playback::play;
pub use snapshot::check_outside_description;

use super::{Row, RowKind, Spec};

pub const COMMANDS: &[Spec] = &[
    health::HEALTH,
    changes::CHANGES,
    log::LOG,
    fault::FAULT,
    advance::ADVANCE,
    snapshot::SNAPSHOT,
    record::RECORD,
];

pub const ROW_KINDS: &[&RowKind] = &[
    health::FindingRow::KIND,
    changes::ChangeRow::KIND,
    log::LogRow::KIND,
    fault::FaultRow::KIND,
];

/// The items with a blank between them.
fn joined(items: impl IntoIterator<Item = impl Display>) -> String {
    items
        .into_iter()
        .map(|item| item.to_string())
        .collect::<Vec<_>>()
        .join(" ")
}
