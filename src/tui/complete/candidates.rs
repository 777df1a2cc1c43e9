//! The words that may follow the start of a command.

use super::values::{Quoting, values};
use crate::command::{LeadIn, Operand, Shape, Spec, abbreviates, find_spec, in_full, specs};
use crate::session::Session;
use crate::tui::actions::{Action, BINDINGS, Binding};
use crate::tui::definition::{Choice, Definition};
use crate::tui::rows::row_kind;
use crate::tui::shared::SharedState;
use crate::tui::template::Template;

/// The candidates for `word`, where `command` is what has been typed of the command before it.
pub fn candidates(
    command: &str,
    word: &str,
    panel: &Definition,
    shared: &SharedState,
) -> Vec<String> {
    if command.is_empty() {
        return first_words(panel);
    }
    let (verb, operands) = command.split_once(' ').unwrap_or((command, ""));
    if let Some(binding) = Binding::of_word(verb) {
        return match binding.action {
            // These are followed by a command, for which the panel's own words do not count.
            Action::Help | Action::Form => {
                let bare_panel = Definition::new(panel.kind, Template::default());
                candidates(operands, word, &bare_panel, shared)
            }
            action => operands_of_action(action, panel, shared),
        };
    }
    let is_lead_in = LeadIn::of_word(verb).is_some();
    if is_lead_in && operands.is_empty() {
        return verbs();
    }
    match find_spec(command) {
        Ok(spec) => operands_of_command(spec, command, word, &shared.session),
        Err(_) => second_words(command),
    }
}

/// The first words of the commands of the language.
fn verbs() -> Vec<String> {
    let first_words = specs().filter_map(|spec| spec.words.split(' ').next());
    first_words.map(in_full).collect()
}

/// All that a command can begin with on a panel.
fn first_words(panel: &Definition) -> Vec<String> {
    let mut words = verbs();
    for binding in BINDINGS {
        if binding.is_active_on(panel.kind) {
            words.push(binding.name());
        }
    }
    words.extend(panel.options.iter().map(Choice::full_key));
    words
}

/// What may follow a verb such as INQUIRE, which is no command on its own.
fn second_words(command: &str) -> Vec<String> {
    let typed_verb = command.split_whitespace().last().unwrap_or_default();
    let mut words = Vec::new();
    for spec in specs() {
        if let Some((verb, object)) = spec.words.split_once(' ')
            && abbreviates(verb, typed_verb)
        {
            words.push(in_full(object));
        }
    }
    words
}

fn operands_of_action(action: Action, panel: &Definition, shared: &SharedState) -> Vec<String> {
    match action {
        Action::Theme => shared.library.themes.keys().cloned().collect(),
        Action::Panel => {
            let panels = shared.library.panels().iter();
            panels.map(|known| known.name.clone()).collect()
        }
        Action::View => panel.views.iter().map(|view| view.name.clone()).collect(),
        Action::Sort => column_keys(panel),
        _ => Vec::new(),
    }
}

fn column_keys(panel: &Definition) -> Vec<String> {
    let Some(kind) = panel.rows.as_deref().and_then(row_kind) else {
        return Vec::new();
    };
    let columns = kind.columns.iter();
    columns.map(|column| column.key.to_uppercase()).collect()
}

fn operands_of_command(spec: &Spec, command: &str, word: &str, session: &Session) -> Vec<String> {
    let Some(operand) = next_operand(spec, command) else {
        return keywords(spec);
    };
    let quoting = if command.ends_with('\'') {
        Quoting::Quoted
    } else {
        Quoting::Bare
    };
    let values = values(operand.kind, word, quoting, session);
    // A keyword may stand where a positional value does.
    let could_be_keyword = operand.shape == Shape::Positional && quoting == Quoting::Bare;
    if could_be_keyword && !values.iter().any(|value| value.starts_with(word)) {
        return keywords(spec);
    }
    values
}

fn keywords(spec: &Spec) -> Vec<String> {
    let mut keywords = Vec::new();
    for operand in spec.operands {
        match operand.shape {
            Shape::Positional => {}
            Shape::Keyword => keywords.push(operand.name() + "("),
            Shape::Flag | Shape::Either => keywords.push(operand.name()),
        }
    }
    keywords
}

/// The operand whose value comes next: the keyword whose parenthesis is open, or else the next
/// positional one.
fn next_operand(spec: &Spec, command: &str) -> Option<&'static Operand> {
    let operands = spec.operands.iter();
    if let Some(keyword) = open_keyword(command) {
        let mut named = operands.filter(|operand| operand.shape != Shape::Positional);
        return named.find(|operand| abbreviates(operand.word, keyword));
    }
    let mut positional = operands.filter(|operand| operand.shape == Shape::Positional);
    let given = positional_values_given(spec, command)?;
    positional.nth(given)
}

/// The word in front of a parenthesis that has not been closed.
fn open_keyword(command: &str) -> Option<&str> {
    let (before, inside) = command.rsplit_once('(')?;
    if inside.contains(')') {
        return None;
    }
    before.rsplit(' ').next()
}

/// How many words without parentheses follow the command's name; `None` if the name is incomplete.
fn positional_values_given(spec: &Spec, command: &str) -> Option<usize> {
    // An apostrophe at the end opens the value that is being completed, which is not yet given.
    let words = command.trim_end_matches('\'').split_whitespace();
    let plain_words = words.filter(|word| !word.contains('('));
    let words_in_name = spec.words.split(' ').count();
    let words_from_name_on = if words_in_name == 1 {
        // A label or a lead-in such as TSO may stand before the name.
        let without_lead_in = plain_words.skip_while(|word| find_spec(word).is_err());
        without_lead_in.count()
    } else {
        plain_words.count()
    };
    words_from_name_on.checked_sub(words_in_name)
}
