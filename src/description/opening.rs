//! Opening the CICS files that a description says are open, which needs the whole catalog.

use super::origin::Origin;
use super::problems::Problems;
use crate::model::{
    Applid, DataTable, Ddname, Dsname, Fault, File, Found, NameBlock, Region, SharedMap, Subsystem,
    Sysplex, Volser,
};

/// What is left to do for one region once the catalog is known.
#[derive(Debug)]
pub struct PendingOpens {
    pub applid: Applid,
    pub origin: Origin,
    pub files: Vec<FileToOpen>,
    pub blocks: Vec<StatedBlock>,
}

#[derive(Debug)]
pub struct FileToOpen {
    pub name: Ddname,
    /// Its place in the order of opening, if that is stated. It is then open, whether or not its
    /// data set allows that.
    pub order: Option<u32>,
    /// The volume of its BDAM data set, if that is stated.
    pub volume: Option<Volser>,
    /// Its position in the region's list of files.
    pub position: usize,
}

/// A name block as the description gives it.
#[derive(Debug)]
pub struct StatedBlock {
    pub block: NameBlock,
    /// Whether `block.opened` is stated. If not, it follows from the region's open files.
    pub states_opened: bool,
    /// Whether the recovery attributes that the open found in the catalog are stated. If not, they
    /// are those that the catalog has now.
    pub states_catalog: bool,
}

/// The data set that a file opens, with what the catalog says of it.
pub struct OpenTarget {
    dsname: Dsname,
    found: Found,
}

/// Why a file cannot be open.
#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error("it has no data set")]
    NoDataset,
    #[error("{0} is not cataloged")]
    NotCataloged(Dsname),
    #[error("{0} is unknown, since no source covers it")]
    Unknown(Dsname),
    #[error("{0} is migrated")]
    Migrated(Dsname),
    #[error("{0} is not a cluster, a path or a BDAM data set")]
    WrongKind(Dsname),
}

impl PendingOpens {
    pub fn apply(self, sysplex: &mut Sysplex, problems: &mut Problems) {
        let Some(mut region) = sysplex.regions.get(&self.applid).cloned() else {
            return;
        };
        let open_files = self.open_files(sysplex, &region, problems);
        record_opens(sysplex, &mut region, &open_files);
        for file in open_files {
            region.files.insert(file);
        }
        for stated in self.blocks {
            stated.apply(sysplex, &mut region);
        }
        // No file stays open in RLS mode while the RLS server is down.
        if sysplex.faults.contains(&Fault::Down(Subsystem::SmsVsam)) {
            region.close_rls_files();
        }
        sysplex.regions.insert(region);
    }

    /// Open copies of the files that can be open, in the order of opening.
    fn open_files(&self, sysplex: &Sysplex, region: &Region, problems: &mut Problems) -> Vec<File> {
        let mut reporter = problems.at(self.origin);
        let mut open_files = Vec::new();
        for wanted in &self.files {
            let Some(file) = region.files.get(&wanted.name) else {
                continue;
            };
            // A file with a stated order is open whether or not its data set allows that.
            if wanted.order.is_none()
                && let Err(error) = open_target(sysplex, region, file)
            {
                reporter.item("files", wanted.position).warning(
                    "open",
                    format!("file {} stays closed: {error}", file.name),
                    "describe its data set, or remove `open`",
                );
                continue;
            }
            let next_in_order = open_files.len() as u32 + 1;
            let dsname = sysplex.file_dsname(region, file);
            let cataloged_on = dsname.and_then(|name| sysplex.volume_for_region(region, &name));
            open_files.push(File {
                open: Some(wanted.order.unwrap_or(next_in_order)),
                volume: wanted.volume.or(cataloged_on),
                ..file.clone()
            });
        }
        open_files.sort_by_key(|file| file.open);
        open_files
    }
}

impl StatedBlock {
    /// Replaces the region's block, after filling in what the description leaves unsaid.
    fn apply(self, sysplex: &Sysplex, region: &mut Region) {
        let mut stated = self.block;
        if let Some(opened) = &mut stated.opened
            && !self.states_catalog
        {
            opened.catalog = sysplex.catalog_recovery(&stated.dsname);
        }
        region.edit_block(stated.dsname, |existing| {
            if !self.states_opened {
                stated.opened = existing.opened.take();
            }
            *existing = stated;
        });
    }
}

/// The data set that a file would open, or why the file cannot be open.
///
/// `Ok(None)` is a coupling facility table that has no data set, and can be open without one.
pub fn open_target(
    sysplex: &Sysplex,
    region: &Region,
    file: &File,
) -> Result<Option<OpenTarget>, OpenError> {
    let Some(dsname) = sysplex.file_dsname(region, file) else {
        if file.table == Some(DataTable::CouplingFacility) {
            return Ok(None);
        }
        return Err(OpenError::NoDataset);
    };
    let Some(entry) = sysplex.catalog.resolve(&dsname) else {
        if sysplex.catalog.knows(&dsname) {
            return Err(OpenError::NotCataloged(dsname));
        }
        return Err(OpenError::Unknown(dsname));
    };
    if entry.migrated().is_some() {
        return Err(OpenError::Migrated(dsname));
    }
    let Some(found) = sysplex.find_for_cics(&dsname) else {
        return Err(OpenError::WrongKind(dsname));
    };
    Ok(Some(OpenTarget { dsname, found }))
}

/// Leaves in the region's name blocks what opening these files, in this order, would leave.
fn record_opens<'a>(
    sysplex: &Sysplex,
    region: &mut Region,
    open_files: impl IntoIterator<Item = &'a File>,
) {
    for file in open_files {
        if let Ok(Some(OpenTarget { dsname, found })) = open_target(sysplex, region, file) {
            region.note_open(file, dsname, found);
        }
    }
}

/// The name blocks that loading gives a region whose record has no `name_blocks`, if these files
/// are open, in this order.
pub fn implied_blocks(
    sysplex: &Sysplex,
    region: &Region,
    open_files: &[&File],
) -> SharedMap<NameBlock> {
    let mut fresh = Region::new(region.applid);
    fresh.xfcnrec = region.xfcnrec;
    for file in region.files.iter() {
        if let Some(dsname) = sysplex.file_dsname(region, file) {
            fresh.ensure_block(dsname);
        }
    }
    record_opens(sysplex, &mut fresh, open_files.iter().copied());
    fresh.blocks
}
