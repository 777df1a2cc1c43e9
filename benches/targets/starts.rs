//! Whole processes: the first load, later starts, and how both grow with the data.
//!
//! The runs that are compared take turns, so that a busy spell of the computer falls on all alike.

use std::path::Path;
use std::process::Command;
use std::time::Duration;

use crate::error::Result;
use crate::fixture::Fixture;
use crate::process::{self, Cost};
use crate::table::{Table, Verdict};

/// A command that costs nothing, so that a run is all start.
const IDLE: &str = "VARS";
const FIRST_LOAD_RUNS: usize = 3;
const LATER_START_RUNS: usize = 11;

/// What a start costs at both sizes.
struct StartCosts {
    full: Cost,
    tenth: Cost,
}

pub fn measure(fixture: &Fixture, table: &mut Table) -> Result<()> {
    let first = measure_first_load(fixture, table)?;
    let later = measure_later_starts(fixture, first.full, table)?;
    add_growth("first load", &first, table);
    add_growth("later starts", &later, table);
    Ok(())
}

fn measure_first_load(fixture: &Fixture, table: &mut Table) -> Result<StartCosts> {
    let mut bare_runs = Vec::new();
    let mut full_runs = Vec::new();
    let mut tenth_runs = Vec::new();
    for _ in 0..FIRST_LOAD_RUNS {
        fixture.drop_caches()?;
        bare_runs.push(bare_parse(&fixture.full)?);
        full_runs.push(start(fixture, &fixture.full)?);
        tenth_runs.push(start(fixture, &fixture.tenth)?);
    }
    if !fixture.has_caches() {
        let message = "zplex's cache does not follow HOME on this system, \
                       so a first load cannot be arranged";
        return Err(message.into());
    }
    let bare = Cost::of_runs(&bare_runs);
    let full = Cost::of_runs(&full_runs);
    let tenth = Cost::of_runs(&tenth_runs);

    let ratio = full.time.div_duration_f64(bare.time);
    table.add(
        "First load",
        "1.3 times a bare serde_yaml parse; 800 MiB",
        &format!("{full}; {ratio:.2} times the bare parse ({bare})"),
        Verdict::holds_if(ratio <= 1.3 && full.mebibytes <= 800.0),
    );
    Ok(StartCosts { full, tenth })
}

fn measure_later_starts(
    fixture: &Fixture,
    first_load: Cost,
    table: &mut Table,
) -> Result<StartCosts> {
    let mut full_runs = Vec::new();
    let mut tenth_runs = Vec::new();
    for _ in 0..LATER_START_RUNS {
        full_runs.push(start(fixture, &fixture.full)?);
        tenth_runs.push(start(fixture, &fixture.tenth)?);
    }
    let full = Cost::of_runs(&full_runs);
    let tenth = Cost::of_runs(&tenth_runs);

    let gain = first_load.time.div_duration_f64(full.time);
    let is_fast_enough = gain >= 25.0 || full.time <= Duration::from_millis(300);
    table.add(
        "Later starts",
        "25 times faster than the first, or 0.3 s; 300 MiB",
        &format!("{full}; {gain:.0} times faster"),
        Verdict::holds_if(is_fast_enough && full.mebibytes <= 300.0),
    );
    Ok(StartCosts { full, tenth })
}

fn add_growth(work: &str, costs: &StartCosts, table: &mut Table) {
    let StartCosts { full, tenth } = costs;
    let time = full.time.div_duration_f64(tenth.time);
    let memory = full.mebibytes / tenth.mebibytes;
    table.add(
        &format!("Ten times the data: {work}"),
        "12 times the time and memory",
        &format!("{time:.1} times the time and {memory:.1} times the memory of a tenth ({tenth})"),
        Verdict::holds_if(time <= 12.0 && memory <= 12.0),
    );
}

fn start(fixture: &Fixture, description: &Path) -> Result<Cost> {
    process::run(&mut fixture.zplex_run(description, IDLE))
}

fn bare_parse(description: &Path) -> Result<Cost> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bare-parse"));
    process::run(command.arg(description))
}
