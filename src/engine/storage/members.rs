//! Changes to the directory of a library.

use super::{Obstacle, opening};
use crate::engine::Session;
use crate::model::{Contents, Dsname, Member, MemberName, SharedMap, Volser};

/// Deletes a member and its aliases.
pub fn delete_member(
    session: &mut Session,
    library: Dsname,
    volume: Option<Volser>,
    member: MemberName,
) -> Result<(), Obstacle> {
    edit_directory(session, library, volume, |members| {
        members.remove(&member).ok_or(Obstacle::NoMember(member))?;
        aliases(members, member)
            .iter()
            .for_each(|alias| drop(members.remove(&alias.name)));
        Ok(())
    })
}

/// Gives a member another name, which its aliases follow.
pub fn rename_member(
    session: &mut Session,
    library: Dsname,
    volume: Option<Volser>,
    old: MemberName,
    new: MemberName,
) -> Result<(), Obstacle> {
    edit_directory(session, library, volume, |members| {
        if members.get(&new).is_some() {
            return Err(Obstacle::MemberTaken(new));
        }
        let member = members.remove(&old).ok_or(Obstacle::NoMember(old))?;
        members.insert(Member {
            name: new,
            ..member
        });
        for alias in aliases(members, old) {
            members.insert(Member {
                alias_of: Some(new),
                ..alias
            });
        }
        Ok(())
    })
}

fn aliases(members: &SharedMap<Member>, of: MemberName) -> Vec<Member> {
    let aliases = members.select(|_| false, |_| false, |member| member.alias_of == Some(of));
    (0..aliases.len())
        .filter_map(|position| aliases.get(position))
        .cloned()
        .collect()
}

fn edit_directory(
    session: &mut Session,
    library: Dsname,
    volume: Option<Volser>,
    edit: impl FnOnce(&mut SharedMap<Member>) -> Result<(), Obstacle>,
) -> Result<(), Obstacle> {
    let (name, position) = opening::open_for_update(session, library, volume)?;
    session.sysplex.catalog.edit(name, |entry| {
        let dataset = &mut entry.datasets[position];
        match &mut dataset.contents {
            Contents::Members(members) => edit(members),
            _ if dataset.attributes.is_library() => Err(Obstacle::Unknown("members")),
            _ => Err(Obstacle::Forbidden(
                "it is not a library, so it has no members",
            )),
        }
    })
}
