//! Commands on the loaded sysplex, from their text to their reply.

use std::time::Duration;

use zplex::internals::model::{Dataset, Dsname, Dsorg, Entry, Sysplex, Volser};
use zplex::internals::{Reply, Session, SortKey, run};

use crate::error::Result;
use crate::table::Table;
use crate::timing::{Cases, median, median_of, timed};

/// How often to run a command that looks at a few entries, and its limit.
const QUICK_RUNS: usize = 101;
const QUICK_LIMIT: Duration = Duration::from_millis(1);
/// The same for a command that looks at everything.
const SLOW_RUNS: usize = 7;
const SLOW_LIMIT: Duration = Duration::from_millis(150);
const SORT_RUNS: usize = 3;
const PAGE_LINES: usize = 50;

const USAGE_LINES: [&str; 8] = [
    "USAGE",
    "USAGE BY(VOLUME)",
    "USAGE BY(GROUP)",
    "USAGE BY(STORCLAS)",
    "USAGE BY(MGMTCLAS)",
    "USAGE BY(DSORG)",
    "USAGE BY(AGE)",
    "USAGE WHERE('tracks>100 idle_days>365')",
];

pub fn measure(session: &Session, table: &mut Table) -> Result<()> {
    measure_quick_commands(session, table)?;
    measure_slow_commands(session, table)?;
    measure_listings(session, table)
}

fn measure_quick_commands(session: &Session, table: &mut Table) -> Result<()> {
    let subjects = Subjects::of(session.sysplex()).ok_or("the sysplex lacks a kind of data set")?;

    let lists = time_commands(session, QUICK_RUNS, &["DSLIST PAY", "DSLIST WIRE30.*.B*"])?;
    add_row(
        table,
        "DSLIST with a literal first qualifier",
        QUICK_LIMIT,
        &lists,
    );

    let services = time_commands(session, QUICK_RUNS, &subjects.services())?;
    add_row(table, "Any one service", QUICK_LIMIT, &services);

    let changes = time_changes(session, &subjects.changes())?;
    add_row(table, "Any one change or undo", QUICK_LIMIT, &changes);
    Ok(())
}

fn measure_slow_commands(session: &Session, table: &mut Table) -> Result<()> {
    let lines = ["DSLIST **.X", "DSLIST **.LOADLIB", "DSLIST **.PROD"];
    let lists = time_commands(session, SLOW_RUNS, &lines)?;
    add_row(table, "DSLIST `**.X`", SLOW_LIMIT, &lists);

    let sorts = time_sorts(session)?;
    add_row(table, "Sorting everything", SLOW_LIMIT, &sorts);

    let gauges = time_commands(session, SLOW_RUNS, &["VOLUMES", "GROUPS"])?;
    add_row(table, "All the gauges", SLOW_LIMIT, &gauges);

    let health = time_commands(session, SLOW_RUNS, &["HEALTH", "HEALTH GROUPED"])?;
    add_row(table, "HEALTH", SLOW_LIMIT, &health);

    let usage = time_commands(session, SLOW_RUNS, &USAGE_LINES)?;
    add_row(table, "USAGE", SLOW_LIMIT, &usage);

    let conditions = time_commands(session, SLOW_RUNS, &conditions(session)?)?;
    add_row(table, "WHERE on everything", SLOW_LIMIT, &conditions);
    Ok(())
}

fn measure_listings(session: &Session, table: &mut Table) -> Result<()> {
    let first_page = |line: &str, runs| -> Result<Cases> {
        let time = median_of(runs, || {
            let reply = run_checked(&mut session.clone(), line)?;
            Ok(reply.output.lines().take(PAGE_LINES).collect::<Vec<_>>())
        })?;
        let mut cases = Cases::default();
        cases.add(line, time);
        Ok(cases)
    };
    let level = first_page("LISTCAT LEVEL(LOAN14.PRD2) ALL", QUICK_RUNS)?;
    add_row(
        table,
        "First page of a LISTCAT of a literal level",
        QUICK_LIMIT,
        &level,
    );
    let everything = first_page("LISTCAT ENTRIES('**') ALL", SLOW_RUNS)?;
    add_row(
        table,
        "First page of a LISTCAT of everything",
        SLOW_LIMIT,
        &everything,
    );
    Ok(())
}

/// A list of all data sets for each of their columns, with a condition on that column.
fn conditions(session: &Session) -> Result<Vec<String>> {
    let reply = run_checked(&mut session.clone(), "DSLIST PAY")?;
    let list = reply.table.ok_or("no list")?;
    let mut lines = vec!["DSLIST WHERE('tracks>1000 idle_days>365 dsorg=PS')".to_owned()];
    for column in list.kind.columns {
        let test = match column.key {
            "created" | "referenced" | "expires" => "<2024-01-01",
            _ if column.is_number() => ">100",
            _ => "=*S*",
        };
        lines.push(format!("DSLIST WHERE('{}{test}')", column.key));
    }
    Ok(lines)
}

fn add_row(table: &mut Table, work: &str, limit: Duration, cases: &Cases) {
    let target = format!("{} ms", limit.as_millis());
    table.add(work, &target, &cases.figure(), cases.verdict(limit));
}

/// Runs a command that must succeed, since one that fails would be quick for the wrong reason.
fn run_checked(session: &mut Session, line: &str) -> Result<Reply> {
    let reply = run(session, line);
    if !reply.ok && reply.table.is_none() {
        return Err(format!("{line}: {}", reply.summary()).into());
    }
    Ok(reply)
}

/// Each run is on a fresh copy of the session.
fn time_commands(session: &Session, runs: usize, lines: &[impl AsRef<str>]) -> Result<Cases> {
    let mut cases = Cases::default();
    for line in lines {
        let line = line.as_ref();
        let time = median_of(runs, || run_checked(&mut session.clone(), line))?;
        cases.add(line, time);
    }
    Ok(cases)
}

/// Each change is timed with those before it in force, and is taken back and made again many times.
fn time_changes(session: &Session, lines: &[String]) -> Result<Cases> {
    let mut session = session.clone();
    let mut cases = Cases::default();
    let mut slowest_undo = Duration::ZERO;
    for line in lines {
        let mut change_times = Vec::new();
        let mut undo_times = Vec::new();
        for _ in 0..QUICK_RUNS {
            change_times.push(time_change(&mut session, line)?);
            undo_times.push(time_change(&mut session, "UNDO")?);
        }
        cases.add(line, median(change_times));
        slowest_undo = slowest_undo.max(median(undo_times));
        run_checked(&mut session, line)?;
    }
    cases.add("UNDO", slowest_undo);
    Ok(cases)
}

/// The time of a command that must change something.
fn time_change(session: &mut Session, line: &str) -> Result<Duration> {
    let reply = timed(|| run_checked(session, line))?;
    if !reply.value.changed {
        return Err(format!("{line} changed nothing").into());
    }
    Ok(reply.time)
}

/// Sorts by every column of the list of all data sets, and of the big library's members.
fn time_sorts(session: &Session) -> Result<Cases> {
    let mut session = session.clone();
    let mut cases = Cases::default();
    for line in ["DSLIST", "MEMBERS 'SCM.ARCHIVE.SOURCE'"] {
        let reply = run_checked(&mut session, line)?;
        let list = reply.table.ok_or("no list")?;
        for (index, column) in list.kind.columns.iter().enumerate() {
            let key = SortKey {
                column: index,
                descending: column.is_number(),
            };
            let time = median_of(SORT_RUNS, || Ok(list.sorted(&[key])))?;
            cases.add(&format!("{} by {}", list.kind.name, column.key), time);
        }
    }
    Ok(cases)
}

/// An entry's data set, if that is sequential, not SMS-managed and not a generation.
fn plain_dataset(entry: &Entry) -> Option<&Dataset> {
    let dataset = entry.datasets.first()?;
    let attributes = &dataset.attributes;
    let is_plain = attributes.dsorg.is_some_and(Dsorg::is_sequential)
        && !attributes.is_sms_managed()
        && entry.name.generation().is_none();
    is_plain.then_some(dataset)
}

/// The first entry, from the middle of the catalog on, with a plain data set that is `wanted`.
fn find_plain(sysplex: &Sysplex, wanted: impl Fn(&Dataset) -> bool) -> Option<&Entry> {
    let entries = sysplex.catalog.entries();
    let mut second_half = entries.iter().skip(entries.len() / 2);
    second_half.find(|entry| plain_dataset(entry).is_some_and(&wanted))
}

/// Names for the commands to work on.
struct Subjects {
    dataset: Dsname,
    /// The volume of that data set.
    volume: Volser,
    migrated: Dsname,
    cluster: Dsname,
    /// A CICS file that has that cluster open.
    file: String,
}

impl Subjects {
    fn of(sysplex: &Sysplex) -> Option<Self> {
        let on_disk = find_plain(sysplex, |dataset| dataset.migrated.is_none())?;
        let migrated = find_plain(sysplex, |dataset| dataset.migrated.is_some())?;
        let first_piece = on_disk.datasets.first()?.pieces.first()?;
        let region = sysplex.regions.iter().next()?;
        let open_file = region.files.iter().find(|file| file.open.is_some())?;
        Some(Self {
            dataset: on_disk.name,
            volume: first_piece.volser,
            migrated: migrated.name,
            cluster: open_file.dsname?,
            file: open_file.name.to_string(),
        })
    }

    fn services(&self) -> Vec<String> {
        let Self {
            dataset,
            volume,
            cluster,
            ..
        } = self;
        vec![
            format!("LISTDSI '{dataset}' SMSINFO"),
            "LISTDSI 'SCM.ARCHIVE.SOURCE' DIRECTORY".into(),
            "LISTA".into(),
            "LISTA FL00001* JOB(CICS0001)".into(),
            format!("CATALOG LOCATE {dataset}"),
            format!("CATALOG RECAT {dataset} VOLUMES({volume} N00000)"),
            format!("LSPACE {volume} EXPDATA F4DSCB"),
            format!("INQUIRE DSNAME({cluster})"),
        ]
    }

    fn changes(&self) -> Vec<String> {
        let Self {
            dataset,
            volume,
            migrated,
            cluster,
            file,
        } = self;
        vec![
            format!(
                "ALLOCATE FILE(NEW) DATASET('BENCH.NEW') NEW CATALOG VOLUME({volume}) \
                 SPACE(5,5) TRACKS"
            ),
            "FREE FILE(NEW)".into(),
            "ALLOCATE DATASET('BENCH.ANYWHERE') NEW CATALOG SPACE(5,5) CYLINDERS".into(),
            "DELETE 'SCM.ARCHIVE.SOURCE(PAY00100)'".into(),
            "EXTEND 'BENCH.NEW'".into(),
            "RENAME 'BENCH.NEW' 'BENCH.OLD'".into(),
            "HMIGRATE 'BENCH.OLD'".into(),
            format!("HRECALL '{migrated}'"),
            format!("DELETE '{dataset}'"),
            format!("DEFRAG {volume}"),
            format!("VARY {volume} OFFLINE"),
            format!("SET FILE({file}) CLOSED"),
            format!("SET DSNAME({cluster}) QUIESCED"),
            "FAULT CATALOG IOERROR".into(),
        ]
    }
}
