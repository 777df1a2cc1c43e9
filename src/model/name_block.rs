//! What a CICS region remembers of a data set. It lasts until REMOVE or a cold start, whatever
//! becomes of the files and of the catalog entry.

use serde::{Deserialize, Serialize};

use super::{Cluster, Dsname, File, FileRecovery, Keyed, Log, LogStream};

/// A data set name block.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct NameBlock {
    pub dsname: Dsname,
    /// Set by the first open; a close leaves it.
    pub opened: Option<Opened>,
    pub unavailable: bool,
    /// XFCNREC let a backout mismatch through.
    pub mismatch_allowed: bool,
    /// This region has begun a quiesce that has not finished.
    pub quiescing: bool,
}

/// What the region's opens of a data set found and asked for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub object: OpenedObject,
    /// Whether the last open was in RLS mode.
    pub rls: bool,
    pub by: OpenedBy,
    /// As of the last open.
    pub catalog: CatalogRecovery,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum OpenedObject {
    Bdam,
    Base,
    Path { base: Option<Dsname> },
}

/// The files that have opened a data set, as far as its recovery depends on them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum OpenedBy {
    /// Only user or coupling facility tables, whose recovery is their own.
    Tables,
    /// No file that can update it.
    Readers,
    /// The first file that opened it for update had these attributes.
    Updater(FileRecovery),
}

/// The recovery attributes in a base cluster's catalog entry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
pub struct CatalogRecovery {
    pub log: Option<Log>,
    pub log_stream: Option<LogStream>,
    pub bwo: bool,
    pub replicate: bool,
}

/// What an open finds in the catalog.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Found {
    pub object: OpenedObject,
    pub catalog: CatalogRecovery,
}

impl NameBlock {
    pub fn new(dsname: Dsname) -> Self {
        Self {
            dsname,
            opened: None,
            unavailable: false,
            mismatch_allowed: false,
            quiescing: false,
        }
    }

    /// What the region found when it opened the data set.
    pub fn object(&self) -> Option<OpenedObject> {
        Some(self.opened.as_ref()?.object)
    }

    pub fn is_bdam(&self) -> bool {
        self.object() == Some(OpenedObject::Bdam)
    }

    /// The base to which it led, if it was opened as a path.
    pub fn path_base(&self) -> Option<Dsname> {
        match self.object()? {
            OpenedObject::Path { base } => base,
            OpenedObject::Base | OpenedObject::Bdam => None,
        }
    }

    /// The attributes that a file definition has given the data set. `None` if the catalog has a
    /// LOG, which overrules definitions.
    pub fn defined_recovery(&self) -> Option<FileRecovery> {
        let opened = self.opened.as_ref()?;
        match opened.by {
            OpenedBy::Updater(attributes) if opened.catalog.log.is_none() => Some(attributes),
            _ => None,
        }
    }

    /// Records that `file` has opened the data set. `has_exit` says that the region's XFCNREC exit
    /// lets a backout mismatch through.
    pub(super) fn note_open(&mut self, file: &File, found: Found, has_exit: bool) {
        let definitions_decide = found.catalog.log.is_none();
        let updates_base = file.writes() && found.object == OpenedObject::Base;
        if has_exit && definitions_decide && updates_base && self.has_backout_mismatch(file) {
            self.mismatch_allowed = true;
        }
        let earlier = match &self.opened {
            // The catalog has lost its LOG since the last open. What files asked for while it
            // overruled them never came into force.
            Some(opened) if opened.catalog.log.is_some() && definitions_decide => OpenedBy::NOBODY,
            Some(opened) => opened.by,
            None => OpenedBy::NOBODY,
        };
        self.opened = Some(Opened {
            object: found.object,
            rls: file.rls,
            by: earlier.after_open_of(file),
            catalog: found.catalog,
        });
    }

    fn has_backout_mismatch(&self, file: &File) -> bool {
        self.defined_recovery()
            .is_some_and(|in_force| in_force.backs_out() != file.recovery.backs_out())
    }
}

impl OpenedBy {
    /// Tables decide nothing of a data set's recovery, so their opens are as good as none.
    const NOBODY: Self = Self::Tables;

    /// What holds once another file has opened the data set too.
    fn after_open_of(self, file: &File) -> Self {
        if matches!(self, Self::Updater(_)) || file.is_detached_table() {
            self
        } else if file.writes() {
            Self::Updater(file.recovery)
        } else {
            Self::Readers
        }
    }
}

impl From<&Cluster> for CatalogRecovery {
    fn from(cluster: &Cluster) -> Self {
        Self {
            log: cluster.log,
            log_stream: cluster.log_stream,
            bwo: cluster.bwo,
            replicate: cluster.replicate,
        }
    }
}

impl Keyed for NameBlock {
    type Key = Dsname;

    fn key(&self) -> &Dsname {
        &self.dsname
    }
}
