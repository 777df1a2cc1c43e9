//! What must hold after any commands at all.

use fastrand::Rng;
use serde_json::Value;

use crate::command::Nature;
use crate::command::testing::random::storage_command;
use crate::command::testing::{sample, workshop};
use crate::command::{run, specs};
use crate::model::{Extent, Volume};
use crate::session::Session;

fn answer(session: &Session, command: &str) -> Value {
    serde_json::to_value(run(&mut session.clone(), command)).unwrap()
}

fn all_online(session: &Session) -> Session {
    let mut online = session.clone();
    for volume in session.shared.sysplex.volumes.iter() {
        assert!(run(&mut online, &format!("VARY {} ONLINE", volume.volser)).ok);
    }
    online
}

/// Holds the extents themselves, DSLIST, LISTDSI and LSPACE against one another.
fn check_volume(session: &Session, volume: &Volume) {
    let volser = volume.volser;
    let own: Vec<Extent> = volume.layout().unwrap().extents().collect();
    let datasets = session
        .shared
        .sysplex
        .catalog
        .entries()
        .iter()
        .flat_map(|entry| &entry.datasets);
    let pieces = datasets
        .filter(|dataset| dataset.is_on(volser))
        .flat_map(|dataset| dataset.pieces_on(Some(volser)));
    let mut extents: Vec<Extent> = pieces
        .filter_map(|piece| piece.extent())
        .chain(own.clone())
        .collect();
    extents.sort();
    assert!(
        extents
            .windows(2)
            .all(|pair| pair[0].end() <= pair[1].start),
        "{volser}: {extents:?}"
    );
    assert!(
        extents.last().unwrap().end() <= volume.tracks().unwrap().0,
        "{volser}: {extents:?}"
    );

    let number = |value: &Value| {
        value
            .as_u64()
            .or_else(|| value.as_str()?.parse().ok())
            .unwrap()
    };
    let mut used: u64 = own.iter().map(|extent| u64::from(extent.tracks.0)).sum();
    for row in answer(session, &format!("DSLIST VOLUME({volser})"))["rows"]
        .as_array()
        .unwrap()
    {
        used += row["tracks"]
            .as_u64()
            .unwrap_or_else(|| panic!("{row} has no size"));
        let vars = &answer(
            session,
            &format!(
                "LISTDSI '{}' VOLUME({volser})",
                row["name"].as_str().unwrap()
            ),
        )["vars"];
        let in_units = match vars["SYSUNITS"].as_str().unwrap() {
            "TRACK" => number(&row["tracks"]),
            "CYLINDER" => number(&row["tracks"]).div_ceil(15),
            "BLOCK" => number(&row["tracks"]) * number(&vars["SYSBLKSTRK"]),
            _ => continue,
        };
        assert_eq!(
            (number(&vars["SYSALLOC"]), number(&vars["SYSEXTENTS"])),
            (in_units, number(&row["extents"])),
            "{row}"
        );
    }
    let fields = &answer(session, &format!("LSPACE {volser} EXPDATA"))["fields"];
    let free = 15 * number(&fields["LSPDTCYL"]) + number(&fields["LSPDTTRK"]);
    assert_eq!(used + free, number(&fields["LSPDTRKS"]), "{volser}");
}

#[test]
fn space_adds_up_after_any_commands() {
    let start = workshop();
    for seed in 0..10 {
        let (mut rng, mut session) = (Rng::with_seed(seed), start.clone());
        for step in 1..=150 {
            let command = storage_command(&mut rng, &session);
            let reply = run(&mut session, &command);
            assert!(!reply.syntax_error, "{command}: {:?}", reply.messages);
            if step % 50 == 0 {
                let online = all_online(&session);
                let mapped = online
                    .shared
                    .sysplex
                    .volumes
                    .iter()
                    .filter(|volume| volume.layout().is_some());
                mapped.for_each(|volume| check_volume(&online, volume));
            }
        }
        assert!(
            session.history.staged_changes() > 30,
            "seed {seed} changed too little to prove anything"
        );
    }
}

#[test]
fn a_mangled_command_gets_a_reply_and_a_refused_one_changes_nothing() {
    const SPLINTERS: &[&str] = &[
        "(",
        ")",
        "'",
        "\"",
        ",",
        "=",
        " ",
        ".",
        "*",
        "&",
        "-",
        "é",
        "\0",
        "()",
        "(0)",
        "(+1)",
        "(-32768)",
        "(+32767)",
        "0",
        "4294967295",
        "16777215",
        "99999999999999999999",
    ];
    let (start, mut rng) = (sample(), Rng::with_seed(1));
    let harmless: Vec<_> = specs()
        .filter(|spec| spec.nature != Nature::WritesFiles && !spec.example.is_empty())
        .collect();
    for round in 0..2500 {
        let spec = harmless[rng.usize(..harmless.len())];
        let mut line: Vec<char> = if round % 3 == 0 {
            storage_command(&mut rng, &start)
        } else {
            spec.example.to_owned()
        }
        .chars()
        .collect();
        for _ in 0..rng.usize(1..4) {
            let (at, splinter) = (
                rng.usize(..=line.len()),
                SPLINTERS[rng.usize(..SPLINTERS.len())],
            );
            match (rng.u8(..3), rng.choice(spec.operands)) {
                (0, Some(operand)) => {
                    line.extend(format!(" {}({splinter})", operand.name()).chars())
                }
                (1, _) => drop(line.splice(at..at, splinter.chars())),
                _ => drop(line.drain(at..line.len().min(at + rng.usize(1..6)))),
            }
        }
        let (line, mut session) = (String::from_iter(line), start.clone());
        let reply = run(&mut session, &line);
        reply.layout(80);
        assert!(
            reply.ok || session.shared.sysplex == start.shared.sysplex,
            "{line}"
        );
        assert!(!reply.syntax_error || !reply.messages.is_empty(), "{line}");
    }
}
