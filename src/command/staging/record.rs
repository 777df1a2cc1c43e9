//! RECORD: what the user has done, as a tour that expects the same replies.

use std::io::ErrorKind;

use serde_json::Value;

use super::playback::values_of;
use super::snapshot::{output_path, within_description};
use crate::command::layout::counted;
use crate::command::{Args, Group, Kind, Operand, Origin, Refusal, Reply, Spec, find_spec, run_as};
use crate::description::TOURS;
use crate::engine::Session;
use crate::output::{self, Existing};
use crate::tour::{Step, Tour};
use crate::yaml;

/// A longer list is held to its length and its first row.
const MOST_ROWS: usize = 100;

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
.writes_files();

fn record(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let path = output_path(args, &FILE)?;
    let failed = |message: String| Refusal::failed(12, message);
    let misplaced = within_description(&session.sysplex, &path)
        .filter(|(_, rest)| rest.parent() != Some(TOURS.as_ref()));
    if let Some((loaded, _)) = misplaced {
        let remedy = if loaded.is_dir() {
            "write a tour to its folder `tours`, or outside it"
        } else {
            "name another file"
        };
        return Err(failed(format!(
            "{} is loaded, and zplex only reads it; {remedy}",
            loaded.display()
        )));
    }
    let stem = || {
        path.file_stem()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned()
    };
    let tour = recording(session, args.get(&TITLE)?.unwrap_or_else(stem), args)?;
    let existing = if args.has(&REPLACE) {
        Existing::Replace
    } else {
        Existing::Keep
    };
    let write = || {
        let text = yaml::to_string(&tour)?;
        path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        output::write_file(&path, existing, |out| out.write_all(text.as_bytes()))
    };
    write().map_err(|error| match error.kind() {
        _ if path.is_dir() => failed(format!("{} is a folder; name a file in it", path.display())),
        ErrorKind::AlreadyExists if path.exists() => failed(format!(
            "{} is already there; name another file, or add REPLACE",
            path.display()
        )),
        _ => failed(format!("{} cannot be written: {error}", path.display())),
    })?;
    Ok(Reply::new(0).message(format!(
        "Wrote {} to {}",
        counted(tour.steps.len(), "step"),
        path.display()
    )))
}

/// The replies are not kept, so the commands are run again from the start to get them.
fn recording(session: &Session, title: String, args: &Args) -> Result<Tour, Refusal> {
    let mut again = session.at_start();
    let (logon, site) = (&again.logon, &again.sysplex.site);
    let mut tour = Tour {
        user: Some(logon.user).filter(|&user| user != site.user),
        system: Some(logon.system).filter(|&system| system != site.system),
        ..Tour::new(title)
    };
    let commands = session.log.iter().map(|logged| &logged.command);
    for command in
        commands.filter(|command| !find_spec(command).is_ok_and(|spec| spec.writes_files))
    {
        let reply = run_as(Origin::Replay, &mut again, command, args.progress);
        let value = values_of(&reply);
        let expect = paths(&reply)
            .into_iter()
            .filter_map(|path| Some((path.clone(), value(&path)?)))
            .collect();
        tour.steps.push(Step {
            command: Some(command.clone()),
            expect,
            ..Step::default()
        });
    }
    if tour.steps.is_empty() {
        return Err(Refusal::failed(
            12,
            "There is nothing to record yet; run some commands first",
        ));
    }
    Ok(tour)
}

/// The paths to what a reply says, one for each value so that a failure points at the value.
fn paths(reply: &Reply) -> Vec<String> {
    let mut paths = vec!["rc".to_owned()];
    paths.extend((!reply.messages.is_empty()).then(|| "messages".to_owned()));
    for (key, value) in &reply.keys {
        match value {
            Value::Object(inner)
                if !inner.is_empty() && !inner.keys().any(|name| name.contains('/')) =>
            {
                paths.extend(inner.keys().map(|name| format!("{key}/{name}")));
            }
            _ => paths.push(key.clone()),
        }
    }
    if let Some(table) = &reply.table {
        let rows = if table.len() <= MOST_ROWS { "*" } else { "0" };
        let columns = table
            .kind
            .columns
            .iter()
            .filter(|column| column.main && table.len() > 0);
        paths.push("rows/#".to_owned());
        paths.extend(columns.map(|column| format!("rows/{rows}/{}", column.key)));
    }
    paths
}
