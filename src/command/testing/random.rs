//! Random commands for property tests.
//!
//! In a template, each word in angle brackets is yet to be chosen.

use fastrand::Rng;

use crate::model::{Keyed, Region, SharedMap, Sysplex};
use crate::session::Session;

/// Changes to storage, and services with side effects.
const STORAGE: &[&str] = &[
    "ALLOC FILE(<dd>) DATASET('<new>') NEW <space> VOLUME(<volume>) <shape> <fate> REUSE",
    "ALLOCATE DATASET('<new>') NEW <space> VOLUME(<volume> <volume>) <shape>",
    "ALLOCATE DATASET('<new>') NEW <space> <shape> STORCLAS(SCWORK) MAXVOL(3)",
    "ALLOCATE FILE(<dd>) DATASET('<name>(+1)') <space> REUSE",
    "ALLOCATE FILE(<dd>) DATASET('<new>') LIKE('<name>') REUSE",
    "ALLOCATE FILE(<dd>) NEW <space> VOLUME(<volume>)",
    "ALLOCATE FILE(<dd>) DATASET('<name>') OLD <fate> REUSE",
    "ALLOCATE FILE(<dd>) DATASET('<name>' '<name>') SHR REUSE",
    "FREE FILE(<dd>) <fate>",
    "FREE ALL",
    "DELETE '<name>' PURGE FORCE",
    "DELETE '<name>' NOSCRATCH",
    "DELETE '<name>' VOLUME(<volume>)",
    "RENAME '<name>' '<new>'",
    "RENAME '<name>' '<new>' VOLUME(<volume>)",
    "EXTEND '<name>'",
    "EXTEND '<name>'",
    "EXTEND '<name>' VOLUME(<volume>)",
    "RELEASE '<name>'",
    "FILL '<name>' TEXT(A B) TIMES(900)",
    "FILL '<name>' TEXT(C) APPEND",
    "FILL '<name>(<dd>)' TEXT(D) TIMES(50)",
    "RENAME '<name>(<dd>)' (<dd>)",
    "HMIGRATE '<name>' <level>",
    "HRECALL '<name>'",
    "DEFRAG <volume>",
    "VARY <volume> <status>",
    "CATALOG RECAT <name> VOLUMES(<volume>)",
    "CATALOG RECAT <name> VOLUMES(<volume> <volume>) DSCBTTR(000103)",
    "CATALOG CAT <name> VOLUMES(<volume>)",
    "CATALOG UNCAT <name>",
    "LISTDSI '<name>' DIRECTORY SMSINFO RECALL PREALLOC",
    "DEFINE CLUSTER (NAME('<new>') KEYS(1 0) RECORDSIZE(9 80) TRACKS(2 1) VOLUMES(<volume>))",
    "DEFINE CLUSTER (NAME('<new>') NONINDEXED CYLINDERS(1) VOLUMES(<volume> <volume>) REUSE)",
    "DEFINE AIX (NAME('<new>') RELATE('<name>') KEYS(1 0) TRACKS(1 1) VOLUMES(<volume>))",
    "DEFINE PATH (NAME('<new>') PATHENTRY('<name>'))",
    "DEFINE GDG (NAME('<new>') LIMIT(2) SCRATCH)",
    "DEFINE ALIAS (NAME('<new>') RELATE('<name>'))",
    "ALTER '<name>' NEWNAME('<new>')",
    "ALTER '<name>' LIMIT(1)",
    "ALTER '<name>' ADDVOLUMES(<volume>)",
    "REPRO INDATASET('<name>') OUTDATASET('<name>') REPLACE",
    "BLDINDEX INDATASET('<name>') OUTDATASET('<name>')",
    "DELETE 'MADE.*'",
    "V <volume>,OFFLINE",
    "V SMS,VOL(<volume>),DISABLE,NEW",
    "C <job>",
];

/// CICS commands, faults, and moves through time.
const OTHERS: &[&str] = &[
    "SET FILE(<file>) OPEN <region>",
    "SET FILE(<file>) OPEN <region>",
    "SET FILE(<file>) CLOSED <region>",
    "SET FILE(<file>) CLOSED DISABLED DSNAME(<known>) <region>",
    "SET FILE(<file>) CLOSED DISABLED NOTRLS NOUPDATE OLD <region>",
    "SET FILE(<file>) RECOVERY(ALL) FWDRECOVLOG(9) ENABLED <region>",
    "DISCARD FILE(<file>) <region>",
    "SET DSNAME(<known>) QUIESCED <region>",
    "SET DSNAME(<known>) QUIESCED NOWAIT <region>",
    "SET DSNAME(<known>) UNQUIESCED AVAILABLE <region>",
    "SET DSNAME(<known>) UNAVAILABLE <region>",
    "SET DSNAME(<known>) RETRY BACKOUT <region>",
    "SET DSNAME(<known>) REMOVE <region>",
    "COLDSTART <region>",
    "DELETE '<known>' PURGE",
    "HMIGRATE '<known>'",
    "FAULT SHUNT DSNAME(<known>) <region>",
    "FAULT SHUNT DSNAME(<known>) REASON(INDOUBT) <region>",
    "FAULT LOSTLOCKS DSNAME(<known>)",
    "FAULT OPEN DSNAME(<known>)",
    "FAULT VOLUME(<volume>) TIMEOUT",
    "FAULT CATALOG FULL",
    "FAULT DOWN(SMSVSAM)",
    "FAULT CLEAR",
    "ADVANCE HOURS(7)",
    "UNDO",
    "REDO",
];

const SHAPES: &[&str] = &[
    "",
    "RECFM(F B) LRECL(80)",
    "RECFM(F B) LRECL(80) DIR(5)",
    "RECFM(V B) LRECL(99) DSNTYPE(LIBRARY)",
    "DSNTYPE(EXTENDED) EATTR(OPT)",
    "DSORG(PSU)",
];

/// A command on names and volumes that the sysplex has. Many will be refused.
pub fn storage_command(rng: &mut Rng, session: &Session) -> String {
    let template = one_of(rng, STORAGE);
    filled(&template, rng, session.sysplex())
}

/// The same, out of all the commands that change anything.
pub fn any_command(rng: &mut Rng, session: &Session) -> String {
    let templates = if rng.u8(..3) == 0 { STORAGE } else { OTHERS };
    let template = one_of(rng, templates);
    filled(&template, rng, session.sysplex())
}

fn filled(template: &str, rng: &mut Rng, sysplex: &Sysplex) -> String {
    let region = any_item(rng, &sysplex.regions).unwrap();
    let mut parts = template.split('<');
    let mut command = parts.next().unwrap().to_owned();
    for part in parts {
        let (blank, rest) = part.split_once('>').unwrap();
        command += &choose(blank, rng, sysplex, region);
        command += rest;
    }
    command
}

fn choose(blank: &str, rng: &mut Rng, sysplex: &Sysplex, region: &Region) -> String {
    match blank {
        "name" => any_key(rng, sysplex.catalog.entries()),
        "volume" => any_key(rng, &sysplex.volumes),
        "job" => any_key(rng, &sysplex.jobs),
        "region" => format!("REGION({})", region.applid),
        "file" if rng.u8(..10) == 0 => "*".to_owned(),
        "file" => any_key(rng, &region.files),
        "known" if rng.u8(..10) == 0 => "NO.SUCH".to_owned(),
        "known" => any_key(rng, &region.blocks),
        "new" => format!("MADE.N{}", rng.u8(..20)),
        "dd" => format!("DD{}", rng.u8(..3)),
        "space" if rng.bool() => format!("SPACE({},{}) TRACKS", rng.u8(..90), rng.u8(..40)),
        "space" => format!("SPACE({},{}) CYLINDERS", rng.u8(1..14), rng.u8(..4)),
        "shape" => one_of(rng, SHAPES),
        "fate" => one_of(rng, &["", "", "KEEP", "DELETE", "CATALOG", "UNCATALOG"]),
        "level" => one_of(rng, &["", "ML2"]),
        "status" => one_of(rng, &["ONLINE", "ONLINE", "ONLINE", "OFFLINE"]),
        _ => panic!("there are no choices for {blank}"),
    }
}

fn one_of(rng: &mut Rng, choices: &[&str]) -> String {
    rng.choice(choices).unwrap().to_string()
}

fn any_item<'a, T: Keyed>(rng: &mut Rng, map: &'a SharedMap<T>) -> Option<&'a T> {
    map.nth(rng.usize(..map.len().max(1)))
}

fn any_key<T: Keyed<Key: ToString>>(rng: &mut Rng, map: &SharedMap<T>) -> String {
    match any_item(rng, map) {
        Some(item) => item.key().to_string(),
        None => "NONE".to_owned(),
    }
}
