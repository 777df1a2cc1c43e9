//! What holds after any sequence of commands.

use fastrand::Rng;

use crate::command::cics::tests::shop;
use crate::command::testing::random::storage_command;
use crate::command::testing::sample;
use crate::command::{self};
use crate::description::tests::assert_loads_back;
use crate::load::{Sources, load_through};
use crate::operands::quote;
use crate::session::Session;

/// `<file>`, `<name>` and `<other>` become a file and two data set names of a region, and `<volume>` a volser.
const TEMPLATES: &[&str] = &[
    "SET FILE(<file>) OPEN <region>",
    "SET FILE(<file>) OPEN <region>",
    "SET FILE(<file>) CLOSED <region>",
    "SET FILE(<file>) CLOSED DISABLED DSNAME(<other>) <region>",
    "SET FILE(<file>) CLOSED DISABLED NOTRLS NOUPDATE OLD <region>",
    "SET FILE(<file>) RECOVERY(ALL) FWDRECOVLOG(9) ENABLED <region>",
    "DISCARD FILE(<file>) <region>",
    "SET DSNAME(<name>) QUIESCED <region>",
    "SET DSNAME(<name>) QUIESCED NOWAIT <region>",
    "SET DSNAME(<name>) UNQUIESCED AVAILABLE <region>",
    "SET DSNAME(<name>) UNAVAILABLE <region>",
    "SET DSNAME(<name>) RETRY BACKOUT <region>",
    "SET DSNAME(<name>) REMOVE <region>",
    "COLDSTART <region>",
    "DELETE '<name>' PURGE",
    "HMIGRATE '<name>'",
    "FAULT SHUNT DSNAME(<name>) <region>",
    "FAULT SHUNT DSNAME(<name>) REASON(INDOUBT) <region>",
    "FAULT LOSTLOCKS DSNAME(<name>)",
    "FAULT OPEN DSNAME(<name>)",
    "FAULT VOLUME(<volume>) TIMEOUT",
    "FAULT CATALOG FULL",
    "FAULT DOWN(SMSVSAM)",
    "FAULT CLEAR",
    "ADVANCE HOURS(7)",
    "UNDO",
    "REDO",
];

fn any_command(rng: &mut Rng, session: &Session) -> String {
    if rng.u8(..3) == 0 {
        return storage_command(rng, session);
    }
    let sysplex = session.sysplex();
    let region = sysplex
        .regions
        .nth(rng.usize(..sysplex.regions.len()))
        .unwrap();
    let mut name = || {
        region
            .blocks
            .nth(rng.usize(..=region.blocks.len()))
            .map_or("NO.SUCH", |it| it.dsname.as_str())
    };
    let (name, other) = (name(), name());
    let file = region
        .files
        .nth(rng.usize(..=region.files.len()))
        .map_or("*", |file| file.name.as_str());
    let volume = sysplex
        .volumes
        .nth(rng.usize(..sysplex.volumes.len()))
        .unwrap()
        .volser;
    let filled = TEMPLATES[rng.usize(..TEMPLATES.len())]
        .replace("<file>", file)
        .replace("<name>", name);
    let filled = filled
        .replace("<other>", other)
        .replace("<volume>", volume.as_str());
    filled.replace("<region>", &format!("REGION({})", region.applid))
}

/// A session after 60 random commands, none of which changes anything by failing.
fn shaken(start: &Session, seed: u64) -> Session {
    let (mut rng, mut session) = (Rng::with_seed(seed), start.clone());
    for _ in 0..60 {
        let (command, before) = (
            any_command(&mut rng, &session),
            session.shared.sysplex.clone(),
        );
        let reply = command::run(&mut session, &command);
        assert!(
            reply.ok || session.shared.sysplex == before,
            "seed {seed}: {command}"
        );
    }
    session
}

fn answers(session: &Session) -> Vec<serde_json::Value> {
    let volumes = session
        .shared
        .sysplex
        .volumes
        .iter()
        .map(|volume| format!("DSLIST VOLUME({})", volume.volser));
    let jobs = session
        .shared
        .sysplex
        .jobs
        .iter()
        .map(|job| format!("DDLIST JOB({})", job.name));
    let lists = [
        "DSLIST **",
        "VOLUMES",
        "I DSN REGION(*)",
        "I FILE REGION(*)",
        "I UOWD REGION(*)",
        "FAULT",
        "HEALTH",
    ];
    let commands = lists
        .map(String::from)
        .into_iter()
        .chain(volumes)
        .chain(jobs);
    commands
        .map(|list| {
            serde_json::to_value(command::look_at_line(session, &list, &Default::default()))
                .unwrap()
        })
        .collect()
}

#[test]
fn any_sequence_undone_gives_the_start_and_redone_the_end() {
    for (start, seeds) in [(shop(), 0..40), (sample(), 40..42)] {
        let at_first = answers(&start);
        for seed in seeds {
            let mut session = shaken(&start, seed);
            let (end, changes) = (
                session.shared.sysplex.clone(),
                session.history.staged_changes(),
            );
            assert!(
                changes > 3,
                "seed {seed} changes too little to prove anything"
            );
            while command::run(&mut session, "UNDO").ok {}
            assert!(
                session.shared.sysplex == start.shared.sysplex && answers(&session) == at_first,
                "seed {seed}"
            );
            (0..changes).for_each(|_| assert!(command::run(&mut session, "REDO").ok));
            assert!(session.shared.sysplex == end, "seed {seed}");
        }
    }
}

#[test]
fn any_state_is_written_as_it_is() {
    let start = shop();
    for seed in 0..40 {
        println!("seed {seed}");
        assert_loads_back(&shaken(&start, seed).shared.sysplex);
    }
}

#[test]
fn a_snapshot_of_any_state_loads_to_the_same_answers() {
    for (start, seeds) in [(shop(), 100..108), (sample(), 108..110)] {
        for seed in seeds {
            let (home, mut session) = (tempfile::tempdir().unwrap(), shaken(&start, seed));
            command::run(&mut session, "LOGON AUDITOR");
            assert!(
                command::run(
                    &mut session,
                    &format!("SNAPSHOT {}", quote(home.path().to_str().unwrap()))
                )
                .ok
            );
            let sources = Sources {
                paths: vec![home.path().to_owned()],
                ..Sources::default()
            };
            let again = Session::new(
                load_through(None, &sources, &Default::default())
                    .unwrap()
                    .sysplex,
            );
            assert_eq!(again.logon.user, session.logon.user);
            for (after, before) in answers(&again).iter().zip(&answers(&session)) {
                assert_eq!(after, before, "seed {seed}");
            }
        }
    }
}
