//! The wall time and peak memory of whole processes.

use std::fmt;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use wait4::Wait4;

use crate::error::Result;
use crate::timing::{median, shown};

const BYTES_A_MEBIBYTE: f64 = 1024.0 * 1024.0;

#[derive(Clone, Copy)]
pub struct Cost {
    pub time: Duration,
    pub mebibytes: f64,
}

impl Cost {
    /// The median time and the highest peak of several runs.
    pub fn of_runs(runs: &[Self]) -> Self {
        let times = runs.iter().map(|run| run.time);
        let peaks = runs.iter().map(|run| run.mebibytes);
        Self {
            time: median(times),
            mebibytes: peaks.fold(0.0, f64::max),
        }
    }
}

/// Runs a command, which must succeed, and drops its output.
pub fn run(command: &mut Command) -> Result<Cost> {
    let start = Instant::now();
    let ended = command.stdout(Stdio::null()).spawn()?.wait4()?;
    let time = start.elapsed();
    if !ended.status.success() {
        return Err(format!("{command:?} ended with {}", ended.status).into());
    }
    Ok(Cost {
        time,
        mebibytes: ended.rusage.maxrss as f64 / BYTES_A_MEBIBYTE,
    })
}

/// Whether a program is installed, and runs with these arguments.
pub fn works(program: &str, arguments: &[&str]) -> bool {
    let output = Command::new(program).args(arguments).output();
    output.is_ok_and(|output| output.status.success())
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {:.0} MiB", shown(self.time), self.mebibytes)
    }
}
