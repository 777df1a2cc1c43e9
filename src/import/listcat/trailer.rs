//! The counts that end a listing, checked against the entries that were met.

use super::heading::EntryType;
use crate::import::line::Line;
use crate::import::warnings::Warnings;
use crate::model::Keyword;

pub const FIRST_LINE: &str = "THE NUMBER OF ENTRIES PROCESSED WAS";
const SUPPRESSED_ENTRIES: &str = "THE NUMBER OF PROTECTED ENTRIES SUPPRESSED WAS";

/// What a line of a trailer says of its listing.
#[derive(Clone, Copy)]
pub enum TrailerLine {
    Ordinary,
    /// Some entries are not there.
    ShowsGap,
    /// The listing has come to its end.
    Total,
}

/// A file can hold several listings, so the counts start again after each trailer.
#[derive(Default)]
pub struct Tally {
    /// The entries met since the last trailer, indexed by `EntryType`.
    counts: [usize; EntryType::ALL.len()],
    is_in_trailer: bool,
    has_finished_trailer: bool,
    has_disagreed: bool,
}

impl Tally {
    pub fn count_entry(&mut self, entry_type: EntryType) {
        // An entry starts the next listing, even if the trailer before it lacks its total.
        self.finish_trailer();
        self.counts[entry_type as usize] += 1;
    }

    /// `None` if the line is no part of a trailer.
    pub fn read_line(
        &mut self,
        text: &str,
        line: Line,
        warnings: &mut Warnings,
    ) -> Option<TrailerLine> {
        if text.starts_with(FIRST_LINE) {
            self.is_in_trailer = true;
            return Some(TrailerLine::Ordinary);
        }
        if let Some(count) = text.strip_prefix(SUPPRESSED_ENTRIES) {
            if count.trim() == "0" {
                return Some(TrailerLine::Ordinary);
            }
            let message = "IDCAMS left out entries that the job had no authority to list";
            warnings.warn_at(line, message);
            return Some(TrailerLine::ShowsGap);
        }
        if !self.is_in_trailer {
            return None;
        }
        let stated = StatedCount::parse(text)?;
        Some(self.check(&stated, line, warnings))
    }

    /// Whether the last listing lacks its trailer, or the end of it.
    pub fn is_unfinished(&self) -> bool {
        self.is_in_trailer || self.counts.iter().any(|&count| count > 0)
    }

    /// Whether there was a trailer, and the last listing has its own.
    pub fn has_all_trailers(&self) -> bool {
        self.has_finished_trailer && !self.is_unfinished()
    }

    /// A phrase for the summary, if every listing had a trailer.
    pub fn remark(&self) -> Option<&'static str> {
        if !self.has_all_trailers() {
            None
        } else if self.has_disagreed {
            Some("the trailer disagrees")
        } else {
            Some("the trailer agrees")
        }
    }

    fn check(
        &mut self,
        stated: &StatedCount<'_>,
        line: Line<'_>,
        warnings: &mut Warnings,
    ) -> TrailerLine {
        let StatedCount { word, count } = *stated;
        if word == "TOTAL" {
            self.finish_trailer();
            return TrailerLine::Total;
        }
        let Ok(entry_type) = word.parse::<EntryType>() else {
            if count > 0 {
                warnings.count_skipped(count);
                let message = format!("skipped: {word} entries describe no data set");
                warnings.warn_at(line, message);
            }
            return TrailerLine::Ordinary;
        };
        let met = self.counts[entry_type as usize];
        if met == count {
            return TrailerLine::Ordinary;
        }
        self.has_disagreed = true;
        let message =
            format!("the trailer counts {count} {entry_type} entries, but the listing holds {met}");
        warnings.warn_at(line, message);
        TrailerLine::ShowsGap
    }

    fn finish_trailer(&mut self) {
        if self.is_in_trailer {
            self.is_in_trailer = false;
            self.has_finished_trailer = true;
            self.counts.fill(0);
        }
    }
}

/// A line of a trailer, such as `NONVSAM -------5`.
struct StatedCount<'a> {
    word: &'a str,
    count: usize,
}

impl<'a> StatedCount<'a> {
    fn parse(text: &'a str) -> Option<Self> {
        let (word, padded) = text.split_once('-')?;
        Some(Self {
            word: word.trim(),
            count: padded.trim_matches(['-', ' ']).parse().ok()?,
        })
    }
}
