//! Changes to the directory of a library.

use super::opening;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::model::{Access, Contents, Dataset, Dsname, Member, MemberName, SharedMap, Volser};

/// Deletes a member and its aliases.
pub fn delete_member(
    shared: &mut SharedSystem,
    actor: Actor,
    library: Dsname,
    volume: Option<Volser>,
    member: MemberName,
) -> Result<(), StorageError> {
    edit_directory(shared, actor, library, volume, |members| {
        if members.remove(&member).is_none() {
            return Err(StorageError::NoMember(member));
        }
        for alias in aliases_of(members, member) {
            members.remove(&alias.name);
        }
        Ok(())
    })
}

/// Gives a member another name, which its aliases follow.
pub fn rename_member(
    shared: &mut SharedSystem,
    actor: Actor,
    library: Dsname,
    volume: Option<Volser>,
    old: MemberName,
    new: MemberName,
) -> Result<(), StorageError> {
    edit_directory(shared, actor, library, volume, |members| {
        if members.get(&new).is_some() {
            return Err(StorageError::MemberTaken(new));
        }
        let mut member = members.remove(&old).ok_or(StorageError::NoMember(old))?;
        member.name = new;
        members.insert(member);
        for mut alias in aliases_of(members, old) {
            alias.alias_of = Some(new);
            members.insert(alias);
        }
        Ok(())
    })
}

/// A library's directory. Fails if it is not a library, or if its members are not known.
pub(super) fn directory(dataset: &Dataset) -> Result<&SharedMap<Member>, StorageError> {
    if let Some(members) = dataset.contents.members() {
        return Ok(members);
    }
    if dataset.attributes.is_library() {
        return Err(StorageError::Unknown("members"));
    }
    Err(StorageError::NotALibrary)
}

fn aliases_of(members: &SharedMap<Member>, name: MemberName) -> Vec<Member> {
    // `select_all` runs on all cores, which matters in a library of 250,000 members.
    let aliases = members.select_all(|member| member.alias_of == Some(name));
    aliases.iter().cloned().collect()
}

fn edit_directory(
    shared: &mut SharedSystem,
    actor: Actor,
    library: Dsname,
    volume: Option<Volser>,
    edit: impl FnOnce(&mut SharedMap<Member>) -> Result<(), StorageError>,
) -> Result<(), StorageError> {
    let id = opening::open(shared, actor, library, volume, Access::Update)?;
    let mut members = directory(id.get(&shared.sysplex)?)?.clone();
    edit(&mut members)?;
    let today = shared.sysplex.site.today();
    id.edit(&mut shared.sysplex, |dataset| {
        dataset.note_write(today);
        dataset.contents = Contents::Members(members);
    });
    Ok(())
}
