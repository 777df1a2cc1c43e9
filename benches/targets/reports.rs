//! Reading a site's reports: DCOLLECT against mfpandas, and LISTCAT by the megabyte.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use zplex::internals;
use zplex::internals::model::{Entry, Sysplex};

use crate::error::Result;
use crate::fixture::Fixture;
use crate::table::{Table, Verdict};
use crate::timing::{median_of, shown};
use crate::{dcollect, listcat, process};

const RUNS: usize = 3;

/// Prints the seconds that the parse took, without Python's start and imports, and the D records
/// that it found.
const MFPANDAS: &str = "
import sys, time, mfpandas
report = mfpandas.DCOLLECT(dcollect=sys.argv[1])
start = time.perf_counter()
report.parse_t()
print(time.perf_counter() - start, len(report.datasets))
";

pub fn measure(fixture: &Fixture, sysplex: &Sysplex, table: &mut Table) -> Result<()> {
    measure_dcollect(fixture, sysplex, table)?;
    measure_listcat(fixture, sysplex, table)
}

fn measure_dcollect(fixture: &Fixture, sysplex: &Sysplex, table: &mut Table) -> Result<()> {
    let path = fixture.path("dcollect.bin");
    let report = Report::write(path, |out| dcollect::write(sysplex, out))?;
    let entries = sysplex.catalog.entries().iter();
    let expected_entries = entries.filter(|entry| is_in_dcollect(entry)).count();
    let own = report.time_reading(expected_entries)?;

    let mut figure = format!("{} for {:.0} MB", shown(own), report.megabytes);
    let verdict = if process::works("python3", &["-c", "import mfpandas"]) {
        let peer = time_mfpandas(&report.path, sysplex)?;
        let gain = peer.div_duration_f64(own);
        figure += &format!("; {gain:.1} times mfpandas ({})", shown(peer));
        Verdict::holds_if(gain >= 20.0)
    } else {
        Verdict::NotCompared {
            remedy: "`pip install mfpandas`",
        }
    };
    table.add("Reading DCOLLECT", "20 times mfpandas", &figure, verdict);
    Ok(())
}

/// DCOLLECT tells of what has space, and of the clusters that own some of it.
fn is_in_dcollect(entry: &Entry) -> bool {
    !entry.datasets.is_empty() || entry.cluster().is_some()
}

fn measure_listcat(fixture: &Fixture, sysplex: &Sysplex, table: &mut Table) -> Result<()> {
    let path = fixture.path("listcat.txt");
    let report = Report::write(path, |out| listcat::write(sysplex, out))?;
    let time = report.time_reading(sysplex.catalog.entries().len())?;
    let megabytes = report.megabytes;
    let rate = megabytes / time.as_secs_f64();
    table.add(
        "Reading LISTCAT",
        "100 MB a second",
        &format!(
            "{} for {megabytes:.0} MB; {rate:.0} MB a second",
            shown(time)
        ),
        Verdict::holds_if(rate >= 100.0),
    );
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
        let megabytes = path.metadata()?.len() as f64 / 1e6;
        Ok(Self { path, megabytes })
    }

    /// The time from the file to a sysplex that is ready to browse, without a cache.
    fn time_reading(&self, expected_entries: usize) -> Result<Duration> {
        median_of(RUNS, || self.read(expected_entries))
    }

    fn read(&self, expected_entries: usize) -> Result<Sysplex> {
        let sysplex = internals::load(&self.path, None)?;
        let found = sysplex.catalog.entries().len();
        if found != expected_entries {
            return Err(format!("{found} entries read of {expected_entries}").into());
        }
        Ok(sysplex)
    }
}

/// The time that mfpandas takes to parse a report, in which it must find all of the data sets.
fn time_mfpandas(report: &Path, sysplex: &Sysplex) -> Result<Duration> {
    let volumes = sysplex.catalog.occupancy().iter();
    let expected: u32 = volumes.map(|volume| volume.datasets).sum();

    let mut python = Command::new("python3");
    let output = python.args(["-c", MFPANDAS]).arg(report).output()?;
    let printed = String::from_utf8_lossy(&output.stdout);
    if let Some((seconds, found)) = printed.trim().split_once(' ')
        && found.parse() == Ok(expected)
    {
        let time = Duration::try_from_secs_f64(seconds.parse()?)?;
        return Ok(time);
    }
    Err(format!("mfpandas did not find {expected} data sets: {output:?}").into())
}
