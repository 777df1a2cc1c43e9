//! Real commands that zplex does not simulate, each with the nearest thing that it has.

use super::word::abbreviates;

/// Words, as a command declares them, and advice.
type Absent = (&'static str, &'static str);

const NO_JOBS: &str = "JOBS lists the jobs that the sysplex describes";
const NO_PROGRAMS: &str = "ALLOCATE, FILL and EXTEND do what a program would do to its data sets";
const NO_SCRIPTS: &str = "`zplex run --file` runs a file of commands";
const NO_OUTPUT: &str = "jobs have no output here, and SYSLOG shows what the system has said";
const NO_UNIX: &str = "ALLOCATE PATH puts a UNIX file under a ddname";
const NO_MESSAGES: &str = "SYSLOG shows what the system has said";
const NO_CONDITIONS: &str = "`zplex run` carries on after a command that fails";
const NO_BACKUPS: &str = "REPRO copies records, and UNDO takes back a change";

#[rustfmt::skip]
const OF_TSO_AND_SDSF: &[Absent] = &[
    ("APPend", "the filter /name=PAY.*,BANK.* shows several levels in one list of data sets"),
    ("SUBmit|STatus|DA|INIT|JC|PREFIX|OWNER|FILTER|SDSF|AS|PS|ENC|JP|JG|JS|MAS|RES|SE", NO_JOBS),
    ("OUTput|OUTDES|H|O|JDS|PRINTDS|PR|PUN|RDR|SP|SO|DEST", NO_OUTPUT),
    ("CALL|RUN|LINK|LOADgo|TEST|TESTAUTH|TSOEXEC|TSOLIB|DSN|MVSSERV", NO_PROGRAMS),
    ("EX|EXEC|EXECUTIL|EXECIO|ALTLIB|WHEN|ISPEXEC|ISREDIT", NO_SCRIPTS),
    ("EDit", "BROWSE shows records, and FILL writes them"),
    ("COPY|SMCOPY|TRANSMIT|XMIT|RECEIVE|EXPort|IMPort|IND$FILE|FTP", "REPRO copies records"),
    ("SEND|LISTBc|ULOG|SR", NO_MESSAGES),
    ("OMVS|OSHELL|ISHELL|OGET|OPUT|OCOPY|OEDIT|OBROWSE|BPXBATCH|UNMOUNT|FS", NO_UNIX),
    ("PING|NODE|LINE|NS|NC|NETSTAT|TELNET|TRACERTE|HOMETEST", "there is no network here"),
    ("LOGOFF", "LOGON becomes another user, and QUIT leaves the panels"),
    ("ISPF|ISPSTART|PDF", "`zplex` with no subcommand opens the panels"),
    ("IF|THEN|ELSE|DO|END", NO_CONDITIONS),
    ("CREATE", "DEFINE makes catalog entries, but none for a tape library"),
    ("SMSG|SMSV", "D SMS shows storage groups and their volumes"),
    ("SYS|RM|DYNX|VMAP|CSR", "D A,L lists what is running"),
    ("ARRANGE", "F10 and F11 show a list's other columns"),
    ("ISRDDN", "DDLIST lists a job's allocations"),
    ("ISRFIND|SUPERC", "MEMBER finds a member, and SRCHFOR a text"),
    ("TERMinal|CONSPROF|WHO|SYSNAME", "PROFILE and LOGON say who you are, and where"),
    ("LISTDSD|LD|RLIST|RL|ADDSD|ALTDSD|DELDSD|PERMIT|PE|PROTect|SETROPTS|RDEFINE|RALTER|RACDCERT|RVARY",
     "the description gives the profiles, and LISTDSI shows what protects a data set"),
    ("LISTUSER|LU|LISTGRP|LG|ADDUSER|ALTUSER|ALU|DELUSER|CONNECT|PASSWORD|ACCOUNT",
     "the description gives the users, and LOGON becomes one of them"),
    ("HDELete", "DELETE deletes a migrated data set too"),
    ("HLIST|HQuery|HSENDcmd|HCANcel", "DSLIST shows which data sets are migrated"),
    ("HBACKds|HRECOVer|HBDELete|HALTERDS|RESTORE|ADRDSSU", NO_BACKUPS),
    ("DCOLLECT|LISTDATA|SETCACHE|ISMF|IEHLIST|DEV|PAG", "VOLUMES and VTOC show the volumes"),
    ("EXAMINE|DIAGNOSE|CK", "HEALTH finds what is wrong"),
    ("ENQ|ENQC|ENQD", "D GRS and HOLDERS show who has a data set"),
    ("APF|LNK|LPA|PARM|PARMLIB|PROC", "DSLIST SYS1 lists the system's libraries"),
    ("CEDA|CEDC|CECI|CEDF|CEBR", "CEMT inquires about files and data sets, and sets them"),
];

#[rustfmt::skip]
const OF_THE_CONSOLE: &[Absent] = &[
    ("S|START|P|STOP|FORCE|Z|HALT|E|RESET", "D A,L lists the jobs, and C ends one"),
    ("R|REPLY|K", "nothing here waits for a reply, and SYSLOG shows what the system has said"),
    ("RO|ROUTE", "LOGON with SYSTEM moves to another system"),
    ("M|MOUNT|U|UNLOAD|SWAP|CF|CONFIG", "V puts a device online or offline"),
    ("DS|DEVSERV", "D U and D SMS show the devices"),
    ("SETSMS", "V SMS changes the status of volumes and storage groups"),
    ("T|SETPROG|SETXCF|SETGRS|SETSMF|SETOMVS|SLIP|DUMP|TRACE",
     "FAULT stages failures, and ADVANCE moves the clock"),
];

fn advice_in(table: &[Absent], verb: &str) -> Option<&'static str> {
    let (_, advice) = table.iter().find(|(words, _)| abbreviates(words, verb))?;
    Some(advice)
}

/// What to use in the place of a real command of the console. Those of JES2 start with `$`.
pub fn console_advice(verb: &str) -> Option<&'static str> {
    if verb.starts_with('$') {
        return Some("D A,L lists the jobs");
    }
    advice_in(OF_THE_CONSOLE, verb)
}

/// What to use in the place of any real command.
pub fn advice(verb: &str) -> Option<&'static str> {
    advice_in(OF_TSO_AND_SDSF, verb).or_else(|| console_advice(verb))
}

/// The same for a command of two words whose first is also that of one of zplex's.
pub fn advice_on_second_word(word: &str) -> Option<&'static str> {
    abbreviates("MAXCC|LASTCC", word).then_some(NO_CONDITIONS)
}
