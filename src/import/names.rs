//! A list of nothing but data set names, as Zowe CLI prints one without `--attributes`.

use super::error::ReadError;
use super::kind::Score;
use super::line::LINE_ENDS;
use super::report::Report;
use super::text::Text;
use crate::model::Dsname;

/// A list may come with the command that made it, and with the next prompt.
const MOST_OTHER_LINES: usize = 2;

/// Names in lower case do not count, since those are more often the names of files.
pub fn score(text: &str) -> Score {
    let mut qualified = 0;
    let mut others = 0;
    for line in text.split(LINE_ENDS).filter(|line| !line.trim().is_empty()) {
        match name_on(line) {
            Some(name) if name.qualifier_count() > 1 => qualified += 1,
            Some(_) => {}
            None => others += 1,
        }
    }
    let is_list = others <= MOST_OTHER_LINES && qualified > others;
    Score {
        proofs: 0,
        hints: usize::from(is_list),
    }
}

pub fn read(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), ReadError> {
    text.each_line(|line| {
        match name_on(line.text) {
            Some(name) => report.add_name(name, None)?,
            None if line.text.trim().is_empty() => {}
            None => report.warnings.skip_line(line, "this is no data set name"),
        }
        Ok(())
    })
}

fn name_on(line: &str) -> Option<Dsname> {
    let name = line.trim().trim_matches('\'');
    if name == "READY" || name.contains(char::is_lowercase) {
        return None;
    }
    name.parse().ok()
}
