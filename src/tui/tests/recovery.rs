//! Keeping staged work through a crash, and through an edit of the description.

use fastrand::Rng;

use super::support::{Home, assert_shows, type_and_expect};
use crate::command;
use crate::session::Session;
use crate::tui::Driver;
use crate::wording::counted;

const THREE_DATASETS: &str = "  - { name: A.ONE, volume: ONE }
  - { name: A.TWO, volume: ONE }
  - { name: A.THREE, volume: ONE }
";

fn with_comment(comment: &str) -> String {
    format!("{THREE_DATASETS}# {comment}\n")
}

fn logged_commands(driver: &Driver) -> Vec<String> {
    let log = driver.session().log.iter();
    log.map(|logged| logged.command.clone()).collect()
}

#[test]
fn staged_work_is_offered_at_the_next_start() {
    let home = Home::new("");
    let mut first = home.open();
    type_and_expect(&mut first, "DELETE 'A.KEPT'<Enter>", "*1 change");
    assert_shows(&home.open(), "!Resume");
    drop(first);
    type_and_expect(&mut home.open(), "<F3>", "!Resume|!1 change");
    type_and_expect(&mut home.open(), "<Enter>", "1:Resumed|*1 change");
    assert_shows(&home.open(), "Resume staged work?|DELETE 'A.KEPT'");
    type_and_expect(&mut home.open(), "D<Enter>", "!1 change");
    assert_shows(&home.open(), "!Resume");
}

#[test]
fn the_offer_has_only_the_changes_that_still_stand() {
    let home = Home::new(THREE_DATASETS);
    let keys = "DELETE 'A.ONE';DELETE 'A.TWO';DELETE 'A.THREE';UNDO;UNDO<Enter>";
    type_and_expect(&mut home.open(), keys, "*1 change");
    assert_shows(&home.open(), "left 1 change staged|A.ONE|!A.TWO|!UNDO");
    type_and_expect(&mut home.open(), "<Enter>REDO<Enter>", "*2 changes");
    assert_shows(&home.open(), "left 2 changes staged|A.TWO|!A.THREE");
    type_and_expect(&mut home.open(), "<Enter>UNDO;UNDO<Enter>", "!*1 change");
    assert_shows(&home.open(), "!Resume");
}

#[test]
fn an_edit_is_reloaded_under_the_staged_changes() {
    let gone = "  - { name: A.GONE, volume: ONE }\n";
    let added = "  - { name: A.ADDED, volume: ONE }\n";
    let home = Home::new(gone);
    let driver = &mut home.open();
    let keys = "DELETE 'A.GONE';DSLIST A<Enter><F11>";
    type_and_expect(driver, keys, "A.KEPT|!A.GONE");

    home.edit(driver, &format!("{gone}{added}"));
    assert_shows(driver, "1:Reloaded|[Space]|A.ADDED|!A.GONE|*1 change");

    home.edit(driver, "  - { name: A.BAD, lrcl: 80 }\n");
    assert_shows(driver, "Not reloaded|!1:Reloaded");
    assert_shows(driver, "plex.yaml:5|did you mean `lrecl`");
    type_and_expect(driver, "<Enter>", "A.ADDED|*1 change|NOT RELOADED");

    home.edit(driver, "");
    assert_shows(driver, "A reply differs|DELETE 'A.GONE'");
    type_and_expect(driver, "K<Enter>", "A.ADDED|*1 change");

    home.edit(driver, "# still without it\n");
    assert_shows(driver, "A reply differs");
    type_and_expect(driver, "A<Enter>", "!A.ADDED|A.KEPT|!NOT RELOADED");
}

#[test]
fn restart_loads_an_edit_that_was_put_off() {
    let home = Home::new(THREE_DATASETS);
    let driver = &mut home.open();
    type_and_expect(driver, "DELETE 'A.ONE';DSLIST A<Enter>", "*1 change");
    home.edit(driver, "");
    type_and_expect(driver, "K<Enter>", "A.TWO|NOT RELOADED");
    type_and_expect(driver, "RESTART<Enter>", "A.KEPT|!A.TWO|!NOT RELOADED");
}

#[test]
fn an_edit_during_the_first_load_is_reloaded_after_the_offer_to_resume() {
    let home = Home::new("");
    type_and_expect(&mut home.open(), "DELETE 'A.KEPT'<Enter>", "*1 change");
    let (session, options) = home.load();
    home.describe(THREE_DATASETS);
    let driver = &mut Driver::with_options(session, options, 80, 24).unwrap();
    driver.app().check_sources();
    driver.settle();
    assert_shows(driver, "Resume staged work?");
    type_and_expect(driver, "<Enter>", "1:Reloaded|*1 change");
    type_and_expect(driver, "DSLIST A<Enter>", "A.THREE|!A.KEPT");
}

#[test]
fn a_reload_drops_the_commands_that_wait_behind_a_question() {
    let home = Home::new(THREE_DATASETS);
    let driver = &mut home.open();
    let keys = "DSLIST A<Enter><Down>D<Down>D<Enter>";
    type_and_expect(driver, keys, "Delete A.KEPT");
    home.edit(driver, &with_comment("edited"));
    assert_shows(driver, "1:Reloaded|!Delete A.|6:Not done");
}

#[test]
fn a_reload_is_refused_once_the_log_has_lost_a_staged_command() {
    let home = Home::new("");
    let (mut session, options) = home.load();
    command::run(&mut session, "DELETE 'A.KEPT'");
    let logged = session.log.latest().unwrap().clone();
    while session.log.dropped() == 0 {
        session.log.push(logged.clone());
    }
    let driver = &mut Driver::with_options(session, options, 80, 24).unwrap();
    home.edit(driver, THREE_DATASETS);
    assert_shows(driver, "Not reloaded|SNAPSHOT");
    type_and_expect(driver, "<Enter>", "NOT RELOADED|*1 change");
}

#[test]
fn what_restart_dropped_stays_dropped() {
    let home = Home::new(THREE_DATASETS);
    let mut driver = home.open();
    let keys = "DELETE 'A.ONE';DELETE 'A.TWO';RESTART;DELETE 'A.THREE';DSLIST A<Enter>";
    let only_the_last = "__ A.ONE|__ A.TWO|!__ A.THREE|*1 change";
    type_and_expect(&mut driver, keys, only_the_last);
    home.edit(&mut driver, &with_comment("edited"));
    assert_shows(&driver, only_the_last);
    drop(driver);
    assert_shows(&home.open(), "left 1 change staged|A.THREE|!A.ONE");
    type_and_expect(&mut home.open(), "<Enter>DSLIST A<Enter>", only_the_last);
}

/// A file in the place of the journals' folder keeps a journal from being written, while one that
/// is open can still be reached.
#[cfg(unix)]
#[test]
fn restart_drops_a_journal_that_could_not_be_written() {
    let home = Home::new(THREE_DATASETS);
    let folder = home.path("state/journals");
    let moved = home.path("state/moved");
    type_and_expect(&mut home.open(), "DELETE 'A.ONE'<Enter>", "*1 change");

    let mut driver = home.open();
    std::fs::rename(&folder, &moved).unwrap();
    std::fs::write(&folder, "").unwrap();
    type_and_expect(&mut driver, "<Enter>", "The journal cannot be written");
    let keys = "<Enter>DELETE 'A.TWO'<Enter>";
    type_and_expect(&mut driver, keys, "*2 changes|!cannot be written");
    assert_eq!(driver.app().journaled_changes(), 0);
    type_and_expect(&mut driver, "RESTART<Enter>", "2 staged changes dropped");
    std::fs::remove_file(&folder).unwrap();
    std::fs::rename(&moved, &folder).unwrap();
    drop(driver);
    assert_shows(&home.open(), "!Resume");
}

#[test]
fn a_journal_catches_up_once_it_can_be_written() {
    let home = Home::new(THREE_DATASETS);
    std::fs::write(home.path("state"), "").unwrap();
    let mut driver = home.open();
    type_and_expect(&mut driver, "DELETE 'A.ONE'<Enter>", "No journal");
    std::fs::remove_file(home.path("state")).unwrap();
    type_and_expect(&mut driver, "<Enter>DELETE 'A.TWO'<Enter>", "*2 changes");
    drop(driver);
    assert_shows(&home.open(), "left 2 changes staged|A.ONE|A.TWO");
}

#[test]
fn the_log_keeps_its_lists_so_that_record_writes_every_step() {
    let home = Home::new(THREE_DATASETS);
    let commands = ["DSLIST A", "VOLUMES", "DELETE 'A.ONE'", "JOBS", "CHANGES"];
    let mut driver = home.open();
    driver.type_keys(&(commands.join(";") + "<Enter>")).unwrap();
    home.edit(&mut driver, &with_comment("edited"));
    assert_eq!(logged_commands(&driver), commands);
    drop(driver);

    let mut driver = home.open();
    driver.type_keys("<Enter>").unwrap();
    assert_eq!(logged_commands(&driver), commands);
    let record = format!("RECORD '{}'<Enter>", home.path("tour.yaml").display());
    type_and_expect(&mut driver, &record, "Wrote 5 steps");
}

/// The commands that survive, worked out without the history or the journal.
#[derive(Default)]
struct Survivors {
    staged: Vec<String>,
    undone: Vec<String>,
}

impl Survivors {
    fn session(&self, home: &Home) -> Session {
        let (mut session, _) = home.load();
        for line in &self.staged {
            assert!(command::run(&mut session, line).changed, "{line}");
        }
        session
    }

    fn note(&mut self, line: &str, home: &Home) {
        match line {
            "UNDO" => self.undone.extend(self.staged.pop()),
            "REDO" => self.staged.extend(self.undone.pop()),
            "RESTART" => *self = Self::default(),
            _ => {
                if command::run(&mut self.session(home), line).changed {
                    self.staged.push(line.to_owned());
                    self.undone.clear();
                }
            }
        }
    }
}

fn random_command(random: &mut Rng) -> String {
    let names = ["A.KEPT", "A.ONE", "A.TWO", "A.THREE", "A.FOUR"];
    let name = random.choice(names).unwrap();
    let other = random.choice(names).unwrap();
    match random.u8(..16) {
        0..=2 => format!("DELETE '{name}'"),
        3..=4 => format!("RENAME '{name}' '{other}'"),
        5..=6 => format!("CATALOG CAT {name} VOLUMES(ONE)"),
        7 => format!("CATALOG UNCAT {name}"),
        8 => format!("DSLIST {name}"),
        9..=12 => "UNDO".to_owned(),
        13..=14 => "REDO".to_owned(),
        _ => "RESTART".to_owned(),
    }
}

#[test]
fn any_mix_of_commands_reloads_and_resumes_ends_in_the_state_of_the_surviving_commands() {
    for seed in 0..8 {
        let mut random = Rng::with_seed(seed);
        let home = Home::new(THREE_DATASETS);
        let mut driver = home.open();
        let mut survivors = Survivors::default();
        for step in 1..60 {
            match random.u8(..8) {
                // The size of the file tells of each edit, however coarse the clock is.
                0 => home.edit(&mut driver, &with_comment(&"x".repeat(step))),
                1 => {
                    drop(driver);
                    driver = home.open();
                    if survivors.staged.is_empty() {
                        assert_shows(&driver, "!Resume");
                        survivors = Survivors::default();
                    } else {
                        let count = counted(survivors.staged.len(), "change");
                        assert_shows(&driver, &format!("left {count} staged"));
                        type_and_expect(&mut driver, "<Enter>", "1:Resumed");
                    }
                }
                _ => {
                    let line = random_command(&mut random);
                    driver.type_keys(&format!("<Paste {line}><Enter>")).unwrap();
                    survivors.note(&line, &home);
                }
            }
            let expected = survivors.session(&home);
            let is_right = driver.session().sysplex() == expected.sysplex();
            assert!(is_right, "seed {seed}: {:#?}", logged_commands(&driver));
        }
    }
}
