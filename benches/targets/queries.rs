//! Commands on the loaded sysplex, from their text to their reply.

use std::time::Duration;

use zplex::internals::model::{Dataset, Entry, Sysplex};
use zplex::internals::{Reply, Session, SortKey, Table as List, run};

use crate::Result;
use crate::table::Table;
use crate::timing::{Cases, median_of, percentile, time};
use crate::workshop::Workshop;

pub fn measure(_: &Workshop, session: &Session, table: &mut Table) -> Result<()> {
    let session = &mut session.clone();
    let subjects = Subjects::of(session.sysplex()).ok_or("the sysplex lacks a kind of data set")?;
    let mut add = |work: &str, milliseconds, cases: Cases| {
        let holds = cases.all_under(Duration::from_millis(milliseconds));
        table.add(work, &format!("{milliseconds} ms"), &cases.figure(), holds);
    };
    add(
        "DSLIST with a literal first qualifier",
        1,
        commands(session, 101, &["DSLIST PAY", "DSLIST WIRE30.*.B*"])?,
    );
    add(
        "Any one service",
        1,
        commands(session, 101, &subjects.services())?,
    );
    add(
        "Any one change or undo",
        1,
        changes(session, &subjects.changes())?,
    );
    add(
        "DSLIST `**.X`",
        150,
        commands(
            session,
            7,
            &["DSLIST **.X", "DSLIST **.LOADLIB", "DSLIST **.PROD"],
        )?,
    );
    add("Sorting everything", 150, sorts(session)?);
    add(
        "All the gauges",
        150,
        commands(session, 7, &["VOLUMES", "GROUPS"])?,
    );
    add("HEALTH", 150, commands(session, 7, &["HEALTH"])?);
    Ok(())
}

/// A command that fails would be quick for the wrong reason.
fn succeed(session: &mut Session, line: &str) -> Result<Reply> {
    let reply = run(session, line);
    if reply.ok || reply.table.is_some() {
        Ok(reply)
    } else {
        Err(format!("{line}: {}", reply.summary()).into())
    }
}

fn list(session: &mut Session, line: &str) -> Result<List> {
    Ok(succeed(session, line)?.table.ok_or("no list")?)
}

fn commands(session: &Session, runs: usize, lines: &[impl AsRef<str>]) -> Result<Cases> {
    let mut cases = Cases::default();
    for line in lines.iter().map(AsRef::as_ref) {
        cases.add(
            line,
            median_of(runs, || succeed(&mut session.clone(), line))?,
        );
    }
    Ok(cases)
}

/// Each change is timed with those before it in force, and is taken back and made again many times.
fn changes(session: &Session, lines: &[String]) -> Result<Cases> {
    let (session, mut cases, mut slowest_undo) =
        (&mut session.clone(), Cases::default(), Duration::ZERO);
    for line in lines {
        let (mut changes, mut undos) = (Vec::new(), Vec::new());
        for _ in 0..101 {
            for (line, times) in [(line.as_str(), &mut changes), ("UNDO", &mut undos)] {
                let (time, reply) = time(|| succeed(session, line));
                times.push(
                    reply?
                        .changed
                        .then_some(time)
                        .ok_or_else(|| format!("{line} changed nothing"))?,
                );
            }
        }
        cases.add(line, percentile(changes, 50));
        slowest_undo = slowest_undo.max(percentile(undos, 50));
        succeed(session, line)?;
    }
    cases.add("UNDO", slowest_undo);
    Ok(cases)
}

/// Every column of the list of all data sets and of the big library.
fn sorts(session: &mut Session) -> Result<Cases> {
    let mut cases = Cases::default();
    for line in ["DSLIST", "MEMBERS 'SCM.ARCHIVE.SOURCE'"] {
        let list = list(session, line)?;
        for (column, about) in list.kind.columns.iter().enumerate() {
            let key = SortKey {
                column,
                descending: about.is_number(),
            };
            let name = format!("{} by {}", list.kind.name, about.key);
            cases.add(&name, median_of(3, || Ok(list.sorted(&[key])))?);
        }
    }
    Ok(cases)
}

/// Names for the commands to work on, from the middle of the catalog.
struct Subjects {
    dataset: String,
    volume: String,
    migrated: String,
    cluster: String,
    file: String,
}

impl Subjects {
    fn of(sysplex: &Sysplex) -> Option<Self> {
        let entries = sysplex.catalog.entries();
        let find = |wanted: &dyn Fn(&Entry, &Dataset) -> bool| {
            let mut later = entries.iter().skip(entries.len() / 2);
            later.find(|entry| {
                entry
                    .datasets
                    .first()
                    .is_some_and(|dataset| wanted(entry, dataset))
            })
        };
        let is_plain = |entry: &Entry, dataset: &Dataset| {
            dataset
                .attributes
                .dsorg
                .is_some_and(|dsorg| dsorg.is_sequential())
                && !dataset.attributes.is_sms_managed()
                && entry.name.generation().is_none()
        };
        let plain = find(&|entry, dataset| is_plain(entry, dataset) && dataset.migrated.is_none())?;
        let file = sysplex
            .regions
            .iter()
            .next()?
            .files
            .iter()
            .find(|file| file.open.is_some())?;
        Some(Self {
            dataset: plain.name.to_string(),
            volume: plain.datasets.first()?.pieces.first()?.volser.to_string(),
            migrated: find(&|entry, dataset| {
                is_plain(entry, dataset) && dataset.migrated.is_some()
            })?
            .name
            .to_string(),
            cluster: file.dsname?.to_string(),
            file: file.name.to_string(),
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
                "ALLOCATE FILE(NEW) DATASET('BENCH.NEW') NEW CATALOG VOLUME({volume}) SPACE(5,5) TRACKS"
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
