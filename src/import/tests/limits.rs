//! Files that are refused, and work that is stopped.

use std::io::Cursor;
use std::path::Path;

use super::build_image::{Disk, ZLIB};
use super::*;
use crate::import::input::Input;
use crate::import::kind::{self, Kind};
use crate::import::limits::{Limit, Refusal, Spent};
use crate::import::report::Report;
use crate::model::{Contents, Unit};
use crate::progress::Progress;

/// Reads a report as if others had been read before it.
fn read_after(spent: Spent, bytes: &[u8], progress: &Progress) -> Result<Report, Refusal> {
    let mut source = Cursor::new(bytes);
    let mut input = Input::new(&mut source, progress)?;
    let found = kind::recognise(&mut input, &Options::default())?.remove(0);
    let mut report = Report::new(Path::new("a"), found.kind(), spent);
    found.read(&mut input, &mut report).map(|()| report)
}

#[test]
fn a_file_of_no_known_kind_is_told_the_kinds() {
    for bytes in [
        &b"Dear colleague,\nData - attached\n"[..],
        &[0xFF; 5000],
        &[0; 5000],
        &[0x40; 5000],
        b"{\"items\": 1}",
        b"",
    ] {
        let message = refusal(bytes);
        assert!(
            message.starts_with("a: error: ")
                && Kind::ALL.iter().all(|kind| message.contains(kind.title())),
            "{message}"
        );
    }
    assert!(refusal(b"\x1F\x8B\x08\0").contains("unpack it"));
}

#[test]
fn a_refusal_names_the_file_and_the_limit() {
    let volume = "  VOLSER------------SHOP01\n  VOLSER------------SHOP02\n";
    for (text, limit) in [
        (
            format!("{LISTCAT}{}", "x".repeat(2 << 20)),
            Limit::LineLength,
        ),
        (
            format!("NONVSAM ------- A.B\n{}", volume.repeat(4001)),
            Limit::Extents,
        ),
        (
            format!("--DDNAME---DISP--\n{}", "NULLFILE  DD\n".repeat(200_001)),
            Limit::Definitions,
        ),
    ] {
        assert!(refusal(text).starts_with(&format!(
            "a: error: is past the limit of {}",
            limit.describe()
        )));
    }
}

#[test]
fn some_limits_are_shared_by_all_reports() {
    let image = Disk::shop(Unit::D3390).image(ZLIB);
    for (spent, bytes, limit) in [
        (
            Spent {
                entries: Limit::Entries.most() - 13,
                ..Spent::default()
            },
            LISTCAT.as_bytes(),
            Limit::Entries,
        ),
        (
            Spent {
                vsam_entries: Limit::VsamEntries.most() - 5,
                ..Spent::default()
            },
            LISTCAT.as_bytes(),
            Limit::VsamEntries,
        ),
        (
            Spent {
                members: Limit::Members.most(),
                ..Spent::default()
            },
            &image,
            Limit::Members,
        ),
        (
            Spent {
                extents: Limit::ImageExtents.most(),
                ..Spent::default()
            },
            &image,
            Limit::ImageExtents,
        ),
    ] {
        assert!(
            matches!(read_after(spent, bytes, &Progress::default()), Err(Refusal::Limit(passed)) if passed == limit)
        );
    }
}

#[test]
fn past_the_limit_on_records_an_image_still_lists_its_members() {
    let spent = Spent {
        records: Limit::Records.most() - 100,
        ..Spent::default()
    };
    let report = read_after(
        spent,
        &Disk::shop(Unit::D3390).image(ZLIB),
        &Progress::default(),
    )
    .unwrap();
    let contents: Vec<&Contents> = report
        .entries
        .iter()
        .map(|entry| &entry.datasets[0].contents)
        .collect();
    let members: Vec<bool> = contents[0]
        .members()
        .unwrap()
        .iter()
        .map(|member| member.records.is_some())
        .collect();
    assert_eq!((members, contents[1]), (vec![false; 3], &Contents::Unknown));
    assert!(
        report
            .notes
            .into_warnings()
            .any(|warning| warning.message.contains("past the limit of 512 MiB"))
    );
}

#[test]
fn only_so_many_warnings_are_shown() {
    let loaded = load("NONVSAM ------- A..B\nNONVSAM ------- A.C\n".repeat(160));
    assert!(
        loaded.warnings[100].contains("60 more warnings are not shown")
            && loaded.summary.contains("160 skipped")
    );
}

#[test]
fn reading_shows_progress_and_can_be_cancelled() {
    let progress = Progress::default();
    progress.expect_more(2 * LISTCAT.len() as u64);
    read_after(Spent::default(), LISTCAT.as_bytes(), &progress).unwrap();
    assert_eq!(progress.percent(), Some(50));
    progress.cancel();
    assert!(matches!(
        read_after(Spent::default(), LISTCAT.as_bytes(), &progress),
        Err(Refusal::Cancelled)
    ));
}

#[test]
fn the_manual_states_the_limits() {
    use Limit::*;
    let limits = [
        LineLength,
        Entries,
        VsamEntries,
        Volumes,
        Extents,
        Definitions,
        Files,
        Unpacked,
        Members,
        ImageExtents,
    ];
    let list: String = limits
        .map(|limit| format!("- {}\n", limit.describe()))
        .concat();
    crate::doc_sync::check_section("docs/importing.md", "limits", &list);
}
