//! `zplex test`: replays tours without a terminal.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::outcome::{CliError, Outcome};
use super::printer::Printer;
use super::source::{LogonFlags, SourceFlags};
use crate::command;
use crate::description::TOURS;
use crate::sanitize::printable;
use crate::session::Session;
use crate::tour::{self, Mismatch, Step, TourFile};
use crate::tui::Driver;
use crate::wording::counted;

/// The size of the screen on which tours are played.
const COLUMNS: u16 = 80;
const ROWS: u16 = 24;
/// The most of a value that is shown.
const MOST_CHARACTERS: usize = 4000;
/// Room for the longest label of a value, and a blank after it.
const LABEL_WIDTH: usize = "expected ".len();

/// Replay tours or recordings, and check their expectations
///
/// Without --source, a tour in a folder named `tours` runs on the description above that folder,
/// and any other on the built-in sample.
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: SourceFlags,
    /// A tour, a folder of tours, or a description's folder [default: the tours of the sources]
    #[arg(value_name = "TOUR")]
    tours: Vec<PathBuf>,
}

impl Args {
    /// The paths of the sysplex that a tour is played on. An empty list means the sample.
    fn sources_for(&self, tour: &Path) -> Vec<PathBuf> {
        let names_only_tours = !self.tours.is_empty() && self.source.paths.is_empty();
        if names_only_tours && let Some(description) = description_above(tour) {
            return vec![description];
        }
        self.source.paths.clone()
    }
}

/// A session, kept for as long as one tour after another is played on the same sources.
struct LoadedSession {
    paths: Vec<PathBuf>,
    session: Session,
}

impl LoadedSession {
    fn load(paths: Vec<PathBuf>, logon: &LogonFlags) -> Result<Self, CliError> {
        let session = logon.session(&logon.sources(paths.clone())?)?;
        Ok(Self { paths, session })
    }
}

/// A step with expectations that do not hold.
struct FailedStep {
    index: usize,
    mismatches: Vec<Mismatch>,
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    let tours = read_tours(&args)?;
    let mut printer = Printer::new();
    let mut previous: Option<LoadedSession> = None;
    let mut passed = 0;
    for file in &tours {
        let paths = args.sources_for(&file.path);
        let loaded = match previous {
            Some(loaded) if loaded.paths == paths => loaded,
            _ => LoadedSession::load(paths, &args.source.logon)?,
        };
        let failures = replay(file, &loaded.session)?;
        printer.print_with(|out| print_result(out, file, &failures))?;
        if failures.is_empty() {
            passed += 1;
        }
        previous = Some(loaded);
    }
    let total = counted(tours.len(), "tour");
    printer.print(format!("{passed} of {total} passed\n"))?;
    if passed < tours.len() {
        return Ok(Outcome::Failed);
    }
    Ok(Outcome::Passed)
}

/// The tours that were named, or else those of the sources. All must be readable.
fn read_tours(args: &Args) -> Result<Vec<TourFile>, CliError> {
    let (tours, diagnostics) = if args.tours.is_empty() {
        tour::find(&args.source.paths)
    } else {
        tour::read_all(args.tours.iter().flat_map(|path| tour_files_at(path)))
    };
    if !diagnostics.is_empty() {
        return Err(CliError::Files(diagnostics));
    }
    if tours.is_empty() {
        let message = "no tour was found; name one, or write one with RECORD";
        return Err(CliError::Usage(message.to_owned()));
    }
    Ok(tours)
}

/// The files that a description's folder, a folder of tours or a single tour stands for.
fn tour_files_at(path: &Path) -> Vec<PathBuf> {
    let tours_folder = path.join(TOURS);
    if tours_folder.is_dir() {
        tour::in_folder(&tours_folder)
    } else if path.is_dir() {
        tour::in_folder(path)
    } else {
        vec![path.to_owned()]
    }
}

/// The description that a tour belongs to: `DIR`, for a tour in `DIR/tours`.
fn description_above(tour: &Path) -> Option<PathBuf> {
    let tour = std::path::absolute(tour).ok()?;
    let folder = tour.parent()?.canonicalize().ok()?;
    if !folder.ends_with(TOURS) {
        return None;
    }
    folder.parent().map(Path::to_owned)
}

/// Plays a tour, and gives the steps that failed.
fn replay(file: &TourFile, session: &Session) -> Result<Vec<FailedStep>, CliError> {
    let session = file.tour.start(session);
    let mut driver = Driver::new(session, COLUMNS, ROWS).map_err(CliError::Usage)?;
    let mut failures = Vec::new();
    for (index, step) in file.tour.steps.iter().enumerate() {
        // The panels show a reply and keep none, so the command is checked on a copy of their
        // session.
        let mut copy = driver.session().clone();
        let mut mismatches = command::play(&mut copy, step);
        if let Err(message) = driver.play(step) {
            let diagnostic = file.error_at(&format!("steps/{index}/keys"), message);
            return Err(diagnostic.into());
        }
        mismatches.extend(step.check_screen(&driver.text()));
        if !mismatches.is_empty() {
            failures.push(FailedStep { index, mismatches });
        }
    }
    Ok(failures)
}

fn print_result(out: &mut impl Write, file: &TourFile, failures: &[FailedStep]) -> io::Result<()> {
    let verdict = if failures.is_empty() { "PASS" } else { "FAIL" };
    let path = file.path.display();
    let title = &file.tour.title;
    let steps = counted(file.tour.steps.len(), "step");
    print_line(out, &format!("{verdict} {path}: {title} ({steps})"))?;
    for failure in failures {
        print_failure(out, file, failure)?;
    }
    Ok(())
}

fn print_failure(out: &mut impl Write, file: &TourFile, failure: &FailedStep) -> io::Result<()> {
    let path = file.path.display();
    let line = file.line_of(&format!("steps/{}", failure.index));
    let number = failure.index + 1;
    let action = first_action(&file.tour.steps[failure.index]);
    print_line(out, &format!("  {path}:{line}: step {number}: {action}"))?;
    for mismatch in &failure.mismatches {
        print_line(out, &format!("    {}", mismatch.path))?;
        print_value(out, "expected", &mismatch.expected)?;
        print_value(out, "actual", &mismatch.actual)?;
    }
    Ok(())
}

/// What a step does first, by which its author will know it.
fn first_action(step: &Step) -> &str {
    let command_or_keys = step.command.as_deref().or(step.keys.as_deref());
    command_or_keys.or(step.show.as_deref()).unwrap_or_default()
}

/// Prints a value, cut short if it is long, with a label before its first line.
fn print_value(out: &mut impl Write, label: &str, value: &str) -> io::Result<()> {
    let mut shown: String = value.chars().take(MOST_CHARACTERS).collect();
    if shown.len() < value.len() {
        shown.push_str("...");
    }
    for (index, line) in shown.lines().enumerate() {
        let margin = if index == 0 { label } else { "" };
        print_line(out, &format!("      {margin:LABEL_WIDTH$}{line}"))?;
    }
    Ok(())
}

/// A tour may come from anybody, so nothing in it may reach the terminal as a control character.
fn print_line(out: &mut impl Write, line: &str) -> io::Result<()> {
    writeln!(out, "{}", printable(line.trim_end()))
}
