//! The kinds of report, and how sure a line of text can make us of one.

use std::iter::Sum;

use super::line::LINE_ENDS;

/// In rising order of authority over a data set's size and attributes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ReportKind {
    Csd,
    Listalc,
    Names,
    Ftp,
    Zosmf,
    Listcat,
    Dcollect,
    Image,
}

impl ReportKind {
    /// In the order in which messages list them.
    pub const ALL: [Self; 8] = [
        Self::Listcat,
        Self::Ftp,
        Self::Csd,
        Self::Dcollect,
        Self::Image,
        Self::Listalc,
        Self::Zosmf,
        Self::Names,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Csd => "CICS CSD definitions",
            Self::Listalc => "TSO LISTALC STATUS",
            Self::Listcat => "IDCAMS LISTCAT",
            Self::Zosmf => "z/OSMF data set list",
            Self::Ftp => "FTP directory listing",
            Self::Names => "list of data set names",
            Self::Dcollect => "DCOLLECT",
            Self::Image => "Hercules volume image",
        }
    }

    /// Whether it says what is cataloged.
    pub fn is_catalog_listing(self) -> bool {
        matches!(self, Self::Listcat | Self::Zosmf | Self::Ftp | Self::Names)
    }
}

/// How strongly a line of text speaks for a kind of report, in rising order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    None,
    /// The right program is at work, but may have printed nothing of use.
    Hint,
    Proof,
}

/// How much evidence a text has. One proof outweighs any number of hints.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub struct Score {
    pub proofs: usize,
    pub hints: usize,
}

impl Score {
    pub fn of_proofs(proofs: usize) -> Self {
        Self { proofs, hints: 0 }
    }

    /// Judges each line of a text, in upper case.
    pub fn of_lines(text: &str, judge: fn(&str) -> Evidence) -> Self {
        let mut score = Self::default();
        for line in text.to_ascii_uppercase().split(LINE_ENDS) {
            match judge(line) {
                Evidence::Proof => score.proofs += 1,
                Evidence::Hint => score.hints += 1,
                Evidence::None => {}
            }
        }
        score
    }

    pub fn strongest(self) -> Evidence {
        if self.proofs > 0 {
            Evidence::Proof
        } else if self.hints > 0 {
            Evidence::Hint
        } else {
            Evidence::None
        }
    }
}

impl Sum for Score {
    fn sum<I: Iterator<Item = Self>>(scores: I) -> Self {
        scores.fold(Self::default(), |sum, score| Self {
            proofs: sum.proofs + score.proofs,
            hints: sum.hints + score.hints,
        })
    }
}
