//! Measures zplex against each of its speed targets, and prints the results as a Markdown table.
//!
//! `cargo bench --features internals` runs it all; `-- queries panels` runs the named parts only.
//! `docs/performance.md` describes the method.

mod dcollect;
mod listcat;
mod panels;
mod process;
mod queries;
mod reports;
mod starts;
mod table;
mod timing;
mod workshop;

use std::process::ExitCode;

use zplex::internals::Session;

use crate::table::Table;
use crate::workshop::Workshop;

/// The same as the program's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// A part of the benchmark that works on the loaded sysplex.
type Part = fn(&Workshop, &Session, &mut Table) -> Result<()>;

const STARTS: &str = "starts";
const LOADED_PARTS: [(&str, Part); 3] = [
    ("panels", panels::measure),
    ("queries", queries::measure),
    ("reports", reports::measure),
];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this program too, but without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return ExitCode::SUCCESS;
    }
    let chosen: Vec<&str> = arguments
        .iter()
        .map(String::as_str)
        .filter(|word| !word.starts_with('-'))
        .collect();
    measure(&chosen).map_or_else(
        |error| {
            eprintln!("the benchmark failed: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn measure(chosen: &[&str]) -> Result<()> {
    let names: Vec<&str> = [STARTS]
        .into_iter()
        .chain(LOADED_PARTS.map(|(name, _)| name))
        .collect();
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(name)) {
        return Err(format!(
            "there is no part `{unknown}`; choose from {}",
            names.join(", ")
        )
        .into());
    }
    let wanted = |name| chosen.is_empty() || chosen.contains(&name);
    let (workshop, mut table) = (Workshop::new()?, Table::default());
    // A child's peak memory starts at its parent's, so processes are measured while this one is still small.
    if wanted(STARTS) {
        starts::measure(&workshop, &mut table)?;
    }
    if LOADED_PARTS.iter().any(|(name, _)| wanted(name)) {
        let session = workshop.session()?;
        for (_, part) in LOADED_PARTS.iter().filter(|(name, _)| wanted(name)) {
            part(&workshop, &session, &mut table)?;
        }
    }
    print!("{table}");
    Ok(())
}
