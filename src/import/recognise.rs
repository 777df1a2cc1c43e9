//! Telling from a file's content which reports it holds, and choosing their readers.

use super::error::ReadError;
use super::input::Input;
use super::kind::{Evidence, ReportKind, Score};
use super::options::Options;
use super::report::Report;
use super::text::{Text, TextForm, TextFormat};
use super::{csd, dcollect, ftp, hercules, listalc, listcat, names, near_miss, wrapping, zosmf};

/// Enough of a file to tell an encoding or a binary layout by.
const HEAD_LENGTH: usize = 64 * 1024;

/// How far text is searched at first.
const SHORT_SEARCH: u64 = 256 * 1024;

/// How far it is searched for a wrapped report if that gives no proof.
const WRAPPED_SEARCH: u64 = 4 * 1024 * 1024;

/// How far it is then searched for a bare one: past the longest of job logs.
const LONG_SEARCH: u64 = 32 * 1024 * 1024;

/// How zip, bzip2 and xz files start, and gzip within gzip.
const ARCHIVE_SIGNATURES: [&[u8]; 4] = [b"PK\x03\x04", b"BZh9", b"\xFD7zXZ", b"\x1F\x8B"];

/// The mark of a tar file, and where it stands.
const TAR_SIGNATURE: (usize, &[u8]) = (257, b"ustar");

/// The way to read one report of a file.
pub enum Reader {
    Text(&'static TextReader, TextForm),
    Dcollect,
    Image,
}

/// How one kind of text report is recognised and read.
pub struct TextReader {
    kind: ReportKind,
    score: fn(&str) -> Score,
    read: fn(&mut Text<'_, '_>, &Options, &mut Report) -> Result<(), ReadError>,
}

static TEXT_READERS: [TextReader; 6] = [
    TextReader {
        kind: ReportKind::Listcat,
        score: |text| Score::of_lines(text, listcat::evidence),
        read: |text, _, report| listcat::read(text, report),
    },
    TextReader {
        kind: ReportKind::Csd,
        score: |text| Score::of_lines(text, csd::evidence),
        read: |text, _, report| csd::read(text, report),
    },
    TextReader {
        kind: ReportKind::Listalc,
        score: listalc::score,
        read: |text, _, report| listalc::read(text, report),
    },
    TextReader {
        kind: ReportKind::Ftp,
        score: |text| Score::of_lines(text, ftp::evidence),
        read: ftp::read,
    },
    TextReader {
        kind: ReportKind::Zosmf,
        score: zosmf::score_of_json,
        read: |text, _, report| zosmf::read_json(text, report),
    },
    TextReader {
        kind: ReportKind::Zosmf,
        score: zosmf::score_of_plain_text,
        read: |text, _, report| zosmf::read_plain_text(text, report),
    },
];

/// Bare names have no structure to speak of, so this is for what no other reader wants.
static NAMES_READER: TextReader = TextReader {
    kind: ReportKind::Names,
    score: names::score,
    read: |text, _, report| names::read(text, report),
};

impl Reader {
    pub fn kind(&self) -> ReportKind {
        match self {
            Self::Text(reader, _) => reader.kind,
            Self::Dcollect => ReportKind::Dcollect,
            Self::Image => ReportKind::Image,
        }
    }

    pub fn read(
        &self,
        input: &mut Input<'_>,
        options: &Options,
        report: &mut Report,
    ) -> Result<(), ReadError> {
        match self {
            Self::Text(reader, form) => {
                let mut text = Text::new(input, form);
                (reader.read)(&mut text, options, report)?;
                text.warn_of_guesses(&mut report.warnings);
                report.drop_repeats();
                Ok(())
            }
            Self::Dcollect => dcollect::read(input, report),
            Self::Image => hercules::read(input, options.code_page.unwrap_or_default(), report),
        }
    }
}

/// What a file was meant to be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Expectation {
    /// The user named it, so it is searched far, and a hint is enough.
    Report,
    /// It only lies in a folder, so its start must prove it to be a report.
    Anything,
}

/// A reader for each report in a file. Only the output of a job of several steps has more than one.
pub fn recognise(
    input: &mut Input<'_>,
    options: &Options,
    expectation: Expectation,
) -> Result<Vec<Reader>, ReadError> {
    let head = input.read_at(0, HEAD_LENGTH)?;
    if head.is_empty() {
        return Err(ReadError::Empty);
    }
    if is_archive(&head) {
        return Err(ReadError::Archive);
    }
    if hercules::is_image(&head) {
        return Ok(vec![Reader::Image]);
    }
    if dcollect::is_dcollect(&head) {
        return Ok(vec![Reader::Dcollect]);
    }
    let bare = TextForm {
        format: TextFormat::detect(&head, input.size(), options),
        layers: Vec::new(),
        code_page: options.code_page,
    };
    let start = Search::of_wrapped_text(input, &bare, SHORT_SEARCH)?;
    match expectation {
        _ if start.has_proof() => Ok(start.readers()),
        Expectation::Report => search_further(input, &bare, start),
        Expectation::Anything => Err(ReadError::UnknownKind),
    }
}

fn is_archive(head: &[u8]) -> bool {
    let (offset, tar) = TAR_SIGNATURE;
    let is_tar = head.get(offset..).is_some_and(|rest| rest.starts_with(tar));
    is_tar
        || ARCHIVE_SIGNATURES
            .iter()
            .any(|signature| head.starts_with(signature))
}

/// The readers for a file whose `start` has no proof.
fn search_further(
    input: &mut Input<'_>,
    bare: &TextForm,
    start: Search,
) -> Result<Vec<Reader>, ReadError> {
    if (NAMES_READER.score)(&start.sample) > Score::default() {
        return Ok(vec![Reader::Text(&NAMES_READER, start.form)]);
    }
    if input.size() > SHORT_SEARCH {
        let wrapped = Search::of_wrapped_text(input, bare, WRAPPED_SEARCH)?;
        if wrapped.has_proof() {
            return Ok(wrapped.readers());
        }
        let long = Search::of_bare_text(input, bare)?;
        if long.strongest() > start.strongest() {
            return Ok(long.readers());
        }
    }
    if start.strongest() == Evidence::None {
        return Err(near_miss::explain(&start.sample));
    }
    Ok(start.readers())
}

/// What was found in some of a file's text.
struct Search {
    form: TextForm,
    /// The text, unwrapped, if it was short enough to keep.
    sample: String,
    /// The strongest evidence for each of the [`TEXT_READERS`].
    evidence: [Evidence; TEXT_READERS.len()],
}

impl Search {
    fn of_wrapped_text(
        input: &mut Input<'_>,
        bare: &TextForm,
        length: u64,
    ) -> Result<Self, ReadError> {
        let mut sample = String::new();
        Text::new(input, bare).each_piece(length, |piece| {
            sample.push_str(piece);
            Ok(())
        })?;
        let layers = wrapping::detect(&mut sample, |text| {
            TEXT_READERS.iter().map(|reader| (reader.score)(text)).sum()
        });
        Ok(Self {
            form: TextForm {
                layers,
                ..bare.clone()
            },
            evidence: evidence_in(&sample),
            sample,
        })
    }

    fn of_bare_text(input: &mut Input<'_>, bare: &TextForm) -> Result<Self, ReadError> {
        let mut evidence = [Evidence::None; TEXT_READERS.len()];
        // A line that straddles two pieces comes in two parts. That is good enough to recognise a
        // report by, and unlike `each_line` it cannot fail on a line that is too long.
        Text::new(input, bare).each_piece(LONG_SEARCH, |piece| {
            for (so_far, found) in evidence.iter_mut().zip(evidence_in(piece)) {
                *so_far = found.max(*so_far);
            }
            Ok(())
        })?;
        Ok(Self {
            form: bare.clone(),
            sample: String::new(),
            evidence,
        })
    }

    fn strongest(&self) -> Evidence {
        self.evidence.into_iter().max().unwrap_or(Evidence::None)
    }

    fn has_proof(&self) -> bool {
        self.strongest() == Evidence::Proof
    }

    /// The readers for which there is the strongest evidence.
    fn readers(&self) -> Vec<Reader> {
        let mut readers = Vec::new();
        for (reader, evidence) in TEXT_READERS.iter().zip(self.evidence) {
            if evidence == self.strongest() {
                readers.push(Reader::Text(reader, self.form.clone()));
            }
        }
        readers
    }
}

fn evidence_in(text: &str) -> [Evidence; TEXT_READERS.len()] {
    TEXT_READERS
        .each_ref()
        .map(|reader| (reader.score)(text).strongest())
}
