//! No operand that is accepted is without effect, unless its help says so. The lists have a test of
//! their own, which compares only their rows.

use serde_json::Value;

use crate::command::cics::tests::shop;
use crate::command::testing::{last_reply, workshop};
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

/// Commands, with `;` between them. The last must end differently for each of the operands.
type Trial = (&'static str, &'static [&'static str]);

#[rustfmt::skip]
const IN_THE_WORKSHOP: &[Trial] = &[
    ("ALLOCATE", &["FILE(A)", "DATASET(NOTES)", "DUMMY", "SYSOUT", "PATH(/u/ann/a)"]),
    ("ALLOCATE FILE(A) DUMMY", &["JOB(NIGHT)"]),
    ("ALLOCATE DATASET(NOTES)", &[
        "SHR", "MOD", "NEW", "DELETE", "CATALOG", "UNCATALOG", "UNALLOCATE",
    ]),
    ("ALLOCATE FILE(SYSIN) DUMMY", &["REUSE"]),
    ("ALLOCATE DATASET(X) NEW", &[
        "KEEP", "VOLUME(WORK01)", "UNIT(3380)", "LIKE(NOTES)", "SPACE(9)", "DIR(2)", "DSORG(DA)",
        "DSNTYPE(LARGE)", "RECFM(F)", "LRECL(80)", "BLKSIZE(800)", "KEYLEN(4)", "EXPDT(2030001)",
        "RETPD(9)", "STORCLAS(SCWORK)", "DATACLAS(DC)", "EATTR(OPT)",
    ]),
    ("ALLOCATE DATASET(X) NEW SPACE(2)", &["CYLINDERS", "BLOCK(800)"]),
    ("ALLOCATE DATASET(X) NEW SPACE(2) BLKSIZE(800)", &["TRACKS"]),
    ("ALLOCATE DATASET(X) NEW STORCLAS(SCWORK)", &["MGMTCLAS(MC)", "MAXVOL(3)"]),
    ("FREE", &["FILE(SYSIN)", "DATASET('SHOP.SPANS')", "ALL"]),
    ("FREE FILE(OUT)", &["JOB(NIGHT)"]),
    ("ALLOCATE FILE(A) DATASET(NOTES) DELETE; FREE FILE(A)", &["KEEP", "UNCATALOG"]),
    ("FREE FILE(STRAY)", &["DELETE", "CATALOG"]),
    ("DELETE NOTES", &[
        "NOSCRATCH", "CLUSTER", "AIX", "PATH", "GDG", "ALIAS", "USERCATALOG", "PAGESPACE",
    ]),
    ("DELETE 'TILL.STOCK'", &["NONVSAM"]),
    ("DELETE 'SHOP.STRAY'", &["VOLUME(WORK02)"]),
    ("DELETE 'SHOP.BLOCKED'", &["PURGE"]),
    ("DELETE 'SHOP.WEEK'", &["FORCE"]),
    ("RENAME 'SHOP.STRAY' X", &["VOLUME(WORK02)"]),
    ("EXTEND 'SHOP.ORDERS'", &["VOLUME(WORK02)"]),
    ("FILL 'SHOP.ORDERS'", &["TEXT(A)", "TIMES(2)", "APPEND"]),
    ("FILL 'SHOP.FORMS(A)' TEXT(A); FILL 'SHOP.ORDERS'", &["FROM('SHOP.FORMS(A)')"]),
    ("HMIGRATE NOTES", &["ML2"]),
    ("VARY WORK02", &["ONLINE", "OFFLINE"]),
    ("LISTDSI 'SHOP.STRAY'", &["VOLUME(WORK02)", "PREALLOC"]),
    ("LISTDSI SYSLIB", &["FILE"]),
    ("LISTDSI 'SHOP.SOURCE'", &["DIRECTORY", "SMSINFO"]),
    ("LISTDSI 'SHOP.SOURCE' DIRECTORY", &["NORACF"]),
    ("LISTDSI 'SHOP.FAR'", &["RECALL", "NORECALL"]),
    ("LISTDSI 'SHOP.SPANS'", &["MULTIVOL"]),
    ("LISTA", &["STEM(DD.)", "JOB(NIGHT)"]),
    ("CATALOG RECAT ANN.NOTES", &["VOLUMES(A)", "VOLLIST(00013010200FC140404040400000)"]),
    ("CATALOG RECAT SHOP.REEL VOLUMES(TAPE01)", &[
        "DEVICE(3590)", "SEQUENCE(2)", "DSCBTTR(000101)",
    ]),
    ("LSPACE", &["UCB(0101)"]),
    ("LSPACE WORK01", &["MSG", "EXPMSG", "DATA", "EXPDATA", "F4DSCB", "MF(L,A)"]),
    ("LSPACE WORK01 DATA", &["DATATYPE(VTOC)"]),
    ("LOGON BOB; LSPACE WORK01", &["SMF(YES)"]),
    ("LOGON BOB", &["SYSTEM(WEST)"]),
    ("CONTROL", &["MSG", "NOMSG"]),
];

#[rustfmt::skip]
const IN_THE_CICS_SHOP: &[Trial] = &[
    ("INQUIRE DSNAME", &["DSNAME(SHOP.TILL)", "REGION(WEST)", "START", "NEXT", "END"]),
    ("INQUIRE DSNAME(SHOP.ORDERS)", &[
        "LIST", "ACCESSMETHOD", "AVAILABILITY", "BACKUPTYPE", "BASEDSNAME", "FILECOUNT",
        "FWDRECOVLOG", "FWDRECOVLSN", "LOGREPSTATUS", "LOSTLOCKS", "OBJECT", "QUIESCESTATE",
        "RECOVSTATUS", "RETLOCKS", "VALIDITY",
    ]),
    ("INQUIRE DSNAME(*)", &["FILECOUNT(2)", "VALIDITY(VALID)", "BASEDSNAME(SHOP.ORDERS)"]),
    ("INQUIRE FILE", &["FILE(TILL)", "DSNAME(SHOP.TILL)", "REGION(WEST)"]),
    ("INQUIRE UOWDSNFAIL", &["REGION(WEST)"]),
    ("INQUIRE UOWDSNFAIL REGION(WEST)", &["DSNAME(SHOP.ORDERS)"]),
    ("EXPLAIN SHOP.ORDERS", &["REGION(NORLS)"]),
    ("EXPLAIN", &["FILE(TILL)"]),
    ("SET DSNAME(SHOP.TILL) QUIESCED", &["DSNAME(SHOP.ORDERS)"]),
    ("SET DSNAME(SHOP.ORDERS)", &[
        "UNAVAILABLE", "QUIESCED", "IMMQUIESCED", "AVAILABILITY(UNAVAILABLE)",
        "QUIESCESTATE(QUIESCED)", "QUIESCESTATE(IMMQUIESCED)",
    ]),
    ("SET DSNAME(SHOP.ORDERS) UNAVAILABLE", &["REGION(WEST)"]),
    ("SET DSNAME(SHOP.ORDERS) QUIESCED", &["NOWAIT", "BUSY(NOWAIT)"]),
    ("SET DSNAME(SHOP.ORDERS) UNAVAILABLE QUIESCED; SET DSNAME(SHOP.ORDERS)", &[
        "AVAILABLE", "UNQUIESCED", "AVAILABILITY(AVAILABLE)", "QUIESCESTATE(UNQUIESCED)",
    ]),
    ("SET DSNAME(SHOP.STOCK) REGION(WEST)", &[
        "BACKOUT", "COMMIT", "FORCE", "UOWACTION(BACKOUT)", "UOWACTION(COMMIT)", "UOWACTION(FORCE)",
    ]),
    ("FAULT SHUNT DSNAME(SHOP.ORDERS); SET DSNAME(SHOP.ORDERS)", &[
        "RETRY", "RESETLOCKS", "ACTION(RETRY)", "ACTION(RESETLOCKS)",
    ]),
    ("SET DSNAME(SHOP.BROKEN)", &["RECOVERED", "ACTION(RECOVERED)"]),
    ("SET FILE(TILL) DISABLED DSNAME(SHOP.PLAIN); SET DSNAME(SHOP.TILL)", &[
        "REMOVE", "ACTION(REMOVE)",
    ]),
    ("SET FILE(TILL) DISABLED", &[
        "FILE(SAFE)", "DSNAME(SHOP.PLAIN)", "RLS", "OLD", "NOREAD", "NOUPDATE", "NOADD", "NOBROWSE",
        "NODELETE", "READ(NO)", "TABLE(USERTABLE)", "RECOVERY(NONE)", "FWDRECOVLOG(9)",
        "BACKUPTYPE(STATIC)", "RLSACCESS(RLS)", "DISPOSITION(OLD)",
    ]),
    ("SET FILE(TILL) DISABLED RLS OLD NOREAD NOUPDATE NOADD NOBROWSE NODELETE; SET FILE(TILL)", &[
        "ENABLED", "NOTRLS", "SHARE", "READ", "UPDATE", "ADD", "BROWSE", "DELETE",
        "ENABLESTATUS(ENABLED)", "RLSACCESS(NOTRLS)", "DISPOSITION(SHARE)",
    ]),
    ("SET FILE(TILL)", &["OPEN", "OPENSTATUS(OPEN)", "DISABLED", "ENABLESTATUS(DISABLED)"]),
    ("SET FILE(ORDERS)", &["CLOSED", "OPENSTATUS(CLOSED)", "FORCECLOSE", "FORCE"]),
    ("SET FILE(ORDERS) CLOSED", &["REGION(WEST)"]),
    ("SET FILE(SAFE) DISABLED; DISCARD FILE(TILL)", &["FILE(SAFE)"]),
    ("SET FILE(SAFE) DISABLED REGION(NORLS); DISCARD FILE(SAFE)", &["REGION(NORLS)"]),
    ("COLDSTART", &["REGION(WEST)"]),
    ("FAULTS", &["VOLUME(OWN1)", "CATALOG", "DYNALLOC", "DOWN(HSM)"]),
    ("FAULTS DSNAME(SHOP.ORDERS)", &["OPEN", "LOSTLOCKS", "SHUNT"]),
    ("FAULTS DYNALLOC", &["AFTER(2)"]),
    ("FAULTS SHUNT DSNAME(SHOP.ORDERS)", &[
        "DSNAME(SHOP.TILL)", "REGION(WEST)", "CAUSE(CACHE)", "REASON(INDOUBT)", "UOW(B2)",
    ]),
    ("FAULTS CATALOG; FAULTS", &["CLEAR"]),
    ("ADVANCE", &["DAYS(1)", "HOURS(1)", "MINUTES(1)", "SECONDS(1)"]),
];

/// The effect of its operands is in a file, at which its own tests look.
const WRITES_A_FILE: &str = "RECORD";

#[derive(PartialEq)]
struct Outcome {
    /// Without the command, which differs anyway.
    reply: Value,
    sysplex: Sysplex,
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
    let mut trials = IN_THE_WORKSHOP.iter().chain(IN_THE_CICS_SHOP);
    trials.any(|(commands, additions)| {
        let mut names = additions
            .iter()
            .flat_map(|addition| addition.split('(').next());
        last_command(commands).starts_with(&spec.title())
            && names.any(|name| name == operand.name())
    })
}

#[test]
fn each_operand_that_is_tried_has_an_effect() {
    let mut idle = Vec::new();
    for (start, trials) in [(workshop(), IN_THE_WORKSHOP), (shop(), IN_THE_CICS_SHOP)] {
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
