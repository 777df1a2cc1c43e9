//! The counts that end a listing, held against the entries that were met.

use super::fields::Type;
use crate::import::notes::Notes;
use crate::import::text::Line;
use crate::model::Keyword;

pub const OPENING: &str = "THE NUMBER OF ENTRIES PROCESSED WAS";
const SUPPRESSED: &str = "THE NUMBER OF PROTECTED ENTRIES SUPPRESSED WAS";

/// A file can hold several listings, so the counts start again after each trailer.
#[derive(Default)]
pub struct Tally {
    met: [usize; Type::ALL.len()],
    is_in_trailer: bool,
    trailers: usize,
    disagreed: bool,
}

impl Tally {
    pub fn count(&mut self, of: Type) {
        self.close();
        self.met[of as usize] += 1;
    }

    fn close(&mut self) {
        if std::mem::take(&mut self.is_in_trailer) {
            self.met = Default::default();
            self.trailers += 1;
        }
    }

    /// Deals with a line if it belongs to a trailer, and says whether it does.
    pub fn take(&mut self, text: &str, line: Line<'_>, notes: &mut Notes) -> bool {
        if text.starts_with(OPENING) {
            self.is_in_trailer = true;
            return true;
        }
        if let Some(count) = text.strip_prefix(SUPPRESSED) {
            if count.trim() != "0" {
                notes.warn_at(
                    line,
                    "IDCAMS left out entries that the job had no authority to list",
                );
            }
            return true;
        }
        let Some((word, count)) = text.split_once('-').filter(|_| self.is_in_trailer) else {
            return false;
        };
        let Ok(stated) = count.trim_matches(['-', ' ']).parse::<usize>() else {
            return false;
        };
        match (word.trim(), word.parse::<Type>()) {
            ("TOTAL", _) => self.close(),
            (_, Ok(of)) if self.met[of as usize] != stated => {
                self.disagreed = true;
                let met = self.met[of as usize];
                notes.warn_at(
                    line,
                    format_args!(
                        "the trailer counts {stated} {of} entries, but the listing holds {met}"
                    ),
                );
            }
            (word, Err(_)) if stated > 0 => {
                notes.skipped = notes.skipped.saturating_add(stated);
                notes.warn_at(
                    line,
                    format_args!("skipped: {word} entries describe no data set"),
                );
            }
            _ => {}
        }
        true
    }

    /// Whether the last listing lacks its trailer, or the end of it.
    pub fn is_open(&self) -> bool {
        self.is_in_trailer || self.met.iter().any(|&count| count > 0)
    }

    /// A phrase for the summary.
    pub fn verdict(&self) -> Option<&'static str> {
        let verdict = if self.disagreed {
            "the trailer disagrees"
        } else {
            "the trailer agrees"
        };
        (self.trailers > 0 && !self.is_open()).then_some(verdict)
    }
}
