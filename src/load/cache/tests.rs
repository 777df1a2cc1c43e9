//! When the cache is used, when it is not, and what is left in its folder.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::folder::{MOST_CACHES, file_for};
use super::{LEAST_BYTES, or_build};
use crate::diagnostic::Diagnostic;
use crate::load::{Loaded, Sources, load};
use crate::model::Knowledge;
use crate::output::TEMPORARY_PREFIX;
use crate::progress::Progress;

/// A source large enough to be cached, and a cache folder. Only its last byte, a letter, varies.
struct Fixture {
    root: tempfile::TempDir,
    sources: Sources,
    /// What building gives, but for the summary, which is the source's letter.
    sample: Loaded,
}

/// What a load gave, and whether it had to be built.
struct Attempt {
    loaded: Loaded,
    was_built: bool,
}

/// Where the result of a load came from, with the letter of the source that it was made from.
#[derive(Debug, PartialEq)]
enum Outcome {
    Built(char),
    Cached(char),
}

impl Fixture {
    fn new() -> Self {
        let root = tempfile::tempdir().unwrap();
        let sources = Sources {
            paths: vec![root.path().join("source")],
            ..Sources::default()
        };
        let mut sample = load(&Sources::default(), &Progress::default()).unwrap();
        let warning = Diagnostic::warning(Path::new("source"), "odd")
            .at(3, "a line")
            .remedy("mend it");
        sample.warnings.push(warning);

        let fixture = Self {
            root,
            sources,
            sample,
        };
        fixture.save_source('A');
        fixture
    }

    fn source(&self) -> &Path {
        &self.sources.paths[0]
    }

    fn cache_folder(&self) -> PathBuf {
        self.root.path().join("cache")
    }

    fn cache_file(&self) -> PathBuf {
        file_for(&self.cache_folder(), &self.sources.paths)
    }

    fn files_in_cache_folder(&self) -> usize {
        fs::read_dir(self.cache_folder()).map_or(0, Iterator::count)
    }

    /// Writes the source with a new letter, but always with the same length and time of change.
    fn save_source(&self, letter: char) {
        let mut text = " ".repeat(LEAST_BYTES as usize);
        text.push(letter);
        fs::write(self.source(), text).unwrap();
        let fixed_time = SystemTime::UNIX_EPOCH + Duration::from_hours(400_000);
        set_modified(self.source(), fixed_time);
    }

    fn build(&self) -> io::Result<Loaded> {
        let letter = fs::read_to_string(self.source())?.pop().unwrap();
        Ok(Loaded {
            summary: vec![letter.to_string()],
            ..self.sample.clone()
        })
    }

    /// Loads the source, and calls `before_build` if the cache does not serve.
    fn load_with(&self, before_build: impl FnOnce()) -> Attempt {
        let mut was_built = false;
        let build = || {
            was_built = true;
            before_build();
            self.build()
        };
        let result = or_build(
            Some(&self.cache_folder()),
            &self.sources,
            &crate::load::paths::find(&self.sources),
            &Progress::default(),
            build,
        );
        Attempt {
            loaded: result.unwrap(),
            was_built,
        }
    }

    fn load(&self) -> Outcome {
        let attempt = self.load_with(|| ());
        let letter = attempt.loaded.summary.concat().parse().unwrap();
        if attempt.was_built {
            Outcome::Built(letter)
        } else {
            Outcome::Cached(letter)
        }
    }

    /// Puts an empty file, so many hours old, in the cache folder.
    fn leave_file(&self, name: &str, hours: usize) -> PathBuf {
        let path = self.cache_folder().join(name);
        fs::create_dir_all(self.cache_folder()).unwrap();
        fs::write(&path, "").unwrap();
        let age = Duration::from_hours(hours as u64);
        set_modified(&path, SystemTime::now() - age);
        path
    }
}

fn set_modified(path: &Path, time: SystemTime) {
    let file = File::options().write(true).open(path).unwrap();
    file.set_modified(time).unwrap();
}

#[test]
fn a_later_start_gets_everything_back_without_building() {
    let fixture = Fixture::new();
    let first = fixture.load_with(|| ()).loaded;
    let second_attempt = fixture.load_with(|| ());
    assert!(!second_attempt.was_built);

    let second = second_attempt.loaded;
    assert_eq!(second.sysplex, first.sysplex);
    assert_eq!(second.sysplex.catalog.knowledge, Knowledge::whole());
    assert!(second.sysplex.catalog.occupancy() == first.sysplex.catalog.occupancy());
    assert_eq!(second.warnings, first.warnings);
    assert_eq!(second.summary, first.summary);
}

#[test]
fn an_edit_of_the_same_length_and_time_replaces_the_cache() {
    let fixture = Fixture::new();
    fixture.load();
    fixture.save_source('B');
    assert_eq!(fixture.load(), Outcome::Built('B'));
    assert_eq!(fixture.load(), Outcome::Cached('B'));
    assert_eq!(fixture.files_in_cache_folder(), 1);
}

#[test]
fn an_edit_during_the_load_is_not_kept_under_the_old_content() {
    let fixture = Fixture::new();
    fixture.load_with(|| fixture.save_source('B'));
    fixture.save_source('A');
    assert_eq!(fixture.load(), Outcome::Built('A'));
}

#[test]
fn other_options_rebuild() {
    let mut fixture = Fixture::new();
    fixture.load();
    fixture.sources.reports.record_length = Some(133);
    assert_eq!(fixture.load(), Outcome::Built('A'));
}

#[test]
fn a_damaged_or_half_written_cache_rebuilds() {
    let fixture = Fixture::new();
    fixture.load();
    let intact = fs::read(fixture.cache_file()).unwrap();
    let in_the_head = (0..140).step_by(7);
    let throughout = (1..=8).map(|eighths| intact.len() * eighths / 8 - 1);
    for offset in in_the_head.chain(throughout) {
        let mut flipped = intact.clone();
        flipped[offset] ^= 0x40;
        let cut_short = intact[..offset].to_vec();
        for damaged in [flipped, cut_short] {
            fs::write(fixture.cache_file(), damaged).unwrap();
            assert_eq!(fixture.load(), Outcome::Built('A'), "at {offset}");
        }
    }
    assert_eq!(fixture.load(), Outcome::Cached('A'));
}

#[test]
fn a_folder_that_cannot_be_written_costs_only_time() {
    let fixture = Fixture::new();
    // Unlike permissions, a file in the way stops every user.
    fs::write(fixture.cache_folder(), "").unwrap();
    assert_eq!(fixture.load(), Outcome::Built('A'));
    assert_eq!(fixture.load(), Outcome::Built('A'));
}

#[test]
fn small_sources_are_not_cached() {
    let fixture = Fixture::new();
    fs::write(fixture.source(), "A").unwrap();
    assert_eq!(fixture.load(), Outcome::Built('A'));
    assert_eq!(fixture.files_in_cache_folder(), 0);
}

#[test]
fn loads_at_the_same_time_all_succeed_and_leave_one_cache() {
    let fixture = Fixture::new();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| {
                for _ in 0..3 {
                    let outcome = fixture.load();
                    assert!(matches!(
                        outcome,
                        Outcome::Built('A') | Outcome::Cached('A')
                    ));
                }
            });
        }
    });
    assert_eq!(fixture.load(), Outcome::Cached('A'));
    assert_eq!(fixture.files_in_cache_folder(), 1);
}

#[test]
fn unused_caches_and_abandoned_files_are_removed() {
    let fixture = Fixture::new();
    let unused = fixture.leave_file("unused.cache", 1000);
    let abandoned = fixture.leave_file(&format!("{TEMPORARY_PREFIX}old"), 1);
    let being_written = fixture.leave_file(&format!("{TEMPORARY_PREFIX}new"), 0);
    let not_ours = fixture.leave_file("notes.txt", 1000);

    fixture.load();
    assert!(!unused.exists());
    assert!(!abandoned.exists());
    assert!(being_written.exists());
    assert!(not_ours.exists());
}

#[test]
fn the_oldest_cache_makes_way_for_a_new_one() {
    let fixture = Fixture::new();
    let oldest = fixture.leave_file("oldest.cache", MOST_CACHES);
    let newer: Vec<PathBuf> = (1..MOST_CACHES)
        .map(|hours| fixture.leave_file(&format!("{hours}.cache"), hours))
        .collect();

    fixture.load();
    assert!(!oldest.exists());
    assert!(newer.iter().all(|cache| cache.exists()));
}
