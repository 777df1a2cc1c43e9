//! The labels of the fields that say something which the model holds.

use crate::model::EntryKind;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Label {
    General(GeneralLabel),
    Vsam(VsamLabel),
    Space(SpaceLabel),
    Volume(VolumeLabel),
    History(HistoryLabel),
    Setting(SettingLabel),
    Detail(DetailLabel),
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
    /// That of a generation, or the mark of a PDSE.
    Status,
    GenerationLimit,
    LastAltered,
}

/// The fields of an entry's [`History`](crate::model::History).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HistoryLabel {
    Owner,
    Account,
    LastBackup,
    Racf,
}

/// The fields of a cluster's [`ClusterSettings`](crate::model::ClusterSettings).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SettingLabel {
    CaReclaim,
    Frlog,
    RlsInUse,
}

/// The fields of a component's [`ComponentDetails`](crate::model::ComponentDetails).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DetailLabel {
    BufferSpace,
    CisPerCa,
    CiFreePercent,
    CaFreePercent,
    CiSplits,
    CaSplits,
    Inserted,
    Updated,
    Deleted,
    Retrieved,
    Excps,
    FreeBytes,
    PhysicalRecord,
    PhysicalRecordsPerTrack,
    TracksPerCa,
    Levels,
    EntriesPerSection,
    SequenceSetRba,
    HighLevelRba,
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
    use self::DetailLabel::*;
    use self::GeneralLabel::*;
    use self::HistoryLabel::*;
    use self::Label::*;
    use self::SettingLabel::*;
    use self::SpaceLabel::*;
    use self::VolumeLabel::*;
    use self::VsamLabel::*;

    match initial {
        b'A' => &[
            ("AVGLRECL", Vsam(AverageRecord)),
            ("AXRKP", Vsam(KeyOffset)),
            ("AIX", Association(EntryKind::AlternateIndex)),
            ("ALIAS", Association(EntryKind::Alias)),
            ("ACCOUNT-INFO", History(Account)),
            ("ALTER", General(LastAltered)),
        ],
        b'B' => &[("BWO", Vsam(Bwo)), ("BUFSPACE", Detail(BufferSpace))],
        b'C' => &[
            ("CREATION", General(Created)),
            ("CISIZE", Vsam(CiSize)),
            ("CLUSTER", Association(EntryKind::Cluster)),
            ("CA-RECLAIM", Setting(CaReclaim)),
            ("CI/CA", Detail(CisPerCa)),
        ],
        b'D' => &[
            ("DEVTYPE", Volume(Device)),
            ("DATACLASS", General(DataClass)),
            ("DSNTYPE", General(Dsntype)),
            ("DATA", Association(EntryKind::Data)),
            ("DATASET-OWNER", History(Owner)),
        ],
        b'E' => &[
            ("EXPIRATION", General(Expires)),
            ("EATTR", General(Eattr)),
            ("EXCPS", Detail(Excps)),
            ("ENTRIES/SECT", Detail(EntriesPerSection)),
        ],
        b'F' => &[
            ("FSEQN", Volume(FileSequence)),
            ("FREESPACE-%CI", Detail(CiFreePercent)),
            ("FREESPACE-%CA", Detail(CaFreePercent)),
            ("FREESPC", Detail(FreeBytes)),
            ("FRLOG", Setting(Frlog)),
        ],
        b'G' => &[("GDG", Association(EntryKind::Gdg))],
        b'H' => &[
            ("HI-A-RBA", Space(HighAllocated)),
            ("HI-ALLOC-RBA", Space(HighAllocated)),
            ("HI-U-RBA", Space(HighUsed)),
            ("HI-USED-RBA", Space(HighUsed)),
            ("HIGH-CCHH", Volume(HighAddress)),
            ("HI-LEVEL-RBA", Detail(HighLevelRba)),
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
            ("LBACKUP", History(LastBackup)),
            ("LEVELS", Detail(Levels)),
        ],
        b'M' => &[
            ("MANAGEMENTCLASS", General(ManagementClass)),
            ("MAXLRECL", Vsam(MaximumRecord)),
        ],
        b'N' => &[("NONVSAM", Association(EntryKind::NonVsam))],
        b'O' => &[("OWNER-IDENT", History(Owner))],
        b'P' => &[
            ("PATH", Association(EntryKind::Path)),
            ("PHYREC-SIZE", Detail(PhysicalRecord)),
            ("PHYRECS/TRK", Detail(PhysicalRecordsPerTrack)),
        ],
        b'Q' => &[("QUIESCED", Vsam(Quiesced))],
        b'R' => &[
            ("REC-TOTAL", Vsam(Records)),
            ("RKP", Vsam(KeyOffset)),
            ("REQUIRED", Vsam(RecoveryRequired)),
            ("RESOLVED", Association(EntryKind::NonVsam)),
            ("REC-INSERTED", Detail(Inserted)),
            ("REC-UPDATED", Detail(Updated)),
            ("REC-DELETED", Detail(Deleted)),
            ("REC-RETRIEVED", Detail(Retrieved)),
            ("RACF", History(Racf)),
        ],
        b'S' => &[
            ("STORAGECLASS", General(StorageClass)),
            ("STATUS", General(Status)),
            ("SPACE-TYPE", Space(SpaceType)),
            ("SPACE-PRI", Space(Primary)),
            ("SPACE-SEC", Space(Secondary)),
            ("SPLITS-CI", Detail(CiSplits)),
            ("SPLITS-CA", Detail(CaSplits)),
            ("SEQ-SET-RBA", Detail(SequenceSetRba)),
        ],
        b'T' => &[("TRACKS/CA", Detail(TracksPerCa))],
        b'U' => &[
            ("USERCAT", Association(EntryKind::Cluster)),
            ("USERCATALOG", Association(EntryKind::Cluster)),
            ("USE", Setting(RlsInUse)),
        ],
        b'V' => &[("VOLSER", Volume(Volser)), ("VOLFLAG", Volume(VolumeFlag))],
        _ => &[],
    }
}
