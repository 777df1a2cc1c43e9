//! The start of a line: its label, its lead-in and the words that name its command.

use crate::command::language::{
    CommandError, Dialect, Spec, abbreviates, absent, did_you_mean, in_full,
};
use crate::command::table::specs;
use crate::command::tso::{LISTALC, is_listalc_keyword, is_status_keyword};
use crate::operands::{Rules, Scanner};

const LONGEST_LABEL: usize = 31;

/// A word in front of a command, which names the part of a real system that would run it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LeadIn {
    Tso,
    ExecCics,
    Cemt,
    Console,
}

/// In the order in which they may follow each other.
const LEAD_INS: [(&str, LeadIn); 5] = [
    ("TSO", LeadIn::Tso),
    ("CONSOLE", LeadIn::Console),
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
            Self::Console => "CONSOLE",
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
    // SDSF sends what follows a slash to the console.
    match rest.strip_prefix('/') {
        Some(command) => (Some(LeadIn::Console), command.trim_start()),
        None => (found, rest),
    }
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
    let (lead_in, command) = split_lead_in(line);
    let (verb, rest) = first_head(command);
    let (second, rest) = first_head(rest);
    let (third, _) = first_head(rest);
    if is_short_for_listalc(verb, second, third) {
        return Ok(&LISTALC);
    }
    let candidates = match lead_in {
        Some(LeadIn::Console) => console_specs_with_verb(verb),
        _ if is_vary_of_sms(command) => console_specs_with_verb(verb),
        _ => specs_with_verb(verb),
    };
    if candidates.is_empty() {
        return Err(unknown_command(line));
    }
    // A command of two words wins over one that is the verb alone.
    let mut verb_alone = None;
    for &spec in &candidates {
        match spec.second_word() {
            Some(word) if abbreviates(word, second) => return Ok(spec),
            Some(_) => {}
            None => verb_alone = Some(spec),
        }
    }
    // S is short for SET, but outside CEMT and with any other word it is the console's START.
    let may_be_other_command = lead_in != Some(LeadIn::Cemt) && is_not_simulated(verb);
    match verb_alone {
        Some(spec) => Ok(spec),
        None if may_be_other_command => Err(unknown_command(line)),
        None => Err(unknown_second_word(&candidates, second)),
    }
}

/// The service LISTA takes one pattern, so with STATUS and another keyword it can only be TSO's
/// LISTALC. With STATUS alone, the service itself looks whether a DD has that name.
fn is_short_for_listalc(verb: &str, second: &str, third: &str) -> bool {
    verb.eq_ignore_ascii_case("LISTA") && is_status_keyword(second) && is_listalc_keyword(third)
}

/// zplex's own VARY takes a volume and its status, so this can only be the console's.
fn is_vary_of_sms(command: &str) -> bool {
    let command = command.to_ascii_uppercase();
    command.starts_with("VARY SMS,V") || command.starts_with("VARY SMS,S")
}

fn specs_with_verb(typed: &str) -> Vec<&'static Spec> {
    specs()
        .filter(|spec| abbreviates(spec.verb(), typed))
        .collect()
}

/// On the console VARY is its own V, and not zplex's command of that name.
fn console_specs_with_verb(typed: &str) -> Vec<&'static Spec> {
    let is_vary = typed.eq_ignore_ascii_case("VARY");
    let mut found = specs_with_verb(if is_vary { "V" } else { typed });
    found.retain(|spec| spec.dialect == Dialect::Console);
    found
}

/// Whether a line without a lead-in is a command of a real console, simulated or not. A verb alone
/// is none, so that words such as CANCEL and START keep their other meanings.
pub fn is_console_command(line: &str) -> bool {
    let (verb, operands) = first_head(line.trim());
    let is_known =
        !console_specs_with_verb(verb).is_empty() || absent::console_advice(verb).is_some();
    is_known && (!operands.is_empty() || verb.starts_with('$'))
}

/// Whether a line and its answer go into the console's log.
pub fn is_for_console(line: &str) -> bool {
    match find_spec(line) {
        Ok(spec) => spec.dialect == Dialect::Console,
        Err(_) => split_lead_in(line).0 == Some(LeadIn::Console),
    }
}

/// Whether a word is a real command that zplex lacks.
pub fn is_not_simulated(verb: &str) -> bool {
    absent::advice(verb).is_some()
}

fn unknown_second_word(candidates: &[&Spec], typed: &str) -> CommandError {
    let second_words = candidates.iter().filter_map(|spec| spec.second_word());
    let known = second_words.map(in_full).collect::<Vec<_>>().join(", ");
    let verb = in_full(candidates[0].verb());
    let typed = typed.to_uppercase();
    if typed.is_empty() {
        let system = format!("IKJ56701I MISSING OPERAND AFTER {verb}");
        return CommandError::advised(system, format!("; use one of {known}"));
    }
    let advice = match absent::advice_on_second_word(&typed) {
        Some(nearest) => format!("; {verb} {typed} is not simulated: {nearest}"),
        None => format!("; {verb} {typed} is not simulated, so use one of {known}"),
    };
    match candidates[0].dialect {
        Dialect::Console => {
            CommandError::advised(format!("IEE535I {verb} INVALID PARAMETER"), advice)
        }
        Dialect::Zplex | Dialect::System => CommandError::unknown_keyword(typed, advice),
    }
}

fn unknown_command(line: &str) -> CommandError {
    let (lead_in, command) = split_lead_in(line);
    let (first, _) = first_head(command);
    // A name after EXEC alone, or after a percent sign, is that of a script.
    let is_of_cics = line.to_ascii_uppercase().contains("CICS ");
    let names_script = first.starts_with('%') || (lead_in == Some(LeadIn::ExecCics) && !is_of_cics);
    let verb = if names_script {
        "EXEC".to_owned()
    } else {
        first.to_uppercase()
    };
    if verb.is_empty() {
        return CommandError::syntax("IKJ56701I MISSING COMMAND");
    }
    let is_for_console = lead_in == Some(LeadIn::Console);
    let of_console = absent::console_advice(&verb).filter(|_| is_for_console);
    let advice = match of_console.or(absent::advice(&verb)) {
        _ if lead_in == Some(LeadIn::Cemt) => {
            "; of CEMT, INQUIRE, SET and DISCARD are simulated".to_owned()
        }
        Some(nearest) => format!("; {verb} is not simulated: {nearest}"),
        None if is_for_console => "; the console here has C, D, F and V".to_owned(),
        None => did_you_mean(&verb, specs().map(|spec| in_full(spec.verb()))),
    };
    if is_for_console {
        return CommandError::advised(format!("IEE305I {verb} COMMAND INVALID"), advice);
    }
    CommandError::advised(format!("IKJ56500I COMMAND {verb} NOT FOUND"), advice)
}
