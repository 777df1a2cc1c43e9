//! The members and the records of a data set, for those who may read it.

use std::sync::Arc;

use super::error::InspectError;
use super::find::{self, DatasetQuery};
use crate::engine::actor::Actor;
use crate::engine::lookup::DatasetRef;
use crate::engine::{security, vsam};
use crate::model::{
    Access, Contents, Dataset, Dsname, Member, MemberName, Records, Selection, SharedMap, Sysplex,
    Volser, Wildcard,
};

/// The longest record that a data set of fixed-length records can have.
const LONGEST_FIXED_RECORD: u32 = 32_760;

/// A data set that is at hand, and that the actor may read.
#[derive(Debug, Clone, Copy)]
pub struct Readable<'a> {
    /// Its real name, whatever alias or relative generation led to it.
    pub name: Dsname,
    /// The volume that the query named.
    pub volume: Option<Volser>,
    dataset: &'a Dataset,
}

/// The data set that a query leads to, if RACF would let the actor read it. A refusal is not
/// audited.
pub fn readable(
    sysplex: &Sysplex,
    actor: Actor,
    query: DatasetQuery,
) -> Result<Readable<'_>, InspectError> {
    let asked = find::absolute_name(sysplex, query.name)?;
    let found = find::by_name(sysplex, actor, asked, query.volume)?;
    let dataset = find::available_dataset(sysplex, found, query.volume)?;
    let name = found.entry.name;
    if let Some(user_id) = actor.user
        && !may_read(sysplex, actor, &name)
    {
        return Err(InspectError::NoReadAccess(name, user_id));
    }
    Ok(Readable {
        name,
        volume: query.volume,
        dataset,
    })
}

/// The records that a program would read through a cluster or a path, in their order. `None` if the
/// query leads to something else, or they are not known.
pub fn cluster_records(
    sysplex: &Sysplex,
    actor: Actor,
    query: DatasetQuery,
) -> Result<Option<Records>, InspectError> {
    let catalog = &sysplex.catalog;
    let Some(entry) = catalog
        .cataloged(&query.name.dsname)
        .filter(|_| query.name.member.is_none())
    else {
        return Ok(None);
    };
    let data = vsam::readable_cluster(catalog, entry).and_then(|owner| owner.cluster()?.data);
    let (Some(dsname), Some((_, records))) = (data, vsam::placed_records(catalog, entry)) else {
        return Ok(None);
    };
    let of_data = DatasetQuery {
        name: DatasetRef {
            dsname,
            ..query.name
        },
        ..query
    };
    readable(sysplex, actor, of_data)?;
    Ok(Some(Records::Ebcdic(
        records.into_iter().map(|record| record.bytes).collect(),
    )))
}

/// An actor whose user is not known may read everything.
pub fn may_read(sysplex: &Sysplex, actor: Actor, name: &Dsname) -> bool {
    let Some(user_id) = actor.user else {
        return true;
    };
    security::access(sysplex, &sysplex.site.user(user_id), name) >= Access::Read
}

impl<'a> Readable<'a> {
    /// Whether it is read by member, and has no records of its own.
    pub fn is_read_by_member(self) -> bool {
        let has_records = matches!(self.dataset.contents, Contents::Records(_));
        self.dataset.attributes.is_library() && !has_records
    }

    /// The members that match a pattern, or all of them, in name order.
    pub fn members(self, pattern: Option<&Wildcard>) -> Result<Selection<Member>, InspectError> {
        let directory = self.directory()?;
        Ok(match pattern {
            Some(pattern) => directory.select_all(|member| pattern.matches(member.name)),
            None => directory.select_all(|_| true),
        })
    }

    /// The records of one of its members or, without one, its own.
    pub fn records(self, member: Option<MemberName>) -> Result<&'a Arc<Records>, InspectError> {
        let records = match member {
            Some(name) => {
                let directory = self.directory()?;
                let Some(found) = directory.get(&name) else {
                    return Err(InspectError::NoMember(self.name, name));
                };
                member_records(directory, found)
            }
            None => self.own_records(),
        };
        records.ok_or(InspectError::RecordsUnknown(self.name, member))
    }

    /// The length of every record, if they are of fixed length. An LRECL that is longer than z/OS
    /// allows counts as the longest that it does allow.
    pub fn fixed_record_length(self) -> Option<u32> {
        let length = self.dataset.attributes.fixed_length()?;
        Some(length.min(LONGEST_FIXED_RECORD))
    }

    fn own_records(self) -> Option<&'a Arc<Records>> {
        match &self.dataset.contents {
            Contents::Records(records) => Some(records),
            Contents::Members(_) | Contents::Unknown => None,
        }
    }

    fn directory(self) -> Result<&'a SharedMap<Member>, InspectError> {
        if let Some(directory) = self.dataset.contents.members() {
            return Ok(directory);
        }
        let attributes = &self.dataset.attributes;
        if let Some(dsorg) = attributes.dsorg
            && !attributes.is_library()
        {
            return Err(InspectError::NotLibrary(self.name, dsorg));
        }
        Err(InspectError::MembersUnknown(self.name))
    }
}

/// A member's size as its statistics give it, or else as counted.
pub fn line_count(member: &Member) -> Option<usize> {
    if let Some(statistics) = member.statistics
        && let Some(lines) = statistics.lines
    {
        return Some(lines as usize);
    }
    member.records.as_deref().map(Records::count)
}

/// A member's own records, or those of the member for which it is an alias.
pub fn member_records<'a>(
    directory: &'a SharedMap<Member>,
    member: &'a Member,
) -> Option<&'a Arc<Records>> {
    if let Some(records) = &member.records {
        return Some(records);
    }
    let real_member = directory.get(&member.alias_of?)?;
    real_member.records.as_ref()
}
