//! What the benchmarks and fuzz targets reach into. No promise of stability covers it.

pub mod fuzz;

use std::path::Path;

pub use crate::command::{Reply, SortKey, Table, run};
use crate::load::{self, Sources};
use crate::progress::Progress;
pub use crate::session::Session;
pub use crate::tui::Driver;

/// A failed load is told by its first few diagnostics.
const MOST_DIAGNOSTICS: usize = 5;

pub mod ebcdic {
    pub use crate::ebcdic::encode_padded;
}

pub mod model {
    pub use crate::model::{
        Cataloged, Classes, Cluster, Component, Dataset, Date, Dsname, Dsorg, Entry, EntryKind,
        Extent, Gdg, Geometry, Migration, Recfm, SmsName, SpaceUnit, Sysplex, Tracks, Volser,
        Volume, VsamKind,
    };
}

/// Loads a description or a report, of which even a warning is a failure.
pub fn load(path: &Path, cache: Option<&Path>) -> Result<model::Sysplex, String> {
    let sources = Sources {
        paths: vec![path.to_owned()],
        ..Sources::default()
    };
    let diagnostics = match load::load_through(cache, &sources, &Progress::default()) {
        Ok(loaded) if loaded.warnings.is_empty() => return Ok(loaded.sysplex),
        Ok(loaded) => loaded.warnings,
        Err(diagnostics) => diagnostics,
    };
    let shown = diagnostics.iter().take(MOST_DIAGNOSTICS);
    Err(shown.map(|diagnostic| format!("{diagnostic}\n")).collect())
}
