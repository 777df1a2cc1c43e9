//! How a command and its operands are declared.
//!
//! A word is written with its shortest form in capitals, as CEMT shows it: `DIRectory` may be typed from `DIR` to
//! `DIRECTORY`. Other spellings follow after `|`. Since the shortest form is fixed, a new word breaks no old one.

use super::{Args, Refusal, Reply};
use crate::engine::Session;

pub struct Spec {
    /// One word or two: `LISTDSI`, `Inquire DSName`.
    pub words: &'static str,
    pub group: Group,
    pub summary: &'static str,
    pub operands: &'static [Operand],
    /// A use of it that works on the sample.
    pub example: &'static str,
    pub run: fn(&mut Session, &Args) -> Result<Reply, Refusal>,
    /// Makes the reply to a syntax error, for a service that has its own codes for one.
    pub on_syntax_error: Option<fn(&mut Session, String) -> Reply>,
    pub writes_files: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Services,
    /// Commands that only look.
    Lists,
    Changes,
    Staging,
}

impl Group {
    pub const ALL: [Self; 4] = [Self::Services, Self::Lists, Self::Changes, Self::Staging];

    pub fn title(self) -> &'static str {
        match self {
            Self::Services => "Services",
            Self::Lists => "Lists",
            Self::Changes => "Changes",
            Self::Staging => "Staging",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Operand {
    /// The keyword, or for a positional operand a name in lower case.
    pub word: &'static str,
    pub shape: Shape,
    pub kind: Kind,
    pub required: bool,
    /// Operands with the same name here exclude each other; a form shows them as one field of that name.
    pub choice: Option<&'static str>,
    pub help: &'static str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// A value on its own, or several in brackets.
    Positional,
    /// `WORD`
    Flag,
    /// `WORD(value ...)`
    Keyword,
    /// `WORD` or `WORD(value)`. With a value it is not held to its choice.
    Either,
}

/// What a value names, for completion and help. The command itself checks the value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A data set name that takes the user's prefix unless it is quoted.
    TsoName,
    /// A data set name or level that never takes the prefix.
    FullName,
    Volser,
    Ddname,
    Job,
    Region,
    File,
    User,
    Number,
    Hex,
    Pattern,
    OneOf(&'static [&'static str]),
    /// A file or folder on this computer.
    Path,
    /// The rest of the line, as typed.
    Rest,
    Other,
}

/// Whether `typed` is an allowed form of `word`.
pub fn abbreviates(word: &str, typed: &str) -> bool {
    word.split('|').any(|spelling| {
        let shortest = spelling
            .find(|letter: char| letter.is_ascii_lowercase())
            .unwrap_or(spelling.len());
        typed.len() >= shortest.max(1)
            && spelling
                .get(..typed.len())
                .is_some_and(|start| start.eq_ignore_ascii_case(typed))
    })
}

/// A word's main spelling, in full and in capitals.
pub fn in_full(word: &str) -> String {
    word.split('|')
        .next()
        .unwrap_or_default()
        .to_ascii_uppercase()
}

impl Spec {
    pub const fn new(
        group: Group,
        words: &'static str,
        summary: &'static str,
        run: fn(&mut Session, &Args) -> Result<Reply, Refusal>,
    ) -> Self {
        Self {
            words,
            group,
            summary,
            operands: &[],
            example: "",
            run,
            on_syntax_error: None,
            writes_files: false,
        }
    }

    pub const fn operands(self, operands: &'static [Operand]) -> Self {
        Self { operands, ..self }
    }

    pub const fn example(self, example: &'static str) -> Self {
        Self { example, ..self }
    }

    pub const fn on_syntax_error(self, answer: fn(&mut Session, String) -> Reply) -> Self {
        Self {
            on_syntax_error: Some(answer),
            ..self
        }
    }

    pub const fn writes_files(self) -> Self {
        Self {
            writes_files: true,
            ..self
        }
    }

    /// `INQUIRE DSNAME`
    pub fn title(&self) -> String {
        self.words
            .split(' ')
            .map(in_full)
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// The operand that the command's second word also is, as in `SET FILE(name)`.
    pub fn object(&self) -> Option<&'static Operand> {
        let (_, second) = self.words.split_once(' ')?;
        self.operands
            .iter()
            .find(|operand| operand.shape != Shape::Positional && operand.name() == in_full(second))
    }
}

impl Operand {
    pub const fn positional(name: &'static str, kind: Kind, help: &'static str) -> Self {
        Self {
            word: name,
            shape: Shape::Positional,
            kind,
            required: false,
            choice: None,
            help,
        }
    }

    pub const fn flag(word: &'static str, help: &'static str) -> Self {
        Self {
            shape: Shape::Flag,
            ..Self::positional(word, Kind::Other, help)
        }
    }

    pub const fn keyword(word: &'static str, kind: Kind, help: &'static str) -> Self {
        Self {
            shape: Shape::Keyword,
            ..Self::positional(word, kind, help)
        }
    }

    pub const fn either(word: &'static str, kind: Kind, help: &'static str) -> Self {
        Self {
            shape: Shape::Either,
            ..Self::positional(word, kind, help)
        }
    }

    pub const fn required(self) -> Self {
        Self {
            required: true,
            ..self
        }
    }

    pub const fn choice(self, name: &'static str) -> Self {
        Self {
            choice: Some(name),
            ..self
        }
    }

    /// The name by which messages call it.
    pub fn name(&self) -> String {
        in_full(self.word)
    }

    /// How help writes it: `VOLume(volser)`.
    pub fn syntax(&self) -> String {
        let value = match self.kind {
            Kind::TsoName | Kind::FullName => "name".to_owned(),
            Kind::OneOf(words) if words.len() <= 5 => words.join("|"),
            Kind::OneOf(_) | Kind::Rest | Kind::Other => "value".to_owned(),
            named => format!("{named:?}").to_lowercase(),
        };
        let word = self.word.split('|').next().unwrap_or_default();
        match self.shape {
            Shape::Positional | Shape::Flag => word.to_owned(),
            Shape::Keyword => format!("{word}({value})"),
            Shape::Either => format!("{word}[({value})]"),
        }
    }
}
