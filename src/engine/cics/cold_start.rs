//! The cold start, after which a region has its file definitions and remembers nothing else.

use super::event::Event;
use crate::model::{Enablement, File, Region, SharedMap, Sysplex};

pub fn cold_start(sysplex: &mut Sysplex, before: &Region) -> Vec<Event> {
    let mut region = Region {
        blocks: SharedMap::default(),
        shunted: Vec::new(),
        ..before.clone()
    };
    for file in before.files.iter() {
        if let Some(dsname) = sysplex.file_dsname(before, file) {
            region.ensure_block(dsname);
        }
        region.files.insert(as_installed(file));
    }
    sysplex.regions.insert(region);

    let mut events = vec![Event::ColdStarted(before.applid)];
    events.extend(before.shunted.iter().cloned().map(Event::WorkLost));
    events
}

/// A file as it is when its definition is installed: closed, and enabled unless it was disabled.
fn as_installed(file: &File) -> File {
    let mut installed = file.clone();
    installed.close();
    if installed.enablement == Enablement::Unenabled {
        installed.set_enablement(Enablement::Enabled);
    }
    installed
}
