//! Completing the word at the end of the command line.

use super::actions::{Action, BINDINGS, Binding};
use super::definition::Definition;
use super::panel::World;
use crate::command::{Kind, Operand, Shape, Spec, abbreviates, find_spec, in_full, specs};
use crate::model::Dsname;

/// The most choices that are looked for and shown.
const MOST_CHOICES: usize = 40;

pub struct Completion {
    pub line: String,
    /// What the word could still become, if it is not settled.
    pub choices: Option<String>,
}

/// `None` if the line does not end in part of a word that anything begins with.
pub fn complete(line: &str, world: &World, panel: &Definition) -> Option<Completion> {
    let start = line
        .rfind([' ', '(', ',', ';', '\''])
        .map_or(0, |at| at + 1);
    let (before, word) = (&line[..start], line[start..].to_uppercase());
    let command = before.rsplit(';').next().unwrap_or_default().trim_start();
    if word.is_empty()
        || (command.is_empty() && panel.options.iter().any(|option| option.is(&word)))
    {
        return None;
    }
    let mut choices = candidates(command, &word, world, panel);
    choices.retain(|choice| choice.to_uppercase().starts_with(&word));
    choices.sort();
    choices.dedup();
    let (first, last) = (choices.first()?, choices.last()?);
    let common: String = first
        .chars()
        .zip(last.chars())
        .take_while(|(a, b)| a == b)
        .map(|(a, _)| a)
        .collect();
    let more = if choices.len() > MOST_CHOICES {
        "  ..."
    } else {
        ""
    };
    let line = if more.is_empty() && common.len() >= word.len() {
        format!("{before}{common}")
    } else {
        line.to_owned()
    };
    choices.truncate(MOST_CHOICES);
    Some(Completion {
        line,
        choices: (choices.len() > 1).then(|| choices.join("  ") + more),
    })
}

/// What may follow the start of a command.
fn candidates(command: &str, word: &str, world: &World, panel: &Definition) -> Vec<String> {
    let (verb, operands) = command.split_once(' ').unwrap_or((command, ""));
    let verbs = || specs().map(|spec| in_full(spec.words.split(' ').next().unwrap_or_default()));
    match Binding::of_word(verb).map(|binding| binding.action) {
        Some(Action::Theme) => return world.library.themes.keys().cloned().collect(),
        Some(Action::Panel) => {
            return world
                .library
                .panels()
                .iter()
                .map(|panel| panel.name.clone())
                .collect();
        }
        Some(Action::View) => return panel.views.iter().map(|view| view.name.clone()).collect(),
        Some(Action::Sort) => {
            let kind = panel.rows.as_deref().and_then(super::definition::row_kind);
            return kind
                .iter()
                .flat_map(|kind| kind.columns)
                .map(|column| column.key.to_uppercase())
                .collect();
        }
        Some(Action::Help | Action::Form) => {
            return candidates(
                operands,
                word,
                world,
                &Definition::new(panel.kind, Default::default()),
            );
        }
        Some(_) => return Vec::new(),
        None if ["TSO", "CEMT"]
            .iter()
            .any(|lead_in| verb.eq_ignore_ascii_case(lead_in))
            && operands.is_empty() =>
        {
            return verbs().collect();
        }
        None if command.is_empty() => {
            let actions = BINDINGS
                .iter()
                .filter(|binding| binding.is_active_on(panel.kind))
                .map(Binding::name);
            return verbs()
                .chain(actions)
                .chain(panel.options.iter().map(|option| in_full(&option.key)))
                .collect();
        }
        None => {}
    }
    let Ok(spec) = find_spec(command) else {
        let verb = command.split_whitespace().last().unwrap_or_default();
        let pairs = specs().filter_map(|spec| spec.words.split_once(' '));
        return pairs
            .filter(|(first, _)| abbreviates(first, verb))
            .map(|(_, second)| in_full(second))
            .collect();
    };
    let keywords = spec
        .operands
        .iter()
        .filter(|operand| operand.shape != Shape::Positional);
    let keywords = keywords.map(|operand| {
        operand.name()
            + if operand.shape == Shape::Keyword {
                "("
            } else {
                ""
            }
    });
    let quoted = command.ends_with('\'');
    match operand_at(spec, command) {
        Some(operand) if operand.shape != Shape::Positional || quoted => {
            values(operand.kind, word, quoted, world)
        }
        Some(operand) => Some(values(operand.kind, word, false, world))
            .filter(|values| values.iter().any(|value| value.starts_with(word)))
            .unwrap_or_else(|| keywords.collect()),
        None => keywords.collect(),
    }
}

/// The operand whose value comes next: the keyword whose bracket is open, or the next positional one.
fn operand_at(spec: &'static Spec, command: &str) -> Option<&'static Operand> {
    if let Some((head, _)) = command
        .rsplit_once('(')
        .filter(|(_, inside)| !inside.contains(')'))
    {
        let keyword = head.rsplit(' ').next().unwrap_or_default();
        return spec.operands.iter().find(|operand| {
            operand.shape != Shape::Positional && abbreviates(operand.word, keyword)
        });
    }
    let words = command
        .trim_end_matches('\'')
        .split_whitespace()
        .filter(|word| !word.contains('('));
    let given = words
        .skip_while(|word| find_spec(word).is_err() && !spec.words.contains(' '))
        .count()
        .checked_sub(spec.words.split(' ').count())?;
    spec.operands
        .iter()
        .filter(|operand| operand.shape == Shape::Positional)
        .nth(given)
}

fn values(kind: Kind, word: &str, quoted: bool, world: &World) -> Vec<String> {
    let (session, sysplex) = (&world.session, world.session.sysplex());
    match kind {
        Kind::FullName => qualifiers("", word, if quoted { "'" } else { "" }, world),
        Kind::TsoName if quoted => qualifiers("", word, "'", world),
        Kind::TsoName => qualifiers(
            &session
                .user()
                .prefix
                .map(|prefix| format!("{prefix}."))
                .unwrap_or_default(),
            word,
            "",
            world,
        ),
        Kind::Volser => sysplex
            .volumes
            .iter()
            .map(|volume| volume.volser.to_string())
            .collect(),
        Kind::Job => sysplex
            .jobs
            .iter()
            .map(|job| job.name.to_string())
            .collect(),
        Kind::Ddname => sysplex
            .jobs
            .iter()
            .flat_map(|job| &job.dds)
            .map(|dd| dd.ddname.to_string())
            .collect(),
        Kind::Region => sysplex
            .regions
            .iter()
            .map(|region| region.applid.to_string())
            .collect(),
        Kind::File => sysplex
            .regions
            .iter()
            .flat_map(|region| region.files.iter())
            .map(|file| file.name.to_string())
            .collect(),
        Kind::User => sysplex
            .site
            .users
            .iter()
            .map(|user| user.id.to_string())
            .collect(),
        Kind::OneOf(words) => words.iter().map(|word| word.to_uppercase()).collect(),
        Kind::Number | Kind::Hex | Kind::Pattern | Kind::Path | Kind::Rest | Kind::Other => {
            Vec::new()
        }
    }
}

/// The names that begin with `prefix` and `word`, each cut after the qualifier that is being typed.
fn qualifiers(prefix: &str, word: &str, closer: &str, world: &World) -> Vec<String> {
    let begun = format!("{prefix}{word}");
    let entries = world.session.shared.sysplex.catalog.entries();
    let mut found: Vec<String> = Vec::new();
    let mut next = world
        .session
        .shared
        .sysplex
        .catalog
        .starting_with(&begun)
        .next()
        .map(|entry| entry.name);
    while let Some(name) =
        next.filter(|name| name.as_str().starts_with(&begun) && found.len() <= MOST_CHOICES)
    {
        let text = name.as_str();
        let branch = text[begun.len()..]
            .find('.')
            .map(|at| &text[..=begun.len() + at]);
        found.push(branch.map_or_else(
            || format!("{}{closer}", &text[prefix.len()..]),
            |branch| branch[prefix.len()..].to_owned(),
        ));
        // A whole branch is stepped over at once, however many names it has.
        let is_done = |other: &Dsname| {
            *other <= name || branch.is_some_and(|branch| other.as_str().starts_with(branch))
        };
        next = entries.iter_from(is_done).next().map(|entry| entry.name);
    }
    found
}
