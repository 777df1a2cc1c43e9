//! `zplex test`: replays tours without a terminal.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::source::{self, SourceFlags};
use super::{Failure, Outcome};
use crate::command;
use crate::description::TOURS;
use crate::session::Session;
use crate::text::printable;
use crate::tour::{self, Mismatch, TourFile};
use crate::tui::Driver;
use crate::wording::counted;

/// The columns and rows of the screen on which tours are played.
const SCREEN: (u16, u16) = (80, 24);
/// The most of a value that is shown.
const MOST_CHARACTERS: usize = 4000;

/// Replay tours or recordings, and check their expectations
///
/// Without --source, a tour in a folder named `tours` runs on the description above that folder, and any other on the
/// built-in sample.
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: SourceFlags,
    /// A tour, a folder of tours, or a description's folder [default: the tours of the sources]
    #[arg(value_name = "TOUR")]
    tours: Vec<PathBuf>,
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let tours = read(&args)?;
    let mut out = io::stdout().lock();
    let (mut loaded, mut failed): (Option<(Vec<PathBuf>, Session)>, _) = (None, 0);
    for file in &tours {
        let given = Some(args.source.paths.clone())
            .filter(|paths| !paths.is_empty() || args.tours.is_empty());
        let paths = given.unwrap_or_else(|| description_above(&file.path).into_iter().collect());
        let session = match loaded.take() {
            Some((before, session)) if before == paths => session,
            _ => args
                .source
                .logon
                .log_on(source::load(&args.source.logon.sources(paths.clone()))?.sysplex)?,
        };
        let failures = replay(file, &session)?;
        report(&mut out, file, &failures)?;
        failed += usize::from(!failures.is_empty());
        loaded = Some((paths, session));
    }
    writeln!(
        out,
        "{} of {} passed",
        tours.len() - failed,
        counted(tours.len(), "tour")
    )?;
    Ok(if failed == 0 {
        Outcome::Passed
    } else {
        Outcome::Failed
    })
}

fn read(args: &Args) -> Result<Vec<TourFile>, Failure> {
    let (mut tours, mut broken) = if args.tours.is_empty() {
        tour::find(&args.source.paths)
    } else {
        Default::default()
    };
    for path in &args.tours {
        let folder = [path.join(TOURS), path.clone()]
            .into_iter()
            .find(|folder| folder.is_dir());
        for file in folder.map_or_else(|| vec![path.clone()], |folder| tour::in_folder(&folder)) {
            match TourFile::read(file) {
                Ok(tour) => tours.push(tour),
                Err(diagnostic) => broken.push(diagnostic),
            }
        }
    }
    match (tours.is_empty(), broken.is_empty()) {
        (_, false) => Err(Failure::Files(broken)),
        (true, true) => Err(Failure::Usage(
            "no tour was found; name one, or write one with RECORD".to_owned(),
        )),
        (false, true) => Ok(tours),
    }
}

fn description_above(tour: &Path) -> Option<PathBuf> {
    let folder = std::path::absolute(tour)
        .ok()?
        .parent()?
        .canonicalize()
        .ok()?;
    folder
        .parent()
        .filter(|_| folder.ends_with(TOURS))
        .map(Path::to_owned)
}

/// The expectations that do not hold, each with the position of its step.
fn replay(file: &TourFile, session: &Session) -> Result<Vec<(usize, Mismatch)>, Failure> {
    let mut driver =
        Driver::new(file.tour.start(session), SCREEN.0, SCREEN.1).map_err(Failure::Usage)?;
    let mut failures = Vec::new();
    for (index, step) in file.tour.steps.iter().enumerate() {
        // The panels show a reply and keep none, so the command is checked on a copy of their session.
        let mut mismatches = command::play(&mut driver.session().clone(), step);
        driver
            .play(step)
            .map_err(|message| file.error_at(&format!("steps/{index}/keys"), message))?;
        mismatches.extend(step.check_screen(&driver.text()));
        failures.extend(mismatches.into_iter().map(|mismatch| (index, mismatch)));
    }
    Ok(failures)
}

fn report(out: &mut dyn Write, file: &TourFile, failures: &[(usize, Mismatch)]) -> io::Result<()> {
    let (path, verdict) = (
        file.path.display(),
        if failures.is_empty() { "PASS" } else { "FAIL" },
    );
    let mut lines = vec![format!(
        "{verdict} {path}: {} ({})",
        file.tour.title,
        counted(file.tour.steps.len(), "step")
    )];
    for of_step in failures.chunk_by(|(one, _), (other, _)| one == other) {
        let index = of_step[0].0;
        let step = &file.tour.steps[index];
        let action = [&step.command, &step.keys, &step.show]
            .into_iter()
            .flatten()
            .next()
            .map_or("", String::as_str);
        lines.push(format!(
            "  {path}:{}: step {}: {action}",
            file.line_of(&format!("steps/{index}")),
            index + 1
        ));
        for (_, mismatch) in of_step {
            lines.push(format!("    {}", mismatch.path));
            for (label, value) in [
                ("expected", &mismatch.expected),
                ("actual", &mismatch.actual),
            ] {
                let mut shown: String = value.chars().take(MOST_CHARACTERS).collect();
                if shown.len() < value.len() {
                    shown.push_str("...");
                }
                let labels = std::iter::once(label).chain(std::iter::repeat(""));
                lines.extend(
                    labels
                        .zip(shown.lines())
                        .map(|(label, line)| format!("      {label:9}{line}")),
                );
            }
        }
    }
    lines
        .iter()
        .try_for_each(|line| writeln!(out, "{}", printable(line.trim_end())))
}
