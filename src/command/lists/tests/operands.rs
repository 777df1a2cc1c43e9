//! No operand of a list is without effect.

use super::fixture::session;
use crate::command::lists::COMMANDS;
use crate::command::{Call, Kind, Operand, find_spec, run};

/// Each command line stands beside one that gives an operand more, or another value for one.
const CASES: &[(&str, &str)] = &[
    ("DSLIST", "DSLIST MEMBER(M1)"),
    ("USAGE", "USAGE A"),
    ("USAGE", "USAGE VOLUME(TWO)"),
    ("USAGE", "USAGE BY(DSORG)"),
    ("USAGE", "USAGE DEPTH(2)"),
    ("SRCHFOR A", "SRCHFOR E"),
    ("SRCHFOR L", "SRCHFOR L 'LIB'"),
    ("MEMBER M1", "MEMBER MA"),
    ("MEMBER *", "MEMBER * 'G'"),
    ("HEALTH", "HEALTH GROUPED"),
    ("GLOSSARY", "GLOSSARY GDG"),
    ("DSLIST", "DSLIST A"),
    ("DSLIST A", "DSLIST A VOLUME(TWO)"),
    ("DSLIST G.DAY", "DSLIST G.DAY EXACT"),
    ("INFO 'A.IPL'", "INFO 'A.SPLIT'"),
    ("INFO 'LIB.OPEN'", "INFO 'LIB.OPEN' VOLUME(SPARE)"),
    ("INFO 'LIB.OPEN'", "INFO 'LIB.OPEN' SHORT"),
    ("MEMBERS 'LIB.OPEN'", "MEMBERS 'LIB.OPEN(M1)'"),
    ("MEMBERS 'LIB.OPEN'", "MEMBERS 'LIB.OPEN' M1"),
    ("MEMBERS 'LIB.OPEN'", "MEMBERS 'LIB.OPEN' VOLUME(SPARE)"),
    ("BROWSE 'LIB.OPEN'", "BROWSE 'LIB.OPEN(M1)'"),
    ("BROWSE 'LIB.OPEN'", "BROWSE 'LIB.OPEN' VOLUME(SPARE)"),
    ("RELATIVES 'LIB.OPEN'", "RELATIVES 'K.BASE'"),
    ("RELATIVES 'LIB.OPEN'", "RELATIVES 'LIB.OPEN' VOLUME(SPARE)"),
    ("WHERE 'G.DAY(0)'", "WHERE 'G.DAY(-1)'"),
    ("VOLUMES", "VOLUMES R*"),
    ("VOLUMES", "VOLUMES GROUP(SG)"),
    ("VOLUMES GROUP(SG)", "VOLUMES *1 GROUP(SG)"),
    ("VTOC RES", "VTOC TWO"),
    ("MAP RES", "MAP TWO"),
    ("DDLIST", "DDLIST L*"),
    ("DDLIST", "DDLIST JOB(NIGHT)"),
    ("DDLIST", "DDLIST RECORDS"),
    ("DDLIST RECORDS", "DDLIST L* RECORDS"),
    ("DDLIST RECORDS", "DDLIST RECORDS JOB(NIGHT)"),
    ("HOLDERS 'G.DAY(0)'", "HOLDERS 'G.DAY(-1)'"),
    ("HOLDERS 'LIB.OPEN'", "HOLDERS 'LIB.OPEN' VOLUME(SPARE)"),
    ("WHICH M1", "WHICH MA"),
    ("WHICH M1", "WHICH M1 OTHER"),
    ("WHICH M1", "WHICH M1 JOB(NIGHT)"),
    ("DUPLICATES", "DUPLICATES OTHER"),
    ("DUPLICATES", "DUPLICATES JOB(NIGHT)"),
    ("SEARCH", "SEARCH lib"),
];

/// The rows or the fields that a command gives. An echo of an operand in a message is no effect.
fn answer(line: &str) -> [serde_json::Value; 2] {
    let reply = run(&mut session(), line);
    assert!(reply.ok, "{line}: {:?}", reply.messages);
    let json = serde_json::to_value(reply).unwrap();
    [json["rows"].clone(), json["fields"].clone()]
}

/// The operands that the second line gives otherwise than the first.
fn differing_operands(first: &str, second: &str) -> Vec<&'static Operand> {
    let parse = |line| Call::parse(line).unwrap();
    let before = parse(first);
    let mut operands = Vec::new();
    for given in parse(second).operands() {
        if !before.operands().contains(given) {
            operands.push(given.operand);
        }
    }
    operands
}

#[test]
fn every_operand_of_every_list_changes_the_answer() {
    let mut tried = Vec::new();
    for &(first, second) in CASES {
        assert_ne!(answer(first), answer(second), "{second}");
        let [operand] = differing_operands(first, second)[..] else {
            panic!("{second} must differ from {first} in one operand");
        };
        tried.push((find_spec(second).unwrap().title(), operand.word));
    }
    for spec in COMMANDS {
        // WHERE, SORT and LIMIT are tried on every list by a test of their own.
        for operand in spec.operands.iter().filter(|operand| !operand.refines) {
            let wanted = (spec.title(), operand.word);
            assert!(tried.contains(&wanted), "no case tries {wanted:?}");
        }
    }
}

#[test]
fn a_member_in_a_name_is_used_or_else_help_and_the_reply_say_that_it_is_ignored() {
    for spec in COMMANDS {
        let mut operands = spec.operands.iter();
        let Some(name) = operands
            .next()
            .filter(|operand| operand.kind == Kind::TsoName)
        else {
            continue;
        };
        let whole = format!("{} 'LIB.OPEN'", spec.title());
        let member = format!("{} 'LIB.OPEN(M1)'", spec.title());
        let is_ignored = answer(&whole) == answer(&member);
        assert_eq!(name.help.contains("ignored"), is_ignored, "{member}");
        let messages = run(&mut session(), &member).messages.join(" ");
        assert_eq!(messages.contains("Member ignored"), is_ignored, "{member}");
    }
}

#[test]
fn a_member_in_the_name_and_a_pattern_exclude_each_other() {
    let reply = run(&mut session(), "MEMBERS 'LIB.OPEN(M1)' MA");
    assert!(reply.syntax_error);
    assert!(reply.messages[0].contains("already picks member M1"));
}
