//! The organizations and record formats that generated data sets come in.

#[derive(Clone, Copy)]
pub struct Format {
    pub organization: Organization,
    pub recfm: &'static str,
    pub lrecl: u32,
    pub blksize: u32,
}

#[derive(Clone, Copy)]
pub enum Organization {
    Sequential,
    Pds,
    Pdse,
}

impl Format {
    /// The largest block of which two fit on a track.
    const HALF_TRACK: u32 = 27_998;
    const SOURCE: Self = Self {
        organization: Organization::Pds,
        ..Self::fixed("FB", 80)
    };
    pub const SOURCE_PDSE: Self = Self {
        organization: Organization::Pdse,
        blksize: 32_720,
        ..Self::SOURCE
    };
    const LOAD: Self = Self {
        organization: Organization::Pdse,
        recfm: "U",
        lrecl: 0,
        blksize: 32_760,
    };

    const fn fixed(recfm: &'static str, lrecl: u32) -> Self {
        let records_per_block = Self::HALF_TRACK / lrecl;
        Self {
            organization: Organization::Sequential,
            recfm,
            lrecl,
            blksize: records_per_block * lrecl,
        }
    }

    const fn variable(recfm: &'static str, lrecl: u32) -> Self {
        Self {
            organization: Organization::Sequential,
            recfm,
            lrecl,
            blksize: Self::HALF_TRACK,
        }
    }
}

/// The last qualifiers of sequential data sets, each with the format that goes with it.
pub const SEQUENTIAL: [(&str, Format); 14] = [
    ("DATA", Format::fixed("FB", 80)),
    ("INPUT", Format::fixed("FB", 120)),
    ("OUTPUT", Format::fixed("FB", 200)),
    ("SORTED", Format::fixed("FB", 250)),
    ("EXTRACT", Format::fixed("FB", 400)),
    ("MASTER", Format::fixed("FB", 800)),
    ("REJECTS", Format::fixed("FB", 160)),
    ("REPORT", Format::fixed("FBA", 133)),
    ("LISTING", Format::variable("VBA", 137)),
    ("LOG", Format::variable("VB", 255)),
    ("HISTORY", Format::variable("VB", 1000)),
    ("FEED", Format::variable("VB", 2048)),
    ("UNLOAD", Format::variable("VB", 4096)),
    ("BACKUP", Format::variable("VBS", 32_760)),
];

/// The same for libraries.
pub const LIBRARIES: [(&str, Format); 8] = [
    ("JCL", Format::SOURCE),
    ("CNTL", Format::SOURCE),
    ("PARMLIB", Format::SOURCE),
    ("EXEC", Format::SOURCE),
    ("DBRMLIB", Format::SOURCE),
    ("COBOL", Format::SOURCE_PDSE),
    ("COPYLIB", Format::SOURCE_PDSE),
    ("LOADLIB", Format::LOAD),
];
