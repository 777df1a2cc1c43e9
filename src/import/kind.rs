//! The kinds of report, and how a file's kind is told from its content.

use super::input::Input;
use super::limits::Refusal;
use super::report::Report;
use super::text::{Form, Text};
use super::{Options, csd, dcollect, hercules, listalc, listcat, zosmf};
use crate::ebcdic::CodePage;

/// In rising order of authority over a data set's size and attributes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Csd,
    Listalc,
    Zosmf,
    Listcat,
    Dcollect,
    Image,
}

/// How much one line of text says for a kind of report.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sign {
    None,
    /// The right program is at work, but may have nothing for us.
    Hint,
    Proof,
}

/// Enough to tell an encoding and a binary layout by.
const HEAD: usize = 64 * 1024;
/// How far text is searched for a sign: a short way, and if that finds none, past the longest of job logs.
const SEARCHES: [u64; 2] = [256 << 10, 32 << 20];
const PACKED: [&[u8]; 4] = [b"\x1F\x8B", b"PK\x03\x04", b"BZh9", b"\xFD7zXZ"];

impl Kind {
    pub const ALL: [Self; 6] = [
        Self::Listcat,
        Self::Csd,
        Self::Dcollect,
        Self::Image,
        Self::Listalc,
        Self::Zosmf,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Csd => "CICS CSD definitions",
            Self::Listalc => "TSO LISTALC STATUS",
            Self::Listcat => "IDCAMS LISTCAT",
            Self::Zosmf => "z/OSMF data set list",
            Self::Dcollect => "DCOLLECT",
            Self::Image => "Hercules volume image",
        }
    }

    /// Whether it says what is cataloged.
    pub fn is_catalog(self) -> bool {
        matches!(self, Self::Listcat | Self::Zosmf)
    }
}

/// A report in a file, and the way to read it.
pub enum Found {
    Text(&'static TextReader, Form),
    Dcollect,
    Image(CodePage),
}

pub struct TextReader {
    kind: Kind,
    sign: fn(&str) -> Sign,
    read: fn(&mut Text<'_, '_>, &mut Report) -> Result<(), Refusal>,
}

static TEXT_READERS: [TextReader; 4] = [
    TextReader {
        kind: Kind::Listcat,
        sign: listcat::sign,
        read: listcat::read,
    },
    TextReader {
        kind: Kind::Csd,
        sign: csd::sign,
        read: csd::read,
    },
    TextReader {
        kind: Kind::Listalc,
        sign: listalc::sign,
        read: listalc::read,
    },
    TextReader {
        kind: Kind::Zosmf,
        sign: zosmf::sign,
        read: zosmf::read,
    },
];

/// The reports in a file: one, unless it is the output of a job that ran several programs.
pub fn recognise(input: &mut Input<'_>, options: &Options) -> Result<Vec<Found>, Refusal> {
    let head = input.read_at(0, HEAD)?;
    if head.is_empty() {
        return Err(Refusal::Empty);
    }
    if PACKED.iter().any(|magic| head.starts_with(magic)) {
        return Err(Refusal::Packed);
    }
    if hercules::is_image(&head) {
        return Ok(vec![Found::Image(options.code_page.unwrap_or_default())]);
    }
    if dcollect::is_dcollect(&head) {
        return Ok(vec![Found::Dcollect]);
    }
    let form = Form::detect(&head, input.size(), options);
    let mut signs = TEXT_READERS.each_ref().map(|_| Sign::None);
    for length in SEARCHES {
        Text::new(input, &form).each_fragment(length, |fragment| {
            signs
                .iter_mut()
                .zip(&TEXT_READERS)
                .for_each(|(sign, reader)| *sign = (reader.sign)(fragment).max(*sign));
        })?;
        if signs.contains(&Sign::Proof) || input.size() <= length {
            break;
        }
    }
    let best = signs
        .into_iter()
        .max()
        .filter(|&sign| sign > Sign::None)
        .ok_or(Refusal::UnknownKind)?;
    let readers = TEXT_READERS
        .iter()
        .zip(signs)
        .filter(|&(_, sign)| sign == best);
    Ok(readers
        .map(|(reader, _)| Found::Text(reader, form.clone()))
        .collect())
}

impl Found {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Text(reader, _) => reader.kind,
            Self::Dcollect => Kind::Dcollect,
            Self::Image(_) => Kind::Image,
        }
    }

    pub fn read(&self, input: &mut Input<'_>, report: &mut Report) -> Result<(), Refusal> {
        match self {
            Self::Text(reader, form) => {
                let mut text = Text::new(input, form);
                (reader.read)(&mut text, report)?;
                text.tell_doubts(&mut report.notes);
                Ok(())
            }
            Self::Dcollect => dcollect::read(input, report),
            Self::Image(page) => hercules::read(input, *page, report),
        }
    }
}
