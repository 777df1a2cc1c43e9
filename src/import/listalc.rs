//! The output of TSO's LISTALC STATUS: a name on one line, its ddname and disposition on the next.

use super::dasd;
use super::error::ReadError;
use super::kind::{Evidence, Score};
use super::limits::Limit;
use super::line::{Line, without_carriage_control};
use super::report::Report;
use super::text::Text;
use super::warnings::Warnings;
use crate::model::{Allocation, Dd, Disposition, Dsname, NameError, Target};

const HEADING: &str = "-DDNAME---DISP";
/// How many columns to the left of its heading a ddname may start.
const COLUMN_TOLERANCE: usize = 1;

/// LISTDS with STATUS has this heading, and then one like LISTALC's.
pub const LISTDS_HEADING: &str = "--RECFM-LRECL-BLKSIZE";

pub fn score(text: &str) -> Score {
    let headings = Score::of_lines(text, evidence).proofs;
    Score::of_proofs(headings.saturating_sub(text.matches(LISTDS_HEADING).count()))
}

fn evidence(line: &str) -> Evidence {
    let text = without_carriage_control(line);
    let is_heading_character = |byte: u8| byte.is_ascii_uppercase() || b"-/ \t".contains(&byte);
    if text.contains(HEADING) && text.bytes().all(is_heading_character) {
        Evidence::Proof
    } else {
        Evidence::None
    }
}

pub fn read(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), ReadError> {
    let mut listing = Listing::default();
    text.each_line(|line| {
        listing.read_line(line, &mut report.warnings);
        Limit::Definitions.check(listing.allocation_count)?;
        Ok(())
    })?;
    if let Some(name) = listing.pending_name
        && name.is_surely_a_name()
    {
        let number = name.line_number;
        let symptom = format!("the name at line {number} has no disposition after it");
        report.warnings.cut_off(symptom);
    }
    report.dds = listing.dds;
    report.dds.retain(|dd| !dd.allocations.is_empty());
    Ok(())
}

#[derive(Default)]
struct Listing {
    /// `None` outside a listing.
    heading: Option<Heading>,
    /// The line before, which names what the next one tells of.
    pending_name: Option<NameLine>,
    dds: Vec<Dd>,
    /// Whether a line without a ddname adds to the last DD. After a lost line that is not known.
    can_concatenate: bool,
    allocation_count: usize,
    last_line: String,
}

impl Listing {
    fn read_line(&mut self, line: Line<'_>, warnings: &mut Warnings) {
        let upper = line.text.to_ascii_uppercase();
        if self.is_repeat(&upper) {
            return;
        }
        if let Some(heading) = Heading::parse(&upper) {
            self.heading = Some(heading);
            return;
        }
        let Some(heading) = self.heading else {
            return;
        };
        let text = without_carriage_control(&upper);
        let words: Vec<&str> = text.split_whitespace().collect();
        // A terminal pauses with three asterisks.
        if words.is_empty() || words == ["***"] {
            return;
        }

        if words == ["READY"] || words == ["END"] {
            // The listing is over.
            self.discard_name(warnings);
            self.heading = None;
        } else if let Some(device) = dummy_or_terminal(&words) {
            self.discard_name(warnings);
            let status = Status {
                ddname: words.get(1).copied(),
                ..Status::default()
            };
            self.allocate(Some(device), status, line, warnings);
        } else if let Some(status) = heading.status(&upper, &words) {
            let target = self.take_target(line, warnings);
            self.allocate(target, status, line, warnings);
        } else {
            self.discard_name(warnings);
            self.pending_name = Some(NameLine::new(line));
        }
    }

    /// Screens may overlap by a line. TSO itself repeats only those of dummies and of the terminal.
    fn is_repeat(&mut self, line: &str) -> bool {
        if line.is_empty() {
            return false;
        }
        let is_same = line == self.last_line;
        line.clone_into(&mut self.last_line);
        is_same && !line.contains("NULLFILE") && !line.contains("TERMFILE")
    }

    /// What the line before a disposition names.
    fn take_target(&mut self, line: Line<'_>, warnings: &mut Warnings) -> Option<Target> {
        let Some(name) = self.pending_name.take() else {
            warnings.skip_line(line, "no name comes before this disposition");
            return None;
        };
        match parse_target(&name.text) {
            Ok(target) => Some(target),
            Err(error) => {
                warnings.skip_line(name.as_line(), error);
                None
            }
        }
    }

    /// Gives up a name that no disposition follows.
    fn discard_name(&mut self, warnings: &mut Warnings) {
        if let Some(name) = self.pending_name.take()
            && name.is_surely_a_name()
        {
            let reason = "the line after this name is no ddname and disposition";
            warnings.skip_line(name.as_line(), reason);
            self.can_concatenate = false;
        }
    }

    /// Adds a target to a new DD, or to the last one if the status has no ddname. A new DD is
    /// opened even without a target, since more may be concatenated to it.
    fn allocate(
        &mut self,
        target: Option<Target>,
        status: Status<'_>,
        line: Line<'_>,
        warnings: &mut Warnings,
    ) {
        self.allocation_count += 1;
        if let Some(ddname) = status.ddname {
            if let Err(error) = self.open_dd(ddname) {
                warnings.skip_line(line, error);
                return;
            }
        } else if !self.can_concatenate {
            warnings.skip_line(line, "it continues a DD whose name is not known");
            return;
        }

        if let Some(target) = target
            && let Some(dd) = self.dds.last_mut()
        {
            dd.allocations.push(Allocation {
                target,
                status: None,
                normal: status.normal,
                conditional: status.conditional,
            });
        }
    }

    fn open_dd(&mut self, ddname: &str) -> Result<(), NameError> {
        // The DD before ends here, even if this one's name is not valid.
        self.can_concatenate = false;
        self.dds.push(Dd {
            ddname: ddname.parse()?,
            allocations: Vec::new(),
            open: false,
        });
        self.can_concatenate = true;
        Ok(())
    }
}

/// A line that is taken for a name, because it is nothing else.
struct NameLine {
    line_number: usize,
    text: String,
}

impl NameLine {
    fn new(line: Line<'_>) -> Self {
        Self {
            line_number: line.number,
            text: without_carriage_control(line.text).trim().to_owned(),
        }
    }

    /// Whether it cannot be a prompt or a message.
    fn is_surely_a_name(&self) -> bool {
        self.text.contains(['.', '/']) && !self.text.contains(' ')
    }

    fn as_line(&self) -> Line<'_> {
        Line::complete(self.line_number, &self.text)
    }
}

/// What the line after a name says.
#[derive(Default)]
struct Status<'a> {
    /// `None` for the later data sets of a concatenation.
    ddname: Option<&'a str>,
    normal: Option<Disposition>,
    conditional: Option<Disposition>,
}

impl Status<'_> {
    /// Reads `KEEP`, or `KEEP,DELETE` with the conditional disposition.
    fn from_dispositions(word: &str) -> Option<Self> {
        if word == "SYSOUT" {
            return Some(Self::default());
        }
        let (normal, conditional) = word.split_once(',').unwrap_or((word, ""));
        Some(Self {
            ddname: None,
            normal: Some(normal.parse().ok()?),
            conditional: conditional.parse().ok(),
        })
    }
}

/// What a listing's heading says of its columns.
#[derive(Clone, Copy)]
struct Heading {
    ddname_column: usize,
    /// Whether HISTORY has put more columns in front.
    has_history: bool,
}

impl Heading {
    fn parse(line: &str) -> Option<Self> {
        Some(Self {
            ddname_column: line.find(HEADING)?,
            has_history: line.contains("DSORG"),
        })
    }

    /// The ddname and dispositions, if the words of a line are those.
    fn status<'a>(self, line: &str, words: &[&'a str]) -> Option<Status<'a>> {
        let (dispositions, earlier) = words.split_last()?;
        // Without HISTORY, at most a ddname comes before them.
        if !self.has_history && earlier.len() > 1 {
            return None;
        }
        let mut status = Status::from_dispositions(dispositions)?;
        if let Some(&word) = earlier.last()
            && self.is_ddname(word, line)
        {
            status.ddname = Some(word);
        }
        Some(status)
    }

    /// Whether the word before the dispositions is a ddname. With HISTORY only its column tells.
    fn is_ddname(self, word: &str, line: &str) -> bool {
        if !self.has_history {
            return true;
        }
        let Some(blank_before) = line.rfind(&format!(" {word} ")) else {
            return false;
        };
        let column = blank_before + 1;
        column + COLUMN_TOLERANCE >= self.ddname_column
    }
}

/// A dummy data set or the terminal, which share a line with their ddname.
fn dummy_or_terminal(words: &[&str]) -> Option<Target> {
    match words {
        ["NULLFILE"] | ["NULLFILE", _] => Some(Target::Dummy),
        ["TERMFILE"] | ["TERMFILE", _] => Some(Target::Terminal),
        _ => None,
    }
}

fn parse_target(text: &str) -> Result<Target, NameError> {
    // An asterisk marks what is allocated but not in use.
    let text = text.trim_start_matches(['*', ' ']);
    if text.starts_with('/') {
        return Ok(Target::Path(text.to_owned()));
    }
    if is_spool_name(text) {
        return Ok(Target::Spool(text.to_ascii_uppercase()));
    }

    let (name, member) = split_member(text);
    let name: Dsname = name.parse()?;
    if dasd::is_temporary(&name) {
        return Ok(Target::Temporary {
            name,
            is_vio: false,
        });
    }
    Ok(Target::Dataset {
        name,
        member: member.map(str::parse).transpose()?,
        volume: None,
    })
}

/// A data set's name, and the member in parentheses after it if there is one.
fn split_member(text: &str) -> (&str, Option<&str>) {
    if let Some(unclosed) = text.strip_suffix(')')
        && let Some((library, member)) = unclosed.split_once('(')
    {
        return (library, Some(member));
    }
    (text, None)
}

/// Whether JES made the name up, as it did `USER.JOBNAME.TSU00042.D0000101.?`.
fn is_spool_name(name: &str) -> bool {
    const NUMBER_QUALIFIER: usize = 3;
    const NUMBER_DIGITS: usize = 7;

    let number = name.split('.').nth(NUMBER_QUALIFIER).unwrap_or_default();
    name.ends_with(".?") || dasd::is_numbered(&number.to_ascii_uppercase(), "D", NUMBER_DIGITS)
}
