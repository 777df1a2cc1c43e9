//! The pictures and tables that the docs take from the panels.

use super::support::driver_with;
use crate::command::tests::reference::escaped;
use crate::doc_sync::{check_file, check_section};
use crate::model::Keyword;
use crate::tui::actions::BINDINGS;
use crate::tui::definition::{Choice, Definition, PanelKind};
use crate::tui::display::theme::Role;
use crate::tui::help::CONVENTIONS;
use crate::tui::library::Library;
use crate::tui::{Options, panel_schema};

#[test]
fn the_pictures_are_current() {
    for (name, theme, keys) in [
        ("volumes", "dark", "V<Enter>SORT USED<Enter><Down>"),
        (
            "dslist",
            "classic",
            "DSLIST PAY<Enter>L PAY.P<Enter><F10><Down><Down>",
        ),
        ("usage", "dark", "U<Enter><Down><Down>"),
        ("map", "dark", "VTOC PRD003<Enter><Down><Down><Down><Down>"),
        ("cics", "light", "C<Enter>VIEW SYSPLEX<Enter>"),
        ("tour", "dark", "TOUR defrag<Enter><F6>"),
    ] {
        let options = Options {
            theme: Some(theme.to_owned()),
            ..Options::default()
        };
        let picture = driver_with(options, keys).svg();
        check_file(&format!("docs/pictures/{name}.svg"), &picture);
    }
}

#[test]
fn the_table_of_keys_is_current() {
    let mut table = "| Command | Keys | Does |\n|---|---|---|\n".to_owned();
    for binding in BINDINGS {
        let syntax = format!("{} {}", binding.word, binding.operands);
        let syntax = syntax.trim().replace('|', "\\|");
        let keys = escaped(&binding.key_labels().join(", "));
        table += &format!("| `{syntax}` | {keys} | {} |\n", escaped(binding.help));
    }
    check_section("docs/panels.md", "keys", &table);
}

#[test]
fn the_table_of_conventions_is_current() {
    let mut table = "| Type | To |\n|---|---|\n".to_owned();
    for convention in CONVENTIONS {
        table += &format!("| `{}` | {} |\n", convention.keys, escaped(convention.help));
    }
    check_section("docs/panels.md", "habits", &table);
}

/// A row of the table of line commands; none where there is no command to list.
fn line_command_row(panel: &Definition, views: &[&str], choices: &[Choice]) -> String {
    if choices.is_empty() && panel.include.is_empty() {
        return String::new();
    }
    let name = |choice: &Choice| format!("`{}` {}", choice.full_key(), choice.name);
    let mut cell: Vec<String> = choices.iter().map(name).collect();
    for file in &panel.include {
        cell.push(format!("the line commands of `{file}`"));
    }
    let cell = crate::wording::sentence(&cell.join(", "));
    format!("| {} | {} | {cell} |\n", panel.name, views.join(", "))
}

#[test]
fn the_table_of_line_commands_is_current() {
    let mut table = "| Panel file | Views | Line commands |\n|---|---|---|\n".to_owned();
    for panel in Library::load(None, &mut Vec::new()).panels() {
        if !matches!(panel.kind, PanelKind::List | PanelKind::Links) {
            continue;
        }
        let sharing = panel.views.iter().filter(|view| view.rows.is_none());
        let names: Vec<&str> = sharing.map(|view| view.name.as_str()).collect();
        table += &line_command_row(panel, &names, &panel.lines);
        for view in panel.views.iter().filter(|view| !view.lines.is_empty()) {
            table += &line_command_row(panel, &[&view.name], &view.lines);
        }
    }
    check_section("docs/panels.md", "lines", &table);
}

#[test]
fn the_table_of_roles_is_current() {
    let mut table = "| Role | Is |\n|---|---|\n".to_owned();
    for role in Role::ALL {
        table += &format!("| `{role}` | {} |\n", role.meaning());
    }
    check_section("docs/customising.md", "roles", &table);
}

#[test]
fn the_tables_of_panel_keys_are_current() {
    let schema = panel_schema().to_value();
    let mut page = String::new();
    for (title, pointer) in [
        ("A panel", "/properties"),
        ("A view", "/$defs/View/properties"),
        ("A column", "/$defs/ColumnDefinition/properties"),
        ("An option or line command", "/$defs/Choice/properties"),
        ("A field", "/$defs/FieldDefinition/properties"),
        ("A tile", "/$defs/Tile/properties"),
    ] {
        page += &format!("### {title}\n\n| Key | Meaning |\n|---|---|\n");
        for (key, property) in schema.pointer(pointer).unwrap().as_object().unwrap() {
            let meaning = property["description"].as_str().unwrap();
            page += &format!("| `{key}` | {meaning} |\n");
        }
        page.push('\n');
    }
    check_section("docs/customising.md", "panel keys", &page);
}
