use std::fs::{self, File};
use std::time::{Duration, SystemTime};

use super::*;
use crate::diagnostic::Diagnostic;

/// A source large enough to be cached, and a cache folder.
struct Place {
    root: tempfile::TempDir,
    sources: Sources,
    sample: Loaded,
}

impl Place {
    fn new() -> Self {
        let root = tempfile::tempdir().unwrap();
        let sources = Sources {
            paths: vec![root.path().join("source")],
            ..Sources::default()
        };
        let mut sample = crate::load::load(&Sources::default(), &Progress::default()).unwrap();
        sample.warnings.push(
            Diagnostic::warning(Path::new("source"), "odd")
                .at(3, "a line")
                .remedy("mend it"),
        );
        let place = Self {
            root,
            sources,
            sample,
        };
        place.save(b'A');
        place
    }

    fn folder(&self) -> PathBuf {
        self.root.path().join("cache")
    }

    fn slot(&self) -> PathBuf {
        folder::slot(&self.folder(), &self.sources.paths)
    }

    /// Writes the source with a new last byte, but always with the same length and time of change.
    fn save(&self, last: u8) {
        fs::write(
            &self.sources.paths[0],
            [vec![b' '; LEAST_BYTES as usize], vec![last]].concat(),
        )
        .unwrap();
        set_modified(
            &self.sources.paths[0],
            SystemTime::UNIX_EPOCH + Duration::from_hours(400_000),
        );
    }

    /// The result of a load whose summary is the source's last byte, and whether it had to be built.
    fn load_while(&self, meanwhile: impl FnOnce()) -> (Loaded, bool) {
        let mut built = false;
        let loaded = or_build(
            Some(&self.folder()),
            &self.sources,
            &self.sources.paths,
            &Progress::default(),
            || {
                built = true;
                meanwhile();
                let last = fs::read(&self.sources.paths[0])?.pop().unwrap();
                io::Result::Ok(Loaded {
                    summary: vec![char::from(last).into()],
                    ..self.sample.clone()
                })
            },
        );
        (loaded.unwrap(), built)
    }

    fn load(&self) -> (String, bool) {
        let (loaded, built) = self.load_while(|| ());
        (loaded.summary.concat(), built)
    }

    fn kept(&self) -> usize {
        fs::read_dir(self.folder()).map_or(0, Iterator::count)
    }
}

fn set_modified(path: &Path, time: SystemTime) {
    File::options()
        .write(true)
        .open(path)
        .unwrap()
        .set_modified(time)
        .unwrap();
}

#[test]
fn a_later_start_gets_everything_back_without_building() {
    let place = Place::new();
    let ((first, _), (later, built)) = (place.load_while(|| ()), place.load_while(|| ()));
    assert!(!built);
    assert_eq!(later.sysplex, first.sysplex);
    assert!(later.sysplex.catalog.occupancy() == first.sysplex.catalog.occupancy());
    assert_eq!(
        (later.warnings, later.summary),
        (first.warnings, first.summary)
    );
}

#[test]
fn an_edit_of_the_same_length_and_time_replaces_the_cache() {
    let place = Place::new();
    place.load();
    place.save(b'B');
    assert_eq!(
        [place.load(), place.load()],
        [("B".into(), true), ("B".into(), false)]
    );
    assert_eq!(place.kept(), 1);
}

#[test]
fn an_edit_during_the_load_is_not_kept_under_the_old_content() {
    let place = Place::new();
    place.load_while(|| place.save(b'B'));
    place.save(b'A');
    assert_eq!(place.load(), ("A".into(), true));
}

#[test]
fn other_options_rebuild() {
    let mut place = Place::new();
    place.load();
    place.sources.reports.record_length = Some(133);
    assert!(place.load().1);
}

#[test]
fn a_damaged_or_half_written_cache_rebuilds() {
    let place = Place::new();
    place.load();
    let whole = fs::read(place.slot()).unwrap();
    let places = (0..140)
        .step_by(7)
        .chain((1..=8).map(|eighths| whole.len() * eighths / 8 - 1));
    for at in places {
        let mut flipped = whole.clone();
        flipped[at] ^= 0x40;
        for damaged in [&flipped, &whole[..at]] {
            fs::write(place.slot(), damaged).unwrap();
            assert!(place.load().1, "at {at}");
        }
    }
    assert_eq!(place.load(), ("A".into(), false));
}

#[test]
fn a_folder_that_cannot_be_written_costs_only_time() {
    let place = Place::new();
    // Unlike permissions, a file in the way stops every user.
    fs::write(place.folder(), "").unwrap();
    assert_eq!(
        [place.load(), place.load()],
        [("A".into(), true), ("A".into(), true)]
    );
}

#[test]
fn small_sources_are_not_cached() {
    let place = Place::new();
    fs::write(&place.sources.paths[0], "A").unwrap();
    assert_eq!((place.load().1, place.kept()), (true, 0));
}

#[test]
fn loads_at_the_same_time_all_succeed_and_leave_one_cache() {
    let place = Place::new();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| (0..3).for_each(|_| assert_eq!(place.load().0, "A")));
        }
    });
    assert_eq!((place.load().1, place.kept()), (false, 1));
}

#[test]
fn old_caches_and_abandoned_files_do_not_pile_up() {
    let place = Place::new();
    fs::create_dir(place.folder()).unwrap();
    let leave = |name: &str, hours| {
        fs::write(place.folder().join(name), "").unwrap();
        set_modified(
            &place.folder().join(name),
            SystemTime::now() - Duration::from_hours(hours),
        );
    };
    let is_left = |name: &str| place.folder().join(name).exists();
    let [abandoned, in_progress] = ["old", "new"].map(|name| format!("{TEMPORARY_PREFIX}{name}"));
    let files = [
        ("unused.cache", 1000),
        (&abandoned, 1),
        (&in_progress, 0),
        ("notes.txt", 1000),
    ];
    files.iter().for_each(|&(name, hours)| leave(name, hours));
    place.load();
    assert_eq!(
        files.map(|(name, _)| is_left(name)),
        [false, false, true, true]
    );

    let most = folder::MOST_CACHES as u64;
    (1..=most).for_each(|hours| leave(&format!("{hours}.cache"), hours));
    place.save(b'B');
    place.load();
    assert!((1..=most).all(|hours| is_left(&format!("{hours}.cache")) == (hours < most)));
}
