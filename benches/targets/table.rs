//! The results: a row for each target, with its figure and whether it holds.

use std::fmt;

#[derive(Default)]
pub struct Table(Vec<String>);

impl Table {
    pub fn add(&mut self, work: &str, target: &str, figure: &str, holds: bool) {
        self.push([
            work,
            target,
            figure,
            if holds { "holds" } else { "**missed**" },
        ]);
    }

    /// A row whose peer is not installed, and which therefore neither holds nor is missed.
    pub fn add_without_peer(&mut self, work: &str, target: &str, figure: &str, remedy: &str) {
        self.push([work, target, figure, &format!("**not compared**: {remedy}")]);
    }

    fn push(&mut self, cells: [&str; 4]) {
        let row = format!("| {} |", cells.join(" | "));
        eprintln!("{row}");
        self.0.push(row);
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "\n| Work | Target | Measured | Verdict |\n|---|---|---|---|"
        )?;
        self.0.iter().try_for_each(|row| writeln!(f, "{row}"))
    }
}
