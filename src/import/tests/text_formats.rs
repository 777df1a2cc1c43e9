//! Every text report, in every format that people save it in.

use super::build::record::{blocked, variable_records, with_descriptor};
use super::support::{
    CSD_DECK, CSD_LIST, LISTALC, LISTCAT, LISTCAT_MVS38, Loaded, TEXT_REPORTS, ZOSMF,
    assert_contains, load, load_cleanly, try_load,
};
use crate::ebcdic::CodePage;
use crate::import::Options;
use crate::model::Parts;

const JOB_LOG: &str = concat!(
    "1                    J E S 2  J O B  L O G  --  S Y S T E M  S Y S A\n",
    "0 08.12.05 JOB00042 ---- TUESDAY,   31 MAR 2026 ----\n",
    "  08.12.05 JOB00042  $HASP373 EXPORT   STARTED - INIT 1\n",
    "------ JES2 JOB STATISTICS ------\n",
    "         1 //EXPORT   JOB (ACCT),'DEFINE FILE(X)',CLASS=A\n",
    "IEF142I EXPORT STEP1 - STEP WAS EXECUTED - COND CODE 0000\n",
    "IEF285I   OPER1.EXPORT.JOB00042.D0000102.?   SYSOUT\n",
);
const BYTE_ORDER_MARK: char = '\u{FEFF}';
/// The line end of z/OS UNIX.
const NEXT_LINE: &str = "\u{85}";

fn change_lines(report: &str, change: impl Fn(&str) -> String) -> String {
    report.lines().map(|line| change(line) + "\n").collect()
}

/// A line in lower case, unless it is a UNIX path, in which case matters.
fn in_lower_case(line: &str) -> String {
    if line.starts_with("/u") {
        line.to_owned()
    } else {
        line.to_lowercase()
    }
}

/// A line with a form feed, or nothing, in place of its carriage control.
fn with_form_feed(line: &str) -> String {
    let (control, text) = line.split_at(1);
    if control == "1" {
        format!("\x0C{text}")
    } else {
        text.to_owned()
    }
}

fn in_utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn in_page(page: CodePage, text: &str) -> Vec<u8> {
    let table = page.table();
    let mut bytes = Vec::new();
    for character in text.chars() {
        let byte = table.iter().position(|&other| other == character);
        bytes.push(byte.unwrap() as u8);
    }
    bytes
}

fn fixed_records(page: CodePage, report: &str, length: usize) -> Vec<u8> {
    let padded = report.lines().map(|line| format!("{line:length$}"));
    padded.flat_map(|line| in_page(page, &line)).collect()
}

#[track_caller]
fn load_with(file: &[u8], options: &Options, format: &str) -> Loaded {
    match try_load(&[file], Parts::default(), options) {
        Ok(loaded) => loaded,
        Err(error) => panic!("{format}: {error}"),
    }
}

/// Checks that a report, saved in some format, reads as it does in plain text and gives no warning.
#[track_caller]
fn assert_same_with(options: &Options, report: &str, format: &str, saved: impl AsRef<[u8]>) {
    let plain = load_with(report.as_bytes(), options, "plain text");
    let loaded = load_with(saved.as_ref(), options, format);
    let case = format!("{format} of {}", plain.summary);
    assert!(loaded.warnings.is_empty(), "{case}: {:#?}", loaded.warnings);
    assert_eq!(loaded.sysplex, plain.sysplex, "{case}");
}

#[track_caller]
fn assert_same(report: &str, format: &str, saved: impl AsRef<[u8]>) {
    assert_same_with(&Options::default(), report, format, saved);
}

#[test]
fn in_the_encodings_of_editors() {
    for report in TEXT_REPORTS {
        let marked = format!("{BYTE_ORDER_MARK}{report}");
        let marked_windows = marked.replace('\n', "\r\n");
        assert_same(report, "BOM", &marked);
        let little_endian = in_utf16(&marked_windows, u16::to_le_bytes);
        assert_same(report, "UTF-16LE", little_endian);
        assert_same(report, "UTF-16BE", in_utf16(&marked, u16::to_be_bytes));
        let unmarked = in_utf16(report, u16::to_le_bytes);
        assert_same(report, "UTF-16 with no BOM", unmarked);

        let mut windows_1252 = b"* f\xFCr M\xE4rz\r\n".to_vec();
        windows_1252.extend(report.replace('\n', "\r\n").bytes());
        assert_same(report, "Windows-1252", windows_1252);
        let german = report.replace('@', "§");
        assert_same(report, "German national character", german);
        assert_same(report, "lower case", change_lines(report, in_lower_case));
    }
}

#[test]
fn with_any_line_ends() {
    for report in TEXT_REPORTS {
        assert_same(report, "CR", report.replace('\n', "\r"));
        let padded = change_lines(report, |line| format!("{line:140}\t"));
        assert_same(report, "trailing blanks", padded);
        let windows = report.replace('\n', "\r\n");
        assert_same(report, "end-of-file mark", format!("{windows}\x1A"));
        assert_same(report, "no last line end", report.trim_end());
    }
}

#[test]
fn within_a_job_log() {
    let long_log = JOB_LOG.repeat(800);
    for report in TEXT_REPORTS {
        assert_same(report, "job log", format!("{JOB_LOG}{report}{JOB_LOG}"));
        assert_same(report, "long job log", format!("{long_log}{report}"));
    }
}

#[test]
fn with_or_without_carriage_control() {
    for report in [LISTCAT, LISTCAT_MVS38, CSD_LIST] {
        let without_control = change_lines(report, |line| line[1..].to_owned());
        assert_same(report, "no control", without_control);
        assert_same(report, "form feeds", change_lines(report, with_form_feed));
    }
    for report in [CSD_DECK, LISTALC] {
        for control in [' ', '0'] {
            let with_control = change_lines(report, |line| format!("{control}{line}"));
            assert_same(report, "control", with_control);
        }
    }
}

fn assert_same_in_every_record_format(report: &str, page: CodePage) {
    let options = Options {
        code_page: Some(page),
        ..Options::default()
    };
    let lines = report.lines().map(|line| in_page(page, line));
    let records: Vec<Vec<u8>> = lines.map(|line| with_descriptor(&line)).collect();
    assert_same_with(&options, report, "RDWs", records.concat());
    assert_same_with(&options, report, "BDWs", blocked(&records, 9));
    let stream = in_page(page, &report.replace('\n', NEXT_LINE));
    assert_same_with(&options, report, "z/OS UNIX", stream);
    assert_same_with(&options, report, "fixed", fixed_records(page, report, 133));
}

#[test]
fn in_every_code_page_and_record_format() {
    for report in TEXT_REPORTS {
        for (page, _) in CodePage::all() {
            assert_same_in_every_record_format(report, page);
        }
    }
}

#[test]
fn a_fixed_record_length_is_inferred() {
    for report in TEXT_REPORTS {
        let longest_line = report.lines().map(str::len).max().unwrap();
        for length in [80, 81, 120, 121, 125, 132, 133, 137, 255] {
            if length >= longest_line {
                let records = fixed_records(CodePage::default(), report, length);
                assert_same(report, &format!("length {length}"), records);
            }
        }
    }
}

#[test]
fn a_doubtful_record_length_names_the_flag_that_settles_it() {
    let mut cut_off = fixed_records(CodePage::default(), LISTCAT, 121);
    cut_off.truncate(cut_off.len() - 50);
    let guessed = load(&cut_off);
    guessed.assert_warnings(&["121 bytes, but its size", "is cut off"]);
    assert_contains(&guessed.warnings[0], "--record-length");
    assert_eq!(guessed.names().len(), 14);

    let options = Options {
        record_length: Some(121),
        ..Options::default()
    };
    let settled = load_with(&cut_off, &options, "stated length");
    settled.assert_warnings(&["is cut off"]);
}

#[test]
fn a_doubtful_code_page_names_the_flag_that_settles_it() {
    let only_names = fixed_records("273".parse().unwrap(), &LISTALC.replace('@', "§"), 80);
    assert_same(LISTALC, "names, which need no flag", only_names);

    let with_umlaut = LISTALC.replace('@', "§").replace("Notes", "März");
    let loaded = load(fixed_records("273".parse().unwrap(), &with_umlaut, 80));
    loaded.assert_warnings(&["X'C0' is `{`"]);
    assert_contains(&loaded.warnings[0], "--code-page");
}

#[test]
fn json_gives_its_code_page_away() {
    for (page, number) in CodePage::all() {
        assert_same(ZOSMF, &number.to_string(), in_page(page, ZOSMF));
    }
}

#[test]
fn a_damaged_descriptor_costs_its_line() {
    let mut records = variable_records(LISTCAT);
    // The third byte of a descriptor must be zero.
    records[6][2] = 0xFF;
    let loaded = load(records.concat());
    loaded.assert_warnings(&["a record descriptor is damaged"]);
    assert_eq!(loaded.names().len(), 14);
}

#[test]
fn lines_and_characters_may_straddle_chunks() {
    let filler_line = "é€\r\n";
    let filler_lines = 19_000;
    let filler = filler_line.repeat(filler_lines);
    // The line number in the warning about this damage shows that no line was lost or split.
    let damaged = LISTCAT.replace("2024.060", "?");
    let lines_before_damage = LISTCAT.lines().position(|line| line.contains("2024.060"));
    let line_number = filler_lines + lines_before_damage.unwrap() + 1;

    // Each shift ends the first chunk after another byte of a filler line.
    for shift in 0..filler_line.len() {
        let blanks = " ".repeat(shift);
        let loaded = load(format!("{blanks}{filler}{damaged}"));
        loaded.assert_warnings(&[&format!("a:{line_number}:")]);
    }
}

#[test]
fn the_output_of_a_job_with_several_steps_gives_each_report() {
    let loaded = load_cleanly([JOB_LOG, LISTCAT, CSD_LIST, LISTALC].concat());
    assert_eq!(loaded.names().len(), 14);
    assert_eq!(loaded.sysplex.regions.len(), 1);
    assert_eq!(loaded.summary.lines().count(), 3);
}
