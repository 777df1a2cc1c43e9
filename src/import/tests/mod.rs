//! Reports in, sysplexes and warnings out. The text reports are those in `tests/reports/`; binary ones are built here.

mod build_dcollect;
mod build_image;
mod csd;
mod dcollect;
mod forms;
mod hercules;
mod limits;
mod listcat;
mod lists;
mod merging;
mod mutation;

use super::{Options, read_bytes};
use crate::description::tests::assert_loads_back;
use crate::model::{Dataset, Entry, Parts, Site, Sysplex, Volume};

const LISTCAT: &str = include_str!("../../../tests/reports/listcat.txt");
const LISTCAT_MVS38: &str = include_str!("../../../tests/reports/listcat-mvs38.txt");
const CSD_DECK: &str = include_str!("../../../tests/reports/csd-deck.jcl");
const CSD_LIST: &str = include_str!("../../../tests/reports/csd-list.txt");
const LISTALC: &str = include_str!("../../../tests/reports/listalc.txt");
const ZOSMF: &str = include_str!("../../../tests/reports/zosmf.json");
const TEXT_REPORTS: [&str; 6] = [LISTCAT, LISTCAT_MVS38, CSD_DECK, CSD_LIST, LISTALC, ZOSMF];

struct Loaded {
    sysplex: Sysplex,
    /// As they are printed.
    warnings: Vec<String>,
    summary: String,
}

/// Reads files named `a`, `b` and so on. The error is as it is printed.
fn try_load(files: &[&[u8]], described: Parts, options: &Options) -> Result<Loaded, String> {
    let named: Vec<(&str, &[u8])> = ["a", "b", "c", "d", "e", "f"]
        .into_iter()
        .zip(files.iter().copied())
        .collect();
    let imported =
        read_bytes(&named, described, options).map_err(|errors| errors[0].to_string())?;
    Ok(Loaded {
        sysplex: Parts {
            site: Site {
                sources: Vec::new(),
                ..imported.parts.site
            },
            ..imported.parts
        }
        .into(),
        warnings: imported.warnings.iter().map(ToString::to_string).collect(),
        summary: imported.summary.join("\n"),
    })
}

/// Whatever loads must also load back from the description that it is written as.
fn load_onto(described: Parts, files: &[&[u8]]) -> Loaded {
    let loaded =
        try_load(files, described, &Options::default()).unwrap_or_else(|error| panic!("{error}"));
    assert_loads_back(&loaded.sysplex);
    loaded
}

fn load_all(files: &[&[u8]]) -> Loaded {
    load_onto(Parts::default(), files)
}

fn load(file: impl AsRef<[u8]>) -> Loaded {
    load_all(&[file.as_ref()])
}

fn refusal(file: impl AsRef<[u8]>) -> String {
    try_load(&[file.as_ref()], Parts::default(), &Options::default())
        .err()
        .expect("a refusal")
}

fn named<T: std::str::FromStr<Err: std::fmt::Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

fn some<T: std::str::FromStr<Err: std::fmt::Debug>>(text: &str) -> Option<T> {
    Some(named(text))
}

impl Loaded {
    /// Checks that there is one warning for each of some texts, and that it holds the text.
    #[track_caller]
    fn warns(self, expected: &[&str]) -> Self {
        let agree = self
            .warnings
            .iter()
            .zip(expected)
            .all(|(warning, text)| warning.contains(text));
        assert!(
            agree && self.warnings.len() == expected.len(),
            "{:#?}",
            self.warnings
        );
        self
    }

    #[track_caller]
    fn entry(&self, name: &str) -> &Entry {
        self.sysplex.catalog.get(&named(name)).unwrap()
    }

    #[track_caller]
    fn dataset(&self, name: &str) -> &Dataset {
        &self.entry(name).datasets[0]
    }

    #[track_caller]
    fn volume(&self, volser: &str) -> &Volume {
        self.sysplex.volumes.get(&named(volser)).unwrap()
    }

    fn names(&self) -> Vec<&str> {
        self.sysplex
            .catalog
            .entries()
            .iter()
            .map(|entry| entry.name.as_str())
            .collect()
    }

    /// A data set's pieces, each as `VOLSER start+tracks`, with `?` for what is not known.
    #[track_caller]
    fn pieces(&self, name: &str) -> Vec<String> {
        let or_unknown =
            |number: Option<u32>| number.map_or("?".to_owned(), |number| number.to_string());
        let pieces = self
            .entry(name)
            .datasets
            .iter()
            .flat_map(|dataset| &dataset.pieces);
        pieces
            .map(|piece| {
                let (start, tracks) = (
                    piece.extent().map(|extent| extent.start),
                    piece.tracks().map(|tracks| tracks.0),
                );
                format!(
                    "{} {}+{}",
                    piece.volser,
                    or_unknown(start),
                    or_unknown(tracks)
                )
            })
            .collect()
    }
}
