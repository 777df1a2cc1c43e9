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
