//! The results: a row for each target, with its figure and whether it holds.

use std::fmt;

/// Whether a target holds.
pub enum Verdict {
    Holds,
    Missed,
    /// The peer is not installed. `remedy` says how to get it.
    NotCompared {
        remedy: &'static str,
    },
}

impl Verdict {
    pub fn holds_if(condition: bool) -> Self {
        if condition { Self::Holds } else { Self::Missed }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Holds => write!(f, "holds"),
            Self::Missed => write!(f, "**missed**"),
            Self::NotCompared { remedy } => write!(f, "**not compared**: {remedy}"),
        }
    }
}

#[derive(Default)]
pub struct Table {
    rows: Vec<String>,
}

impl Table {
    /// Adds a row, and shows it at once on standard error.
    pub fn add(&mut self, work: &str, target: &str, figure: &str, verdict: Verdict) {
        let row = format!("| {work} | {target} | {figure} | {verdict} |");
        eprintln!("{row}");
        self.rows.push(row);
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f)?;
        writeln!(f, "| Work | Target | Measured | Verdict |")?;
        writeln!(f, "|---|---|---|---|")?;
        for row in &self.rows {
            writeln!(f, "{row}")?;
        }
        Ok(())
    }
}
