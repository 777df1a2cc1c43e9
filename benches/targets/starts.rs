//! Whole processes: the first load, later starts, how both grow, and a search against fzf.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::Result;
use crate::process::{self, Cost, in_turns};
use crate::table::Table;
use crate::workshop::Workshop;

/// A command that costs nothing, so that a run is all start.
const IDLE: &str = "VARS";
const SELECTIVE_QUERY: &str = "bank07prodpayroll";

pub fn measure(workshop: &Workshop, table: &mut Table) -> Result<()> {
    let start = |folder: &Path| process::run(&mut workshop.run(folder, IDLE));
    let [bare, first, first_tenth] = in_turns(3, || {
        workshop.drop_caches()?;
        let bare =
            process::run(Command::new(env!("CARGO_BIN_EXE_bare-parse")).arg(&workshop.full))?;
        Ok([bare, start(&workshop.full)?, start(&workshop.tenth)?])
    })?;
    if !workshop.has_caches() {
        return Err(
            "zplex's cache does not follow HOME on this system, so a first load cannot be arranged"
                .into(),
        );
    }
    let ratio = first.time.div_duration_f64(bare.time);
    let figure = format!("{first}; {ratio:.2} times the bare parse ({bare})");
    let holds = ratio <= 1.3 && first.mebibytes <= 800.0;
    table.add(
        "First load",
        "1.3 times a bare serde_yaml parse; 800 MiB",
        &figure,
        holds,
    );

    let [later, later_tenth] =
        in_turns(11, || Ok([start(&workshop.full)?, start(&workshop.tenth)?]))?;
    let gain = first.time.div_duration_f64(later.time);
    let holds =
        (gain >= 25.0 || later.time <= Duration::from_millis(300)) && later.mebibytes <= 300.0;
    let figure = format!("{later}; {gain:.0} times faster");
    table.add(
        "Later starts",
        "25 times faster than the first, or 0.3 s; 300 MiB",
        &figure,
        holds,
    );

    for (work, full, tenth) in [
        ("first load", first, first_tenth),
        ("later starts", later, later_tenth),
    ] {
        let (time, memory) = (
            full.time.div_duration_f64(tenth.time),
            full.mebibytes / tenth.mebibytes,
        );
        let figure = format!(
            "{time:.1} times the time and {memory:.1} times the memory of a tenth ({tenth})"
        );
        let holds = time <= 12.0 && memory <= 12.0;
        table.add(
            &format!("Ten times the data: {work}"),
            "12 times the time and memory",
            &figure,
            holds,
        );
    }
    search(workshop, table)
}

fn search(workshop: &Workshop, table: &mut Table) -> Result<()> {
    let (work, target) = (
        format!("`zplex run 'SEARCH {SELECTIVE_QUERY}'`"),
        "no slower than `fzf --filter`",
    );
    let zplex =
        || process::run(&mut workshop.run(&workshop.full, &format!("SEARCH {SELECTIVE_QUERY}")));
    if !process::works("fzf", &["--version"]) {
        let [own] = in_turns(11, || Ok([zplex()?]))?;
        table.add_without_peer(&work, target, &own.to_string(), "install fzf");
        return Ok(());
    }
    let names = workshop.path("names.txt");
    write_names(
        workshop,
        "SEARCH",
        &mut BufWriter::new(File::create(&names)?),
    )?;
    let filter = || -> Result<Command> {
        let mut fzf = Command::new("fzf");
        fzf.args(["--filter", SELECTIVE_QUERY])
            .env_remove("FZF_DEFAULT_OPTS")
            .stdin(File::open(&names)?);
        Ok(fzf)
    };
    let hits = write_names(
        workshop,
        &format!("SEARCH {SELECTIVE_QUERY}"),
        &mut std::io::sink(),
    )?;
    let peer_hits = filter()?.output()?.stdout.lines().count();
    if hits != peer_hits {
        return Err(format!("zplex finds {hits} names and fzf {peer_hits}").into());
    }
    let [own, peer]: [Cost; 2] = in_turns(11, || Ok([zplex()?, process::run(&mut filter()?)?]))?;
    table.add(
        &work,
        target,
        &format!("{own}; fzf {peer}; both find {hits} names"),
        own.time <= peer.time,
    );
    Ok(())
}

/// Writes the first column of a list, a name a line, and counts them.
fn write_names(workshop: &Workshop, line: &str, out: &mut impl Write) -> Result<usize> {
    let mut list = workshop
        .run(&workshop.full, line)
        .stdout(Stdio::piped())
        .spawn()?;
    let mut count = 0;
    for row in BufReader::new(list.stdout.take().ok_or("no pipe")?)
        .lines()
        .skip(1)
    {
        // A heading comes before the rows, and their count after them.
        if let Some((name, _)) = row?.split_once("  ") {
            writeln!(out, "{name}")?;
            count += 1;
        }
    }
    out.flush()?;
    list.wait()?;
    Ok(count)
}
