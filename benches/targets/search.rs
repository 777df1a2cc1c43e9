//! A whole process that searches all names, against fzf on a file of the same names.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use crate::error::Result;
use crate::fixture::Fixture;
use crate::process::{self, Cost};
use crate::table::{Table, Verdict};

const SELECTIVE_QUERY: &str = "bank07prodpayroll";
const TARGET: &str = "no slower than `fzf --filter`";
const RUNS: usize = 11;

pub fn measure(fixture: &Fixture, table: &mut Table) -> Result<()> {
    let line = format!("SEARCH {SELECTIVE_QUERY}");
    if process::works("fzf", &["--version"]) {
        measure_against_fzf(fixture, &line, table)
    } else {
        measure_alone(fixture, &line, table)
    }
}

fn measure_alone(fixture: &Fixture, line: &str, table: &mut Table) -> Result<()> {
    let mut runs = Vec::new();
    for _ in 0..RUNS {
        runs.push(process::run(&mut fixture.zplex_run(&fixture.full, line))?);
    }
    table.add(
        &format!("`zplex run '{line}'`"),
        TARGET,
        &Cost::of_runs(&runs).to_string(),
        Verdict::NotCompared {
            remedy: "install fzf",
        },
    );
    Ok(())
}

fn measure_against_fzf(fixture: &Fixture, line: &str, table: &mut Table) -> Result<()> {
    let all_names = fixture.path("names.txt");
    write_names(fixture, "SEARCH", BufWriter::new(File::create(&all_names)?))?;

    let hits = write_names(fixture, line, io::sink())?;
    let fzf_output = fzf(&all_names)?.output()?;
    let fzf_hits = fzf_output.stdout.lines().count();
    if hits != fzf_hits {
        return Err(format!("zplex finds {hits} names and fzf {fzf_hits}").into());
    }

    // The two take turns, so that a busy spell of the computer falls on both alike.
    let mut own_runs = Vec::new();
    let mut peer_runs = Vec::new();
    for _ in 0..RUNS {
        own_runs.push(process::run(&mut fixture.zplex_run(&fixture.full, line))?);
        peer_runs.push(process::run(&mut fzf(&all_names)?)?);
    }
    let own = Cost::of_runs(&own_runs);
    let peer = Cost::of_runs(&peer_runs);
    table.add(
        &format!("`zplex run '{line}'`"),
        TARGET,
        &format!("{own}; fzf {peer}; both find {hits} names"),
        Verdict::holds_if(own.time <= peer.time),
    );
    Ok(())
}

/// The command that has fzf search a file of names.
fn fzf(names: &Path) -> Result<Command> {
    let mut command = Command::new("fzf");
    command.args(["--filter", SELECTIVE_QUERY]);
    command.env_remove("FZF_DEFAULT_OPTS");
    command.stdin(File::open(names)?);
    Ok(command)
}

/// Runs a list command, writes its first column a name a line, and counts the names.
fn write_names(fixture: &Fixture, line: &str, mut out: impl Write) -> Result<usize> {
    let mut command = fixture.zplex_run(&fixture.full, line);
    let mut zplex = command.stdout(Stdio::piped()).spawn()?;
    let list = BufReader::new(zplex.stdout.take().ok_or("no pipe")?);
    let mut count = 0;
    // A heading comes before the rows. Their count comes after them, and has only one column.
    for row in list.lines().skip(1) {
        if let Some((name, _)) = row?.split_once("  ") {
            writeln!(out, "{name}")?;
            count += 1;
        }
    }
    out.flush()?;
    zplex.wait()?;
    Ok(count)
}
