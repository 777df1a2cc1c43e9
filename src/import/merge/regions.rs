//! Finding a CICS region for the file definitions of a CSD, which names none.

use std::collections::BTreeMap;

use super::sources::{DESCRIPTION, Source, Sourced, Sources};
use crate::model::{Ddname, File, Parts, Region};

/// The region that gets the files, unless the description has exactly one.
const DEFAULT_APPLID: &str = "CICS";

type Definitions = BTreeMap<Ddname, Sourced<File>>;

pub fn merge(parts: &mut Parts, sources: &mut Sources) {
    if sources.reports.iter().all(|report| report.files.is_empty()) {
        return;
    }
    let Some(region) = receiving_region(parts) else {
        return;
    };

    let mut definitions = Definitions::new();
    for file in region.files.iter() {
        add_definition(&mut definitions, file.clone(), DESCRIPTION, sources);
    }
    for position in 0..sources.reports.len() {
        let source = sources.source_at(position);
        for file in std::mem::take(&mut sources.reports[position].files) {
            add_definition(&mut definitions, file, source, sources);
        }
    }

    // A CSD does not give the region's RLS parameter, but a file that uses RLS implies it.
    for definition in definitions.values() {
        if definition.source != DESCRIPTION && definition.value.rls {
            region.rls = true;
        }
    }
    region.files = definitions.into_values().map(|kept| kept.value).collect();
}

/// The description's only region, or else the default one, which is added if need be.
fn receiving_region(parts: &mut Parts) -> Option<&mut Region> {
    let regions = &mut parts.regions;
    if regions.len() == 1 {
        return regions.first_mut();
    }
    let applid = DEFAULT_APPLID.parse().ok()?;
    if let Some(position) = regions.iter().position(|region| region.applid == applid) {
        return regions.get_mut(position);
    }
    regions.push(Region {
        system: Some(parts.site.system),
        ..Region::new(applid)
    });
    regions.last_mut()
}

/// The first definition of a name stands. A later one that differs gets a warning.
fn add_definition(
    definitions: &mut Definitions,
    file: File,
    source: Source,
    sources: &mut Sources,
) {
    let name = file.name;
    let Some(first) = definitions.get(&name) else {
        let value = file;
        definitions.insert(name, Sourced { source, value });
        return;
    };
    // The description can also say that a file is open, which is no part of its definition.
    let first_when_closed = File {
        open: None,
        volume: None,
        ..first.value.clone()
    };
    if first_when_closed != file {
        let winner = sources.name(first.source);
        let message = format_args!("file {name} is defined otherwise in {winner}, which stands");
        sources.warn_of_conflict(source, message);
    }
}
