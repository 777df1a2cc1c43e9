//! A report gives the same sysplex in whatever is put around it.

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::json;

use super::support::{LISTALC, LISTCAT, TEXT_REPORTS, assert_contains, load, load_error};

type Wrapping = (&'static str, fn(&str) -> String);

fn each_line(text: &str, wrap: impl Fn(usize, &str) -> String) -> String {
    (1..)
        .zip(text.lines())
        .map(|(number, line)| wrap(number, line) + "\n")
        .collect()
}

fn lines(text: &str) -> Vec<&str> {
    text.lines().collect()
}

/// Eighteen lines to a screen, with the title and the keys around each.
fn as_screens(text: &str) -> String {
    let mut screens = String::new();
    for screen in lines(text).chunks(18) {
        screens += "   Menu  Utilities  Compilers  Help\n ──────────────────────────\n";
        screens += " BROWSE    ANN.REPORT(ONE)          Line 0000000000 Col 001 132\n";
        screens += " Command ===>                              Scroll ===> CSR\n";
        screens += &screen.join("\n");
        screens += "\n  F1=Help    F2=Split   F3=Exit\n";
    }
    screens
}

#[rustfmt::skip]
const WRAPPINGS: [Wrapping; 24] = [
    ("grep -Hn", |text| each_line(text, |number, line| format!("out.txt:{number}:{line}"))),
    ("timestamps", |text| each_line(text, |number, line| format!("2026-03-31T09:00:{:02}.1Z {line}", number % 60))),
    ("flags among numbers", |text| each_line(text, |number, line| match number % 4 {
        0 => format!("==CHG> {line}"),
        _ => format!("{number:06} {line}"),
    })),
    ("fences on its lines", |text| format!("```{}```\n", text.trim_end())),
    ("ISPF's numbers", |text| each_line(text, |number, line| format!(" {:06} {line}", number * 100))),
    ("cat -n", |text| each_line(text, |number, line| format!("{number:6}\t{line}"))),
    ("grep -n", |text| each_line(text, |number, line| format!("{number}:{line}"))),
    ("bare numbers", |text| each_line(text, |number, line| format!("{number} {line}"))),
    ("some numbers", |text| each_line(text, |number, line| match number % 3 {
        0 => line.to_owned(),
        _ => format!("{number:06} {line}"),
    })),
    ("indentation", |text| format!("See:\n\n{}\nThanks\n", each_line(text, |_, line| format!("    {line}")))),
    ("a tab", |text| each_line(text, |_, line| format!("\t{line}"))),
    ("a fence", |text| format!("# Help\n\n```text\n{text}```\n")),
    ("a quotation", |text| each_line(text, |_, line| format!("> {line}"))),
    ("quoted numbers", |text| each_line(text, |number, line| format!("> > {number:3} | {line}"))),
    ("colours", |text| each_line(text, |_, line| format!("\x1B[1;32m{line}\x1B[0m"))),
    ("screens", as_screens),
    ("a list in JSON", |text| format!("{:#}", json!({ "changed": true, "content": lines(text) }))),
    ("a string in JSON", |text| json!({ "success": true, "stdout": text }).to_string()),
    ("both in JSON", |text| format!("ok: [zos] => {:#}", json!({ "stdout": text, "stdout_lines": lines(text) }))),
    ("JSON in JSON", |text| json!({ "stdout": json!({ "data": text }).to_string() }).to_string()),
    ("TSO messages", |text| json!(lines(text).iter().map(|line| json!({ "DATA": line })).collect::<Vec<_>>()).to_string()),
    ("a list in YAML", |text| serde_yaml::to_string(&json!({ "lines": lines(text) })).unwrap()),
    ("a string in YAML", |text| serde_yaml::to_string(&json!({ "result": { "stdout": text } })).unwrap()),
    ("twice", |text| text.repeat(2)),
];

#[test]
fn every_text_report_is_the_same_in_every_wrapping() {
    let mut failures = Vec::new();
    for (index, report) in TEXT_REPORTS.into_iter().enumerate() {
        let bare = load(report);
        for (name, wrap) in WRAPPINGS {
            let wrapped = std::panic::catch_unwind(|| load(wrap(report)));
            if !wrapped.is_ok_and(|wrapped| wrapped.sysplex == bare.sysplex) {
                failures.push(format!("report {index} in {name}"));
            }
        }
    }
    assert_eq!(failures, [""; 0]);
}

#[test]
fn a_window_has_two_edges() {
    let boxed = each_line(LISTCAT, |_, line| format!("│{line:132}│"));
    assert_eq!(load(boxed).sysplex, load(LISTCAT).sysplex);
}

#[test]
fn screens_may_overlap_by_a_line() {
    let doubled = each_line(LISTALC, |number, line| {
        if number % 3 == 0 && !line.contains("FILE") {
            format!("{line}\n{line}")
        } else {
            line.to_owned()
        }
    });
    assert_eq!(load(doubled).sysplex, load(LISTALC).sysplex);
}

#[test]
fn a_define_that_is_lost_gives_nothing_to_the_one_before() {
    let loaded = load(
        " DEFINE FILE(A) GROUP(G) DSNAME(A.A)\n - - - 1 Line(s) not Displayed\n DSNAME(B.B) RLSACCESS(YES)\n",
    );
    loaded.assert_warnings(&["a DEFINE may be lost"]);
    let region = loaded.sysplex.regions.iter().next().unwrap();
    let file = region.files.iter().next().unwrap();
    assert_eq!((file.dsname, file.rls), ("A.A".parse().ok(), false));
}

#[test]
fn what_is_commented_out_stays_so() {
    let error = load_error("//* DEFINE FILE(A) GROUP(G)\n//* DEFINE FILE(B) GROUP(G)\n");
    assert_contains(&error, "is not a report");
}

#[test]
fn a_report_that_stands_twice_counts_once() {
    for report in TEXT_REPORTS {
        let once = load(report).summary;
        let twice = load(report.repeat(2)).summary;
        assert_eq!(twice.split(',').next(), once.split(',').next());
    }
}

#[test]
fn a_warning_names_the_line_of_the_file() {
    let text = "NONVSAM ------- A.B\nNONVSAM ------- A.TOOLONGANAME\n";
    let list = load(format!("{:#}", json!({ "content": lines(text) })));
    assert_contains(&list.warnings[0], "a:4:");
    let string = load(format!("{:#}", json!({ "a": 1, "stdout": text })));
    assert_contains(&string.warnings[0], "a:3:");
}

#[test]
fn a_wrapped_report_may_be_long() {
    let entries =
        (0..20_000).map(|number| format!("0NONVSAM ------- A.N{number}\n      IN-CAT --- CAT.A\n"));
    let text: String = entries.collect();
    for (name, wrap) in WRAPPINGS {
        assert_eq!(load(wrap(&text)).names().len(), 20_000, "{name}");
    }
}

#[test]
fn gzip_is_unpacked_as_far_as_it_goes() {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::none());
    encoder.write_all(LISTCAT.as_bytes()).unwrap();
    let packed = encoder.finish().unwrap();
    assert_eq!(load(&packed).sysplex, load(LISTCAT).sysplex);

    let half = load(&packed[..packed.len() / 2]);
    assert_contains(&half.summary, "cut off");
    assert_contains(&load_error(&packed[..10]), "cannot be unpacked");
}
