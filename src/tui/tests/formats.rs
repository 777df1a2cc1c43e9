//! What users have stored with a released zplex still opens whole.

use std::path::Path;

use ratatui::style::Color;

use super::assert_shows;
use crate::command::Reply;
use crate::journal::{Entry, Journal};
use crate::load::{self, Sources};
use crate::session::Session;
use crate::tui::{Driver, Options};

#[test]
fn every_kind_of_file_of_format_1_opens() {
    let (kept, home) = (
        Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/format1"),
        tempfile::tempdir().unwrap(),
    );
    let sources = Sources {
        paths: vec![kept.join("plex")],
        ..Sources::default()
    };
    std::fs::copy(
        kept.join("state/fields.yaml"),
        home.path().join("fields.yaml"),
    )
    .unwrap();
    // A journal's name depends on the path of its description, so one is started and then given the old content.
    Journal::new(home.path(), &sources.paths)
        .append(&Entry::of(&Reply::default()))
        .unwrap();
    let journal = home
        .path()
        .join("journals")
        .read_dir()
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    std::fs::copy(kept.join("state/journal.jsonl"), journal).unwrap();

    let loaded = load::load_through(None, &sources, &Default::default()).unwrap();
    assert_eq!(loaded.warnings, []);
    let options = Options {
        sources,
        config: Some(kept.join("config")),
        state: Some(home.path().to_owned()),
        ..Options::default()
    };
    let mut driver = Driver::with_options(Session::new(loaded.sysplex), options, 80, 24).unwrap();
    for (keys, pieces) in [
        ("", "Resume staged work?|DELETE REPORT|!F1=Help"),
        ("<Enter>", "*1 change"),
        ("3.4<Enter>", "Dsname Level . . DEV1_"),
        ("=B<Enter>", "1:Largest data sets|DEV1.JCL|!DEV1.REPORT"),
        ("TOUR recorded<Enter><F6>", "IDC0550I"),
    ] {
        driver.type_keys(keys).unwrap();
        assert_shows(&driver, pieces);
    }
    assert_eq!(driver.draw()[(1, 0)].fg, Color::Rgb(0xC0, 0x00, 0x40));
}
