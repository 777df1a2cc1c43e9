//! The notices that go with a list: why it is empty, and what it ignored or could not follow.

use std::fmt::Display;

use crate::command::reply::Notice;
use crate::engine::DatasetRef;
use crate::engine::inspect::BrokenLink;
use crate::engine::knowledge::UnknownError;
use crate::model::EntryKind;
use crate::wording::joined;

/// A note names no more than this many things.
const MOST_NAMED: usize = 5;

/// For a command that is about a whole data set, and was given a member of it.
pub fn ignored_member(name: DatasetRef) -> Option<Notice> {
    let member = name.member?;
    Some(Notice::new(
        "Member ignored",
        format!(
            "this is about the whole of '{}', not only {member}",
            name.dsname
        ),
    ))
}

pub fn unknown(unknown: &UnknownError) -> Notice {
    Notice::new("Not known", unknown.to_string())
}

pub fn broken_link(link: BrokenLink) -> Notice {
    let name = link.name;
    match link.target {
        Some(target) if link.is_target_unknown => Notice::new(
            "Not followed",
            format!("'{name}' relates to '{target}', which no source covers"),
        ),
        Some(target) => {
            let short = match link.kind {
                EntryKind::Path => "Path leads nowhere",
                _ => "Alias leads nowhere",
            };
            Notice::new(
                short,
                format!("'{name}' relates to '{target}', which is not in the catalog"),
            )
        }
        None => Notice::new(
            "Not followed",
            format!("the source does not say what '{name}' relates to"),
        ),
    }
}

/// The first few of some names, and how many more there are.
pub fn first_few(names: impl ExactSizeIterator<Item = impl Display>) -> String {
    let more = names.len().saturating_sub(MOST_NAMED);
    let named = joined(names.take(MOST_NAMED));
    if more == 0 {
        return named;
    }
    format!("{named} and {more} more")
}
