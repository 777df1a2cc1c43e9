//! The labels of the fields that say something which the model holds.

use crate::model::EntryKind;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Label {
    General(GeneralLabel),
    Vsam(VsamLabel),
    Space(SpaceLabel),
    Volume(VolumeLabel),
    /// It names another entry, of this kind.
    Association(EntryKind),
}

/// The fields that are not peculiar to VSAM: those of HISTORY and SMSDATA, and a few more.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GeneralLabel {
    Catalog,
    Created,
    Expires,
    StorageClass,
    ManagementClass,
    DataClass,
    Dsntype,
    Eattr,
    EncryptionKey,
    GenerationStatus,
    GenerationLimit,
}

/// The fields of RLSDATA, and of a component's ATTRIBUTES and STATISTICS.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VsamLabel {
    Bwo,
    Log,
    LogStream,
    Replicate,
    Quiesced,
    RecoveryRequired,
    KeyLength,
    /// An alternate index has two. Its RKP is always 5. Its AXRKP, which comes later and so
    /// replaces that, is where its key lies in the base cluster.
    KeyOffset,
    AverageRecord,
    MaximumRecord,
    CiSize,
    Records,
}

/// The fields of a component's ALLOCATION.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SpaceLabel {
    SpaceType,
    Primary,
    Secondary,
    HighAllocated,
    HighUsed,
}

/// The fields of a volume, and of its extents.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VolumeLabel {
    Volser,
    Device,
    FileSequence,
    VolumeFlag,
    LowAddress,
    HighAddress,
}

/// The labels that have a given initial, each with its text. A label of several words, such as
/// `RECOVERY REQUIRED`, is listed by its last word.
///
/// Every word of a listing is looked up, so going by the initial saves most of the comparisons.
pub fn labels_starting_with(initial: u8) -> &'static [(&'static str, Label)] {
    use self::GeneralLabel::*;
    use self::Label::*;
    use self::SpaceLabel::*;
    use self::VolumeLabel::*;
    use self::VsamLabel::*;

    match initial {
        b'A' => &[
            ("AVGLRECL", Vsam(AverageRecord)),
            ("AXRKP", Vsam(KeyOffset)),
            ("AIX", Association(EntryKind::AlternateIndex)),
        ],
        b'B' => &[("BWO", Vsam(Bwo))],
        b'C' => &[
            ("CREATION", General(Created)),
            ("CISIZE", Vsam(CiSize)),
            ("CLUSTER", Association(EntryKind::Cluster)),
        ],
        b'D' => &[
            ("DEVTYPE", Volume(Device)),
            ("DATACLASS", General(DataClass)),
            ("DSNTYPE", General(Dsntype)),
            ("DATA", Association(EntryKind::Data)),
        ],
        b'E' => &[("EXPIRATION", General(Expires)), ("EATTR", General(Eattr))],
        b'F' => &[("FSEQN", Volume(FileSequence))],
        b'H' => &[
            ("HI-A-RBA", Space(HighAllocated)),
            ("HI-ALLOC-RBA", Space(HighAllocated)),
            ("HI-U-RBA", Space(HighUsed)),
            ("HI-USED-RBA", Space(HighUsed)),
            ("HIGH-CCHH", Volume(HighAddress)),
        ],
        b'I' => &[
            ("IN-CAT", General(Catalog)),
            ("INDEX", Association(EntryKind::Index)),
        ],
        b'K' => &[("KEYLEN", Vsam(KeyLength))],
        b'L' => &[
            ("LOW-CCHH", Volume(LowAddress)),
            ("LOG", Vsam(Log)),
            ("LOGSTREAMID", Vsam(LogStream)),
            ("LOGREPLICATE", Vsam(Replicate)),
            ("LIMIT", General(GenerationLimit)),
            ("LABEL", General(EncryptionKey)),
        ],
        b'M' => &[
            ("MANAGEMENTCLASS", General(ManagementClass)),
            ("MAXLRECL", Vsam(MaximumRecord)),
        ],
        b'N' => &[("NONVSAM", Association(EntryKind::NonVsam))],
        b'P' => &[("PATH", Association(EntryKind::Path))],
        b'Q' => &[("QUIESCED", Vsam(Quiesced))],
        b'R' => &[
            ("REC-TOTAL", Vsam(Records)),
            ("RKP", Vsam(KeyOffset)),
            ("REQUIRED", Vsam(RecoveryRequired)),
            ("RESOLVED", Association(EntryKind::NonVsam)),
        ],
        b'S' => &[
            ("STORAGECLASS", General(StorageClass)),
            ("STATUS", General(GenerationStatus)),
            ("SPACE-TYPE", Space(SpaceType)),
            ("SPACE-PRI", Space(Primary)),
            ("SPACE-SEC", Space(Secondary)),
        ],
        b'U' => &[
            ("USERCAT", Association(EntryKind::Cluster)),
            ("USERCATALOG", Association(EntryKind::Cluster)),
        ],
        b'V' => &[("VOLSER", Volume(Volser)), ("VOLFLAG", Volume(VolumeFlag))],
        _ => &[],
    }
}
