//! Members: a few for an ordinary library, and very many for the big one.

use std::ops::Range;

use super::age::days_ago;
use super::names;
use super::random::Random;

pub const BIG_LIBRARY: &str = "SCM.ARCHIVE.SOURCE";

/// A file that holds the big library's members with these numbers, each with ISPF's statistics.
pub fn big_library_file(numbers: Range<u32>, random: &mut Random) -> String {
    let mut text = format!("contents:\n  - name: {BIG_LIBRARY}\n    members:\n");
    for number in numbers {
        let name = names::member(number);
        let statistics = statistics(random);
        text += &format!("      - {{ name: {name}, statistics: {statistics} }}\n");
    }
    text
}

/// The field in which an ordinary library tells of its members. As in a site's own description,
/// most leave them unknown.
pub fn members_field(random: &mut Random) -> String {
    if !random.one_in(10) {
        return "members_known: false".into();
    }
    let first = random.in_range(0..=4000);
    let count = random.in_range(1..=8);
    let members: Vec<String> = (first..first + count)
        .map(|number| format!("{{ name: {} }}", names::member(number)))
        .collect();
    format!("members: [{}]", members.join(", "))
}

fn statistics(random: &mut Random) -> String {
    let changed = days_ago(random.in_range(0..=5000));
    let lines = random.in_range(8..=4000);
    let user = random.in_range(1..=60);
    format!("{{ changed: {changed}, lines: {lines}, user: DEV{user:03} }}")
}
