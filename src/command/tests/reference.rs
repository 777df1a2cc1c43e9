//! The tables that the docs take from the command definitions, and checks on the definitions themselves.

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
        writeln!(page, "## {}\n", group.title()).unwrap();
        for spec in specs().filter(|spec| spec.group == group) {
            writeln!(
                page,
                "### {}\n\n`{}`: {}\n",
                spec.title(),
                spec.words,
                spec.summary
            )
            .unwrap();
            if !spec.operands.is_empty() {
                writeln!(
                    page,
                    "{}\nExample: `{}`\n",
                    operand_table(spec),
                    spec.example
                )
                .unwrap();
            }
        }
    }
    check_section("docs/commands.md", "commands", &page);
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

/// Every way to type a word.
fn forms(word: &str) -> impl Iterator<Item = &str> {
    word.split('|')
        .flat_map(|spelling| (1..=spelling.len()).map(|length| &spelling[..length]))
        .filter(|form| abbreviates(word, form))
}

#[test]
fn no_abbreviation_means_two_things() {
    let verb = |spec: &Spec| spec.words.split(' ').next().unwrap();
    for spec in specs() {
        for other in specs().filter(|other| in_full(verb(other)) != in_full(verb(spec))) {
            assert!(
                !forms(verb(spec)).any(|form| abbreviates(verb(other), form)),
                "{} and {}",
                spec.words,
                other.words
            );
        }
        let keywords = spec
            .operands
            .iter()
            .filter(|operand| operand.shape != Shape::Positional);
        for operand in keywords.clone() {
            // A flag and a keyword are told apart by the brackets.
            let clashes = |shape| shape == operand.shape || shape == Shape::Either;
            for other in keywords
                .clone()
                .filter(|other| other.word != operand.word && clashes(other.shape))
            {
                assert!(
                    !forms(operand.word).any(|form| abbreviates(other.word, form)),
                    "{}: {} and {}",
                    spec.words,
                    operand.word,
                    other.word
                );
            }
        }
    }
}
