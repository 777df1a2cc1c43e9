//! What must hold after any commands at all.

use fastrand::Rng;
use serde_json::Value;

use crate::command::testing::random::storage_command;
use crate::command::testing::{answer, sample, workshop};
use crate::command::{Nature, Spec, run, specs};
use crate::model::{Extent, Piece, Volser, Volume};
use crate::session::Session;

/// Pieces of text that have a meaning to the scanner, or lie at the edge of a number's range.
#[rustfmt::skip]
const FRAGMENTS: &[&str] = &[
    "(", ")", "'", "\"", ",", "=", " ", ".", "*", "&", "-", "é", "\0", "/*", "*/",
    "()", "(0)", "(+1)", "(-32768)", "(+32767)",
    "0", "4294967295", "16777215", "99999999999999999999",
];

fn with_all_volumes_online(session: &Session) -> Session {
    let mut online = session.clone();
    for volume in session.sysplex().volumes.iter() {
        assert!(run(&mut online, &format!("VARY {} ONLINE", volume.volser)).ok);
    }
    online
}

/// A JSON number, or a variable that holds one.
fn number(value: &Value) -> u64 {
    match value {
        Value::String(digits) => digits.parse().unwrap(),
        other => other.as_u64().unwrap(),
    }
}

fn check_extents_do_not_overlap(session: &Session, volume: &Volume) {
    let volser = volume.volser;
    let mut extents: Vec<Extent> = volume.layout().unwrap().extents().collect();
    for entry in session.sysplex().catalog.entries().iter() {
        for dataset in entry
            .datasets
            .iter()
            .filter(|dataset| dataset.is_on(volser))
        {
            extents.extend(dataset.pieces_on(Some(volser)).filter_map(Piece::extent));
        }
    }
    extents.sort();
    let mut end = 0;
    for extent in &extents {
        assert!(extent.start >= end, "{volser}: {extents:?}");
        end = extent.end();
    }
    assert!(end <= volume.tracks().unwrap().0, "{volser}: {extents:?}");
}

fn check_listdsi_agrees_with_row(session: &Session, volser: Volser, row: &Value) {
    let name = row["name"].as_str().unwrap();
    let reply = answer(session, &format!("LISTDSI '{name}' VOLUME({volser})"));
    let variables = &reply["vars"];
    let tracks = number(&row["tracks"]);
    let in_units = match variables["SYSUNITS"].as_str().unwrap() {
        "TRACK" => tracks,
        "CYLINDER" => tracks.div_ceil(15),
        "BLOCK" => tracks * number(&variables["SYSBLKSTRK"]),
        _ => return,
    };
    assert_eq!(number(&variables["SYSALLOC"]), in_units, "{row}");
    let extents = number(&row["extents"]);
    assert_eq!(number(&variables["SYSEXTENTS"]), extents, "{row}");
}

/// Compares DSLIST, LISTDSI and LSPACE with one another.
fn check_space_adds_up(session: &Session, volume: &Volume) {
    let volser = volume.volser;
    let own_extents = volume.layout().unwrap().extents();
    let mut used: u64 = own_extents.map(|extent| u64::from(extent.tracks.0)).sum();
    let list = answer(session, &format!("DSLIST VOLUME({volser})"));
    for row in list["rows"].as_array().unwrap() {
        used += number(&row["tracks"]);
        check_listdsi_agrees_with_row(session, volser, row);
    }
    let fields = &answer(session, &format!("LSPACE {volser} EXPDATA"))["fields"];
    let free = 15 * number(&fields["LSPDTCYL"]) + number(&fields["LSPDTTRK"]);
    assert_eq!(used + free, number(&fields["LSPDTRKS"]), "{volser}");
}

fn check_mapped_volumes(session: &Session) {
    let online = with_all_volumes_online(session);
    for volume in online.sysplex().volumes.iter() {
        if volume.layout().is_some() {
            check_extents_do_not_overlap(&online, volume);
            check_space_adds_up(&online, volume);
        }
    }
}

#[test]
fn space_adds_up_after_any_commands() {
    let start = workshop();
    for seed in 0..10 {
        let mut rng = Rng::with_seed(seed);
        let mut session = start.clone();
        for step in 1..=150 {
            let command = storage_command(&mut rng, &session);
            let reply = run(&mut session, &command);
            assert!(!reply.syntax_error, "{command}: {:?}", reply.messages);
            if step % 50 == 0 {
                check_mapped_volumes(&session);
            }
        }
        let changes = session.history.staged_changes();
        assert!(changes > 30, "seed {seed} changes too little");
    }
}

/// Adds an operand with an odd value, puts a fragment in somewhere, or cuts something out.
fn mangle(rng: &mut Rng, spec: &Spec, line: &str) -> String {
    let characters: Vec<char> = line.chars().collect();
    let (before, after) = characters.split_at(rng.usize(..=characters.len()));
    let before = String::from_iter(before);
    let fragment = rng.choice(FRAGMENTS).unwrap();
    match (rng.u8(..3), rng.choice(spec.operands)) {
        (0, Some(operand)) => format!("{line} {}({fragment})", operand.name()),
        (1, _) => before + fragment + &String::from_iter(after),
        _ => before + &String::from_iter(after.iter().skip(rng.usize(1..6))),
    }
}

#[test]
fn a_mangled_command_gets_a_reply_and_a_refused_one_changes_nothing() {
    let start = sample();
    let mut rng = Rng::with_seed(1);
    let harmless: Vec<&Spec> = specs()
        .filter(|spec| spec.nature != Nature::WritesFiles && !spec.example.is_empty())
        .collect();
    for round in 0..2500 {
        let spec = rng.choice(&harmless).unwrap();
        let mut line = spec.example.to_owned();
        if round % 3 == 0 {
            line = storage_command(&mut rng, &start);
        }
        for _ in 0..rng.usize(1..4) {
            line = mangle(&mut rng, spec, &line);
        }
        let mut session = start.clone();
        let reply = run(&mut session, &line);
        reply.layout(80);
        assert!(reply.ok || session.sysplex() == start.sysplex(), "{line}");
        assert!(!reply.syntax_error || !reply.messages.is_empty(), "{line}");
    }
}
