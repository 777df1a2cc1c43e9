//! An operand, as a command declares it.

use super::word::{in_full, main_spelling};

/// Help lists the words that an operand takes if there are no more than this.
const MOST_LISTED_WORDS: usize = 5;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Operand {
    /// The keyword, or for a positional operand a name in lower case.
    pub word: &'static str,
    pub shape: Shape,
    pub kind: Kind,
    pub required: bool,
    /// Operands with the same name here exclude each other. A form shows them as one field.
    pub choice: Option<&'static str>,
    /// Whether it is the volume on which to find the command's data set, in place of the catalog.
    pub locates: bool,
    /// Whether it is one of WHERE, SORT and LIMIT, which work on the rows of any list.
    pub refines: bool,
    /// Whether, as the last positional operand, it takes several values without parentheses.
    pub repeats: bool,
    pub help: &'static str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// A value on its own, or several in parentheses.
    Positional,
    /// `WORD`
    Flag,
    /// `WORD(value ...)`
    Keyword,
    /// `WORD` or `WORD(value)`. Only the bare word excludes the other operands of its `choice`.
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
    /// Any text, in which parentheses and an equals sign are no syntax.
    Text,
    /// Conditions on the columns of a list.
    Terms,
    /// Columns of a list.
    Columns,
    /// A file or folder on this computer.
    Path,
    /// Operands of its own, as in `DATA(NAME(A.B))`.
    Operands,
    /// The rest of the line as typed, up to a keyword with a value.
    Rest,
    Other,
}

impl Operand {
    pub const JOB: Self = Self::keyword(
        "JOB",
        Kind::Job,
        "The job, TSO user or region; the logon's own by default.",
    );

    pub const fn positional(name: &'static str, kind: Kind, help: &'static str) -> Self {
        Self {
            word: name,
            shape: Shape::Positional,
            kind,
            required: false,
            choice: None,
            locates: false,
            refines: false,
            repeats: false,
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

    pub const fn locates(self) -> Self {
        Self {
            locates: true,
            ..self
        }
    }

    pub const fn refines(self) -> Self {
        Self {
            refines: true,
            ..self
        }
    }

    pub const fn repeats(self) -> Self {
        Self {
            repeats: true,
            ..self
        }
    }

    /// The name by which messages call it.
    pub fn name(&self) -> String {
        in_full(self.word)
    }

    /// How help writes it: `VOLume(volser)`.
    pub fn syntax(&self) -> String {
        let word = main_spelling(self.word);
        let value = self.kind.placeholder();
        match self.shape {
            Shape::Positional | Shape::Flag => word.to_owned(),
            Shape::Keyword => format!("{word}({value})"),
            Shape::Either => format!("{word}[({value})]"),
        }
    }
}

/// Those of some operands that are known by their word, and not by their place.
pub fn keywords(operands: &[Operand]) -> impl Iterator<Item = &Operand> + Clone {
    let operands = operands.iter();
    operands.filter(|operand| operand.shape != Shape::Positional)
}

impl Kind {
    pub fn names_dataset(self) -> bool {
        matches!(self, Self::TsoName | Self::FullName)
    }

    /// Whether it names something that a row of a list can stand for.
    pub fn is_object(self) -> bool {
        use Kind::{Ddname, File, FullName, Job, Region, TsoName, Volser};
        matches!(
            self,
            TsoName | FullName | Volser | Ddname | Job | Region | File
        )
    }

    /// What help writes in the place of a value.
    fn placeholder(self) -> String {
        let placeholder = match self {
            Self::OneOf(words) if words.len() <= MOST_LISTED_WORDS => return words.join("|"),
            Self::TsoName | Self::FullName => "name",
            Self::Volser => "volser",
            Self::Ddname => "ddname",
            Self::Job => "job",
            Self::Region => "region",
            Self::File => "file",
            Self::User => "user",
            Self::Number => "number",
            Self::Hex => "hex",
            Self::Pattern => "pattern",
            Self::Terms => "'terms'",
            Self::Columns => "column ...",
            Self::Operands => "operand ...",
            Self::Text => "text",
            Self::Path => "path",
            Self::OneOf(_) | Self::Rest | Self::Other => "value",
        };
        placeholder.to_owned()
    }
}
