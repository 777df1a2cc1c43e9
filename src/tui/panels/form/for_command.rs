//! The form of a command, made from its declaration so that it always has every operand.

use crate::command::{Kind, Operand, Shape, Spec};
use crate::operands::quote;
use crate::tui::definition::{Definition, FieldDefinition, PanelKind};
use crate::tui::template::{Template, Variables};

const NAME_WIDTH: u8 = 46;
const HEX_WIDTH: u8 = 28;
const WORD_WIDTH: u8 = 14;

pub struct CommandForm {
    pub definition: Definition,
    /// The values that its fields start with.
    pub values: Variables,
}

/// The form of a command. Its first field starts with what the user is looking at, `about`, where
/// that fits.
pub fn form_for(spec: &Spec, about: &Variables) -> CommandForm {
    let mut command = spec.title();
    let mut fields: Vec<FieldDefinition> = Vec::new();
    let mut values = Variables::default();
    for operand in operands_in_order(spec) {
        // Words that exclude each other share the field that was made for the first of them.
        if let Some(choice) = choice_of(operand)
            && let Some(field) = fields.iter_mut().find(|field| field.label == choice)
        {
            add_choice(field, operand);
            continue;
        }
        let mut field = field_for(operand);
        field.name = format!("field{}", fields.len());
        field.remember = true;
        if fields.is_empty()
            && let Some(value) = starting_value(operand, about)
        {
            // A default is a template, so the value goes in through a placeholder.
            values = values.with("first", value);
            field.default = "{first}".parse().unwrap_or_default();
        }
        command += &template_for(spec, operand, &field.name);
        fields.push(field);
    }
    let definition = Definition {
        submit: command.parse().ok(),
        fields,
        ..empty_form(spec)
    };
    CommandForm { definition, values }
}

fn empty_form(spec: &Spec) -> Definition {
    let title = spec.title();
    let summary = spec.summary;
    let example = if spec.example.is_empty() {
        &title
    } else {
        spec.example
    };
    Definition {
        name: title.to_lowercase().replace(' ', "-"),
        help: format!(
            "{summary}\n\nFill in the operands that you want, and press Enter. \
             For example: {example}"
        ),
        hint: Some(format!("For example: {example}")),
        show_command: true,
        ..Definition::new(
            PanelKind::Form,
            Template::literal(format!("Command - {title}")),
        )
    }
}

/// The operands, with the command's object first: the FILE of `SET FILE(name)`.
fn operands_in_order(spec: &Spec) -> Vec<&'static Operand> {
    let object = spec.object();
    let mut operands: Vec<&Operand> = spec.operands.iter().collect();
    operands.retain(|&operand| Some(operand) != object);
    if let Some(object) = object {
        operands.insert(0, object);
    }
    operands
}

/// Whether a form gives an operand as a bare word.
fn is_word(operand: &Operand) -> bool {
    matches!(operand.shape, Shape::Flag | Shape::Either)
}

/// The label of the one field that an operand shares with those that it excludes.
fn choice_of(operand: &Operand) -> Option<&'static str> {
    if is_word(operand) {
        operand.choice
    } else {
        None
    }
}

fn add_choice(field: &mut FieldDefinition, operand: &Operand) {
    if !field.help.is_empty() {
        field.help.push(' ');
    }
    field.help += &format!("{}: {}", operand.name(), operand.help);
    field.choices.push(operand.name());
}

fn field_for(operand: &Operand) -> FieldDefinition {
    let mut field = FieldDefinition::default();
    if let Some(choice) = choice_of(operand) {
        field.label = choice.to_owned();
        field.width = Some(WORD_WIDTH);
        add_choice(&mut field, operand);
        return field;
    }
    field.label = match operand.shape {
        Shape::Positional => crate::wording::sentence(&operand.word),
        _ => operand.name(),
    };
    field.help = operand.help.to_owned();
    if is_word(operand) {
        field.check = Some([operand.name(), String::new()]);
        return field;
    }
    field.width = Some(width_for(operand.kind));
    if let Kind::OneOf(words) = operand.kind {
        field.choices = words.iter().map(|word| word.to_uppercase()).collect();
    }
    field
}

fn width_for(kind: Kind) -> u8 {
    match kind {
        Kind::TsoName
        | Kind::FullName
        | Kind::Path
        | Kind::Rest
        | Kind::Text
        | Kind::Operands
        | Kind::Terms
        | Kind::Columns => NAME_WIDTH,
        Kind::Hex => HEX_WIDTH,
        _ => WORD_WIDTH,
    }
}

/// The part of the form's template that gives an operand from a field. A part in square brackets
/// is left out when its field is blank.
fn template_for(spec: &Spec, operand: &Operand, field_name: &str) -> String {
    let placeholder = format!("{{{field_name}}}");
    let part = match operand.shape {
        // The object's keyword is already there, as the last word of the command's title.
        Shape::Keyword if spec.object() == Some(operand) => format!("({placeholder})"),
        Shape::Keyword => format!(" {}({placeholder})", operand.name()),
        _ => format!(" {placeholder}"),
    };
    if operand.required {
        part
    } else {
        format!("[{part}]")
    }
}

fn starting_value(operand: &Operand, about: &Variables) -> Option<String> {
    if is_word(operand) {
        return None;
    }
    match operand.kind {
        Kind::TsoName => about.text("dsname").map(quote),
        Kind::FullName => about.text("dsname").map(str::to_owned),
        Kind::Volser => about.text("volser").map(str::to_owned),
        Kind::Ddname | Kind::File => about.text("ddname").map(str::to_owned),
        _ => None,
    }
}
