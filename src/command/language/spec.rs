//! A command, as it is declared.

use super::args::Args;
use super::error::{CommandError, SyntaxError};
use super::operand::{Operand, keywords};
use super::word::in_full;
use crate::command::reply::Reply;
use crate::operands::Rules;
use crate::session::Session;

type Run = fn(&mut Session, &Args) -> Result<Reply, CommandError>;
type ReplyToSyntaxError = fn(&mut Session, &SyntaxError) -> Reply;

#[derive(Debug)]
pub struct Spec {
    /// One word or two: `LISTDSI`, `Inquire DSName`.
    pub words: &'static str,
    pub group: Group,
    pub summary: &'static str,
    pub operands: &'static [Operand],
    /// The words of further operands that the real command has, and that have no effect here.
    pub ignored: &'static [&'static str],
    /// The words of operands that ask the real command for work that is not simulated.
    pub lacking: &'static [&'static str],
    pub dialect: Dialect,
    /// A use of it that works on the sample.
    pub example: &'static str,
    pub run: Run,
    /// Makes the reply to a syntax error, for a service that has its own codes for one.
    pub on_syntax_error: Option<ReplyToSyntaxError>,
    pub nature: Nature,
    /// Whether it deletes what it names, so that a panel asks before it runs it on a row.
    pub deletes: bool,
    /// Whether, called as a REXX function, it takes all its operands in one string.
    pub takes_rexx_string: bool,
}

/// The heading under which help lists a command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Services,
    /// Commands that only look.
    Lists,
    /// Commands of TSO, IDCAMS and the console that print in the system's own layout. They change
    /// no more than reading does, as by a recall.
    Reports,
    /// Commands that change the sysplex. Typed on a row, they act only on that row's object.
    Changes,
    Staging,
}

/// Whose rules of syntax a command follows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Zplex,
    /// Those of TSO and IDCAMS, which take `KEY (value)` and `A(1)B(2)` as well.
    System,
    /// The command and its answer also go into the console's log.
    Console,
}

impl Dialect {
    pub fn rules(self) -> Rules {
        match self {
            Self::System => Rules::IDCAMS,
            Self::Zplex | Self::Console => Rules::TSO,
        }
    }
}

/// How a command bears on the undo history, or on files outside the simulation.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Nature {
    /// Whatever it changes becomes a step that UNDO takes back.
    Ordinary,
    /// It takes a step back, and is no step itself.
    Undoes,
    /// It makes a step again, and is no step itself.
    Redoes,
    /// It goes back to the description.
    Restarts,
    /// It writes files on this computer.
    WritesFiles,
}

impl Group {
    pub const ALL: [Self; 5] = [
        Self::Services,
        Self::Lists,
        Self::Reports,
        Self::Changes,
        Self::Staging,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Services => "Services",
            Self::Lists => "Lists",
            Self::Reports => "Reports",
            Self::Changes => "Changes",
            Self::Staging => "Staging",
        }
    }
}

impl Spec {
    pub const fn new(group: Group, words: &'static str, summary: &'static str, run: Run) -> Self {
        Self {
            words,
            group,
            summary,
            operands: &[],
            ignored: &[],
            lacking: &[],
            dialect: Dialect::Zplex,
            example: "",
            run,
            on_syntax_error: None,
            nature: Nature::Ordinary,
            deletes: false,
            takes_rexx_string: false,
        }
    }

    pub const fn operands(self, operands: &'static [Operand]) -> Self {
        Self { operands, ..self }
    }

    pub const fn ignoring(self, ignored: &'static [&'static str]) -> Self {
        Self { ignored, ..self }
    }

    pub const fn lacking(self, lacking: &'static [&'static str]) -> Self {
        Self { lacking, ..self }
    }

    pub const fn dialect(self, dialect: Dialect) -> Self {
        Self { dialect, ..self }
    }

    pub const fn example(self, example: &'static str) -> Self {
        Self { example, ..self }
    }

    pub const fn on_syntax_error(self, reply: ReplyToSyntaxError) -> Self {
        Self {
            on_syntax_error: Some(reply),
            ..self
        }
    }

    pub const fn nature(self, nature: Nature) -> Self {
        Self { nature, ..self }
    }

    pub const fn takes_rexx_string(self) -> Self {
        Self {
            takes_rexx_string: true,
            ..self
        }
    }

    pub const fn deletes(self) -> Self {
        Self {
            deletes: true,
            ..self
        }
    }

    /// Its first word, as it is declared.
    pub fn verb(&self) -> &'static str {
        self.words.split(' ').next().unwrap_or_default()
    }

    /// Its second word, as it is declared, if it has one.
    pub fn second_word(&self) -> Option<&'static str> {
        self.words.split(' ').nth(1)
    }

    /// `INQUIRE DSNAME`
    pub fn title(&self) -> String {
        let words: Vec<String> = self.words.split(' ').map(in_full).collect();
        words.join(" ")
    }

    /// The operand that the command's second word also is, as in `SET FILE(name)`.
    pub fn object(&self) -> Option<&'static Operand> {
        let name = in_full(self.second_word()?);
        self.keywords().find(|operand| operand.name() == name)
    }

    /// The operand that says on which volume to find the data set of another operand. Only a
    /// command's first data set can have one.
    pub fn volume_operand_for(&self, dataset: &Operand) -> Option<&'static Operand> {
        let mut operands = self.operands.iter();
        let first_dataset = operands.find(|operand| operand.kind.names_dataset())?;
        if dataset != first_dataset {
            return None;
        }
        self.operands.iter().find(|operand| operand.locates)
    }

    /// The operands that are known by their word, and not by their place.
    pub fn keywords(&self) -> impl Iterator<Item = &'static Operand> + Clone + use<> {
        keywords(self.operands)
    }

    /// A sentence that names the operands without effect, if it has any.
    pub fn note_on_ignored(&self) -> Option<String> {
        let names: Vec<String> = self.ignored.iter().map(|word| in_full(word)).collect();
        if names.is_empty() {
            return None;
        }
        Some(format!(
            "These are accepted, and have no effect here: {}.",
            names.join(", ")
        ))
    }
}

/// No two commands have the same words.
impl PartialEq for Spec {
    fn eq(&self, other: &Self) -> bool {
        self.words == other.words
    }
}
