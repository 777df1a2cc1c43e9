//! Reading records.

use std::sync::Arc;

use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::inspect;
use crate::engine::lookup::{self, DatasetRef};
use crate::engine::shared::SharedSystem;
use crate::engine::storage::{members, opening};
use crate::model::{Access, Attributes, Contents, Dataset, Dsorg, MemberName, Records, Volser};

pub struct Read {
    /// `None` if they are not known, which is not the same as empty.
    pub records: Option<Arc<Records>>,
    pub attributes: Arc<Attributes>,
}

/// Opens a data set or member for input, which moves its reference date. `volume` is the one that
/// its DD holds.
pub fn read_records(
    shared: &mut SharedSystem,
    actor: Actor,
    source: DatasetRef,
    volume: Option<Volser>,
) -> Result<Read, StorageError> {
    let name = lookup::absolute_name(&shared.sysplex, source)?;
    let id = opening::open(shared, actor, name, volume, Access::Read)?;
    let sysplex = &mut shared.sysplex;
    let dataset = id.get(sysplex)?;
    let records = match source.member {
        Some(member) => read_member(dataset, member)?,
        None => {
            check_sequential(dataset)?;
            sequential_records(dataset)
        }
    };
    let attributes = Arc::clone(&dataset.attributes);
    let today = sysplex.site.today();
    id.edit(sysplex, |dataset| dataset.note_read(today));
    Ok(Read {
        records,
        attributes,
    })
}

fn read_member(dataset: &Dataset, name: MemberName) -> Result<Option<Arc<Records>>, StorageError> {
    if dataset.attributes.is_library() && dataset.contents == Contents::Unknown {
        return Ok(None);
    }
    let directory = members::directory(dataset)?;
    let member = directory.get(&name).ok_or(StorageError::NoMember(name))?;
    Ok(inspect::member_records(directory, member).cloned())
}

pub(super) fn sequential_records(dataset: &Dataset) -> Option<Arc<Records>> {
    match &dataset.contents {
        Contents::Records(records) => Some(Arc::clone(records)),
        Contents::Members(_) | Contents::Unknown => None,
    }
}

/// Fails if a data set is known not to be sequential.
pub(super) fn check_sequential(dataset: &Dataset) -> Result<(), StorageError> {
    if dataset.attributes.is_library() {
        let rule = "it is a library; name one of its members";
        return Err(StorageError::Forbidden(rule));
    }
    if !dataset.attributes.dsorg.is_none_or(Dsorg::is_sequential) {
        let rule = "only sequential data sets and members are read and written here";
        return Err(StorageError::Forbidden(rule));
    }
    Ok(())
}
