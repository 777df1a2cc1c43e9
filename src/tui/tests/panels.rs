//! Each panel: one whole screen of it, and then what is its own.

use super::support::{assert_shows, check, driver, driver_on, type_and_expect};
use crate::command::row_kinds;
use crate::tui::library::{Library, ViewStyle};

#[test]
fn whole_screens() {
    for (name, keys) in [
        ("primary", ""),
        ("dslist", "3.4<Enter>PAY.M*<Enter><F11>"),
        ("info", "INFO 'PAY.PROD.JCL'<Enter>"),
        ("cluster", "INFO 'PAY.MASTER'<Enter>"),
        ("members", "MEMBERS 'PAY.PROD.JCL'<Enter>"),
        ("recatalog", "DSLIST PAY.RATES.PRIOR<Enter><Down>RC<Enter>"),
        ("allocations", "A PAYNIGHT<Enter>"),
        ("volumes", "V<Enter>"),
        ("cics", "C CICSB1<Enter>"),
        ("service", "6.4<Enter>PRD001<Tab><Tab>d<Tab><Tab>/"),
        ("tour", "TOUR defrag<Enter><F6>"),
    ] {
        insta::assert_snapshot!(name, driver(keys).text(), keys);
    }
}

#[test]
fn the_built_in_files_are_sound_and_refer_to_what_exists() {
    let mut problems = Vec::new();
    let library = Library::load(None, &mut problems);
    assert_eq!(problems, []);
    let themes: Vec<&String> = library.themes.keys().collect();
    assert_eq!(themes, ["classic", "dark", "green", "light", "mono"]);
    for kind in row_kinds().filter(|kind| kind.name != "records") {
        let view = library.view_for(kind, ViewStyle::Plain);
        assert!(view.is_some(), "no panel shows {}", kind.name);
    }
}

#[test]
fn information_fits_the_type_of_entry() {
    check(&[
        (
            "INFO 'PAY.DAILY'<Enter>",
            "Entry type . . . . : GDG|(0) : PAY.DAILY.G0042V00",
        ),
        (
            "INFO 'PAY.CNTL'<Enter>",
            "Reached by alias : PAY.CNTL|Data Set Name . : PAY.PROD.JCL",
        ),
        (
            "INFO 'PAY.MASTER.BYNAME'<Enter>",
            "Base cluster : PAY.MASTER",
        ),
        (
            "INFO 'PAY.PROD.COBOL'<Enter>",
            "NOLIMIT|LIBRARY|Storage class",
        ),
        ("INFO 'PAY.YEAREND.Y2023'<Enter>", "MIGRAT|on tape|!change"),
        (
            "INFO 'PAY.YEAREND.Y2023'<Enter>HRECALL 'PAY.YEAREND.Y2023'<Enter>",
            "Current Allocation",
        ),
        (
            "3.2<Enter>EXEC<Home>S<Enter>",
            "OPER1.EXEC|!Number of members",
        ),
    ]);
}

#[test]
fn forms_change_data_sets() {
    check(&[
        (
            "3.2<Enter>NEW<Home>A<Enter><Enter><Enter>",
            "Data Set Name : OPER1.NEW|Block size . . . : 27920",
        ),
        (
            "3.2<Enter>NEW<Home>A<Enter><Enter>UNDO<Enter><Enter>",
            "1:Data set not cataloged",
        ),
        (
            "DSLIST PAY.PROD.JCL<Enter><Down>AL<Enter><Enter><F11>",
            "*PAY.PROD.JCL.NEW 75",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>R<Enter>'PAY.TEST.A'<C-k><Enter>",
            "6:*PAY.TEST.A ",
        ),
        (
            "3.2<Enter>EXEC<Home>A<Enter><Enter>",
            "1:Allocate New Data Set|1:Failed",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>R<Enter><End>2<Enter>",
            "1:DSLIST|6:*PAY.TEST.COBOL2",
        ),
        ("MEMBERS EXEC<Enter><Down>D<Enter><Enter>", "*1 change"),
        (
            "DSLIST PAY.RATES.PRIOR<Enter><Down>RC<Enter><Enter><F3>",
            "PRD002 3390 1 YES|!PRD001",
        ),
        (
            "DSLIST PAY.REPORT<Enter><Down>U<Enter><Enter>",
            "1:Done|!__ PAY.REPORT",
        ),
        (
            "DSLIST BANK.CONV VOLUME(PRD002)<Enter><Down>C<Enter>",
            "Cataloged",
        ),
        ("0<Enter><Tab>DEV1<C-k><Enter><F3>", "User ID . : DEV1"),
        ("0<Enter><Tab><Tab><Tab> <Enter>", "!F1=Help"),
    ]);
}

#[test]
fn browse_finds_and_shows_hex_and_columns() {
    let keys = |more: &str| format!("BROWSE 'PAY.PROD.JCL(PAYNIGHT)'<Enter>{more}");
    assert_shows(
        &driver(&keys("")),
        "1:Line 00000000 Col 001 080|4:Top of Data",
    );
    assert_shows(&driver(&keys("M<F8>")), "22:Bottom of Data");
    assert_shows(&driver(&keys("L 30<Enter>")), "1:Line 00000030");
    assert_shows(
        &driver(&keys("COLS<Enter>10<F11>")),
        "1:Col 011 090|4:----+----2----+----3",
    );
    assert_shows(
        &driver("BROWSE 'SYS1.PARMLIB(IEASYS00)'<Enter>F MAXUSER;HEX;L 6<Enter>"),
        "4:MAXUSER=500,|5:DCEEECD7FFF64|6:4174259E500B0",
    );
    assert_shows(
        &driver("BROWSE 'SYS1.PARMLIB(IEASYS00)'<Enter>F sysname ALL<Enter>"),
        "1:3 CHARS 'sysname' found",
    );
    assert_shows(
        &driver("BROWSE 'SYS1.PARMLIB(IEASYS00)'<Enter>F maxuser<Enter><F5>"),
        "1:Bottom of data reached",
    );
}

#[test]
fn allocations_tell_which_library_wins() {
    check(&[
        (
            "A<Enter>JOB<Enter>L PAY<Enter><Down><Enter>",
            "1:Allocations of PAYNIGHT",
        ),
        (
            "A PAYNIGHT<Enter>M PAYCALC<Enter>",
            "1 PAY.FIX.LOADLIB WINS|2 PAY.PROD.LOADLIB hidden",
        ),
        (
            "A PAYNIGHT<Enter>DUP<Enter>",
            "1:Duplicate members in PAYNIGHT|PAYCALC",
        ),
        ("A PAYNIGHT<Enter><F10>", "STEPLIB 3 PAY.FIX.LOADLIB PO SHR"),
        ("A<Enter><Down>F<Enter>", "!SYSPROC SYS2|*1 change"),
    ]);
}

#[test]
fn a_volume_has_its_figures_and_a_map() {
    check(&[
        (
            "V<Enter>VIEW LSPACE<Enter>",
            "CAT001 3390-3 SPACE=001523,|LSPACE-UCB NOT READY",
        ),
        (
            "V<Enter>VIEW GROUPS<Enter>F SGDB2<Enter><Down><Enter>",
            "1:of group SGDB2|EAV001|!PRD001",
        ),
        (
            "VTOC EAV001<Enter>",
            "Track-managed Free Space|┃ EAV boundary",
        ),
        (
            "VTOC PRD003<Enter><Down>",
            "(volume label) 1 track at cyl 0 hd 0",
        ),
        (
            "VTOC PRD003<Enter><Down><Tab><Tab><Tab><Enter>",
            "Data Set Name : BANK.STMT.PRINT",
        ),
        ("VTOC PRD003<Enter>DF<Enter>", "Frag . : 0"),
        ("VTOC OFF001<Enter>", "1:Volume not mounted"),
    ]);
}

#[test]
fn cemt_is_typed_over() {
    check(&[
        (
            "CEMT I DSN(BANK.BRANCH)<Enter><Down><Tab><Tab>u<Enter>",
            "Fil(0001) Val Bas Not UNA Unq|NORMAL",
        ),
        (
            "CEMT I DSN(BANK.BR*)<Enter><Down><Tab><Tab><Tab>z<Enter>",
            "1:Invalid value",
        ),
        (
            "CEMT I FILE(BRANCH)<Enter><Down><Tab>c<Enter>",
            "Fil(BRANCH ) Vsa Clo",
        ),
        ("CEMT<Enter>", "[CEMT]|APPLID=CICSA1"),
        ("CEMT S FILE(BRANCH) CLO<Enter>", "Fil(BRANCH ) Vsa Clo"),
        (
            "I DSN(BANK.ACCOUNT) REGION(*)<Enter>",
            "BANK.ACCOUNT CICSB1|RETAINED!",
        ),
        (
            "C<Enter>VIEW SYSPLEX<Enter>",
            "BANK.ACCOUNT Open RLS RETAINED! Open RLS",
        ),
        (
            "C<Enter>VIEW SYSPLEX<Enter><Down><Enter>",
            "1:BANK.ACCOUNT in CICSB1",
        ),
        ("C<Enter>REG CICSC1;VIEW FILES<Enter>", "1:Files in CICSC1"),
        (
            "C<Enter>VIEW SHUNTED<Enter><Down>C<Enter>Y<Enter>",
            "No unit of work is shunted",
        ),
    ]);
}

#[test]
fn a_service_form_builds_its_command_and_the_reply_explains_it() {
    check(&[
        (
            "6.1<Enter>EXEC<Tab><Tab><Tab><Tab>d",
            "Enter runs LISTDSI EXEC DIRECTORY",
        ),
        (
            "6.1<Enter>NOSUCH<Enter>",
            "SYSREASON . . : 0005 Data set not cataloged",
        ),
        ("6.1<Enter><Enter>", "1:Enter required field"),
        ("6.2<Enter>SYSEXEC<Enter>", "SYSEXEC 3 OPER1.EXEC"),
        (
            "6.3<Enter>l<Tab>PAY.HISTORY<Enter>",
            "1:CATALOG LOCATE PAY.HISTORY|00023010 200FD7D9",
        ),
        ("6.4<Enter>PRD001<Tab><Tab>d<Enter>", "+0020 4 LSPDFRAG"),
        ("6.5<Enter>BANK.ACCOUNT<Enter>", "NORMAL|ACCESSMETHOD"),
        (
            "INFO EXEC<Enter>FORM HMIGRATE<Enter>",
            "Enter runs HMIGRATE 'OPER1.EXEC'",
        ),
    ]);
}

#[test]
fn what_a_report_does_not_say_shows_as_unknown() {
    let description = "
volumes: [{ volser: SEEN01, device: 3390, space: unknown }]
datasets: [{ name: A.B, volume: SEEN01 }]
";
    let driver = &mut driver_on(description);
    type_and_expect(driver, "DSLIST A<Enter><F11>", "A.B ? ? ? 3390");
    type_and_expect(driver, "=V<Enter>", "SEEN01 3390 ? unknown ? ? ?");
    type_and_expect(driver, "<Down><Enter>", "No map");
}

#[test]
fn users_text_stays_text() {
    let description = r#"
volumes: [{ volser: V, device: 3390 }]
datasets: [{ name: A, volume: V, dsorg: PS, text: "\e[2J<script>&\x9b" }]
"#;
    let driver = &mut driver_on(description);
    type_and_expect(driver, "BROWSE 'A'<Enter>", ".[2J<script>&.");
    assert!(driver.svg().contains(">.[2J&lt;script&gt;&amp;.<"));
}
