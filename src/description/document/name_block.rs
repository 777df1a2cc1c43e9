//! The record of what a CICS region remembers of a data set.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::cics_file::read_recovery;
use super::defaults::{if_true, unless_default};
use crate::description::opening::StatedBlock;
use crate::model::{Backup, Dsname, NameBlock, Opened, OpenedObject, Recovery, keywords};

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
    /// The RECOVERY of the file that opened it. Default: NONE.
    recovery: Option<Recovery>,
    /// That file's FWDRECOVLOG.
    forward_log: Option<u8>,
    /// That file's BACKUPTYPE. Default: STATIC.
    backup: Option<Backup>,
    /// Only user-maintained or coupling facility tables have opened it, so its recovery is
    /// undetermined.
    tables_only: Option<bool>,
    /// SET DSNAME UNAVAILABLE is in force.
    unavailable: Option<bool>,
    /// XFCNREC has let a backout mismatch through.
    mismatch_allowed: Option<bool>,
    /// The region has begun a quiesce that has not finished.
    quiescing: Option<bool>,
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
        }
    }

    fn read_opened(&self) -> Option<Opened> {
        let object = match self.opened? {
            ObjectKind::Base => OpenedObject::Base,
            ObjectKind::Path => OpenedObject::Path { base: self.base },
            ObjectKind::Bdam => OpenedObject::Bdam,
        };
        let recovery = if self.tables_only.unwrap_or(false) {
            None
        } else {
            Some(read_recovery(self.recovery, self.forward_log, self.backup))
        };
        Some(Opened {
            object,
            rls: self.rls.unwrap_or(false),
            recovery,
        })
    }

    /// The record of a block; `None` if it is just the one that the region's files imply.
    pub fn new(block: &NameBlock, implied: Option<&NameBlock>) -> Option<Self> {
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
            unavailable: if_true(block.unavailable),
            mismatch_allowed: if_true(block.mismatch_allowed),
            quiescing: if_true(block.quiescing),
        };
        let implied_opened = implied.and_then(|implied| implied.opened.as_ref());
        if block.opened.as_ref() != implied_opened {
            match &block.opened {
                Some(opened) => record.write_opened(opened),
                None => record.never_opened = Some(true),
            }
        }
        Some(record)
    }

    fn write_opened(&mut self, opened: &Opened) {
        match opened.object {
            OpenedObject::Base => self.opened = Some(ObjectKind::Base),
            OpenedObject::Bdam => self.opened = Some(ObjectKind::Bdam),
            OpenedObject::Path { base } => {
                self.opened = Some(ObjectKind::Path);
                self.base = base;
            }
        }
        self.rls = if_true(opened.rls);
        match opened.recovery {
            Some(attributes) => {
                self.recovery = unless_default(attributes.recovery, Recovery::None);
                self.forward_log = attributes.forward_log;
                self.backup = unless_default(attributes.backup, Backup::Static);
            }
            None => self.tables_only = Some(true),
        }
    }
}
