//! What a veteran's fingers expect on every panel.

use ratatui::layout::Size;

use super::support::{assert_shows, check, driver};

#[test]
fn menus_jumps_and_stacked_commands_lead_where_ispf_does() {
    check(&[
        ("3<Enter>4<Enter>", "1:Data Set List Utility"),
        ("3.4<Enter><F3>", "1:Primary Option Menu"),
        ("3<Enter>4<Enter><Esc>", "1:Utility Selection Panel"),
        ("V<Enter>=3.4<Enter><F3>", "1:Primary Option Menu"),
        ("V<Enter>=9<Enter>", "1:VOLUMES|1:Invalid option|2:===> =9"),
        ("V<Enter><Down>=A<Enter>", "1:DDLIST"),
        ("3.4<Enter>PAY.PROD<Enter><F3>=V<Enter>", "1:VOLUMES"),
        ("6.4<Enter>", "1:Command - LSPACE"),
        ("V;SORT FRAG;VIEW VTOC<Enter>", "[VTOC]|6:PRD003"),
        (
            "NOSUCH;V<Enter>",
            "1:Primary Option Menu|COMMAND NOSUCH NOT FOUND|2:NOSUCH",
        ),
        ("NOSUCH<Enter>V<Enter>", "1:VOLUMES"),
        ("V<Enter><Down><Enter><F4>", "1:Primary Option Menu"),
        ("<Down><Down><Down><Down><Enter>", "1:Data Set List Utility"),
        ("HEX<Enter>", "1:Command is not active"),
        ("C<Enter>files<Enter>", "1:Files in CICSA1|[Files]|F11>"),
        ("CF FEESUPD<Enter><Down><Enter>", "FEESUPD : WILL NOT OPEN"),
        ("CF<Enter><Enter>", "1:Files in 3 regions|1:Row 1 of 30"),
        ("CF<Enter>FEES*<Enter>", "1:Row 1 of 2"),
        ("V<Enter>TSO VOLUMES PRD*<Enter>", "1:Row 1 of 3"),
    ]);
}

#[test]
fn a_refused_command_does_not_stay_in_the_way() {
    for keys in ["<BS>", "<Del>", "<F11>", "<F8>"] {
        let screen = driver(&format!("V<Enter>NOSUCH<Enter>{keys}")).text();
        assert!(!screen.contains("===> NOSUCH"), "{keys}\n{screen}");
    }
    check(&[(
        "V<Enter>VOLUMESS<Enter><End><BS> PRD*<Enter>",
        "1:Row 1 of 3",
    )]);
}

#[test]
fn fields_are_typed_over() {
    check(&[
        (
            "3.4<Enter>PAY.PROD<Enter><F3>SYS1<C-k><Enter>",
            "1:Matching SYS1",
        ),
        (
            "3.4<Enter>PAY.PROD<Enter><F3><Right><Right><Right><Right>TEST<Enter>",
            "1:Matching PAY.TEST",
        ),
        (
            "3.4<Enter>PAY.PROD<Enter><F3><F3>3.4<Enter>",
            "Dsname Level . . PAY.PROD_",
        ),
        ("3.4<Enter>Y<Left><Ins>PA<Enter>", "1:Matching PAY"),
        (
            "3.4<Enter>PAY.DAILY<Tab><Tab>2<Tab><Tab> <Enter>",
            "1:Row 1 of 1|[Space]",
        ),
        ("3.4<Enter><Tab><Tab>9<Enter>", "1:Invalid value"),
        ("3.4<Enter><Home>V<Enter>", "1:Enter required field"),
        ("3.4<Enter><Tab>PRD001<Home>V<Enter>", "1:Map of PRD001"),
        ("<Paste DSLIST OPER1><Enter>", "1:Matching OPER1"),
    ]);
}

#[test]
fn scrolling_follows_the_amount() {
    check(&[
        ("DSLIST PAY<Enter><F8>", "1:Row 18 of 59"),
        ("DSLIST PAY<Enter><PgDn><PgUp>", "1:Row 1 of 59"),
        (
            "DSLIST PAY<Enter>M<F8>",
            "1:Row 44 of 59|End of list|2:Command ===> Scroll ===> CSR",
        ),
        ("DSLIST PAY<Enter>5<F8>", "1:Row 6 of"),
        ("DSLIST PAY<Enter>DOWN 3<Enter>", "1:Row 4 of"),
        ("DSLIST PAY<Enter><Down><Down><Down><F8>", "1:Row 3 of"),
        ("DSLIST PAY<Enter><Tab>H<F8><F8>", "1:Row 19 of|2:HALF"),
        ("DSLIST PAY<Enter><Tab>D<F8>", "1:Row 17 of"),
        ("DSLIST PAY<Enter><Tab>M<F8><F7>", "1:Row 27 of|2:CSR"),
        ("DSLIST PAY<Enter>Z<F8>", "1:Invalid scroll amount"),
        ("DSLIST PAY<Enter><C-End><C-Home>", "1:Row 1 of"),
        ("DSLIST PAY<Enter><WheelDown>", "1:Row 4 of"),
        ("DSLIST PAY<Enter><S-Tab><Down>", "1:Row 2 of"),
    ]);
}

#[test]
fn retrieve_brings_back_the_newest_first_and_wraps() {
    check(&[
        ("V<Enter>SORT FRAG<Enter><F12>", "2:===> SORT FRAG"),
        ("V<Enter>SORT FRAG<Enter><F8><F12><C-r>", "2:===> V Scroll"),
        (
            "V<Enter>SORT FRAG<Enter><F12><F12><F12>",
            "2:===> SORT FRAG",
        ),
        (
            "DSLIST PAY<Enter><F12><End>.PROD<Enter>",
            "1:Matching PAY.PROD",
        ),
        ("<F12>", "1:Nothing to retrieve"),
    ]);
}

#[test]
fn f1_gives_the_long_message_and_then_help() {
    check(&[
        ("DSLIST NOSUCH<Enter>", "1:No data set names found|!╭"),
        (
            "DSLIST NOSUCH<Enter><F1>",
            "│ A level matches whole qualifiers",
        ),
        ("DSLIST NOSUCH<Enter><F1><F1>", "1:HELP - zplex Primary"),
        ("V<Enter>?", "1:HELP - VOLUMES|Columns of the Space view"),
        (
            "3.4<Enter><Tab><F1>",
            "Under the cursor|Volume serial : List from the VTOC",
        ),
        ("<F1><F1>", "1:HELP - Commands|LISTDSI"),
        ("HELP LSPACE<Enter>", "F4DSCB"),
        ("HELP COMMANDS;F DEFRAG<Enter>", "4:DEFRAG"),
        (
            "TSO LISTDS EXEC<Enter>",
            "1:LISTDS EXEC|4:OPER1.EXEC|FB 80 27920 PO",
        ),
    ]);
}

#[test]
fn two_screens_share_one_state() {
    check(&[
        ("V<Enter><F2>", "1:Primary Option Menu|Screen 2|F9=Swap"),
        (
            "DSLIST OPER1<Enter><F2>DELETE HANDOVER<Enter><F9>",
            "1:Row 1 of 5|!HANDOVER|Screen 1",
        ),
        ("V<Enter><F2><F3>", "1:VOLUMES|!Screen"),
        (
            "V<Enter><Down><Down><Down><Down><Down><Down><F2>A<Enter>",
            "1:VOLUMES|12:DDLIST",
        ),
        ("<F9>", "1:No other screen"),
    ]);
}

#[test]
fn tab_completes_commands_operands_and_names() {
    check(&[
        ("lsp<Tab> prd<Tab>", "2:LSPACE PRD00|PRD001 PRD002 PRD003"),
        ("LSPACE PRD001 F4<Tab>", "2:LSPACE PRD001 F4DSCB"),
        ("LISTDSI 'PAY.PR<Tab>J<Tab>", "2:LISTDSI 'PAY.PROD.JCL'"),
        ("INFO HAN<Tab>", "2:INFO HANDOVER"),
        ("DDLIST JOB<Tab>PAY<Tab>", "2:DDLIST JOB(PAYNIGHT"),
        ("CEMT I DSN(BANK.TRA<Tab>", "2:DSN(BANK.TRANLOG"),
        ("INQUIRE UO<Tab>", "2:INQUIRE UOWDSNFAIL"),
        ("THEME cl<Tab>", "2:THEME classic"),
    ]);
}

#[test]
fn go_to_reaches_every_kind_of_thing() {
    check(&[
        ("<C-p>payprodjcl<Enter>", "1:Matching PAY.PROD.JCL"),
        ("<C-p>eav001<Enter>", "1:VOLUMES|EAV001"),
        ("<C-p>steplib<Enter>", "1:DDLIST|STEPLIB"),
        (
            "<C-p>paymast<Enter>",
            "1:CICS - File PAYMAST PAY.MASTER|Programs can use it",
        ),
        ("<C-p>health<Enter>", "1:HEALTH"),
        ("<C-p>theme<Enter>", "2:===> THEME"),
        ("<C-p>lspace<Enter>", "1:Command - LSPACE"),
        ("<C-p>bankconvwork<Enter>", "1:on volume PRD002"),
        ("V<Enter><C-p>zz<Esc>", "1:VOLUMES|!Go to"),
    ]);
}

#[test]
fn the_mouse_does_what_the_keys_do() {
    check(&[
        ("<Click 8,10>", "1:VOLUMES"),
        ("V<Enter><Click 77,4>", "Frag▼|6:PRD003"),
        ("V<Enter><Click 77,4><Click 77,4>", "Frag▲"),
        ("V<Enter><Click 12,3>", "[VTOC]"),
        ("V<Enter><Click 8,6>", "1:Map of CAT001"),
        (
            "DSLIST PAY.HISTORY<Enter><Click 75,6>",
            "1:Volumes of PAY.HISTORY",
        ),
        ("V<Enter><Click 20,24>", "1:Primary Option Menu"),
        ("INFO 'PAY.HISTORY'<Enter><Click 28,7>", "1:Map of PRD001"),
    ]);
}

#[test]
fn leaving_takes_a_deliberate_key() {
    for (keys, leaves) in [
        ("<F3>", true),
        ("X<Enter>", true),
        ("V<Enter>=X<Enter>", true),
        ("V<Enter><C-q>", true),
        ("<C-p><C-c>", true),
        ("<Esc><Esc>", false),
    ] {
        assert_eq!(driver(keys).app().is_leaving(), leaves, "{keys}");
    }
}

#[test]
fn a_small_terminal_gets_a_notice_and_keeps_its_place() {
    let mut driver = driver("DSLIST PAY<Enter><F8>");
    driver.app().resize(Size::new(60, 20));
    driver.type_keys("<F3>").unwrap();
    assert_shows(&driver, "needs 80x24|60x20");
    driver.app().resize(Size::new(160, 50));
    driver.settle();
    assert_shows(&driver, "1:Row 18 of 59|Recfm|PAY.YEAREND.Y2025");
}

#[test]
fn keys_typed_ahead_of_slow_work_run_in_order() {
    let mut driver = driver("");
    driver
        .press("DSLIST PAY<Enter>SORT TRACKS<Enter>/time<Enter>I<Enter>")
        .unwrap();
    driver.settle();
    assert_shows(&driver, "Data Set Name : PAY.TIMESHT.INPUT");
}
