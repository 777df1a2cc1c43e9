//! The output of TSO's LISTALC STATUS: a name on one line, and its ddname and disposition on the next.

use super::dasd;
use super::kind::Sign;
use super::limits::{Limit, Refusal};
use super::notes::Notes;
use super::report::Report;
use super::text::{Line, Text, without_control};
use crate::model::{Allocation, Dd, Ddname, Disposition, Dsname, NameError, Target};

const HEADING: &str = "-DDNAME---DISP";

pub fn sign(line: &str) -> Sign {
    if line.contains(HEADING) {
        Sign::Proof
    } else {
        Sign::None
    }
}

pub fn read(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), Refusal> {
    let mut listing = Listing::default();
    text.each_line(|line| {
        listing.take(line, &mut report.notes);
        Limit::Definitions.check(listing.allocations)
    })?;
    if let Some((number, _)) = listing.name.filter(|(_, name)| is_qualified(name)) {
        report.notes.cut_off(format_args!(
            "the name at line {number} has no disposition after it"
        ));
    }
    report.dds = listing.dds;
    report.dds.retain(|dd| !dd.allocations.is_empty());
    Ok(())
}

#[derive(Default)]
struct Listing {
    /// Within a listing, where the heading has DDNAME.
    ddname_column: Option<usize>,
    /// Whether HISTORY has put more columns in front.
    has_history: bool,
    /// The line before, which names what the next one tells of.
    name: Option<(usize, String)>,
    dds: Vec<Dd>,
    /// Whether a line without a ddname adds to the last DD. After a lost line that cannot be known.
    can_concatenate: bool,
    allocations: usize,
}

/// Whether a line is surely a name, and not a prompt or a message.
fn is_qualified(text: &str) -> bool {
    text.contains(['.', '/']) && !text.contains(' ')
}

impl Listing {
    fn take(&mut self, line: Line<'_>, notes: &mut Notes) {
        let upper = line.text.to_ascii_uppercase();
        if let Some(column) = upper.find(HEADING) {
            (self.ddname_column, self.has_history) = (Some(column), upper.contains("DSORG"));
            return;
        }
        let Some(ddname_column) = self.ddname_column else {
            return;
        };
        let words: Vec<&str> = without_control(&upper).split_whitespace().collect();
        match words[..] {
            // A terminal pauses with three stars.
            [] | ["***"] => {}
            ["READY" | "END"] => {
                self.drop_name(notes);
                self.ddname_column = None;
            }
            [device @ ("NULLFILE" | "TERMFILE"), ..] if words.len() <= 2 => {
                self.drop_name(notes);
                let target = if device == "NULLFILE" {
                    Target::Dummy
                } else {
                    Target::Terminal
                };
                self.allocate(words.get(1).copied(), Some(target), [None; 2], line, notes);
            }
            [ref before @ .., last]
                if (self.has_history || before.len() <= 1)
                    && let Some(dispositions) = dispositions(last) =>
            {
                let is_in_column = |word: &&str| {
                    upper
                        .rfind(&format!(" {word} "))
                        .is_some_and(|column| column + 2 >= ddname_column)
                };
                let ddname = before
                    .last()
                    .copied()
                    .filter(|word| !self.has_history || is_in_column(word));
                let target = self.take_target(line, notes);
                self.allocate(ddname, target, dispositions, line, notes);
            }
            _ => {
                self.drop_name(notes);
                self.name = Some((line.number, without_control(line.text).trim().to_owned()));
            }
        }
    }

    /// What the line before a disposition names.
    fn take_target(&mut self, line: Line<'_>, notes: &mut Notes) -> Option<Target> {
        let Some((number, name)) = self.name.take() else {
            notes.skip_line(line, "no name comes before this disposition");
            return None;
        };
        target(&name)
            .map_err(|error| notes.skip_line(Line::ended(number, &name), error))
            .ok()
    }

    /// Gives up a name that no disposition follows.
    fn drop_name(&mut self, notes: &mut Notes) {
        if let Some((number, name)) = self.name.take().filter(|(_, name)| is_qualified(name)) {
            notes.skip_line(
                Line::ended(number, &name),
                "the line after this name is no ddname and disposition",
            );
            self.can_concatenate = false;
        }
    }

    fn allocate(
        &mut self,
        ddname: Option<&str>,
        target: Option<Target>,
        dispositions: [Option<Disposition>; 2],
        line: Line<'_>,
        notes: &mut Notes,
    ) {
        self.allocations += 1;
        match ddname.map(str::parse::<Ddname>) {
            Some(Ok(ddname)) => {
                self.dds.push(Dd {
                    ddname,
                    allocations: Vec::new(),
                    open: false,
                });
                self.can_concatenate = true;
            }
            Some(Err(error)) => {
                self.can_concatenate = false;
                return notes.skip_line(line, error);
            }
            None if !self.can_concatenate => {
                return notes.skip_line(line, "it continues a DD whose name is not known");
            }
            None => {}
        }
        let [normal, conditional] = dispositions;
        if let Some((dd, target)) = self.dds.last_mut().zip(target) {
            dd.allocations.push(Allocation {
                target,
                status: None,
                normal,
                conditional,
            });
        }
    }
}

/// `KEEP`, or `KEEP,DELETE` with the conditional one.
fn dispositions(word: &str) -> Option<[Option<Disposition>; 2]> {
    match word.split_once(',') {
        Some((normal, conditional)) => Some([Some(normal.parse().ok()?), conditional.parse().ok()]),
        None if word == "SYSOUT" => Some([None; 2]),
        None => Some([Some(word.parse().ok()?), None]),
    }
}

fn target(text: &str) -> Result<Target, NameError> {
    // A star marks what is allocated but not in use.
    let text = text.trim_start_matches(['*', ' ']);
    if text.starts_with('/') {
        return Ok(Target::Path(text.to_owned()));
    }
    let (name, member) = text
        .strip_suffix(')')
        .and_then(|text| text.split_once('('))
        .map_or((text, None), |(name, member)| (name, Some(member)));
    let is_spool_qualifier = |qualifier: &str| {
        qualifier.len() == 8
            && qualifier.starts_with(['D', 'd'])
            && qualifier.bytes().skip(1).all(|byte| byte.is_ascii_digit())
    };
    if text.ends_with(".?") || text.split('.').nth(3).is_some_and(is_spool_qualifier) {
        return Ok(Target::Spool(text.to_ascii_uppercase()));
    }
    let name: Dsname = name.parse()?;
    if dasd::is_temporary(&name) {
        return Ok(Target::Temporary(name));
    }
    Ok(Target::Dataset {
        name,
        member: member.map(str::parse).transpose()?,
        volume: None,
    })
}
