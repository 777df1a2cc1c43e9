//! The kinds of report, and how sure a line of text can make us of one.

/// In rising order of authority over a data set's size and attributes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ReportKind {
    Csd,
    Listalc,
    Zosmf,
    Listcat,
    Dcollect,
    Image,
}

impl ReportKind {
    /// In the order in which messages list them.
    pub const ALL: [Self; 6] = [
        Self::Listcat,
        Self::Csd,
        Self::Dcollect,
        Self::Image,
        Self::Listalc,
        Self::Zosmf,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Csd => "CICS CSD definitions",
            Self::Listalc => "TSO LISTALC STATUS",
            Self::Listcat => "IDCAMS LISTCAT",
            Self::Zosmf => "z/OSMF data set list",
            Self::Dcollect => "DCOLLECT",
            Self::Image => "Hercules volume image",
        }
    }

    /// Whether it says what is cataloged.
    pub fn is_catalog_listing(self) -> bool {
        matches!(self, Self::Listcat | Self::Zosmf)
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
