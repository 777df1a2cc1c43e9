//! Some volumes and the catalog entries on them, made a file at a time.

use std::ops::Range;

use super::dice::{Dice, days_ago};
use super::names::Names;
use super::records::{self, Age, Format, Record};
use super::volumes::Volume;
use super::{ENTRIES_A_FILE, Plan, library};

/// As many of each sort as the jobs and regions have use for.
const MOST_NOTABLE: usize = 64;

/// Entries that jobs and CICS files may refer to. None is migrated.
#[derive(Default)]
pub struct Notable {
    pub libraries: Vec<String>,
    /// With whether each can be opened in RLS mode.
    pub clusters: Vec<(String, bool)>,
}

/// The lists of the file that is being made.
#[derive(Default)]
struct Lists {
    volumes: String,
    datasets: String,
    gdgs: String,
    aliases: String,
    clusters: String,
}

pub struct Pool {
    dice: Dice,
    names: Names,
    volumes: Vec<Volume>,
    /// Volumes take turns, so each knows the most that it can still be asked to hold.
    turn: usize,
    entries_left: u32,
    lists: Lists,
    notable: Notable,
}

/// One of `shares` nearly equal parts of `0..total`.
fn share(total: u32, number: u32, shares: u32) -> Range<u32> {
    let edge = |number: u32| (u64::from(total) * u64::from(number)).div_ceil(shares.into()) as u32;
    edge(number)..edge(number + 1)
}

impl Pool {
    pub fn new(plan: &Plan, number: u32) -> Self {
        let (mut dice, pools) = (Dice::new(plan.seed, number), plan.pools());
        let entries_left = share(plan.datasets, number, pools).len() as u32;
        let numbers = share(plan.volumes, number, pools);
        let slots = entries_left.div_ceil(numbers.len() as u32);
        let (volumes, records) = numbers
            .map(|number| Volume::new(number, slots, &mut dice))
            .unzip();
        let lists = Lists {
            volumes: records,
            ..Lists::default()
        };
        let (names, notable) = (Names::new(number, pools), Notable::default());
        Self {
            dice,
            names,
            volumes,
            turn: 0,
            entries_left,
            lists,
            notable,
        }
    }

    /// Its members are in files of their own.
    pub fn add_big_library(&mut self) {
        let record = self.record(library::NAME.into(), false);
        let age = Age::in_use(&mut self.dice);
        self.lists.datasets +=
            &records::item(&record.dataset(&Format::SOURCE_PDSE, age, &mut self.dice));
    }

    /// The next file's number of entries and its text.
    pub fn next_file(&mut self) -> Option<(u32, String)> {
        let before = self.entries_left;
        while self.entries_left > before.saturating_sub(ENTRIES_A_FILE) {
            match (self.dice.roll(1..=100), self.entries_left) {
                (1..=4, 2..) => self.add_generations(),
                (5..=14, 3..) => self.add_cluster(),
                (15..=36, 2..) => self.add_library(),
                _ => self.add_sequential(),
            }
        }
        let Lists {
            volumes,
            datasets,
            gdgs,
            aliases,
            clusters,
        } = std::mem::take(&mut self.lists);
        let lists = [
            ("volumes", volumes),
            ("datasets", datasets),
            ("gdgs", gdgs),
            ("aliases", aliases),
            ("clusters", clusters),
        ];
        let filled = lists.iter().filter(|(_, records)| !records.is_empty());
        let text: String = filled
            .map(|(key, records)| format!("{key}:\n{records}"))
            .collect();
        (!text.is_empty()).then_some((before - self.entries_left, text))
    }

    pub fn into_notable(self) -> Notable {
        self.notable
    }

    /// Counts one entry, and finds it a volume and a size.
    fn record(&mut self, name: String, migrated: bool) -> Record {
        let slots = self.entries_left.div_ceil(self.volumes.len() as u32);
        self.entries_left -= 1;
        if migrated {
            return Record::new(name, &self.volumes[self.turn], self.dice.skewed(50));
        }
        self.turn = (self.turn + 1) % self.volumes.len();
        let volume = &mut self.volumes[self.turn];
        let cylinders = volume.take(slots, &mut self.dice);
        Record::new(name, volume, cylinders)
    }

    fn add_sequential(&mut self) {
        let (kind, format) = self.dice.pick(&records::SEQUENTIAL);
        let (name, age) = (
            self.names.next(kind, &mut self.dice),
            Age::any(&mut self.dice),
        );
        let mut record = self.record(name, age.migrated());
        if !age.migrated() && self.dice.one_in(5) {
            let slots = self.entries_left.div_ceil(self.volumes.len() as u32);
            record.grow(&mut self.volumes[self.turn], slots, &mut self.dice);
        }
        self.lists.datasets += &records::item(&record.dataset(&format, age, &mut self.dice));
    }

    fn add_library(&mut self) {
        let (kind, format) = self.dice.pick(&records::LIBRARIES);
        let name = self.names.next(kind, &mut self.dice);
        let mut text = self.record(name.clone(), false).dataset(
            &format,
            Age::in_use(&mut self.dice),
            &mut self.dice,
        );
        text += &library::few_members(&mut self.dice);
        self.lists.datasets += &records::item(&text);
        if self.dice.one_in(25) {
            self.entries_left -= 1;
            self.lists.aliases +=
                &records::item(&format!("name: {name}.CURRENT, relates_to: {name}"));
        }
        if self.notable.libraries.len() < MOST_NOTABLE {
            self.notable.libraries.push(name);
        }
    }

    fn add_generations(&mut self) {
        let (kind, format) = self.dice.pick(&records::SEQUENTIAL);
        let (base, limit) = (
            self.names.next(kind, &mut self.dice),
            self.dice.pick(&[3, 5, 7, 7, 10, 14, 31]),
        );
        self.entries_left -= 1;
        self.lists.gdgs += &records::item(&format!("name: {base}, limit: {limit}"));
        let (newest, interval) = (self.dice.roll(limit..=3000), self.dice.pick(&[1, 1, 7, 30]));
        for back in (0..limit.min(self.entries_left)).rev() {
            let age = Age::written_once(back * interval);
            let record = self.record(format!("{base}.G{:04}V00", newest - back), age.migrated());
            self.lists.datasets += &records::item(&record.dataset(&format, age, &mut self.dice));
        }
    }

    fn add_cluster(&mut self) {
        let kind = self
            .dice
            .pick(&["KSDS", "KSDS", "KSDS", "KSDS", "ESDS", "RRDS", "LDS"]);
        let name = self.names.next(kind, &mut self.dice);
        let record = self.record(name.clone(), false);
        self.entries_left -= if kind == "KSDS" { 2 } else { 1 };
        let rls = record.is_sms_managed() && kind != "LDS" && self.dice.one_in(2);
        let created = days_ago(self.dice.roll(0..=3000));
        self.lists.clusters += &records::item(&record.cluster(kind, rls, created));
        if kind != "LDS" && self.notable.clusters.len() < MOST_NOTABLE {
            self.notable.clusters.push((name, rls));
        }
    }
}
