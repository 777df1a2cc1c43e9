//! No operand that is accepted is without effect, unless its help says so.

use serde_json::Value;

use crate::command::testing::{last_reply, workshop};
use crate::command::{Operand, Spec, logon, services, storage};
use crate::model::Sysplex;

/// Words by which an operand's help says that giving it changes nothing.
const ADMISSIONS: &[&str] = &["no effect", "The default"];

/// Commands, with `;` between them. The last must end differently for each of the operands.
#[rustfmt::skip]
const TRIALS: &[(&str, &[&str])] = &[
    ("ALLOCATE", &["FILE(A)", "DATASET(NOTES)", "DUMMY", "SYSOUT", "PATH(/u/ann/a)"]),
    ("ALLOCATE FILE(A) DUMMY", &["JOB(NIGHT)"]),
    ("ALLOCATE DATASET(NOTES)", &["SHR", "MOD", "NEW", "DELETE", "CATALOG", "UNCATALOG", "UNALLOCATE"]),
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
    ("DELETE NOTES", &["NOSCRATCH", "CLUSTER", "AIX", "PATH", "GDG", "ALIAS", "USERCATALOG", "PAGESPACE"]),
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
    ("CATALOG RECAT SHOP.REEL VOLUMES(TAPE01)", &["DEVICE(3590)", "SEQUENCE(2)", "DSCBTTR(000101)"]),
    ("LSPACE", &["UCB(0101)"]),
    ("LSPACE WORK01", &["MSG", "EXPMSG", "DATA", "EXPDATA", "F4DSCB", "MF(L,A)"]),
    ("LSPACE WORK01 DATA", &["DATATYPE(VTOC)"]),
    ("LOGON BOB; LSPACE WORK01", &["SMF(YES)"]),
    ("LOGON BOB", &["SYSTEM(WEST)"]),
    ("CONTROL", &["MSG", "NOMSG"]),
];

#[derive(PartialEq)]
struct Outcome {
    /// Without the command, which differs anyway.
    reply: Value,
    sysplex: Sysplex,
    is_accepted: bool,
}

fn outcome(commands: &str) -> Outcome {
    let mut session = workshop();
    let reply = last_reply(&mut session, commands.split(';')).unwrap();
    let mut json = serde_json::to_value(&reply).unwrap();
    json["command"].take();
    Outcome {
        reply: json,
        sysplex: session.sysplex().clone(),
        is_accepted: !reply.syntax_error,
    }
}

fn is_tried(spec: &Spec, operand: &Operand) -> bool {
    TRIALS.iter().any(|(commands, additions)| {
        let last = commands.rsplit(';').next().unwrap().trim();
        let mut names = additions
            .iter()
            .flat_map(|addition| addition.split('(').next());
        last.starts_with(&spec.title()) && names.any(|name| name == operand.name())
    })
}

#[test]
fn each_operand_that_is_tried_has_an_effect() {
    let mut without_effect = Vec::new();
    for (commands, additions) in TRIALS {
        let without = outcome(commands);
        for addition in *additions {
            let with = outcome(&format!("{commands} {addition}"));
            if with == without || !with.is_accepted {
                without_effect.push(format!("{commands} {addition}"));
            }
        }
    }
    assert_eq!(without_effect, [""; 0]);
}

#[test]
fn each_keyword_is_tried_or_its_help_admits_that_it_changes_nothing() {
    let mut untried = Vec::new();
    let folders = [storage::COMMANDS, services::COMMANDS, logon::COMMANDS];
    for spec in folders.into_iter().flatten() {
        for operand in spec.keywords() {
            let admits = ADMISSIONS.iter().any(|words| operand.help.contains(words));
            if !admits && !is_tried(spec, operand) {
                untried.push(format!("{} {}", spec.title(), operand.name()));
            }
        }
    }
    assert_eq!(untried, [""; 0]);
}
