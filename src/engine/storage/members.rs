//! Changes to the directory of a library.

use super::opening;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::model::{
    Access, Contents, Dataset, Dsname, Member, MemberName, SharedMap, Volser, Wildcard,
};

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

/// Gives a member one more name.
pub fn add_alias(
    shared: &mut SharedSystem,
    actor: Actor,
    library: Dsname,
    volume: Option<Volser>,
    member: MemberName,
    alias: MemberName,
) -> Result<(), StorageError> {
    edit_directory(shared, actor, library, volume, |members| {
        if members.get(&alias).is_some() {
            return Err(StorageError::MemberTaken(alias));
        }
        let named = members.get(&member).ok_or(StorageError::NoMember(member))?;
        let alias_of = Some(named.alias_of.unwrap_or(member));
        members.insert(Member {
            name: alias,
            alias_of,
            statistics: None,
            records: None,
        });
        Ok(())
    })
}

/// Deletes the members that match a pattern, and returns their names.
pub fn delete_members(
    shared: &mut SharedSystem,
    actor: Actor,
    library: Dsname,
    volume: Option<Volser>,
    pattern: &Wildcard,
) -> Result<Vec<MemberName>, StorageError> {
    let mut deleted = Vec::new();
    edit_directory(shared, actor, library, volume, |members| {
        let goes = |member: &Member| {
            pattern.matches(member.name)
                || member.alias_of.is_some_and(|real| pattern.matches(real))
        };
        deleted.extend(members.select_all(goes).iter().map(|member| member.name));
        for name in &deleted {
            members.remove(name);
        }
        Ok(())
    })?;
    Ok(deleted)
}

/// A library's directory. Fails if it is not a library, or if its members are not known.
pub fn directory(dataset: &Dataset) -> Result<&SharedMap<Member>, StorageError> {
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
