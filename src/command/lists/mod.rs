//! The commands that only look. Each feeds a panel, and none recalls a data set, touches a date or
//! writes a record. Their rules are in `engine::inspect`.

mod allocations;
mod browse;
mod concatenations;
mod dataset_rows;
mod dslist;
mod failure;
mod glossary;
mod groups;
mod health;
mod holders;
mod info;
mod jobs;
mod locations;
mod map;
mod members;
mod notes;
mod operands;
mod relatives;
mod search;
mod srchfor;
#[cfg(test)]
mod tests;
mod usage;
mod values;
mod volumes;
mod vtoc;

use crate::command::language::Spec;
use crate::command::reply::{Row, RowKind};
use crate::engine::inspect;

pub use glossary::GlossaryTerm;
pub use map::ExtentKind;
pub use srchfor::{can_search_rows, search_rows};

pub const COMMANDS: &[Spec] = &[
    dslist::DSLIST,
    usage::USAGE,
    info::INFO,
    members::MEMBERS,
    browse::BROWSE,
    relatives::RELATIVES,
    locations::LOCATIONS,
    volumes::VOLUMES,
    groups::GROUPS,
    vtoc::VTOC,
    map::MAP,
    allocations::DDLIST,
    jobs::JOBS,
    holders::HOLDERS,
    concatenations::WHICH,
    concatenations::DUPLICATES,
    search::SEARCH,
    srchfor::SRCHFOR,
    srchfor::MEMBER,
    health::HEALTH,
    glossary::GLOSSARY,
];

pub const ROW_KINDS: &[&RowKind] = &[
    inspect::ListedDataset::KIND,
    members::MemberRow::KIND,
    browse::RecordRow::KIND,
    inspect::Relative::KIND,
    inspect::Location::KIND,
    inspect::ListedVolume::KIND,
    inspect::GroupTotals::KIND,
    inspect::MappedExtent::KIND,
    inspect::ListedAllocation::KIND,
    inspect::DdRecord::KIND,
    inspect::ListedJob::KIND,
    inspect::Holder::KIND,
    inspect::MemberCopy::KIND,
    inspect::Named::KIND,
    health::FindingRow::KIND,
    usage::UsageRow::KIND,
    srchfor::MatchRow::KIND,
    inspect::MemberHit::KIND,
    GlossaryTerm::KIND,
];
