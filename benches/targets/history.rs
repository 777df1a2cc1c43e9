//! The peak memory of a long run of changes to one object, all of which UNDO can take back.

use std::fmt::Write;
use std::fs;

use crate::error::Result;
use crate::fixture::Fixture;
use crate::process;
use crate::table::{Table, Verdict};

const MOST_MEBIBYTES: f64 = 200.0;
const NEW_DATA_SETS: u32 = 10_000;
const DDS: u32 = 3000;

/// One volume, whose VTOC has room for all of the new data sets, and one data set to allocate.
const DESCRIPTION: &str = "format: 1
volumes: [{ volser: BENCH1, device: 3390-9, vtoc: { start: 1, tracks: 299 } }]
datasets: [{ name: BENCH.OLD, volume: BENCH1, dsorg: PS }]
";

pub fn measure(fixture: &Fixture, table: &mut Table) -> Result<()> {
    let allocations = script(NEW_DATA_SETS, |number| {
        format!("ALLOCATE DATASET('BENCH.N{number:05}') NEW CATALOG VOLUME(BENCH1) SPACE(1) TRACKS")
    })?;
    measure_script(
        "10,000 ALLOCATEs on one volume",
        &allocations,
        fixture,
        table,
    )?;

    let dds = script(DDS, |number| {
        format!("ALLOCATE FILE(DD{number:05}) DATASET('BENCH.OLD') SHR")
    })?;
    measure_script("3,000 DDs in one job", &dds, fixture, table)
}

/// So many numbered commands, one a line.
fn script(count: u32, command: impl Fn(u32) -> String) -> Result<String> {
    let mut script = String::new();
    for number in 0..count {
        writeln!(script, "{}", command(number))?;
    }
    Ok(script)
}

/// Runs a script, all of whose commands must succeed, in a process of its own.
fn measure_script(work: &str, script: &str, fixture: &Fixture, table: &mut Table) -> Result<()> {
    let description_file = fixture.path("one-volume.yaml");
    let script_file = fixture.path("commands.txt");
    fs::write(&description_file, DESCRIPTION)?;
    fs::write(&script_file, script)?;

    let cost = process::run(&mut fixture.zplex_run_file(&description_file, &script_file))?;
    table.add(
        work,
        &format!("{MOST_MEBIBYTES} MiB"),
        &cost.to_string(),
        Verdict::holds_if(cost.mebibytes < MOST_MEBIBYTES),
    );
    Ok(())
}
