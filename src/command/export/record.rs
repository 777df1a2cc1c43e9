//! RECORD: what the user has done, as a tour that expects the same replies.

use std::io::{self, ErrorKind};
use std::path::Path;

use serde_json::Value;

use super::destination::{find_in_description, output_path};
use crate::command::language::{Args, CommandError, FAILED_RC, Group, Kind, Nature, Operand, Spec};
use crate::command::reply::{Reply, ReplyValues, Table};
use crate::description::TOURS;
use crate::model::Sysplex;
use crate::output::{self, Existing};
use crate::session::{Effect, Session};
use crate::tour::{Step, Tour};
use crate::wording::{counted, io_reason};
use crate::yaml;

/// Of a longer list, only the length and the first row are expected.
const MOST_ROWS: usize = 100;

// How the path of an expectation refers to the rows of a list.
const ROW_COUNT: &str = "rows/#";
const EVERY_ROW: &str = "*";
const FIRST_ROW: &str = "0";

const FILE: Operand = Operand::positional("file", Kind::Path, "The YAML file to write.").required();
const TITLE: Operand = Operand::keyword(
    "TItle",
    Kind::Other,
    "The tour's title, in quotes; the file's name by default.",
);
const REPLACE: Operand = Operand::flag("REPLace", "Write over a file that is there.");

pub const RECORD: Spec = Spec::new(
    Group::Staging,
    "RECord",
    "Write the commands run so far as a tour, with their replies as its expectations.",
    record,
)
.operands(&[FILE, TITLE, REPLACE])
.example("RECORD finding.yaml TITLE('B37 on PRD003')")
.nature(Nature::WritesFiles);

fn record(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let path = output_path(args, &FILE)?;
    check_place(session.sysplex(), &path)?;
    let file_stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let title = args.get(&TITLE)?.unwrap_or_else(|| file_stem.into_owned());
    let tour = recording(session, title, args)?;
    let existing = if args.has(&REPLACE) {
        Existing::Replace
    } else {
        Existing::Keep
    };
    write(&tour, &path, existing).map_err(|error| write_error(&path, &error))?;
    let steps = counted(tour.steps.len(), "step");
    Ok(Reply::new(0).message(format!("Wrote {steps} to {}", path.display())))
}

/// Within a description, a tour may go only into its folder of tours.
fn check_place(sysplex: &Sysplex, path: &Path) -> Result<(), CommandError> {
    let Some(inside) = find_in_description(sysplex, path) else {
        return Ok(());
    };
    if inside.relative.parent() == Some(Path::new(TOURS)) {
        Ok(())
    } else if inside.loaded.is_dir() {
        Err(inside.error("write a tour to its folder `tours`, or outside it"))
    } else {
        Err(inside.error("name another file"))
    }
}

fn write(tour: &Tour, path: &Path, existing: Existing) -> io::Result<()> {
    let text = yaml::to_string(tour)?;
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder)?;
    }
    output::write_file(path, existing, |out| out.write_all(text.as_bytes()))
}

fn write_error(path: &Path, error: &io::Error) -> CommandError {
    let problem = if path.is_dir() {
        "is a folder; name a file in it".to_owned()
    } else if error.kind() == ErrorKind::AlreadyExists && path.exists() {
        "is already there; name another file, or add REPLACE".to_owned()
    } else {
        format!("cannot be written: {}", io_reason(error))
    };
    CommandError::failed(FAILED_RC, format!("{} {problem}", path.display()))
}

/// The replies are not kept, so the commands are run again from the start to get them.
fn recording(session: &Session, title: String, args: &Args) -> Result<Tour, CommandError> {
    let mut rerun = session.at_start();
    let mut tour = Tour::new(title);
    // A tour names its user and system only where they are not the description's.
    let site = &rerun.sysplex().site;
    if rerun.logon.user != site.user {
        tour.user = Some(rerun.logon.user);
    }
    if rerun.logon.system != site.system {
        tour.system = Some(rerun.logon.system);
    }
    for command in commands_to_record(session)? {
        let reply = args.run_line(&mut rerun, command);
        tour.steps.push(step_expecting(&reply));
    }
    if tour.steps.is_empty() {
        let message = "There is nothing to record yet; run some commands first";
        return Err(CommandError::failed(FAILED_RC, message));
    }
    Ok(tour)
}

/// All the commands that were run or, if the log has overflowed, those since the last RESTART.
/// Those that wrote files are left out, since a tour may not run them.
fn commands_to_record(session: &Session) -> Result<Vec<&str>, CommandError> {
    let log = &session.log;
    let mut commands: Vec<_> = if log.dropped() == 0 {
        log.iter().collect()
    } else if let Some(since_restart) = log.since_restart() {
        since_restart.collect()
    } else {
        let message = "The log no longer has its first commands; SNAPSHOT keeps the state instead";
        return Err(CommandError::failed(FAILED_RC, message));
    };
    commands.retain(|logged| logged.effect != Effect::WroteFiles);
    let lines = commands.into_iter().map(|logged| logged.command.as_str());
    Ok(lines.collect())
}

fn step_expecting(reply: &Reply) -> Step {
    let values = ReplyValues::of(reply);
    let mut expectations = Vec::new();
    for path in value_paths(reply) {
        if let Some(value) = values.at(&path) {
            expectations.push((path, value));
        }
    }
    Step {
        command: Some(reply.command.clone()),
        expect: expectations.into_iter().collect(),
        ..Step::default()
    }
}

/// The paths to what a reply says, one for each value so that a failure points at the value.
fn value_paths(reply: &Reply) -> Vec<String> {
    let mut paths = vec!["rc".to_owned()];
    if !reply.messages.is_empty() {
        paths.push("messages".to_owned());
    }
    for (key, value) in &reply.keys {
        paths.extend(paths_under_key(key, value));
    }
    if let Some(table) = &reply.table {
        paths.extend(paths_in_rows(table));
    }
    paths
}

/// A path for each member of an object, or else one for the value as a whole.
fn paths_under_key(key: &str, value: &Value) -> Vec<String> {
    // A name with a slash in it cannot be a part of a path.
    if let Value::Object(inner) = value
        && !inner.is_empty()
        && !inner.keys().any(|name| name.contains('/'))
    {
        return inner.keys().map(|name| format!("{key}/{name}")).collect();
    }
    vec![key.to_owned()]
}

fn paths_in_rows(table: &Table) -> Vec<String> {
    let mut paths = vec![ROW_COUNT.to_owned()];
    let rows = match table.len() {
        0 => return paths,
        1..=MOST_ROWS => EVERY_ROW,
        _ => FIRST_ROW,
    };
    for column in table.kind.columns.iter().filter(|column| column.main) {
        paths.push(format!("rows/{rows}/{}", column.key));
    }
    paths
}
