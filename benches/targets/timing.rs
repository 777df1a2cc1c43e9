//! Wall time, and how it is summed up and shown.

use std::time::{Duration, Instant};

use crate::error::Result;
use crate::table::Verdict;

/// What some work gave, and how long it took. Dropping the value is not part of that time.
pub struct Timed<T> {
    pub time: Duration,
    pub value: T,
}

pub fn timed<T>(work: impl FnOnce() -> Result<T>) -> Result<Timed<T>> {
    let start = Instant::now();
    let value = std::hint::black_box(work())?;
    Ok(Timed {
        time: start.elapsed(),
        value,
    })
}

/// The shortest of the times that `per_cent` of them do not exceed; zero if there are none.
pub fn percentile(times: impl IntoIterator<Item = Duration>, per_cent: usize) -> Duration {
    let mut times: Vec<Duration> = times.into_iter().collect();
    times.sort();
    let rank = (times.len() * per_cent).div_ceil(100);
    let index = rank.saturating_sub(1);
    times.get(index).copied().unwrap_or_default()
}

pub fn median(times: impl IntoIterator<Item = Duration>) -> Duration {
    percentile(times, 50)
}

/// Does some work several times, and gives its median time.
pub fn median_of<T>(runs: usize, mut work: impl FnMut() -> Result<T>) -> Result<Duration> {
    let mut times = Vec::new();
    for _ in 0..runs {
        times.push(timed(&mut work)?.time);
    }
    Ok(median(times))
}

struct Case {
    name: String,
    time: Duration,
}

/// Several cases of one kind of work. The slowest is held against the target.
#[derive(Default)]
pub struct Cases(Vec<Case>);

impl Cases {
    /// Adds a case, and shows it at once on standard error.
    pub fn add(&mut self, name: &str, time: Duration) {
        eprintln!("{:>10}  {name}", shown(time));
        self.0.push(Case {
            name: name.to_owned(),
            time,
        });
    }

    /// The target holds if every case takes less than `limit`.
    pub fn verdict(&self, limit: Duration) -> Verdict {
        Verdict::holds_if(self.0.iter().all(|case| case.time < limit))
    }

    /// What the table says was measured.
    pub fn figure(&self) -> String {
        let Some(slowest) = self.0.iter().max_by_key(|case| (case.time, &case.name)) else {
            return "nothing".into();
        };
        let time = shown(slowest.time);
        let count = self.0.len();
        if count == 1 {
            return time;
        }
        let name = &slowest.name;
        let median = shown(median(self.0.iter().map(|case| case.time)));
        format!("{time} for `{name}`, the slowest of {count}; median {median}")
    }
}

/// A time with its unit, and as many decimals as suit its size.
pub fn shown(time: Duration) -> String {
    let milliseconds = time.as_secs_f64() * 1000.0;
    match milliseconds {
        ..0.1 => format!("{milliseconds:.3} ms"),
        ..10.0 => format!("{milliseconds:.2} ms"),
        ..1000.0 => format!("{milliseconds:.0} ms"),
        _ => format!("{:.2} s", milliseconds / 1000.0),
    }
}
