//! Opening the CICS files that a description says are open, which takes the whole catalog.

use super::problem::{Origin, Problems};
use crate::model::{
    Applid, DataTable, Ddname, Dsname, File, NameBlock, OpenedObject, Region, SharedMap, Sysplex,
};

/// What is left to do for one region.
#[derive(Debug)]
pub struct Opens {
    applid: Applid,
    origin: Origin,
    files: Vec<Open>,
    /// Each with whether it speaks of the opens, or leaves that to the files.
    blocks: Vec<(NameBlock, bool)>,
}

#[derive(Debug)]
struct Open {
    file: Ddname,
    order: Option<u32>,
    /// In the region's list of files.
    position: usize,
}

impl Opens {
    pub fn new(applid: Applid, origin: Origin) -> Self {
        Self {
            applid,
            origin,
            files: Vec::new(),
            blocks: Vec::new(),
        }
    }

    pub fn add_file(&mut self, file: Ddname, order: Option<u32>, position: usize) {
        self.files.push(Open {
            file,
            order,
            position,
        });
    }

    pub fn add_block(&mut self, block: NameBlock, states_opens: bool) {
        self.blocks.push((block, states_opens));
    }

    pub fn apply(self, sysplex: &mut Sysplex, problems: &mut Problems) {
        let Some(mut region) = sysplex.regions.get(&self.applid).cloned() else {
            return;
        };
        let mut open = Vec::new();
        for wanted in &self.files {
            let Some(file) = region.files.get(&wanted.file) else {
                continue;
            };
            match (wanted.order, target(sysplex, &region, file)) {
                (None, Err(reason)) => {
                    let message = format!("file {} stays closed: {reason}", file.name);
                    let remedy = "describe its data set, or remove `open`";
                    problems
                        .at(self.origin)
                        .item("files", wanted.position)
                        .warning("open", message, remedy);
                }
                (order, _) => open.push(File {
                    open: order.or(Some(open.len() as u32 + 1)),
                    ..file.clone()
                }),
            }
        }
        open.sort_by_key(|file| file.open);
        note_opens(sysplex, &mut region, &open.iter().collect::<Vec<_>>());
        for file in open {
            region.files.insert(file);
        }
        for (mut said, states_opens) in self.blocks {
            region.edit_block(said.dsname, |block| {
                if !states_opens {
                    said.opened = block.opened.take();
                }
                *block = said;
            });
        }
        sysplex.regions.insert(region);
    }
}

/// What opening a file opens, or why it cannot be open. A coupling facility table may do without a data set.
pub fn target(
    sysplex: &Sysplex,
    region: &Region,
    file: &File,
) -> Result<Option<(Dsname, OpenedObject)>, String> {
    let Some(dsname) = sysplex.file_dsname(region, file) else {
        let needs_none = file.table == Some(DataTable::CouplingFacility);
        return if needs_none {
            Ok(None)
        } else {
            Err("it has no data set".into())
        };
    };
    match (
        sysplex.catalog.resolve(&dsname),
        sysplex.cics_object(&dsname),
    ) {
        (None, _) => Err(format!("{dsname} is not cataloged")),
        (Some(entry), _) if entry.migrated().is_some() => Err(format!("{dsname} is migrated")),
        (_, None) => Err(format!(
            "{dsname} is not a cluster, a path or a BDAM data set"
        )),
        (_, Some(object)) => Ok(Some((dsname, object))),
    }
}

fn note_opens(sysplex: &Sysplex, region: &mut Region, open: &[&File]) {
    let mut in_use = foldhash::HashSet::default();
    for file in open {
        if let Ok(Some((dsname, object))) = target(sysplex, region, file) {
            let base = if let OpenedObject::Path { base: Some(base) } = object {
                base
            } else {
                dsname
            };
            region.note_open(file, dsname, object, in_use.insert(base));
        }
    }
}

/// The name blocks that a region has on loading if these files are open, in this order, and no more is said.
pub fn blocks_after(sysplex: &Sysplex, region: &Region, open: &[&File]) -> SharedMap<NameBlock> {
    let mut fresh = Region::new(region.applid);
    for dsname in region
        .files
        .iter()
        .filter_map(|file| sysplex.file_dsname(region, file))
    {
        fresh.edit_block(dsname, |_| ());
    }
    note_opens(sysplex, &mut fresh, open);
    fresh.blocks
}
