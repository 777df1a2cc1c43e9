//! The attributes of a FILE definition.

use std::fmt::Display;
use std::str::FromStr;

use thiserror::Error;

use super::keywords::abbreviates;
use super::placeholder::has_placeholder;
use crate::model::{Ddname, File, Keyword, Service};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Attribute {
    Group,
    Dsname,
    Rls,
    Status,
    Disposition,
    RemoteSystem,
    Table,
    Recovery,
    ForwardLog,
    Backup,
    Allows(Service),
}

/// Each keyword with the length of its shortest form.
const ATTRIBUTES: [(&str, usize, Attribute); 15] = [
    ("GROUP", 1, Attribute::Group),
    ("DSNAME", 3, Attribute::Dsname),
    ("RLSACCESS", 2, Attribute::Rls),
    ("STATUS", 3, Attribute::Status),
    ("DISPOSITION", 2, Attribute::Disposition),
    ("REMOTESYSTEM", 7, Attribute::RemoteSystem),
    ("TABLE", 1, Attribute::Table),
    ("RECOVERY", 5, Attribute::Recovery),
    ("FWDRECOVLOG", 2, Attribute::ForwardLog),
    ("BACKUPTYPE", 2, Attribute::Backup),
    ("ADD", 1, Attribute::Allows(Service::Add)),
    ("BROWSE", 2, Attribute::Allows(Service::Browse)),
    ("DELETE", 3, Attribute::Allows(Service::Delete)),
    ("READ", 3, Attribute::Allows(Service::Read)),
    ("UPDATE", 1, Attribute::Allows(Service::Update)),
];

/// Why an attribute cannot have a value.
#[derive(Debug, Error)]
pub enum ValueError {
    #[error("`{0}` holds a placeholder")]
    Placeholder(String),
    #[error("{0}")]
    InvalidName(String),
    #[error("`{value}` is none of {}", .choices.join(", "))]
    NoSuchChoice {
        value: String,
        choices: &'static [&'static str],
    },
    #[error("`{0}` is neither NO nor 1 to 99")]
    InvalidJournal(String),
}

/// A definition with CICS's defaults, which allow reading only.
pub fn default_file(name: Ddname) -> File {
    File {
        services: vec![Service::Read],
        ..File::new(name, None)
    }
}

impl Attribute {
    /// `None` for the many attributes that the model does not hold.
    pub fn named(keyword: &str) -> Option<Self> {
        for (name, shortest, attribute) in ATTRIBUTES {
            if abbreviates(keyword, name, shortest) {
                return Some(attribute);
            }
        }
        None
    }

    pub fn set(self, file: &mut File, value: &str) -> Result<(), ValueError> {
        let value = value.trim_matches('\'');
        // A listing shows an attribute that is not set as `NAME()`.
        if value.is_empty() {
            return Ok(());
        }
        let is_no = abbreviates(value, "NO", 1);
        match self {
            Self::Group => file.group = Some(value.to_owned()),
            Self::Dsname => file.dsname = Some(name(value)?),
            Self::RemoteSystem => file.remote_system = Some(name(value)?),
            Self::Rls => file.rls = is_yes(value)?,
            Self::Disposition => file.exclusive = is_old(value)?,
            Self::Status => file.enablement = keyword(value)?,
            Self::Recovery => file.recovery.recovery = keyword(value)?,
            Self::Backup => file.recovery.backup = keyword(value)?,
            Self::Table if is_no => file.table = None,
            Self::Table => file.table = Some(keyword(value)?),
            Self::ForwardLog if is_no => file.recovery.forward_log = None,
            Self::ForwardLog => file.recovery.forward_log = Some(journal(value)?),
            Self::Allows(service) => set_service(file, service, is_yes(value)?),
        }
        Ok(())
    }
}

fn set_service(file: &mut File, service: Service, is_allowed: bool) {
    file.services.retain(|&other| other != service);
    if is_allowed {
        file.services.push(service);
        file.services.sort();
    }
}

fn name<N: FromStr<Err: Display>>(value: &str) -> Result<N, ValueError> {
    match value.parse() {
        Ok(name) => Ok(name),
        Err(_) if has_placeholder(value) => Err(ValueError::Placeholder(value.to_owned())),
        Err(error) => Err(ValueError::InvalidName(error.to_string())),
    }
}

fn journal(value: &str) -> Result<u8, ValueError> {
    match value.parse() {
        Ok(number @ 1..=99) => Ok(number),
        _ => Err(ValueError::InvalidJournal(value.to_owned())),
    }
}

fn is_yes(value: &str) -> Result<bool, ValueError> {
    Ok(expand(value, &["NO", "YES"])? == "YES")
}

fn is_old(value: &str) -> Result<bool, ValueError> {
    Ok(expand(value, &["SHARE", "OLD"])? == "OLD")
}

fn keyword<K: Keyword>(value: &str) -> Result<K, ValueError> {
    let position = choose(value, K::WORDS)?;
    Ok(K::ALL[position])
}

/// The choice that a value abbreviates.
fn expand(value: &str, choices: &'static [&'static str]) -> Result<&'static str, ValueError> {
    let position = choose(value, choices)?;
    Ok(choices[position])
}

/// The position of the choice that a value abbreviates.
fn choose(value: &str, choices: &'static [&'static str]) -> Result<usize, ValueError> {
    let position = choices.iter().position(|choice| choice.starts_with(value));
    position.ok_or_else(|| ValueError::NoSuchChoice {
        value: value.to_owned(),
        choices,
    })
}
