//! Turning serde_yaml's errors, which exist only as text, into what went wrong and what to do about it.

use serde::de::{Error, IgnoredAny};

use super::{Finding, scan};
use crate::diagnostic::closest;

/// Parts a message from its remedy. Every error of our own types is worded so.
const BEFORE_REMEDY: &str = "; ";
/// A value of any length may be quoted in a message.
const LONGEST_MESSAGE: usize = 600;

pub fn refusal<E: Error>(message: impl std::fmt::Display, remedy: &str) -> E {
    E::custom(format_args!("{message}{BEFORE_REMEDY}{remedy}"))
}

pub fn unknown_key<E: Error>(key: &str, known: &[&str]) -> E {
    let remedy = match (closest(key, known.iter().copied()), key.split_once(':')) {
        _ if key == "<<" => "merge keys are not read, so write the keys out".into(),
        (_, Some((start, _))) if known.contains(&start) => format!("put a blank after `{start}:`"),
        (Some(similar), _) if similar.eq_ignore_ascii_case(key) => {
            format!("did you mean `{similar}`? Keys are in lower case")
        }
        (Some(similar), _) => format!("did you mean `{similar}`?"),
        (None, _) if key.bytes().all(|byte| byte.is_ascii_digit()) => {
            "write a number without separators".into()
        }
        (None, _) => format!("the keys here are {}", known.join(", ")),
    };
    refusal(format_args!("unknown key `{key}`"), &remedy)
}

/// The word that text starts with, up to a blank or the end of a value in brackets.
fn first_word(text: &str) -> &str {
    text.split([' ', '\t', '\n', ',', ']', '}'])
        .next()
        .unwrap_or_default()
}

/// The message and the remedy, if text that stands where a value should is a name that starts with `#`.
pub fn commented_out(value: &str) -> Option<(String, String)> {
    let word = first_word(value);
    let name = word.strip_prefix('#')?;
    name.starts_with(|next: char| next.is_ascii_alphanumeric() || "$@#".contains(next))
        .then(|| (format!("YAML takes `{word}` for a comment"), quote_it(word)))
}

fn quote_it(word: &str) -> String {
    format!("put it in quotes: \"{word}\"")
}

/// The same for the first `#` on a line that follows a key or a dash.
fn comment_in(line: &str) -> Option<(String, String)> {
    let mut starts = line.match_indices('#').map(|(at, _)| at);
    commented_out(&line[starts.find(|&at| line[..at].trim_end().ends_with([':', '-']))?..])
}

/// An error with the lines that it concerns.
struct Report<'a> {
    /// Without the path before it and the places after it.
    problem: &'a str,
    lines: Vec<&'a str>,
    /// Counted from 1.
    line: usize,
    /// The line from the error's column on.
    rest: &'a str,
    /// Where the list, record or quote began that could not be finished.
    opened: Option<usize>,
}

pub fn explain(error: &serde_yaml::Error, text: &str) -> Finding {
    let said = error.to_string();
    let report = Report::new(&said, error.location(), text);
    // Values are read up to the point where the syntax fails, so a bad value can hide its own cause.
    let syntax_error = report
        .runs_on()
        .then(|| serde_yaml::from_str::<IgnoredAny>(text).err())
        .flatten();
    let said_instead = syntax_error
        .as_ref()
        .map(|error| (error.to_string(), error.location()));
    let (report, said) = match said_instead {
        Some((ref said, location)) => (Report::new(said, location, text), said),
        None => (report, &said),
    };
    let mut finding = report
        .pasted()
        .or_else(|| report.comment())
        .or_else(|| report.syntax(said))
        .unwrap_or_else(|| report.value());
    if let Some((cut, _)) = finding.message.char_indices().nth(LONGEST_MESSAGE) {
        finding.message.replace_range(cut.., "...");
    }
    finding
}

impl<'a> Report<'a> {
    fn new(said: &'a str, location: Option<serde_yaml::Location>, text: &'a str) -> Self {
        let lines: Vec<&str> = text.lines().collect();
        let (line, column) =
            location.map_or((1, 1), |location| (location.line(), location.column()));
        let rest = lines
            .get(line - 1)
            .and_then(|it| it.get(it.char_indices().nth(column - 1)?.0..))
            .unwrap_or_default();
        let (head, context) = said
            .split_once(", while ")
            .map_or((said, None), |(head, rest)| (head, Some(rest)));
        let opened = context.map(|it| {
            it.split_once(" at line ")
                .and_then(|(_, at)| first_word(at).parse().ok())
        });
        let head = head
            .rsplit_once(" at line ")
            .map_or(head, |(problem, _)| problem);
        let is_path = |path: &str| !path.contains([' ', '`']);
        let problem = head
            .split_once(": ")
            .filter(|(path, _)| is_path(path))
            .map_or(head, |(_, problem)| problem);
        let line = line.min(lines.len()).max(1);
        Self {
            problem,
            lines,
            line,
            rest,
            opened: opened.map(|opened| opened.unwrap_or(line).min(line)),
        }
    }

    fn text_of(&self, line: usize) -> &'a str {
        self.lines
            .get(line.wrapping_sub(1))
            .copied()
            .unwrap_or_default()
    }

    fn here(&self, message: impl Into<String>, remedy: impl Into<String>) -> Finding {
        Finding::new(Some(self.line), message, remedy)
    }

    /// What comes along when text is copied from a web page or a chat.
    fn pasted(&self) -> Option<Finding> {
        if self.text_of(self.line).starts_with("```") {
            return Some(self.here(
                "this is a Markdown fence, not YAML",
                "remove the lines that start with ```",
            ));
        }
        let mut lines = [Some(self.line), self.opened].into_iter().flatten();
        let has_stray = |line: &usize| {
            self.text_of(*line)
                .split(['"', '#'])
                .next()
                .is_some_and(|it| it.contains(['\u{A0}', '“', '”', '‘', '’']))
        };
        let message = "the line holds a no-break space or a curly quote";
        lines
            .find(has_stray)
            .map(|line| Finding::new(Some(line), message, "type its blanks and quotes again"))
    }

    /// A name that became a comment leaves an empty value, whose error may be placed at the start of its record.
    fn comment(&self) -> Option<Finding> {
        let is_cause =
            |message: &str| self.problem.starts_with(message) || self.problem.starts_with("``");
        let last = if self.problem.starts_with("``") {
            self.line
        } else {
            self.lines.len()
        };
        (self.line..=last).find_map(|line| {
            let (message, remedy) =
                comment_in(self.text_of(line)).filter(|(message, _)| is_cause(message))?;
            Some(Finding::new(Some(line), message, remedy))
        })
    }

    /// Whether the value at fault runs on from its line, as it does when a brace is missing or a key is indented.
    fn runs_on(&self) -> bool {
        self.problem
            .split('`')
            .nth(1)
            .is_some_and(|value| value.contains(' ') && !self.text_of(self.line).contains(value))
    }

    fn syntax(&self, said: &str) -> Option<Finding> {
        let line = self.text_of(self.line);
        let find_line = |wanted: &dyn Fn(&str) -> bool| {
            self.lines
                .iter()
                .position(|line| wanted(line))
                .map(|at| at + 1)
        };
        let starts = |start: &str| self.problem.starts_with(start);
        let unfinished = |what: &str, remedy: &str| {
            let message = format!("{what} that starts here is not closed");
            Finding::new(self.opened, message, remedy)
        };
        Some(if starts("recursion limit") {
            scan::too_deep(Some(self.line))
        } else if starts("repetition limit") {
            let line = find_line(&|line| line.contains('*'));
            Finding::new(
                line,
                "aliases expand past the limit",
                "write out what they stand for, or use fewer of them",
            )
        } else if said.contains("more than one document") {
            let is_mark = |line: &str| line.starts_with("---") || line.starts_with("...");
            let content = find_line(&|line| !line.is_empty() && !line.starts_with(['#', '%']))?;
            let mark = (content + 1..=self.lines.len())
                .find(|&line| is_mark(self.text_of(line)))
                .or(Some(content));
            Finding::new(
                mark,
                "the file holds more than one document",
                "remove the `---` or `...`, or make two files",
            )
        } else if starts("control characters") {
            let is_control =
                |character: char| character.is_control() && !matches!(character, '\t' | '\u{85}');
            let remedy = "remove it, or write it as \\x1B and the like in double quotes";
            Finding::new(
                find_line(&|line| line.contains(is_control)),
                "a control character is not allowed",
                remedy,
            )
        } else if self.rest.starts_with('\t') || starts("found a tab") {
            self.here(
                "YAML does not allow a tab here",
                "indent with blanks, not tabs",
            )
        } else if starts("unknown anchor")
            || said.contains("scanning an alias")
            || said.contains("scanning an anchor")
        {
            let before = &line[..line.len().saturating_sub(self.rest.len())];
            let start = if starts("unknown anchor") {
                before.len()
            } else {
                before.rfind([' ', '[']).map_or(0, |at| at + 1)
            };
            let word = first_word(line.get(start..)?);
            self.here(
                format!("YAML takes `{word}` for an alias or an anchor"),
                quote_it(word),
            )
        } else if starts("found character that cannot start") {
            let word = first_word(self.rest);
            self.here(
                format!("YAML does not let a value start as `{word}` does"),
                quote_it(word),
            )
        } else if starts("did not find expected ',' or '}'") {
            unfinished(
                "the `{`",
                "look for a missing `}` or comma, or a value with `:` or `{` that needs quotes",
            )
        } else if starts("did not find expected ',' or ']'") {
            unfinished(
                "the `[`",
                "look for a missing `]` or comma, or a value with `:` or `{` that needs quotes",
            )
        } else if said.contains("scanning a quoted scalar") && starts("found unexpected") {
            unfinished("the quote", "close it")
        } else if starts("could not find expected ':'") {
            Finding::new(
                self.opened,
                "the line is neither `key: value` nor an item",
                "add `: ` after the key, or `- ` before the item",
            )
        } else if starts("mapping values are not allowed") {
            self.here(
                "a key cannot start here",
                "line it up with the keys beside it, or put a value that holds `: ` in quotes",
            )
        } else if starts("did not find expected key")
            || starts("did not find expected '-'")
            || starts("block sequence")
        {
            self.here(
                "the line does not fit in where it stands",
                "line it up with the keys or items beside it, and check its quotes",
            )
        } else if self.opened.is_some() || starts("did not find") {
            self.here(
                format!("this is not valid YAML: {}", self.problem),
                "check its brackets, quotes and indentation",
            )
        } else {
            return None;
        })
    }

    /// An error from a type, rather than from the syntax.
    fn value(&self) -> Finding {
        let problem = self.problem;
        if let Some(key) = problem.strip_prefix("missing field ") {
            return self.here(
                format!("the key {key} is missing"),
                "add it to the record that starts here",
            );
        }
        if let Some((found, wanted)) = problem
            .strip_prefix("invalid type: ")
            .and_then(|it| it.rsplit_once(", expected "))
        {
            let found = match found {
                "sequence" => "a list",
                "map" => "a record",
                _ => "a single value",
            };
            let (wanted, remedy) = match wanted {
                "a record" | "a map" => (
                    "a record",
                    "write keys with their values, such as `{ name: VALUE }`",
                ),
                "a sequence" => (
                    "a list",
                    "write `[one, two]`, or each item on a line of its own after `- `",
                ),
                other => (
                    other,
                    "write just that, in quotes if it holds `: ` or starts with `[` or `{`",
                ),
            };
            return self.here(
                format!("this is {found}, where {wanted} is expected"),
                remedy,
            );
        }
        if problem.starts_with("``") {
            return self.here("a value is missing", "write one, or remove the key");
        }
        // The user's text is in backticks, and may itself hold a separator.
        let quoted = problem
            .strip_prefix('`')
            .and_then(|rest| rest.find('`'))
            .unwrap_or(0);
        let split = |separator: &str| {
            problem
                .match_indices(separator)
                .map(|(at, _)| at)
                .find(|&at| at > quoted)
        };
        match split(BEFORE_REMEDY)
            .or_else(|| split(": "))
            .or_else(|| split(", expected"))
        {
            Some(at) => {
                let (message, remedy) = (&problem[..at], &problem[at + 2..]);
                let choices = remedy
                    .strip_prefix("use one of ")
                    .into_iter()
                    .flat_map(|words| words.split(", "));
                let guess = problem
                    .get(1..=quoted)
                    .and_then(|typed| closest(typed, choices));
                self.here(
                    message,
                    guess.map_or(remedy.into(), |word| {
                        format!("did you mean `{word}`? If not, {remedy}")
                    }),
                )
            }
            None => Finding {
                line: Some(self.line),
                message: problem.into(),
                remedy: None,
            },
        }
    }
}
