//! Generated descriptions, loaded again and compared with their plans.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::library::BIG_LIBRARY;
use super::plan::{ENTRIES_A_FILE, MOST_ENTRIES_A_VOLUME, Plan};
use super::write;
use crate::description::{self, Reports, SourceFile};
use crate::model::Sysplex;
use crate::progress::Progress;

const SMALL: Plan = Plan {
    seed: 1,
    datasets: 600,
    volumes: 6,
    members: 300,
    regions: 2,
    files: 30,
};

/// Writes a plan's description into a folder, and gives the paths of its files in order.
fn write_files(plan: &Plan, folder: &Path) -> Vec<PathBuf> {
    write(plan, folder, &Progress::default()).unwrap();
    let mut paths = Vec::new();
    for entry in WalkDir::new(folder) {
        let path = entry.unwrap().into_path();
        if path.is_file() {
            paths.push(path);
        }
    }
    paths.sort();
    paths
}

/// The bytes of each file that a plan gives, by its path within the folder.
fn contents(plan: &Plan) -> BTreeMap<PathBuf, Vec<u8>> {
    let folder = tempfile::tempdir().unwrap();
    let mut contents = BTreeMap::new();
    for path in write_files(plan, folder.path()) {
        let within_folder = path.strip_prefix(folder.path()).unwrap();
        contents.insert(within_folder.to_owned(), fs::read(&path).unwrap());
    }
    contents
}

/// The sysplex that a plan gives, which must load without a warning.
fn loaded(plan: &Plan) -> Sysplex {
    let folder = tempfile::tempdir().unwrap();
    let paths = write_files(plan, folder.path());
    let files: Vec<SourceFile> = paths.into_iter().map(SourceFile::at).collect();
    let (parts, deferred) =
        description::read_parts(&files, |_| Reports::Absent, &Progress::default()).unwrap();
    let (sysplex, warnings) = deferred.finish(parts).unwrap();
    assert_eq!(warnings, []);
    sysplex
}

fn assert_loads_as_planned(plan: &Plan) {
    let sysplex = loaded(plan);
    let library = sysplex.catalog.get(&BIG_LIBRARY.parse().unwrap()).unwrap();
    let members = library.datasets[0].contents.members().unwrap();
    let entries = sysplex.catalog.entries();
    assert_eq!(entries.len(), plan.datasets as usize, "{plan:?}");
    assert_eq!(sysplex.volumes.len(), plan.volumes as usize, "{plan:?}");
    assert_eq!(members.len(), plan.members as usize, "{plan:?}");
    assert_eq!(sysplex.regions.len(), plan.regions as usize, "{plan:?}");
    for region in sysplex.regions.iter() {
        assert_eq!(region.files.len(), plan.files as usize, "{plan:?}");
    }
}

#[test]
fn every_shape_loads_to_exactly_what_was_asked_for() {
    let shapes = [
        SMALL,
        Plan {
            datasets: 1,
            volumes: 1,
            members: 0,
            regions: 1,
            files: 2,
            ..SMALL
        },
        Plan {
            datasets: 3,
            volumes: 1200,
            regions: 0,
            ..SMALL
        },
        Plan {
            datasets: MOST_ENTRIES_A_VOLUME,
            volumes: 1,
            files: 0,
            ..SMALL
        },
        Plan {
            datasets: ENTRIES_A_FILE + 1,
            volumes: 41,
            ..SMALL
        },
    ];
    for plan in shapes {
        assert_loads_as_planned(&plan);
    }
}

#[test]
fn a_handful_of_entries_comes_out_exact() {
    for datasets in 2..30 {
        assert_loads_as_planned(&Plan {
            seed: datasets.into(),
            datasets,
            volumes: 1 + datasets % 3,
            ..SMALL
        });
    }
}

#[test]
fn volumes_are_filled_to_different_levels() {
    let sysplex = loaded(&Plan {
        datasets: 2000,
        volumes: 20,
        ..SMALL
    });
    let usages = sysplex.volumes.iter().map(|volume| sysplex.usage(volume));
    let levels: Vec<u32> = usages.map(|usage| usage.used_percent().unwrap()).collect();
    assert!(levels.iter().any(|&level| level < 45), "{levels:?}");
    assert!(levels.iter().any(|&level| level > 70), "{levels:?}");
}

#[test]
fn the_seed_alone_decides_the_bytes() {
    let plan = Plan {
        datasets: 2 * ENTRIES_A_FILE,
        volumes: 80,
        ..SMALL
    };
    let first = contents(&plan);
    let again = contents(&plan);
    let other_seed = contents(&Plan { seed: 2, ..plan });

    // A failure of `assert_eq!` would print megabytes.
    assert!(first == again);
    let second_pool = Path::new("catalog/00001-0.yaml");
    assert!(first[second_pool] != other_seed[second_pool]);
}
