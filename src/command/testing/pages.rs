//! Runs the examples and recipes of a page of the docs, each on a fresh sample.
//!
//! An example is a `console` block: commands after `===> `, each followed by lines of its output.
//! Lines may be left out, which `...` marks, and runs of blanks count as one.
//!
//! A recipe is a row of a table whose last heading is `Recipe`. That cell has commands in
//! backticks, of which all but the last must succeed. Another column is checked if its heading is
//! `Return code`, `Message` (some part of one), or the name of a code or a JSON key of the reply.

use std::path::Path;

use super::cases::as_text;
use super::sessions::{last_reply, sample};
use crate::command::tests::reference::operand_table;
use crate::command::{Reply, find_spec, run};
use crate::doc_sync::check_section;
use crate::session::Session;
use crate::wording::joined;

/// Checks, for each command, the generated table of its operands in a page.
pub fn check_operands(path: &str, commands: &[&str]) {
    for command in commands {
        let spec = find_spec(command).unwrap();
        check_section(path, command, &operand_table(spec));
    }
}

/// `path` is named from the top of the project.
#[track_caller]
pub fn check_page(path: &str) {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    let page = std::fs::read_to_string(file).unwrap().replace("\r\n", "\n");
    let mut outcomes = Vec::new();
    for from_block_on in page.split("```console\n").skip(1) {
        let (block, _) = from_block_on.split_once("```").unwrap();
        outcomes.push(check_example(block));
    }
    for paragraph in page.split("\n\n") {
        outcomes.extend(check_recipes(paragraph));
    }
    assert!(!outcomes.is_empty(), "{path} has no example or recipe");
    let failures: Vec<String> = outcomes.into_iter().filter_map(Result::err).collect();
    assert!(failures.is_empty(), "{path}:\n{}", failures.join("\n"));
}

fn check_example(block: &str) -> Result<(), String> {
    let mut session = sample();
    for step in block.split("===> ").skip(1) {
        let (command, expected) = step.split_once('\n').unwrap_or((step, ""));
        check_output(&mut session, command, expected)?;
    }
    Ok(())
}

fn check_output(session: &mut Session, command: &str, expected: &str) -> Result<(), String> {
    let reply = run(session, command);
    let mut output = Vec::new();
    reply.write_text(&mut output).unwrap();
    let output = String::from_utf8(output).unwrap();

    let mut wanted: Vec<String> = expected.lines().map(with_single_blanks).collect();
    wanted.retain(|line| !line.is_empty() && line != "...");
    if wanted.is_empty() && !reply.ok {
        return Err(format!("{command} failed:\n{output}"));
    }
    let mut printed = output.lines().map(with_single_blanks);
    for line in wanted {
        if !printed.any(|printed| printed == line) {
            return Err(format!("{command} did not print `{line}`, but:\n{output}"));
        }
    }
    Ok(())
}

fn with_single_blanks(line: &str) -> String {
    joined(line.split_whitespace())
}

fn check_recipes(paragraph: &str) -> Vec<Result<(), String>> {
    let rows: Vec<&str> = paragraph
        .lines()
        .filter(|line| line.starts_with('|'))
        .collect();
    let [heading_row, _rule, recipes @ ..] = &rows[..] else {
        return Vec::new();
    };
    let headings = cells(heading_row);
    if headings.last() != Some(&"Recipe") {
        return Vec::new();
    }
    let recipes = recipes.iter();
    recipes.map(|row| check_recipe(&headings, row)).collect()
}

fn cells(row: &str) -> Vec<&str> {
    let inside = row.trim().trim_matches('|');
    inside.split('|').map(str::trim).collect()
}

fn check_recipe(headings: &[&str], row: &str) -> Result<(), String> {
    let cells = cells(row);
    let in_backticks = cells.last().unwrap().split('`').skip(1).step_by(2);
    let reply = last_reply(&mut sample(), in_backticks)
        .map_err(|problem| format!("{row}\n    {problem}"))?;
    let mut verdicts = Vec::new();
    for (heading, cell) in headings.iter().zip(cells) {
        if !cell.is_empty() {
            verdicts.extend(agrees(&reply, heading, cell.trim_matches('`')));
        }
    }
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
    if heading == "Return code" {
        return Some(reply.rc.to_string() == wanted);
    }
    if heading == "Message" {
        return Some(reply.messages.iter().any(|line| line.contains(wanted)));
    }
    let mut values = Vec::new();
    for code in &reply.codes {
        if code.name.eq_ignore_ascii_case(heading) {
            values.push(code.value.clone());
        }
    }
    values.extend(reply.keys.get(&heading.to_lowercase()).map(as_text));
    if values.is_empty() {
        return None;
    }
    Some(values.iter().any(|value| value == wanted))
}
