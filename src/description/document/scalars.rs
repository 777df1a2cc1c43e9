//! Scalar values whose text form is used only in descriptions.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::model::as_text::{parsed, scalar_schema};
use crate::model::{Device, DeviceCode, KeywordError, Migration, NameError, Unit, UserId};
use crate::yaml;

/// The one version that this program reads.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Format;

impl FromStr for Format {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.trim().parse::<u32>() {
            Ok(1) => Ok(Self),
            Ok(newer @ 2..) => Err(format!(
                "format {newer} is newer than this zplex, which reads format 1; upgrade zplex"
            )),
            _ => Err(format!("`{text}` is not a format; write `format: 1`")),
        }
    }
}

impl Serialize for Format {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u8(1)
    }
}

impl<'de> Deserialize<'de> for Format {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        parsed(deserializer)
    }
}

impl JsonSchema for Format {
    fn schema_name() -> Cow<'static, str> {
        "Format".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({ "enum": [1] })
    }
}

/// Reads the key `migrated`, which takes a boolean as well as a level.
pub fn deserialize_migration<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<Migration>, D::Error> {
    let written = Option::<LevelOrBoolean>::deserialize(deserializer)?;
    Ok(written.and_then(|LevelOrBoolean(migration)| migration))
}

// `false` is `None`, and `true` is a migration to an unknown level.
struct LevelOrBoolean(Option<Migration>);

impl FromStr for LevelOrBoolean {
    type Err = KeywordError;

    fn from_str(text: &str) -> Result<Self, KeywordError> {
        let migration = match yaml::boolean(text.trim()) {
            Ok(true) => Some(Migration::Unknown),
            Ok(false) => None,
            Err(_) => Some(text.parse()?),
        };
        Ok(Self(migration))
    }
}

impl<'de> Deserialize<'de> for LevelOrBoolean {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        parsed(deserializer)
    }
}

/// Implements serde's traits and the schema for types that have `FromStr` and `Display`.
macro_rules! written_as_text {
    ($($name:ident: $description:literal;)+) => {$(
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                parsed(deserializer)
            }
        }

        scalar_schema!($name, $description);
    )+};
}

written_as_text! {
    Hex: "Bytes in hex.";
    Ttr: "Six hex digits.";
    Uow: "Up to 16 hex digits.";
    CatalogDevice: "A device type, or its code in eight hex digits.";
    Grantee: "A user or group id, or \"*\" for every user.";
}

/// The bytes of a record.
#[derive(Debug, Clone, PartialEq)]
pub struct Hex(pub Vec<u8>);

impl FromStr for Hex {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match hex::decode(text.replace(' ', "")) {
            Ok(bytes) => Ok(Self(bytes)),
            Err(_) => Err("the record is not hex; write two hex digits a byte"),
        }
    }
}

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex::encode_upper(&self.0))
    }
}

/// The track and record of a DSCB.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Ttr(pub [u8; 3]);

impl FromStr for Ttr {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let bytes = hex::FromHex::from_hex(text.trim())
            .map_err(|_| format!("`{text}` is not a TTR; write six hex digits, such as 000103"))?;
        Ok(Self(bytes))
    }
}

impl fmt::Display for Ttr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&hex::encode_upper(self.0))
    }
}

/// The id of a unit of work.
#[derive(Debug, Clone, Copy)]
pub struct Uow(pub u64);

impl FromStr for Uow {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let id = u64::from_str_radix(text.trim(), 16)
            .map_err(|_| format!("`{text}` is not a unit of work; write up to 16 hex digits"))?;
        Ok(Self(id))
    }
}

impl fmt::Display for Uow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016X}", self.0)
    }
}

/// The device that a catalog entry names for a volume.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CatalogDevice(pub DeviceCode);

/// The length of a device code in hex.
const DEVICE_CODE_DIGITS: usize = 8;

impl FromStr for CatalogDevice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if let Ok(unit) = text.parse::<Unit>() {
            return Ok(Self(unit.code()));
        }
        if let Ok(device) = text.parse::<Device>() {
            return Ok(Self(device.unit().code()));
        }
        let digits = text.trim();
        if digits.len() == DEVICE_CODE_DIGITS
            && let Ok(code) = u32::from_str_radix(digits, 16)
        {
            return Ok(Self(DeviceCode(code)));
        }
        Err(format!(
            "`{text}` is not a device; write a type such as 3390, or a code such as 3010200F"
        ))
    }
}

impl fmt::Display for CatalogDevice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let code = self.0;
        // A type's name serves only if it reads back as this very code.
        match code.unit() {
            Some(unit) if unit.code() == code => unit.fmt(f),
            _ => write!(f, "{:0DEVICE_CODE_DIGITS$X}", code.0),
        }
    }
}

/// Whom a permit is for; `None` is everybody.
#[derive(Debug, Clone, Copy)]
pub struct Grantee(pub Option<UserId>);

impl FromStr for Grantee {
    type Err = NameError;

    fn from_str(text: &str) -> Result<Self, NameError> {
        if text.trim() == "*" {
            return Ok(Self(None));
        }
        Ok(Self(Some(text.parse()?)))
    }
}

impl fmt::Display for Grantee {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Some(id) => f.write_str(id.as_str()),
            None => f.write_str("*"),
        }
    }
}
