//! What each kind of term matches, and what is said of one that cannot be read.

use super::Filter;
use crate::command::reply::{ColumnNames, Row};
use crate::command::run;
use crate::command::testing::column;
use crate::description::from_text;
use crate::engine::inspect::ListedDataset;
use crate::operands::quote;
use crate::session::Session;

const DESCRIPTION: &str = "
today: 2026-03-31
volumes:
  - { volser: BIG001, device: 3390-3 }
  - { volser: BIG002, device: 3390-3 }
  - { volser: OLD001, device: 3350 }
  - { volser: NAMED, space: UNKNOWN }
datasets:
  - { name: A, volume: BIG001, dsorg: PS, tracks: 30, used_tracks: 3, referenced: 2025-03-30 }
  - { name: B, volume: OLD001, dsorg: PO, tracks: 30, referenced: 2026-03-31, expires: 1999.365 }
  - { name: C, volume: NAMED, expires: 2026-04-01 }
  - { name: D, dsorg: PO, dsntype: LIBRARY, used_pages: 13,
      extents: [{ volume: BIG001, start: 900, tracks: 10 }, { volume: BIG002, start: 900, tracks: 10 }] }
  - { name: E, volume: BIG002, tracks: 5, migrated: ML2 }";

fn session() -> Session {
    Session::new(from_text(DESCRIPTION))
}

#[test]
fn each_term_keeps_the_rows_that_meet_it() {
    let session = session();
    for (terms, expected) in [
        ("tracks=30", "AB"),
        ("tracks != 30", "D"),
        ("TRACKS<30", "D"),
        ("tracks<=30 tracks>=21", "AB"),
        ("tracks=?", "C"),
        ("tracks!=?", "ABD"),
        ("tracks=-", "CE"),
        ("NOT tracks>25", "CDE"),
        // A cylinder of a 3350 has 30 tracks, and each of those a third of a 3390's bytes.
        ("tracks>=2CYL", "A"),
        ("tracks>1MB", "AD"),
        ("bytes<0.6mb", "B"),
        ("bytes=1,699,920", "A"),
        ("unused_tracks=27 OR unused=18", "AD"),
        ("%Used<20%", "AD"),
        ("idle_days>365", "A"),
        ("idle_days=0", "B"),
        ("referred<2026.001", "A"),
        ("expires>2030/01/01", "B"),
        ("dsorg=po*", "BD"),
        ("dsorg=PO", "B"),
        ("dsorg!=PO", "ADE"),
        ("dsorg=PS,PO-E", "AD"),
        ("volume=BIG%%2", "D"),
        ("volume!=BIG002", "ABCE"),
        ("volume=MIGRAT2", "E"),
        ("migrated=yes", "E"),
        ("\"Data Set Name\">C", "DE"),
        ("name=A OR name=B dsorg=PO-E", "A"),
        ("(name=A OR name=B) AND dsorg=PO", "B"),
        ("NOT name=A name<C", "B"),
        ("NOT (name=A OR name>B)", "B"),
    ] {
        let names = column(&session, &format!("DSLIST WHERE({})", quote(terms)), "name");
        assert_eq!(names.concat(), expected, "{terms}");
    }
}

#[test]
fn terms_need_no_quotes_around_them() {
    let names = column(&session(), "DSLIST WHERE(dsorg=PO* tracks > 25)", "name");
    assert_eq!(names, ["B"]);
}

#[test]
fn terms_that_cannot_be_read_are_a_syntax_error_that_says_why() {
    let deep = "(".repeat(10_000);
    for (terms, expected) in [
        ("trcks>1", "`trcks` is not a column; did you mean tracks?"),
        ("zzzzz>1", "use one of name, kind"),
        ("storage>A", "could be storage_class or storage_group"),
        ("tracks", "`tracks` compares nothing"),
        (">5", "`>` needs a column"),
        ("tracks>", "`tracks>` needs a value"),
        ("tracks> dsorg=PS", "`tracks>` needs a value"),
        ("tracks>many", "tracks takes a size"),
        ("lrecl>1CYL", "lrecl takes a number"),
        ("created>yesterday", "is not a date"),
        ("tracks>?", "`?` goes with = or != only"),
        ("tracks>1 OR", "missing after `OR`"),
        ("OR tracks>1", "missing before `OR`"),
        ("(tracks>1", "is not closed"),
        ("tracks>1)", "closes nothing"),
        ("name=\"A", "a quote is not closed"),
        (&deep, "nested more than 50 deep"),
    ] {
        let reply = run(&mut session(), &format!("DSLIST WHERE({})", quote(terms)));
        assert!(reply.syntax_error, "{terms}");
        assert!(reply.messages[0].contains(expected), "{:?}", reply.messages);
    }
}

#[test]
fn a_filter_keeps_its_words_apart_and_waits_for_a_term_that_is_unfinished() {
    let names = ColumnNames::new(ListedDataset::KIND);
    for (text, words, comparisons) in [
        ("pay or (x", "pay or (x", 0),
        ("pay tracks>5 mast", "PAY MAST", 1),
        ("pay tracks>", "PAY", 0),
        ("tracks>5 OR", "", 1),
        ("tracks>5 (lrecl=80 OR pay", "", 2),
    ] {
        let filter = Filter::parse(text, &names).unwrap();
        let columns = filter
            .condition
            .map_or(0, |condition| condition.columns().len());
        assert_eq!(
            (filter.words.join(" ").as_str(), columns),
            (words, comparisons),
            "{text}"
        );
    }
    assert!(Filter::parse("tracks> lrecl=80", &names).is_err());
}
