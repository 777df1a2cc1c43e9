//! Opening the panels for a test, and checking what they show.

use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::command::testing::sample;
use crate::description::from_text;
use crate::load::{self, Sources};
use crate::progress::Progress;
use crate::session::Session;
use crate::tui::{Driver, Options};
use crate::wording::joined;

/// The panels on the sample, after some keys.
pub fn driver(keys: &str) -> Driver {
    driver_with(Options::default(), keys)
}

pub fn driver_with(options: Options, keys: &str) -> Driver {
    let mut driver = Driver::with_options(sample(), options, 80, 24).unwrap();
    driver.type_keys(keys).unwrap();
    driver
}

/// The panels on the text of a description.
pub fn driver_on(description: &str) -> Driver {
    Driver::new(Session::new(from_text(description)), 80, 24).unwrap()
}

/// Whether a screen has some text, in which runs of blanks count as one. `!` in front of the text
/// means that it must be absent, and `5:` that it is looked for in that row only, counted from 1.
fn holds(screen: &str, expectation: &str) -> bool {
    if let Some(unwanted) = expectation.strip_prefix('!') {
        return !holds(screen, unwanted);
    }
    let mut rows = screen.lines().map(|row| joined(row.split_whitespace()));
    if let Some((number, text)) = expectation.split_once(':')
        && let Ok(number) = number.parse::<usize>()
    {
        return rows.nth(number - 1).unwrap().contains(text);
    }
    rows.any(|row| row.contains(expectation))
}

/// The first of some expectations, with `|` between them, that does not hold, and the screen.
fn mismatch(driver: &Driver, expectations: &str) -> Option<String> {
    let screen = driver.text();
    let mut expectations = expectations.split('|');
    let failed = expectations.find(|expectation| !holds(&screen, expectation))?;
    Some(format!("`{failed}` does not hold of\n{screen}"))
}

#[track_caller]
pub fn assert_shows(driver: &Driver, expectations: &str) {
    if let Some(mismatch) = mismatch(driver, expectations) {
        panic!("{mismatch}");
    }
}

#[track_caller]
pub fn type_and_expect(driver: &mut Driver, keys: &str, expectations: &str) {
    driver.type_keys(keys).unwrap();
    assert_shows(driver, expectations);
}

/// Types each case's keys on a fresh start, and checks its expectations. All failures are shown.
#[track_caller]
pub fn check(cases: &[(&str, &str)]) {
    let mut failures = Vec::new();
    for (keys, expectations) in cases {
        if let Some(mismatch) = mismatch(&driver(keys), expectations) {
            failures.push(format!("After {keys}\n{mismatch}"));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// A user's folder, with a description in `plex` and the state folder beside it.
pub struct Home(TempDir);

impl Home {
    const DESCRIPTION: &str = "\
format: 1
volumes: [{ volser: ONE, device: 3390 }]
datasets:
  - { name: A.KEPT, volume: ONE }
";

    /// Its description has the data set A.KEPT, and then some further lines.
    pub fn new(further_lines: &str) -> Self {
        let home = Self(tempfile::tempdir().unwrap());
        std::fs::create_dir_all(home.path("plex/tours")).unwrap();
        home.describe(further_lines);
        home
    }

    pub fn path(&self, relative: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(relative)
    }

    /// Writes the description again.
    pub fn describe(&self, further_lines: &str) {
        let text = format!("{}{further_lines}", Self::DESCRIPTION);
        std::fs::write(self.path("plex/plex.yaml"), text).unwrap();
    }

    /// Loads the description, with the journals and the watch that a terminal has.
    pub fn load(&self) -> (Session, Options) {
        let sources = Sources {
            paths: vec![self.path("plex")],
            ..Sources::default()
        };
        let stamp = load::stamp(&sources);
        let loaded = load::load_through(None, &sources, &Progress::default()).unwrap();
        let options = Options {
            sources,
            stamp: Some(stamp),
            state: Some(self.path("state")),
            ..Options::default()
        };
        (Session::new(loaded.sysplex), options)
    }

    pub fn open(&self) -> Driver {
        let (session, options) = self.load();
        Driver::with_options(session, options, 80, 24).unwrap()
    }

    /// Edits the description, and waits for the panels to follow.
    pub fn edit(&self, driver: &mut Driver, further_lines: &str) {
        self.describe(further_lines);
        driver.app().check_sources();
        driver.settle();
    }
}
