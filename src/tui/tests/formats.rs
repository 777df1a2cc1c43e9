//! What users have stored with a released zplex still opens whole.

use std::path::Path;

use ratatui::style::Color;

use super::support::{assert_shows, type_and_expect};
use crate::journal::Journal;
use crate::load::{self, Sources};
use crate::progress::Progress;
use crate::session::Session;
use crate::tui::{Driver, Options};

/// A journal's name depends on the path of its description, so an empty one is made and then given
/// the old content.
fn install_journal(old: &Path, state: &Path, sources: &Sources) {
    Journal::new(state, &sources.paths).rewrite(&[]).unwrap();
    let mut journals = state.join("journals").read_dir().unwrap();
    let new = journals.next().unwrap().unwrap().path();
    std::fs::copy(old, new).unwrap();
}

#[test]
fn every_kind_of_file_of_format_1_opens() {
    let old = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/format1");
    let state = tempfile::tempdir().unwrap();
    let state = state.path();
    let sources = Sources {
        paths: vec![old.join("plex")],
        ..Sources::default()
    };
    std::fs::copy(old.join("state/fields.yaml"), state.join("fields.yaml")).unwrap();
    install_journal(&old.join("state/journal.jsonl"), state, &sources);
    let loaded = load::load_through(None, &sources, &Progress::default()).unwrap();
    assert_eq!(loaded.warnings, []);

    let options = Options {
        sources,
        config: Some(old.join("config")),
        state: Some(state.to_owned()),
        ..Options::default()
    };
    let driver = &mut Driver::with_options(Session::new(loaded.sysplex), options, 80, 24).unwrap();
    assert_shows(driver, "Resume staged work?|DELETE REPORT|!F1=Help");
    type_and_expect(driver, "<Enter>", "*1 change");
    type_and_expect(driver, "3.4<Enter>", "Dsname Level . . DEV1_");
    let own_panel = "1:Largest data sets|DEV1.JCL|!DEV1.REPORT";
    type_and_expect(driver, "=B<Enter>", own_panel);
    type_and_expect(driver, "TOUR recorded<Enter><F6>", "IDC0550I");
    assert_eq!(driver.draw()[(1, 0)].fg, Color::Rgb(0xC0, 0x00, 0x40));
}
