//! What becomes of a data set when its DD is freed.

use super::error::DdError;
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::entries;
use crate::engine::storage::removal::{self, DeleteRequest};
use crate::engine::{availability, lookup, security};
use crate::model::{
    Access, Allocation, Dataset, Disposition, Dsname, Entry, EntryKind, Status, Target, Volser,
};

const NOT_FOR_SMS_OR_VSAM: StorageError =
    StorageError::Forbidden("SMS and VSAM look after their own catalog entries");

/// The disposition of one data set.
#[derive(Debug, Clone, PartialEq)]
pub struct Disposal {
    pub name: Dsname,
    pub disposition: Disposition,
    /// Why it was not carried out. The DD is freed all the same.
    pub omitted: Option<StorageError>,
    /// The generations that left their group when it was cataloged.
    pub rolled_off: Vec<Dsname>,
}

impl Disposal {
    fn new(name: Dsname, disposition: Disposition) -> Self {
        Self {
            name,
            disposition,
            omitted: None,
            rolled_off: Vec::new(),
        }
    }
}

/// Carries out an allocation's disposition, or `overriding` in its place. Returns `None` for an
/// allocation of something other than a data set.
pub fn dispose(
    shared: &mut SharedSystem,
    actor: Actor,
    allocation: &Allocation,
    overriding: Option<Disposition>,
) -> Result<Option<Disposal>, DdError> {
    match allocation.target {
        Target::Temporary { name, .. } => {
            let has_other_dd = !shared.sysplex.holds(&name).is_empty();
            if has_other_dd {
                return Ok(Some(Disposal::new(name, Disposition::Keep)));
            }
            let empty = Entry::new(name, None, None);
            shared.sysplex.edit_space(name, |entry| *entry = empty);
            Ok(Some(Disposal::new(name, Disposition::Delete)))
        }
        Target::Dataset { name, volume, .. } => {
            if overriding == Some(Disposition::Delete) && allocation.status == Some(Status::Shr) {
                return Err(DdError::Dataset(name, StorageError::SharedDelete));
            }
            let given = overriding.or(allocation.normal);
            let mut disposer = Disposer {
                shared,
                actor,
                volume,
                disposal: Disposal::new(name, given.unwrap_or(Disposition::Keep)),
            };
            match disposer.carry_out() {
                Ok(()) => Ok(Some(disposer.disposal)),
                Err(error) => Err(DdError::Dataset(name, error)),
            }
        }
        Target::Dummy | Target::Terminal | Target::Spool(_) | Target::Path(_) => Ok(None),
    }
}

/// The disposition of a permanent data set, while it is carried out.
struct Disposer<'a> {
    shared: &'a mut SharedSystem,
    actor: Actor,
    /// The volume that the DD holds.
    volume: Option<Volser>,
    disposal: Disposal,
}

impl Disposer<'_> {
    fn carry_out(&mut self) -> Result<(), StorageError> {
        let Disposal {
            name, disposition, ..
        } = self.disposal;
        if matches!(disposition, Disposition::Keep | Disposition::Pass) {
            return Ok(());
        }
        // The disposition changes the sysplex, so the entry is borrowed from a copy.
        let sysplex = self.shared.sysplex.clone();
        let entry = sysplex.catalog.get(&name);
        let sysres = self.actor.sysres(&sysplex);
        let dataset = entry.and_then(|entry| entry.dataset(self.volume, sysres));
        // A cluster or a path exists without a data set: its components have the space.
        let is_vsam_entry =
            entry.is_some_and(|entry| entry.cluster().is_some() || entry.kind() == EntryKind::Path);
        if dataset.is_none() && !is_vsam_entry {
            return self.omit(StorageError::not_found(&sysplex, name, self.volume));
        }
        if disposition == Disposition::Delete {
            return self.delete();
        }
        // What is left is CATALOG or UNCATALOG.
        let wants_cataloged = disposition == Disposition::Catalog;
        match (entry, dataset) {
            (Some(entry), Some(dataset)) if !is_sms_or_vsam(dataset) => {
                if wants_cataloged {
                    self.catalog(entry, dataset)
                } else {
                    self.uncatalog(entry, dataset)
                }
            }
            // SMS and VSAM have already cataloged theirs.
            _ if wants_cataloged => Ok(()),
            _ => self.omit(NOT_FOR_SMS_OR_VSAM),
        }
    }

    /// Records why the disposition is not carried out, which is no failure of the FREE.
    fn omit(&mut self, reason: StorageError) -> Result<(), StorageError> {
        self.disposal.omitted = Some(reason);
        Ok(())
    }

    fn delete(&mut self) -> Result<(), StorageError> {
        let request = DeleteRequest {
            volume: self.volume,
            is_disposition: true,
            ..DeleteRequest::default()
        };
        match removal::delete(self.shared, self.actor, self.disposal.name, request) {
            Ok(_) => Ok(()),
            Err(unexpired @ StorageError::Unexpired(_)) => self.omit(unexpired),
            Err(error) => Err(error),
        }
    }

    /// Catalogs the data set. If it is cataloged already, its entry is made anew only if that lacks
    /// a volume onto which the data set has grown.
    fn catalog(&mut self, entry: &Entry, dataset: &Dataset) -> Result<(), StorageError> {
        let sysres = self.actor.sysres(&self.shared.sysplex);
        let volumes = dataset.volumes();
        let is_cataloged = self.is_cataloged(entry, dataset);
        let is_listed = |&volser: &Volser| lookup::catalog_covers(entry, volser, sysres);
        if is_cataloged && (dataset.migrated.is_some() || volumes.iter().all(is_listed)) {
            return Ok(());
        }
        security::check(self.shared, self.actor, &entry.name, Access::Alter)?;
        let sysplex = &mut self.shared.sysplex;
        if is_cataloged {
            return entries::recatalog(sysplex, entry.name, &volumes);
        }
        self.disposal.rolled_off = entries::catalog(sysplex, entry.name, &volumes)?;
        Ok(())
    }

    fn uncatalog(&mut self, entry: &Entry, dataset: &Dataset) -> Result<(), StorageError> {
        if dataset.migrated.is_some() {
            return self.omit(StorageError::Migrated);
        }
        if !self.is_cataloged(entry, dataset) {
            return self.omit(StorageError::Forbidden("the catalog does not lead to it"));
        }
        availability::check_catalog(&self.shared.sysplex, &entry.name)?;
        security::check(self.shared, self.actor, &entry.name, Access::Alter)?;
        entries::uncatalog(&mut self.shared.sysplex, entry.name);
        Ok(())
    }

    fn is_cataloged(&self, entry: &Entry, dataset: &Dataset) -> bool {
        let sysres = self.actor.sysres(&self.shared.sysplex);
        entry.dataset(None, sysres) == Some(dataset)
    }
}

fn is_sms_or_vsam(dataset: &Dataset) -> bool {
    dataset.attributes.is_sms_managed() || dataset.attributes.is_vsam()
}
