//! HELP: the table of commands, as TSO prints its help.

use crate::command::language::{
    Args, CommandError, Group, Kind, Operand, Shape, Spec, abbreviates, absent, in_full,
};
use crate::command::lists::GlossaryTerm;
use crate::command::reply::Reply;
use crate::command::reply::layout::{Span, Tone, hang, text_of};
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
    if words.is_empty() {
        return Ok(Reply::new(0).print(index(specs)));
    }
    let meant = commands_meant(specs, &words[0], words.get(1));
    let topic = joined(&words).to_uppercase();
    let lines = match (&meant[..], GlossaryTerm::named(&topic)) {
        ([only], _) => page(only, args)?,
        ([], Some(term)) => labelled(term.word, term.meaning),
        ([], None) => return Err(no_help(&topic)),
        (several, _) => index(several),
    };
    Ok(Reply::new(0).print(lines))
}

fn commands_meant<'a>(specs: &[&'a Spec], verb: &str, second: Option<&String>) -> Vec<&'a Spec> {
    let mut meant = specs.to_vec();
    meant.retain(|spec| abbreviates(spec.verb(), verb));
    if let Some(typed) = second {
        meant.retain(|spec| spec.second_word().is_none_or(|own| abbreviates(own, typed)));
    }
    // V is a command on its own, as well as the first word of V SMS.
    let is_whole_match = |spec: &&Spec| spec.second_word().is_some() == second.is_some();
    if meant.iter().any(is_whole_match) {
        meant.retain(is_whole_match);
    }
    meant
}

fn no_help(topic: &str) -> CommandError {
    let explanation = match absent::advice(topic) {
        Some(nearest) => format!("{topic} is not simulated: {nearest}"),
        None => format!(
            "{topic} is no command and no word of the glossary; HELP and GLOSSARY list them"
        ),
    };
    CommandError::explained("IKJ56802I HELP NOT AVAILABLE+", explanation)
}

fn index(specs: &[&Spec]) -> Vec<String> {
    let mut lines = Vec::new();
    for group in Group::ALL {
        let of_group: Vec<&&Spec> = specs.iter().filter(|spec| spec.group == group).collect();
        if !of_group.is_empty() {
            lines.push(format!("{} -", group.title().to_uppercase()));
        }
        for spec in of_group {
            lines.extend(labelled(&spec.title(), spec.summary));
        }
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
        let named: Vec<String> = args.list(&OPERANDS)?;
        lines.extend(operand_lines(spec, &named));
    }
    Ok(lines)
}

/// The operands that are named, or else all.
fn operand_lines(spec: &Spec, named: &[String]) -> Vec<String> {
    let is_named =
        |word: &str| named.is_empty() || named.iter().any(|typed| abbreviates(word, typed));
    let mut lines = Vec::new();
    for operand in spec.operands {
        if !is_named(operand.word) {
            continue;
        }
        let label = match operand.shape {
            Shape::Positional => operand.word.to_owned(),
            _ => in_full(operand.word),
        };
        lines.extend(labelled(&label, operand.help));
    }
    if spec.ignored.iter().any(|word| is_named(word))
        && let Some(note) = spec.note_on_ignored()
    {
        lines.extend(indented(&note));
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
    let label = Span::new(Tone::Label, start);
    let lines = hang(vec![label], text, Tone::Value, WIDTH);
    lines.iter().map(text_of).collect()
}
