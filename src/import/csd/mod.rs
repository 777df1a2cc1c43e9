//! CICS file definitions: DFHCSDUP decks and extracts, bare or inside JCL, and the output of its LIST command.

mod file;
mod scan;

use std::collections::BTreeMap;

use self::file::Attribute;
use self::scan::{Scanner, Token, abbreviates};
use super::error::ReadError;
use super::kind::Evidence;
use super::limits::Limit;
use super::line::{Line, without_carriage_control};
use super::report::{Report, counted};
use super::text::Text;
use super::warnings::Warnings;
use crate::model::{Ddname, File};

const PAGE_HEADING: &str = "CICS RDO OFF-LINE UTILITY";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Verb {
    Define,
    Alter,
    Delete,
    /// One that touches no definition, or a listing's object of another type.
    Other,
}

fn verb(word: &str) -> Option<Verb> {
    const OTHERS: [&str; 14] = [
        "ADD",
        "APPEND",
        "CHECK",
        "COPY",
        "EXTRACT",
        "INITIALIZE",
        "INSTALL",
        "LIST",
        "MIGRATE",
        "REMOVE",
        "SCAN",
        "SERVICE",
        "UPGRADE",
        "VERIFY",
    ];
    match word {
        _ if abbreviates(word, "DEFINE", 3) || abbreviates(word, "USERDEFINE", 2) => {
            Some(Verb::Define)
        }
        _ if abbreviates(word, "ALTER", 2) => Some(Verb::Alter),
        _ if abbreviates(word, "DELETE", 3) => Some(Verb::Delete),
        _ => OTHERS
            .iter()
            .any(|other| abbreviates(word, other, 3))
            .then_some(Verb::Other),
    }
}

fn is_file(keyword: &str) -> bool {
    abbreviates(keyword, "FILE", 1)
}

fn is_group(keyword: &str) -> bool {
    Attribute::named(keyword) == Some(Attribute::Group)
}

pub fn evidence(line: &str) -> Evidence {
    let text = without_carriage_control(line).trim();
    if text.contains(PAGE_HEADING) {
        return Evidence::Proof;
    }
    if text.len() > 200 || !text.contains('(') || !text.starts_with(['C', 'D', 'F', 'G', 'U']) {
        return Evidence::None;
    }
    let tokens = Scanner::default().scan(text);
    let has = |is: fn(&str) -> bool| {
        tokens
            .iter()
            .any(|token| matches!(token, Token::Operand(keyword, _) if is(keyword)))
    };
    // IDCAMS has DEFINE and FILE too, but never the one right after the other, and it has no groups.
    match without_lead_in(&tokens) {
        [Token::Word(word), Token::Operand(keyword, _), ..]
            if verb(word) == Some(Verb::Define) && is_file(keyword) =>
        {
            Evidence::Proof
        }
        [Token::Operand(keyword, _), ..] if keyword == "FILE" && has(is_group) => Evidence::Proof,
        [Token::Word(word), ..] if verb(word).is_some() && has(|keyword| keyword == "GROUP") => {
            Evidence::Hint
        }
        [Token::Operand(keyword, _), ..] if keyword == "GROUP" => Evidence::Hint,
        _ => Evidence::None,
    }
}

/// Definitions are often kept as they would be typed at a terminal.
fn without_lead_in(tokens: &[Token]) -> &[Token] {
    match tokens {
        [Token::Word(word), rest @ ..] if word == "CEDA" => rest,
        all => all,
    }
}

pub fn read(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), ReadError> {
    let mut deck = Deck::default();
    let mut last_line = 0;
    text.each_line(|line| {
        last_line = line.number;
        deck.take(line, &mut report.warnings);
        Limit::Definitions.check(deck.defined)?;
        Ok(())
    })?;
    if deck.scanner.is_open()
        || deck
            .command
            .as_ref()
            .is_some_and(|command| command.is_unfinished())
    {
        report.warnings.cut_off(format_args!(
            "it ends at line {last_line}, within a definition"
        ));
    }
    deck.finish_command(&mut report.warnings);
    let mut files: Vec<Defined> = deck
        .groups
        .into_values()
        .flat_map(BTreeMap::into_values)
        .collect();
    // As when groups are installed in turn, the last definition of a name stands.
    files.sort_by_key(|defined| (defined.file.name, std::cmp::Reverse(defined.line)));
    files.dedup_by(|earlier, last| {
        let is_twin = earlier.file.name == last.file.name;
        if is_twin {
            let (name, replaced, line) = (last.file.name, earlier.line, last.line);
            report.warnings.warn(format_args!("conflict: file {name} is defined at line {replaced} and, in another group, at line {line}; the later is kept"));
        }
        is_twin
    });
    report.files = files.into_iter().map(|defined| defined.file).collect();
    if deck.other_resources > 0 {
        report.remarks.push(
            counted(deck.other_resources, "other resource", "other resources") + " passed over",
        );
    }
    Ok(())
}

struct Defined {
    file: File,
    line: usize,
}

#[derive(Default)]
struct Deck {
    scanner: Scanner,
    command: Option<Command>,
    groups: BTreeMap<Option<String>, BTreeMap<Ddname, Defined>>,
    defined: usize,
    other_resources: usize,
}

/// A command so far. It runs to the next verb.
struct Command {
    verb: Verb,
    /// Whether it is an object of a listing, which has no verb.
    is_listed: bool,
    line: usize,
    resource: Resource,
    group: Option<String>,
    attributes: Vec<(Attribute, String)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Resource {
    NotNamedYet,
    File(Ddname),
    Other,
}

impl Command {
    fn is_unfinished(&self) -> bool {
        self.verb == Verb::Define && self.resource == Resource::NotNamedYet
    }
}

impl Deck {
    fn take(&mut self, line: Line<'_>, warnings: &mut Warnings) {
        let card = scan::without_sequence_number(line.text).to_ascii_uppercase();
        let is_continued = self.scanner.is_continued();
        let bare = without_carriage_control(&card).trim_start();
        if bare.is_empty()
            || (!is_continued && bare.starts_with('*'))
            || bare.contains(PAGE_HEADING)
        {
            return;
        }
        let is_message = bare
            .strip_prefix("DFH")
            .is_some_and(|rest| rest.starts_with(|next: char| next.is_ascii_digit()));
        if bare.starts_with("//") || bare.starts_with("/*") || is_message {
            self.scanner = Scanner::default();
            return self.finish_command(warnings);
        }
        let mut tokens = self.scanner.scan(if is_continued {
            &card
        } else {
            without_carriage_control(&card)
        });
        if let Some(Token::Unclosed(keyword)) = tokens.first() {
            if Attribute::named(keyword).is_some() || is_file(keyword) {
                warnings.warn_at(
                    line,
                    format_args!(
                        "{keyword} on the line before lacks its closing bracket, and is left out"
                    ),
                );
            }
            tokens.remove(0);
        }
        let tokens = without_lead_in(&tokens);
        if !is_continued && let Some((verb, is_listed)) = self.opening(tokens) {
            self.finish_command(warnings);
            let (resource, group, attributes) = (Resource::NotNamedYet, None, Vec::new());
            self.command = Some(Command {
                verb,
                is_listed,
                line: line.number,
                resource,
                group,
                attributes,
            });
        }
        for token in tokens {
            if let (Token::Operand(keyword, value), Some(command)) = (token, &mut self.command) {
                command.take(keyword, value, line, warnings);
            }
        }
    }

    /// The command that a line opens, if it opens one, and whether that is a listing's object.
    fn opening(&self, tokens: &[Token]) -> Option<(Verb, bool)> {
        let within = self
            .command
            .as_ref()
            .filter(|command| command.verb != Verb::Other && !command.is_listed);
        match tokens {
            [Token::Word(word), ..] => verb(word).map(|verb| (verb, false)),
            [Token::Operand(of, _), Token::Operand(group, _), ..] if group == "GROUP" => {
                let opens = within.is_none_or(|command| {
                    of == "FILE" && command.resource != Resource::NotNamedYet
                });
                opens.then_some((Verb::Define, true))
            }
            _ => None,
        }
    }

    fn finish_command(&mut self, warnings: &mut Warnings) {
        let Some(command) = self.command.take() else {
            return;
        };
        let group = self.groups.entry(command.group.clone()).or_default();
        let set = |file: &mut File| {
            // Each value was checked on its own line.
            command
                .attributes
                .iter()
                .for_each(|(attribute, value)| _ = attribute.set(file, value));
        };
        match (command.verb, command.resource) {
            (Verb::Define, Resource::File(name)) => {
                let mut file = file::with_defaults(name);
                set(&mut file);
                group.insert(
                    name,
                    Defined {
                        file,
                        line: command.line,
                    },
                );
            }
            (Verb::Define, Resource::Other) => self.other_resources += 1,
            (Verb::Alter, Resource::File(name)) => match group.get_mut(&name) {
                Some(defined) => set(&mut defined.file),
                None => warnings.warn(format_args!(
                    "line {}: ALTER of file {name}, which is not defined above, is left out",
                    command.line
                )),
            },
            (Verb::Delete, Resource::File(name)) => drop(group.remove(&name)),
            (Verb::Delete, Resource::NotNamedYet) => group.clear(),
            _ => {}
        }
        if group.is_empty() {
            self.groups.remove(&command.group);
        }
        self.defined += usize::from(matches!(command.resource, Resource::File(_)));
    }
}

impl Command {
    fn take(&mut self, keyword: &str, value: &str, line: Line<'_>, warnings: &mut Warnings) {
        if self.verb == Verb::Other {
            return;
        }
        match (Attribute::named(keyword), self.resource) {
            (Some(Attribute::Group), _) => {
                self.group = Some(value.to_owned());
                self.note(Attribute::Group, value);
            }
            (_, Resource::NotNamedYet) if is_file(keyword) => {
                self.resource =
                    file_name(value, line, warnings).map_or(Resource::Other, Resource::File);
            }
            (_, Resource::NotNamedYet) => self.resource = Resource::Other,
            (Some(attribute), Resource::File(name)) => {
                match attribute.set(&mut file::with_defaults(name), value) {
                    Err(why) => warnings.warn_at(
                        line,
                        format_args!("{why}, so file {name} is kept without its {keyword}"),
                    ),
                    Ok(()) if attribute == Attribute::Dsname && file::has_placeholder(value) => {
                        warnings.warn_at(
                            line,
                            format_args!(
                                "`{value}` seems to hold a placeholder; it is kept as it is"
                            ),
                        );
                    }
                    Ok(()) => {}
                }
                self.note(attribute, value);
            }
            _ => {}
        }
    }

    fn note(&mut self, attribute: Attribute, value: &str) {
        self.attributes.retain(|(other, _)| *other != attribute);
        self.attributes.push((attribute, value.to_owned()));
    }
}

/// A file's name. One that holds a placeholder goes by what is valid of it.
fn file_name(value: &str, line: Line<'_>, warnings: &mut Warnings) -> Option<Ddname> {
    let error = match value.parse::<Ddname>() {
        Ok(name) => return Some(name),
        Err(error) => error,
    };
    let valid: Vec<char> = value.chars().filter(char::is_ascii_alphanumeric).collect();
    // The end of such a name is what tells it from its neighbours.
    let tail: String = valid[valid.len().saturating_sub(8)..]
        .iter()
        .skip_while(|next| next.is_ascii_digit())
        .collect();
    let name = tail.parse().ok().filter(|_| file::has_placeholder(value));
    match name {
        Some(name) => warnings.warn_at(
            line,
            format_args!("`{value}` holds a placeholder, so the file is named {name}"),
        ),
        None => warnings.skip_line(line, error),
    }
    name
}
