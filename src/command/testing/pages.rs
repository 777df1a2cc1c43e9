//! Runs the examples and recipes of a page of the docs, each on a fresh sample.
//!
//! An example is a `console` block: commands after `===> `, each followed by lines of its output. Lines may be left
//! out, which `...` marks, and runs of blanks count as one.
//!
//! A recipe is a row of a table whose last heading is `Recipe`. That cell has commands in backticks, of which all but
//! the last must succeed. Another column is checked if its heading is `Return code`, `Message` (some part of one), or
//! the name of a code or of a JSON key of the last reply.

use std::path::Path;

use super::{last_reply, sample};
use crate::command::tests::reference::operand_table;
use crate::command::{Reply, find_spec, run};
use crate::doc_sync::check_section;

/// Checks the table of operands between `<!-- generated: TITLE -->` and `<!-- end -->` for each command.
pub fn check_operands(path: &str, commands: &[&str]) {
    for command in commands {
        check_section(path, command, &operand_table(find_spec(command).unwrap()));
    }
}

/// `path` is named from the top of the project.
#[track_caller]
pub fn check_page(path: &str) {
    let page = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path))
        .unwrap()
        .replace("\r\n", "\n");
    let examples = page
        .split("```console\n")
        .skip(1)
        .map(|rest| example(rest.split("```").next().unwrap()));
    let outcomes: Vec<_> = examples
        .chain(page.split("\n\n").flat_map(recipes))
        .collect();
    assert!(
        !outcomes.is_empty(),
        "{path} has neither examples nor recipes"
    );
    let failures: Vec<String> = outcomes.into_iter().filter_map(Result::err).collect();
    assert!(failures.is_empty(), "{path}:\n{}", failures.join("\n"));
}

fn example(block: &str) -> Result<(), String> {
    let squeezed = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut session = sample();
    for step in block.split("===> ").skip(1) {
        let (command, expected) = step.split_once('\n').unwrap_or((step, ""));
        let (reply, mut output) = (run(&mut session, command), Vec::new());
        reply.write_text(&mut output).unwrap();
        let output = String::from_utf8(output).unwrap();
        let mut printed = output.lines().map(squeezed);
        let mut wanted = expected
            .lines()
            .map(squeezed)
            .filter(|line| !matches!(line.as_str(), "" | "..."))
            .peekable();
        if wanted.peek().is_none() && !reply.ok {
            return Err(format!("{command} failed:\n{output}"));
        }
        if let Some(missing) = wanted.find(|line| !printed.any(|printed| printed == *line)) {
            return Err(format!(
                "{command} did not print `{missing}` in its place, but:\n{output}"
            ));
        }
    }
    Ok(())
}

fn recipes(paragraph: &str) -> Vec<Result<(), String>> {
    let mut rows = paragraph.lines().filter(|line| line.starts_with('|'));
    let headings = rows
        .next()
        .map(cells)
        .filter(|headings| headings.last() == Some(&"Recipe"));
    headings
        .map(|headings| rows.skip(1).map(|row| recipe(&headings, row)).collect())
        .unwrap_or_default()
}

fn cells(row: &str) -> Vec<&str> {
    row.trim()
        .trim_matches('|')
        .split('|')
        .map(str::trim)
        .collect()
}

fn recipe(headings: &[&str], row: &str) -> Result<(), String> {
    let cells = cells(row);
    let commands = cells[cells.len() - 1].split('`').skip(1).step_by(2);
    let reply =
        last_reply(&mut sample(), commands).map_err(|problem| format!("{row}\n    {problem}"))?;
    let filled = headings
        .iter()
        .zip(&cells)
        .filter(|(_, cell)| !cell.is_empty());
    let verdicts: Vec<bool> = filled
        .filter_map(|(heading, cell)| agrees(&reply, heading, cell.trim_matches('`')))
        .collect();
    if verdicts.is_empty() || verdicts.contains(&false) {
        return Err(format!(
            "{row}\n    gave {} {:?} {:?}",
            reply.rc, reply.codes, reply.messages
        ));
    }
    Ok(())
}

/// `None` if the column is nothing that a reply has.
fn agrees(reply: &Reply, heading: &str, wanted: &str) -> Option<bool> {
    let code = reply
        .codes
        .iter()
        .find(|code| code.name.eq_ignore_ascii_case(heading))
        .map(|code| code.value.clone());
    let key = reply.keys.get(&heading.to_lowercase()).map(super::text);
    match heading {
        "Return code" => Some(reply.rc.to_string() == wanted),
        "Message" => Some(
            reply
                .messages
                .iter()
                .any(|message| message.contains(wanted)),
        ),
        _ if code.is_none() && key.is_none() => None,
        _ => Some([code, key].contains(&Some(wanted.to_owned()))),
    }
}
