//! The user's own panels and themes, and terminals that can show less.

use std::collections::BTreeMap;

use ratatui::style::Color;

use super::support::{assert_shows, driver, driver_with};
use crate::tui::display::capabilities::Capabilities;
use crate::tui::display::colour::ColourDepth;
use crate::tui::library::Library;
use crate::tui::{Driver, Options};

/// The panels after some keys, for a user who has one file in the configuration folder.
fn with_file(name: &str, text: &str, keys: &str) -> Driver {
    let config = tempfile::tempdir().unwrap();
    let path = config.path().join(name);
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, text).unwrap();
    let options = Options {
        config: Some(config.path().to_owned()),
        ..Options::default()
    };
    driver_with(options, keys)
}

/// The example in the manual under a file's name.
fn example(name: &str) -> &'static str {
    let page = include_str!("../../../docs/customising.md");
    let (_, from_example) = page.split_once(&format!("# {name}")).unwrap();
    let (example, _) = from_example.split_once("```").unwrap();
    example
}

#[test]
fn the_manuals_panel_joins_the_menu() {
    let with = |keys| with_file("panels/big.yaml", example("panels/big.yaml"), keys);
    assert_shows(&with(""), "B big");
    assert_shows(
        &with("B<Enter>"),
        "1:Largest payroll data sets|PAY.PENSION.EXTRACT 21,000",
    );
    assert_shows(&with("DSLIST PAY<Enter>"), "1:DSLIST");
}

#[test]
fn a_file_replaces_the_built_in_panel_of_its_name() {
    let text = "
format: 1
kind: list
rows: volumes
title: Mine
views: [{ name: A, columns: [name, device_number] }]
";
    assert_shows(
        &with_file("panels/volumes.yaml", text, "V<Enter>"),
        "1:Mine|Volser Unit",
    );
}

#[test]
fn a_broken_file_is_reported_and_the_built_in_one_used() {
    for (name, text, pieces) in [
        (
            "panels/volumes.yaml",
            "format: 1\nkind: list\nrows: volumes\nviews:\n  - { name: A, columns: [devise] }",
            "volumes.yaml:5|did you mean `device`",
        ),
        (
            "panels/volumes.yaml",
            "format: 1\nkind: list\ntitel: x",
            "volumes.yaml:3|did you mean `title`",
        ),
        (
            "panels/primary.yaml",
            "format: 1\nkind: detail",
            "primary.yaml:2|kind: menu",
        ),
        (
            "panels/volumes.yaml",
            "format: 2\nkind: list",
            "volumes.yaml:1|format 2",
        ),
        (
            "themes/dark.yaml",
            "format: 1\nstyles:\n  title: bold bleu",
            "dark.yaml:3|`bleu` is not a colour",
        ),
        (
            "settings.yaml",
            "format: 1\nthme: light",
            "settings.yaml:2|did you mean `theme`",
        ),
    ] {
        assert_shows(&with_file(name, text, ""), pieces);
        assert_shows(
            &with_file(name, text, "<Enter>V<Enter>"),
            "1:VOLUMES - Free Space",
        );
    }
}

#[test]
fn a_theme_is_a_patch_on_its_base() {
    let name = "themes/ours.yaml";
    let cells = with_file(name, example(name), "THEME ours;V<Enter>").draw();
    let title = &cells[(1, 0)];
    assert_eq!(title.fg, Color::Rgb(0xC0, 0x00, 0x40));
    assert_eq!(title.bg, Color::Rgb(255, 255, 255));
}

#[test]
fn a_plain_terminal_gets_ascii_and_no_colour() {
    let plain = Capabilities {
        colours: ColourDepth::None,
        unicode: false,
    };
    for keys in [
        "V<Enter>SORT FRAG<Enter>",
        "VTOC EAV001<Enter>",
        "H<Enter><C-p>",
    ] {
        let driver = driver(keys);
        let mut cells = driver.draw();
        plain.fit(&mut cells);
        let mut text = String::new();
        for cell in &cells.content {
            assert_eq!(cell.fg, Color::Reset);
            assert_eq!(cell.bg, Color::Reset);
            text += cell.symbol();
        }
        assert!(text.is_ascii());
        assert_eq!(
            text.matches('?').count(),
            driver.text().matches('?').count(),
            "a character of {keys} has no stand-in"
        );
    }
}

/// A command's rows go to the first panel that shows their kind, so a second could take its place.
#[test]
fn only_one_built_in_panel_shows_each_kind_of_row() {
    let library = Library::load(None, &mut Vec::new());
    let mut shown_by = BTreeMap::new();
    for panel in library.panels() {
        for view in &panel.views {
            let first = shown_by.entry(panel.rows_of(view)).or_insert(&panel.name);
            assert_eq!(*first, &panel.name, "both show {}", panel.rows_of(view));
        }
    }
    assert_eq!(shown_by["datasets"], "datasets");
}
