//! Pages of the system's output, and the console.

use super::support::check;

#[test]
fn a_page_scrolls_both_ways_and_finds() {
    let listcat = "LISTCAT LEVEL(BANK) ALL<Enter>";
    check(&[
        (
            listcat,
            "1:LISTCAT LEVEL(BANK) ALL|4:CLUSTER ------- BANK.ACCOUNT",
        ),
        (
            &format!("{listcat}<F8><F7>"),
            "4:CLUSTER ------- BANK.ACCOUNT",
        ),
        (&format!("{listcat}DOWN 2<Enter>"), "4:HISTORY"),
        (&format!("{listcat}<F11>"), "LOGREPLICATE------------(YES)"),
        (
            &format!("{listcat}F BANK.STOPS.BYACCT LAST<Enter>"),
            "1:found|5:PATH ---------- BANK.STOPS.BYACCT",
        ),
        (&format!("{listcat}F NOWHERE<Enter>"), "1:No CHARS"),
        ("LISTDS EXEC<Enter><Enter>", "1:Primary Option Menu"),
    ]);
}

#[test]
fn names_on_a_page_are_links() {
    check(&[
        (
            "LISTDS EXEC<Enter><Down><Enter>",
            "1:Information|OPER1.EXEC",
        ),
        ("LISTDS EXEC<Enter><Down>M<Enter>", "1:OPER1.EXEC|Name"),
        ("LISTDS EXEC<Enter><Down><Tab><Enter>", "1:TSO001"),
        ("LISTDS EXEC<Enter><Click 5,8>", "1:TSO001"),
        (
            "LISTC ENT(EXEC) VOL<Enter>F VOLSER<Enter><Enter>",
            "1:TSO001",
        ),
    ]);
}

#[test]
fn the_console_answers_in_its_log_and_follows_it() {
    check(&[
        ("O<Enter>", "1:Console|said nothing yet"),
        (
            "O<Enter>V PRD003,OFFLINE<Enter>",
            "1:Console|4:-V PRD003,OFFLINE|5:NOW OFFLINE",
        ),
        ("O<Enter>D U<Enter>D T<Enter>", "21:IEE136I"),
        (
            "O<Enter>F CICSA1,CEMT I FILE(FEES)<Enter>",
            "1:Console|Fil(FEES",
        ),
        (
            "O<Enter>S JOB<Enter>",
            "IEE305I S COMMAND INVALID|not simulated",
        ),
        ("TSO C PAYNIGHT<Enter>CONSOLE<Enter>", "ABEND=S222"),
    ]);
}

#[test]
fn a_paste_joins_continued_lines() {
    let keys = "<Paste /* note */\nALLOC F(A) -\n DA(EXEC) SHR\nLISTDS EXEC STATUS><Enter>";
    check(&[
        (keys, "1:LISTDS EXEC STATUS"),
        ("<Paste DELETE NONE\nTIME><Enter>", "Not run: TIME"),
    ]);
}
