//! What it costs to compare two sysplexes, beyond loading them.

use std::path::Path;
use std::time::Duration;

use crate::error::Result;
use crate::fixture::Fixture;
use crate::process::{self, Cost};
use crate::table::Table;
use crate::timing::Cases;

const RUNS: usize = 5;
const CHANGES: &str = "CHANGES LIMIT(10)";

/// The rows of the table, with their commands. These print little, so that printing is not timed.
const COMPARISONS: [(&str, &[&str]); 2] = [
    (
        "Growth since a baseline of the same size",
        &[
            "USAGE SORT(growth) LIMIT(10)",
            "USAGE BY(VOLUME) SORT(growth) LIMIT(10)",
        ],
    ),
    (
        "CHANGES since that baseline, in which everything differs",
        &[CHANGES],
    ),
];

pub fn measure(fixture: &Fixture, table: &mut Table) -> Result<()> {
    let unrelated = fixture.generate_another()?;
    for (work, lines) in COMPARISONS {
        add_row(table, work, &compare(fixture, &unrelated, lines)?);
    }
    let same = compare(fixture, &fixture.full, &[CHANGES])?;
    add_row(
        table,
        "CHANGES since a baseline in which nothing differs",
        &same,
    );
    Ok(())
}

/// What each command takes with a baseline, beyond the two loads.
fn compare(fixture: &Fixture, baseline: &Path, lines: &[&str]) -> Result<Cases> {
    let mut two_loads = Duration::ZERO;
    for description in [&fixture.full, baseline] {
        two_loads += later_start(|| fixture.zplex_run(description, "VARS"))?;
    }
    let mut cases = Cases::default();
    for line in lines {
        let time = later_start(|| {
            let mut command = fixture.zplex_run(&fixture.full, line);
            command.arg("--baseline").arg(baseline);
            command
        })?;
        cases.add(line, time.saturating_sub(two_loads));
    }
    Ok(cases)
}

fn add_row(table: &mut Table, work: &str, cases: &Cases) {
    let verdict = cases.verdict(Duration::from_secs(1));
    table.add(
        work,
        "1 s more than the two loads",
        &cases.figure(),
        verdict,
    );
}

/// The median time of a process, once a first run has filled the cache.
fn later_start(command: impl Fn() -> std::process::Command) -> Result<Duration> {
    process::run(&mut command())?;
    let mut runs = Vec::new();
    for _ in 0..RUNS {
        runs.push(process::run(&mut command())?);
    }
    Ok(Cost::of_runs(&runs).time)
}
