//! The conditions that CICS commands raise, with their RESP and RESP2 values.

use crate::model::keywords;

keywords! {
    /// How a command ended.
    Condition {
        /// The command did its work.
        Normal = "NORMAL",
        /// There is no such file.
        FileNotFound = "FILENOTFOUND",
        /// The request is not valid in the present state.
        InvalidRequest = "INVREQ",
        /// The system failed beneath CICS.
        IoError = "IOERR",
        /// The browse commands came in the wrong order.
        Illogic = "ILLOGIC",
        /// Security refused the command.
        NotAuthorized = "NOTAUTH",
        /// The request was given up.
        Suppressed = "SUPPRESSED",
        /// The browse has passed its last entry.
        End = "END",
        /// There is no such data set name.
        DsnNotFound = "DSNNOTFOUND",
    }
}

impl Condition {
    pub fn resp(self) -> u8 {
        match self {
            Self::Normal => 0,
            Self::FileNotFound => 12,
            Self::InvalidRequest => 16,
            Self::IoError => 17,
            Self::Illogic => 21,
            Self::NotAuthorized => 70,
            Self::Suppressed => 72,
            Self::End => 83,
            Self::DsnNotFound => 93,
        }
    }
}

macro_rules! codes {
    ($($variant:ident = $condition:ident $resp2:literal $meaning:literal,)+) => {
        /// A condition together with its RESP2.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Code {
            $($variant),+
        }

        impl Code {
            pub fn condition(self) -> Condition {
                match self {
                    $(Self::$variant => Condition::$condition),+
                }
            }

            pub fn resp2(self) -> u8 {
                match self {
                    $(Self::$variant => $resp2),+
                }
            }

            /// What the RESP2 means, as a manual would list it.
            pub fn meaning(self) -> &'static str {
                match self {
                    $(Self::$variant => $meaning),+
                }
            }
        }
    };
}

codes! {
    Normal = Normal 0 "",
    NotAuthorized = NotAuthorized 100 "The user may not issue this command.",
    DsnNotFound = DsnNotFound 1 "No file of the region has referred to this name.",
    BrowseEnded = End 2 "There are no more data set names.",
    BrowseOutOfTurn = Illogic 1 "START came during a browse, or NEXT or END outside one.",
    QuiesceStateUnreadable = IoError 40 "The catalog could not be read for the quiesce state.",
    Migrated = IoError 48 "The data set is migrated; recall it and try again.",
    BaseNameUnreadable = IoError 49 "The catalog could not be read for the base data set's name.",

    StillReferred = InvalidRequest 10 "A file still refers to the data set.",
    RemoveNotAlone = InvalidRequest 12 "REMOVE takes no other option.",
    WorkOutstanding = InvalidRequest 13 "Work on the data set is outstanding.",
    RecoveredUncataloged = DsnNotFound 15
        "The data set to be marked as recovered is not cataloged.",
    RecoveredUnopened = InvalidRequest 16
        "RECOVERED needs a data set that the region has opened.",
    RecoveredNotBase = InvalidRequest 17 "RECOVERED needs a VSAM base cluster.",
    RecoveredWhileOpen = InvalidRequest 18 "RECOVERED needs all files closed.",
    RecoveredCatalogError = IoError 20 "The catalog could not be updated.",
    NoRls = InvalidRequest 29 "The region runs without RLS.",
    QuiesceRejected = InvalidRequest 34 "Another quiesce is under way.",
    ServerDown = IoError 35 "The SMSVSAM server is down.",
    QuiesceTimedOut = Suppressed 38 "The quiesce timed out.",
    IsBdam = InvalidRequest 39 "The option is for VSAM, and the data set is BDAM.",
    NotVsam = InvalidRequest 41 "The catalog does not know it as a VSAM data set.",
    NeverOpened = InvalidRequest 47 "No file has been opened against the data set yet.",

    InquiredFileNotFound = FileNotFound 1 "The region has no file of this name.",
    FileNotFound = FileNotFound 18 "The region has no file of this name.",
    Remote = InvalidRequest 1 "The file belongs to another region.",
    NotClosed = InvalidRequest 2 "The file must be closed first.",
    NotDisabled = InvalidRequest 3 "The file must be disabled or unenabled first.",
    TiedToDataset = InvalidRequest 0 "The file cannot be parted from its data set.",
    Unavailable = InvalidRequest 44 "The data set is marked unavailable.",
    Quiesced = InvalidRequest 45 "The data set is quiesced, so it cannot be opened in RLS mode.",
    OpenFailed = IoError 0 "The open failed; the message gives the cause.",
}
