//! Keys in, screen out, on the sample.

mod customising;
mod docs;
mod formats;
mod habits;
mod lists;
mod monkey;
mod panels;
mod staging;

use super::{Driver, Options};
use crate::command::testing::sample;

fn driver(keys: &str) -> Driver {
    driver_with(Options::default(), keys)
}

fn driver_with(options: Options, keys: &str) -> Driver {
    let mut driver = Driver::with_options(sample(), options, 80, 24).unwrap();
    driver.type_keys(keys).unwrap();
    driver
}

/// Checks the screen against pieces of text that `|` parts. Runs of blanks count as one, `!` in front of a piece
/// means that it must be absent, and `5:` that it is looked for in that row only, counted from 1.
#[track_caller]
fn assert_shows(driver: &Driver, pieces: &str) {
    let screen = driver.text();
    let rows: Vec<String> = screen
        .lines()
        .map(|row| row.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    for piece in pieces.split('|') {
        let (wanted, text) = piece
            .strip_prefix('!')
            .map_or((true, piece), |text| (false, text));
        let found = match text
            .split_once(':')
            .and_then(|(row, text)| Some((row.parse::<usize>().ok()?, text)))
        {
            Some((row, text)) => rows[row - 1].contains(text),
            None => rows.iter().any(|row| row.contains(text)),
        };
        assert!(found == wanted, "`{piece}` does not hold of\n{screen}");
    }
}

/// Types each case's keys on a fresh start, and checks its pieces. All failures are shown.
fn check(cases: &[(&str, &str)]) {
    let fails = |(keys, pieces): &&(&str, &str)| {
        std::panic::catch_unwind(|| assert_shows(&driver(keys), pieces)).is_err()
    };
    let failed: Vec<&str> = cases.iter().filter(fails).map(|(keys, _)| *keys).collect();
    assert!(failed.is_empty(), "{failed:#?}");
}
