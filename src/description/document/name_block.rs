//! The record of what a CICS region remembers of a data set.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::cics_file::read_recovery;
use super::defaults::{if_true, unless_default};
use crate::description::opening::StatedBlock;
use crate::model::{
    Backup, CatalogRecovery, Dsname, Log, LogStream, NameBlock, Opened, OpenedBy, OpenedObject,
    Recovery, Sysplex, keywords,
};

keywords! {
    /// What an open found.
    ObjectKind { Base = "BASE", Path = "PATH", Bdam = "BDAM" }
}

/// A data set name block. It replaces the one that the region's files would give.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "NameBlock")]
pub struct NameBlockRecord {
    /// The data set.
    pub dsname: Dsname,
    /// What the region found when it opened the data set. Left out, it is whatever the open files
    /// give.
    opened: Option<ObjectKind>,
    /// True if the region has never opened the data set, whatever the open files give.
    never_opened: Option<bool>,
    /// The base cluster of an opened path.
    base: Option<Dsname>,
    /// Whether the last open was in RLS mode.
    rls: Option<bool>,
    /// The RECOVERY of the first file that opened it for update. Default: NONE.
    recovery: Option<Recovery>,
    /// That file's FWDRECOVLOG.
    forward_log: Option<u8>,
    /// That file's BACKUPTYPE. Default: STATIC.
    backup: Option<Backup>,
    /// Only user-maintained or coupling facility tables have opened it, so its recovery is
    /// undetermined.
    tables_only: Option<bool>,
    /// No file has opened it for update, so none has given it recovery attributes.
    readers_only: Option<bool>,
    /// The recovery attributes that the last open found in the catalog. Default: those that the
    /// catalog has now.
    catalog: Option<CatalogRecoveryRecord>,
    /// SET DSNAME UNAVAILABLE is in force.
    unavailable: Option<bool>,
    /// XFCNREC has let a backout mismatch through.
    mismatch_allowed: Option<bool>,
    /// The region has begun a quiesce that has not finished.
    quiescing: Option<bool>,
}

/// The recovery attributes of a base cluster, as a region remembers them.
#[derive(Debug, Clone, Copy, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "CatalogRecovery")]
struct CatalogRecoveryRecord {
    /// Its LOG, if it had one.
    log: Option<Log>,
    /// Its LOGSTREAMID.
    log_stream: Option<LogStream>,
    /// Whether it was eligible for backup while open. Default: false.
    bwo: Option<bool>,
    /// Whether it had LOGREPLICATE. Default: false.
    replicate: Option<bool>,
}

impl From<CatalogRecoveryRecord> for CatalogRecovery {
    fn from(record: CatalogRecoveryRecord) -> Self {
        Self {
            log: record.log,
            log_stream: record.log_stream,
            bwo: record.bwo.unwrap_or(false),
            replicate: record.replicate.unwrap_or(false),
        }
    }
}

impl From<CatalogRecovery> for CatalogRecoveryRecord {
    fn from(attributes: CatalogRecovery) -> Self {
        Self {
            log: attributes.log,
            log_stream: attributes.log_stream,
            // This is always written, so that the record is never empty.
            bwo: Some(attributes.bwo),
            replicate: if_true(attributes.replicate),
        }
    }
}

impl NameBlockRecord {
    pub fn to_stated_block(&self) -> StatedBlock {
        let block = NameBlock {
            dsname: self.dsname,
            opened: self.read_opened(),
            unavailable: self.unavailable.unwrap_or(false),
            mismatch_allowed: self.mismatch_allowed.unwrap_or(false),
            quiescing: self.quiescing.unwrap_or(false),
        };
        StatedBlock {
            block,
            states_opened: self.opened.is_some() || self.never_opened.unwrap_or(false),
            states_catalog: self.catalog.is_some(),
        }
    }

    fn read_opened(&self) -> Option<Opened> {
        let object = match self.opened? {
            ObjectKind::Base => OpenedObject::Base,
            ObjectKind::Path => OpenedObject::Path { base: self.base },
            ObjectKind::Bdam => OpenedObject::Bdam,
        };
        let by = if self.tables_only.unwrap_or(false) {
            OpenedBy::Tables
        } else if self.readers_only.unwrap_or(false) {
            OpenedBy::Readers
        } else {
            OpenedBy::Updater(read_recovery(self.recovery, self.forward_log, self.backup))
        };
        Some(Opened {
            object,
            rls: self.rls.unwrap_or(false),
            by,
            catalog: self.catalog.map(Into::into).unwrap_or_default(),
        })
    }

    /// The record of a block; `None` if it is just the one that the region's files imply.
    pub fn new(block: &NameBlock, implied: Option<&NameBlock>, sysplex: &Sysplex) -> Option<Self> {
        if implied == Some(block) {
            return None;
        }
        let mut record = Self {
            dsname: block.dsname,
            opened: None,
            never_opened: None,
            base: None,
            rls: None,
            recovery: None,
            forward_log: None,
            backup: None,
            tables_only: None,
            readers_only: None,
            catalog: None,
            unavailable: if_true(block.unavailable),
            mismatch_allowed: if_true(block.mismatch_allowed),
            quiescing: if_true(block.quiescing),
        };
        let implied_opened = implied.and_then(|implied| implied.opened.as_ref());
        if block.opened.as_ref() != implied_opened {
            match &block.opened {
                Some(opened) => record.write_opened(opened, sysplex),
                None => record.never_opened = Some(true),
            }
        }
        Some(record)
    }

    fn write_opened(&mut self, opened: &Opened, sysplex: &Sysplex) {
        match opened.object {
            OpenedObject::Base => self.opened = Some(ObjectKind::Base),
            OpenedObject::Bdam => self.opened = Some(ObjectKind::Bdam),
            OpenedObject::Path { base } => {
                self.opened = Some(ObjectKind::Path);
                self.base = base;
            }
        }
        self.rls = if_true(opened.rls);
        // Without the key `catalog`, loading takes the attributes that the catalog has now.
        if opened.catalog != sysplex.catalog_recovery(&self.dsname) {
            self.catalog = Some(opened.catalog.into());
        }
        match opened.by {
            OpenedBy::Updater(attributes) => {
                self.recovery = unless_default(attributes.recovery, Recovery::None);
                self.forward_log = attributes.forward_log;
                self.backup = unless_default(attributes.backup, Backup::Static);
            }
            OpenedBy::Readers => self.readers_only = Some(true),
            OpenedBy::Tables => self.tables_only = Some(true),
        }
    }
}
