//! Files that are refused, and work that is stopped.

use std::io::Cursor;
use std::path::Path;

use super::build::shop_disk::shop_image;
use super::support::{LISTCAT, assert_contains, load, load_error};
use crate::import::Options;
use crate::import::error::ReadError;
use crate::import::input::Input;
use crate::import::kind::ReportKind;
use crate::import::limits::{Limit, LimitError, LimitUsage};
use crate::import::recognise::{Expectation, recognise};
use crate::import::report::Report;
use crate::model::Contents;
use crate::progress::Progress;

/// Reads a report as if others had been read before it.
fn read_after(usage: LimitUsage, file: &[u8], progress: &Progress) -> Result<Report, ReadError> {
    let mut source = Cursor::new(file);
    let mut input = Input::new(&mut source, progress)?;
    let reader = recognise(&mut input, &Options::default(), Expectation::Report)?.remove(0);
    let mut report = Report::new(Path::new("a"), reader.kind(), usage);
    reader.read(&mut input, &Options::default(), &mut report)?;
    Ok(report)
}

/// What earlier reports have used if they leave only so much room under one limit.
fn usage_leaving(room: usize, limit: Limit) -> LimitUsage {
    let used = limit.maximum() - room;
    let mut usage = LimitUsage::default();
    match limit {
        Limit::Entries => usage.entries = used,
        Limit::VsamEntries => usage.vsam_entries = used,
        Limit::Members => usage.members = used,
        Limit::ImageExtents => usage.extents = used,
        Limit::Records => usage.record_bytes = used,
        _ => panic!("reports do not share {limit:?}"),
    }
    usage
}

#[track_caller]
fn assert_past_limit(file: &str, limit: Limit) {
    let error = load_error(file);
    let expected = format!("a: error: is past the limit of {}", limit.describe());
    assert!(error.starts_with(&expected), "{error}");
}

#[track_caller]
fn assert_past_shared_limit(file: &[u8], limit: Limit, room: usize) {
    let result = read_after(usage_leaving(room, limit), file, &Progress::default());
    let Err(ReadError::Limit(error)) = result else {
        panic!("the file is within the limits");
    };
    assert_eq!(error, LimitError(limit));
}

#[test]
fn a_file_of_no_known_kind_is_told_the_kinds() {
    let files: [&[u8]; 6] = [
        b"Dear colleague,\nData - attached\n",
        &[0xFF; 5000],
        &[0; 5000],
        &[0x40; 5000],
        b"{\"items\": 1}",
        b"",
    ];
    for file in files {
        let error = load_error(file);
        assert!(error.starts_with("a: error: "), "{error}");
        for kind in ReportKind::ALL {
            assert_contains(&error, kind.title());
        }
    }
}

#[test]
fn an_archive_is_to_be_unpacked() {
    assert_contains(&load_error(b"PK\x03\x04"), "unpack it");
}

#[test]
fn the_error_names_the_file_and_the_limit() {
    let long_line = "x".repeat(2 << 20);
    assert_past_limit(&format!("{LISTCAT}{long_line}"), Limit::LineLength);

    let volumes = "  VOLSER------------SHOP01\n  VOLSER------------SHOP02\n".repeat(4001);
    assert_past_limit(&format!("NONVSAM ------- A.B\n{volumes}"), Limit::Extents);

    let dds = "NULLFILE  DD\n".repeat(200_001);
    assert_past_limit(&format!("--DDNAME---DISP--\n{dds}"), Limit::Definitions);
}

#[test]
fn some_limits_are_shared_by_all_reports() {
    assert_past_shared_limit(LISTCAT.as_bytes(), Limit::Entries, 13);
    assert_past_shared_limit(LISTCAT.as_bytes(), Limit::VsamEntries, 5);
    assert_past_shared_limit(&shop_image(), Limit::Members, 0);
    assert_past_shared_limit(&shop_image(), Limit::ImageExtents, 0);
}

#[test]
fn past_the_limit_on_records_an_image_still_lists_its_members() {
    let usage = usage_leaving(100, Limit::Records);
    let report = read_after(usage, &shop_image(), &Progress::default()).unwrap();

    let library = &report.entries[0].datasets[0];
    let members = library.contents.members().unwrap();
    assert_eq!(members.len(), 3);
    assert!(members.iter().all(|member| member.records.is_none()));
    let sequential = &report.entries[1].datasets[0];
    assert_eq!(sequential.contents, Contents::Unknown);

    let warnings = report.warnings.into_diagnostics();
    assert_contains(&warnings[0].message, "past the limit of 512 MiB");
}

#[test]
fn only_so_many_warnings_are_shown() {
    let loaded = load("NONVSAM ------- A..B\nNONVSAM ------- A.C\n".repeat(160));
    assert_contains(&loaded.warnings[100], "60 more warnings are not shown");
    assert_contains(&loaded.summary, "160 skipped");
}

#[test]
fn reading_shows_progress_and_can_be_cancelled() {
    let progress = Progress::default();
    progress.expect_more(2 * LISTCAT.len() as u64);
    read_after(LimitUsage::default(), LISTCAT.as_bytes(), &progress).unwrap();
    assert_eq!(progress.percent(), Some(50));

    progress.cancel();
    let result = read_after(LimitUsage::default(), LISTCAT.as_bytes(), &progress);
    assert!(matches!(result, Err(ReadError::Cancelled)));
}

#[test]
fn the_manual_states_the_limits() {
    let limits = [
        Limit::LineLength,
        Limit::Entries,
        Limit::VsamEntries,
        Limit::Volumes,
        Limit::Extents,
        Limit::Definitions,
        Limit::Files,
        Limit::Unpacked,
        Limit::Members,
        Limit::ImageExtents,
    ];
    let items = limits.map(|limit| format!("- {}\n", limit.describe()));
    crate::doc_sync::check_section("docs/importing.md", "limits", &items.concat());
}
