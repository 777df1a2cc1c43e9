//! Copying records from any kind of data set to any other.

use std::sync::Arc;

use super::endpoint::{Endpoint, Located, Medium};
use super::error::{UtilityError, about};
use super::indexing;
use super::input::{Input, RecordRange, read_input};
use super::load::{ClusterOutput, Merge, Rejection};
use crate::ebcdic;
use crate::engine::actor::Actor;
use crate::engine::enqueue::{self, Need};
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetId};
use crate::engine::shared::SharedSystem;
use crate::engine::storage::block_size::{self, DESCRIPTOR_LENGTH};
use crate::engine::storage::records::{
    MOST_BYTES, WriteMode, WriteRequest, forget_records, write_records,
};
use crate::engine::storage::{extension, opening};
use crate::engine::vsam::{self, Order, PlacedRecord};
use crate::model::{Access, Attributes, Dsname, Entry, Recfm, Sysplex, VsamKind, VsamOption};

#[derive(Debug, Clone)]
pub struct CopyRequest {
    pub from: Endpoint,
    pub to: Endpoint,
    pub range: RecordRange,
    /// A record takes the place of one with its key.
    pub replace: bool,
    /// The output cluster is emptied first.
    pub reuse: bool,
    /// The copying stops at this many rejections.
    pub error_limit: usize,
}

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

pub fn copy(
    shared: &mut SharedSystem,
    actor: Actor,
    request: &CopyRequest,
) -> Result<Copied, UtilityError> {
    let input = read_input(shared, actor, request.from, &request.range)?;
    let output = Output {
        to: request.to,
        replace: request.replace,
        reuse: request.reuse,
        error_limit: request.error_limit,
    };
    output.write(shared, actor, input)
}

/// Writes the lines of a report as a utility does, each after a blank for carriage control.
pub fn write_lines(
    shared: &mut SharedSystem,
    actor: Actor,
    to: Endpoint,
    lines: impl Iterator<Item = String>,
) -> Result<Copied, UtilityError> {
    /// IDCAMS prints 120 characters after the carriage control.
    const PRINT_LRECL: u32 = 125;
    let mut records = Vec::new();
    let mut bytes = 0;
    for (place, line) in (1..).zip(lines) {
        bytes += line.len() + 1;
        // The data set will refuse so much, and need not be given more.
        if bytes > MOST_BYTES + PRINT_LRECL as usize {
            break;
        }
        records.push(PlacedRecord {
            bytes: ebcdic::encode(&format!(" {line}")),
            place,
        });
    }
    let input = Input {
        name: None,
        order: Order::Sequence,
        records,
        unknown: Vec::new(),
        format: Some((Recfm::VBA, PRINT_LRECL)),
    };
    let output = Output {
        to,
        replace: false,
        reuse: false,
        error_limit: 1,
    };
    output.write(shared, actor, input)
}

/// Where records go, and how.
struct Output {
    to: Endpoint,
    replace: bool,
    reuse: bool,
    error_limit: usize,
}

impl Output {
    fn write(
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
        // IDCAMS allocates an output that is given by its name as OLD.
        if matches!(self.to, Endpoint::Dataset(_)) {
            let sphere = lookup::sphere(&shared.sysplex, name);
            enqueue::check(&shared.sysplex, actor.job, &sphere, Need::Exclusive)
                .map_err(about(name))?;
        }
        let id = opening::open(shared, actor, name, located.volume, Access::Update)
            .map_err(about(name))?;
        match located.vsam_entry(&shared.sysplex).cloned() {
            Some(entry) => {
                self.write_cluster(&mut shared.sysplex, actor, &entry, id, input, &mut copied)?
            }
            None => self.write_sequential(shared, actor, located, id, input, &mut copied)?,
        }
        Ok(copied)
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
        let refuse = |rule| UtilityError::Open(entry.name, StorageError::Forbidden(rule));
        let owner = vsam::readable_cluster(&catalog, entry);
        let name = owner.map_or(entry.name, |owner| owner.name);
        let Some(cluster) = owner
            .and_then(Entry::cluster)
            .filter(|cluster| !cluster.alternate_index)
        else {
            return Err(refuse(
                "records are written to a base cluster; BLDINDEX fills an alternate index",
            ));
        };
        if matches!(
            cluster.kind,
            Some(VsamKind::UserCatalog | VsamKind::PageSpace)
        ) {
            return Err(refuse("only the system writes a catalog or a page space"));
        }
        if vsam::data_has(&catalog, cluster, VsamOption::Inhibit) {
            return Err(refuse(
                "updates are inhibited; ALTER with UNINHIBIT allows them",
            ));
        }
        if cluster.kind == Some(VsamKind::Ksds) && cluster.shape.key_length.is_none() {
            return Err(UtilityError::Open(
                name,
                StorageError::Unknown("key length"),
            ));
        }
        let mut old = vsam::stored_records(&catalog, cluster);
        let mut is_load = old.as_ref().is_some_and(Vec::is_empty);
        if self.reuse && !is_load {
            let is_reusable = vsam::data_has(&catalog, cluster, VsamOption::Reuse);
            if !is_reusable || !cluster.alternate_indexes.is_empty() {
                return Err(UtilityError::NotReusable(name));
            }
            old = Some(Vec::new());
            is_load = true;
        }
        if old.is_none() {
            copied.assumed.push(name);
        }

        let mut merge = Merge::new(cluster, old.unwrap_or_default(), self.replace);
        for record in input.records {
            copied.rejections.extend(merge.add(record.bytes).err());
            if copied.rejections.len() >= self.error_limit {
                break;
            }
        }
        let (inserted, updated) = (merge.inserted, merge.updated);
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
        let attributes = Arc::clone(&id.get(&shared.sysplex).map_err(error)?.attributes);
        let mut lines = Vec::new();
        for record in input.records {
            if record.bytes.len() > longest_record(&attributes) {
                copied.rejections.push(Rejection::of_length(&record.bytes));
            } else if attributes.fixed_length().is_some() {
                lines.push(trimmed_text(&record.bytes));
            } else {
                lines.push(ebcdic::decode(&record.bytes));
            }
            if copied.rejections.len() >= self.error_limit {
                break;
            }
        }
        let appends = located.appends && located.name.member.is_none();
        let request = WriteRequest {
            target: located.name,
            volume: located.volume,
            mode: if appends {
                WriteMode::Append
            } else {
                WriteMode::Replace
            },
            records: &lines,
        };
        let written = write_records(shared, actor, request).map_err(error)?;
        copied.written = written.records;
        match written.abend {
            Some(abend) => Err(UtilityError::OutOfSpace(Box::new(abend))),
            None => Ok(()),
        }
    }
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
    let geometry = sysplex.geometry(extension::last_volume(dataset)?);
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
