//! The wall time and peak memory of whole processes.

use std::fmt;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use wait4::Wait4;

use crate::Result;
use crate::timing::{percentile, shown};

#[derive(Clone, Copy)]
pub struct Cost {
    pub time: Duration,
    pub mebibytes: f64,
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
        mebibytes: ended.rusage.maxrss as f64 / f64::from(1 << 20),
    })
}

/// The median time and the highest peak of each of several kinds of run. They take turns, so that a busy spell
/// of the computer falls on all alike.
pub fn in_turns<const N: usize>(
    turns: usize,
    mut turn: impl FnMut() -> Result<[Cost; N]>,
) -> Result<[Cost; N]> {
    let costs = (0..turns).map(|_| turn()).collect::<Result<Vec<_>>>()?;
    Ok(std::array::from_fn(|kind| Cost {
        time: percentile(costs.iter().map(|turn| turn[kind].time), 50),
        mebibytes: costs
            .iter()
            .map(|turn| turn[kind].mebibytes)
            .fold(0.0, f64::max),
    }))
}

/// Whether a program is installed, and runs with these arguments.
pub fn works(program: &str, arguments: &[&str]) -> bool {
    Command::new(program)
        .args(arguments)
        .output()
        .is_ok_and(|output| output.status.success())
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {:.0} MiB", shown(self.time), self.mebibytes)
    }
}
