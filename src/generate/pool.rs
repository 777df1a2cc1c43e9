//! Some volumes and the catalog entries on them, made a file at a time.

use super::age::{Age, days_ago};
use super::dataset::Dataset;
use super::formats::{self, Format};
use super::library::{self, BIG_LIBRARY};
use super::names::Names;
use super::plan::{ENTRIES_A_FILE, Plan};
use super::random::Random;
use super::volumes::Volume;
use crate::model::{Keyword, Log, VsamKind};

/// As many libraries, and as many clusters, as the jobs and regions have use for.
const MOST_USABLE: usize = 64;
/// A base and one generation.
const LEAST_GDG_ENTRIES: u32 = 2;
/// A cluster, its data and its index.
const MOST_CLUSTER_ENTRIES: u32 = 3;
/// A library and its alias.
const MOST_LIBRARY_ENTRIES: u32 = 2;
const MEAN_MIGRATED_CYLINDERS: u32 = 50;
/// A kind is repeated to make it more likely.
const CLUSTER_KINDS: [VsamKind; 7] = [
    VsamKind::Ksds,
    VsamKind::Ksds,
    VsamKind::Ksds,
    VsamKind::Ksds,
    VsamKind::Esds,
    VsamKind::Rrds,
    VsamKind::Lds,
];

/// Entries that jobs and CICS files may refer to. None is migrated.
#[derive(Default)]
pub struct UsableEntries {
    pub libraries: Vec<String>,
    pub clusters: Vec<UsableCluster>,
}

pub struct UsableCluster {
    pub name: String,
    pub allows_rls: bool,
}

/// One file of a pool's description.
pub struct CatalogFile {
    /// The catalog entries that were made for it.
    pub entries: u32,
    pub text: String,
}

/// The text of a YAML list that has one item a line.
#[derive(Default)]
struct List(String);

impl List {
    /// Adds an item with these keys and values.
    fn push(&mut self, fields: &str) {
        self.0 += &format!("  - {{ {fields} }}\n");
    }
}

/// The lists of the file that is being made.
#[derive(Default)]
struct Lists {
    volumes: List,
    datasets: List,
    gdgs: List,
    aliases: List,
    clusters: List,
}

impl Lists {
    /// Each list that has items, under its key.
    fn into_text(self) -> String {
        let lists = [
            ("volumes", self.volumes),
            ("datasets", self.datasets),
            ("gdgs", self.gdgs),
            ("aliases", self.aliases),
            ("clusters", self.clusters),
        ];
        let mut text = String::new();
        for (key, List(items)) in lists {
            if !items.is_empty() {
                text += &format!("{key}:\n{items}");
            }
        }
        text
    }
}

pub struct Pool {
    random: Random,
    names: Names,
    volumes: Vec<Volume>,
    /// The volume that was used last. Volumes take turns, so each knows the most that it can still
    /// be asked to hold.
    current_volume: usize,
    entries_left: u32,
    lists: Lists,
    usable: UsableEntries,
}

impl Pool {
    pub fn new(plan: &Plan, number: u32) -> Self {
        let mut random = Random::new(plan.seed, number);
        let entries = plan.entries_of(number);
        let volume_numbers = plan.volumes_of(number);
        let entries_per_volume = entries.div_ceil(volume_numbers.len() as u32);

        let mut volumes = Vec::new();
        let mut lists = Lists::default();
        for volume_number in volume_numbers {
            let volume = Volume::new(volume_number, entries_per_volume, &mut random);
            lists.volumes.push(&volume.fields());
            volumes.push(volume);
        }
        Self {
            random,
            names: Names::new(number, plan.pools()),
            volumes,
            current_volume: 0,
            entries_left: entries,
            lists,
            usable: UsableEntries::default(),
        }
    }

    /// Adds the big library's entry. Its members are in files of their own.
    pub fn add_big_library(&mut self) {
        let dataset = self.allocate(BIG_LIBRARY.into());
        let age = Age::in_use(&mut self.random);
        self.add_non_vsam(&dataset, Format::SOURCE_PDSE, age);
    }

    /// Makes the next file's worth of entries. `None` once the pool has made them all.
    pub fn next_file(&mut self) -> Option<CatalogFile> {
        let left_at_start = self.entries_left;
        let left_when_full = left_at_start.saturating_sub(ENTRIES_A_FILE);
        while self.entries_left > left_when_full {
            self.add_any();
        }
        let text = std::mem::take(&mut self.lists).into_text();
        if text.is_empty() {
            return None;
        }
        Some(CatalogFile {
            entries: left_at_start - self.entries_left,
            text,
        })
    }

    pub fn into_usable_entries(self) -> UsableEntries {
        self.usable
    }

    /// Adds something of a random kind, if enough entries are left for that kind, or else a
    /// sequential data set.
    fn add_any(&mut self) {
        let percentile = self.random.in_range(1..=100);
        match percentile {
            1..=4 if self.entries_left >= LEAST_GDG_ENTRIES => self.add_generation_group(),
            5..=14 if self.entries_left >= MOST_CLUSTER_ENTRIES => self.add_cluster(),
            15..=36 if self.entries_left >= MOST_LIBRARY_ENTRIES => self.add_library(),
            _ => self.add_sequential(),
        }
    }

    /// The most entries that any one volume can still be asked to hold.
    fn entries_left_per_volume(&self) -> u32 {
        self.entries_left.div_ceil(self.volumes.len() as u32)
    }

    /// Counts one entry, and gives it space on the next volume.
    fn allocate(&mut self, name: String) -> Dataset {
        let entries_to_come = self.entries_left_per_volume();
        self.entries_left -= 1;
        self.current_volume = (self.current_volume + 1) % self.volumes.len();
        let volume = &mut self.volumes[self.current_volume];
        let cylinders = volume.take(entries_to_come, &mut self.random);
        Dataset::new(name, volume, cylinders)
    }

    /// Like [`Self::allocate`], but a data set old enough to be migrated takes no space, and does
    /// not move on to the next volume.
    fn allocate_unless_migrated(&mut self, name: String, age: Age) -> Dataset {
        if !age.is_migrated() {
            return self.allocate(name);
        }
        self.entries_left -= 1;
        let cylinders = self.random.skewed(MEAN_MIGRATED_CYLINDERS);
        Dataset::new(name, &self.volumes[self.current_volume], cylinders)
    }

    fn add_non_vsam(&mut self, dataset: &Dataset, format: Format, age: Age) {
        let fields = dataset.non_vsam_fields(format, age, &mut self.random);
        self.lists.datasets.push(&fields);
    }

    fn add_sequential(&mut self) {
        let (last_qualifier, format) = self.random.pick(&formats::SEQUENTIAL);
        let name = self.names.next(last_qualifier, &mut self.random);
        let age = Age::any(&mut self.random);
        let mut dataset = self.allocate_unless_migrated(name, age);
        if !age.is_migrated() && self.random.one_in(5) {
            let entries_to_come = self.entries_left_per_volume();
            let volume = &mut self.volumes[self.current_volume];
            dataset.grow(volume, entries_to_come, &mut self.random);
        }
        self.add_non_vsam(&dataset, format, age);
    }

    /// Adds a library, and now and then an alias of it.
    fn add_library(&mut self) {
        let (last_qualifier, format) = self.random.pick(&formats::LIBRARIES);
        let name = self.names.next(last_qualifier, &mut self.random);
        let dataset = self.allocate(name.clone());
        let age = Age::in_use(&mut self.random);
        let fields = dataset.non_vsam_fields(format, age, &mut self.random);
        let members = library::members_field(&mut self.random);
        self.lists.datasets.push(&format!("{fields}, {members}"));

        if self.random.one_in(25) {
            self.entries_left -= 1;
            self.lists
                .aliases
                .push(&format!("name: {name}.CURRENT, relates_to: {name}"));
        }
        if self.usable.libraries.len() < MOST_USABLE {
            self.usable.libraries.push(name);
        }
    }

    /// Adds a base and its generations, oldest first.
    fn add_generation_group(&mut self) {
        let (last_qualifier, format) = self.random.pick(&formats::SEQUENTIAL);
        let base = self.names.next(last_qualifier, &mut self.random);
        let limit = self.random.pick(&[3, 5, 7, 7, 10, 14, 31]);
        self.entries_left -= 1;
        self.lists
            .gdgs
            .push(&format!("name: {base}, limit: {limit}"));

        let newest = self.random.in_range(limit..=3000);
        let days_apart = self.random.pick(&[1, 1, 7, 30]);
        let count = limit.min(self.entries_left);
        for generations_back in (0..count).rev() {
            let name = format!("{base}.G{:04}V00", newest - generations_back);
            let age = Age::written_once(generations_back * days_apart);
            let dataset = self.allocate_unless_migrated(name, age);
            self.add_non_vsam(&dataset, format, age);
        }
    }

    fn add_cluster(&mut self) {
        let kind = self.random.pick(&CLUSTER_KINDS);
        let name = self.names.next(kind.word(), &mut self.random);
        let dataset = self.allocate(name.clone());
        // Its data, and the index of a KSDS, are catalog entries as well.
        let components = if kind == VsamKind::Ksds { 2 } else { 1 };
        self.entries_left -= components;

        let has_records = kind != VsamKind::Lds;
        let allows_rls = dataset.is_sms_managed() && has_records && self.random.one_in(2);
        let log = allows_rls.then_some(Log::Undo);
        let created = days_ago(self.random.in_range(0..=3000));
        self.lists
            .clusters
            .push(&dataset.cluster_fields(kind, log, created));
        if has_records && self.usable.clusters.len() < MOST_USABLE {
            self.usable
                .clusters
                .push(UsableCluster { name, allows_rls });
        }
    }
}
