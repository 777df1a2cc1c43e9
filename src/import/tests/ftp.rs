//! The listings of an FTP server.

use super::support::{FTP, assert_contains, load, load_cleanly, parsed, some, try_load};
use crate::import::Options;
use crate::model::{EntryKind, Migration, Parts, Tracks, Used};

const BARE: &str = "WORK01 3390   2026/03/02  3   19  FB      80  3120  PO  SOURCE\n";

#[test]
fn every_form_of_row_gives_its_entry() {
    let loaded = load_cleanly(FTP);
    assert_eq!(
        loaded.summary,
        "a: FTP directory listing: 13 entries (8 NONVSAM, 1 CLUSTER, 1 DATA, 1 INDEX, 1 GDG, 1 of unknown type), \
         4 volumes, 1 pseudo directory passed over"
    );
    assert_eq!(loaded.entry("SHOP.DAILY").kind(), EntryKind::Gdg);
    assert_eq!(loaded.cluster("SHOP.STOCK").index, some("SHOP.STOCK.INDEX"));
    assert_eq!(
        loaded.dataset("SHOP.COLD").migrated,
        Some(Migration::Unknown)
    );
    assert!(loaded.volume("100234").is_tape());
    assert_eq!(loaded.pieces("SHOP.LOST"), ["SHOP03 ?+?"]);
    assert_eq!(loaded.dataset("OTHER.WORK").attributes.lrecl, Some(0));

    let unopened = &loaded.dataset("SHOP.DAILY.G0002V00").attributes;
    assert!(unopened.never_referenced);
    assert_eq!(
        (unopened.dsorg, unopened.recfm, unopened.lrecl),
        (None, None, None)
    );
}

#[test]
fn the_tracks_used_are_not_the_size() {
    let loaded = load_cleanly(FTP);
    let library = loaded.dataset("SHOP.LIB@");
    assert_eq!(library.used, Some(Used::Tracks(Tracks(19))));
    assert_eq!(library.tracks(None), None);
    assert_eq!(library.extent_count(None), Some(2));
    assert_eq!(library.referenced, some("2026-03-29"));
    assert!(library.attributes.is_pdse());
    assert!(!library.is_expiry_known());
}

#[test]
fn figures_that_run_together_are_parted() {
    let loaded = load_cleanly(FTP);
    let log = loaded.dataset("SHOP.BIG.LOG");
    assert_eq!(log.extent_count(None), Some(12));
    assert_eq!(log.used, Some(Used::Tracks(Tracks(14_760))));
    let huge = loaded.dataset("SHOP.HUGE");
    assert_eq!((huge.extent_count(None), huge.used), (Some(123), None));
}

#[test]
fn the_directory_comes_from_a_reply_or_from_the_flag() {
    for reply in [
        "257 \"'PAY.'\" is working directory.",
        "EZA2284I 250 \"PAY.\" is the working directory name prefix.",
    ] {
        assert_eq!(
            load_cleanly(format!("{reply}\n{BARE}")).names(),
            ["PAY.SOURCE"]
        );
    }
    load(BARE).assert_warnings(&["--ftp-directory"]);

    let options = Options {
        ftp_directory: Some(parsed("PAY.PROD")),
        ..Options::default()
    };
    let loaded = try_load(&[BARE.as_bytes()], Parts::default(), &options).unwrap();
    loaded.assert_warnings(&[]);
    assert_eq!(loaded.names(), ["PAY.PROD.SOURCE"]);
}

#[test]
fn a_damaged_or_unfinished_listing_says_so() {
    let damaged = load(FTP.replace("2026/03/29", "2026/13/29"));
    damaged.assert_warnings(&["a form that is not known"]);
    assert_eq!(damaged.names().len(), 12);

    let cut_off = load(&FTP[..FTP.find("K.DATA").unwrap()]);
    assert_contains(&cut_off.summary, "cut off");
    assert_eq!(cut_off.names().last(), Some(&"SHOP.STOCK"));
}

#[test]
fn the_layouts_of_other_servers_are_read() {
    let loaded = load_cleanly(
        "OLD001 3380E  01/11/94  1    1  VB      84  4096  PS  'A.OLD'
WORK01 2022/02/18   1  327674  VBS      X 27966  PS  'A.WIDE'
WORK01 2008/09/08   2   30    ?  U        0  6144  PO-E  'A.SIZED'
TAPE01 < Not a DASD device >                            'A.TAPE'
",
    );
    assert_eq!(loaded.dataset("A.OLD").referenced, some("1994-01-11"));
    assert_eq!(
        loaded.dataset("A.WIDE").used,
        Some(Used::Tracks(Tracks(327_674)))
    );
    assert_eq!(loaded.pieces("A.SIZED"), ["WORK01 ?+30"]);
    assert!(loaded.volume("TAPE01").is_tape());
}

#[test]
fn a_cd_counts_unless_it_is_refused_and_only_within_its_session() {
    let names = |before: &str| {
        load(format!("ftp> cd 'PAY'\n{before}\n{BARE}"))
            .names()
            .join(" ")
    };
    assert_eq!(names("ftp> cd PROD"), "PAY.PROD.SOURCE");
    assert_eq!(names("ftp> cd PROD\n550 CWD cmd failed"), "PAY.SOURCE");
    assert_eq!(names("221 Quit command received. Goodbye."), "SOURCE");
}
