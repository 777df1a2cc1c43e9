//! A list is about the object that was named, and says so when it finds nothing.

use super::fixture::{check, session};
use crate::command::run;
use crate::command::testing::{check_scripts, column};
use crate::description::from_text;
use crate::session::Session;

#[test]
fn a_list_that_cannot_be_made_says_why() {
    check(&[
        "DSLIST VOLUME(OFF) => rc=8 | messages~Volume not mounted: OFF",
        "DSLIST A..B => rc=12 | messages~IKJ56702I INVALID LEVEL",
        "MEMBERS 'LIB.SECRET' => rc=8 | messages~ANN has no READ access to 'LIB.SECRET'",
        "MEMBERS 'A.SPLIT' => rc=8 | messages~Not a library",
        "BROWSE 'A.OLD' => rc=8 | messages~Data set is migrated",
        "BROWSE 'LIB.OPEN(NO)' => rc=8 | messages~'LIB.OPEN' has no member NO",
        "INFO 'A.MOVED' => rc=8 | messages~Data set not on volume",
        "INFO 'A.LOOSE' => rc=8 | messages~give VOLUME(TWO)",
        "INFO 'A.LOOSE' VOLUME(NOSUCH) => rc=8 | messages~Volume not found: NOSUCH",
        "INFO 'NO.SUCH' VOLUME(TWO) => rc=8 | messages~'NO.SUCH' is not on volume TWO",
        "DDLIST JOB(NOSUCH) => rc=12 | messages~JOB(NOSUCH) NOT FOUND",
        "VARY TWO OFFLINE
         INFO 'A.SPLIT' VOLUME(TWO) => rc=8 | messages~Volume not mounted: TWO",
    ]);
}

#[test]
fn an_empty_list_names_what_was_looked_for() {
    check(&[
        "DSLIST NO.SUCH => name= | messages~the catalog has nothing that matches NO.SUCH",
        "DSLIST A EXACT => name= | messages~matches exactly A",
        "DSLIST A.LOOSE => name= | messages~VOLUME(*) finds 1 uncataloged name",
        "DSLIST LIB VOLUME(RES) => name= | messages~volume RES has nothing that matches LIB",
        "DSLIST VOLUME(TOLD) => name= | messages~volume TOLD has nothing",
        "DSLIST VOLUME(Z*) => name= | messages~no volume is known that matches Z*",
        "DSLIST A.AWAY VOLUME(*) => name= | messages~OFF not online",
        "MEMBERS 'N.LIB' Z* => name= | messages~'LIB.OPEN' has none like Z*",
        "VOLUMES R* GROUP(SG) => name= | messages~matches R* in storage group SG",
        "DDLIST Z* JOB(NIGHT) => name= | messages~NIGHT has none that matches Z*",
        "WHICH Z* => name= | messages~no Z* in the libraries of ANN",
        "WHICH M1 NOSUCH => name= | messages~ANN has none that matches NOSUCH",
        "WHICH Z JOB(NIGHT) => name= | messages~members of LIB.DARK NOT.DESCRIBD are not known",
        "DUPLICATES STEPLIB JOB(NIGHT) => name= | messages~no duplicate in ddname STEPLIB of NIGHT",
        "HOLDERS 'A.IPL' => name= | messages~no job has 'A.IPL' allocated",
        "HOLDERS 'NO.SUCH' => name= | messages~No such data set: 'NO.SUCH'",
        "WHERE 'G.DAY' => name= | messages~'G.DAY' is a GDG base",
        "WHERE 'A.OLD' => name= | messages~migrated: 'A.OLD'",
        "SEARCH qqq => name= | messages~qqq",
        "ALLOCATE DATASET(FRESH) NEW SPACE(1) TRACKS VOLUME(WORK)
         BROWSE FRESH => text= | messages~'ANN.FRESH' is empty",
        "ALLOCATE DATASET(FRESH) NEW SPACE(2) TRACKS DIR(1) VOLUME(WORK)
         MEMBERS FRESH => name= | messages~'ANN.FRESH' is empty",
    ]);
}

/// The lists that take the name of a data set.
const ABOUT_A_NAME: [&str; 6] = ["INFO", "MEMBERS", "BROWSE", "RELATIVES", "WHERE", "HOLDERS"];

#[test]
fn every_list_about_a_name_says_what_is_missing() {
    let cases = [
        ("LIB.OPEN", "'ANN.LIB.OPEN'"),
        ("LIB.OPEN", "did you mean 'LIB.OPEN'?"),
        ("'N.LOST'", "'N.LOST' relates to 'N.GONE', which is not"),
        ("'N.PATH'", "'N.PATH' relates to 'N.NOAIX', which is not"),
        ("'G.DAY(-2)'", "no generation (-2); it has 2 active"),
        ("'G.DAY(+1)'", "no generation (+1)"),
        ("'LIB.OPEN(0)'", "not a GDG base"),
        ("'NO.SUCH(0)'", "'NO.SUCH' was not found in the catalog"),
    ];
    for command in ABOUT_A_NAME {
        for (name, expected) in cases {
            let messages = run(&mut session(), &format!("{command} {name}")).messages;
            let said = messages.join(" ");
            assert!(said.contains(expected), "{command} {name}: {said}");
        }
    }
}

#[test]
fn what_the_sources_do_not_cover_is_unknown_and_not_missing() {
    let partial = Session::new(from_text(
        "known: { levels: [PAY] }
volumes: [{ volser: NAMED, device: 3390, space: UNKNOWN }]
aliases: [{ name: PAY.LINK, relates_to: BANK.REAL }]",
    ));
    for command in ABOUT_A_NAME {
        let script = format!(
            "{command} 'BANK.X' => messages~BANK.X is unknown | messages~LISTCAT LEVEL(BANK)
             {command} 'PAY.X' => messages~'PAY.X' | messages!~unknown
             {command} 'PAY.LINK' => messages~'BANK.REAL', which no source covers"
        );
        check_scripts(&partial, &[&script]);
    }
    let script = "DSLIST BANK => name= | messages~LISTCAT LEVEL(BANK)
        DSLIST PAY.X => name= | messages!~unknown
        DSLIST VOLUME(NAMED) => name= | messages~the VTOC of NAMED is unknown
        INFO 'PAY.X' VOLUME(NAMED) => rc=8 | messages~the VTOC of NAMED is unknown
        VTOC OTHER => rc=8 | messages~volume OTHER is unknown";
    check_scripts(&partial, &[script]);
}

#[test]
fn a_relative_generation_or_an_alias_gives_the_rows_of_the_real_name() {
    let cases = [
        ("G.DAY(0)", "G.DAY.G0003V00"),
        ("G.DAY(-1)", "G.DAY.G0001V00"),
        ("N.LIB", "LIB.OPEN"),
    ];
    for command in ABOUT_A_NAME {
        let answer = |name: &str| {
            let reply = run(&mut session(), &format!("{command} '{name}'"));
            assert!(reply.ok, "{command} '{name}': {:?}", reply.messages);
            let json = serde_json::to_value(reply).unwrap();
            [json["rows"].clone(), json["fields"]["General Data"].clone()]
        };
        for (other_name, real_name) in cases {
            assert_eq!(answer(other_name), answer(real_name), "{command}");
        }
    }
}

#[test]
fn holders_cover_every_name_that_leads_to_the_data() {
    for name in ["K.BASE", "K.BASE.DATA", "K.AIX", "K.PATH", "N.KEYED"] {
        let held = column(&session(), &format!("HOLDERS '{name}'"), "dsname");
        assert_eq!(held, ["K.PATH", "K.AIX", "N.KEYED"], "{name}");
    }
    check(&[
        "HOLDERS 'K.BASE' VOLUME(WORK) => name=CICS,NIGHT,NIGHT | volume=WORK,SPARE,WORK",
        "HOLDERS 'K.BASE' VOLUME(RES) => rc=8 | messages~not on volume RES",
        "HOLDERS 'G.DAY' => ddname=OLDER | dsname=G.DAY.G0001V00 | hold=EXCLUSIVE",
        "HOLDERS 'G.DAY(0)' => name= | messages~'G.DAY.G0003V00'",
        "HOLDERS 'NOT.DESCRIBD' => ddname=OUTSIDE | volume=null",
    ]);
}

#[test]
fn relatives_always_include_the_entry_itself() {
    check(&[
        "RELATIVES 'N.LOST' => name=N.GONE,N.LOST | relation=what the alias names,alias",
        "RELATIVES 'N.PATH' => name=N.NOAIX,N.PATH | kind=null,PATH",
        "RELATIVES 'A.LOOSE' => name=A.LOOSE | messages~the catalog does not lead",
        "RELATIVES 'G.ONE.G0001V00' => name=G.ONE,G.ONE.G0001V00 | relation=group base,rolled off",
    ]);
}

#[test]
fn a_list_about_a_twin_is_never_about_the_cataloged_data_set() {
    check(&[
        "BROWSE 'LIB.OPEN(M1)' VOLUME(SPARE) => text=TWIN",
        "MEMBERS 'LIB.OPEN' VOLUME(SPARE) => name=M1",
        "INFO 'LIB.OPEN' VOLUME(SPARE) => Entry~\"Cataloged\":\"NO\" | General Data~SPARE",
        "RELATIVES 'LIB.OPEN' VOLUME(SPARE) => name=LIB.OPEN",
        "RELATIVES 'LIB.OPEN' VOLUME(WORK) => name=LIB.OPEN,N.LIB",
        "HOLDERS 'LIB.OPEN' VOLUME(SPARE) => name=ANN | messages~2 allocations on other volumes",
        "INFO 'V.BASE' VOLUME(WORK) => General Data~CLUSTER",
        "INFO 'V.BASE' VOLUME(RES) => rc=8 | messages~not on volume RES",
        "INFO 'G.DAY' VOLUME(WORK) => rc=8 | messages~not on volume WORK",
        "INFO 'N.LIB' VOLUME(WORK) => rc=8 | messages~not on volume WORK",
    ]);
    for name in ["V.BASE", "G.DAY", "N.LIB", "N.PATH", "OTHER.DATA", "A.OLD"] {
        check(&[&format!(
            "ALLOCATE DATASET('{name}') NEW KEEP SPACE(7) TRACKS DSORG(PS) VOLUME(RES) UNALLOCATE
             DSLIST {name} VOLUME(RES) => kind=NONVSAM | volume=RES | dsorg=PS | tracks=7
             INFO '{name}' VOLUME(RES) => Current Allocation~\"7\" | Entry!~Data of
             RELATIVES '{name}' VOLUME(RES) => name={name} | kind=NONVSAM
             WHERE '{name}' => name~RES | verdict~not in catalog"
        )]);
    }
}

#[test]
fn a_list_of_dds_follows_what_the_dd_holds() {
    check(&[
        "CATALOG RECAT LIB.OPEN VOLUMES(SPARE)
         DDLIST STEPLIB JOB(NIGHT) => volume=WORK,WORK | lrecl=null,4
         WHICH MA STEPLIB JOB(NIGHT) => dsname=LIB.OPEN
         HOLDERS 'LIB.OPEN' => name=ANN,ANN,NIGHT | volume=SPARE,WORK,WORK",
        "CATALOG UNCAT LIB.OPEN
         DDLIST LIBS => volume=SPARE,WORK | dsorg=PO,PO
         DUPLICATES => name=M1,M1 | verdict=WINS,hidden",
        "ALLOCATE FILE(TEMP) DATASET(&&WORK) NEW SPACE(1) TRACKS VOLUME(TWO)
         DDLIST TEMP => dsname~.ANN.WORK. | volume=TWO",
        "ALLOCATE FILE(TEMP) NEW SPACE(1) TRACKS UNIT(VIO)
         DDLIST TEMP => dsname~.RA000.ANN. | volume=VIO",
        "ALLOCATE FILE(VSAM) DATASET('V.BASE') SHR VOLUME(WORK)
         DDLIST VSAM => dsorg=VS | volume=WORK",
        "DDLIST INDEX JOB(NIGHT) => volume=SPARE",
        // LIB.DARK comes first, and may have the member too.
        "WHICH M1 STEPLIB JOB(NIGHT) => verdict=null | messages~LIB.DARK",
    ]);
}

#[test]
fn the_command_that_shows_a_hit_is_not_misled_by_its_name() {
    check(&["SEARCH records => show=DDLIST 'RECORDS' JOB(ANN)
         DDLIST 'RECORDS' JOB(ANN) => dsname=NULLFILE"]);
}
