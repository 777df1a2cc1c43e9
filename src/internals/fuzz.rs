//! What the targets in `.fuzz/` do with their input. Each may fail as it likes, but must neither
//! panic nor hang.

use std::io::{self, Write};
use std::sync::LazyLock;

use tempfile::NamedTempFile;

use crate::command::{self, Origin};
use crate::diagnostic::Diagnostic;
use crate::import;
use crate::load::{self, Sources};
use crate::model::{Parts, Sysplex};
use crate::progress::Progress;
use crate::session::Session;
use crate::tour::{Tour, TourFile};

/// Splits one input into several reports, so that the merge is reached as well.
const SEPARATOR: &[u8] = b"\n=next=\n";
const MOST_REPORTS: usize = 3;
/// Between them these look at every part of what was loaded.
const QUESTIONS: [&str; 5] = ["DSLIST **", "VOLUMES", "LISTA", "INQUIRE DSNAME", "HEALTH"];

static SAMPLE: LazyLock<Sysplex> = LazyLock::new(load_sample);

fn load_sample() -> Sysplex {
    match load::load_through(None, &Sources::default(), &Progress::default()) {
        Ok(loaded) => loaded.sysplex,
        Err(_) => Sysplex::default(),
    }
}

/// Reads up to three reports of any kind.
pub fn report(bytes: &[u8]) {
    let reports = split_reports(bytes);
    match import::read_bytes(&reports, Parts::default(), &import::Options::default()) {
        Ok(imported) => {
            assert_printable(&imported.warnings);
            ask_questions(imported.parts.into());
        }
        Err(diagnostics) => assert_printable(&diagnostics),
    }
}

/// The name and the bytes of each report in an input.
fn split_reports(bytes: &[u8]) -> Vec<(&'static str, &[u8])> {
    let mut reports = Vec::new();
    let mut start = 0;
    for end in memchr::memmem::find_iter(bytes, SEPARATOR).take(MOST_REPORTS - 1) {
        reports.push(("report", &bytes[start..end]));
        start = end + SEPARATOR.len();
    }
    reports.push(("report", &bytes[start..]));
    reports
}

/// Loads a description of one file.
pub fn description(bytes: &[u8]) {
    let file = yaml_file(bytes);
    let sources = Sources {
        paths: vec![file.path().to_owned()],
        ..Sources::default()
    };
    match load::load_through(None, &sources, &Progress::default()) {
        Ok(loaded) => {
            assert_printable(&loaded.warnings);
            ask_questions(loaded.sysplex);
        }
        Err(diagnostics) => assert_printable(&diagnostics),
    }
}

/// Reads a tour, and plays its commands on the sample.
pub fn tour(bytes: &[u8]) {
    let file = yaml_file(bytes);
    match TourFile::read(file.path().to_owned()) {
        Ok(tour_file) => play(&tour_file.tour),
        Err(diagnostic) => assert_printable(&[diagnostic]),
    }
}

fn play(tour: &Tour) {
    let sample = Session::new(SAMPLE.clone());
    let mut session = tour.start(&sample);
    for step in &tour.steps {
        command::play(&mut session, step);
    }
}

/// Runs each line as a command on the sample.
pub fn commands(bytes: &[u8]) {
    let mut session = Session::new(SAMPLE.clone());
    for line in String::from_utf8_lossy(bytes).lines() {
        run(&mut session, line);
    }
}

fn ask_questions(sysplex: Sysplex) {
    let mut session = Session::new(sysplex);
    for question in QUESTIONS {
        run(&mut session, question);
    }
}

/// Runs a command as a replay, which may write no file, and renders its reply in both forms.
fn run(session: &mut Session, line: &str) {
    let reply = command::run_as(Origin::Replay, session, line, &Progress::default());
    let _ = reply.write_json(&mut io::sink());
    let _ = reply.write_text(&mut io::sink());
}

fn assert_printable(diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        let text = diagnostic.to_string();
        let has_control = text
            .chars()
            .any(|character| character.is_control() && character != '\n');
        assert!(!has_control, "could drive a terminal: {text:?}");
    }
}

/// A temporary file that holds the input.
#[expect(
    clippy::expect_used,
    reason = "a fuzzer that cannot write its input must not seem to pass"
)]
fn yaml_file(bytes: &[u8]) -> NamedTempFile {
    let mut file = NamedTempFile::with_suffix(".yaml").expect("a temporary file");
    file.write_all(bytes).expect("room for the input");
    file
}
