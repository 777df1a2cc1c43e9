//! A list's primary and line commands.

use super::support::{assert_shows, check, driver};

#[test]
fn primary_commands_work_on_the_whole_list() {
    check(&[
        (
            "DSLIST PAY<Enter>SORT TRACKS<Enter>",
            "[Space]|6:PAY.PENSION.EXTRACT 21,000",
        ),
        (
            "DSLIST PAY<Enter>SORT TRACKS A<Enter>M<F8>",
            "21:PAY.YEAREND.Y2025",
        ),
        (
            "DSLIST PAY<Enter>SORT VOLUME D NAME D<Enter>",
            "6:PAY.BACKUP.WEEKLY|7:PAY.MONTHLY.G0123V00",
        ),
        ("DSLIST PAY<Enter>SORT REFERRED<Enter>", "[Total]|Referred▼"),
        (
            "DSLIST PAY<Enter>SORT NAME D<Enter>SORT<Enter>",
            "6:PAY *ALIAS",
        ),
        (
            "DSLIST PAY<Enter>SORT NOSUCH<Enter>",
            "1:Invalid sort field",
        ),
        ("DSLIST PAY<Enter>L PAY.S<Enter>", "6:PAY.SECRET.SALARIES"),
        (
            "DSLIST PAY<Enter>SORT TRACKS;L 5000<Enter>",
            "6:PAY.TIMESHT.INPUT",
        ),
        (
            "DSLIST PAY<Enter>F y202<Enter>",
            "1:CHARS 'y202' found|6:Y2023",
        ),
        ("DSLIST PAY<Enter>F y202<Enter><F5><C-n>", "6:Y2025"),
        (
            "DSLIST PAY<Enter>F y202 LAST<Enter>F y202<Enter>",
            "1:Bottom of data reached",
        ),
        (
            "DSLIST PAY<Enter>F y202 LAST<Enter>F y202<Enter><F5>",
            "6:Y2023",
        ),
        ("DSLIST PAY<Enter>F zzz<Enter>", "1:No CHARS 'zzz' found"),
        (
            "DSLIST PAY<Enter>X ALL;F COBOL ALL<Enter>",
            "1:2 CHARS 'COBOL' found|PAY.PROD.COBOL|PAY.TEST.COBOL|!PAY.TEST.DATA",
        ),
        (
            "DSLIST PAY<Enter>X DAILY<Enter>",
            "8 rows not displayed|!G0036",
        ),
        ("DSLIST PAY<Enter>X DAILY<Enter>RES<Enter>", "G0036"),
        ("DSLIST PAY<Enter><S-Left>", "[Total]"),
        ("DSLIST PAY<Enter>B<Enter>", "1:Line command"),
        ("A<Enter>ONLY PLI<Enter>", "ISPPLIB|ISP.SISPPENU|!SYSEXEC"),
        ("A<Enter>X SYS<Enter>", "ISPPLIB|!SYSPROC|!OPS.EXEC"),
        ("A<Enter>L ISPT<Enter>", "6:ISPTLIB"),
    ]);
}

#[test]
fn the_filter_narrows_as_it_is_typed() {
    check(&[
        ("DSLIST PAY<Enter>/y25", "1:Row 1 of 1|6:PAY.YEAREND.Y2025"),
        (
            "DSLIST PAY<Enter>/y25<BS>",
            "!Row 1 of 1 |PAY.YEAREND.Y2023",
        ),
        ("DSLIST PAY<Enter>/y25<Esc>", "1:Row 1 of 59"),
        (
            "DSLIST PAY<Enter>/prodjcl<Enter><Enter>",
            "1:MEMBERS - PAY.PROD.JCL",
        ),
        (
            "DSLIST PAY<Enter><Down>/y25",
            "2:===> /y25|6:PAY.YEAREND.Y2025",
        ),
        ("DSLIST PAY<Enter>/qqq", "No row matches the filter"),
    ]);
}

#[test]
fn line_commands_run_top_down() {
    check(&[
        (
            "DSLIST PAY.PROD<Enter><Down>I<Down>M<Enter>",
            "Data Set Name : PAY.PROD.COBOL",
        ),
        (
            "DSLIST PAY.PROD<Enter><Down>I<Down>M<Enter><F3>",
            "1:MEMBERS - PAY.PROD.COPYLIB",
        ),
        (
            "DSLIST PAY.PROD<Enter><Down>I<Down>=<Enter><F3><F3>",
            "6:Info - I|7:Info - I",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>//X<Down><Down>//<Enter>",
            "3 rows not displayed|PAY.TEST.LOADLIB",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>//X<Down><Down>//<Enter><Home><Down>NX<Enter>",
            "PAY.TEST.DATA|!not displayed",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>//X<Enter>",
            "1:Block command incomplete",
        ),
        (
            "DSLIST PAY.DAILY<Enter><Down><Down>//<Down>//HM<Enter>",
            "7:G0036V00 Migrated MIGRAT1|8:*PAY.DAILY.G0037V00 Migrated|*2 changes",
        ),
        (
            "DSLIST PAY.YEAREND<Enter><Down>HRECALL<Enter>",
            "6:*PAY.YEAREND.Y2023 Recalled|!6:MIGRAT",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>I<Down>ZZ<Enter>",
            "1:Invalid line command",
        ),
        (
            "DSLIST PAY.PROD.JCL<Enter><Down>B /(PAYYEAR)<Enter>",
            "1:BROWSE PAY.PROD.JCL(PAYYEAR)",
        ),
        (
            "DSLIST PAY.PROD.JCL<Enter><Down>listdsi / dir<Enter>",
            "1:listdsi 'PAY.PROD.JCL' dir",
        ),
        (
            "DSLIST OPER1.HANDOVER<Enter><Down>E<Enter>",
            "1:BROWSE OPER1.HANDOVER|can be edited",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>VOLUMES<Enter>",
            "1:Row 1 of 26",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>DSLIST OPER1<Enter>",
            "1:Matching OPER1",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>INFO 'PAY.HISTORY'<Enter>",
            "Data Set Name : PAY.HISTORY",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>HRECALL<Enter>",
            "1:Not available here",
        ),
        ("V<Enter><Down>LSPACE MSG<Enter>", "1:LSPACE 'CAT001' MSG"),
        (
            "A<Enter><Down><Down>F<Enter>",
            "1:Not available here|!change",
        ),
        (
            "DSLIST PAY.MASTER<Enter><Down><Enter>",
            "Organization . . : KSDS",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>/<Enter>RL<Enter>",
            "1:Relatives of PAY.TEST.COBOL",
        ),
    ]);
}

#[test]
fn a_delete_asks_first_and_can_be_taken_back() {
    check(&[
        (
            "DSLIST PAY.TEST<Enter><Down>D<Enter>",
            "Delete PAY.TEST.COBOL (NONVSAM)?|1:Row 1 of 4",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>D<Enter><Enter>",
            "IDC0550I|!6:PAY.TEST.COBOL|*1 change",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>D<Down>D<Enter><F3>",
            "1:Row 1 of 4|!Delete PAY",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>D<Enter>n<Enter>",
            "1:Row 1 of 4|6:Not done",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>DEL<Enter>",
            "Delete PAY.TEST.COBOL",
        ),
        (
            "CONFIRM OFF;DSLIST PAY.TEST<Enter><Down>D<Down><Down>D<Enter>",
            "7:PAY.TEST.LOADLIB|*2 changes",
        ),
        (
            "CONFIRM OFF;DSLIST PAY.TEST<Enter><Down><Down>D<Down>D<Enter>",
            "7:Not done|8:PAY.TEST.JCL|!change",
        ),
        (
            "DSLIST PAY.TEST<Enter><Down>D<Enter><Enter>UNDO<Enter>",
            "6:*PAY.TEST.COBOL|!1 change",
        ),
    ]);
}

#[test]
fn links_lead_between_data_sets_volumes_jobs_and_files() {
    check(&[
        (
            "DSLIST PAY.HISTORY<Enter><Down>VO<Enter><Down><Enter>DS<Enter>",
            "1:on volume PRD001",
        ),
        (
            "DSLIST PAY.PROD.LOADLIB<Enter><Down>Q<Enter><Down><Enter>",
            "1:Allocations of PAYNIGHT",
        ),
        (
            "DSLIST BANK.ACCOUNT<Enter><Down>CI<Enter>",
            "CICSA1|CICSB1|CICSC1",
        ),
        (
            "DSLIST PAY.HISTORY<Enter><Down>Y<Enter>",
            "1:BROWSE|1:.yaml|4:PAY.HISTORY",
        ),
        ("C<Enter><Down>DS<Enter><F3>", "1:CICS - Data Set Names"),
        ("INFO 'PAY.CNTL'<Enter>M<Enter>", "1:MEMBERS - PAY.PROD.JCL"),
    ]);
}

#[test]
fn save_writes_the_whole_list_and_replaces_nothing_unasked() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let save = |name: &str, more: &str| format!("SAVE '{}' {more}<Enter>", path(name).display());
    let read = |name: &str| std::fs::read_to_string(path(name)).unwrap();

    let mut driver = driver("DSLIST PAY<Enter>SORT TRACKS;X DAILY<Enter>");
    driver.type_keys(&save("a.json", "")).unwrap();
    let rows: Vec<serde_json::Value> = serde_json::from_str(&read("a.json")).unwrap();
    assert_eq!(rows.len(), 51);
    assert_eq!(rows[0]["tracks"], 21_000);
    driver.type_keys(&save("a.txt", "")).unwrap();
    assert_eq!(read("a.txt").lines().count(), 52);

    driver.type_keys(&save("a.txt", "CSV")).unwrap();
    assert_shows(&driver, "1:File exists");

    let keys = "RENAME 'PAY.PROD.JCL(PAYYEAR)' (@SUM);MEMBERS 'PAY.PROD.JCL'<Enter>";
    driver.type_keys(keys).unwrap();
    driver.type_keys(&save("a.txt", "CSV REPLACE")).unwrap();
    let csv = read("a.txt");
    assert!(csv.contains("\n'@SUM,"), "a cell must not become a formula");
}
