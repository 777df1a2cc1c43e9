//! The pictures and tables that the docs take from the panels.

use std::fmt::Write;

use super::{Options, driver_with};
use crate::command::in_full;
use crate::command::tests::reference::escaped;
use crate::doc_sync::{check_file, check_section};
use crate::model::Keyword;
use crate::tui::actions::BINDINGS;
use crate::tui::definition::PanelKind;
use crate::tui::help::HABITS;
use crate::tui::library::Library;
use crate::tui::theme::Role;

#[test]
fn the_pictures_are_current() {
    for (name, theme, keys) in [
        ("volumes", "dark", "V<Enter>SORT USED<Enter><Down>"),
        (
            "dslist",
            "classic",
            "DSLIST PAY<Enter>L PAY.P<Enter><F10><Down><Down>",
        ),
        ("map", "dark", "VTOC PRD003<Enter><Down><Down><Down><Down>"),
        ("cics", "light", "C<Enter>VIEW SYSPLEX<Enter>"),
        ("tour", "dark", "TOUR defrag<Enter><F6>"),
    ] {
        let picture = driver_with(
            Options {
                theme: Some(theme.to_owned()),
                ..Options::default()
            },
            keys,
        )
        .svg();
        check_file(&format!("docs/pictures/{name}.svg"), &picture);
    }
}

#[test]
fn the_tables_of_keys_are_current() {
    let mut table = "| Command | Keys | Does |\n|---|---|---|\n".to_owned();
    for binding in BINDINGS {
        let syntax = format!("{} {}", binding.word, binding.operands)
            .trim()
            .replace('|', "\\|");
        writeln!(
            table,
            "| `{syntax}` | {} | {} |",
            escaped(&binding.key_names()),
            escaped(binding.help)
        )
        .unwrap();
    }
    check_section("docs/panels.md", "keys", &table);
    let habits = HABITS
        .map(|(keys, help)| format!("| `{keys}` | {} |\n", escaped(help)))
        .concat();
    check_section(
        "docs/panels.md",
        "habits",
        &format!("| Type | To |\n|---|---|\n{habits}"),
    );
}

#[test]
fn the_table_of_line_commands_is_current() {
    let mut table = "| Panel file | Views | Line commands |\n|---|---|---|\n".to_owned();
    for panel in Library::load(None)
        .panels()
        .iter()
        .filter(|panel| matches!(panel.kind, PanelKind::List | PanelKind::Links))
    {
        let views: Vec<&str> = panel.views.iter().map(|view| view.name.as_str()).collect();
        let lines = panel
            .lines
            .iter()
            .map(|line| format!("`{}` {}", in_full(&line.key), line.name));
        let lines: Vec<String> = lines
            .chain(
                panel
                    .include
                    .iter()
                    .map(|name| format!("and those of {name}")),
            )
            .collect();
        writeln!(
            table,
            "| {} | {} | {} |",
            panel.name,
            views.join(", "),
            lines.join(", ")
        )
        .unwrap();
    }
    check_section("docs/panels.md", "lines", &table);
}

#[test]
fn the_formats_of_panels_and_themes_are_current() {
    let roles: String = Role::ALL
        .iter()
        .map(|role| format!("| `{role}` | {} |\n", role.meaning()))
        .collect();
    check_section(
        "docs/customising.md",
        "roles",
        &format!("| Role | Is |\n|---|---|\n{roles}"),
    );
    let (schema, mut page) = (crate::tui::panel_schema().to_value(), String::new());
    for (title, pointer) in [
        ("A panel", ""),
        ("A view", "/$defs/View"),
        ("A column", "/$defs/ColumnDefinition"),
        ("An option or line command", "/$defs/Choice"),
        ("A field", "/$defs/FieldDefinition"),
    ] {
        writeln!(page, "### {title}\n\n| Key | Meaning |\n|---|---|").unwrap();
        for (key, property) in schema.pointer(pointer).unwrap()["properties"]
            .as_object()
            .unwrap()
        {
            writeln!(
                page,
                "| `{key}` | {} |",
                property["description"].as_str().unwrap()
            )
            .unwrap();
        }
        page.push('\n');
    }
    check_section("docs/customising.md", "panel keys", &page);
}
