//! Measures zplex against each of its speed targets, and prints the results as a Markdown table.
//!
//! `cargo bench --features internals` runs it all; `-- queries panels` runs the named parts only.
//! `docs/performance.md` describes the method.

mod baseline;
mod dcollect;
mod error;
mod fixture;
mod history;
mod listcat;
mod panels;
mod process;
mod queries;
mod reports;
mod search;
mod starts;
mod table;
mod timing;

use std::process::ExitCode;

use crate::error::Result;
use crate::fixture::Fixture;
use crate::table::Table;

/// The same as the program's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const PARTS: [&str; 6] = [
    "history", "starts", "baseline", "panels", "queries", "reports",
];
/// The parts that work on the full sysplex within this process.
const IN_PROCESS: [&str; 3] = ["panels", "queries", "reports"];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this program too, but without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return ExitCode::SUCCESS;
    }
    match run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("the benchmark failed: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[String]) -> Result<()> {
    let parts = chosen_parts(arguments)?;
    let fixture = Fixture::new()?;
    let mut table = Table::default();
    // A child's peak memory starts at its parent's, so processes are measured while this one is
    // still small.
    if parts.contains(&"history") {
        history::measure(&fixture, &mut table)?;
    }
    if parts.contains(&"starts") {
        starts::measure(&fixture, &mut table)?;
        search::measure(&fixture, &mut table)?;
    }
    if parts.contains(&"baseline") {
        baseline::measure(&fixture, &mut table)?;
    }
    if parts.iter().any(|part| IN_PROCESS.contains(part)) {
        measure_in_process(&parts, &fixture, &mut table)?;
    }
    print!("{table}");
    Ok(())
}

/// The parts that the arguments name, or all of them if they name none.
fn chosen_parts(arguments: &[String]) -> Result<Vec<&str>> {
    let mut parts = Vec::new();
    for argument in arguments {
        if argument.starts_with('-') {
            continue;
        }
        if !PARTS.contains(&argument.as_str()) {
            let choices = PARTS.join(", ");
            return Err(format!("there is no part `{argument}`; choose from {choices}").into());
        }
        parts.push(argument.as_str());
    }
    if parts.is_empty() {
        parts.extend(PARTS);
    }
    Ok(parts)
}

/// Loads the full sysplex into this process, and runs the chosen parts that work on it.
fn measure_in_process(parts: &[&str], fixture: &Fixture, table: &mut Table) -> Result<()> {
    let session = fixture.session()?;
    if parts.contains(&"panels") {
        panels::measure(&session, table)?;
    }
    if parts.contains(&"queries") {
        queries::measure(&session, table)?;
    }
    if parts.contains(&"reports") {
        reports::measure(fixture, session.sysplex(), table)?;
    }
    Ok(())
}
