//! Random commands for property tests.

use crate::session::Session;
use fastrand::Rng;

/// Commands in which each word in angle brackets is yet to be chosen.
const TEMPLATES: &[&str] = &[
    "ALLOCATE FILE(<dd>) DATASET('<new>') NEW <space> VOLUME(<volume>) <shape> <disposition> REUSE",
    "ALLOCATE DATASET('<new>') NEW <space> VOLUME(<volume> <volume>) <shape>",
    "ALLOCATE DATASET('<new>') NEW <space> <shape> STORCLAS(SCWORK) MAXVOL(3)",
    "ALLOCATE FILE(<dd>) DATASET('<name>(+1)') <space> REUSE",
    "ALLOCATE FILE(<dd>) DATASET('<new>') LIKE('<name>') REUSE",
    "ALLOCATE FILE(<dd>) NEW <space> VOLUME(<volume>)",
    "ALLOCATE FILE(<dd>) DATASET('<name>') OLD <disposition> REUSE",
    "ALLOCATE FILE(<dd>) DATASET('<name>' '<name>') SHR REUSE",
    "FREE FILE(<dd>) <disposition>",
    "FREE ALL",
    "DELETE '<name>' PURGE FORCE",
    "DELETE '<name>' NOSCRATCH",
    "DELETE '<name>' VOLUME(<volume>)",
    "RENAME '<name>' '<new>'",
    "RENAME '<name>' '<new>' VOLUME(<volume>)",
    "EXTEND '<name>'",
    "EXTEND '<name>'",
    "EXTEND '<name>' VOLUME(<volume>)",
    "HMIGRATE '<name>' <level>",
    "HRECALL '<name>'",
    "DEFRAG <volume>",
    "VARY <volume> <status>",
    "CATALOG RECAT <name> VOLUMES(<volume>)",
    "CATALOG RECAT <name> VOLUMES(<volume> <volume>) DSCBTTR(000103)",
    "CATALOG CAT <name> VOLUMES(<volume>)",
    "CATALOG UNCAT <name>",
    "LISTDSI '<name>' DIRECTORY SMSINFO RECALL PREALLOC",
];

/// A storage change or a service with side effects, on names and volumes that the sysplex has. Many will be refused.
pub fn storage_command(rng: &mut Rng, session: &Session) -> String {
    let mut parts = TEMPLATES[rng.usize(..TEMPLATES.len())].split('<');
    let start = parts.next().unwrap().to_owned();
    parts
        .map(|part| part.split_once('>').unwrap())
        .fold(start, |command, (blank, rest)| {
            command + &fill(blank, rng, session) + rest
        })
}

fn fill(blank: &str, rng: &mut Rng, session: &Session) -> String {
    let (entries, volumes) = (
        session.shared.sysplex.catalog.entries(),
        &session.shared.sysplex.volumes,
    );
    let choices: &[&str] = match blank {
        "name" => {
            return entries
                .nth(rng.usize(..entries.len().max(1)))
                .map_or("A".into(), |it| it.name.to_string());
        }
        "volume" => {
            return volumes
                .nth(rng.usize(..volumes.len()))
                .unwrap()
                .volser
                .to_string();
        }
        "new" => return format!("MADE.N{}", rng.u8(..20)),
        "dd" => return format!("DD{}", rng.u8(..3)),
        "space" if rng.bool() => return format!("SPACE({},{}) TRACKS", rng.u8(..90), rng.u8(..40)),
        "space" => return format!("SPACE({},{}) CYLINDERS", rng.u8(1..14), rng.u8(..4)),
        "shape" => &[
            "",
            "RECFM(F B) LRECL(80)",
            "DIR(5)",
            "DSNTYPE(LIBRARY)",
            "DSNTYPE(EXTENDED) EATTR(OPT)",
            "DSORG(PSU)",
        ],
        "disposition" => &["", "", "KEEP", "DELETE", "CATALOG", "UNCATALOG"],
        "level" => &["", "ML2"],
        "status" => &["ONLINE", "ONLINE", "ONLINE", "OFFLINE"],
        _ => panic!("no choices for {blank}"),
    };
    choices[rng.usize(..choices.len())].to_owned()
}
