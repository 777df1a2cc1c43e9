//! The list that MEMBERS adds to LISTALC and LISTDS.

use std::collections::BTreeMap;

use crate::engine::{Actor, inspect};
use crate::model::{Dataset, Dsname, MemberName, Sysplex};

/// Each member with its aliases, and then the aliases whose member is gone. Anything but a library
/// has no lines.
pub fn member_lines(
    sysplex: &Sysplex,
    actor: Actor,
    name: &Dsname,
    library: &Dataset,
) -> Vec<String> {
    if !library.attributes.is_library() {
        return Vec::new();
    }
    let directory = match library.contents.members() {
        Some(directory) if inspect::may_read(sysplex, actor, name) => directory,
        _ => return vec!["IKJ58501I MEMBERS NOT AVAILABLE+".to_owned()],
    };
    let mut aliases: BTreeMap<MemberName, Vec<&str>> = BTreeMap::new();
    for member in directory.iter() {
        if let Some(real) = member.alias_of {
            aliases.entry(real).or_default().push(member.name.as_str());
        }
    }
    let mut lines = vec!["--MEMBERS--".to_owned()];
    for member in directory.iter().filter(|member| member.alias_of.is_none()) {
        let line = match aliases.remove(&member.name) {
            Some(names) => format!("  {:10}ALIAS({})", member.name, names.join(",")),
            None => format!("  {}", member.name),
        };
        lines.push(line);
    }
    if !aliases.is_empty() {
        lines.push("THE FOLLOWING ALIAS NAMES EXIST WITHOUT TRUE NAMES".to_owned());
        for names in aliases.values() {
            lines.push(format!("ALIAS({})", names.join(",")));
        }
    }
    lines
}
