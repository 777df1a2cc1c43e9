//! Every text report, in every form that people save it in.

use super::build_dcollect::described;
use super::*;
use crate::ebcdic::{self, CodePage};

const JOB_LOG: &str = "1                    J E S 2  J O B  L O G  --  S Y S T E M  S Y S A\n\
    0 08.12.05 JOB00042 ---- TUESDAY,   31 MAR 2026 ----\n  08.12.05 JOB00042  $HASP373 EXPORT   STARTED - INIT 1\n\
    ------ JES2 JOB STATISTICS ------\n         1 //EXPORT   JOB (ACCT),'DEFINE FILE(X)',CLASS=A\n\
    IEF142I EXPORT STEP1 - STEP WAS EXECUTED - COND CODE 0000\nIEF285I   OPER1.EXPORT.JOB00042.D0000102.?   SYSOUT\n";

fn each_line(report: &str, change: impl Fn(&str) -> String) -> String {
    report.lines().map(|line| change(line) + "\n").collect()
}

fn in_page(page: CodePage, text: &str) -> Vec<u8> {
    let table = page.table();
    text.chars()
        .map(|character| table.iter().position(|&other| other == character).unwrap() as u8)
        .collect()
}

fn fixed(page: CodePage, report: &str, length: usize) -> Vec<u8> {
    report
        .lines()
        .flat_map(|line| in_page(page, &format!("{line:length$}")))
        .collect()
}

#[track_caller]
fn assert_same(report: &str, form: &str, saved: impl AsRef<[u8]>, options: &Options) {
    let read = |bytes: &[u8], options| {
        try_load(&[bytes], Parts::default(), options)
            .unwrap_or_else(|error| panic!("{form}: {error}"))
    };
    let (clean, loaded) = (
        read(report.as_bytes(), options),
        read(saved.as_ref(), options),
    );
    assert!(
        loaded.warnings.is_empty() && loaded.sysplex == clean.sysplex,
        "{form} of {}: {:#?}",
        clean.summary,
        loaded.warnings
    );
}

#[test]
fn as_editors_and_transfers_save_it() {
    for report in TEXT_REPORTS {
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
        };
        let windows = report.replace('\n', "\r\n");
        let forms = [
            ("BOM", format!("\u{FEFF}{report}").into_bytes()),
            (
                "UTF-16LE",
                utf16(&format!("\u{FEFF}{windows}"), u16::to_le_bytes),
            ),
            (
                "UTF-16BE",
                utf16(&format!("\u{FEFF}{report}"), u16::to_be_bytes),
            ),
            ("UTF-16 with no BOM", utf16(report, u16::to_le_bytes)),
            (
                "Windows-1252",
                [&b"* f\xFCr M\xE4rz\r\n"[..], windows.as_bytes()].concat(),
            ),
            (
                "German national character",
                report.replace('@', "§").into_bytes(),
            ),
            ("CR", report.replace('\n', "\r").into_bytes()),
            (
                "trailing blanks",
                each_line(report, |line| format!("{line:140}\t")).into_bytes(),
            ),
            ("end-of-file mark", format!("{windows}\x1A").into_bytes()),
            ("no last line end", report.trim_end().into()),
            (
                "lower case",
                each_line(report, |line| {
                    if line.starts_with("/u") {
                        line.into()
                    } else {
                        line.to_lowercase()
                    }
                })
                .into_bytes(),
            ),
            (
                "job log",
                format!("{JOB_LOG}{report}{JOB_LOG}").into_bytes(),
            ),
            (
                "long job log",
                format!("{}{report}", JOB_LOG.repeat(800)).into_bytes(),
            ),
        ];
        forms
            .iter()
            .for_each(|(form, saved)| assert_same(report, form, saved, &Options::default()));
    }
}

#[test]
fn with_or_without_carriage_control() {
    for report in [LISTCAT, LISTCAT_MVS38, CSD_LIST] {
        assert_same(
            report,
            "no control",
            each_line(report, |line| line[1..].into()),
            &Options::default(),
        );
        let with_form_feeds = each_line(report, |line| {
            format!(
                "{}{}",
                if line.starts_with('1') { "\x0C" } else { "" },
                &line[1..]
            )
        });
        assert_same(report, "form feeds", with_form_feeds, &Options::default());
    }
    for (report, control) in [CSD_DECK, LISTALC]
        .into_iter()
        .flat_map(|report| [(report, ' '), (report, '0')])
    {
        assert_same(
            report,
            "control",
            each_line(report, |line| format!("{control}{line}")),
            &Options::default(),
        );
    }
}

#[test]
fn in_every_code_page_and_record_format() {
    for (report, page) in TEXT_REPORTS
        .into_iter()
        .flat_map(|report| CodePage::ALL.map(|page| (report, page)))
    {
        let options = Options {
            code_page: Some(page),
            record_length: None,
        };
        let records: Vec<Vec<u8>> = report
            .lines()
            .map(|line| described(&in_page(page, line)))
            .collect();
        assert_same(report, "RDWs", records.concat(), &options);
        assert_same(
            report,
            "BDWs",
            records
                .chunks(9)
                .flat_map(|block| described(&block.concat()))
                .collect::<Vec<u8>>(),
            &options,
        );
        assert_same(
            report,
            "z/OS UNIX",
            in_page(page, &report.replace('\n', "\u{85}")),
            &options,
        );
        assert_same(report, "fixed", fixed(page, report, 133), &options);
    }
}

#[test]
fn a_fixed_record_length_is_inferred() {
    for report in TEXT_REPORTS {
        let longest = report.lines().map(str::len).max().unwrap();
        for length in [80, 81, 120, 121, 125, 132, 133, 137, 255]
            .into_iter()
            .filter(|&length| length >= longest)
        {
            assert_same(
                report,
                &format!("length {length}"),
                fixed(CodePage::Cp037, report, length),
                &Options::default(),
            );
        }
    }
}

#[test]
fn a_doubtful_record_length_names_the_flag_that_settles_it() {
    let mut bytes = fixed(CodePage::Cp037, LISTCAT, 121);
    bytes.truncate(bytes.len() - 50);
    assert_eq!(
        load(&bytes)
            .warns(&["121 bytes, but its size", "is cut off"])
            .names()
            .len(),
        14
    );
    assert!(load(&bytes).warnings[0].contains("--record-length"));
    let settled = Options {
        record_length: Some(121),
        code_page: None,
    };
    try_load(&[&bytes], Parts::default(), &settled)
        .unwrap()
        .warns(&["is cut off"]);
}

#[test]
fn a_doubtful_code_page_names_the_flag_that_settles_it() {
    assert_same(
        LISTALC,
        "names, which need no flag",
        fixed(CodePage::Cp273, LISTALC, 80),
        &Options::default(),
    );
    let loaded = load(fixed(
        CodePage::Cp273,
        &LISTALC.replace("Notes", "März"),
        80,
    ))
    .warns(&["X'C0' is `{`"]);
    assert!(loaded.warnings[0].contains("--code-page"));
    for page in CodePage::ALL {
        assert_same(
            ZOSMF,
            "JSON, which gives its page away",
            in_page(page, ZOSMF),
            &Options::default(),
        );
    }
}

#[test]
fn a_damaged_descriptor_costs_its_line() {
    let mut records: Vec<Vec<u8>> = LISTCAT
        .lines()
        .map(|line| described(&ebcdic::encode(line)))
        .collect();
    records[6][2] = 0xFF;
    assert_eq!(
        load(records.concat())
            .warns(&["a record descriptor is damaged"])
            .names()
            .len(),
        14
    );
}

#[test]
fn lines_and_characters_may_straddle_chunks() {
    let report = format!("{}{LISTCAT}", "é€\r\n".repeat(18_000));
    for shift in 0..7 {
        let loaded = load(
            format!("{}{}{report}", " ".repeat(shift), "é€\r\n".repeat(1000))
                .replace("2024.060", "?"),
        );
        loaded.warns(&[&format!(
            "a:{}:",
            19_001
                + LISTCAT
                    .lines()
                    .position(|line| line.contains("2024.060"))
                    .unwrap()
        )]);
    }
}

#[test]
fn the_output_of_a_job_with_several_steps_gives_each_report() {
    let loaded = load([JOB_LOG, LISTCAT, CSD_LIST, LISTALC].concat()).warns(&[]);
    assert_eq!(
        (
            loaded.names().len(),
            loaded.sysplex.regions.len(),
            loaded.summary.lines().count()
        ),
        (14, 1, 3)
    );
}
