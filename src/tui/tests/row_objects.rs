//! A line command acts on exactly its row's object, or is refused.

use fastrand::Rng;

use super::support::{check, driver_on, type_and_expect};
use crate::command::testing::{random, workshop};
use crate::command::{self, Group, Links, Table, specs};
use crate::engine::differences::{self, Difference};
use crate::engine::lookup;
use crate::model::{Dsname, Entry, Sysplex};
use crate::session::Session;
use crate::tui::Driver;
use crate::tui::definition::{Definition, View};
use crate::tui::library::{Library, ViewStyle};

#[test]
fn a_command_on_a_members_row_is_about_the_member() {
    let on_member = |command: &str| format!("MEMBERS 'PAY.TEST.JCL'<Enter><Down>{command}<Enter>");
    check(&[
        (
            "MEMBERS 'PAY.PROD.JCL'<Enter><Down>RENAME NEWMEM<Enter>",
            "1:MEMBERS - PAY.PROD.JCL|*NEWMEM|*1 change",
        ),
        (&on_member("DELETE"), "Delete PAY.TEST.JCL("),
        (&on_member("HMIG"), "not on members|!1 change"),
        (&on_member("EXTEND"), "whole library|!1 change"),
        (&on_member("CATALOG UNCAT /"), "row is a member|!1 change"),
    ]);
}

#[test]
fn a_slash_stands_for_what_its_operand_names() {
    check(&[
        ("V<Enter><Down>DELETE /<Enter>", "This row has no data set"),
        ("V<Enter><Down>DELETE HANDOVER<Enter>", "has no data set"),
        ("DSLIST PAY<Enter><Down>DEFRAG /<Enter>", "1:Not available"),
        (
            "DSLIST PAY.TEST<Enter><Down>RENAME 'PAY.TEST.A'<Enter>",
            "6:*PAY.TEST.A ",
        ),
        (
            "A PAYNIGHT<Enter><Down>FREE FILE(/)<Enter>=L<Enter>",
            "FREE FILE('STEPLIB') JOB(PAYNIGHT)",
        ),
        (
            "I FILE(ACCOUNT) REG(CICSC1)<Enter><Down>SET FILE(/) CLOSED<Enter>=L<Enter>",
            "SET FILE('ACCOUNT') CLOSED REGION(CICSC1",
        ),
        (
            "I FILE(ACCOUNT)<Enter><Down>RENAME OTHER<Enter>",
            "row is a CICS file",
        ),
        (
            "C<Enter><Down>QU DSNAME(BANK.BRANCH)<Enter>",
            "1:Not available here|!1 change",
        ),
    ]);
}

#[test]
fn a_change_that_does_not_take_the_row_happens_in_its_job_or_region() {
    check(&[
        (
            "REGIONS<Enter><Down><Down>COLDSTART<Enter>=L<Enter>",
            "COLDSTART REGION(CICSB1)",
        ),
        (
            "JOBS<Enter>LOCATE DEV1<Enter><Down>FREE ALL<Enter>=L<Enter>",
            "FREE ALL JOB(DEV1)",
        ),
        (
            "DDLIST JOB(DEV1)<Enter><Down>FREE ALL<Enter>",
            "no use for this row|!1 change",
        ),
        (
            "DSLIST PAY<Enter><Down>COLDSTART<Enter>",
            "no use for this row|!1 change",
        ),
    ]);
}

#[test]
fn what_follows_a_line_command_is_used_or_refused() {
    let on_library = |typed: &str| format!("DSLIST PAY.PROD.JCL<Enter><Down>{typed}<Enter>");
    check(&[
        (
            "V<Enter><Down>OFF PRD001<Enter>",
            "takes nothing after it|!1 change",
        ),
        (&on_library("D /(PAYYEAR)"), "Delete PAY.PROD.JCL(PAYYEAR)"),
        (&on_library("DELETE / PURGE<Enter>"), "*1 change"),
        (&on_library("U /(PAYYEAR)<Enter>"), "!1 change"),
        (
            &on_library("R 'PAY.PROD.JCL.OLD'"),
            "*PAY.PROD.JCL.OLD|*1 change",
        ),
        (&on_library("TSO LISTDSI"), "SYSDSNAME"),
    ]);
}

#[test]
fn the_data_set_utility_keeps_the_member_and_the_volume() {
    let member = "3.2<Enter>'PAY.PROD.JCL(PAYYEAR)'<Home>";
    check(&[
        (
            &format!("{member}R<Enter><C-u>ZZ<Enter>"),
            "PAYYEAR of PAY.PROD.JCL is now ZZ",
        ),
        (&format!("{member}U<Enter>"), "!1 change"),
    ]);
    let twin = "3.2<Enter>'A.TWIN'<Tab>TWO<Home>";
    let uncatalog = format!("{twin}U<Enter>");
    type_and_expect(
        &mut with_twins(),
        &uncatalog,
        "goes by the catalog|*1 change",
    );
    let rename = format!("{twin}R<Enter><C-u>A.NEW<Enter><Home>WHERE 'A.NEW'<Enter>");
    type_and_expect(&mut with_twins(), &rename, "6:TWO");
}

#[test]
fn a_row_without_a_twin_is_refused_nothing() {
    check(&[
        (
            "DSLIST PAY.RATES.PRIOR VOLUME(PRD002)<Enter>\
             <Down>CATALOG RECAT / VOLUMES(PRD002)<Enter>",
            "*1 change",
        ),
        (
            "DSLIST PAY.YEAREND.Y2025<Enter><Down>HRECALL / NOWAIT<Enter>",
            "*1 change",
        ),
        (
            "ALLOC F(A) DA('BANK.VAULT.JAN2026') SHR;DDLIST A<Enter><Down>DS<Enter>",
            "1:Matching BANK.VAULT.JAN2026",
        ),
        (
            "DSLIST BANK.VAULT.JAN2026<Enter><Down>AL<Enter><C-u>ZZ<Tab><Tab>2 1<Enter>",
            "*1 change",
        ),
    ]);
}

/// Makes A.TWIN, which is cataloged on ONE and is also on TWO.
const TWINS: &str = "ALLOCATE DATASET('A.TWIN') NEW KEEP VOLUME(TWO) SPACE(7) TRACKS UNALLOCATE";

fn with_twins() -> Driver {
    let description = "
volumes: [{ volser: ONE, device: 3390-3 }, { volser: TWO, device: 3390-3 }]
datasets: [{ name: A.TWIN, volume: ONE, dsorg: PS, space: { unit: TRK, primary: 1, secondary: 1 } }]
";
    let mut driver = driver_on(description);
    type_and_expect(&mut driver, &format!("{TWINS}<Enter>"), "*1 change");
    driver
}

#[test]
fn a_command_on_an_uncataloged_twin_leaves_the_cataloged_one_alone() {
    for to_the_row in [
        "DSLIST A VOLUME(TWO)<Enter><Down>",
        "MAP TWO;F A.TWIN<Enter><Down>",
    ] {
        for refused in ["HMIG", "EXTEND", "FILL", "CATALOG UNCAT /"] {
            let keys = format!("{to_the_row}{refused}<Enter>");
            type_and_expect(&mut with_twins(), &keys, "goes by the catalog|*1 change");
        }
        for done in ["DELETE<Enter>", "REN 'A.OTHER'"] {
            let driver = &mut with_twins();
            type_and_expect(driver, &format!("{to_the_row}{done}<Enter>"), "*2 changes");
            let keys = "<Home>WHERE 'A.TWIN'<Enter>";
            type_and_expect(driver, keys, "Row 1 of 1|6:ONE|6:agree");
        }
    }
    let keys = "CHANGES<Enter><Down>DELETE<Enter>";
    type_and_expect(&mut with_twins(), keys, "Delete A.TWIN on TWO?");
    let keys = "MAP TWO;F A.TWIN<Enter><Down>DS<Enter>";
    type_and_expect(&mut with_twins(), keys, "1:Matching A.TWIN|6:TWO");
    let keys = "DSLIST A<Enter><Down>D VOLUME(TWO)<Enter>";
    type_and_expect(&mut with_twins(), keys, "not the one on TWO|*1 change");
}

/// Commands that give the workshop twins, a fault and shunted work.
const PREPARATION: [&str; 6] = [
    "ALLOCATE DATASET('SHOP.BARE') NEW KEEP VOLUME(WORK02) SPACE(3,1) TRACKS UNALLOCATE",
    "ALLOCATE DATASET('VAULT.KEYS') NEW KEEP VOLUME(WORK02) SPACE(3,1) TRACKS DIR(2) UNALLOCATE",
    "ALLOCATE FILE(TWIN) DATASET('SHOP.BARE') VOLUME(WORK02) SHR",
    "FAULT VOLUME(AGED01) IOERROR",
    "FAULT OPEN DSNAME(SHOP.BLOCKED)",
    "LSPACE WORK01 SMF(YES)",
];

/// A list of each kind of row that stands for something.
const LISTS: [&str; 22] = [
    "DSLIST",
    "DSLIST VOLUME(WORK02)",
    "DSLIST SHOP.BARE VOLUME(WORK02)",
    "DSLIST VAULT VOLUME(WORK02)",
    "MAP WORK02",
    "WHERE 'SHOP.BARE'",
    "MEMBERS 'SHOP.FORMS'",
    "MEMBERS 'VAULT.KEYS'",
    "WHICH INVOICE",
    "RELATIVES 'TILL.STOCK'",
    "HOLDERS 'SHOP.BUSY'",
    "DDLIST",
    "DDLIST JOB(NIGHT)",
    "JOBS",
    "VOLUMES",
    "GROUPS",
    "REGIONS",
    "INQUIRE DSNAME",
    "INQUIRE FILE",
    "HEALTH GROUPED",
    "FAULT",
    "SEARCH bare",
];

/// What is typed on a row besides the panel's own line commands and each command's bare name.
const WITH_OPERANDS: [&str; 16] = [
    "COLDSTART",
    "D /",
    "RENAME NEWNAME",
    "RENAME 'ANN.NEWNAME'",
    "DELETE NOTES",
    "DELETE / PURGE",
    "DELETE NOSCRATCH",
    "DELETE VOLUME(WORK02)",
    "HMIGRATE / ML2",
    "FILL TEXT(A)",
    "CATALOG UNCAT /",
    "DEFRAG /",
    "VARY OFFLINE",
    "FREE FILE(/)",
    "SET FILE(/) CLOSED",
    "COLDSTART REGION(/)",
];

/// The name that RENAME gives, as a member or after the prefix.
const NEW_NAME: &str = "NEWNAME";

fn prepared_sysplex(random: &mut Rng, random_commands: usize) -> Sysplex {
    let mut session = workshop();
    for line in PREPARATION {
        let reply = command::run(&mut session, line);
        assert!(reply.ok, "{line}: {:?}", reply.messages);
    }
    for _ in 0..random_commands {
        let line = random::storage_command(random, &session);
        command::run(&mut session, &line);
    }
    session.sysplex().clone()
}

fn line_commands(library: &Library, panel: &Definition, view: &View) -> Vec<String> {
    let choices = library.with_included_lines(panel, panel.lines_of(view));
    let mut commands: Vec<String> = choices.iter().map(|choice| choice.full_key()).collect();
    let of_one_word = specs().filter(|spec| spec.second_word().is_none());
    let changes = of_one_word.filter(|spec| spec.group == Group::Changes);
    let with_a_name = changes.filter(|spec| spec.operands.iter().any(|operand| operand.required));
    commands.extend(with_a_name.map(|spec| spec.title()));
    commands.extend(WITH_OPERANDS.map(str::to_owned));
    commands
}

/// The names that share the fate of a row's data set.
fn relatives(sysplex: &Sysplex, row: Links) -> Vec<Dsname> {
    let Some(dsname) = row.dsname else {
        return Vec::new();
    };
    let mut names = lookup::sphere(sysplex, dsname);
    if let Some(target) = sysplex.catalog.resolve(&dsname) {
        names.push(target.name);
    }
    let aliases = sysplex.catalog.entries().iter().filter(|entry| {
        let target = sysplex.catalog.resolve(&entry.name);
        target.is_some_and(|target| target.name == dsname)
    });
    names.extend(aliases.map(|entry| entry.name));
    names
}

/// Whether all but the row's own data set, or its member, is as it was under their common name.
fn spares_the_rest(row: Links, before: &Entry, after: Option<&Entry>) -> bool {
    let cataloged = before.cataloged_position(None);
    let own = row.volser.and_then(|volser| before.position_on(volser));
    let own = own.or(cataloged).unwrap_or(0);
    let remaining = after.map_or(&[][..], |entry| &entry.datasets);
    for (position, dataset) in before.datasets.iter().enumerate() {
        if position != own && !remaining.contains(dataset) {
            return false;
        }
    }
    let is_twin = cataloged.is_some_and(|position| position != own);
    if is_twin && after.is_none_or(|entry| entry.catalog != before.catalog) {
        return false;
    }
    let Some(member) = row.member else {
        return true;
    };
    let Some(library) = remaining.get(own) else {
        return false;
    };
    let old_members = before.datasets[own].contents.members();
    let new_members = library.contents.members();
    let mut others = old_members.into_iter().flat_map(|members| members.iter());
    others.all(|other| {
        let is_related = other.name == member || other.alias_of == Some(member);
        is_related || new_members.is_some_and(|members| members.get(&other.name).is_some())
    })
}

fn is_within_row(difference: &Difference, row: Links, sysplex: &Sysplex) -> bool {
    let relatives = relatives(sysplex, row);
    let is_volume = row.dsname.is_none() && row.volser.is_some();
    let is_region = row.region.is_some() && row.dsname.is_none() && row.ddname.is_none();
    let is_own = |dsname: Option<Dsname>| dsname.is_some_and(|name| relatives.contains(&name));
    match difference {
        Difference::Entry(pair) => match pair.before {
            None => pair.after.unwrap().name.as_str().ends_with(NEW_NAME),
            Some(entry) if is_volume => entry.position_on(row.volser.unwrap()).is_some(),
            Some(entry) if row.dsname == Some(entry.name) => {
                spares_the_rest(row, entry, pair.after)
            }
            Some(entry) => row.member.is_none() && is_own(Some(entry.name)),
        },
        // Freeing its last user takes a pending volume offline.
        Difference::Volume(pair) if pair.before.is_some_and(|volume| volume.pending_offline) => {
            true
        }
        Difference::Volume(pair) => row.volser == pair.latest().map(|volume| volume.volser),
        Difference::Job(pair) => {
            let job = pair.latest().unwrap().name;
            let region = row.region.map(|region| region.to_string());
            row.job == Some(job) || region == Some(job.to_string())
        }
        Difference::File(_, pair) => is_region || is_own(pair.latest().unwrap().dsname),
        Difference::NameBlock(_, pair) => is_region || is_own(Some(pair.latest().unwrap().dsname)),
        Difference::Shunted(_, pair) => is_region || is_own(Some(pair.latest().unwrap().dsname)),
        Difference::Region(_) => is_region,
        Difference::Fault(_) => row.volser.is_some() || row.dsname.is_some(),
        Difference::OrderOfFaults | Difference::Site(_) => false,
    }
}

/// Types a command on a row, and returns whether that changed anything. It fails if anything
/// changed that is not the row's.
fn try_on_row(driver: &mut Driver, list: &str, table: &Table, row: usize, typed: &str) -> bool {
    let to_the_row = format!("<Paste {list};DOWN {row}><Enter><Down>");
    driver
        .type_keys(&format!("{to_the_row}<Paste {typed}><Enter>"))
        .unwrap();
    let session = driver.session();
    let before = session.history.described();
    let links = table.links(row);
    let differences = differences::between(before, session.sysplex());
    for difference in &differences {
        assert!(
            is_within_row(difference, links, before),
            "{typed} on {links:?} of {list} made {difference:?}"
        );
    }
    let has_changed = !differences.is_empty();
    driver.type_keys("<Home><C-u><F4>").unwrap();
    if has_changed {
        driver.type_keys("<Paste RESTART><Enter>").unwrap();
    }
    has_changed
}

#[test]
fn every_line_command_of_every_panel_changes_nothing_but_its_rows_object() {
    let library = Library::load(None, &mut Vec::new());
    let mut changes = 0;
    for seed in 0..3 {
        let mut random = Rng::with_seed(seed);
        let session = Session::new(prepared_sysplex(&mut random, seed as usize * 25));
        let mut driver = Driver::new(session.clone(), 80, 24).unwrap();
        driver.type_keys("CONFIRM OFF<Enter>").unwrap();
        for list in LISTS {
            let table = command::run(&mut session.clone(), list).table;
            let Some(table) = table.filter(|table| table.len() > 0) else {
                assert!(seed > 0, "{list} has no rows");
                continue;
            };
            let shown = library.view_for(table.kind, ViewStyle::Plain).unwrap();
            let panel = &shown.definition;
            for typed in line_commands(&library, panel, &panel.views[shown.view]) {
                let row = random.usize(..table.len());
                if try_on_row(&mut driver, list, &table, row, &typed) {
                    changes += 1;
                }
            }
        }
    }
    assert!(changes > 100, "only {changes} commands changed anything");
}
