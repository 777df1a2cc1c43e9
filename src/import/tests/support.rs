//! The sample reports, and ways to load reports and look at the result.

use std::fmt::Debug;
use std::str::FromStr;

use crate::description::tests::assert_loads_back;
use crate::import::{Options, read_bytes};
use crate::model::{Cluster, Dataset, Entry, NonVsam, Parts, Piece, Sysplex, Volume};

pub const LISTCAT: &str = include_str!("../../../tests/reports/listcat.txt");
pub const LISTCAT_MVS38: &str = include_str!("../../../tests/reports/listcat-mvs38.txt");
pub const CSD_DECK: &str = include_str!("../../../tests/reports/csd-deck.jcl");
pub const CSD_LIST: &str = include_str!("../../../tests/reports/csd-list.txt");
pub const LISTALC: &str = include_str!("../../../tests/reports/listalc.txt");
pub const ZOSMF: &str = include_str!("../../../tests/reports/zosmf.json");
pub const ZOWE: &str = include_str!("../../../tests/reports/zowe.txt");
pub const FTP: &str = include_str!("../../../tests/reports/ftp.txt");
pub const TEXT_REPORTS: [&str; 8] = [
    LISTCAT,
    LISTCAT_MVS38,
    CSD_DECK,
    CSD_LIST,
    LISTALC,
    ZOSMF,
    ZOWE,
    FTP,
];

/// What the files of one test are called, in order.
const FILE_NAMES: [&str; 6] = ["a", "b", "c", "d", "e", "f"];

pub struct Loaded {
    pub sysplex: Sysplex,
    /// As they are printed.
    pub warnings: Vec<String>,
    pub summary: String,
}

/// Reads files named `a`, `b` and so on. The error is the first one, as it is printed.
pub fn try_load(files: &[&[u8]], described: Parts, options: &Options) -> Result<Loaded, String> {
    let contents = files.iter().copied();
    let named_files: Vec<(&str, &[u8])> = FILE_NAMES.into_iter().zip(contents).collect();
    let mut imported = match read_bytes(&named_files, described, options) {
        Ok(imported) => imported,
        Err(errors) => return Err(errors[0].to_string()),
    };
    // Two sysplexes are to be equal even if they come from files of different names.
    imported.parts.site.sources.clear();
    Ok(Loaded {
        sysplex: imported.parts.into(),
        warnings: imported.warnings.iter().map(ToString::to_string).collect(),
        summary: imported.summary.join("\n"),
    })
}

/// Loads files onto a description, and checks that the result loads back from its own description.
pub fn load_onto(described: Parts, files: &[&[u8]]) -> Loaded {
    let loaded = match try_load(files, described, &Options::default()) {
        Ok(loaded) => loaded,
        Err(error) => panic!("{error}"),
    };
    assert_loads_back(&loaded.sysplex);
    loaded
}

pub fn load_all(files: &[&[u8]]) -> Loaded {
    load_onto(Parts::default(), files)
}

pub fn load(file: impl AsRef<[u8]>) -> Loaded {
    load_all(&[file.as_ref()])
}

/// Loads a file that must give no warning.
#[track_caller]
pub fn load_cleanly(file: impl AsRef<[u8]>) -> Loaded {
    let loaded = load(file);
    loaded.assert_warnings(&[]);
    loaded
}

/// The error for a file that must be refused.
#[track_caller]
pub fn load_error(file: impl AsRef<[u8]>) -> String {
    match try_load(&[file.as_ref()], Parts::default(), &Options::default()) {
        Ok(loaded) => panic!("the file was read: {}", loaded.summary),
        Err(error) => error,
    }
}

pub fn parsed<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

/// The parsed text, for comparing with a field that is optional.
pub fn some<T: FromStr<Err: Debug>>(text: &str) -> Option<T> {
    Some(parsed(text))
}

#[track_caller]
pub fn assert_contains(text: &str, expected: &str) {
    assert!(text.contains(expected), "{expected:?} is not in {text:?}");
}

impl Loaded {
    /// Checks that there is one warning for each of some texts, and that it holds the text.
    #[track_caller]
    pub fn assert_warnings(&self, expected: &[&str]) {
        let warnings = &self.warnings;
        assert_eq!(warnings.len(), expected.len(), "{warnings:#?}");
        for (warning, text) in warnings.iter().zip(expected) {
            assert_contains(warning, text);
        }
    }

    #[track_caller]
    pub fn entry(&self, name: &str) -> &Entry {
        self.sysplex.catalog.get(&parsed(name)).unwrap()
    }

    #[track_caller]
    pub fn non_vsam(&self, name: &str) -> &NonVsam {
        self.entry(name).non_vsam().unwrap()
    }

    #[track_caller]
    pub fn cluster(&self, name: &str) -> &Cluster {
        self.entry(name).cluster().unwrap()
    }

    #[track_caller]
    pub fn dataset(&self, name: &str) -> &Dataset {
        &self.entry(name).datasets[0]
    }

    #[track_caller]
    pub fn volume(&self, volser: &str) -> &Volume {
        self.sysplex.volumes.get(&parsed(volser)).unwrap()
    }

    /// The names of all entries, in order.
    pub fn names(&self) -> Vec<&str> {
        let entries = self.sysplex.catalog.entries();
        entries.iter().map(|entry| entry.name.as_str()).collect()
    }

    /// The pieces under a name, each as `VOLSER start+tracks`, with `?` for what is not known.
    #[track_caller]
    pub fn pieces(&self, name: &str) -> Vec<String> {
        let datasets = self.entry(name).datasets.iter();
        let pieces = datasets.flat_map(|dataset| &dataset.pieces);
        pieces.map(describe_piece).collect()
    }
}

fn describe_piece(piece: &Piece) -> String {
    let start = or_unknown(piece.extent().map(|extent| extent.start));
    let tracks = or_unknown(piece.tracks());
    format!("{} {start}+{tracks}", piece.volser)
}

/// A value as text, or `?` if it is not known.
pub fn or_unknown(value: Option<impl ToString>) -> String {
    match value {
        Some(value) => value.to_string(),
        None => "?".to_owned(),
    }
}
