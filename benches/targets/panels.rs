//! The real panels on the list of everything, from a key to the frame that answers it.

use std::time::Duration;

use zplex::internals::{Driver, Session};

use crate::Result;
use crate::table::Table;
use crate::timing::{Cases, percentile, shown, time};
use crate::workshop::Workshop;

const SIZE: (u16, u16) = (160, 50);
/// From broad to narrow.
const QUERIES: [&str; 5] = ["prode", "payro", "ledgr", "swift", "bnkjc"];
/// A key that is answered within one refresh of the screen has not had to wait.
const REFRESH: Duration = Duration::from_millis(16);

/// Rounds of moves that end where they began: what is typed beforehand, and the key that is timed.
const MOVES: [(&str, &[(&str, &str)]); 3] = [
    (
        "scroll",
        &[("", "<F8>"), ("", "<F8>"), ("", "<F7>"), ("", "<F7>")],
    ),
    (
        "view",
        &[
            ("", "<F11>"),
            ("", "<F11>"),
            ("", "<F11>"),
            ("", "<F10>"),
            ("", "<F10>"),
            ("", "<F10>"),
        ],
    ),
    (
        "jump",
        &[
            ("M", "<F8>"),
            ("LOCATE PAY", "<Enter>"),
            ("LOCATE CARD", "<Enter>"),
            ("M", "<F7>"),
        ],
    ),
];

pub fn measure(_: &Workshop, session: &Session, table: &mut Table) -> Result<()> {
    let open = |keys: &str| -> Result<Driver> {
        let mut driver = Driver::new(session.clone(), SIZE.0, SIZE.1)?;
        driver.type_keys(keys)?;
        Ok(driver)
    };
    let mut cases = Cases::default();
    for (name, moves) in MOVES {
        let (mut driver, mut times) = (open("DSLIST<Enter>")?, Vec::new());
        for (typed, key) in moves.iter().cycle().take(600) {
            driver.type_keys(typed)?;
            times.push(answer(&mut driver, key)?);
        }
        cases.add(name, percentile(times, 99));
    }
    let holds = cases.all_under(Duration::from_millis(5));
    table.add(
        "Key to frame",
        "5 ms at the 99th percentile",
        &cases.figure(),
        holds,
    );

    for (work, opening) in [("Fuzzy filter", "DSLIST<Enter>/"), ("Go-to", "<C-p>")] {
        let (mut echoes, mut cases) = (Vec::new(), Cases::default());
        for query in QUERIES {
            let (head, last) = query.split_at(query.len() - 1);
            let mut settled = Vec::new();
            for _ in 0..9 {
                let mut driver = open(opening)?;
                for letter in head.chars() {
                    let (time, pressed) =
                        time(|| driver.press(&letter.to_string()).map(|()| driver.draw()));
                    echoes.push(pressed.map(|_| time)?);
                }
                settled.push(answer(&mut driver, last)?);
            }
            cases.add(query, percentile(settled, 50));
        }
        let echo = percentile(echoes, 99);
        let figure = format!("{} at the 99th percentile", shown(echo));
        table.add(
            &format!("{work}: typing"),
            "never waits (16 ms)",
            &figure,
            echo < REFRESH,
        );
        let holds = cases.all_under(Duration::from_millis(50));
        table.add(
            &format!("{work}: five letters settle"),
            "50 ms",
            &cases.figure(),
            holds,
        );
    }
    Ok(())
}

/// The time until a key's work is done and drawn. A key that changes nothing would be quick for the wrong reason.
fn answer(driver: &mut Driver, key: &str) -> Result<Duration> {
    let before = driver.draw();
    let (time, after) = time(|| driver.type_keys(key).map(|()| driver.draw()));
    if after? == before {
        Err(format!("{key} changed nothing on\n{}", driver.text()).into())
    } else {
        Ok(time)
    }
}
