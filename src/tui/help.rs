//! Help, made from the same definitions as the keys, columns and commands that it explains.

use super::actions::{BINDINGS, Binding};
use super::canvas::cut;
use super::definition::{Choice, PanelKind};
use super::panel::{Panel, World};
use super::panels::DetailPanel;
use crate::command::{Field, Group, Reply, Section, find_spec, in_full, specs};

/// The name of the panel file that shows help.
pub const PANEL: &str = "help";

/// What is typed and pressed the same way on every panel, and has no command of its own.
pub const HABITS: [(&str, &str); 9] = [
    (
        "Tab, Shift-Tab",
        "Visit the fields. After part of a word on the command line, Tab completes it.",
    ),
    (
        "Arrows, Home",
        "Down goes from the command line to the first row, and Home returns.",
    ),
    ("Enter, or a click", "On a row, its usual action."),
    (
        "Ctrl-K, Ctrl-U",
        "Erase to the end of the field; erase all of it. Typing overtypes, and Insert switches that off.",
    ),
    (
        "=3.4",
        "Jump to an option of the primary menu, from any panel or field.",
    ),
    ("a;b;c", "Stack commands."),
    (
        "/text",
        "On a list's command line, filter the whole list as you type.",
    ),
    (
        "/  =  //",
        "On a row: list its actions; repeat the last line command; mark the first and last rows of a block, as in //X.",
    ),
    (
        "X  NX",
        "On a row: hide it; show hidden rows again. Any other command runs on the row's name.",
    ),
];

fn panel(subject: &str, reply: Reply, world: &World) -> DetailPanel {
    DetailPanel::of_text(
        world.library.built_in(PANEL, PanelKind::Detail),
        subject,
        reply,
    )
}

fn paragraphs(text: &str) -> Section {
    let paragraphs = text
        .trim()
        .split("\n\n")
        .map(|paragraph| paragraph.split_whitespace().collect::<Vec<_>>().join(" "));
    Section::Lines {
        title: String::new(),
        lines: paragraphs
            .collect::<Vec<_>>()
            .join("\n\n")
            .split('\n')
            .map(str::to_owned)
            .collect(),
    }
}

fn choice_fields(choices: &[Choice]) -> Vec<Field> {
    let text = |choice: &Choice| {
        if choice.help.is_empty() {
            choice.name.clone()
        } else {
            format!("{}: {}", choice.name, choice.help)
        }
    };
    choices
        .iter()
        .map(|choice| Field::new(in_full(&choice.key), text(choice)))
        .collect()
}

fn binding_field(binding: &Binding) -> Field {
    let keys = Some(binding.key_names())
        .filter(|keys| !keys.is_empty())
        .map(|keys| format!("({keys}) "))
        .unwrap_or_default();
    let operands = if binding.operands.is_empty() {
        String::new()
    } else {
        format!(" Takes {}.", binding.operands)
    };
    Field::new(
        binding.word.split('|').next().unwrap_or_default(),
        format!("{keys}{}{operands}", binding.help),
    )
}

pub fn on_panel(shown: &dyn Panel, in_body: bool, world: &World) -> DetailPanel {
    let definition = shown.definition();
    let reply = Reply::new(0).fields(
        "Under the cursor",
        shown.help_here().filter(|_| in_body).into_iter().collect(),
    );
    let reply = shown
        .help()
        .into_iter()
        .fold(reply.section(paragraphs(&definition.help)), Reply::section);
    let active = BINDINGS
        .iter()
        .filter(|binding| binding.is_active_on(definition.kind));
    let reply = reply
        .fields(
            if definition.kind == PanelKind::List {
                "Line commands"
            } else {
                "Links"
            },
            choice_fields(&shown.lines(world)),
        )
        .fields("Options", choice_fields(&definition.options))
        .fields(
            "Commands and keys (capitals are the shortest form)",
            active.map(binding_field).collect(),
        )
        .fields(
            "Everywhere",
            HABITS
                .iter()
                .map(|(keys, help)| Field::new(*keys, help))
                .collect(),
        );
    panel(&shown.title(), reply, world)
}

pub fn on_commands(world: &World) -> DetailPanel {
    let start = Reply::new(0).section(paragraphs("Any of these works on any command line. HELP and a command shows its operands, and FORM and a command opens a form for it."));
    let of_group = |group| {
        specs()
            .filter(|spec| spec.group == group)
            .map(|spec| Field::new(spec.title(), spec.summary))
            .collect()
    };
    panel(
        "Commands",
        Group::ALL.into_iter().fold(start, |reply, group| {
            reply.fields(group.title(), of_group(group))
        }),
        world,
    )
}

pub fn on_topic(topic: &str, world: &World) -> Result<DetailPanel, String> {
    if let Some(binding) = Binding::of_word(topic) {
        return Ok(panel(
            &binding.name(),
            Reply::new(0).fields("", vec![binding_field(binding)]),
            world,
        ));
    }
    if topic.eq_ignore_ascii_case("COMMANDS") {
        return Ok(on_commands(world));
    }
    let spec = find_spec(topic).map_err(|refusal| refusal.to_string())?;
    let operands = spec
        .operands
        .iter()
        .map(|operand| Field::new(cut(&operand.syntax(), 24), operand.help))
        .collect();
    let example = Some(spec.example.to_owned()).filter(|example| !example.is_empty());
    let reply = Reply::new(0)
        .section(paragraphs(spec.summary))
        .lines("Example", example.into_iter().collect());
    Ok(panel(
        &spec.title(),
        reply.fields("Operands (capitals are the shortest form)", operands),
        world,
    ))
}
