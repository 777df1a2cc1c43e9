//! How much of everything to make, and how that is divided among pools and files.

use std::ops::Range;

/// The largest volume that is generated has room for twice this many, with their VTOC entries.
pub const MOST_ENTRIES_A_VOLUME: u32 = 5000;
/// About a megabyte, which parses in a tenth of a second.
pub const ENTRIES_A_FILE: u32 = 4000;
const MEMBERS_A_FILE: u32 = 10_000;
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
    /// How many pools there are. Each has at least one volume.
    pub(super) fn pools(&self) -> u32 {
        let for_entries = self.datasets.div_ceil(ENTRIES_A_FILE);
        let for_volumes = self.volumes.div_ceil(MOST_VOLUMES_A_POOL);
        let wanted = for_entries.max(for_volumes);
        wanted.min(self.volumes)
    }

    /// How many catalog entries a pool makes.
    pub(super) fn entries_of(&self, pool: u32) -> u32 {
        self.share_of(pool, self.datasets).len() as u32
    }

    /// The numbers of a pool's volumes.
    pub(super) fn volumes_of(&self, pool: u32) -> Range<u32> {
        self.share_of(pool, self.volumes)
    }

    /// A pool's part of `0..total`, which all pools share nearly equally.
    fn share_of(&self, pool: u32, total: u32) -> Range<u32> {
        self.start_of_share(pool, total)..self.start_of_share(pool + 1, total)
    }

    fn start_of_share(&self, pool: u32, total: u32) -> u32 {
        // The product may not fit in 32 bits, but the quotient is at most `total`.
        let scaled = u64::from(total) * u64::from(pool);
        scaled.div_ceil(self.pools().into()) as u32
    }

    /// The numbers of the big library's members, a file's worth at a time.
    pub(super) fn members_by_file(&self) -> impl Iterator<Item = Range<u32>> {
        let firsts = (0..self.members).step_by(MEMBERS_A_FILE as usize);
        firsts.map(|first| first..self.members.min(first + MEMBERS_A_FILE))
    }
}
