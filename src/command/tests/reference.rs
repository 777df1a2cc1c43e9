//! The tables that the docs take from the commands, and checks on how those are declared.

use std::fmt::Write;

use crate::command::{Group, Shape, Spec, abbreviates, in_full, row_kinds, specs};
use crate::doc_sync::check_section;

/// Text that is safe in a cell of a Markdown table.
pub fn escaped(text: &str) -> String {
    text.replace('|', "\\|")
        .replace('*', "\\*")
        .replace('<', "\\<")
}

pub fn operand_table(spec: &Spec) -> String {
    let mut table = "| Operand | Meaning |\n|---|---|\n".to_owned();
    for operand in spec.operands {
        let required = if operand.required { " Required." } else { "" };
        writeln!(
            table,
            "| `{}` | {}{required} |",
            operand.syntax().replace('|', "\\|"),
            escaped(operand.help)
        )
        .unwrap();
    }
    table
}

#[test]
fn the_command_reference_is_current() {
    let mut page = String::new();
    for group in Group::ALL {
        page += &format!("## {}\n\n", group.title());
        for spec in specs().filter(|spec| spec.group == group) {
            page += &command_section(spec);
        }
    }
    check_section("docs/commands.md", "commands", &page);
}

fn command_section(spec: &Spec) -> String {
    let mut section = format!("### {}\n\n", spec.title());
    section += &format!("`{}`: {}\n\n", spec.words, spec.summary);
    if !spec.operands.is_empty() {
        section += &operand_table(spec);
        if let Some(note) = spec.note_on_ignored() {
            section += &format!("\n{note}\n");
        }
        section += &format!("\nExample: `{}`\n\n", spec.example);
    }
    section
}

#[test]
fn the_column_reference_is_current() {
    let mut page = String::new();
    for kind in row_kinds() {
        writeln!(
            page,
            "## {}\n\n| Key | Heading | Meaning |\n|---|---|---|",
            kind.name
        )
        .unwrap();
        for column in kind.columns {
            writeln!(
                page,
                "| `{}` | {} | {} |",
                column.key,
                column.heading,
                escaped(column.help)
            )
            .unwrap();
        }
        page.push('\n');
    }
    check_section("docs/columns.md", "columns", &page);
}

/// Whether something that is typed could be a form of both words.
fn share_a_form(one: &str, other: &str) -> bool {
    for spelling in one.split('|') {
        for length in 1..=spelling.len() {
            let form = &spelling[..length];
            if abbreviates(one, form) && abbreviates(other, form) {
                return true;
            }
        }
    }
    false
}

#[test]
fn no_abbreviation_means_two_commands() {
    for spec in specs() {
        for other in specs().filter(|other| in_full(other.verb()) != in_full(spec.verb())) {
            let is_ambiguous = share_a_form(spec.verb(), other.verb());
            assert!(!is_ambiguous, "{} and {}", spec.words, other.words);
        }
    }
}

#[test]
fn no_abbreviation_means_two_operands() {
    for spec in specs() {
        for one in spec.keywords() {
            for other in spec.keywords().filter(|other| other.word != one.word) {
                // A flag and a keyword are told apart by the parentheses.
                let has_same_shape = other.shape == one.shape || other.shape == Shape::Either;
                let is_ambiguous = has_same_shape && share_a_form(one.word, other.word);
                assert!(!is_ambiguous, "{}: {one:?} and {other:?}", spec.words);
            }
        }
    }
}
