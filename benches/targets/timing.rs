//! Wall time, and how it is summed up and shown.

use std::time::{Duration, Instant};

use crate::Result;

/// The time of some work, without that of dropping its result.
pub fn time<T>(work: impl FnOnce() -> T) -> (Duration, T) {
    let start = Instant::now();
    let result = std::hint::black_box(work());
    (start.elapsed(), result)
}

pub fn percentile(times: impl IntoIterator<Item = Duration>, share: usize) -> Duration {
    let mut times: Vec<Duration> = times.into_iter().collect();
    times.sort();
    times
        .get((times.len() * share).div_ceil(100).saturating_sub(1))
        .copied()
        .unwrap_or_default()
}

pub fn median_of<T>(runs: usize, mut work: impl FnMut() -> Result<T>) -> Result<Duration> {
    let times = (0..runs)
        .map(|_| time(&mut work))
        .map(|(time, result)| result.map(|_| time));
    Ok(percentile(times.collect::<Result<Vec<_>>>()?, 50))
}

/// Several cases of one kind of work. The slowest is held against the target.
#[derive(Default)]
pub struct Cases(Vec<(Duration, String)>);

impl Cases {
    pub fn add(&mut self, name: &str, time: Duration) {
        eprintln!("{:>10}  {name}", shown(time));
        self.0.push((time, name.to_owned()));
    }

    pub fn all_under(&self, limit: Duration) -> bool {
        self.0.iter().all(|(time, _)| *time < limit)
    }

    pub fn figure(&self) -> String {
        let median = shown(percentile(self.0.iter().map(|(time, _)| *time), 50));
        match (self.0.iter().max(), self.0.len()) {
            (None, _) => "nothing".into(),
            (Some(_), 1) => median,
            (Some((time, name)), count) => {
                format!(
                    "{} for `{name}`, the slowest of {count}; median {median}",
                    shown(*time)
                )
            }
        }
    }
}

pub fn shown(time: Duration) -> String {
    match time.as_secs_f64() * 1000.0 {
        milliseconds @ ..0.1 => format!("{milliseconds:.3} ms"),
        milliseconds @ ..10.0 => format!("{milliseconds:.2} ms"),
        milliseconds @ ..1000.0 => format!("{milliseconds:.0} ms"),
        milliseconds => format!("{:.2} s", milliseconds / 1000.0),
    }
}
