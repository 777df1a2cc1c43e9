//! What the targets in `.fuzz/` do with their input. Each may fail as it likes, but must neither panic nor hang.

use std::io::{self, Write};
use std::path::Path;
use std::sync::LazyLock;

use crate::command::{self, Origin};
use crate::diagnostic::Diagnostic;
use crate::import;
use crate::load::{self, Sources};
use crate::model::Sysplex;
use crate::progress::Progress;
use crate::session::Session;
use crate::tour::TourFile;

/// Parts one input into several reports, so that the merge is reached as well.
const SEPARATOR: &[u8] = b"\n=next=\n";
/// Between them these look at every part of what was loaded.
const QUESTIONS: [&str; 5] = ["DSLIST **", "VOLUMES", "LISTA", "INQUIRE DSNAME", "HEALTH"];

static SAMPLE: LazyLock<Sysplex> = LazyLock::new(|| {
    load::load_through(None, &Sources::default(), &Progress::default())
        .map(|loaded| loaded.sysplex)
        .unwrap_or_default()
});

/// Reads up to three reports of any kind.
pub fn report(bytes: &[u8]) {
    let ends = memchr::memmem::find_iter(bytes, SEPARATOR)
        .take(2)
        .chain([bytes.len()]);
    let mut start = 0;
    let part = |end| {
        (
            "report",
            &bytes[std::mem::replace(&mut start, end + SEPARATOR.len())..end],
        )
    };
    match import::read_bytes(
        &ends.map(part).collect::<Vec<_>>(),
        Default::default(),
        &Default::default(),
    ) {
        Ok(imported) => question(imported.parts.into(), &imported.warnings),
        Err(diagnostics) => show(&diagnostics),
    }
}

/// Loads a description of one file.
pub fn description(bytes: &[u8]) {
    as_file(bytes, |path| {
        let sources = Sources {
            paths: vec![path.to_owned()],
            ..Sources::default()
        };
        match load::load_through(None, &sources, &Progress::default()) {
            Ok(loaded) => question(loaded.sysplex, &loaded.warnings),
            Err(diagnostics) => show(&diagnostics),
        }
    });
}

/// Reads a tour, and plays its commands on the sample.
pub fn tour(bytes: &[u8]) {
    as_file(bytes, |path| match TourFile::read(path.to_owned()) {
        Ok(file) => {
            let mut session = file.tour.start(&Session::new(SAMPLE.clone()));
            file.tour
                .steps
                .iter()
                .for_each(|step| drop(command::play(&mut session, step)));
        }
        Err(diagnostic) => show(&[diagnostic]),
    });
}

/// Runs a command a line on the sample.
pub fn commands(bytes: &[u8]) {
    let mut session = Session::new(SAMPLE.clone());
    String::from_utf8_lossy(bytes)
        .lines()
        .for_each(|line| run(&mut session, line));
}

fn question(sysplex: Sysplex, warnings: &[Diagnostic]) {
    show(warnings);
    let mut session = Session::new(sysplex);
    QUESTIONS.iter().for_each(|line| run(&mut session, line));
}

/// As a replay, which may write no file.
fn run(session: &mut Session, line: &str) {
    let reply = command::run_as(Origin::Replay, session, line, &Progress::default());
    let _ = reply.write_json(&mut io::sink());
    let _ = reply.write_text(&mut io::sink());
}

fn show(diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        let text = diagnostic.to_string();
        assert!(
            !text.contains(|next: char| next.is_control() && next != '\n'),
            "could drive a terminal: {text:?}"
        );
    }
}

#[expect(
    clippy::expect_used,
    reason = "a fuzzer that cannot write its input must not seem to pass"
)]
fn as_file(bytes: &[u8], read: impl FnOnce(&Path)) {
    let mut file = tempfile::Builder::new()
        .suffix(".yaml")
        .tempfile()
        .expect("a temporary file");
    file.write_all(bytes).expect("room for the input");
    read(file.path());
}
