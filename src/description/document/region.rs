//! The records of a CICS region and its shunted units of work.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::cics_file::FileRecord;
use super::defaults::if_true;
use super::name_block::NameBlockRecord;
use super::scalars::Uow;
use crate::description::opening::{PendingOpens, implied_blocks, open_target};
use crate::description::problems::Reporter;
use crate::model::{
    Applid, Cause, Dsname, File, Reason, Region, Shunted, Sysplex, SystemName, UserId,
};

/// A CICS region. Its job is the one named like its applid, and is made if it is not described.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Region")]
pub struct RegionRecord {
    /// Its applid.
    pub applid: Applid,
    /// The system that it runs on.
    pub system: Option<SystemName>,
    /// Its own user id, which names its log streams.
    user: Option<UserId>,
    /// The RLS system initialization parameter. Default: false.
    rls: Option<bool>,
    /// The XFCNREC exit lets files open in spite of a backout mismatch.
    xfcnrec: Option<bool>,
    /// Its file definitions.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    files: Vec<FileRecord>,
    /// What it remembers of data sets, where that does not follow from its files.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    name_blocks: Vec<NameBlockRecord>,
    /// Units of work that could not finish, and retain locks.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    shunted: Vec<ShuntedRecord>,
}

/// A shunted unit of work.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Shunted")]
struct ShuntedRecord {
    /// Its id.
    uow: Uow,
    /// The data set on which it retains locks.
    dsname: Dsname,
    /// What failed. Default: CONNECTION.
    cause: Option<Cause>,
    /// Why it is shunted. Default: INDOUBT after CONNECTION, else NOTAPPLIC.
    reason: Option<Reason>,
    /// FAULT CLEAR takes it away.
    staged: Option<bool>,
}

/// A region with its files closed, and what is to be done once the catalog is known.
pub struct RegionDraft {
    pub region: Region,
    pub opens: PendingOpens,
}

impl RegionRecord {
    pub fn into_draft(self, reporter: &mut Reporter) -> RegionDraft {
        let mut opens = PendingOpens {
            applid: self.applid,
            origin: reporter.origin(),
            files: Vec::new(),
            blocks: Vec::new(),
        };
        let mut files = Vec::new();
        for (position, record) in reporter.distinct("files", self.files, |file| file.name) {
            record.check(&mut reporter.item("files", position));
            if let Some(to_open) = record.wanted_open(position) {
                opens.files.push(to_open);
            }
            files.push(record.into_closed_file());
        }
        let blocks = reporter.distinct("name_blocks", self.name_blocks, |block| block.dsname);
        for (_, record) in blocks {
            opens.blocks.push(record.to_stated_block());
        }

        let region = Region {
            system: self.system,
            user: self.user,
            rls: self.rls.unwrap_or(false),
            xfcnrec: self.xfcnrec.unwrap_or(false),
            files: files.into_iter().collect(),
            shunted: self.shunted.iter().map(Shunted::from).collect(),
            ..Region::new(self.applid)
        };
        RegionDraft { region, opens }
    }

    /// The record that loads as `region`. It leaves out what follows from the open files.
    pub fn new(region: &Region, sysplex: &Sysplex) -> Self {
        let (mut open_files, closed_files): (Vec<&File>, Vec<&File>) =
            region.files.iter().partition(|file| file.open.is_some());
        // `open` holds a file's place in the order of opening.
        open_files.sort_by_key(|file| file.open);
        let mut files = open_file_records(&open_files, region, sysplex);
        files.extend(closed_files.into_iter().map(FileRecord::from));

        let implied = implied_blocks(sysplex, region, &open_files);
        let name_blocks = region
            .blocks
            .iter()
            .filter_map(|block| NameBlockRecord::new(block, implied.get(&block.dsname), sysplex));
        Self {
            applid: region.applid,
            system: region.system,
            user: region.user,
            rls: if_true(region.rls),
            xfcnrec: if_true(region.xfcnrec),
            files,
            name_blocks: name_blocks.collect(),
            shunted: region.shunted.iter().map(ShuntedRecord::from).collect(),
        }
    }
}

/// The records of the open files, which must be in the order of opening.
///
/// With `open: true` alone, loading numbers the files as they are listed, and leaves closed any
/// whose data set cannot be opened. A record gets `open_order` only where that would be wrong.
fn open_file_records(open_files: &[&File], region: &Region, sysplex: &Sysplex) -> Vec<FileRecord> {
    let mut records = Vec::new();
    for (listed_order, &file) in (1..).zip(open_files) {
        let mut record = FileRecord::from(file);
        record.open = Some(true);
        let actual_order = file.open;
        if actual_order != Some(listed_order) || open_target(sysplex, region, file).is_err() {
            record.open_order = actual_order;
        }
        records.push(record);
    }
    records
}

impl From<&ShuntedRecord> for Shunted {
    fn from(record: &ShuntedRecord) -> Self {
        let cause = record.cause.unwrap_or(Cause::Connection);
        let default_reason = if cause == Cause::Connection {
            Reason::Indoubt
        } else {
            Reason::NotApplic
        };
        Self {
            uow: record.uow.0,
            dsname: record.dsname,
            cause,
            reason: record.reason.unwrap_or(default_reason),
            staged: record.staged.unwrap_or(false),
        }
    }
}

impl From<&Shunted> for ShuntedRecord {
    fn from(shunted: &Shunted) -> Self {
        Self {
            uow: Uow(shunted.uow),
            dsname: shunted.dsname,
            cause: Some(shunted.cause),
            reason: Some(shunted.reason),
            staged: if_true(shunted.staged),
        }
    }
}
