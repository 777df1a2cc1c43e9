//! CICS regions: their files, and the facts from which INQUIRE DSNAME derives its answers.

use serde::{Deserialize, Serialize};

use super::{
    Applid, Ddname, Dsname, File, FileRecovery, Keyed, LogStream, SharedMap, Shunted, SystemName,
    UserId,
};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Region {
    pub applid: Applid,
    pub system: Option<SystemName>,
    /// The region's own user id, which names its log streams.
    pub user: Option<UserId>,
    /// The RLS system initialization parameter.
    pub rls: bool,
    /// The XFCNREC exit lets files open in spite of a backout mismatch.
    pub xfcnrec: bool,
    pub files: SharedMap<File>,
    /// One for every data set that a file refers to, or has referred to since the last cold start.
    pub blocks: SharedMap<NameBlock>,
    pub shunted: Vec<Shunted>,
}

/// What a region remembers of a data set: its data set name block.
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
    /// From the file that set the data set's recovery; `None` while only user or CF tables have
    /// opened it.
    pub recovery: Option<FileRecovery>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum OpenedObject {
    Bdam,
    Base,
    Path { base: Option<Dsname> },
}

impl Region {
    pub fn new(applid: Applid) -> Self {
        Self {
            applid,
            system: None,
            user: None,
            rls: false,
            xfcnrec: false,
            files: SharedMap::default(),
            blocks: SharedMap::default(),
            shunted: Vec::new(),
        }
    }

    pub(super) fn has_file_open(&self, name: Ddname) -> bool {
        self.files
            .get(&name)
            .is_some_and(|file| file.open.is_some())
    }

    /// Its open files, in the order in which they were opened.
    pub(super) fn files_in_opening_order(&self) -> Vec<&File> {
        let open_files = self.files.iter().filter(|file| file.open.is_some());
        let mut open_files: Vec<&File> = open_files.collect();
        open_files.sort_by_key(|file| file.open);
        open_files
    }

    /// The place that a file takes in the order of opening if it is opened now.
    pub fn next_place_in_opening_order(&self) -> u32 {
        let last = self.files.iter().filter_map(|file| file.open).max();
        last.unwrap_or(0).saturating_add(1)
    }

    /// What it remembers of its opens of a data set; `None` before the first.
    pub fn opened(&self, dsname: &Dsname) -> Option<&Opened> {
        self.blocks.get(dsname)?.opened.as_ref()
    }

    /// Makes a block for a data set that has none.
    pub fn ensure_block(&mut self, dsname: Dsname) {
        if self.blocks.get(&dsname).is_none() {
            self.blocks.insert(NameBlock::new(dsname));
        }
    }

    /// Changes the block of a data set, which is made if there is none.
    pub fn edit_block(&mut self, dsname: Dsname, edit: impl FnOnce(&mut NameBlock)) {
        let mut block = match self.blocks.get(&dsname) {
            Some(block) => block.clone(),
            None => NameBlock::new(dsname),
        };
        edit(&mut block);
        self.blocks.insert(block);
    }

    /// Remembers that a file was opened against a data set. Opening a path opens its base as well.
    /// `first` says that no other file has the data set open, so that this one sets its recovery.
    pub fn note_open(&mut self, file: &File, dsname: Dsname, object: OpenedObject, first: bool) {
        let asked = file.dataset_recovery();
        let exit_applies = self.xfcnrec && !first && !file.rls && object == OpenedObject::Base;
        self.edit_block(dsname, |block| {
            let in_force = block.opened.as_ref().and_then(|opened| opened.recovery);
            if exit_applies && differ_in_backout(in_force, asked) {
                block.mismatch_allowed = true;
            }
            let recovery = if first {
                asked.or(in_force)
            } else {
                in_force.or(asked)
            };
            block.opened = Some(Opened {
                object,
                rls: file.rls,
                recovery,
            });
        });
        if let OpenedObject::Path { base: Some(base) } = object {
            self.note_open(file, base, OpenedObject::Base, first);
        }
    }

    /// The log stream of a numbered journal, as CICS names it when no model does.
    pub fn journal_stream(&self, journal: u8) -> Option<LogStream> {
        let user = self.user.as_ref().map_or("CICSUSER", UserId::as_str);
        let name = format!("{user}.{}.DFHJ{journal:02}", self.applid);
        name.parse().ok()
    }
}

/// Whether both ask something of a data set's recovery, and only one of them asks for backout.
fn differ_in_backout(in_force: Option<FileRecovery>, asked: Option<FileRecovery>) -> bool {
    if let Some(in_force) = in_force
        && let Some(asked) = asked
    {
        return in_force.backs_out() != asked.backs_out();
    }
    false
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
}

impl Keyed for Region {
    type Key = Applid;

    fn key(&self) -> &Applid {
        &self.applid
    }
}

impl Keyed for NameBlock {
    type Key = Dsname;

    fn key(&self) -> &Dsname {
        &self.dsname
    }
}
