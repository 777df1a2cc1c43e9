//! Reading a site's reports: DCOLLECT against mfpandas, and LISTCAT by the megabyte.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use zplex::internals::model::Sysplex;
use zplex::internals::{self, Session};

use crate::table::Table;
use crate::timing::{median_of, shown};
use crate::workshop::Workshop;
use crate::{Result, dcollect, listcat, process};

/// Prints the seconds that the parse took, without Python's start and imports, and the D records that it found.
const MFPANDAS: &str = "
import sys, time, mfpandas
report = mfpandas.DCOLLECT(dcollect=sys.argv[1])
start = time.perf_counter()
report.parse_t()
print(time.perf_counter() - start, len(report.datasets))
";

pub fn measure(workshop: &Workshop, session: &Session, table: &mut Table) -> Result<()> {
    let sysplex = session.sysplex();
    let entries = || sysplex.catalog.entries().iter();
    let (work, target) = ("Reading DCOLLECT", "20 times mfpandas");
    let report = Report::write(workshop.path("dcollect.bin"), |out| {
        dcollect::write(sysplex, out)
    })?;
    let own = report.read(
        entries()
            .filter(|entry| !entry.datasets.is_empty() || entry.cluster().is_some())
            .count(),
    )?;
    let figure = format!("{} for {:.0} MB", shown(own), report.megabytes);
    if process::works("python3", &["-c", "import mfpandas"]) {
        let peer = mfpandas(&report.path, sysplex)?;
        let gain = peer.div_duration_f64(own);
        table.add(
            work,
            target,
            &format!("{figure}; {gain:.1} times mfpandas ({})", shown(peer)),
            gain >= 20.0,
        );
    } else {
        table.add_without_peer(work, target, &figure, "`pip install mfpandas`");
    }

    let report = Report::write(workshop.path("listcat.txt"), |out| {
        listcat::write(sysplex, out)
    })?;
    let own = report.read(entries().count())?;
    let rate = report.megabytes / own.as_secs_f64();
    let figure = format!(
        "{} for {:.0} MB; {rate:.0} MB a second",
        shown(own),
        report.megabytes
    );
    table.add("Reading LISTCAT", "100 MB a second", &figure, rate >= 100.0);
    Ok(())
}

struct Report {
    path: PathBuf,
    megabytes: f64,
}

impl Report {
    fn write(
        path: PathBuf,
        fill: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
    ) -> Result<Self> {
        let mut out = BufWriter::new(File::create(&path)?);
        fill(&mut out)?;
        out.flush()?;
        // Otherwise the system would write it out while the reading is timed.
        out.get_ref().sync_all()?;
        Ok(Self {
            megabytes: path.metadata()?.len() as f64 / 1e6,
            path,
        })
    }

    /// The time from the file to a sysplex that is ready to browse, without a cache.
    fn read(&self, expected: usize) -> Result<Duration> {
        median_of(3, || {
            let sysplex = internals::load(&self.path, None)?;
            let found = sysplex.catalog.entries().len();
            if found == expected {
                Ok(sysplex)
            } else {
                Err(format!("{found} entries read of {expected}").into())
            }
        })
    }
}

fn mfpandas(path: &Path, sysplex: &Sysplex) -> Result<Duration> {
    let output = Command::new("python3")
        .args(["-c", MFPANDAS])
        .arg(path)
        .output()?;
    let expected: u32 = sysplex
        .catalog
        .occupancy()
        .iter()
        .map(|volume| volume.datasets)
        .sum();
    match String::from_utf8_lossy(&output.stdout)
        .trim()
        .split_once(' ')
    {
        Some((seconds, found)) if found.parse() == Ok(expected) => {
            Ok(Duration::try_from_secs_f64(seconds.parse()?)?)
        }
        _ => Err(format!("mfpandas did not find {expected} data sets: {output:?}").into()),
    }
}
