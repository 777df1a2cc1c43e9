//! The user's own panels and themes, and terminals that can show less.

use ratatui::style::Color;

use super::{Options, assert_shows, driver, driver_with};
use crate::tui::Driver;
use crate::tui::capabilities::{Capabilities, Colours};

fn with_file(name: &str, text: &str, keys: &str) -> Driver {
    let config = tempfile::tempdir().unwrap();
    let path = config.path().join(name);
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, text).unwrap();
    driver_with(
        Options {
            config: Some(config.path().to_owned()),
            ..Options::default()
        },
        keys,
    )
}

/// The example in the manual under a file's name.
fn example(name: &str) -> &'static str {
    let page = include_str!("../../../docs/customising.md");
    page.split_once(&format!("# {name}"))
        .unwrap()
        .1
        .split_once("```")
        .unwrap()
        .0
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
    let text = "format: 1\nkind: list\nrows: volumes\ntitle: Mine\nviews: [{ name: A, columns: [name, device_number] }]";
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
            "panels/volumes.yaml",
            "format: 1\nkind: menu",
            "volumes.yaml:2|kind: list",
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
    let frame = with_file(
        "themes/ours.yaml",
        example("themes/ours.yaml"),
        "THEME ours;V<Enter>",
    )
    .draw();
    assert_eq!(
        (frame[(1, 0)].fg, frame[(1, 0)].bg),
        (Color::Rgb(0xC0, 0x00, 0x40), Color::Rgb(255, 255, 255))
    );
}

#[test]
fn a_plain_terminal_gets_ascii_and_no_colour() {
    for keys in [
        "V<Enter>SORT FRAG<Enter>",
        "VTOC EAV001<Enter>",
        "H<Enter><C-p>",
    ] {
        let (mut frame, before) = (driver(keys).draw(), driver(keys).text());
        Capabilities {
            colours: Colours::None,
            unicode: false,
        }
        .fit(&mut frame);
        assert!(
            frame.content.iter().all(|cell| cell.symbol().is_ascii()
                && (cell.fg, cell.bg) == (Color::Reset, Color::Reset))
        );
        let unknown = frame
            .content
            .iter()
            .filter(|cell| cell.symbol() == "?")
            .count();
        assert_eq!(
            unknown,
            before.matches('?').count(),
            "a character of {keys} has no stand-in"
        );
    }
}
