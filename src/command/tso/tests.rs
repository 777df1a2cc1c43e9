//! TSO's own commands, and the operands of ALLOCATE and FREE that execs use.

use crate::command::language::Dialect;
use crate::command::testing::{check, output, sample, workshop};
use crate::command::{run, specs};

#[test]
fn listalc_has_tsos_columns() {
    let expected = [
        "--DDNAME---DISP--",
        "SHOP.FORMS",
        "  SYSLIB   KEEP",
        "SHOP.SOURCE",
        "",
        "SHOP.SPANS",
        "  SPANS    KEEP",
        "NULLFILE  SYSIN",
        "SHOP.STRAY",
        "  STRAY    KEEP,DELETE",
    ];
    assert_eq!(output(&workshop(), "LISTALC STATUS"), expected);
    check(&[
        ("LISTALC JOB(NIGHT)", "output=SYS1.LINKLIB,SHOP.BUSY"),
        ("FREE F(SYSLIB SPANS STRAY); LISTALC", "output=NULLFILE"),
    ]);
}

#[test]
fn listds_has_tsos_columns_and_stars_for_what_is_not_known() {
    let expected = [
        "SHOP.FORMS",
        "--RECFM-LRECL-BLKSIZE-DSORG-CREATED---EXPIRES---SECURITY--DDNAME---DISP",
        "  FB    80    27920   PO    **        00.000    RACF      SYSLIB   KEEP",
        "--VOLUMES--",
        "  WORK01",
        "--MEMBERS--",
        "  INVOICE   ALIAS(BILL)",
        "  LABEL",
    ];
    let command = "LISTDS 'SHOP.FORMS' STATUS HISTORY MEMBERS";
    assert_eq!(output(&workshop(), command), expected);
    check(&[
        (
            "LISTDS NONE",
            "rc=8 | output=ANN.NONE,IKJ58503I DATA SET 'ANN.NONE' NOT IN CATALOG",
        ),
        (
            "LISTDS 'SHOP.GONE'",
            "rc=8 | output~IKJ58500I | messages~VTOC of WORK01",
        ),
        ("LISTDS 'SHOP.WEEK' LEVEL", "output~SHOP.WEEK.G0007V00"),
        (
            "LISTDS 'SHOP.SPANS'",
            "output~--VOLUMES--,  WORK01,  WORK02",
        ),
    ]);
}

#[test]
fn time_and_profile_are_the_sessions() {
    check(&[
        (
            "ADVANCE HOURS(5); TIME",
            "output~TIME-02:00:00 PM. | output~FEBRUARY 10,2026",
        ),
        ("PROFILE", "output~PREFIX(ANN)"),
        ("PROFILE PREFIX(SHOP); LISTDS ORDERS", "output~SHOP.ORDERS"),
        ("PROFILE NOPREFIX; LISTDS SHOP.ORDERS", "rc=0"),
    ]);
}

#[test]
fn an_attribute_list_shapes_a_new_data_set() {
    let attrib = "ATTRIB A DSORG(DA) RECFM(F) LRECL(90) BLKSIZE(90) KEYLEN(4) EXPDT(2030001)";
    check(&[
        (
            &format!("{attrib}; ALLOC DA(X) NEW USING(A); LISTDSI X"),
            "SYSDSORG=DA | SYSRECFM=F | SYSLRECL=90 | SYSBLKSIZE=90 | SYSKEYLEN=4 | SYSEXDATE=2030/001",
        ),
        (
            "ATTRIB A RETPD(1); ALLOC DA(X) NEW USING(A); LISTDSI X",
            "SYSEXDATE=2026/042",
        ),
        (
            "ATTRIB A LRECL(9); FREE ATTRLIST(A); ALLOC DA(X) NEW USING(A)",
            "ok=false",
        ),
    ]);
}

#[test]
fn comments_and_continuations_are_read_as_tso_reads_them() {
    let mut session = workshop();
    let command = "ALLOC /* input */ F(IN) -\n  DA('SHOP.+\n   ORDERS') SHR BUFNO(20) /* open";
    assert!(run(&mut session, command).ok);
    assert!(output(&session, "LISTALC").contains(&"SHOP.ORDERS".to_owned()));
}

#[test]
fn a_real_command_that_is_absent_names_the_nearest_thing() {
    check(&[
        (
            "SUBMIT JCL(A)",
            "output=IKJ56500I COMMAND SUBMIT NOT FOUND | messages~JOBS lists",
        ),
        ("ST", "messages~not simulated | messages!~did you mean"),
        (
            "/S CICS",
            "output=IEE305I S COMMAND INVALID | messages~not simulated",
        ),
        ("D XCF", "output~IEE535I | messages~D XCF is not simulated"),
        ("S CICS", "messages~S is not simulated"),
        ("EXEC MINE", "messages~EXEC is not simulated"),
        ("RESTORE", "messages~not simulated"),
        ("/E NIGHT", "messages~D A,L"),
        ("V NET,ACT", "messages~NET; that is not simulated"),
        (
            "ALTER NOTES LOCK",
            "messages~not simulated | messages!~did you mean",
        ),
        ("CEMT S PROG(X) NEW", "messages~SET PROG is not simulated"),
        ("SET MAXCC=0", "messages~carries on"),
        ("MAS", "messages~not simulated"),
        ("HELP SUBMIT", "messages~not simulated"),
        ("REPRO IDS(A) ODS(B) MERGECAT", "messages~not simulated"),
        ("LISTCTA", "messages~did you mean LISTCAT"),
    ]);
}

#[test]
fn help_has_every_command() {
    for spec in specs() {
        let lines = output(&workshop(), &format!("HELP {}", spec.title()));
        assert!(lines.contains(&"SYNTAX -".to_owned()), "{}", spec.title());
    }
}

#[test]
fn a_name_that_only_the_prefix_makes_too_long_says_so() {
    let command = "LISTDS AAAAAAAA.BBBBBBBB.CCCCCCCC.DDDDDDDD.EEEEEEE";
    check(&[(command, "error=syntax | messages~with the prefix ANN")]);
}

#[test]
fn the_examples_of_the_systems_commands_work_on_the_sample() {
    for spec in specs().filter(|spec| spec.dialect != Dialect::Zplex) {
        let reply = run(&mut sample(), spec.example);
        assert!(
            reply.ok || spec.example.is_empty(),
            "{}: {:?}",
            spec.example,
            reply.messages
        );
    }
}

#[test]
fn the_rarer_forms_of_allocate_and_free_are_taken() {
    check(&[
        (
            "ALLOC F(A) DA('SHOP.ORDERS'/SECRET) SHR; LISTALC",
            "output~SHOP.ORDERS",
        ),
        (
            "ALLOC DA(X) NEW RECFM(D B) LRECL(84); LISTDSI X",
            "SYSRECFM=VB",
        ),
        ("ALLOC F(A) DA(*); UNALLOC DA(*)", "messages=File A freed"),
        ("FREE DA(*)", "ok=false"),
        ("FREE OUTDES(X); LISTALC", "output~SHOP.FORMS"),
    ]);
}
