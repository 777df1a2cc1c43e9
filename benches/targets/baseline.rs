//! What it costs to compare two sysplexes, beyond loading them.

use std::time::Duration;

use crate::error::Result;
use crate::fixture::Fixture;
use crate::process::{self, Cost};
use crate::table::Table;
use crate::timing::Cases;

const RUNS: usize = 5;

/// The rows of the table, with their commands. These print little, so that printing is not timed.
const COMPARISONS: [(&str, &[&str]); 2] = [
    (
        "Growth since a baseline of the same size",
        &[
            "USAGE SORT(growth) LIMIT(10)",
            "USAGE BY(VOLUME) SORT(growth) LIMIT(10)",
        ],
    ),
    ("CHANGES since that baseline", &["CHANGES LIMIT(10)"]),
];

pub fn measure(fixture: &Fixture, table: &mut Table) -> Result<()> {
    let baseline = fixture.generate_another()?;
    let mut two_loads = Duration::ZERO;
    for description in [&fixture.full, &baseline] {
        two_loads += later_start(|| fixture.zplex_run(description, "VARS"))?;
    }

    for (work, lines) in COMPARISONS {
        let mut cases = Cases::default();
        for line in lines {
            let time = later_start(|| {
                let mut command = fixture.zplex_run(&fixture.full, line);
                command.arg("--baseline").arg(&baseline);
                command
            })?;
            cases.add(line, time.saturating_sub(two_loads));
        }
        let verdict = cases.verdict(Duration::from_secs(1));
        table.add(
            work,
            "1 s more than the two loads",
            &cases.figure(),
            verdict,
        );
    }
    Ok(())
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
