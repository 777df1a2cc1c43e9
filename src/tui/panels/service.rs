//! The form of a command, made from its declaration so that it always has every operand.

use crate::command::{Kind, Operand, Shape, Spec};
use crate::operands::quote;
use crate::tui::definition::{Definition, FieldDefinition, PanelKind};
use crate::tui::template::Variables;

/// The form, and the values that it starts with: its first operand is what it is `about`, where that fits.
pub fn form_for(spec: &Spec, about: &Variables) -> (Definition, Variables) {
    let mut command = spec.title();
    let mut fields: Vec<FieldDefinition> = Vec::new();
    let mut values = Variables::default();
    let object = spec.object();
    for operand in object.into_iter().chain(
        spec.operands
            .iter()
            .filter(|&operand| Some(operand) != object),
    ) {
        let word = operand.name();
        let choice = operand
            .choice
            .filter(|_| matches!(operand.shape, Shape::Flag | Shape::Either));
        if let Some(field) =
            choice.and_then(|choice| fields.iter_mut().find(|field| field.label == choice))
        {
            field.help = format!("{} {word}: {}", field.help, operand.help);
            field.choices.push(word);
            continue;
        }
        let name = format!("field{}", fields.len());
        let mut field = FieldDefinition {
            name: name.clone(),
            label: word.clone(),
            help: operand.help.to_owned(),
            remember: true,
            ..FieldDefinition::default()
        };
        let hole = match (choice, operand.shape) {
            (Some(choice), _) => {
                (field.label, field.help, field.width) = (
                    choice.to_owned(),
                    format!("{word}: {}", operand.help),
                    Some(14),
                );
                field.choices.push(word);
                format!(" {{{name}}}")
            }
            (None, Shape::Flag | Shape::Either) => {
                field.check = Some([word, String::new()]);
                format!(" {{{name}}}")
            }
            (None, shape) => {
                shape_value_field(&mut field, operand);
                if fields.is_empty() {
                    values =
                        values.with("first", starting_value(operand, about).unwrap_or_default());
                    field.default = "{first}".parse().unwrap_or_default();
                }
                match shape {
                    Shape::Positional => format!(" {{{name}}}"),
                    _ if Some(operand) == object => format!("({{{name}}})"),
                    _ => format!(" {word}({{{name}}})"),
                }
            }
        };
        command += &if operand.required {
            hole
        } else {
            format!("[{hole}]")
        };
        fields.push(field);
    }
    let example = if spec.example.is_empty() {
        spec.title()
    } else {
        spec.example.to_owned()
    };
    let definition = Definition {
        name: spec.title().to_lowercase().replace(' ', "-"),
        help: format!(
            "{}\n\nFill in the operands that you want, and press Enter. For example: {example}",
            spec.summary
        ),
        hint: Some(format!("For example: {example}")),
        submit: command.parse().ok(),
        show_command: true,
        fields,
        ..Definition::new(
            PanelKind::Form,
            format!("Command - {}", spec.title())
                .parse()
                .unwrap_or_default(),
        )
    };
    (definition, values)
}

fn shape_value_field(field: &mut FieldDefinition, operand: &Operand) {
    if operand.shape == Shape::Positional {
        field.label = field
            .label
            .chars()
            .take(1)
            .chain(operand.word.chars().skip(1))
            .collect();
    }
    field.width = Some(match operand.kind {
        Kind::TsoName | Kind::FullName | Kind::Path | Kind::Rest => 46,
        Kind::Hex => 28,
        _ => 14,
    });
    if let Kind::OneOf(words) = operand.kind {
        field.choices = words.iter().map(|word| word.to_uppercase()).collect();
    }
}

fn starting_value(operand: &Operand, about: &Variables) -> Option<String> {
    match operand.kind {
        Kind::TsoName => about.get("dsname").map(quote),
        Kind::FullName => about.get("dsname").map(str::to_owned),
        Kind::Volser => about.get("volser").map(str::to_owned),
        Kind::Ddname | Kind::File => about.get("ddname").map(str::to_owned),
        _ => None,
    }
}
