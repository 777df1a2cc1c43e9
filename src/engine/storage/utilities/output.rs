//! Where a utility's records go: into a cluster or a sequential data set, or onto the terminal.

use std::sync::Arc;

use super::endpoint::{Endpoint, Located, Medium};
use super::error::{UtilityError, about};
use super::indexing;
use super::input::Input;
use super::load::ClusterOutput;
use super::merge::Merge;
use super::rejection::Rejection;
use crate::ebcdic;
use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetId};
use crate::engine::shared::SharedSystem;
use crate::engine::storage::block_size::{self, DESCRIPTOR_LENGTH};
use crate::engine::storage::records::{WriteMode, WriteRequest, forget_records, write_records};
use crate::engine::storage::{extension, opening};
use crate::engine::vsam::{self, PlacedRecord};
use crate::model::{
    Access, Attributes, Catalog, Cluster, Dsname, Entry, Recfm, Sysplex, VsamKind, VsamOption,
};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Copied {
    /// The data set that was written, if one was.
    pub output: Option<Dsname>,
    pub written: usize,
    pub rejections: Vec<Rejection>,
    /// The data sets whose contents are not known, and so leave those of the output unknown.
    pub assumed: Vec<Dsname>,
    /// The records, if they went to the terminal or the spool.
    pub printed: Vec<String>,
}

/// Where records go, and how.
pub struct Output {
    pub to: Endpoint,
    pub replace: bool,
    pub reuse: bool,
    pub error_limit: usize,
}

impl Output {
    pub fn write(
        &self,
        shared: &mut SharedSystem,
        actor: Actor,
        input: Input,
    ) -> Result<Copied, UtilityError> {
        let mut copied = Copied {
            written: input.records.len(),
            assumed: input.unknown.clone(),
            ..Copied::default()
        };
        let located = match self.to.medium(&shared.sysplex, actor)? {
            Medium::Datasets(datasets) => datasets[0],
            Medium::Dummy => return Ok(copied),
            Medium::Printed(_) => {
                let records = input.records.iter();
                copied.printed = records.map(|record| trimmed_text(&record.bytes)).collect();
                return Ok(copied);
            }
        };
        let name = located.dsname();
        copied.output = Some(name);
        let id = self.open(shared, actor, located).map_err(about(name))?;
        match located.vsam_entry(&shared.sysplex).cloned() {
            Some(entry) => {
                self.write_cluster(&mut shared.sysplex, actor, &entry, id, input, &mut copied)?
            }
            None => self.write_sequential(shared, actor, located, id, input, &mut copied)?,
        }
        Ok(copied)
    }

    fn open(
        &self,
        shared: &mut SharedSystem,
        actor: Actor,
        located: Located,
    ) -> Result<DatasetId, StorageError> {
        let name = located.dsname();
        // IDCAMS allocates an output that is given by its name as OLD.
        if matches!(self.to, Endpoint::Dataset(_)) {
            let sphere = lookup::sphere(&shared.sysplex, name);
            enqueue::check(&shared.sysplex, actor.job, &sphere, Need::Exclusive)?;
        }
        opening::open(shared, actor, name, located.volume, Access::Update)
    }

    fn write_cluster(
        &self,
        sysplex: &mut Sysplex,
        actor: Actor,
        entry: &Entry,
        data: DatasetId,
        input: Input,
        copied: &mut Copied,
    ) -> Result<(), UtilityError> {
        let catalog = sysplex.catalog.clone();
        let (name, cluster) = writable_cluster(&catalog, entry)?;
        let old = self.kept_records(&catalog, name, cluster)?;
        let is_load = old.as_ref().is_some_and(Vec::is_empty);
        if old.is_none() {
            copied.assumed.push(name);
        }

        let mut merge = Merge::new(cluster, old.unwrap_or_default(), self.replace);
        for record in input.records {
            if let Err(rejection) = merge.add(record.bytes) {
                copied.rejections.push(rejection);
            }
            if copied.rejections.len() >= self.error_limit {
                break;
            }
        }
        let inserted = merge.inserted;
        let updated = merge.updated;
        copied.written = (inserted + updated) as usize;
        let mut output = ClusterOutput {
            sysplex,
            actor,
            name,
            cluster,
            data,
        };
        if copied.assumed.is_empty() {
            output.store(merge.into_records(), !is_load)?;
        } else {
            output.forget_records();
        }
        if is_load {
            return Ok(());
        }
        output.count_changes(inserted, updated);
        indexing::upgrade(sysplex, actor, name)
    }

    /// The records that the new ones join, which with REUSE are none. `None` if they are not known.
    fn kept_records(
        &self,
        catalog: &Catalog,
        name: Dsname,
        cluster: &Cluster,
    ) -> Result<Option<Vec<Vec<u8>>>, UtilityError> {
        let stored = vsam::stored_records(catalog, cluster);
        let is_empty = stored.as_ref().is_some_and(Vec::is_empty);
        if is_empty || !self.reuse {
            return Ok(stored);
        }
        let is_reusable = vsam::data_has(catalog, cluster, VsamOption::Reuse);
        if !is_reusable || !cluster.alternate_indexes.is_empty() {
            return Err(UtilityError::NotReusable(name));
        }
        Ok(Some(Vec::new()))
    }

    fn write_sequential(
        &self,
        shared: &mut SharedSystem,
        actor: Actor,
        located: Located,
        id: DatasetId,
        input: Input,
        copied: &mut Copied,
    ) -> Result<(), UtilityError> {
        let error = about(located.dsname());
        if let Some(format) = input.format {
            give_format(&mut shared.sysplex, id, format).map_err(error)?;
        }
        if !input.unknown.is_empty() {
            return forget_records(&mut shared.sysplex, id, located.name.member).map_err(error);
        }
        let dataset = id.get(&shared.sysplex).map_err(error)?;
        let lines = self.lines_of(&input.records, &dataset.attributes, &mut copied.rejections);
        let mode = if located.appends && located.name.member.is_none() {
            WriteMode::Append
        } else {
            WriteMode::Replace
        };
        let request = WriteRequest {
            target: located.name,
            volume: located.volume,
            mode,
            records: &lines,
        };
        let written = write_records(shared, actor, request).map_err(error)?;
        copied.written = written.records;
        match written.abend {
            Some(abend) => Err(UtilityError::OutOfSpace(Box::new(abend))),
            None => Ok(()),
        }
    }

    /// The text of the records that fit a data set. The others are added to `rejections`.
    fn lines_of(
        &self,
        records: &[PlacedRecord],
        attributes: &Attributes,
        rejections: &mut Vec<Rejection>,
    ) -> Vec<String> {
        let mut lines = Vec::new();
        for record in records {
            if record.bytes.len() > longest_record(attributes) {
                rejections.push(Rejection::of_length(&record.bytes));
            } else if attributes.fixed_length().is_some() {
                lines.push(trimmed_text(&record.bytes));
            } else {
                lines.push(ebcdic::decode(&record.bytes));
            }
            if rejections.len() >= self.error_limit {
                break;
            }
        }
        lines
    }
}

/// The base cluster that is written through an entry, with its own name.
fn writable_cluster<'a>(
    catalog: &'a Catalog,
    entry: &'a Entry,
) -> Result<(Dsname, &'a Cluster), UtilityError> {
    let refuse = |rule| Err(UtilityError::forbidden(entry.name, rule));
    let owner = vsam::readable_cluster(catalog, entry);
    let name = owner.map_or(entry.name, |owner| owner.name);
    let cluster = match owner.and_then(Entry::cluster) {
        Some(cluster) if !cluster.alternate_index => cluster,
        _ => {
            let rule = "records are written to a base cluster; BLDINDEX fills an alternate index";
            return refuse(rule);
        }
    };
    if let Some(VsamKind::UserCatalog | VsamKind::PageSpace) = cluster.kind {
        return refuse("only the system writes a catalog or a page space");
    }
    if vsam::data_has(catalog, cluster, VsamOption::Inhibit) {
        return refuse("updates are inhibited; ALTER with UNINHIBIT allows them");
    }
    if cluster.kind == Some(VsamKind::Ksds) && cluster.shape.key_length.is_none() {
        let error = StorageError::Unknown("key length");
        return Err(UtilityError::Open(name, error));
    }
    Ok((name, cluster))
}

fn trimmed_text(record: &[u8]) -> String {
    ebcdic::decode(record).trim_end_matches(' ').to_owned()
}

fn longest_record(attributes: &Attributes) -> usize {
    let length = match attributes.recfm {
        Some(recfm) if recfm.is_undefined() => attributes.blksize,
        Some(recfm) if recfm.is_variable() => attributes
            .lrecl
            .map(|lrecl| lrecl.saturating_sub(DESCRIPTOR_LENGTH)),
        _ => attributes.lrecl,
    };
    length.map_or(usize::MAX, |length| length as usize)
}

/// Gives a data set that has never been opened the record format and length that it lacks.
fn give_format(
    sysplex: &mut Sysplex,
    id: DatasetId,
    (recfm, lrecl): (Recfm, u32),
) -> Result<(), StorageError> {
    let dataset = id.get(sysplex)?;
    if !dataset.attributes.never_referenced {
        return Ok(());
    }
    let volser = extension::last_volume(dataset)?;
    let geometry = sysplex.geometry(volser);
    id.edit(sysplex, |dataset| {
        let attributes = Arc::make_mut(&mut dataset.attributes);
        attributes.recfm.get_or_insert(recfm);
        attributes.lrecl.get_or_insert(lrecl);
        if attributes.blksize.is_none() {
            attributes.blksize = block_size::system_determined(attributes, geometry);
        }
    });
    Ok(())
}
