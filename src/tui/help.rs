//! Help, made from the same definitions as the keys, columns and commands that it explains.

use super::actions::{BINDINGS, Binding};
use super::definition::{Choice, PanelKind};
use super::display::canvas::truncate;
use super::error::PanelError;
use super::panel::{Focus, Panel};
use super::shared::SharedState;
use crate::command::{Field, GlossaryTerm, Group, Reply, Section, Spec, find_spec, specs};

/// The name of the panel file that shows help.
pub const HELP_PANEL: &str = "help";

/// The most characters of an operand's syntax that its label shows.
const OPERAND_LABEL_WIDTH: usize = 24;

/// Something that is typed or pressed the same way on every panel, and has no command of its own.
pub struct Convention {
    pub keys: &'static str,
    pub help: &'static str,
}

pub const CONVENTIONS: [Convention; 12] = [
    Convention {
        keys: "Tab, Shift-Tab",
        help: "Visit the fields. After part of a word on the command line, Tab completes it.",
    },
    Convention {
        keys: "Arrows, Home",
        help: "Down goes from the command line to the first row, and Home returns.",
    },
    Convention {
        keys: "Enter, or a click",
        help: "On a row, its usual action.",
    },
    Convention {
        keys: "Ctrl-K, Ctrl-U",
        help: "Erase to the end of the field; erase all of it. \
               Typing at the start of an untouched field replaces it; elsewhere it overtypes, and \
               Insert switches that off.",
    },
    Convention {
        keys: "F13 to F24",
        help: "Repeat F1 to F12. Most terminals send them for Shift and F1 to F12.",
    },
    Convention {
        keys: "Ctrl-Z",
        help: "Suspend zplex, if a Unix shell with job control started it.",
    },
    Convention {
        keys: "=3.4",
        help: "Jump to an option of the primary menu, from any panel or field.",
    },
    Convention {
        keys: "a;b;c",
        help: "Stack commands.",
    },
    Convention {
        keys: "/text",
        help: "On a list's command line, filter the whole list as you type: by letters of a name, \
               or by a value in any column on show.",
    },
    Convention {
        keys: "/tracks>1000",
        help: "Filter by a column, with = != < <= > >=, OR, NOT and parentheses. \
               Tab completes a column's name.",
    },
    Convention {
        keys: "/  =  //",
        help: "On a row: list its actions; repeat the last line command; \
               mark the first and last rows of a block, as in //X.",
    },
    Convention {
        keys: "X  X3  XX  NX",
        help: "On a row: hide it, three rows, or the block up to the next XX; show hidden rows again. \
               Any other command runs on the row's name.",
    },
];

pub struct HelpPage {
    /// What the title says that the page is about.
    pub subject: String,
    /// The text, in the sections of a reply that no command gave.
    pub content: Reply,
}

/// A reply to add sections to. Its return code is that of success, so that it is not shown.
fn empty_content() -> Reply {
    Reply::new(0)
}

/// Help for a panel, which starts with what the cursor is on.
pub fn on_panel(
    panel: &dyn Panel,
    focus: Focus,
    screen_text: &str,
    shared: &SharedState,
) -> HelpPage {
    let definition = panel.definition();
    let mut content = empty_content();
    if focus == Focus::Body
        && let Some(field) = panel.help_at_cursor()
    {
        content = content.fields("Under the cursor", vec![field]);
    }
    content = content.section(paragraphs(&definition.help));
    if let Some(section) = panel.help() {
        content = content.section(section);
    }
    let words = GlossaryTerm::used_in(screen_text)
        .into_iter()
        .map(term_field);
    content = content.fields("Words on this panel", words.collect());
    let lines_title = match definition.kind {
        PanelKind::List => "Line commands",
        _ => "Links",
    };
    content = content.fields(lines_title, choice_fields(&panel.line_commands(shared)));
    content = content.fields("Options", choice_fields(&definition.options));
    content = content.fields(
        "Commands and keys (capitals are the shortest form)",
        active_binding_fields(definition.kind),
    );
    content = content.fields("Everywhere", convention_fields());
    HelpPage {
        subject: panel.title(),
        content,
    }
}

/// The list of all commands of the language.
pub fn on_commands() -> HelpPage {
    let introduction = "Any of these works on any command line. HELP and a command shows its \
                        operands, and FORM and a command opens a form for it. GLOSSARY lists the \
                        words of z/OS.";
    let mut content = empty_content().section(paragraphs(introduction));
    for group in Group::ALL {
        let fields = specs()
            .filter(|spec| spec.group == group)
            .map(|spec| Field::new(spec.title(), spec.summary))
            .collect();
        content = content.fields(group.title(), fields);
    }
    HelpPage {
        subject: "Commands".to_owned(),
        content,
    }
}

/// Help for what was typed after HELP.
pub fn on_topic(topic: &str) -> Result<HelpPage, PanelError> {
    if topic.eq_ignore_ascii_case("COMMANDS") {
        return Ok(on_commands());
    }
    // A word such as CATALOG is both a term and a command.
    let term = GlossaryTerm::named(topic);
    let content = empty_content().fields("", term.map(term_field).into_iter().collect());
    if let Some(binding) = Binding::of_word(topic) {
        return Ok(HelpPage {
            subject: binding.name(),
            content: content.fields("", vec![binding_field(binding)]),
        });
    }
    match (find_spec(topic), term) {
        (Ok(spec), _) => Ok(on_command(spec, content)),
        (Err(_), Some(term)) => Ok(on_term(term, content)),
        (Err(error), None) => Err(match GlossaryTerm::nearest(topic) {
            Some(nearest) => {
                let detail = format!(
                    "{topic} is no command and no word of the glossary; did you mean {}?",
                    nearest.word
                );
                PanelError::new("No help", detail)
            }
            None => PanelError::other(format!(
                "{error}; GLOSSARY lists the words that HELP explains"
            )),
        }),
    }
}

/// The keys, and what is typed the same way on every panel.
pub fn on_keys() -> HelpPage {
    let with_keys = BINDINGS.iter().filter(|binding| !binding.keys.is_empty());
    let keys = with_keys.map(|binding| {
        Field::new(
            binding.key_labels().join(", "),
            format!("{}: {}", binding.name(), binding.help),
        )
    });
    let content = empty_content().fields("", keys.collect());
    HelpPage {
        subject: "Keys".to_owned(),
        content: content.fields("Everywhere", convention_fields()),
    }
}

/// `content` has the term's meaning. The terms that this uses follow it.
fn on_term(term: &GlossaryTerm, content: Reply) -> HelpPage {
    let mut others = GlossaryTerm::used_in(term.meaning);
    others.retain(|&other| other != term);
    HelpPage {
        subject: term.word.to_owned(),
        content: content.fields(
            "Words used here",
            others.into_iter().map(term_field).collect(),
        ),
    }
}

fn term_field(term: &GlossaryTerm) -> Field {
    Field::new(term.word, term.meaning)
}

/// Adds to what `content` already says.
fn on_command(spec: &Spec, content: Reply) -> HelpPage {
    let mut content = content.section(paragraphs(spec.summary));
    if !spec.example.is_empty() {
        content = content.lines("Example", vec![spec.example.to_owned()]);
    }
    let mut operands = Vec::new();
    for operand in spec.operands {
        let label = truncate(&operand.syntax(), OPERAND_LABEL_WIDTH);
        operands.push(Field::new(label, operand.help));
    }
    content = content.fields("Operands (capitals are the shortest form)", operands);
    HelpPage {
        subject: spec.title(),
        content: content.lines("", Vec::from_iter(spec.note_on_ignored())),
    }
}

/// A section with one line for each paragraph, to be wrapped later, and an empty one between.
fn paragraphs(text: &str) -> Section {
    let mut lines = Vec::new();
    for paragraph in text.trim().split("\n\n") {
        if !lines.is_empty() {
            lines.push(String::new());
        }
        lines.push(crate::wording::joined(paragraph.split_whitespace()));
    }
    Section::Lines {
        title: String::new(),
        lines,
    }
}

fn choice_fields(choices: &[Choice]) -> Vec<Field> {
    choices.iter().map(choice_field).collect()
}

fn choice_field(choice: &Choice) -> Field {
    let text = if choice.help.is_empty() {
        choice.name.clone()
    } else {
        format!("{}: {}", choice.name, choice.help)
    };
    Field::new(choice.full_key(), text)
}

fn active_binding_fields(kind: PanelKind) -> Vec<Field> {
    let active = BINDINGS.iter().filter(|binding| binding.is_active_on(kind));
    active.map(binding_field).collect()
}

fn binding_field(binding: &Binding) -> Field {
    let mut text = binding.help.to_owned();
    if !binding.keys.is_empty() {
        text = format!("({}) {text}", binding.key_labels().join(", "));
    }
    if !binding.operands.is_empty() {
        text = format!("{text} Takes {}.", binding.operands);
    }
    let main_spelling = binding.word.split('|').next().unwrap_or_default();
    Field::new(main_spelling, text)
}

fn convention_fields() -> Vec<Field> {
    CONVENTIONS
        .iter()
        .map(|convention| Field::new(convention.keys, convention.help))
        .collect()
}
