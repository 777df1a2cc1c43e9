//! Makes up a believable sysplex of any size, and writes it as a description.
//!
//! The data sets are dealt out to pools, each with volumes, qualifiers and a random sequence of its own. Pools are
//! therefore written in parallel and in little memory, and one seed always gives the same bytes.

mod dice;
mod library;
mod names;
mod pool;
mod records;
#[cfg(test)]
mod tests;
mod volumes;
mod work;

use std::io;
use std::path::Path;

use rayon::prelude::*;

use self::dice::Dice;
use self::pool::{Notable, Pool};
use crate::output;
use crate::progress::Progress;

/// With their VTOC entries, this many fit on the largest volume that is used, twice over.
pub const MOST_ENTRIES_A_VOLUME: u32 = 5000;
/// About a megabyte, which parses in a tenth of a second.
const ENTRIES_A_FILE: u32 = 4000;
const MOST_VOLUMES_A_POOL: u32 = 1000;

/// How much of everything to make.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Plan {
    pub seed: u64,
    /// Catalog entries of every kind; at least one.
    pub datasets: u32,
    /// At least one for every [`MOST_ENTRIES_A_VOLUME`] entries.
    pub volumes: u32,
    /// In the one big library.
    pub members: u32,
    pub regions: u32,
    /// In each region.
    pub files: u32,
}

impl Plan {
    fn pools(&self) -> u32 {
        self.datasets
            .div_ceil(ENTRIES_A_FILE)
            .max(self.volumes.div_ceil(MOST_VOLUMES_A_POOL))
            .min(self.volumes)
    }
}

/// Writes the description into a folder that exists and is empty.
pub fn write(plan: &Plan, folder: &Path, progress: &Progress) -> io::Result<()> {
    progress.expect_more(plan.datasets.into());
    let save = |name: &str, text: &str| output::add_file(folder, name, text);
    let write_pool = |number| {
        let mut pool = Pool::new(plan, number);
        if number == 0 {
            pool.add_big_library();
        }
        for (part, (entries, text)) in std::iter::from_fn(|| pool.next_file()).enumerate() {
            save(&format!("catalog/{number:05}-{part}.yaml"), &text)?;
            progress.advance(entries.into());
        }
        Ok(pool.into_notable())
    };
    let notable: Vec<Notable> = (0..plan.pools())
        .into_par_iter()
        .map(write_pool)
        .collect::<io::Result<_>>()?;

    let mut dice = Dice::new(plan.seed, plan.pools());
    save("sysplex.yaml", &work::site(plan))?;
    for (part, text) in library::contents(plan.members, &mut dice).enumerate() {
        save(&format!("members/{part:03}.yaml"), &text)?;
    }
    save("jobs.yaml", &work::jobs(&notable, &mut dice))?;
    work::regions(plan, &notable, &mut dice)
        .try_for_each(|(applid, text)| save(&format!("regions/{applid}.yaml"), &text))
}
