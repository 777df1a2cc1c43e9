//! No operand that is accepted is without effect, unless its help says so. The lists have a test of
//! their own, which compares only their rows.

use serde_json::Value;

use super::operand_trials::{IN_THE_CICS_SHOP, IN_THE_WORKSHOP, Trial, WITH_RECORDS};
use crate::command::cics::tests::shop;
use crate::command::testing::{last_reply, workshop, workshop_with_records};
use crate::command::{Operand, Spec, lists, specs};
use crate::model::Sysplex;
use crate::session::Session;

/// Words by which an operand's help says that giving it changes nothing.
const ADMISSIONS: &[&str] = &[
    "no effect",
    "The default",
    "the default",
    "The same as naming no",
];

/// The effect of its operands is in a file, at which its own tests look.
const WRITES_A_FILE: &str = "RECORD";

#[derive(PartialEq)]
struct Outcome {
    /// Without the command, which differs anyway.
    reply: Value,
    sysplex: Sysplex,
    attribute_lists: String,
    has_changed: bool,
    is_accepted: bool,
}

fn outcome(start: &Session, commands: &str) -> Outcome {
    let mut session = start.clone();
    let reply = last_reply(&mut session, commands.split(';')).unwrap();
    let mut json = serde_json::to_value(&reply).unwrap();
    json["command"].take();
    Outcome {
        reply: json,
        sysplex: session.sysplex().clone(),
        attribute_lists: format!("{:?}", session.logon.attribute_lists),
        has_changed: reply.changed,
        is_accepted: !reply.syntax_error,
    }
}

/// The additions to some commands that are refused, or that make no difference.
fn without_effect(start: &Session, trial: Trial) -> Vec<String> {
    let (commands, additions) = trial;
    let without = outcome(start, commands);
    let mut idle = Vec::new();
    for addition in additions {
        let line = format!("{commands} {addition}");
        let with = outcome(start, &line);
        // To SET, other words in the reply are no effect.
        let has_set_nothing = last_command(commands).starts_with("SET ")
            && (!with.has_changed || with.sysplex == without.sysplex);
        if with == without || !with.is_accepted || has_set_nothing {
            idle.push(line);
        }
    }
    idle
}

fn last_command(commands: &str) -> &str {
    commands.rsplit(';').next().unwrap().trim()
}

fn is_tried(spec: &Spec, operand: &Operand) -> bool {
    let mut trials = [IN_THE_WORKSHOP, WITH_RECORDS, IN_THE_CICS_SHOP]
        .into_iter()
        .flatten();
    trials.any(|(commands, additions)| {
        let mut names = additions
            .iter()
            .flat_map(|addition| addition.split(['(', '=']).next());
        last_command(commands).starts_with(&spec.title())
            && names.any(|name| name == operand.name())
    })
}

#[test]
fn each_operand_that_is_tried_has_an_effect() {
    let mut idle = Vec::new();
    for (start, trials) in [
        (workshop(), IN_THE_WORKSHOP),
        (workshop_with_records(), WITH_RECORDS),
        (shop(), IN_THE_CICS_SHOP),
    ] {
        for &trial in trials {
            idle.extend(without_effect(&start, trial));
        }
    }
    assert_eq!(idle, [""; 0]);
}

#[test]
fn each_keyword_is_tried_or_its_help_admits_that_it_changes_nothing() {
    let mut untried = Vec::new();
    for spec in specs() {
        if lists::COMMANDS.contains(spec) || spec.title() == WRITES_A_FILE {
            continue;
        }
        for operand in spec.keywords() {
            let admits = ADMISSIONS.iter().any(|words| operand.help.contains(words));
            if !admits && !operand.refines && !is_tried(spec, operand) {
                untried.push(format!("{} {}", spec.title(), operand.name()));
            }
        }
    }
    assert_eq!(untried, [""; 0]);
}
