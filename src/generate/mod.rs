//! Makes up a believable sysplex of any size, and writes it as a description.
//!
//! The data sets are dealt out to pools, each with volumes, qualifiers and a random sequence of its
//! own. Pools are therefore written in parallel and in little memory, and one seed always gives the
//! same bytes.

mod age;
mod dataset;
mod formats;
mod library;
mod names;
mod plan;
mod pool;
mod random;
#[cfg(test)]
mod tests;
mod volumes;
mod workload;

use std::io;
use std::path::Path;

use rayon::prelude::*;

pub use self::plan::{MOST_ENTRIES_A_VOLUME, Plan};
use self::pool::{Pool, UsableEntries};
use self::random::Random;
use crate::output::add_file;
use crate::progress::Progress;

/// Writes the description into a folder that exists and is empty.
pub fn write(plan: &Plan, folder: &Path, progress: &Progress) -> io::Result<()> {
    progress.expect_more(plan.datasets.into());
    let pools: Vec<UsableEntries> = (0..plan.pools())
        .into_par_iter()
        .map(|number| write_pool(plan, number, folder, progress))
        .collect::<io::Result<_>>()?;

    // Each pool has used the random sequence with its own number.
    let first_unused_sequence = plan.pools();
    let mut random = Random::new(plan.seed, first_unused_sequence);
    add_file(folder, "sysplex.yaml", &workload::site(plan))?;
    for (part, members) in plan.members_by_file().enumerate() {
        let text = library::big_library_file(members, &mut random);
        add_file(folder, &format!("members/{part:03}.yaml"), &text)?;
    }
    add_file(folder, "jobs.yaml", &workload::jobs(&pools, &mut random))?;

    let clusters = workload::shared_clusters(plan, &pools);
    for index in 0..plan.regions {
        let region = workload::region(index, plan.files, &clusters, &mut random);
        add_file(
            folder,
            &format!("regions/{}.yaml", region.applid),
            &region.text,
        )?;
    }
    Ok(())
}

/// Writes one pool's volumes and catalog entries.
fn write_pool(
    plan: &Plan,
    number: u32,
    folder: &Path,
    progress: &Progress,
) -> io::Result<UsableEntries> {
    let mut pool = Pool::new(plan, number);
    if number == 0 {
        pool.add_big_library();
    }
    let mut part = 0;
    while let Some(file) = pool.next_file() {
        add_file(
            folder,
            &format!("catalog/{number:05}-{part}.yaml"),
            &file.text,
        )?;
        progress.advance(file.entries.into());
        part += 1;
    }
    Ok(pool.into_usable_entries())
}
