//! Reports as sources, and `zplex import`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::Home;

const QUESTIONS: [&str; 6] = [
    "DSLIST **",
    "VOLUMES",
    "LISTA",
    "INQUIRE FILE",
    "LISTDSI 'SHOP.LIB@'",
    "INQUIRE DSNAME(SHOP.STOCK)",
];

fn report(name: &str) -> String {
    format!("{}/tests/reports/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn answers(home: &Home, sources: &[&str], flags: &[&str]) -> String {
    let sources = sources.iter().flat_map(|source| ["-s", source]);
    let args: Vec<&str> = ["run", "--json"]
        .into_iter()
        .chain(sources)
        .chain(flags.iter().copied())
        .chain(QUESTIONS)
        .collect();
    let ran = home.zplex(&args);
    assert_eq!(
        (ran.replies().len(), ran.err.as_str()),
        (QUESTIONS.len(), "")
    );
    ran.out
}

fn contents(folder: &Path) -> BTreeMap<PathBuf, String> {
    let files = walkdir::WalkDir::new(folder)
        .into_iter()
        .map(Result::unwrap)
        .filter(|entry| entry.file_type().is_file());
    files
        .map(|file| {
            (
                file.path().strip_prefix(folder).unwrap().to_owned(),
                std::fs::read_to_string(file.path()).unwrap(),
            )
        })
        .collect()
}

#[test]
fn the_description_gives_the_same_answers_whatever_the_order_of_the_reports() {
    let home = Home::new();
    let reports = ["listcat.txt", "csd-deck.jcl", "listalc.txt", "zosmf.json"].map(report);
    let [a, b, c, d] = reports.each_ref().map(String::as_str);
    let ran = home.zplex(&["import", a, b, c, d, "--out", "one"]);
    assert_eq!((ran.status, ran.out.as_str()), (0, ""), "{}", ran.err);
    assert!(
        ran.err.contains("listcat.txt: IDCAMS LISTCAT: 14 entries")
            && ran.err.ends_with("Wrote 5 files to one\n"),
        "{}",
        ran.err
    );
    let expected = answers(&home, &[a, b, c, d], &[]);
    assert!(
        expected.contains("SHOP.RATES.INDEX")
            && expected.contains("STOCKN")
            && expected.contains("SYSEXEC")
    );
    assert_eq!(answers(&home, &["one"], &[]), expected);

    home.zplex(&["import", d, c, b, a, "--out", "two"]);
    assert_eq!(
        contents(&home.path().join("two")),
        contents(&home.path().join("one"))
    );
}

#[test]
fn a_folder_that_holds_something_is_left_alone() {
    let home = Home::new();
    home.write("out/mine.yaml", "format: 1\n");
    let ran = home.zplex(&["import", &report("listcat.txt"), "--out", "out"]);
    assert_eq!(
        (ran.status, contents(&home.path().join("out")).len()),
        (2, 1)
    );
    assert!(ran.err.contains("empty"), "{}", ran.err);
}

#[test]
fn a_file_of_no_known_kind_stops_the_import() {
    let home = Home::new();
    home.write("notes.txt", "Remember the milk.\n");
    let ran = home.zplex(&[
        "import",
        &report("listcat.txt"),
        "notes.txt",
        "--out",
        "out",
    ]);
    assert_eq!((ran.status, home.path().join("out").exists()), (2, false));
    assert!(
        ran.err.starts_with("notes.txt: error: ") && ran.err.contains("DCOLLECT"),
        "{}",
        ran.err
    );
}

#[test]
fn a_report_is_known_by_its_content_and_not_its_name() {
    let home = Home::new();
    std::fs::copy(report("listcat.txt"), home.path().join("catalog.yaml")).unwrap();
    assert_eq!(
        answers(&home, &["catalog.yaml"], &[]),
        answers(&home, &[&report("listcat.txt")], &[])
    );
}

#[test]
fn the_flags_settle_how_ebcdic_is_read() {
    let home = Home::new();
    // `--DDNAME---DISP--`, `A@` and `  DD       KEEP` in code page 273.
    let records = [
        "6060C4C4D5C1D4C5606060C4C9E2D76060",
        "C1B5",
        "4040C4C440404040404040D2C5C5D7",
    ];
    home.write(
        "alloc",
        records
            .map(|record| {
                hex::decode(format!("{record}{}", "40".repeat(17 - record.len() / 2))).unwrap()
            })
            .concat(),
    );
    assert!(
        answers(
            &home,
            &["alloc"],
            &["--code-page", "IBM-273", "--record-length", "17"]
        )
        .contains("1 A@ ")
    );
    let ran = home.zplex(&["check", "alloc", "--code-page", "850"]);
    assert!(
        ran.status == 2 && ran.err.contains("037, 1047, 500, 273, 1140"),
        "{}",
        ran.err
    );
}

#[test]
fn a_report_that_is_refused_does_not_hide_the_descriptions_warnings() {
    let home = Home::new();
    home.write(
        "plex.yaml",
        "format: 1\ndatasets: [{ name: ADRIFT, space: { unit: TRK, primary: 1 } }]",
    );
    home.write("notes.txt", "Buy milk.");
    let ran = home.zplex(&["check", "plex.yaml", "notes.txt"]);
    assert!(ran.err.contains("a size but no volume"), "{}", ran.err);
    assert!(ran.err.contains("of any known kind"), "{}", ran.err);
}
