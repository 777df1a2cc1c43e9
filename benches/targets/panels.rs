//! The real panels on the list of everything, from a key to the frame that answers it.

use std::time::Duration;

use zplex::internals::{Driver, Session};

use crate::error::Result;
use crate::table::{Table, Verdict};
use crate::timing::{Cases, median, percentile, shown, timed};

const COLUMNS: u16 = 160;
const ROWS: u16 = 50;
/// From broad to narrow.
const QUERIES: [&str; 5] = ["prode", "payro", "ledgr", "swift", "bnkjc"];
const RUNS_A_QUERY: usize = 9;
const MOVES_A_CASE: usize = 600;
/// A key that is answered within one refresh of the screen has not had to wait.
const REFRESH: Duration = Duration::from_millis(16);

/// A key that is timed, and what is typed on the command line beforehand.
struct Move {
    typed: &'static str,
    key: &'static str,
}

impl Move {
    const fn key(key: &'static str) -> Self {
        Self { typed: "", key }
    }

    const fn command(typed: &'static str, key: &'static str) -> Self {
        Self { typed, key }
    }
}

// Each of these rounds ends where it began, so it can be repeated.
const SCROLL: [Move; 4] = [
    Move::key("<F8>"),
    Move::key("<F8>"),
    Move::key("<F7>"),
    Move::key("<F7>"),
];
const CHANGE_VIEW: [Move; 6] = [
    Move::key("<F11>"),
    Move::key("<F11>"),
    Move::key("<F11>"),
    Move::key("<F10>"),
    Move::key("<F10>"),
    Move::key("<F10>"),
];
const JUMP: [Move; 4] = [
    Move::command("M", "<F8>"),
    Move::command("LOCATE PAY", "<Enter>"),
    Move::command("LOCATE CARD", "<Enter>"),
    Move::command("M", "<F7>"),
];

pub fn measure(session: &Session, table: &mut Table) -> Result<()> {
    measure_moves(session, table)?;
    measure_usage_steps(session, table)?;
    measure_condition(session, table)?;
    measure_typing("Fuzzy filter", "DSLIST<Enter>/", session, table)?;
    measure_typing("Go-to", "<C-p>", session, table)
}

fn measure_moves(session: &Session, table: &mut Table) -> Result<()> {
    let mut cases = Cases::default();
    cases.add("scroll", time_round(session, &SCROLL)?);
    cases.add("view", time_round(session, &CHANGE_VIEW)?);
    cases.add("jump", time_round(session, &JUMP)?);
    table.add(
        "Key to frame",
        "5 ms at the 99th percentile",
        &cases.figure(),
        cases.verdict(Duration::from_millis(5)),
    );
    Ok(())
}

/// Goes down from the largest qualifier to the largest within it, and so on.
fn measure_usage_steps(session: &Session, table: &mut Table) -> Result<()> {
    let mut cases = Cases::default();
    for (step, opening_keys) in [("first", "U<Enter>"), ("second", "U<Enter><Enter>")] {
        let mut times = Vec::new();
        for _ in 0..RUNS_A_QUERY {
            let mut driver = open_panels(session, opening_keys)?;
            times.push(time_to_settle(&mut driver, "<Enter>")?);
        }
        cases.add(step, median(times));
    }
    table.add(
        "A step down in Usage",
        "50 ms",
        &cases.figure(),
        cases.verdict(Duration::from_millis(50)),
    );
    Ok(())
}

fn measure_condition(session: &Session, table: &mut Table) -> Result<()> {
    let mut echo_times = Vec::new();
    for _ in 0..RUNS_A_QUERY {
        let mut driver = open_panels(session, "DSLIST<Enter>/")?;
        for letter in "tracks>1000 idle_days>365".chars() {
            echo_times.push(time_to_echo(&mut driver, letter)?);
        }
    }
    add_echo_row("A condition in the filter", echo_times, table);
    Ok(())
}

fn add_echo_row(work: &str, echo_times: Vec<Duration>, table: &mut Table) {
    let echo = percentile(echo_times, 99);
    table.add(
        &format!("{work}: typing"),
        "never waits (16 ms)",
        &format!("{} at the 99th percentile", shown(echo)),
        Verdict::holds_if(echo < REFRESH),
    );
}

/// Repeats a round of moves, and gives the 99th percentile of their times.
fn time_round(session: &Session, round: &[Move]) -> Result<Duration> {
    let mut driver = open_panels(session, "DSLIST<Enter>")?;
    let mut times = Vec::new();
    for Move { typed, key } in round.iter().cycle().take(MOVES_A_CASE) {
        driver.type_keys(typed)?;
        times.push(time_to_settle(&mut driver, key)?);
    }
    Ok(percentile(times, 99))
}

/// Types queries into the field that `opening_keys` lead to. The last letter of each is timed until
/// its results are drawn, and the others until they are echoed.
fn measure_typing(
    work: &str,
    opening_keys: &str,
    session: &Session,
    table: &mut Table,
) -> Result<()> {
    let mut echo_times = Vec::new();
    let mut cases = Cases::default();
    for query in QUERIES {
        let (first_letters, last_letter) = query.split_at(query.len() - 1);
        let mut settle_times = Vec::new();
        for _ in 0..RUNS_A_QUERY {
            let mut driver = open_panels(session, opening_keys)?;
            for letter in first_letters.chars() {
                echo_times.push(time_to_echo(&mut driver, letter)?);
            }
            settle_times.push(time_to_settle(&mut driver, last_letter)?);
        }
        cases.add(query, median(settle_times));
    }
    add_echo_row(work, echo_times, table);
    table.add(
        &format!("{work}: five letters settle"),
        "50 ms",
        &cases.figure(),
        cases.verdict(Duration::from_millis(50)),
    );
    Ok(())
}

fn open_panels(session: &Session, keys: &str) -> Result<Driver> {
    let mut driver = Driver::new(session.clone(), COLUMNS, ROWS)?;
    driver.type_keys(keys)?;
    Ok(driver)
}

/// The time until a letter is drawn, while the work that it starts may still be going on.
fn time_to_echo(driver: &mut Driver, letter: char) -> Result<Duration> {
    let frame = timed(|| {
        driver.press(&letter.to_string())?;
        Ok(driver.draw())
    })?;
    Ok(frame.time)
}

/// The time until a key's work is done and drawn.
fn time_to_settle(driver: &mut Driver, key: &str) -> Result<Duration> {
    let before = driver.draw();
    let after = timed(|| {
        driver.type_keys(key)?;
        Ok(driver.draw())
    })?;
    // A key that changes nothing would be quick for the wrong reason.
    if after.value == before {
        return Err(format!("{key} changed nothing on\n{}", driver.text()).into());
    }
    Ok(after.time)
}
