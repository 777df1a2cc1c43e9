//! Reports as sources, and `zplex import`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::home::{Home, Output};

const EBCDIC_BLANK: u8 = 0x40;

const QUESTIONS: [&str; 6] = [
    "DSLIST **",
    "VOLUMES",
    "LISTA",
    "INQUIRE FILE",
    "LISTDSI 'SHOP.LIB@'",
    "INQUIRE DSNAME(SHOP.STOCK)",
];

/// The path of one of the reports that are kept for tests.
fn report(name: &str) -> String {
    format!("{}/tests/reports/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// The replies, as JSON, that some sources give to the questions.
fn answers(home: &Home, sources: &[&str], flags: &[&str]) -> String {
    let mut args = vec!["run", "--json"];
    for source in sources {
        args.extend(["-s", source]);
    }
    args.extend(flags);
    args.extend(QUESTIONS);
    let output = home.zplex(&args);
    assert_eq!(output.replies().len(), QUESTIONS.len());
    assert_eq!(output.stderr, "");
    output.stdout
}

fn import(home: &Home, files: &[&str], folder: &str) -> Output {
    let mut args = vec!["import"];
    args.extend(files);
    args.extend(["--out", folder]);
    home.zplex(&args)
}

/// The text of each file in a folder, by its path within the folder.
fn contents(folder: &Path) -> BTreeMap<PathBuf, String> {
    let mut contents = BTreeMap::new();
    for entry in WalkDir::new(folder) {
        let path = entry.unwrap().into_path();
        if path.is_file() {
            let within_folder = path.strip_prefix(folder).unwrap();
            contents.insert(within_folder.to_owned(), fs::read_to_string(&path).unwrap());
        }
    }
    contents
}

/// Records that are written in hex, each filled up with blanks to the same length.
fn fixed_records(records: &[&str], length: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    for record in records {
        let mut record = hex::decode(record).unwrap();
        record.resize(length, EBCDIC_BLANK);
        bytes.extend(record);
    }
    bytes
}

#[test]
fn the_description_gives_the_same_answers_whatever_the_order_of_the_reports() {
    let home = Home::new();
    let paths = ["listcat.txt", "csd-deck.jcl", "listalc.txt", "zosmf.json"].map(report);
    let mut reports: Vec<&str> = paths.iter().map(String::as_str).collect();
    let output = import(&home, &reports, "one");
    output.assert_status(0);
    assert_eq!(output.stdout, "");
    output.assert_stderr_has("listcat.txt: IDCAMS LISTCAT: 14 entries");
    assert!(
        output.stderr.ends_with("Wrote 5 files to one\n"),
        "{output:?}"
    );

    let from_reports = answers(&home, &reports, &[]);
    for name in ["SHOP.RATES.INDEX", "STOCKN", "SYSEXEC"] {
        assert!(from_reports.contains(name), "{name}");
    }
    assert_eq!(answers(&home, &["one"], &[]), from_reports);

    reports.reverse();
    import(&home, &reports, "two");
    assert_eq!(contents(&home.join("two")), contents(&home.join("one")));
}

#[test]
fn a_folder_that_holds_something_is_left_alone() {
    let home = Home::new();
    home.write("out/mine.yaml", "format: 1\n");
    let output = import(&home, &[&report("listcat.txt")], "out");
    output.assert_status(2);
    output.assert_stderr_has("empty");
    assert_eq!(contents(&home.join("out")).len(), 1);
}

#[test]
fn a_file_of_no_known_kind_stops_the_import() {
    let home = Home::new();
    home.write("notes.txt", "Remember the milk.\n");
    let output = import(&home, &[&report("listcat.txt"), "notes.txt"], "out");
    output.assert_status(2);
    assert!(
        output.stderr.starts_with("notes.txt: error: "),
        "{output:?}"
    );
    output.assert_stderr_has("DCOLLECT");
    assert!(!home.join("out").exists());
}

#[test]
fn a_report_is_known_by_its_content_and_not_its_name() {
    let home = Home::new();
    let original = report("listcat.txt");
    fs::copy(&original, home.join("catalog.yaml")).unwrap();
    let from_original = answers(&home, &[&original], &[]);
    assert_eq!(answers(&home, &["catalog.yaml"], &[]), from_original);
}

#[test]
fn the_flags_settle_how_ebcdic_is_read() {
    let home = Home::new();
    // These are `--DDNAME---DISP--`, `A@` and `  DD       KEEP` in code page 273.
    let records = [
        "6060C4C4D5C1D4C5606060C4C9E2D76060",
        "C1B5",
        "4040C4C440404040404040D2C5C5D7",
    ];
    home.write("alloc", fixed_records(&records, 17));
    let flags = ["--code-page", "IBM-273", "--record-length", "17"];
    assert!(answers(&home, &["alloc"], &flags).contains("1 A@ "));

    let unknown_page = home.zplex(&["check", "alloc", "--code-page", "850"]);
    unknown_page.assert_status(2);
    unknown_page.assert_stderr_has("037, 1047, 500, 273, 277");
}

#[test]
fn a_report_that_is_refused_does_not_hide_the_descriptions_warnings() {
    let home = Home::new();
    home.write(
        "plex.yaml",
        "format: 1\ndatasets: [{ name: ADRIFT, space: { unit: TRK, primary: 1 } }]",
    );
    home.write("notes.txt", "Buy milk.");
    let output = home.zplex(&["check", "plex.yaml", "notes.txt"]);
    output.assert_stderr_has("a size but no volume");
    output.assert_stderr_has("of any known kind");
}

#[test]
fn the_ending_of_a_files_name_does_not_decide_what_is_known() {
    let home = Home::new();
    let description = "format: 1
volumes: [{ volser: WORK01 }]
aliases: [{ name: A.NICK, relates_to: A.GONE }]";
    home.write("plex.yaml", description);
    home.write("plex.txt", description);
    home.write("csd.yaml", "DEFINE FILE(F) GROUP(G) DSNAME(B.ELSEWHERE)");
    home.zplex(&["import", "plex.yaml", "csd.yaml", "--out", "both"]);
    let findings = |sources: &[&str]| {
        let args = [&["run", "--json", "HEALTH"], sources].concat();
        home.zplex(&args).replies()[0]["rows"]
            .as_array()
            .unwrap()
            .len()
    };
    assert_eq!(findings(&["-s", "plex.yaml"]), 1);
    assert_eq!(findings(&["-s", "plex.txt"]), 1);
    assert_eq!(findings(&["-s", "plex.yaml", "-s", "csd.yaml"]), 0);
    assert_eq!(findings(&["-s", "both"]), 0);
}
