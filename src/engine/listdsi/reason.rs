//! LISTDSI's reason codes, each with its function code and second-level message.

/// The reasons that some state or fault can bring about. The discriminant is SYSREASON.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    Normal = 0,
    Parse = 1,
    Allocation = 2,
    UnsupportedType = 3,
    NotCataloged = 5,
    NotDasd = 8,
    Migrated = 9,
    NoDirectoryAuthority = 11,
    Vsam = 12,
    OpenFailed = 13,
    Partial = 18,
    MultiVolume = 19,
    UnknownDevice = 20,
    CatalogError = 21,
    NotMounted = 22,
    IoError = 23,
    NotOnVolume = 24,
    MigratedOffDasd = 25,
    NoVolser = 27,
    BadDdname = 28,
    NoName = 29,
    NotManaged = 30,
    SmsInactive = 33,
    SmsOpenFailed = 34,
}

impl Reason {
    /// The function code: 0 for all the information, 4 for some, 16 for none.
    pub fn function_code(self) -> i32 {
        match self {
            Self::Normal => 0,
            Self::NoDirectoryAuthority
            | Self::Vsam
            | Self::OpenFailed
            | Self::Partial
            | Self::MultiVolume
            | Self::NotManaged
            | Self::SmsInactive
            | Self::SmsOpenFailed => 4,
            _ => 16,
        }
    }

    /// The value of SYSREASON.
    pub fn code(self) -> String {
        format!("{:04}", self as u8)
    }

    /// Empty for function code 0.
    pub fn first_level_message(self) -> &'static str {
        match self.function_code() {
            0 => "",
            4 => "IKJ58418I LISTDSI OBTAINED PARTIAL INFORMATION. SEE REASON CODE IN &SYSREASON.",
            _ => "IKJ58400I LISTDSI FAILED. SEE REASON CODE IN &SYSREASON.",
        }
    }

    /// Empty for function code 0.
    pub fn second_level_message(self) -> String {
        if self == Self::Normal {
            return String::new();
        }
        format!("IKJ584{:02}I {}", self as u8, self.meaning().to_uppercase())
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Normal => "No error.",
            Self::Parse => "The operands could not be parsed.",
            Self::Allocation => "Dynamic allocation failed.",
            Self::UnsupportedType => "This type of data set cannot be processed.",
            Self::NotCataloged => "Data set not cataloged.",
            Self::NotDasd => "The data set does not reside on a direct access device.",
            Self::Migrated => "The data set is migrated, and NORECALL was specified.",
            Self::NoDirectoryAuthority => {
                "Directory information needs READ authority to the data set."
            }
            Self::Vsam => "VSAM data sets are not supported.",
            Self::OpenFailed => "The data set could not be opened.",
            Self::Partial => "Only part of the information was obtained.",
            Self::MultiVolume => "The data set resides on multiple volumes.",
            Self::UnknownDevice => "The device type is not in the eligible device table.",
            Self::CatalogError => "Catalog error while locating the data set.",
            Self::NotMounted => "The volume is not mounted.",
            Self::IoError => "Permanent I/O error on the volume.",
            Self::NotOnVolume => "The data set was not found on the volume.",
            Self::MigratedOffDasd => "Data set migrated to a non-DASD device.",
            Self::NoVolser => "No volume serial is assigned to the data set.",
            Self::BadDdname => "The ddname is not valid; it must have 1 to 8 characters.",
            Self::NoName => "A data set name or a ddname must be specified.",
            Self::NotManaged => "The data set is not SMS-managed.",
            Self::SmsInactive => "No SMS information, since DFSMS is not active.",
            Self::SmsOpenFailed => "No SMS information, since the data set could not be opened.",
        }
    }
}
