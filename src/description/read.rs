//! From files to a sysplex, in two steps, so that reports can be merged in between.

use rayon::prelude::*;

use super::assemble::assemble;
use super::files::SourceFile;
use super::opening::Opens;
use super::problem::{Place, Problems};
use super::sheet::Sheet;
use crate::diagnostic::{Diagnostic, closest};
use crate::model::{AttributePool, Parts, Sysplex, Volser, Volume};
use crate::progress::Progress;

/// A file that cannot be cut into parts takes some twenty times its size, so files above this size take turns.
const LARGE_FILE: u64 = 8 << 20;
/// As many as a `SourceId` can tell apart, with room left for reports.
pub const MOST_FILES: usize = 60_000;

/// What is left to do for a description once its parts have been joined by those of any reports.
pub struct Rest<'a> {
    files: &'a [SourceFile],
    problems: Problems,
    opens: Vec<Opens>,
    undeclared: Vec<(Volser, Place)>,
}

/// A file that did not parse, and whether it seems to declare volumes that others may need.
struct Broken {
    diagnostic: Diagnostic,
    has_volumes: bool,
}

/// Reads and checks a description. `alone` says that no report will add volumes. Cancelled, it fails with no error.
pub fn read<'a>(
    files: &'a [SourceFile],
    alone: bool,
    progress: &Progress,
) -> Result<(Parts, Rest<'a>), Vec<Diagnostic>> {
    if let Some(surplus) = files.get(MOST_FILES) {
        let error = Diagnostic::error(
            surplus.path(),
            format!("a description has at most {MOST_FILES} files"),
        );
        return Err(vec![error.remedy("join small files into larger ones")]);
    }
    let (sheets, broken) = parse_all(files, progress);
    if progress.is_cancelled() {
        return Err(Vec::new());
    }
    let has_format = sheets.iter().any(|it| it.site.format.is_some()) || !broken.is_empty();
    let mut problems = Problems::default();
    let mut assembly = assemble(sheets, broken.is_empty(), &mut problems);
    if !has_format && !files.is_empty() {
        let place = Place {
            file: 0,
            path: String::new(),
        };
        problems.error(
            place,
            None,
            "no file says which format it is in".into(),
            "add the line `format: 1`",
        );
    }
    if alone && !broken.iter().any(|it| it.has_volumes) {
        check_volumes(
            std::mem::take(&mut assembly.undeclared),
            &assembly.parts.volumes,
            &mut problems,
        );
    }
    if problems.has_errors() || !broken.is_empty() {
        let unparsed = broken.into_iter().map(|broken| broken.diagnostic);
        return Err(unparsed.chain(problems.into_diagnostics(files)).collect());
    }
    assembly.parts.site.sources = files.iter().map(|file| file.path().to_owned()).collect();
    Ok((
        assembly.parts,
        Rest {
            files,
            problems,
            opens: assembly.opens,
            undeclared: assembly.undeclared,
        },
    ))
}

impl Rest<'_> {
    /// The sysplex, with the description's warnings.
    pub fn finish(mut self, parts: Parts) -> Result<(Sysplex, Vec<Diagnostic>), Vec<Diagnostic>> {
        check_volumes(self.undeclared, &parts.volumes, &mut self.problems);
        let mut sysplex = Sysplex::from(parts);
        for opens in self.opens {
            opens.apply(&mut sysplex, &mut self.problems);
        }
        let failed = self.problems.has_errors();
        let diagnostics = self.problems.into_diagnostics(self.files);
        if failed {
            Err(diagnostics)
        } else {
            Ok((sysplex, diagnostics))
        }
    }
}

fn parse_all(files: &[SourceFile], progress: &Progress) -> (Vec<Sheet>, Vec<Broken>) {
    let sized = (0..).zip(files).map(|(id, file)| (id, file, file.size()));
    let (large, small): (Vec<_>, Vec<_>) = sized.partition(|&(.., size)| size > LARGE_FILE);
    progress.expect_more(large.iter().chain(&small).map(|&(.., size)| size).sum());
    let one = |pool: &mut AttributePool, (id, file, size): (u16, &SourceFile, u64)| {
        let sheet = if progress.is_cancelled() {
            Ok(Sheet::default())
        } else {
            parse(id, file, pool)
        };
        progress.advance(size);
        (id, sheet)
    };
    let mut results: Vec<_> = large
        .into_iter()
        .map(|file| one(&mut AttributePool::default(), file))
        .collect();
    results.par_extend(small.into_par_iter().map_init(AttributePool::default, one));
    results.sort_by_key(|&(id, _)| id);
    let (mut sheets, mut broken) = (Vec::new(), Vec::new());
    for (_, result) in results {
        match result {
            Ok(sheet) => sheets.push(sheet),
            Err(failure) => broken.push(*failure),
        }
    }
    (sheets, broken)
}

fn parse(id: u16, file: &SourceFile, pool: &mut AttributePool) -> Result<Sheet, Box<Broken>> {
    let unread = |diagnostic| Broken {
        diagnostic,
        has_volumes: true,
    };
    let text = file.text().map_err(unread)?;
    let unparsed = |diagnostic| {
        Box::new(Broken {
            diagnostic,
            has_volumes: text.contains("volser"),
        })
    };
    Sheet::parse(id, file, &text, pool).map_err(unparsed)
}

fn check_volumes(named: Vec<(Volser, Place)>, volumes: &[Volume], problems: &mut Problems) {
    // A guess is a pass over all volumes, so only the first few unknown serials get one.
    const MOST_GUESSES: usize = 100;
    let declared: foldhash::HashSet<Volser> = volumes.iter().map(|volume| volume.volser).collect();
    for (count, (volser, place)) in named
        .into_iter()
        .filter(|(volser, _)| !declared.contains(volser))
        .enumerate()
    {
        let candidates = volumes
            .iter()
            .filter(|_| count < MOST_GUESSES)
            .map(|volume| volume.volser.as_str());
        let guess = closest(volser.as_str(), candidates)
            .map(|similar| format!("did you mean `{similar}`? If not, "));
        let remedy = format!(
            "{}add `- {{ volser: \"{volser}\" }}` to `volumes`",
            guess.unwrap_or_default()
        );
        problems.error(
            place,
            None,
            format!("volume {volser} is not declared"),
            remedy,
        );
    }
}
