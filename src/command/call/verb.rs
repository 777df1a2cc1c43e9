//! The start of a line: its label, its lead-in and the words that name its command.

use super::suggest::did_you_mean;
use crate::command::language::{CommandError, Spec, abbreviates, in_full};
use crate::command::table::specs;
use crate::operands::{Rules, Scanner};

const LONGEST_LABEL: usize = 31;

/// Commands of TSO and ISPF that zplex lacks, each with what serves instead.
const SUBSTITUTES: [(&str, &str); 5] = [
    (
        "APPend",
        "the filter, as in /name=PAY.*,BANK.* on the list of all data sets,",
    ),
    ("LISTCat", "DSLIST and INFO"),
    ("LISTDs", "INFO"),
    ("LISTALc", "DDLIST"),
    ("HDELete", "DELETE"),
];

/// A word in front of a command, which names the part of a real system that would run it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LeadIn {
    Tso,
    ExecCics,
    Cemt,
}

/// In the order in which they may follow each other.
const LEAD_INS: [(&str, LeadIn); 4] = [
    ("TSO", LeadIn::Tso),
    ("EXEC", LeadIn::ExecCics),
    ("CICS", LeadIn::ExecCics),
    ("CEMT", LeadIn::Cemt),
];

impl LeadIn {
    pub fn of_word(typed: &str) -> Option<Self> {
        let mut lead_ins = LEAD_INS.into_iter();
        let (_, lead_in) = lead_ins.find(|(word, _)| word.eq_ignore_ascii_case(typed))?;
        Some(lead_in)
    }

    pub fn words(self) -> &'static str {
        match self {
            Self::Tso => "TSO",
            Self::ExecCics => "EXEC CICS",
            Self::Cemt => "CEMT",
        }
    }
}

/// A line's last lead-in, and the line from its command on.
pub fn split_lead_in(line: &str) -> (Option<LeadIn>, &str) {
    let mut found = None;
    let mut rest = without_comments_in_front(without_label(line.trim()));
    for (word, lead_in) in LEAD_INS {
        if let Some((first, after)) = rest.split_once(char::is_whitespace)
            && first.eq_ignore_ascii_case(word)
        {
            found = Some(lead_in);
            rest = without_comments_in_front(after);
        }
    }
    (found, rest)
}

fn without_comments_in_front(text: &str) -> &str {
    Scanner::new(text, Rules::TSO).rest()
}

/// A line without the `LABEL:` that may stand in front of its command.
fn without_label(line: &str) -> &str {
    let Some((label, rest)) = line.split_once(':') else {
        return line;
    };
    let is_label = label.len() <= LONGEST_LABEL
        && label.starts_with(|first: char| first.is_ascii_alphabetic())
        && label.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if is_label { rest } else { line }
}

/// The first word of a text up to any `(`, `=` or `,`, and the text after the whole word. For
/// `FILE(A) OPEN` these are `FILE` and `OPEN`.
fn first_head(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    let head = word.split(['(', '=', ',']).next().unwrap_or_default();
    (head, without_comments_in_front(rest))
}

/// The command that a line begins with. It is found even if the operands are malformed.
pub fn find_spec(line: &str) -> Result<&'static Spec, CommandError> {
    let (_, command) = split_lead_in(line);
    let (verb, rest) = first_head(command);
    let (second, _) = first_head(rest);
    // A command of two words wins over one that is the verb alone.
    let mut verb_alone = None;
    for spec in specs_with_verb(verb) {
        match spec.second_word() {
            Some(word) if abbreviates(word, second) => return Ok(spec),
            Some(_) => {}
            None => verb_alone = Some(spec),
        }
    }
    verb_alone.ok_or_else(|| no_match(verb, second))
}

fn specs_with_verb(typed: &str) -> impl Iterator<Item = &'static Spec> {
    specs().filter(move |spec| abbreviates(spec.verb(), typed))
}

/// The error for an unknown verb, or for a known one whose second word is missing or wrong.
fn no_match(verb: &str, second: &str) -> CommandError {
    let second_words: Vec<String> = specs_with_verb(verb)
        .filter_map(Spec::second_word)
        .map(in_full)
        .collect();
    let verb = verb.to_uppercase();
    if second_words.is_empty() {
        return unknown_command(&verb);
    }
    let advice = format!("; use one of {}", second_words.join(", "));
    if second.is_empty() {
        let message = format!("IKJ56701I MISSING OPERAND AFTER {verb}{advice}");
        return CommandError::syntax(message);
    }
    CommandError::unknown_keyword(second.to_uppercase(), advice)
}

fn unknown_command(verb: &str) -> CommandError {
    if verb.is_empty() {
        return CommandError::syntax("IKJ56701I MISSING COMMAND");
    }
    let mut substitutes = SUBSTITUTES.iter();
    let advice = match substitutes.find(|(absent, _)| abbreviates(absent, verb)) {
        Some((_, present)) => format!("; zplex has {present} for that"),
        None => did_you_mean(verb, specs().map(|spec| in_full(spec.verb()))),
    };
    CommandError::syntax(format!("IKJ56500I COMMAND {verb} NOT FOUND{advice}"))
}
