//! Looking a word up, and finding the words that a text uses.

use super::terms::{GlossaryTerm, TERMS};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Table, columns};
use crate::diagnostic::closest;
use crate::session::Session;

const WORD: Operand = Operand::positional("word", Kind::Rest, "The word; all of them by default.");

pub const GLOSSARY: Spec = Spec::new(
    Group::Lists,
    "GLOSsary",
    "Say what a word of z/OS means.",
    glossary,
)
.operands(&[WORD, WHERE, SORT, LIMIT])
.example("GLOSSARY B37");

fn glossary(_: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let Some(word) = args.get::<String>(&WORD)? else {
        return Ok(Table::new("", TERMS.to_vec()).into());
    };
    let terms = match GlossaryTerm::named(&word) {
        Some(term) => vec![*term],
        None => GlossaryTerm::used_in(&word).into_iter().copied().collect(),
    };
    Ok(Reply::of_list(
        Table::new(word.to_uppercase(), terms),
        || {
            let detail = match GlossaryTerm::nearest(&word) {
                Some(term) => format!("it has no `{word}`; did you mean {}?", term.word),
                None => format!("it has no `{word}`; GLOSSARY lists all its words"),
            };
            Notice::new("Not in the glossary", detail)
        },
    ))
}

impl GlossaryTerm {
    /// The term that is written so, in any case and in the singular or the plural.
    pub fn named(text: &str) -> Option<&'static Self> {
        let wanted = words_of(text);
        TERMS.iter().find(|term| {
            term.spellings()
                .any(|spelling| are_same(&wanted, &words_of(spelling)))
        })
    }

    /// The term whose spelling is most like some text.
    pub fn nearest(text: &str) -> Option<&'static Self> {
        let spellings: Vec<String> = TERMS
            .iter()
            .flat_map(Self::spellings)
            .map(str::to_uppercase)
            .collect();
        Self::named(closest(
            &text.to_uppercase(),
            spellings.iter().map(String::as_str),
        )?)
    }

    /// The terms that a text uses, in alphabetical order.
    pub fn used_in(text: &str) -> Vec<&'static Self> {
        let words = words_of(text);
        let is_used = |spelling: &str| {
            let spelling = words_of(spelling);
            words
                .windows(spelling.len())
                .any(|run| are_same(run, &spelling))
        };
        TERMS
            .iter()
            .filter(|term| term.spellings().any(is_used))
            .collect()
    }

    fn spellings(&self) -> impl Iterator<Item = &'static str> {
        [self.word].into_iter().chain(self.also.iter().copied())
    }
}

/// The words of a text, in capitals. A data set name is one word, so its qualifiers are no terms.
fn words_of(text: &str) -> Vec<String> {
    let pieces = text.split(|character: char| !character.is_alphanumeric() && character != '.');
    let words = pieces
        .map(|piece| piece.trim_matches('.'))
        .filter(|word| !word.is_empty());
    words.map(str::to_uppercase).collect()
}

/// Whether some words are a spelling, or its plural.
fn are_same(words: &[String], spelling: &[String]) -> bool {
    let is_same = |(word, wanted): (&String, &String)| {
        matches!(word.strip_prefix(wanted.as_str()), Some("" | "S"))
            || (wanted.ends_with('S') && word.strip_suffix("ES") == Some(wanted))
            || (word.ends_with("IES") && word.strip_suffix("IES") == wanted.strip_suffix('Y'))
    };
    words.len() == spelling.len() && words.iter().zip(spelling).all(is_same)
}

columns! {
    "terms" for GlossaryTerm as row, label: row.word, links: Links::default();
    /// The word.
    name "Word" 18 main => row.word,
    /// What it means.
    meaning "Meaning" 56 main => row.meaning,
    /// Other ways to write it, and words that its meaning explains too.
    also "Also" 30 => Cell::list(row.also),
}
