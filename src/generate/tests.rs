use std::collections::BTreeMap;
use std::path::PathBuf;

use super::*;
use crate::description::{self, SourceFile};
use crate::model::Sysplex;

const SMALL: Plan = Plan {
    seed: 1,
    datasets: 600,
    volumes: 6,
    members: 300,
    regions: 2,
    files: 30,
};

/// The files that a plan gives, by their paths within the folder.
fn written(plan: &Plan, folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    write(plan, folder, &Progress::default()).unwrap();
    let paths = walkdir::WalkDir::new(folder)
        .into_iter()
        .map(|entry| entry.unwrap().into_path());
    let file = |path: PathBuf| {
        (
            path.strip_prefix(folder).unwrap().to_owned(),
            std::fs::read(&path).unwrap(),
        )
    };
    paths.filter(|path| path.is_file()).map(file).collect()
}

fn loaded(plan: &Plan) -> Sysplex {
    let folder = tempfile::tempdir().unwrap();
    let names = written(plan, folder.path()).into_keys();
    let files: Vec<SourceFile> = names
        .map(|name| SourceFile::at(folder.path().join(name)))
        .collect();
    let (parts, rest) = description::read(&files, true, &Progress::default()).unwrap();
    let (sysplex, warnings) = rest.finish(parts).unwrap();
    assert_eq!(warnings, []);
    sysplex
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
    let few = (2..30).map(|count| Plan {
        seed: count.into(),
        datasets: count,
        volumes: 1 + count % 3,
        ..SMALL
    });
    for plan in shapes.into_iter().chain(few) {
        let Sysplex {
            catalog,
            volumes,
            regions,
            ..
        } = loaded(&plan);
        let library = catalog
            .get(&library::NAME.parse().unwrap())
            .unwrap()
            .datasets[0]
            .contents
            .members()
            .unwrap();
        let counts = [
            catalog.entries().len(),
            volumes.len(),
            library.len(),
            regions.len(),
        ]
        .map(|count| count as u32);
        assert_eq!(
            counts,
            [plan.datasets, plan.volumes, plan.members, plan.regions],
            "{plan:?}"
        );
        assert!(
            regions
                .iter()
                .all(|region| region.files.len() == plan.files as usize),
            "{plan:?}"
        );
    }
}

#[test]
fn volumes_are_filled_to_different_levels() {
    let sysplex = loaded(&Plan {
        datasets: 2000,
        volumes: 20,
        ..SMALL
    });
    let levels = sysplex
        .volumes
        .iter()
        .map(|volume| sysplex.usage(volume).used_percent().unwrap());
    let levels: Vec<u32> = levels.collect();
    assert!(
        levels.iter().any(|&level| level < 45) && levels.iter().any(|&level| level > 70),
        "{levels:?}"
    );
}

#[test]
fn the_seed_alone_decides_the_bytes() {
    let plan = Plan {
        datasets: 2 * ENTRIES_A_FILE,
        volumes: 80,
        ..SMALL
    };
    let [first, again, other] =
        [1, 1, 2].map(|seed| written(&Plan { seed, ..plan }, tempfile::tempdir().unwrap().path()));
    assert!(first == again);
    assert!(first[Path::new("catalog/00001-0.yaml")] != other[Path::new("catalog/00001-0.yaml")]);
}
