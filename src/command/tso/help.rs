//! HELP: the table of commands, as TSO prints its help.

use crate::command::language::{
    Args, CommandError, FAILED_RC, Group, Kind, Operand, Shape, Spec, abbreviates, in_full,
};
use crate::command::lists::GlossaryTerm;
use crate::command::reply::layout::{Span, Tone, hang, text_of};
use crate::command::reply::{Message, Reply};
use crate::wording::joined;

const WIDTH: usize = 78;
const NAME_WIDTH: usize = 20;

const TOPIC: Operand = Operand::positional(
    "command",
    Kind::Text,
    "A command, with its second word if it has one, or a word of the glossary. All commands by default.",
)
.repeats();
const FUNCTION: Operand = Operand::flag("FUNCtion", "Only what it does.");
const SYNTAX: Operand = Operand::flag("SYNtax", "Only how it is written.");
const OPERANDS: Operand = Operand::either(
    "OPERands",
    Kind::Other,
    "Only its operands, or those named.",
);
const ALL: Operand = Operand::flag("ALL", "All three. The default.");

/// The table gives it its `run`.
pub const HELP: Spec = Spec::new(
    Group::Reports,
    "HELP",
    "Explain a command as TSO does. On a panel, TSO HELP gets this form.",
    |_, args| help(args, &[]),
)
.operands(&[TOPIC, FUNCTION, SYNTAX, OPERANDS, ALL])
.example("HELP LISTDS OPERANDS");

pub fn help(args: &Args, specs: &[&Spec]) -> Result<Reply, CommandError> {
    let words: Vec<String> = args.list(&TOPIC)?;
    let Some(verb) = words.first() else {
        return Ok(Reply::new(0).print(index(specs)));
    };
    let is_meant = |spec: &&Spec| {
        let has_second_word = match (spec.second_word(), words.get(1)) {
            (Some(own), Some(typed)) => abbreviates(own, typed),
            _ => true,
        };
        abbreviates(spec.verb(), verb) && has_second_word
    };
    let mut meant: Vec<&Spec> = specs.iter().copied().filter(is_meant).collect();
    // V is a command on its own, as well as the first word of V SMS.
    let is_whole_match = |spec: &&Spec| spec.second_word().is_some() == (words.len() > 1);
    if meant.iter().any(is_whole_match) {
        meant.retain(is_whole_match);
    }
    let topic = joined(&words).to_uppercase();
    let lines = match (&meant[..], GlossaryTerm::named(&topic)) {
        ([only], _) => page(only, args)?,
        ([], Some(term)) => labelled(term.word, term.meaning),
        ([], None) => {
            let explanation = format!(
                "{topic} is no command and no word of the glossary; HELP and GLOSSARY list them"
            );
            return Err(CommandError::Failed {
                rc: FAILED_RC,
                messages: vec![
                    Message::system("IKJ56802I HELP NOT AVAILABLE+"),
                    explanation.into(),
                ],
            });
        }
        (several, _) => index(several),
    };
    Ok(Reply::new(0).print(lines))
}

fn index(specs: &[&Spec]) -> Vec<String> {
    let mut lines = Vec::new();
    for group in Group::ALL {
        let of_group: Vec<&&Spec> = specs.iter().filter(|spec| spec.group == group).collect();
        if !of_group.is_empty() {
            lines.push(format!("{} -", group.title().to_uppercase()));
        }
        lines.extend(
            of_group
                .iter()
                .flat_map(|spec| labelled(&spec.title(), spec.summary)),
        );
    }
    lines
}

fn page(spec: &Spec, args: &Args) -> Result<Vec<String>, CommandError> {
    let wants_all = args.has(&ALL) || args.first_given(&[FUNCTION, SYNTAX, OPERANDS]).is_none();
    let mut lines = Vec::new();
    if wants_all || args.has(&FUNCTION) {
        lines.push("FUNCTION -".to_owned());
        lines.extend(indented(spec.summary));
    }
    if wants_all || args.has(&SYNTAX) {
        lines.push("SYNTAX -".to_owned());
        let operands = joined(spec.operands.iter().map(Operand::syntax));
        lines.extend(indented(&format!("{} {operands}", spec.title())));
        if !spec.example.is_empty() {
            lines.push("EXAMPLE -".to_owned());
            lines.extend(indented(spec.example));
        }
    }
    if (wants_all || args.has(&OPERANDS)) && !spec.operands.is_empty() {
        lines.push("OPERANDS -".to_owned());
        lines.extend(operand_lines(spec, &args.list::<String>(&OPERANDS)?));
    }
    Ok(lines)
}

/// The operands that are named, or else all.
fn operand_lines(spec: &Spec, named: &[String]) -> Vec<String> {
    let is_named =
        |word: &str| named.is_empty() || named.iter().any(|typed| abbreviates(word, typed));
    let mut lines = Vec::new();
    for operand in spec
        .operands
        .iter()
        .filter(|operand| is_named(operand.word))
    {
        let label = match operand.shape {
            Shape::Positional => operand.word.to_owned(),
            _ => in_full(operand.word),
        };
        lines.extend(labelled(&label, operand.help));
    }
    if spec.ignored.iter().any(|word| is_named(word)) {
        lines.extend(
            spec.note_on_ignored()
                .iter()
                .flat_map(|note| indented(note)),
        );
    }
    lines
}

fn indented(text: &str) -> Vec<String> {
    wrapped("  ".to_owned(), text)
}

fn labelled(label: &str, text: &str) -> Vec<String> {
    wrapped(format!("  {label:NAME_WIDTH$} "), text)
}

fn wrapped(start: String, text: &str) -> Vec<String> {
    let lines = hang(
        vec![Span::new(Tone::Label, start)],
        text,
        Tone::Value,
        WIDTH,
    );
    lines.iter().map(text_of).collect()
}
