//! The values of an allocation that TSO, JCL and BPXWDYN all spell alike.

use std::str::FromStr;

use crate::model::{Date, DateError, Device, KeywordError, Unit};

/// What UNIT asks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum UnitRequest {
    #[default]
    AnyDisk,
    /// Virtual storage for a temporary data set, and any disk for another.
    Vio,
    Type(Unit),
}

impl UnitRequest {
    pub(super) fn device_type(self) -> Option<Unit> {
        match self {
            Self::Type(unit) => Some(unit),
            Self::AnyDisk | Self::Vio => None,
        }
    }
}

impl FromStr for UnitRequest {
    type Err = KeywordError;

    fn from_str(text: &str) -> Result<Self, KeywordError> {
        match text.to_uppercase().as_str() {
            // Each site names its own groups of devices. These are the usual names.
            "SYSDA" | "SYSALLDA" | "SYSSQ" | "DISK" | "DASD" | "WORK" | "SYSWK" | "SYSWORK" => {
                Ok(Self::AnyDisk)
            }
            "TAPE" | "CART" | "VTAPE" => Ok(Self::Type(Unit::T3490)),
            "VIO" | "SYSVIO" => Ok(Self::Vio),
            // Either a device model, which implies its type, or the type itself.
            name => match name.parse::<Device>() {
                Ok(device) => Ok(Self::Type(device.unit())),
                Err(_) => text.parse().map(Self::Type),
            },
        }
    }
}

/// The value of EXPDT: `yyyyddd`, `yyddd` for a year of the 1900s, or a date in any other spelling.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ExpiryDate(pub Date);

impl FromStr for ExpiryDate {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        const ORDINAL_OF_1900: u32 = 1_900_000;
        let is_digits = text.bytes().all(|byte| byte.is_ascii_digit());
        let yyyyddd = match text.parse::<u32>() {
            Ok(number) if is_digits && text.len() == "yyddd".len() => ORDINAL_OF_1900 + number,
            Ok(number) if is_digits && text.len() == "yyyyddd".len() => number,
            _ => {
                let date = text.parse().map_err(|error: DateError| error.to_string())?;
                return Ok(Self(date));
            }
        };
        // Four digits and three both fit in a u16.
        let year = (yyyyddd / 1000) as u16;
        let day = (yyyyddd % 1000) as u16;
        match Date::from_ordinal(year, day) {
            Some(date) => Ok(Self(date)),
            None => Err(format!("`{yyyyddd}` is not a year and a day of it")),
        }
    }
}

/// The absolute path of a UNIX file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct UnixPath(pub(super) String);

impl FromStr for UnixPath {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if !text.starts_with('/') {
            return Err(format!("`{text}` does not start with /"));
        }
        Ok(Self(text.to_owned()))
    }
}

/// A valid output class. Which one it is makes no difference, since nothing prints.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SysoutClass;

impl FromStr for SysoutClass {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.as_bytes() {
            [class] if class.is_ascii_alphanumeric() || *class == b'*' => Ok(Self),
            _ => Err("a class is one letter or digit".to_owned()),
        }
    }
}
