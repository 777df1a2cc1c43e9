//! A CICS region: its files, what it remembers of their data sets, and its shunted work.

use serde::{Deserialize, Serialize};

use super::{
    Applid, Ddname, Dsname, File, Found, Keyed, LogStream, NameBlock, Opened, OpenedObject,
    SharedMap, Shunted, SystemName, UserId,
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
        let is_open = |file: &&File| file.open.is_some();
        let mut open_files: Vec<&File> = self.files.iter().filter(is_open).collect();
        // `open` holds a file's place in that order.
        open_files.sort_by_key(|file| file.open);
        open_files
    }

    /// The place that a file takes in the order of opening if it is opened now.
    pub fn next_place_in_opening_order(&self) -> u32 {
        let places_taken = self.files.iter().filter_map(|file| file.open);
        places_taken.max().unwrap_or(0).saturating_add(1)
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
    pub fn note_open(&mut self, file: &File, dsname: Dsname, found: Found) {
        let has_exit = self.xfcnrec;
        self.edit_block(dsname, |block| block.note_open(file, found, has_exit));
        if let OpenedObject::Path { base: Some(base) } = found.object {
            let found_base = Found {
                object: OpenedObject::Base,
                ..found
            };
            self.note_open(file, base, found_base);
        }
    }

    /// Closes the files that are open in RLS mode, as the loss of the RLS server does, and returns
    /// their names. They stay enabled.
    pub fn close_rls_files(&mut self) -> Vec<Ddname> {
        let mut names = Vec::new();
        for file in self.files.clone().iter() {
            if file.rls && file.open.is_some() {
                let mut closed = file.clone();
                closed.close();
                // `close` has left an enabled file unenabled.
                closed.enablement = file.enablement;
                self.files.insert(closed);
                names.push(file.name);
            }
        }
        names
    }

    /// The log stream of a numbered journal, as CICS names it when no model does.
    pub fn journal_stream(&self, journal: u8) -> Option<LogStream> {
        let user = self.user.as_ref().map_or("CICSUSER", UserId::as_str);
        let name = format!("{user}.{}.DFHJ{journal:02}", self.applid);
        name.parse().ok()
    }
}

impl Keyed for Region {
    type Key = Applid;

    fn key(&self) -> &Applid {
        &self.applid
    }
}
