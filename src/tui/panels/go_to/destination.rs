//! The places that go-to leads to.

use crate::command::{Call, Group, Spec, Table, specs};
use crate::tui::actions::{Action, BINDINGS, Binding};
use crate::tui::arguments::Arguments;
use crate::tui::definition::{Choice, Definition, PanelKind};
use crate::tui::library::{EXIT_OPTION, Library, PRIMARY_MENU};
use crate::tui::request::Command;
use crate::tui::template::Variables;

const PANEL: &str = "panel";

/// Fewer letters than this are taken for those of a name only.
const SHORTEST_TOPIC: usize = 4;

#[derive(Clone)]
pub struct Destination {
    pub name: String,
    /// What it is, such as a panel or a volume.
    pub kind: String,
    pub description: String,
    /// More words for what it shows.
    topics: String,
    pub route: Route,
}

/// What choosing a destination does.
#[derive(Clone)]
pub enum Route {
    Run(Vec<Command>),
    /// Puts text on the command line, for the user to complete or confirm.
    Type(String),
}

impl Route {
    fn action(action: Action, operand: &str) -> Self {
        Self::Run(vec![Command::Action(action, Arguments::of_value(operand))])
    }
}

/// The panels and then the commands, which are the same whatever the sysplex holds.
pub fn panels_and_commands(library: &Library) -> Vec<Destination> {
    let menu = library.built_in(PRIMARY_MENU, PanelKind::Menu);
    let is_listed = |option: &&Choice| !option.hidden || !option.topics.is_empty();
    let mut destinations: Vec<Destination> = menu
        .options
        .iter()
        .filter(is_listed)
        .filter(|option| !option.matches(EXIT_OPTION))
        .map(Destination::of_option)
        .collect();

    for panel in library.panels() {
        let opens_by_name = panel.kind == PanelKind::List && panel.command.is_some();
        let has_same_name = |known: &Destination| known.name.eq_ignore_ascii_case(&panel.name);
        let is_on_menu = panel.option.is_some() || destinations.iter().any(has_same_name);
        if opens_by_name && !is_on_menu {
            destinations.push(Destination::of_panel(panel));
        }
    }

    destinations.extend(specs().map(Destination::of_spec));
    for binding in BINDINGS {
        let works_everywhere = binding.panels.is_empty();
        if works_everywhere && binding.keys.is_empty() {
            destinations.push(Destination::of_binding(binding));
        }
    }
    destinations
}

impl Destination {
    fn of_option(option: &Choice) -> Self {
        Self {
            name: option.name.clone(),
            kind: PANEL.to_owned(),
            description: option.help.clone(),
            topics: option.topics.clone(),
            route: Route::Run(Command::all_of(
                option.without.as_ref().unwrap_or(&option.run),
                &Variables::default(),
            )),
        }
    }

    fn of_panel(panel: &Definition) -> Self {
        Self {
            name: capitalised(&panel.name),
            kind: PANEL.to_owned(),
            description: panel.title.text(&Variables::default()),
            topics: String::new(),
            route: Route::action(Action::Panel, &panel.name),
        }
    }

    /// A command with operands of its own opens its form. One without runs at once only if it just
    /// looks.
    fn of_spec(spec: &'static Spec) -> Self {
        let route = if spec.operands.iter().any(|operand| !operand.refines) {
            Route::action(Action::Form, &spec.title())
        } else if spec.group == Group::Lists {
            Route::Run(vec![Command::Call(Call::new(spec))])
        } else {
            Route::Type(spec.title())
        };
        Self {
            name: spec.title(),
            kind: "command".to_owned(),
            description: spec.summary.to_owned(),
            topics: String::new(),
            route,
        }
    }

    fn of_binding(binding: &Binding) -> Self {
        Self {
            name: binding.name(),
            kind: "command".to_owned(),
            description: binding.help.to_owned(),
            topics: String::new(),
            route: Route::Type(format!("{} ", binding.name())),
        }
    }

    /// Whether each typed word starts a word of what it shows. One word is too little to pick a
    /// command by, since there are so many.
    pub fn is_about(&self, typed: &str) -> bool {
        let typed = typed.to_lowercase();
        let is_enough =
            typed.len() >= SHORTEST_TOPIC && (self.kind == PANEL || typed.contains(' '));
        let text = format!("{} {} {}", self.name, self.description, self.topics).to_lowercase();
        is_enough
            && words_of(&typed).all(|wanted| words_of(&text).any(|word| word.starts_with(wanted)))
    }

    /// The destination on a row of the reply to SEARCH.
    pub fn of_row(names: &Table, row: usize) -> Option<Self> {
        let show_command = names.get(row, "show")?;
        Some(Self {
            name: names.get(row, "name")?.to_string(),
            kind: names.get(row, "kind")?.to_string(),
            description: names.get(row, "within")?.to_string(),
            topics: String::new(),
            route: Route::Run(vec![Command::of_line(&show_command.to_string())]),
        })
    }
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|character: char| !character.is_alphanumeric());
    words.filter(|word| !word.is_empty())
}

fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    match letters.next() {
        Some(first) => first.to_uppercase().chain(letters).collect(),
        None => String::new(),
    }
}
