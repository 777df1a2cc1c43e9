//! Files that are mistaken for reports, and what to give in their place.

use super::error::ReadError;
use super::line::LINE_ENDS;
use super::listalc::LISTDS_HEADING;
use crate::model::MemberName;

struct NearMiss {
    /// Follows "is".
    what: &'static str,
    remedy: &'static str,
    /// Judges the text, which is in upper case.
    fits: fn(&str) -> bool,
}

const LIST_DATA_SETS: &str = "list the data sets with FTP's `dir`, with LISTCAT ALL, or with `zowe zos-files list data-set --attributes`";

/// The first that fits is named.
const NEAR_MISSES: [NearMiss; 10] = [
    NearMiss {
        what: "a CMCI reply",
        remedy: "for CICS files, give the output of DFHCSDUP's LIST with OBJECTS, or a deck of DEFINE commands",
        fits: |text| text.contains("RESULTSUMMARY") || text.contains("EYU_CICSNAME"),
    },
    NearMiss {
        what: "a member list",
        remedy: "download the members, and give their folder with --library NAME=FOLDER",
        fits: is_member_list,
    },
    NearMiss {
        what: "a list of jobs or of spool files",
        remedy: "give the job's SYSPRINT itself",
        fits: |text| text.contains("\"JOBID\""),
    },
    NearMiss {
        what: "an error that z/OSMF or Zowe replied with",
        remedy: "do what its message says, and ask again",
        fits: |text| {
            has_all(text, &["\"CATEGORY\"", "\"REASON\""])
                || text.replace(' ', "").contains("\"SUCCESS\":FALSE")
        },
    },
    NearMiss {
        what: "JCL",
        remedy: "submit it on z/OS and give its output; to keep it as a member, give its folder with --library NAME=FOLDER",
        fits: |text| text.split(LINE_ENDS).any(is_jcl_statement),
    },
    NearMiss {
        what: "a copy of ISPF's data set list",
        remedy: LIST_DATA_SETS,
        fits: |text| text.contains("DSLIST - DATA SETS"),
    },
    NearMiss {
        what: "the output of LISTDS",
        remedy: LIST_DATA_SETS,
        fits: |text| text.contains(LISTDS_HEADING),
    },
    NearMiss {
        what: "an IEHLIST listing",
        remedy: "for the data sets and the free space of a volume, give the output of DCOLLECT",
        fits: |text| text.contains("SYSTEMS SUPPORT UTILITIES"),
    },
    NearMiss {
        what: "a listing of UNIX files",
        remedy: "in FTP, first `cd` to a qualifier in apostrophes, as in cd 'PAY'",
        fits: |text| {
            text.split(LINE_ENDS)
                .any(|line| line.starts_with("-RW") || line.starts_with("DRWX"))
        },
    },
    NearMiss {
        what: "a web page",
        remedy: "download the raw file, or copy the report's text into a file",
        fits: |text| text.contains("<!DOCTYPE HTML") || text.contains("<HTML"),
    },
];

/// The error for a text that holds no report.
pub fn explain(text: &str) -> ReadError {
    let upper = text.to_ascii_uppercase();
    match NEAR_MISSES.iter().find(|miss| (miss.fits)(&upper)) {
        Some(miss) => ReadError::unusable(
            format!("is {}, and no report that zplex reads", miss.what),
            miss.remedy,
        ),
        None if is_list_of_words(text) => ReadError::unusable(
            "seems to be a member list, since none of its names has a second qualifier",
            "download the members, and give their folder with --library NAME=FOLDER",
        ),
        None => ReadError::UnknownKind,
    }
}

fn has_all(text: &str, parts: &[&str]) -> bool {
    parts.iter().all(|part| text.contains(part))
}

/// As z/OSMF, FTP, ISPF or LISTDS gives one.
fn is_member_list(text: &str) -> bool {
    has_all(text, &["\"ITEMS\"", "\"MEMBER\""])
        || has_all(text, &["VV.MM", "CREATED"])
        || has_all(text, &[" TTR ", "ALIAS-OF"])
        || has_all(text, &[" PROMPT ", " CREATED "])
        || text.contains("--MEMBERS--")
}

fn is_jcl_statement(line: &str) -> bool {
    let operation = line.split_whitespace().nth(1);
    line.trim_start().starts_with("//") && matches!(operation, Some("JOB" | "EXEC" | "DD" | "PROC"))
}

/// Whether there are several lines, each with a member name in upper case and nothing else.
fn is_list_of_words(text: &str) -> bool {
    let is_member =
        |line: &&str| line.parse::<MemberName>().is_ok() && !line.contains(char::is_lowercase);
    let lines: Vec<&str> = text
        .split(LINE_ENDS)
        .filter(|line| !line.trim().is_empty())
        .collect();
    lines.len() > 1 && lines.iter().all(is_member)
}
