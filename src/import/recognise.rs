//! Telling from a file's content which reports it holds, and choosing their readers.

use super::error::ReadError;
use super::input::Input;
use super::kind::{Evidence, ReportKind};
use super::options::Options;
use super::report::Report;
use super::text::{Text, TextFormat};
use super::{csd, dcollect, hercules, listalc, listcat, zosmf};
use crate::ebcdic::CodePage;

/// Enough of a file to tell an encoding or a binary layout by.
const HEAD_LENGTH: usize = 64 * 1024;
/// How far text is searched at first.
const SHORT_SEARCH: u64 = 256 * 1024;
/// How far it is searched if that gives no proof: past the longest of job logs.
const LONG_SEARCH: u64 = 32 * 1024 * 1024;
/// How gzip, zip, bzip2 and xz files start.
const ARCHIVE_SIGNATURES: [&[u8]; 4] = [b"\x1F\x8B", b"PK\x03\x04", b"BZh9", b"\xFD7zXZ"];

/// The way to read one report of a file.
pub enum Reader {
    Text(&'static TextReader, TextFormat),
    Dcollect,
    Image(CodePage),
}

/// How one kind of text report is recognised and read.
pub struct TextReader {
    kind: ReportKind,
    /// Judges a line, which is in upper case.
    evidence: fn(&str) -> Evidence,
    read: fn(&mut Text<'_, '_>, &mut Report) -> Result<(), ReadError>,
}

static TEXT_READERS: [TextReader; 4] = [
    TextReader {
        kind: ReportKind::Listcat,
        evidence: listcat::evidence,
        read: listcat::read,
    },
    TextReader {
        kind: ReportKind::Csd,
        evidence: csd::evidence,
        read: csd::read,
    },
    TextReader {
        kind: ReportKind::Listalc,
        evidence: listalc::evidence,
        read: listalc::read,
    },
    TextReader {
        kind: ReportKind::Zosmf,
        evidence: zosmf::evidence,
        read: zosmf::read,
    },
];

impl Reader {
    pub fn kind(&self) -> ReportKind {
        match self {
            Self::Text(reader, _) => reader.kind,
            Self::Dcollect => ReportKind::Dcollect,
            Self::Image(_) => ReportKind::Image,
        }
    }

    pub fn read(&self, input: &mut Input<'_>, report: &mut Report) -> Result<(), ReadError> {
        match self {
            Self::Text(reader, format) => {
                let mut text = Text::new(input, format);
                (reader.read)(&mut text, report)?;
                text.warn_of_guesses(&mut report.warnings);
                Ok(())
            }
            Self::Dcollect => dcollect::read(input, report),
            Self::Image(page) => hercules::read(input, *page, report),
        }
    }
}

/// A reader for each report in a file. Only the output of a job of several steps has more than one.
pub fn recognise(input: &mut Input<'_>, options: &Options) -> Result<Vec<Reader>, ReadError> {
    let head = input.read_at(0, HEAD_LENGTH)?;
    if head.is_empty() {
        return Err(ReadError::Empty);
    }
    if is_archive(&head) {
        return Err(ReadError::Archive);
    }
    if hercules::is_image(&head) {
        let page = options.code_page.unwrap_or_default();
        return Ok(vec![Reader::Image(page)]);
    }
    if dcollect::is_dcollect(&head) {
        return Ok(vec![Reader::Dcollect]);
    }
    let format = TextFormat::detect(&head, input.size(), options);
    recognise_text(input, &format)
}

fn is_archive(head: &[u8]) -> bool {
    ARCHIVE_SIGNATURES
        .iter()
        .any(|signature| head.starts_with(signature))
}

/// The text readers for which there is the strongest evidence.
fn recognise_text(input: &mut Input<'_>, format: &TextFormat) -> Result<Vec<Reader>, ReadError> {
    let mut candidates = TEXT_READERS.each_ref().map(Candidate::new);
    search(input, format, SHORT_SEARCH, &mut candidates)?;
    if strongest(&candidates) < Evidence::Proof && input.size() > SHORT_SEARCH {
        search(input, format, LONG_SEARCH, &mut candidates)?;
    }

    let best = strongest(&candidates);
    if best == Evidence::None {
        return Err(ReadError::UnknownKind);
    }
    let mut readers = Vec::new();
    for candidate in candidates {
        if candidate.evidence == best {
            readers.push(Reader::Text(candidate.reader, format.clone()));
        }
    }
    Ok(readers)
}

/// A text reader, with the strongest evidence so far that the file is for it.
struct Candidate {
    reader: &'static TextReader,
    evidence: Evidence,
}

impl Candidate {
    fn new(reader: &'static TextReader) -> Self {
        Self {
            reader,
            evidence: Evidence::None,
        }
    }
}

/// Shows every candidate the lines in the first `length` bytes.
fn search(
    input: &mut Input<'_>,
    format: &TextFormat,
    length: u64,
    candidates: &mut [Candidate],
) -> Result<(), ReadError> {
    // A line that straddles two pieces comes in two parts. That is good enough to recognise a
    // report by, and unlike `each_line` it cannot fail on a line that is too long.
    Text::new(input, format).each_piece(length, |piece| {
        for line in piece.to_ascii_uppercase().split('\n') {
            for candidate in candidates.iter_mut() {
                let evidence = (candidate.reader.evidence)(line);
                candidate.evidence = candidate.evidence.max(evidence);
            }
        }
        Ok(())
    })
}

fn strongest(candidates: &[Candidate]) -> Evidence {
    let found = candidates.iter().map(|candidate| candidate.evidence);
    found.max().unwrap_or(Evidence::None)
}
