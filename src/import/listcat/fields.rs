//! The lines of a listing, taken apart. All text here is in upper case.

use crate::model::{EntryKind, keywords};

keywords! {
    /// The types of entry, in the words of the trailer.
    Type {
        NonVsam = "NONVSAM", Cluster = "CLUSTER", Data = "DATA", Index = "INDEX", Aix = "AIX", Path = "PATH",
        Gdg = "GDG", Alias = "ALIAS", UserCatalog = "USERCATALOG", PageSpace = "PAGESPACE", Volume = "SPACE",
    }
}

/// The line that opens an entry.
pub struct Heading<'a> {
    pub of: Type,
    pub name: &'a str,
    /// Whether it is listed under the entry before, as a component is under its cluster.
    pub is_nested: bool,
}

/// Reads a type, a blank, dashes, a blank and a name. Associations and counts lack one blank or both.
pub fn heading(line: &str) -> Option<Heading<'_>> {
    let (word, rest) = line.split_at(line.bytes().position(|byte| !byte.is_ascii_uppercase())?);
    let (of, rest) = match word {
        "NONVSAM" => (Type::NonVsam, rest),
        "CLUSTER" => (Type::Cluster, rest),
        "DATA" => (Type::Data, rest),
        "INDEX" => (Type::Index, rest),
        "AIX" => (Type::Aix, rest),
        "PATH" => (Type::Path, rest),
        "GDG" => (Type::Gdg, rest.strip_prefix(" BASE").unwrap_or(rest)),
        "ALIAS" => (Type::Alias, rest),
        "USERCATALOG" => (Type::UserCatalog, rest),
        "PAGESPACE" => (Type::PageSpace, rest),
        "VOLUME" => (Type::Volume, rest),
        _ => return None,
    };
    let padding = rest
        .strip_prefix([' ', '\t'])?
        .trim_ascii_start()
        .strip_prefix('-')?;
    let name = padding
        .trim_start_matches('-')
        .strip_prefix([' ', '\t'])?
        .trim_ascii();
    // Names stand in one column, so an indented type has fewer dashes after it.
    Some(Heading {
        of,
        name,
        is_nested: line.len() - name.len() < 16,
    })
}

/// The labels that say something which the model holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Label {
    Catalog,
    Created,
    Expires,
    StorageClass,
    ManagementClass,
    DataClass,
    Dsntype,
    Eattr,
    EncryptionKey,
    Status,
    Limit,
    Bwo,
    Log,
    LogStream,
    Replicate,
    Quiesced,
    RecoveryRequired,
    KeyLength,
    KeyOffset,
    AlternateKeyOffset,
    AverageRecord,
    MaximumRecord,
    CiSize,
    Records,
    SpaceUnit,
    Primary,
    Secondary,
    HighAllocated,
    HighUsed,
    Volser,
    Device,
    FileSequence,
    VolumeFlag,
    LowAddress,
    HighAddress,
    Association(EntryKind),
}

/// The labels by their first letter. A label of several words is known by its last.
fn labels(initial: u8) -> &'static [(&'static str, Label)] {
    use Label::*;
    match initial {
        b'A' => &[
            ("AVGLRECL", AverageRecord),
            ("AXRKP", AlternateKeyOffset),
            ("AIX", Association(EntryKind::AlternateIndex)),
        ],
        b'B' => &[("BWO", Bwo)],
        b'C' => &[
            ("CREATION", Created),
            ("CISIZE", CiSize),
            ("CLUSTER", Association(EntryKind::Cluster)),
        ],
        b'D' => &[
            ("DEVTYPE", Device),
            ("DATACLASS", DataClass),
            ("DSNTYPE", Dsntype),
            ("DATA", Association(EntryKind::Data)),
        ],
        b'E' => &[("EXPIRATION", Expires), ("EATTR", Eattr)],
        b'F' => &[("FSEQN", FileSequence)],
        b'H' => &[
            ("HI-A-RBA", HighAllocated),
            ("HI-ALLOC-RBA", HighAllocated),
            ("HI-U-RBA", HighUsed),
            ("HI-USED-RBA", HighUsed),
            ("HIGH-CCHH", HighAddress),
        ],
        b'I' => &[
            ("IN-CAT", Catalog),
            ("INDEX", Association(EntryKind::Index)),
        ],
        b'K' => &[("KEYLEN", KeyLength)],
        b'L' => &[
            ("LOW-CCHH", LowAddress),
            ("LOG", Log),
            ("LOGSTREAMID", LogStream),
            ("LOGREPLICATE", Replicate),
            ("LIMIT", Limit),
            ("LABEL", EncryptionKey),
        ],
        b'M' => &[
            ("MANAGEMENTCLASS", ManagementClass),
            ("MAXLRECL", MaximumRecord),
        ],
        b'N' => &[("NONVSAM", Association(EntryKind::NonVsam))],
        b'P' => &[("PATH", Association(EntryKind::Path))],
        b'Q' => &[("QUIESCED", Quiesced)],
        b'R' => &[
            ("REC-TOTAL", Records),
            ("RKP", KeyOffset),
            ("REQUIRED", RecoveryRequired),
            ("RESOLVED", Association(EntryKind::NonVsam)),
        ],
        b'S' => &[
            ("STORAGECLASS", StorageClass),
            ("STATUS", Status),
            ("SPACE-TYPE", SpaceUnit),
            ("SPACE-PRI", Primary),
            ("SPACE-SEC", Secondary),
        ],
        b'U' => &[
            ("USERCAT", Association(EntryKind::Cluster)),
            ("USERCATALOG", Association(EntryKind::Cluster)),
        ],
        b'V' => &[("VOLSER", Volser), ("VOLFLAG", VolumeFlag)],
        _ => &[],
    }
}

#[derive(Debug, PartialEq, Eq)]
pub enum Item<'a> {
    /// A label with a value that is not `(NULL)`.
    Field(Label, &'a str),
    /// A section's name, a bare keyword, or a field of no interest.
    Word(&'a str),
}

/// The items of a line. Labels and values can both hold dashes, so known labels are matched.
pub fn items(line: &str) -> impl Iterator<Item = Item<'_>> {
    let mut words = line.split_ascii_whitespace().peekable();
    std::iter::from_fn(move || {
        let word = words.next()?;
        let known = labels(word.as_bytes()[0])
            .iter()
            .find_map(|&(name, label)| {
                let padded = match word.strip_prefix(name)? {
                    "" => words.next_if(|next| next.starts_with('-'))?,
                    rest => rest.strip_prefix('-')?,
                };
                let value = match padded.trim_start_matches('-') {
                    "" if label == Label::Catalog => words.next()?,
                    value => value,
                };
                // A screen copy can end in a label whose value is gone.
                (!matches!(value, "" | "(NULL)")).then_some(Item::Field(label, value))
            });
        Some(known.unwrap_or(Item::Word(word)))
    })
}
